//! What each test file assumes beyond the specification.
//!
//! The program that generated the files had behaviour that UTS #46 does not specify. It is imitated
//! here, on the processor's results, so that the processor itself follows only the specification.

use super::rows::{Expected, Operation};
use crate::Version;
use crate::audit::reference::{Flag, Flags, Processed, Processor, Rule, Text, has_right_to_left};
use crate::base::code_point::CodePoint;

pub(super) struct Quirks {
    /// The bidi rule applies only to the labels that hold right-to-left text.
    bidi_is_per_label: bool,
    /// Empty labels at the start of a name are dropped.
    drops_leading_empty_labels: bool,
    /// An empty label before the root is an error in ToUnicode too. Later files call it X4_2.
    to_unicode_refuses_empty_labels: bool,
    /// The empty name passes VerifyDnsLength.
    accepts_empty_name: bool,
    /// The format has no way to write the empty string. So if a row expects an error and our result
    /// is empty, the strings are not compared.
    lacks_empty_string: bool,
}

/// The string that an operation makes, and the first rule that the name breaks.
pub(super) struct Actual {
    pub(super) text: Text,
    pub(super) broken: Option<Rule>,
}

impl Quirks {
    pub(super) fn of(version: Version) -> Self {
        let is_first = version == Version::new(6, 0, 0);
        let is_before_10 = version.major < 10;
        Self {
            bidi_is_per_label: is_before_10 && !is_first,
            drops_leading_empty_labels: is_before_10,
            to_unicode_refuses_empty_labels: !is_first,
            accepts_empty_name: is_first,
            lacks_empty_string: version.major < 16,
        }
    }

    pub(super) fn run(&self, data: &Processor, operation: Operation, name: &[CodePoint]) -> Actual {
        let is_transitional = operation == Operation::TransitionalToAscii;
        let flags = Flags::STRICT
            .with(Flag::TransitionalProcessing, is_transitional)
            .with(Flag::VerifyDnsLength, !(self.accepts_empty_name && name.is_empty()));
        let mut processed = self.adjust(data, data.process(name, flags));
        let text = match operation {
            Operation::ToUnicode => processed.to_unicode(),
            _ => data.encode(&processed.labels, flags, &mut processed.errors),
        };
        let mut broken = processed.errors.first().map(|error| error.rule);
        if broken.is_none() && self.to_unicode_refuses_empty_labels && has_empty_label(&processed) {
            broken = Some(Rule::LabelLength);
        }
        Actual { text, broken }
    }

    /// The verdicts must agree, and so must the strings wherever the file gives one.
    pub(super) fn matches(&self, expected: &Expected, actual: &Actual) -> bool {
        let is_unwritable = self.lacks_empty_string && expected.is_error && actual.text.is_empty();
        expected.is_error == actual.broken.is_some()
            && (is_unwritable || expected.text.as_ref().is_none_or(|text| *text == actual.text))
    }

    fn adjust(&self, data: &Processor, mut processed: Processed) -> Processed {
        let Processed { labels, errors, .. } = &mut processed;
        if self.bidi_is_per_label {
            errors.retain(|error| match (error.rule, error.label) {
                (Rule::Bidi(_), Some(index)) => has_right_to_left(data, &labels[index].text),
                _ => true,
            });
        }
        while self.drops_leading_empty_labels && labels.len() > 1 && labels[0].text.is_empty() {
            labels.remove(0);
        }
        processed
    }
}

fn has_empty_label(processed: &Processed) -> bool {
    let before_root = processed.labels.len().saturating_sub(1).max(1);
    processed.labels[..before_root].iter().any(|label| label.text.is_empty())
}
