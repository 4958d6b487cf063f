//! The stability promise of UTS #46, section 5: of the statuses, only `disallowed` may change.

use crate::Version;
use crate::base::code_point::CodePoint;
use crate::data::table::{Entry, Status};

/// The one exception that section 5 lists, and the version that made it: Step 1.1.c.
const EXCEPTION: (CodePoint, Version) = (CodePoint::of('\u{1E9E}'), Version::new(15, 1, 0));

/// What section 5 says of one code point's entries in two versions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stability {
    /// The entry is the same, or has changed in a way that is allowed.
    Kept,
    /// The change is the one that section 5 lists.
    Exception,
    Breach,
}

impl Stability {
    /// Each entry comes with the version of the published table that has it.
    pub(crate) fn of(cp: CodePoint, old: (Version, Entry), new: (Version, Entry)) -> Self {
        let (old_version, before) = old;
        let (new_version, after) = new;
        if before == after || before.status == Status::Disallowed {
            return Self::Kept;
        }
        // Revision 35 dropped the STD3 statuses, with no effect on any name.
        let was_std3 = before.status != before.status.without_std3();
        let is_same_without_std3 = before.status.without_std3() == after.status.without_std3()
            && before.mapping == after.mapping;
        if was_std3 && is_same_without_std3 {
            return Self::Kept;
        }
        let (excepted, since) = EXCEPTION;
        if cp == excepted && old_version < since && since <= new_version {
            return Self::Exception;
        }
        Self::Breach
    }
}
