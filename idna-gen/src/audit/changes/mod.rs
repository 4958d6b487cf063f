//! `changes`: each code point at which the tables of two versions differ, and what differs there.

mod command;
mod emitted;
mod example;
mod found;
mod kind;
mod lookalikes;
mod properties;
mod reach;
mod side;
mod status;
mod summary;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub(super) use command::ChangesOptions;
pub(super) use summary::Rows;

use emitted::Constant;
use example::Example;
use found::{Found, Values};
use kind::Kind;
use lookalikes::Lookalikes;
use reach::Reach;
use side::Side;

use crate::base::code_point::{CodePoint, Range, runs};
use crate::base::parallel;
use crate::{Dataset, Result, Version};

#[derive(serde::Serialize)]
pub(super) struct Changes {
    old: Version,
    new: Version,
    stability_breaches: usize,
    merges: Vec<Lookalikes>,
    splits: Vec<Lookalikes>,
    changes: Vec<Group>,
    constants: Vec<Constant>,
    /// A sentence for each set of properties whose file one of the versions lacks.
    not_compared: Vec<String>,
}

#[derive(serde::Serialize)]
struct Group {
    kind: Kind,
    flagged: bool,
    count: usize,
    ranges: Vec<Change>,
}

#[derive(serde::Serialize)]
struct Change {
    #[serde(flatten)]
    range: Range,
    names: String,
    /// The values for JSON. For some changes of status, they leave out the mapping.
    old: String,
    new: String,
    /// The values for Markdown, always with the mapping.
    #[serde(skip)]
    whole_values: Values,
    /// The code points of a new mapping or skeleton.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    new_code_points: Vec<CodePoint>,
    /// Their names.
    #[serde(skip_serializing_if = "Option::is_none")]
    new_names: Option<String>,
    reach: Reach,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<Example>,
}

pub(super) fn between(old: &Dataset, new: &Dataset) -> Result<Changes> {
    let (old, new) = parallel::join(|| Side::of(old), || Side::of(new));
    let (old, new) = (old?, new?);
    let mut found = Found::new([&old, &new]);
    for cp in CodePoint::all() {
        if let Some((kind, values)) = status::change(&old, &new, cp) {
            found.add(kind, cp, values);
        }
    }
    properties::compare(&mut found);
    let constants = emitted::compare(&mut found)?;
    let group = |(kind, members)| Group::new([&old, &new], kind, members);
    Ok(Changes {
        old: old.ucd.version,
        new: new.ucd.version,
        stability_breaches: found.by_kind.get(&Kind::StabilityBreach).map_or(0, BTreeMap::len),
        merges: lookalikes::merges(&found),
        splits: lookalikes::splits(&found),
        changes: found.by_kind.into_iter().map(group).collect(),
        constants,
        not_compared: found.not_compared,
    })
}

impl Group {
    fn new(sides: [&Side; 2], kind: Kind, members: BTreeMap<CodePoint, Values>) -> Self {
        let count = members.len();
        let placed = members.into_iter().map(|(cp, values)| (cp, (Reach::of(sides, cp), values)));
        let change = |(range, (reach, values))| Change::new(sides, kind, range, reach, values);
        let ranges = runs(placed).into_iter().map(change).collect();
        Self { kind, flagged: kind.effect().is_some(), count, ranges }
    }
}

impl Change {
    fn new(sides: [&Side; 2], kind: Kind, range: Range, reach: Reach, values: Values) -> Self {
        let [before, after] = sides;
        let names = &Side::later(sides).ucd.names;
        let new_code_points = after.sequence(kind, range.first);
        let targets: Vec<_> = new_code_points.iter().map(|&cp| names.get(cp)).collect();
        let new_names = (!targets.is_empty()).then(|| targets.join(" + "));
        let status = |side: &Side| side.table.statuses[range.first].to_string();
        let (old, new) = match kind {
            Kind::Undone | Kind::NewlyMapped | Kind::NewlyDeviation | Kind::Std3Status => {
                (status(before), status(after))
            }
            _ => values.clone(),
        };
        Self {
            range,
            names: names.of_range(range),
            old,
            new,
            whole_values: values,
            new_code_points,
            new_names,
            reach,
            example: Example::find(sides, kind, range),
        }
    }
}
