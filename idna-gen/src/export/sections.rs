//! Each property as ranges with one value, which the JSON and the text both write.

use std::fmt::Display;

use super::{Export, Status};
use crate::base::code_point::{CodePoint, CodePointMap, Range, runs};
use crate::base::json::serialize_as_text;
use crate::data::table::Entry;

/// A property in an [`Export`]. It prints as its key in the JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Property {
    /// The status and the mapping of UTS #46.
    Status,
    /// The derived property of IDNA2008.
    Idna2008,
    /// General_Category.
    GeneralCategory,
    /// Bidi_Class.
    BidiClass,
    /// Joining_Type.
    JoiningType,
    /// Script.
    Script,
    /// Canonical_Combining_Class.
    CombiningClass,
    /// Decomposition_Mapping, where it is canonical.
    Decomposition,
    /// Full_Composition_Exclusion.
    CompositionExclusion,
}

serialize_as_text!(Property);

/// Neighbouring code points, each of which has this value and this mapping.
#[derive(serde::Serialize)]
pub(super) struct Row<'a> {
    #[serde(flatten)]
    pub(super) range: Range,
    pub(super) value: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) mapping: Option<&'a [CodePoint]>,
    /// Whether the status was one of the two `disallowed_STD3_*`.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) std3: bool,
}

#[derive(serde::Serialize)]
#[serde(untagged)]
pub(super) enum Value {
    Name(String),
    Number(u8),
    Sequence(Vec<CodePoint>),
    Flag(bool),
}

impl Export<'_> {
    /// The ranges of `property`, in ascending order.
    pub(super) fn rows(&self, property: Property) -> Vec<Row<'_>> {
        let normalizer = &self.ucd.normalizer;
        match property {
            Property::Status => self.statuses(),
            Property::Idna2008 => names(&self.categories),
            Property::GeneralCategory => names(&self.ucd.general_category),
            Property::BidiClass => names(self.bidi_class),
            Property::JoiningType => names(self.joining_type),
            Property::Script => names(self.script),
            Property::CombiningClass => rows(every(&normalizer.combining_class), Value::Number),
            Property::Decomposition => {
                let step = |(cp, _)| Some((cp, normalizer.canonical(cp)?.mapping()));
                rows(normalizer.decompositions.iter().filter_map(step), Value::Sequence)
            }
            Property::CompositionExclusion => {
                rows(normalizer.full_composition_exclusion.iter().map(|cp| (cp, true)), Value::Flag)
            }
        }
    }

    fn statuses(&self) -> Vec<Row<'_>> {
        let entries = runs(CodePoint::all().map(|cp| (cp, self.table.get(cp))));
        let rows = entries.into_iter().map(|(range, Entry { status, mapping })| Row {
            range,
            value: Value::Name(Status::of(status).to_string()),
            mapping: status.has_mapping().then_some(mapping),
            std3: status != status.without_std3(),
        });
        rows.collect()
    }
}

fn every<T: Copy>(map: &CodePointMap<T>) -> impl Iterator<Item = (CodePoint, T)> {
    CodePoint::all().map(|cp| (cp, map[cp]))
}

fn names<T: Copy + PartialEq + Display>(map: &CodePointMap<T>) -> Vec<Row<'static>> {
    rows(every(map), |value| Value::Name(value.to_string()))
}

fn rows<T: PartialEq>(
    values: impl Iterator<Item = (CodePoint, T)>,
    convert: impl Fn(T) -> Value,
) -> Vec<Row<'static>> {
    let row = |(range, value)| Row { range, value: convert(value), mapping: None, std3: false };
    runs(values).into_iter().map(row).collect()
}
