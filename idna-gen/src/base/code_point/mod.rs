//! Code points, surrogates included, and collections keyed by them.
//!
//! Lookups that run for every code point are `#[inline]`, because the development build does not
//! otherwise inline across codegen units.

mod map;
mod set;

use std::fmt;
use std::str::FromStr;

pub(crate) use map::{CodePointMap, SparseMap};
pub(crate) use set::CodePointSet;

/// A value from U+0000 to U+10FFFF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CodePoint(u32);

impl CodePoint {
    pub(crate) const COUNT: usize = 0x11_0000;

    #[inline]
    pub(crate) const fn of(c: char) -> Self {
        Self(c as u32)
    }

    pub(crate) fn new(value: u32) -> Option<Self> {
        ((value as usize) < Self::COUNT).then_some(Self(value))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u32).map(Self)
    }

    #[inline]
    pub(crate) fn value(self) -> u32 {
        self.0
    }

    /// `None` for a surrogate.
    #[inline]
    pub(crate) fn to_char(self) -> Option<char> {
        char::from_u32(self.0)
    }

    #[inline]
    pub(crate) fn is_ascii(self) -> bool {
        self.0 < 0x80
    }
}

impl From<ucd_parse::Codepoint> for CodePoint {
    fn from(parsed: ucd_parse::Codepoint) -> Self {
        Self(parsed.value())
    }
}

/// Bare hexadecimal, as in Unicode's files.
impl FromStr for CodePoint {
    type Err = String;

    fn from_str(hex: &str) -> Result<Self, String> {
        let value = u32::from_str_radix(hex, 16).ok().filter(|_| !hex.starts_with('+'));
        value.and_then(Self::new).ok_or_else(|| format!("`{hex}` is not a code point"))
    }
}

impl fmt::Display for CodePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("U+{:04X}", self.0))
    }
}

super::json::serialize_as_text!(CodePoint);

/// Code points as text: `U+0073 U+0073`, or `nothing`.
pub(crate) fn spell(sequence: &[CodePoint]) -> String {
    if sequence.is_empty() {
        return "nothing".to_owned();
    }
    sequence.iter().map(CodePoint::to_string).collect::<Vec<_>>().join(" ")
}

/// The code points from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub(crate) struct Range {
    pub(crate) first: CodePoint,
    pub(crate) last: CodePoint,
}

impl Range {
    pub(crate) const fn of(first: char, last: char) -> Self {
        Self { first: CodePoint::of(first), last: CodePoint::of(last) }
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = CodePoint> {
        (self.first.0..self.last.0 + 1).map(CodePoint)
    }

    pub(crate) fn len(self) -> usize {
        (self.last.0 - self.first.0) as usize + 1
    }

    #[inline]
    pub(crate) fn contains(self, cp: CodePoint) -> bool {
        (self.first..=self.last).contains(&cp)
    }
}

impl FromStr for Range {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let range = Self { first: first.parse()?, last: last.parse()? };
        if range.first > range.last {
            return Err(format!("the range {text} runs backwards"));
        }
        Ok(range)
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.first == self.last {
            return self.first.fmt(f);
        }
        f.pad(&format!("{}..{}", self.first, self.last))
    }
}

/// Groups consecutive code points that have equal values into ranges. `values` must be in ascending
/// order.
pub(crate) fn runs<T: PartialEq>(values: impl Iterator<Item = (CodePoint, T)>) -> Vec<(Range, T)> {
    let mut runs: Vec<(Range, T)> = Vec::new();
    for (cp, value) in values {
        match runs.last_mut() {
            Some((range, same)) if range.last.0 + 1 == cp.0 && *same == value => range.last = cp,
            _ => runs.push((Range { first: cp, last: cp }, value)),
        }
    }
    runs
}
