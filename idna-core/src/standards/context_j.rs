//! The contextual rules for the joiners (RFC 5892, A.1 and A.2).

use idna_tables::Properties;

use crate::Rule;
use crate::error::Findings;
use crate::status::properties;

const VIRAMA: u8 = 9;

pub(crate) fn check(label: &[char], findings: &mut Findings) {
    for position in 0..label.len() {
        if let Some(rule) = broken_rule(label, position) {
            findings.of_code_point(rule, label, position);
        }
    }
}

pub(crate) fn has_rule(c: char) -> bool {
    matches!(c, '\u{200C}' | '\u{200D}')
}

pub(crate) fn broken_rule(label: &[char], position: usize) -> Option<Rule> {
    let before = &label[..position];
    let after = &label[position + 1..];
    match label[position] {
        '\u{200C}' if !ends_with_virama(before) && !would_join(before, after) => {
            Some(Rule::ZeroWidthNonJoiner)
        }
        '\u{200D}' if !ends_with_virama(before) => Some(Rule::ZeroWidthJoiner),
        _ => None,
    }
}

fn ends_with_virama(text: &[char]) -> bool {
    text.last().map_or(false, |&c| properties(c).combining_class() == VIRAMA)
}

/// Whether the Joining_Type values match the pattern of A.1: `{L,D} T*` before U+200C, and
/// `T* {R,D}` after it.
///
/// U+200C itself does not have type T, so each search stops at the next one. The time for a whole
/// label is therefore linear.
fn would_join(before: &[char], after: &[char]) -> bool {
    let is_opaque = |c: &&char| !properties(**c).intersects(Properties::JOINING_T);
    let has = |c: Option<&char>, types| c.map_or(false, |&c| properties(c).intersects(types));
    has(before.iter().rfind(is_opaque), Properties::JOINING_L_OR_D)
        && has(after.iter().find(is_opaque), Properties::JOINING_R_OR_D)
}
