//! The IDNA Mapping Table (UTS #46, section 5), derived or published.

use std::fmt;

use crate::base::code_point::{CodePoint, CodePointMap, SparseMap, spell};
use crate::base::json::serialize_as_text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Status {
    Valid,
    Ignored,
    Mapped,
    Deviation,
    Disallowed,
    /// Unicode 6.0.0 to 15.1.0 only.
    #[strum(to_string = "disallowed_STD3_valid")]
    DisallowedStd3Valid,
    /// Unicode 6.0.0 to 15.1.0 only.
    #[strum(to_string = "disallowed_STD3_mapped")]
    DisallowedStd3Mapped,
}

impl Status {
    #[inline]
    pub(crate) fn has_mapping(self) -> bool {
        matches!(self, Self::Mapped | Self::Deviation | Self::DisallowedStd3Mapped)
    }

    /// The status under revision 35, which leaves UseSTD3ASCIIRules to the validity criteria.
    #[inline]
    pub(crate) fn without_std3(self) -> Self {
        match self {
            Self::DisallowedStd3Valid => Self::Valid,
            Self::DisallowedStd3Mapped => Self::Mapped,
            other => other,
        }
    }
}

/// What the table says of one code point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry<'a> {
    pub(crate) status: Status,
    /// Empty if the status has no mapping.
    pub(crate) mapping: &'a [CodePoint],
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.status.has_mapping() {
            return write!(f, "{} -> {}", self.status, spell(self.mapping));
        }
        self.status.fmt(f)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct MappingTable {
    pub(crate) statuses: CodePointMap<Status>,
    mappings: SparseMap<Vec<CodePoint>>,
}

impl MappingTable {
    pub(crate) fn all_disallowed() -> Self {
        Self { statuses: CodePointMap::filled(Status::Disallowed), mappings: SparseMap::default() }
    }

    #[inline]
    pub(crate) fn get(&self, cp: CodePoint) -> Entry<'_> {
        Entry {
            status: self.statuses[cp],
            mapping: self.mappings.get(cp).map_or(&[], Vec::as_slice),
        }
    }

    /// `mapping` is kept only if the status has one.
    #[inline]
    pub(crate) fn set(&mut self, cp: CodePoint, status: Status, mapping: &[CodePoint]) {
        if status.has_mapping() {
            self.mappings.insert(cp, mapping.to_vec());
        } else if self.statuses[cp].has_mapping() {
            self.mappings.remove(cp);
        }
        self.statuses[cp] = status;
    }

    /// The code points whose status has a mapping.
    pub(crate) fn mappings(&self) -> impl Iterator<Item = (CodePoint, &Vec<CodePoint>)> {
        self.mappings.iter()
    }
}

/// Field 3 of the table: why IDNA2008 excludes a code point that is valid here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "UPPERCASE")]
pub(crate) enum Idna2008Status {
    #[strum(to_string = "no mark", serialize = "")]
    Unmarked,
    /// Excluded in every version of Unicode.
    Nv8,
    /// Excluded in this version, but not in an earlier one.
    Xv8,
}

/// The derived property of IDNA2008 (RFC 5892, section 3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, strum::EnumString)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Category {
    /// A label may hold the code point.
    Pvalid,
    /// It is a joiner, which a label may hold only in certain contexts.
    ContextJ,
    /// It is another code point that a label may hold only in certain contexts.
    ContextO,
    /// No label may hold it.
    Disallowed,
    /// This version of Unicode does not have it, so no label may hold it.
    Unassigned,
}

serialize_as_text!(Category, Idna2008Status, Status);
