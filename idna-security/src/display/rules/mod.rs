//! The rules that a label must pass to be shown as Unicode. An ASCII label has no other form.

mod cjk;
mod label;
mod lookalike;
mod marks;
mod punctuation;
mod repertoire;
mod top_level;

use alloc::vec::Vec;

use label::{Label, Verdict};

use super::shown::Kept;

/// `name` is valid and in Unicode form.
pub(super) fn labels_to_keep(name: &str) -> Vec<Kept> {
    let mut kept = Vec::new();
    let mut rest = name;
    let mut index = 0;
    loop {
        // Find the end of an ASCII label, or the first sign that the label is not ASCII.
        let stop = rest.bytes().position(|byte| byte == b'.' || !byte.is_ascii());
        let end = match stop {
            None => return kept,
            Some(dot) if rest.as_bytes()[dot] == b'.' => dot,
            Some(_) => {
                let label = Label::first_of(rest, name);
                if let Err((reason, c)) = check(&label) {
                    kept.push(Kept::at(index, reason, c));
                }
                label.text.len()
            }
        };
        rest = rest.get(end + 1..).unwrap_or_default();
        index += 1;
    }
}

/// Each rule may assume that the label has passed those before it.
#[inline]
fn check(label: &Label) -> Verdict {
    repertoire::only_allowed_characters(label)?;
    repertoire::one_writing_system(label)?;
    repertoire::one_system_of_digits(label)?;
    marks::marks_are_visible_and_in_place(label)?;
    punctuation::punctuation_is_in_context(label)?;
    punctuation::hyphens_are_in_place(label)?;
    cjk::no_stroke_beside_latin(label)?;
    cjk::kana_are_in_place(label)?;
    lookalike::does_not_pass_for_ascii(label)
}
