//! The Bidi Rule (RFC 5893, section 2).

use idna_tables::Properties;

use crate::Rule;
use crate::error::Findings;
use crate::status::properties;

const L: Properties = Properties::BIDI_L;
const R_OR_AL: Properties = Properties::BIDI_R_OR_AL;
const AN: Properties = Properties::BIDI_AN;
const EN: Properties = Properties::BIDI_EN;

/// Any of these makes a Bidi domain name (section 1.4).
pub(crate) const RIGHT_TO_LEFT: Properties = R_OR_AL.or(AN);

const NOT_IN_RTL: Properties = L.or(Properties::BIDI_OTHER);
const ENDS_RTL: Properties = R_OR_AL.or(EN).or(AN);
const NOT_IN_LTR: Properties = RIGHT_TO_LEFT.or(Properties::BIDI_OTHER);
const ENDS_LTR: Properties = L.or(EN);

/// A label with none of these has only class L, and meets every condition.
pub(crate) const NOT_L: Properties =
    NOT_IN_LTR.or(EN).or(Properties::BIDI_NEUTRAL).or(Properties::BIDI_NSM);

pub(crate) fn note_direction(union: Properties, findings: &mut Findings) {
    if union.intersects(RIGHT_TO_LEFT) {
        findings.note_bidi_name();
    }
}

/// Conditions 1 to 6. If condition 1 fails, the label has no direction and the others do not apply.
pub(crate) fn check(label: &[char], findings: &mut Findings) {
    let first = match label.first() {
        Some(&c) => properties(c),
        None => return,
    };
    let mut report = |rule, position: Option<usize>| {
        if let Some(position) = position {
            findings.of_code_point(rule, label, position);
        }
    };
    let end_other_than =
        |allowed| end(label).filter(|&end| !properties(label[end]).intersects(allowed));
    if first.intersects(R_OR_AL) {
        report(Rule::BidiRtlContent, find(label, NOT_IN_RTL)); // 2
        report(Rule::BidiRtlEnd, end_other_than(ENDS_RTL)); // 3
        report(Rule::BidiMixedNumbers, find(label, EN).zip(find(label, AN)).map(|(a, b)| a.max(b))); // 4
    } else if first.intersects(L) {
        report(Rule::BidiLtrContent, find(label, NOT_IN_LTR)); // 5
        report(Rule::BidiLtrEnd, end_other_than(ENDS_LTR)); // 6
    } else {
        report(Rule::BidiFirst, Some(0)); // 1
    }
}

/// Whether [`check`] would find nothing. It needs only the ends of the label, and `union`, the
/// union of the properties of its code points.
#[inline(never)]
pub(crate) fn holds(label: &[char], union: Properties) -> bool {
    let has = |position: Option<usize>, classes| {
        position.map_or(false, |at| idna_tables::properties(label[at]).intersects(classes))
    };
    if !union.intersects(NOT_L) {
        true
    } else if union.intersects(RIGHT_TO_LEFT) {
        let mixes_numbers = union.intersects(EN) && union.intersects(AN);
        has(Some(0), R_OR_AL)
            && !union.intersects(NOT_IN_RTL)
            && has(end(label), ENDS_RTL)
            && !mixes_numbers
    } else {
        has(Some(0), L) && !union.intersects(NOT_IN_LTR) && has(end(label), ENDS_LTR)
    }
}

#[inline(never)]
fn find(label: &[char], classes: Properties) -> Option<usize> {
    label.iter().position(|&c| properties(c).intersects(classes))
}

/// The last code point that is not NSM.
#[inline]
fn end(label: &[char]) -> Option<usize> {
    label.iter().rposition(|&c| !properties(c).intersects(Properties::BIDI_NSM))
}
