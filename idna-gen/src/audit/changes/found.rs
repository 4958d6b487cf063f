//! The changes that have been found so far.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use super::kind::Kind;
use super::side::Side;
use crate::base::code_point::CodePoint;
use crate::base::error::printable;

/// The old and the new value, as text.
pub(super) type Values = (String, String);

pub(super) struct Found<'a> {
    pub(super) sides: [&'a Side<'a>; 2],
    pub(super) by_kind: BTreeMap<Kind, BTreeMap<CodePoint, Values>>,
    /// The changes that are listed as [`Kind::NotValid`], with the kind that they would have had.
    not_valid: BTreeSet<(Kind, CodePoint)>,
    /// A sentence for each set of values that could not be compared.
    pub(super) not_compared: Vec<String>,
}

impl<'a> Found<'a> {
    pub(super) fn new(sides: [&'a Side<'a>; 2]) -> Self {
        Self {
            sides,
            by_kind: BTreeMap::new(),
            not_valid: BTreeSet::new(),
            not_compared: Vec::new(),
        }
    }

    /// A second change of one kind at one code point is joined to the first.
    pub(super) fn add(&mut self, kind: Kind, cp: CodePoint, (old, new): Values) {
        let changes = self.by_kind.entry(kind).or_default();
        if let Some((earlier_old, earlier_new)) = changes.get_mut(&cp) {
            *earlier_old += &format!("; {old}");
            *earlier_new += &format!("; {new}");
        } else {
            changes.insert(cp, (old, new));
        }
    }

    /// Records a change of `property`: under `kind` if `cp` is valid in both versions, and otherwise
    /// under [`Kind::NotValid`]. A character that only one version assigns is left out, since it
    /// already has a row that says so.
    pub(super) fn add_property(
        &mut self,
        kind: Kind,
        property: &str,
        cp: CodePoint,
        (old, new): Values,
    ) {
        let [before, after] = self.sides;
        if before.is_valid(cp) && after.is_valid(cp) {
            self.add(kind, cp, (old, new));
        } else if before.ucd.is_unassigned(cp) == after.ucd.is_unassigned(cp) {
            let named = |value| format!("{property} {value}");
            self.add(Kind::NotValid, cp, (named(old), named(new)));
            self.not_valid.insert((kind, cp));
        }
    }

    /// Whether a row states a change of `kind` at `cp`.
    pub(super) fn has(&self, kind: Kind, cp: CodePoint) -> bool {
        self.by_kind.get(&kind).is_some_and(|changes| changes.contains_key(&cp))
            || self.not_valid.contains(&(kind, cp))
    }

    /// Records that `what` could not be compared. It is the subject of "were not compared".
    pub(super) fn skip(&mut self, what: &str, why: impl Display) {
        self.not_compared.push(printable(&format!("{what} were not compared, as {why}.")));
    }
}
