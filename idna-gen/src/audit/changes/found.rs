//! The two versions, and the changes found between them so far.

use std::collections::BTreeMap;

use super::kind::Kind;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::{Category, MappingTable, Status};
use crate::data::ucd::{BidiClass, JoiningType};
use crate::derive::idna2008;
use crate::{Dataset, Result, Ucd};

/// One version.
pub(super) struct Side<'a> {
    pub(super) dataset: &'a Dataset,
    pub(super) ucd: &'a Ucd,
    pub(super) table: &'a MappingTable,
    pub(super) bidi_class: &'a CodePointMap<BidiClass>,
    pub(super) joining_type: &'a CodePointMap<JoiningType>,
    pub(super) categories: CodePointMap<Category>,
}

impl<'a> Side<'a> {
    pub(super) fn of(dataset: &'a Dataset) -> Result<Self> {
        let ucd = dataset.ucd();
        Ok(Self {
            dataset,
            ucd,
            table: &dataset.published.table.get()?.entries,
            bidi_class: ucd.bidi_class.get()?,
            joining_type: ucd.joining_type.get()?,
            categories: idna2008::derive(ucd)?.categories,
        })
    }

    /// The value of `cp` that a change of `kind` is about, if that is a mapping or a skeleton.
    pub(super) fn sequence(&self, kind: Kind, cp: CodePoint) -> Vec<CodePoint> {
        match kind {
            Kind::Skeleton => self.dataset.skeleton().map(|of| of(&[cp])).unwrap_or_default(),
            Kind::StabilityBreach
            | Kind::StabilityException
            | Kind::Undone
            | Kind::NewlyMapped
            | Kind::NewlyDeviation
            | Kind::Std3Status => self.table.get(cp).mapping.to_vec(),
            _ => Vec::new(),
        }
    }

    fn is_valid(&self, cp: CodePoint) -> bool {
        matches!(self.table.statuses[cp].without_std3(), Status::Valid | Status::Deviation)
    }
}

/// The old and the new value, as text.
pub(super) type Values = (String, String);

pub(super) struct Found<'a> {
    pub(super) sides: [&'a Side<'a>; 2],
    pub(super) by_kind: BTreeMap<Kind, BTreeMap<CodePoint, Values>>,
}

impl<'a> Found<'a> {
    pub(super) fn new(old: &'a Side<'a>, new: &'a Side<'a>) -> Self {
        Self { sides: [old, new], by_kind: BTreeMap::new() }
    }

    /// A second change of one kind at one code point is joined to the first.
    pub(super) fn add(&mut self, kind: Kind, cp: CodePoint, (old, new): Values) {
        let entry = self.by_kind.entry(kind).or_default().entry(cp);
        entry
            .and_modify(|it| *it = (format!("{}; {old}", it.0), format!("{}; {new}", it.1)))
            .or_insert((old, new));
    }

    /// Records a change of `property`. It has a kind of its own only where it can affect a name.
    /// Where one version does not assign `cp`, that explains all of its properties.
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
            self.add(
                Kind::NotValid,
                cp,
                (format!("{property} {old}"), format!("{property} {new}")),
            );
        }
    }
}
