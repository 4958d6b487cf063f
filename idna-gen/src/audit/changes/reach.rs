//! The *reach* of a code point is the kind of name that it can occur in. Rows are sorted by it, so
//! that a reviewer first sees what can affect a registered name.

use super::side::Side;
use crate::base::code_point::CodePoint;
use crate::data::security::IdentifierStatus;
use crate::data::table::{Category, Status};

/// In order, from the most likely to occur in a registered name to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase")]
pub(super) enum Reach {
    /// IDNA2008 allows it, and UTS #39 allows it in identifiers.
    Recommended,
    /// IDNA2008 allows it.
    Registrable,
    /// Only UTS #46 accepts it: it is mapped or ignored, or is valid there alone, as symbols are.
    Lookup,
    /// Neither standard allows it.
    Never,
}

impl Reach {
    /// Of the values in the two versions, the one that sorts first.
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
