//! What the page's script needs to draw the picture and to answer a lookup.

use std::collections::BTreeMap;

use crate::base::code_point::{CodePoint, runs};
use crate::data::table::MappingTable;
use crate::{Error, Result, Verification};

#[derive(serde::Serialize)]
struct Data {
    name: Runs,
    step: Runs,
    derived: Table,
    published: Table,
    category: Option<Runs>,
}

#[derive(serde::Serialize)]
struct Table {
    status: Runs,
    mapping: BTreeMap<u32, Vec<u32>>,
}

/// A text for every code point: run `n` has `lengths[n]` code points and `texts[indexes[n]]`.
#[derive(Default, serde::Serialize)]
struct Runs {
    lengths: Vec<usize>,
    indexes: Vec<usize>,
    texts: Vec<String>,
}

pub(super) fn json(verification: &Verification) -> Result<String> {
    let (dataset, derivation) = (verification.dataset, &verification.derivation);
    let data = Data {
        name: Runs::new(|cp| dataset.ucd.names.get(cp), str::to_owned),
        step: Runs::new(
            |cp| derivation.decided_by[cp],
            |step| format!("{step}, {}", step.summary()),
        ),
        derived: Table::new(&derivation.table),
        published: Table::new(&dataset.published.table.get()?.entries),
        category: verification.idna2008.get().ok().map(|derived| {
            let both = |cp| (derived.categories[cp], derived.decided_by[cp]);
            Runs::new(both, |(category, rule)| format!("{category} ({rule})"))
        }),
    };
    // With `<` escaped, no character name can close the script element.
    Ok(serde_json::to_string(&data).map_err(Error::other)?.replace('<', "\\u003c"))
}

impl Table {
    fn new(table: &MappingTable) -> Self {
        let values = |mapping: &Vec<CodePoint>| mapping.iter().map(|cp| cp.value()).collect();
        Self {
            status: Runs::new(|cp| table.statuses[cp], |status| status.to_string()),
            mapping: table.mappings().map(|(cp, mapping)| (cp.value(), values(mapping))).collect(),
        }
    }
}

impl Runs {
    fn new<T: PartialEq>(value_of: impl Fn(CodePoint) -> T, text_of: impl Fn(T) -> String) -> Self {
        let mut result = Self::default();
        let mut known = BTreeMap::new();
        for (range, value) in runs(CodePoint::all().map(|cp| (cp, value_of(cp)))) {
            let index = *known.entry(text_of(value)).or_insert_with_key(|text| {
                result.texts.push(text.clone());
                result.texts.len() - 1
            });
            result.lengths.push(range.len());
            result.indexes.push(index);
        }
        result
    }
}
