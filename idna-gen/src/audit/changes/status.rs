//! Changes of status. These come from the published tables, which are normative and which the
//! stability promise of UTS #46, section 5, is about.

use super::found::Values;
use super::kind::Kind;
use super::side::Side;
use crate::base::code_point::CodePoint;
use crate::data::table::Status;
use crate::verify::Stability;

pub(super) fn change(old: &Side, new: &Side, cp: CodePoint) -> Option<(Kind, Values)> {
    let before = old.table.get(cp);
    let after = new.table.get(cp);
    if before == after {
        return assignment(old, new, cp);
    }
    let kind = match Stability::of(cp, (old.ucd.version, before), (new.ucd.version, after)) {
        Stability::Kept => match (before.status, after.status) {
            (Status::Disallowed, Status::Valid) => Kind::NewlyValid,
            (Status::Disallowed, Status::Mapped) => Kind::NewlyMapped,
            (Status::Disallowed, Status::Ignored) => Kind::NewlyIgnored,
            (Status::Disallowed, Status::Deviation) => Kind::NewlyDeviation,
            _ => Kind::Std3Status,
        },
        _ if new.ucd.version < old.ucd.version => Kind::Undone,
        Stability::Exception => Kind::StabilityException,
        Stability::Breach => Kind::StabilityBreach,
    };
    Some((kind, (before.to_string(), after.to_string())))
}

/// A newly assigned character may stay disallowed. It still needs a row, since the tables now hold
/// its other properties.
fn assignment(old: &Side, new: &Side, cp: CodePoint) -> Option<(Kind, Values)> {
    let describe = |side: &Side| if side.ucd.is_unassigned(cp) { "unassigned" } else { "assigned" };
    let differs = old.ucd.is_unassigned(cp) != new.ucd.is_unassigned(cp);
    differs.then(|| (Kind::Assignment, (describe(old).to_owned(), describe(new).to_owned())))
}
