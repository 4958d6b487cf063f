//! Tables in text: RFC 3743, RFC 4290 and plain lists of code points.
//!
//! Each row becomes a `char` with typed variants, and a fixed set of actions gives those their
//! dispositions. That is the translation of RFC 7940, Appendix B.

mod row;
mod table;

use std::collections::BTreeMap;

use super::actions::ActionList;
use super::data::Data;
use super::fault::{Fault, Result};
use super::reader::{Loaded, Reader};
use super::xml::Xml;
use crate::limits::MAPPINGS;
use crate::model::{Element, Format, Mapping};
use row::{Row, Sequence, too_many_variants};
use table::Table;

/// The actions of RFC 7940, Appendix B. The prefix `r-` marks a reflexive variant: a code point that
/// is its own preferred variant. A label whose variant types are all reflexive is the original
/// label. The appendix makes that `allocatable`, but here it is `valid`, as under a plain list.
const RULES: &str = r#"
    <rules xmlns="urn:ietf:params:xml:ns:lgr-1.0">
      <action disp="invalid" any-variant="out-of-repertoire-var"
              comment="the table has that character only as a variant of another"/>
      <action disp="blocked" any-variant="blocked"/>
      <action disp="valid" all-variants="r-simp r-trad r-both"/>
      <action disp="allocatable" only-variants="simp r-simp both r-both"/>
      <action disp="allocatable" only-variants="trad r-trad both r-both"/>
      <action disp="blocked" any-variant="simp trad both"/>
    </rules>"#;

/// Which columns after the first hold preferred variants.
#[derive(Clone, Copy, PartialEq)]
enum Preferred {
    None,
    /// The second of three columns.
    OneColumn,
    /// The second and the third of four columns.
    SimplifiedAndTraditional,
}

pub(super) fn read(text: &str) -> Result<Loaded> {
    let table = Table::read(text)?;
    let (mut xml, document) = Xml::open(RULES)?;
    let rules = xml.child(&document)?.expect("RULES has an element");
    let mut reader = Reader::new(xml);
    add_variants_without_rows(&table, &mut reader.data)?;
    let preferred = Preferred::of(&table);
    drop(table.indexes);
    add_rows(table.rows, preferred, &mut reader.data)?;
    reader.data.finish();
    reader.meta.metadata = table.metadata;
    reader.warnings = table.warnings;
    let mut actions = ActionList::default();
    reader.rules(&rules, &mut actions)?;
    reader.finish(actions, &rules)
}

/// Each row is freed once it is added, so that a large table is not in memory twice.
fn add_rows(rows: Vec<(usize, Row)>, preferred: Preferred, data: &mut Data) -> Result<()> {
    for (offset, row) in rows {
        let fault = |cause| Fault::new(offset, cause);
        let mappings = mappings(&row, preferred, data).map_err(fault)?;
        data.add(Element::new(row.source, None, mappings)).map_err(fault)?;
    }
    Ok(())
}

/// Adds the code points that occur only as variants. Another table may allow a label that has one,
/// and that label must still collide under this table. So they join the repertoire, with a type
/// that makes them invalid in an original label (RFC 8228, section 14).
fn add_variants_without_rows(table: &Table, data: &mut Data) -> Result<()> {
    let mut missing = BTreeMap::new();
    for (offset, row) in &table.rows {
        for variant in row.columns.iter().flatten() {
            if table.has_row_for(variant) {
                continue;
            }
            for &c in variant {
                if !table.has_row_for(&[c]) {
                    missing.entry(c).or_insert(*offset);
                }
            }
        }
    }
    for (c, offset) in missing {
        let reflexive = mapping([c].into(), "out-of-repertoire-var", data);
        let element = Element::new([c].into(), None, vec![reflexive]);
        data.add(element).map_err(|cause| Fault::new(offset, cause))?;
    }
    Ok(())
}

fn mappings(
    row: &Row,
    preferred: Preferred,
    data: &mut Data,
) -> std::result::Result<Vec<Mapping>, String> {
    let mut mappings: Vec<Mapping> = Vec::new();
    for target in row.columns.iter().flatten() {
        if preferred == Preferred::SimplifiedAndTraditional && row.columns.len() < 3 {
            return Err("the row has variants, but not the four columns of other rows".into());
        }
        if mappings.iter().any(|mapping| mapping.target == *target) {
            continue;
        }
        if let Some(name) = preferred.variant_type(row, target) {
            mappings.push(mapping(target.clone(), name, data));
        }
        if mappings.len() > MAPPINGS {
            return Err(too_many_variants());
        }
    }
    Ok(mappings)
}

fn mapping(target: Sequence, variant_type: &str, data: &mut Data) -> Mapping {
    Mapping { target, variant_type: Some(data.type_named(variant_type)), context: None }
}

impl Preferred {
    /// If the fourth column is empty in every row, the table has three columns and a trailing `;`.
    fn of(table: &Table) -> Self {
        let has_fourth = |row: &Row| row.columns.get(2).is_some_and(|column| !column.is_empty());
        if table.metadata.format != Format::Rfc3743 {
            Self::None
        } else if table.rows.iter().any(|(_, row)| has_fourth(row)) {
            Self::SimplifiedAndTraditional
        } else {
            Self::OneColumn
        }
    }

    /// A code point that is listed as its own variant needs no mapping, unless it is preferred.
    fn variant_type(self, row: &Row, target: &Sequence) -> Option<&'static str> {
        let is_in = |column: usize| row.columns[column].contains(target);
        let (is_simplified, is_traditional) = match self {
            Self::None => (false, false),
            Self::OneColumn => (is_in(0), is_in(0)),
            Self::SimplifiedAndTraditional => (is_in(0), is_in(1)),
        };
        let (reflexive, substituting) = match (is_simplified, is_traditional) {
            (true, true) => (Some("r-both"), "both"),
            (true, false) => (Some("r-simp"), "simp"),
            (false, true) => (Some("r-trad"), "trad"),
            (false, false) => (None, "blocked"),
        };
        if *target == row.source { reflexive } else { Some(substituting) }
    }
}
