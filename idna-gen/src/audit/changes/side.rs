//! One of the two versions that are compared.

use super::kind::Kind;
use crate::audit::reference::{Idna2008, Processor, Uts39};
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::{Category, MappingTable, Status};
use crate::derive::idna2008;
use crate::{Dataset, Result, Ucd};

pub(super) struct Side<'a> {
    pub(super) dataset: &'a Dataset,
    pub(super) ucd: &'a Ucd,
    /// The published table. `processor` has the derived one.
    pub(super) table: &'a MappingTable,
    pub(super) categories: CodePointMap<Category>,
    pub(super) processor: Processor,
    /// `None` without Scripts.txt.
    pub(super) idna2008: Option<Idna2008>,
    /// `None` without the files of UTS #39.
    pub(super) uts39: Option<Uts39<'a>>,
}

impl<'a> Side<'a> {
    pub(super) fn of(dataset: &'a Dataset) -> Result<Self> {
        let ucd = dataset.ucd();
        let table = &dataset.published.table.get()?.entries;
        let categories = idna2008::derive(ucd)?.categories;
        let scripts = ucd.script.get().ok().cloned();
        let security = dataset.security.get().ok();
        Ok(Self {
            dataset,
            ucd,
            table,
            processor: Processor::new(ucd.clone())?,
            idna2008: scripts.map(|scripts| Idna2008 { categories: categories.clone(), scripts }),
            categories,
            uts39: security.map(|data| Uts39::new(ucd, data, table)).transpose()?,
        })
    }

    /// The later of the two versions, which has a name for every character of either.
    pub(super) fn later([old, new]: [&Self; 2]) -> &Self {
        if new.ucd.version < old.ucd.version { old } else { new }
    }

    /// The value of `cp` that a change of `kind` is about, if that is a mapping or a skeleton.
    pub(super) fn sequence(&self, kind: Kind, cp: CodePoint) -> Vec<CodePoint> {
        match (kind, &self.uts39) {
            (Kind::Skeleton, Some(uts39)) => uts39.skeleton(&[cp]),
            (
                Kind::StabilityBreach
                | Kind::StabilityException
                | Kind::Undone
                | Kind::NewlyMapped
                | Kind::NewlyDeviation
                | Kind::Std3Status,
                _,
            ) => self.table.get(cp).mapping.to_vec(),
            _ => Vec::new(),
        }
    }

    /// Whether `cp` can be in the Unicode form of a name.
    pub(super) fn is_valid(&self, cp: CodePoint) -> bool {
        matches!(self.table.statuses[cp].without_std3(), Status::Valid | Status::Deviation)
    }
}
