//! What each step of UTS #46 does to one label.

use idna_core::{Form, Profile, Status, idna2008, punycode, status, to_nfc};
use serde::Serialize;

use super::security::{CodePointFacts, LabelFacts};
use crate::fault::spell;

#[derive(Serialize)]
pub(super) struct Label {
    /// The label as it was typed, with the separator that ends it.
    pub(super) input: String,
    pub(super) code_points: Vec<CodePoint>,
    #[serde(skip)]
    pub(super) is_changed_by_mapping: bool,
    pub(super) mapped: String,
    pub(super) normalized: String,
    pub(super) decoded: Option<String>,
    /// The code points that are validated, if NFC or Punycode decoding made new ones.
    pub(super) final_code_points: Vec<CodePoint>,
    pub(super) ascii: String,
    pub(super) security: LabelFacts,
}

#[derive(Serialize)]
pub(super) struct CodePoint {
    #[serde(skip)]
    pub(super) character: char,
    #[serde(skip)]
    pub(super) ends_label: bool,
    pub(super) code_point: String,
    pub(super) status: &'static str,
    pub(super) mapping: Option<String>,
    pub(super) idna2008: String,
    #[serde(flatten)]
    security: CodePointFacts,
}

/// Whether `profile` maps `c` to a dot. With mapping off, only `.` itself ends a label.
pub(super) fn ends_label(c: char, profile: &Profile) -> bool {
    profile.map_code_point(c).eq(['.'])
}

impl Label {
    pub(super) fn of(input: &str, profile: &Profile) -> Self {
        let text = input.trim_end_matches(|c| ends_label(c, profile));
        let mapped: String = text.chars().flat_map(|c| profile.map_code_point(c)).collect();
        let normalized = to_nfc(&mapped).map_or_else(|_| mapped.clone(), String::from);
        let decoded =
            normalized.strip_prefix("xn--").and_then(|encoded| punycode::decode(encoded).ok());
        let new_text = match &decoded {
            Some(decoded) => decoded,
            None if normalized != mapped => &normalized,
            None => "",
        };
        let code_points = |text: &str| text.chars().map(|c| CodePoint::of(c, profile)).collect();
        // The label is already mapped and normalized, so this only encodes it.
        let encoding = Profile::LENIENT.allow_mapping(false).diagnose(&normalized, Form::Ascii);
        Self {
            input: input.to_owned(),
            code_points: code_points(input),
            is_changed_by_mapping: mapped != text,
            final_code_points: code_points(new_text),
            ascii: encoding.output,
            security: LabelFacts::of(decoded.as_ref().unwrap_or(&normalized)),
            mapped,
            normalized,
            decoded,
        }
    }
}

impl CodePoint {
    fn of(character: char, profile: &Profile) -> Self {
        let (status, mapping) = match status(character) {
            Status::Valid => ("valid", None),
            Status::Ignored => ("ignored", None),
            Status::Mapped(to) => ("mapped", Some(to.to_string())),
            Status::Deviation(to) => ("deviation", Some(to.to_string())),
            Status::Disallowed => ("disallowed", None),
        };
        let idna2008 = format!("{:?}", idna2008::category(character)).to_ascii_uppercase();
        let security = CodePointFacts::of(character);
        let ends_label = ends_label(character, profile);
        Self {
            character,
            ends_label,
            code_point: spell(character),
            status,
            mapping,
            idna2008,
            security,
        }
    }
}
