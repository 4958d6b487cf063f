//! IDNA2008: the lookup protocol (RFC 5891, section 5) on the derived categories of RFC 5892.

use super::flags::{Flag, Flags};
use super::processor::Processor;
use super::section4::verify_dns_length;
use super::text::{ACE_PREFIX, FULL_STOP, Text, a_label, is_ascii, without_root};
use super::validity::{has_hyphen_at_edge, has_hyphens_in_third_and_fourth};
use super::violation::{Recorder, Rule, Violation};
use super::{bidi, context, punycode};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::Category;
use crate::data::ucd::Script;
use crate::derive::idna2003::is_ldh;
use crate::derive::idna2008;

const A_LABEL: Rule = Rule::Rfc("RFC 5891, 5.3: an xn-- label must be the A-label of a U-label");
const NFC: Rule = Rule::Rfc("RFC 5891, 5.4: a label must be in NFC");
const HYPHENS: Rule = Rule::Rfc("RFC 5891, 5.4: no hyphens in the third and fourth place");
const MARK: Rule = Rule::Rfc("RFC 5891, 5.4: a label must not begin with a mark");
pub(crate) const DISALLOWED: Rule = Rule::Rfc("RFC 5891, 5.4: no code point may be DISALLOWED");
pub(crate) const UNASSIGNED: Rule = Rule::Rfc("RFC 5891, 5.4: no code point may be UNASSIGNED");
const HYPHEN_AT_EDGE: Rule =
    Rule::Rfc("RFC 5891, 4.2.3.1: a label must not begin or end with a hyphen");
const LDH: Rule = Rule::Rfc("RFC 5890, 2.3.1: an ASCII label has only letters, digits and hyphens");

/// What IDNA2008 reads of one version, beyond what a [`Processor`] has.
#[derive(Clone)]
pub(crate) struct Idna2008 {
    pub(crate) categories: CodePointMap<Category>,
    pub(crate) scripts: CodePointMap<Script>,
}

impl Idna2008 {
    pub(crate) fn new(data: &Processor) -> Result<Self> {
        let categories = idna2008::derive(&data.ucd)?.categories;
        Ok(Self { categories, scripts: data.ucd.script.get()?.clone() })
    }

    /// The name to look up, or the first error.
    pub(crate) fn to_ascii(
        &self,
        data: &Processor,
        name: &[CodePoint],
        flags: Flags,
    ) -> Result<Text, Violation> {
        let errors = &mut Vec::new();
        let name = prepare(data, name, flags, errors);
        let record = &mut Recorder { errors, label: None };
        let labels: Vec<Text> =
            name.split(|&cp| cp == FULL_STOP).map(|label| decode(label, record)).collect();
        for label in &labels {
            self.validate(data, label, flags, record);
        }
        check_bidi(data, &labels, flags, record);
        let labels: Vec<Text> = labels.iter().map(|label| encode(label, record)).collect();
        if flags.has(Flag::VerifyDnsLength) {
            verify_dns_length(without_root(&labels), errors);
        }
        match errors.first() {
            Some(&error) => Err(error),
            None => Ok(labels.join(&FULL_STOP)),
        }
    }

    /// Section 5.4. The protocol has no rules for ASCII labels, so only the flags restrict them.
    fn validate(&self, data: &Processor, label: &[CodePoint], flags: Flags, record: &mut Recorder) {
        if flags.has(Flag::CheckHyphens) {
            record.require(HYPHENS, !has_hyphens_in_third_and_fourth(label));
            record.require(HYPHEN_AT_EDGE, !has_hyphen_at_edge(label));
        }
        if is_ascii(label) {
            let is_allowed = |&cp: &CodePoint| is_ldh(cp) || !flags.has(Flag::UseStd3AsciiRules);
            return record.require(LDH, label.iter().all(is_allowed));
        }
        record.require(NFC, data.ucd.normalizer.nfc(label) == label);
        record.require(HYPHENS, !has_hyphens_in_third_and_fourth(label));
        record.require_of(label[0], MARK, !data.is_mark(label[0]));
        for &cp in label {
            self.check_category(cp, record);
        }
        context::check_joiners(data, label, record);
        if flags.has(Flag::CheckContextO) {
            context::check_others(&self.scripts, label, record);
        }
    }

    /// The rules that IDNA2008 has and UTS #46 lacks, for a label that UTS #46 has processed.
    pub(super) fn check_after_mapping(&self, label: &[CodePoint], record: &mut Recorder) {
        // The flags of UTS #46 decide which ASCII is allowed.
        for &cp in label.iter().filter(|cp| !cp.is_ascii()) {
            self.check_category(cp, record);
        }
        context::check_others(&self.scripts, label, record);
    }

    fn check_category(&self, cp: CodePoint, record: &mut Recorder) {
        record.require_of(cp, DISALLOWED, self.categories[cp] != Category::Disallowed);
        record.require_of(cp, UNASSIGNED, self.categories[cp] != Category::Unassigned);
    }
}

/// Section 5.2 leaves any mapping to the application.
fn prepare(
    data: &Processor,
    name: &[CodePoint],
    flags: Flags,
    errors: &mut Vec<Violation>,
) -> Text {
    if flags.has(Flag::Uts46Mapping) {
        data.ucd.normalizer.nfc(&data.step_1_map(name, flags, errors))
    } else if flags.has(Flag::NormalizeInput) {
        data.ucd.normalizer.nfc(name)
    } else {
        name.to_vec()
    }
}

/// Section 5.3: an A-label is put in lower case and decoded, and must encode to the same again.
fn decode(label: &[CodePoint], record: &mut Recorder) -> Text {
    if !is_ascii(label) {
        return label.to_vec();
    }
    let lower =
        |&cp: &CodePoint| cp.to_char().map_or(cp, |c| CodePoint::of(c.to_ascii_lowercase()));
    let label: Text = label.iter().map(lower).collect();
    let Some(rest) = label.strip_prefix(&ACE_PREFIX) else { return label };
    let decoded = punycode::decode(rest).filter(|text| a_label(text).as_ref() == Some(&label));
    record.require(A_LABEL, decoded.is_some());
    decoded.unwrap_or(label)
}

/// Section 4.2.3.4 applies the bidi rule to right-to-left labels. RFC 5893 applies it to the other
/// labels of such a name too.
fn check_bidi(data: &Processor, labels: &[Text], flags: Flags, record: &mut Recorder) {
    let is_right_to_left = |label: &Text| bidi::has_right_to_left(data, label);
    if flags.has(Flag::CheckBidi) && labels.iter().any(is_right_to_left) {
        let is_checked =
            |label: &&Text| flags.has(Flag::CheckBidiAcrossLabels) || is_right_to_left(label);
        for label in labels.iter().filter(is_checked) {
            bidi::check(data, label, record);
        }
    }
}

/// Section 5.5.
fn encode(label: &[CodePoint], record: &mut Recorder) -> Text {
    let encoded = a_label(label);
    record.require(Rule::Unencodable, encoded.is_some());
    encoded.unwrap_or_default()
}
