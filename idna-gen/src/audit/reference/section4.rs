//! UTS #46, section 4: Processing, and ToASCII. ToUnicode (4.3) is Processing and nothing more.

use super::flags::{Flag, Flags};
use super::processor::Processor;
use super::text::{ACE_PREFIX, FULL_STOP, Text, a_label, is_ascii, without_root};
use super::violation::{Recorder, Rule, Violation};
use super::{bidi, punycode, validity};
use crate::base::code_point::CodePoint;
use crate::data::table::Status;

const CAPITAL_SHARP_S: CodePoint = CodePoint::of('\u{1E9E}');

/// The name after each step of Processing, and the errors that were recorded.
pub(crate) struct Processed {
    pub(crate) mapped: Text,
    pub(crate) normalized: Text,
    pub(crate) labels: Vec<Label>,
    pub(crate) errors: Vec<Violation>,
}

/// A label after step 4.
pub(crate) struct Label {
    pub(crate) text: Text,
    pub(crate) origin: Origin,
}

/// What step 4 did with a label.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It did not start with `xn--`.
    Plain,
    /// It was replaced by what its Punycode decodes to.
    Decoded,
    /// Its Punycode is invalid, and IgnoreInvalidPunycode let it stand.
    Kept,
    /// It could not be decoded, so it was not validated.
    Skipped,
}

impl Processor {
    /// The Main Processing Steps.
    pub(crate) fn process(&self, name: &[CodePoint], flags: Flags) -> Processed {
        let mut errors = Vec::new();
        let mapped = self.step_1_map(name, flags, &mut errors);
        let normalized = self.ucd.normalizer.nfc(&mapped); // Step 2.
        let broken = normalized.split(|&cp| cp == FULL_STOP); // Step 3.
        let labels = self.step_4_convert_and_validate(broken, flags, &mut errors);
        Processed { mapped, normalized, labels, errors }
    }

    /// The result of ToASCII, or the first error.
    pub(crate) fn to_ascii(&self, name: &[CodePoint], flags: Flags) -> Result<Text, Violation> {
        let Processed { labels, mut errors, .. } = self.process(name, flags);
        let result = self.encode(&labels, flags, &mut errors);
        // Step 5.
        match errors.first() {
            Some(&error) => Err(error),
            None => Ok(result),
        }
    }

    /// Steps 1 to 3 and Punycode, without step 4. Some libraries do only this much of ToASCII.
    pub(crate) fn map_and_encode(&self, name: &[CodePoint], flags: Flags) -> Text {
        let normalized = self.ucd.normalizer.nfc(&self.step_1_map(name, flags, &mut Vec::new()));
        let encode = |label: &[CodePoint]| a_label(label).unwrap_or_else(|| label.to_vec());
        Vec::from_iter(normalized.split(|&cp| cp == FULL_STOP).map(encode)).join(&FULL_STOP)
    }

    pub(super) fn step_1_map(
        &self,
        name: &[CodePoint],
        flags: Flags,
        errors: &mut Vec<Violation>,
    ) -> Text {
        let mut record = Recorder { errors, label: None };
        let is_transitional = flags.has(Flag::TransitionalProcessing);
        let mut mapped = Vec::with_capacity(name.len());
        for &cp in name {
            let entry = self.entry(cp, flags);
            match entry.status {
                Status::Disallowed => {
                    record.require_of(
                        cp,
                        Rule::DisallowedInput,
                        !self.era.step_1_records_disallowed,
                    );
                    mapped.push(cp);
                }
                Status::Ignored => {}
                Status::Mapped if is_transitional && cp == CAPITAL_SHARP_S => {
                    mapped.extend([CodePoint::of('s'); 2]);
                }
                Status::Mapped => mapped.extend(entry.mapping),
                Status::Deviation if is_transitional => mapped.extend(entry.mapping),
                _ => mapped.push(cp),
            }
        }
        mapped
    }

