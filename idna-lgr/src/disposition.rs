//! What a ruleset says is to be done with a label (section 7.3).

use std::fmt::{self, Display, Formatter};

/// What a ruleset says is to be done with a label (RFC 7940, 7.3).
///
/// A stricter disposition compares as less. The order is that of section 7.4, and a disposition
/// that a ruleset defines itself comes between `blocked` and `allocatable`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Disposition {
    /// The ruleset does not allow the label at all.
    Invalid,
    /// The label is well formed, but nobody may register it.
    Blocked,
    /// A disposition that the ruleset defines itself, with this name.
    Other(Box<str>),
    /// The variant is reserved for the holder of the original label, who may apply for it.
    Allocatable,
    /// The variant should be put into use along with the original label.
    Activated,
    /// The ruleset allows the label, and gives it no other disposition.
    Valid,
}

impl Disposition {
    pub(crate) fn named(name: &str) -> Self {
        [Self::Invalid, Self::Blocked, Self::Allocatable, Self::Activated, Self::Valid]
            .into_iter()
            .find(|known| known.as_str() == name)
            .unwrap_or_else(|| Self::Other(name.into()))
    }

    /// The name that a ruleset uses, such as `blocked`.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Invalid => "invalid",
            Self::Blocked => "blocked",
            Self::Other(name) => name,
            Self::Allocatable => "allocatable",
            Self::Activated => "activated",
            Self::Valid => "valid",
        }
    }

    /// Whether a variant may go to the holder of the original: it is `allocatable` or `activated`.
    pub fn is_allocatable(&self) -> bool {
        matches!(self, Self::Allocatable | Self::Activated)
    }

    /// Whether an application for the label may go ahead: it is `valid` or allocatable.
    pub fn is_registrable(&self) -> bool {
        self.is_allocatable() || *self == Self::Valid
    }
}

impl Display for Disposition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
