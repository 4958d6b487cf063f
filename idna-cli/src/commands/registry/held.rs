//! Reading the labels that a zone holds.
//!
//! Unlike applications, these are mapped and need not be valid: a zone's list may be in upper case,
//! and an old label still stands in the way of a new one.

use std::borrow::Cow;

use idna_core::{Error, Profile, Rule};

use crate::escape;
use crate::fault::Fault;
use crate::streams::{Entry, trim_name};

pub(super) struct Held<'a> {
    pub(super) given: &'a str,
    pub(super) unicode: Cow<'a, str>,
    /// Why it does not convert cleanly, in which case `unicode` is as far as it does.
    pub(super) flaw: Option<Error>,
}

impl<'a> Held<'a> {
    /// `xn--abc-` decodes to `abc`, which is another label, so it stays encoded.
    fn new(given: &'a str, decoded: Cow<'a, str>, flaw: Option<Error>) -> Self {
        let is_needless = flaw.is_some_and(|flaw| flaw.rule() == Rule::NeedlessPunycode);
        let unicode = if is_needless { format!("xn--{decoded}-").into() } else { decoded };
        Self { given, unicode, flaw }
    }
}

/// The label on a line. There is none on a blank line or a comment.
pub(super) fn read(entry: Entry<'_>) -> Result<Option<Held<'_>>, Fault> {
    let given = trim_name(entry.text?);
    if given.is_empty() || given.starts_with('#') {
        return Ok(None);
    }
    let (unicode, result) = Profile::LENIENT.to_unicode(given.strip_suffix('.').unwrap_or(given));
    let is_stray = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !matches!(c, '-' | '_');
    let advice = match unicode.chars().find(|&c| is_stray(c)) {
        None if !unicode.is_empty() => return Ok(Some(Held::new(given, unicode, result.err()))),
        Some('.') => "leave out the name of the zone",
        _ => "give one label on each line, and nothing else",
    };
    Err(Fault::not_one_name(format!("{} is not one label; {advice}", escape::quoted(given))))
}
