//! Which characters a label may have, and which may stand together (UTS #39, 3.1, 5.2 and 5.3).

use super::label::{Label, Verdict, forbid};
use crate::data::{Flags, ScriptSet, augmented_scripts, is_allowed};
use crate::display::reason::Reason;
use crate::text::digit_of_second_system;

/// Section 3.1 lets an implementation allow fewer characters. We do not apply canonical
/// equivalence, because it would admit rare accented letters, which pass for the plain ones.
#[inline]
pub(super) fn only_allowed_characters(label: &Label) -> Verdict {
    if label.all.has(Flags::ALLOWED) {
        return Ok(());
    }
    forbid(Reason::Restricted, label.text.chars().find(|&c| !is_allowed(c)))
}

/// The Highly Restrictive level, but the Latin that is mixed with CJK must be ASCII.
#[inline]
pub(super) fn one_writing_system(label: &Label) -> Verdict {
    if label.scripts.is_empty() { only_ascii_with_cjk(label) } else { Ok(()) }
}

fn only_ascii_with_cjk(label: &Label) -> Verdict {
    let is_latin = |&c: &char| augmented_scripts(c).intersects(ScriptSet::LATIN);
    if first_outside(ScriptSet::CJK, label.text.chars().filter(|c| !is_latin(c))).is_none() {
        return forbid(Reason::LatinWithCjk, first_outside(ScriptSet::CJK, label.beyond_ascii()));
    }
    // If the label has ASCII letters, the reader expects Latin, so the first character of another
    // script is the one to report.
    let has_ascii_letters = label.text.bytes().any(|byte| byte.is_ascii_alphabetic());
    let expected =
        if has_ascii_letters { ScriptSet::LATIN } else { ScriptSet::HAN_AND_LATIN_APART };
    forbid(Reason::MixedScripts, first_outside(expected, label.text.chars()))
}

/// Intersects `scripts` with the scripts of each character in turn, and returns the character that
/// leaves the set empty.
fn first_outside(mut scripts: ScriptSet, text: impl Iterator<Item = char>) -> Option<char> {
    for c in text {
        scripts = scripts.intersection(augmented_scripts(c));
        if scripts.is_empty() {
            return Some(c);
        }
    }
    None
}

#[inline]
pub(super) fn one_system_of_digits(label: &Label) -> Verdict {
    if !label.any.has(Flags::DIGIT) {
        return Ok(());
    }
    forbid(Reason::MixedNumbers, digit_of_second_system(label.text))
}
