//! UTS #46, section 4.1: the validity criteria.

use super::flags::{Flag, Flags};
use super::processor::Processor;
use super::text::{ACE_PREFIX, FULL_STOP, HYPHEN};
use super::violation::{Recorder, Rule};
use super::{bidi, context};
use crate::base::code_point::CodePoint;
use crate::data::table::Status;

/// Criteria 1 to 9. The caller clears CheckBidi unless the name is a Bidi domain name.
pub(super) fn check(data: &Processor, label: &[CodePoint], flags: Flags, record: &mut Recorder) {
    let Some(&first) = label.first() else { return };
    record.require(Rule::Nfc, data.ucd.normalizer.nfc(label) == label); // 1
    if flags.has(Flag::CheckHyphens) {
        record.require(Rule::HyphensInThirdAndFourth, !has_hyphens_in_third_and_fourth(label)); // 2
        record.require(Rule::HyphenAtEdge, !has_hyphen_at_edge(label)); // 3
    } else if data.era.has_criterion_4 {
        record.require(Rule::AcePrefix, !label.starts_with(&ACE_PREFIX)); // 4
    }
    record.require(Rule::FullStop, !label.contains(&FULL_STOP)); // 5
    record.require_of(first, Rule::LeadingMark, !data.is_mark(first)); // 6
    for &cp in label {
        criterion_7(data, cp, flags, record);
    }
    if flags.has(Flag::CheckJoiners) {
        context::check_joiners(data, label, record); // 8
    }
    if flags.has(Flag::CheckBidi) {
        bidi::check(data, label, record); // 9
    }
}

/// The criteria for an `xn--` label that IgnoreInvalidPunycode let stand. Read to the letter,
/// criterion 2 or 4 refuses every such label, and the flag does nothing. So those two are waived.
pub(super) fn check_kept(
    data: &Processor,
    label: &[CodePoint],
    flags: Flags,
    record: &mut Recorder,
) {
    let mut errors = Vec::new();
    check(data, label, flags, &mut Recorder { errors: &mut errors, label: record.label });
    errors.retain(|error| !matches!(error.rule, Rule::HyphensInThirdAndFourth | Rule::AcePrefix));
    record.errors.extend(errors);
}

fn criterion_7(data: &Processor, cp: CodePoint, flags: Flags, record: &mut Recorder) {
    let is_valid = match data.entry(cp, flags).status {
        Status::Deviation => !flags.has(Flag::TransitionalProcessing),
        status => status == Status::Valid,
    };
    record.require_of(cp, Rule::Status, is_valid);
    if flags.has(Flag::UseStd3AsciiRules) && !data.era.std3_is_in_table {
        let is_std3 = matches!(cp.to_char(), Some('a'..='z' | '0'..='9' | '-'));
        record.require_of(cp, Rule::Std3, !cp.is_ascii() || is_std3);
    }
    if flags.has(Flag::ForbidUrlCodePoints) {
        record.require_of(cp, Rule::UrlCodePoint, !is_forbidden_in_url(cp));
    }
}

/// The URL Standard's forbidden domain code points.
pub(crate) fn is_forbidden_in_url(cp: CodePoint) -> bool {
    cp.to_char().is_some_and(|c| c.is_ascii_control() || " #%/:<>?@[\\]^|".contains(c))
}

pub(super) fn has_hyphens_in_third_and_fourth(label: &[CodePoint]) -> bool {
    label.get(2..4) == Some(&[HYPHEN, HYPHEN])
}

pub(super) fn has_hyphen_at_edge(label: &[CodePoint]) -> bool {
    label.first() == Some(&HYPHEN) || label.last() == Some(&HYPHEN)
}
