//! The record of each code point: its flags, its script set and its Identifier_Type.

use std::collections::BTreeMap;

use super::packing;
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::security::IdentifierTypes;
use crate::data::ucd::GeneralCategory;
use crate::emit::pack::{Trie, fits};
use crate::lookalikes::model::Model;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Record {
    pub(super) flags: u16,
    /// An index into the script sets.
    pub(super) scripts: u16,
    pub(super) types: IdentifierTypes,
}

pub(super) struct Properties {
    /// Indexes into `records`.
    pub(super) trie: Trie,
    pub(super) records: Vec<Record>,
    /// The first digit of each system of decimal digits.
    pub(super) zeros: Vec<CodePoint>,
}

impl Properties {
    pub(super) fn new(model: &Model, flags: &CodePointMap<u16>) -> Result<Self> {
        let record = |cp| Record {
            flags: flags[cp],
            scripts: model.security.script_extensions.indexes[cp],
            types: model.security.types[cp],
        };
        let (records, indexes) = distinct(record);
        fits("records", (records.len() < u16::MAX.into()).then_some(()))?;
        Ok(Self { trie: packing::trie("record", &indexes)?, records, zeros: zeros(model) })
    }

    pub(super) fn bytes(&self) -> usize {
        self.trie.bytes() + 6 * self.records.len() + 4 * self.zeros.len()
    }
}

/// The distinct records in the order of their first use, and for each code point the index of its
/// record.
fn distinct(record_of: impl Fn(CodePoint) -> Record) -> (Vec<Record>, CodePointMap<u16>) {
    let mut records = Vec::new();
    let mut known = BTreeMap::new();
    let mut index = 0;
    let indexes = CodePointMap::from_fn(|cp| {
        let record = record_of(cp);
        // Most code points have the record of the one before, which spares the search.
        if records.get(index) != Some(&record) {
            index = *known.entry(record).or_insert(records.len());
            if index == records.len() {
                records.push(record);
            }
        }
        index as u16
    });
    (records, indexes)
}

/// Unicode's stability policy keeps each system of digits in ten code points in a row, from zero
/// up. So no numeric value is needed, although one system may directly follow another.
fn zeros(model: &Model) -> Vec<CodePoint> {
    let mut zeros: Vec<CodePoint> = Vec::new();
    for cp in CodePoint::all().filter(|&cp| model.ucd.general_category[cp] == GeneralCategory::Nd) {
        if zeros.last().is_none_or(|zero| cp.value() - zero.value() >= 10) {
            zeros.push(cp);
        }
    }
    zeros
}
