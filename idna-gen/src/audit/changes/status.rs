//! Changes of status. These come from the published tables, which are normative and which the
//! stability promise of UTS #46, section 5, is about.

use super::found::{Side, Values};
use super::kind::Kind;
use crate::Version;
use crate::base::code_point::CodePoint;
use crate::data::table::Status;

/// The one exception that section 5 lists: Step 1.1.c.
const EXCEPTION: (CodePoint, Version) = (CodePoint::of('\u{1E9E}'), Version::new(15, 1, 0));

pub(super) fn change(old: &Side, new: &Side, cp: CodePoint) -> Option<(Kind, Values)> {
    let (before, after) = (old.table.get(cp), new.table.get(cp));
    if before == after {
        return assignment(old, new, cp);
    }
    let same_but_for_std3 = before.status.without_std3() == after.status.without_std3()
        && before.mapping == after.mapping;
    let is_exception =
        cp == EXCEPTION.0 && old.ucd.version < EXCEPTION.1 && EXCEPTION.1 <= new.ucd.version;
    let kind = match (before.status, after.status) {
        (Status::Disallowed, Status::Valid) => Kind::NewlyValid,
        (Status::Disallowed, Status::Mapped) => Kind::NewlyMapped,
        (Status::Disallowed, Status::Ignored) => Kind::NewlyIgnored,
        (Status::Disallowed, Status::Deviation) => Kind::NewlyDeviation,
        (Status::Disallowed, _) => Kind::Std3Status,
        (Status::DisallowedStd3Valid | Status::DisallowedStd3Mapped, _) if same_but_for_std3 => {
            Kind::Std3Status
        }
        _ if new.ucd.version < old.ucd.version => Kind::Undone,
        _ if is_exception => Kind::StabilityException,
        _ => Kind::StabilityBreach,
    };
    Some((kind, (before.to_string(), after.to_string())))
}

/// A new character that is disallowed still brings its properties into the tables.
fn assignment(old: &Side, new: &Side, cp: CodePoint) -> Option<(Kind, Values)> {
    let describe = |side: &Side| if side.ucd.is_unassigned(cp) { "unassigned" } else { "assigned" };
    let differs = old.ucd.is_unassigned(cp) != new.ucd.is_unassigned(cp);
    differs.then(|| (Kind::Assignment, (describe(old).to_owned(), describe(new).to_owned())))
}
