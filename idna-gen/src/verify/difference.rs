//! Comparing two values for every code point.

use std::fmt;

use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, Range, runs, spell};
use crate::base::text::yes_no;
use crate::data::table::Category;
use crate::data::table::{Entry, Idna2008Status, Status};
use crate::data::ucd::Names;

/// Neighbouring code points that differ in the same way.
#[derive(Clone, Debug, serde::Serialize)]
pub(crate) struct Difference {
    #[serde(flatten)]
    pub(crate) range: Range,
    pub(crate) names: String,
    /// Our value: the one that was derived, or that the tables take from a file.
    pub(crate) derived: Value,
    /// The value that it was compared with.
    pub(crate) published: Value,
    /// The step or the file that gave `derived`.
    pub(crate) decided_by: String,
    /// The file that gave `published`.
    pub(crate) published_in: String,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Entry { status: Status, mapping: Vec<CodePoint> },
    Category { category: Category },
    Mark { mark: Idna2008Status },
    Sequence { mapping: Vec<CodePoint> },
    Property { value: String },
}

/// Compares the two values that `pair` gives for each code point: ours, and that of `published_in`.
pub(super) fn diff<T: PartialEq + Into<Value>>(
    names: &Names,
    pair: impl Fn(CodePoint) -> (T, T),
    decided_by: impl Fn(CodePoint) -> String,
    published_in: &str,
) -> Vec<Difference> {
    let differs = |&cp: &CodePoint| {
        let (derived, published) = pair(cp);
        derived != published
    };
    let describe = |cp| {
        let (derived, published) = pair(cp);
        (cp, (derived.into(), published.into(), decided_by(cp)))
    };
    joined(names, &mut CodePoint::all().filter(differs).map(describe), published_in)
}

/// Joins neighbours that have the same derived value, published value and cause.
pub(super) fn joined(
    names: &Names,
    mismatches: &mut dyn Iterator<Item = (CodePoint, (Value, Value, String))>,
    published_in: &str,
) -> Vec<Difference> {
    let difference = |(range, (derived, published, decided_by))| Difference {
        range,
        names: names.of_range(range),
        derived,
        published,
        decided_by,
        published_in: published_in.to_owned(),
    };
    runs(mismatches).into_iter().map(difference).collect()
}

/// The value of a property, which is only turned into text if it differs.
#[derive(PartialEq)]
pub(super) struct Shown<T>(pub(super) T);

impl<T: fmt::Display> From<Shown<T>> for Value {
    fn from(Shown(value): Shown<T>) -> Self {
        Self::Property { value: value.to_string() }
    }
}

/// Compares a property as the two sources in `files` give it.
pub(super) fn diff_property<T: PartialEq + fmt::Display>(
    names: &Names,
    files: [&str; 2],
    pair: impl Fn(CodePoint) -> (T, T),
) -> Vec<Difference> {
    let shown = |cp| {
        let (ours, theirs) = pair(cp);
        (Shown(ours), Shown(theirs))
    };
    diff(names, shown, |_| files[0].to_owned(), files[1])
}

/// As [`diff_property`] for two whole maps, which are nearly always equal.
pub(super) fn diff_maps<T: Copy + PartialEq + fmt::Display>(
    names: &Names,
    files: [&str; 2],
    [ours, theirs]: [&CodePointMap<T>; 2],
) -> Vec<Difference> {
    if ours == theirs {
        Vec::new()
    } else {
        diff_property(names, files, |cp| (ours[cp], theirs[cp]))
    }
}

/// As [`diff_maps`] for a binary property.
pub(super) fn diff_sets(
    names: &Names,
    files: [&str; 2],
    [ours, theirs]: [&CodePointSet; 2],
) -> Vec<Difference> {
    let pair = |cp| (yes_no(ours.contains(cp)), yes_no(theirs.contains(cp)));
    if ours == theirs { Vec::new() } else { diff_property(names, files, pair) }
}

impl From<Entry<'_>> for Value {
    fn from(entry: Entry) -> Self {
        Self::Entry { status: entry.status, mapping: entry.mapping.to_vec() }
    }
}

impl From<Category> for Value {
    fn from(category: Category) -> Self {
        Self::Category { category }
    }
}

impl From<Idna2008Status> for Value {
    fn from(mark: Idna2008Status) -> Self {
        Self::Mark { mark }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Entry { status, mapping } => Entry { status: *status, mapping }.fmt(f),
            Self::Category { category } => category.fmt(f),
            Self::Mark { mark } => mark.fmt(f),
            Self::Sequence { mapping } => f.write_str(&spell(mapping)),
            Self::Property { value } => f.write_str(value),
        }
    }
}
