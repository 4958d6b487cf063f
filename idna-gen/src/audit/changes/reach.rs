//! How near a code point can come to a registered name, which orders the rows for a reviewer.

use super::side::Side;
use crate::base::code_point::CodePoint;
use crate::data::security::IdentifierStatus;
use crate::data::table::{Category, Status};

/// The nearest comes first. In JSON they are spelled in snake case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase")]
pub(super) enum Reach {
    /// IDNA2008 lets a label hold it, and UTS #39 allows it in identifiers.
    Recommended,
    /// IDNA2008 lets a label hold it.
    Registrable,
    /// Only UTS #46 takes it: it is mapped or ignored, or is a symbol or the like.
    Lookup,
    /// No name holds it.
    Never,
}

impl Reach {
    /// The nearer of the two versions' values.
    pub(super) fn of([old, new]: [&Side; 2], cp: CodePoint) -> Self {
        Self::in_version(old, cp).min(Self::in_version(new, cp))
    }

    fn in_version(side: &Side, cp: CodePoint) -> Self {
        let security = side.dataset.security.0.as_ref();
        let is_recommended = security.is_ok_and(|it| it.status[cp] == IdentifierStatus::Allowed);
        match side.categories[cp] {
            Category::Disallowed | Category::Unassigned => match side.table.statuses[cp] {
                Status::Disallowed => Self::Never,
                _ => Self::Lookup,
            },
            _ if is_recommended => Self::Recommended,
            _ => Self::Registrable,
        }
    }

    pub(super) fn is_registrable(self) -> bool {
        self <= Self::Registrable
    }
}