    /// Converts every label before it validates any, since whether the name is a Bidi domain name
    /// depends on all of the converted labels.
    fn step_4_convert_and_validate<'a>(
        &self,
        broken: impl Iterator<Item = &'a [CodePoint]>,
        flags: Flags,
        errors: &mut Vec<Violation>,
    ) -> Vec<Label> {
        let mut labels = Vec::new();
        for (index, label) in broken.enumerate() {
            labels.push(self.convert(label, flags, Recorder { errors, label: Some(index) }));
        }
        let is_bidi_name = labels.iter().any(|label| bidi::has_right_to_left(self, &label.text));
        let flags = flags.with(Flag::CheckBidi, flags.has(Flag::CheckBidi) && is_bidi_name);
        let nontransitional = flags.with(Flag::TransitionalProcessing, false);
        for (index, Label { text, origin }) in labels.iter().enumerate() {
            let mut record = Recorder { errors, label: Some(index) };
            match origin {
                Origin::Plain => validity::check(self, text, flags, &mut record),
                Origin::Decoded => validity::check(self, text, nontransitional, &mut record),
                Origin::Kept => validity::check_kept(self, text, nontransitional, &mut record),
                Origin::Skipped => {}
            }
        }
        labels
    }

    /// Steps 4.1.1 to 4.1.3.
    fn convert(&self, label: &[CodePoint], flags: Flags, mut record: Recorder) -> Label {
        let unchanged = |origin| Label { text: label.to_vec(), origin };
        let Some(rest) = label.strip_prefix(&ACE_PREFIX) else { return unchanged(Origin::Plain) };
        if !is_ascii(label) {
            record.require(Rule::NonAsciiPunycode, false);
            return unchanged(Origin::Skipped);
        }
        match punycode::decode(rest) {
            Some(text) => {
                let is_refused = self.era.refuses_ascii_in_punycode && is_ascii(&text);
                record.require(Rule::AsciiInPunycode, !is_refused);
                Label { text, origin: Origin::Decoded }
            }
            None if flags.has(Flag::IgnoreInvalidPunycode) => unchanged(Origin::Kept),
            None => {
                record.require(Rule::InvalidPunycode, false);
                unchanged(Origin::Skipped)
            }
        }
    }

    /// Steps 3, 4 and 6 of ToASCII. The string is made even if there are errors.
    pub(crate) fn encode(
        &self,
        labels: &[Label],
        flags: Flags,
        errors: &mut Vec<Violation>,
    ) -> Text {
        let mut a_labels = Vec::with_capacity(labels.len());
        for (index, label) in labels.iter().enumerate() {
            let encoded = a_label(&label.text);
            Recorder { errors, label: Some(index) }.require(Rule::Unencodable, encoded.is_some());
            a_labels.push(encoded.unwrap_or_else(|| label.text.clone()));
        }
        if flags.has(Flag::VerifyDnsLength) {
            let before_root = without_root(&a_labels);
            verify_dns_length(before_root, errors);
            let is_allowed = self.era.allows_root_dot || before_root.len() == labels.len();
            Recorder { errors, label: None }.require(Rule::RootDot, is_allowed);
        }
        a_labels.join(&FULL_STOP)
    }
}

/// Step 4 of ToASCII, on the labels before the root.
pub(super) fn verify_dns_length(labels: &[Text], errors: &mut Vec<Violation>) {
    let length = labels.join(&FULL_STOP).len();
    Recorder { errors, label: None }.require(Rule::NameLength, (1..=253).contains(&length));
    for (index, label) in labels.iter().enumerate() {
        let mut record = Recorder { errors, label: Some(index) };
        record.require(Rule::LabelLength, (1..=63).contains(&label.len()));
    }
}

impl Processed {
    /// The result of ToUnicode.
    pub(crate) fn to_unicode(&self) -> Text {
        self.labels.iter().map(|label| &label.text[..]).collect::<Vec<_>>().join(&FULL_STOP)
    }
}
