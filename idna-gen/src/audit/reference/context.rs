//! The contextual rules (RFC 5892, Appendix A).

use super::processor::Processor;
use super::violation::{Recorder, Rule};
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::ucd::JoiningType::{D, L, R, T};
use crate::data::ucd::Script;

/// The Canonical_Combining_Class of a virama.
const VIRAMA: u8 = 9;

/// The CONTEXTJ rules, A.1 and A.2.
pub(super) fn check_joiners(data: &Processor, label: &[CodePoint], record: &mut Recorder) {
    for (at, &cp) in label.iter().enumerate() {
        let follows_virama = || at > 0 && data.combining_class(label[at - 1]) == VIRAMA;
        match cp.value() {
            0x200C => {
                let holds = follows_virama() || would_join(data, &label[..at], &label[at + 1..]);
                record.require_of(cp, Rule::NonJoiner, holds);
            }
            0x200D => record.require_of(cp, Rule::Joiner, follows_virama()),
            _ => {}
        }
    }
}

/// The regular expression of A.1: `{L,D} T*` before the non-joiner, and `T* {R,D}` after it.
fn would_join(data: &Processor, before: &[CodePoint], after: &[CodePoint]) -> bool {
    let joining_type = |&cp: &CodePoint| data.joining_type[cp];
    matches!(before.iter().map(joining_type).rfind(|&found| found != T), Some(L | D))
        && matches!(after.iter().map(joining_type).find(|&found| found != T), Some(R | D))
}

/// The CONTEXTO rules, A.3 to A.9.
pub(super) fn check_others(
    scripts: &CodePointMap<Script>,
    label: &[CodePoint],
    record: &mut Recorder,
) {
    let script = |&cp: &CodePoint| scripts[cp];
    let is_japanese = |cp| matches!(script(cp), Script::Hiragana | Script::Katakana | Script::Han);
    let has_digit_from = |zero| label.iter().any(|cp| (zero..zero + 10).contains(&cp.value()));
    for (at, &cp) in label.iter().enumerate() {
        let before = label[..at].last();
        let after = label.get(at + 1);
        let holds = match cp.value() {
            0x00B7 => [before, after] == [Some(&CodePoint::of('l')); 2], // A.3
            0x0375 => after.map(script) == Some(Script::Greek),          // A.4
            0x05F3 | 0x05F4 => before.map(script) == Some(Script::Hebrew), // A.5 and A.6
            0x30FB => label.iter().any(is_japanese),                     // A.7
            0x0660..=0x0669 => !has_digit_from(0x06F0),                  // A.8
            0x06F0..=0x06F9 => !has_digit_from(0x0660),                  // A.9
            _ => true,
        };
        record.require_of(cp, Rule::ContextO, holds);
    }
}
