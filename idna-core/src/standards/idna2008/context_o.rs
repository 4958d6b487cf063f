//! The CONTEXTO rules (RFC 5892, A.3 to A.9).

use core::ops::RangeInclusive;

use idna_tables::{Script, script};

use crate::Rule;
use crate::error::Findings;

const ARABIC_INDIC_DIGITS: RangeInclusive<char> = '\u{660}'..='\u{669}';
const EXTENDED_ARABIC_INDIC_DIGITS: RangeInclusive<char> = '\u{6F0}'..='\u{6F9}';

/// The facts about the whole label that A.7 to A.9 need. They are found once for the label, since
/// finding them for each code point would take quadratic time.
#[derive(Default)]
struct WholeLabel {
    has_japanese: bool,
    has_arabic_indic_digit: bool,
    has_extended_digit: bool,
}

impl WholeLabel {
    fn of(label: &[char]) -> Self {
        let is_japanese =
            |c| matches!(script(c), Script::Hiragana | Script::Katakana | Script::Han);
        Self {
            has_japanese: label.iter().any(|&c| is_japanese(c)),
            has_arabic_indic_digit: label.iter().any(|c| ARABIC_INDIC_DIGITS.contains(c)),
            has_extended_digit: label.iter().any(|c| EXTENDED_ARABIC_INDIC_DIGITS.contains(c)),
        }
    }
}

pub(super) fn check(label: &[char], findings: &mut Findings) {
    let whole = WholeLabel::of(label);
    for position in 0..label.len() {
        if let Some((rule, false)) = apply_rule(label, position, &whole) {
            findings.of_code_point(rule, label, position);
        }
    }
}

pub(super) fn holds(label: &[char]) -> bool {
    let whole = WholeLabel::of(label);
    (0..label.len())
        .all(|position| !matches!(apply_rule(label, position, &whole), Some((_, false))))
}

pub(super) fn has_rule(c: char) -> bool {
    apply_rule(&[c], 0, &WholeLabel::default()).is_some()
}

/// The rule of the code point at `position`, if it has one, and whether it holds.
fn apply_rule(label: &[char], position: usize, whole: &WholeLabel) -> Option<(Rule, bool)> {
    let before = label[..position].last().copied();
    let after = label.get(position + 1).copied();
    Some(match label[position] {
        // A.3
        '\u{B7}' => (Rule::MiddleDot, before == Some('l') && after == Some('l')),
        // A.4
        '\u{375}' => (Rule::GreekKeraia, after.map(script) == Some(Script::Greek)),
        // A.5 and A.6
        '\u{5F3}' | '\u{5F4}' => (Rule::HebrewGeresh, before.map(script) == Some(Script::Hebrew)),
        // A.7
        '\u{30FB}' => (Rule::KatakanaMiddleDot, whole.has_japanese),
        // A.8
        c if ARABIC_INDIC_DIGITS.contains(&c) => {
            (Rule::MixedArabicIndicDigits, !whole.has_extended_digit)
        }
        // A.9
        c if EXTENDED_ARABIC_INDIC_DIGITS.contains(&c) => {
            (Rule::MixedArabicIndicDigits, !whole.has_arabic_indic_digit)
        }
        _ => return None,
    })
}
