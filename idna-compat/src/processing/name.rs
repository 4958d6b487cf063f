//! A whole name after processing, and how it is written.

use idna_core::internals::{CodePoints, Output};

use super::draft::Draft;
use super::labels::{Label, Labels, Spelling};
use super::marks::{self, RIGHT_TO_LEFT};
use crate::Errors;
use crate::options::{ErrorPolicy, Rules};

/// Decides whether to write a valid international label as Unicode. It gets the label, the
/// top-level label, and whether the name has right-to-left text.
pub(crate) type ShowUnicode<'a> = &'a mut dyn FnMut(&[char], &[char], bool) -> bool;

pub(super) struct Name<'a> {
    input: &'a [u8],
    /// How many bytes of the input are leading labels that need no processing, with their dots.
    skipped: usize,
    /// The code points of the other labels, without the dots.
    chars: &'a mut CodePoints,
    labels: Labels,
    is_bidi: bool,
    pub(super) has_fault: bool,
}

/// What [`Name::write`] wrote.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Written {
    /// Nothing, because the output is the input.
    Nothing,
    /// The name, in which `show_unicode` accepted no label.
    Ascii,
    /// The name, in which `show_unicode` accepted some label.
    Unicode,
}

impl<'a> Name<'a> {
    #[inline]
    pub(super) fn new(input: &'a [u8], skipped: usize, chars: &'a mut CodePoints) -> Self {
        Self { input, skipped, chars, labels: Labels::new(), is_bidi: false, has_fault: false }
    }

    /// Processes the labels. It fails only under [`ErrorPolicy::FailFast`].
    #[inline]
    pub(super) fn read(&mut self, rules: &Rules) -> Result<(), Errors> {
        let mut rest = self.input.get(self.skipped..);
        let mut follows_mapped_dot = false;
        while let Some(input) = rest {
            let mut draft = Draft::new(self.chars, rules);
            let end = draft.process(input, follows_mapped_dot)?;
            draft.stop_at_fault()?;
            self.is_bidi |= has_right_to_left(&mut draft);
            self.has_fault |= draft.has_fault;
            let is_valid_international = !draft.is_ascii && !draft.has_fault;
            let spelling = if is_valid_international {
                if end.is_typed_ascii { Spelling::ALabel } else { Spelling::ULabel }
            } else if end.is_typed_ascii && !self.has_fault {
                Spelling::AsTyped
            } else {
                Spelling::AsProcessed
            };
            let input_end = self.input.len() - end.rest.map_or(0, <[u8]>::len);
            self.labels.push(Label { end: self.chars.len(), input_end, spelling });
            rest = end.rest;
            follows_mapped_dot = end.is_mapped_dot;
        }
        if self.is_bidi { self.check_bidi(rules.policy) } else { Ok(()) }
    }

    /// Checks every label against the bidi rule. This comes last, because the rule applies only if
    /// some label has right-to-left text.
    #[inline]
    fn check_bidi(&mut self, policy: ErrorPolicy) -> Result<(), Errors> {
        let chars = &mut **self.chars;
        let mut start = 0;
        for label in self.labels.as_mut_slice() {
            if marks::bidi(&mut chars[start..label.end]) {
                if policy == ErrorPolicy::FailFast {
                    return Err(Errors {});
                }
                if label.spelling != Spelling::AsTyped {
                    label.spelling = Spelling::AsProcessed;
                }
                self.has_fault = true;
            }
            start = label.end;
        }
        Ok(())
    }

    /// Writes the name, unless it is valid and unchanged. Unchanged labels are collected in the
    /// range `kept` of the input, and are copied only once the output is known to be needed.
    #[inline(never)]
    pub(super) fn write(&self, out: &mut Output, show_unicode: ShowUnicode) -> Written {
        let labels = self.labels.as_slice();
        let top_level = self.top_level();
        let mut start = 0;
        let mut kept = 0..self.skipped;
        let mut written = Written::Nothing;
        for (index, label) in labels.iter().enumerate() {
            let chars = &self.chars[start..label.end];
            start = label.end;
            let is_shown = label.is_international() && show_unicode(chars, top_level, self.is_bidi);
            if !is_shown && matches!(label.spelling, Spelling::AsTyped | Spelling::ALabel) {
                kept.end = label.input_end;
                continue;
            }
            push_lower_case(&self.input[kept], out);
            if label.is_international() && !is_shown {
                out.push_a_label(chars);
            } else {
                out.push_chars(chars);
            }
            if index + 1 < labels.len() {
                out.push_ascii(b'.');
            }
            kept = label.input_end..label.input_end;
            written = written.max(if is_shown { Written::Unicode } else { Written::Ascii });
        }
        if written == Written::Nothing && !self.has_fault && !self.has_capitals() {
            return Written::Nothing;
        }
        push_lower_case(&self.input[kept], out);
        written.max(Written::Ascii)
    }

    /// Writes the ASCII form, even if it is the input.
    pub(super) fn write_ascii(&self, out: &mut Output) {
        if self.write(out, &mut |_, _, _| false) == Written::Nothing {
            push_lower_case(self.input, out);
        }
    }

    fn has_capitals(&self) -> bool {
        self.input.iter().skip(self.skipped).any(u8::is_ascii_uppercase)
    }

    /// The last label, or the one before it if the name ends with a dot.
    fn top_level(&self) -> &[char] {
        let mut ends = self.labels.as_slice().iter().rev().skip(1).map(|label| label.end);
        let start = ends.next().unwrap_or(0);
        let has_root_dot = start == self.chars.len();
        &self.chars[if has_root_dot { ends.next().unwrap_or(0) } else { start }..]
    }
}

/// `union` is not enough, because U+FFFD may have replaced the only right-to-left code point.
#[inline]
fn has_right_to_left(draft: &mut Draft) -> bool {
    draft.union.intersects(RIGHT_TO_LEFT)
        && (!draft.has_fault || draft.label().iter().any(|&c| marks::has(c, RIGHT_TO_LEFT)))
}

#[inline(never)]
fn push_lower_case(ascii: &[u8], out: &mut Output) {
    for byte in ascii {
        out.push_ascii(byte.to_ascii_lowercase());
    }
}
