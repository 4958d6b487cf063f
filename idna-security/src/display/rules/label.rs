//! A label, with a summary of its characters. Most rules can accept most labels from the summary
//! alone.

use crate::data::{Flags, ScriptSet, properties};
use crate::display::reason::Reason;

/// The error is the rule that is broken, and a code point that breaks it.
pub(super) type Verdict = Result<(), (Reason, char)>;

/// Fails for `reason` if there is a `culprit`.
#[inline]
pub(super) fn forbid(reason: Reason, culprit: Option<char>) -> Verdict {
    match culprit {
        Some(c) => Err((reason, c)),
        None => Ok(()),
    }
}

pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    /// The name that the label is a part of.
    pub(super) name: &'a str,
    /// The flags that some character has.
    pub(super) any: Flags,
    /// The flags that every character has.
    pub(super) all: Flags,
    /// The resolved script set of UTS #39, without `Hntl`, the writing system that joins Han and
    /// Latin from Unicode 18 on. Leaving it out makes Han with Latin count as mixed scripts.
    pub(super) scripts: ScriptSet,
}

/// A character and those beside it in the label.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) before: Option<char>,
    pub(super) c: char,
    pub(super) after: Option<char>,
}

impl<'a> Label<'a> {
    /// The first label of `rest`, which is the end of `name`.
    #[inline]
    pub(super) fn first_of(rest: &'a str, name: &'a str) -> Self {
        let mut text = rest;
        let mut any = Flags::NONE;
        let mut all = Flags::EVERY;
        let mut scripts = ScriptSet::HAN_AND_LATIN_APART;
        for (at, c) in rest.char_indices() {
            if c == '.' {
                text = &rest[..at];
                break;
            }
            let (flags, own) = properties(c);
            any = any | flags;
            all = all & flags;
            scripts = scripts.intersection(own);
        }
        Self { text, name, any, all, scripts }
    }

    pub(super) fn beyond_ascii(&self) -> impl Iterator<Item = char> + 'a {
        self.text.chars().filter(|c| !c.is_ascii())
    }

    /// The first character whose context `is_wrong`.
    #[inline]
    pub(super) fn find_in_context(&self, is_wrong: impl Fn(Context) -> bool) -> Option<char> {
        let mut rest = self.text.chars();
        let mut before = None;
        let mut current = rest.next();
        while let Some(c) = current {
            let after = rest.next();
            if is_wrong(Context { before, c, after }) {
                return Some(c);
            }
            before = current;
            current = after;
        }
        None
    }
}
