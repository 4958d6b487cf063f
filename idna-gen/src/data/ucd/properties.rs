//! Parsers for the property files. The `ucd-parse` crate parses the rows of PropList.txt,
//! CaseFolding.txt and Scripts.txt. The other files are split into fields here, since that crate
//! drops the value of NFKC_CF and the `@missing` lines.

use std::str::FromStr;

use ucd_parse::{CaseFold, CaseStatus};

use super::normalize::QuickCheck;
use super::values::Script;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, Range, SparseMap};
use crate::data::files::{Document, Row};
use crate::{Result, Version};

/// DerivedNormalizationProps.txt.
#[derive(Default)]
pub(super) struct NormalizationProps {
    pub(super) nfkc_casefold: SparseMap<Vec<CodePoint>>,
    pub(super) changes_when_nfkc_casefolded: CodePointSet,
    pub(super) full_composition_exclusion: CodePointSet,
    pub(super) nfc_quick_check: SparseMap<QuickCheck>,
}

pub(super) fn normalization_props(document: &Document) -> Result<NormalizationProps> {
    let mut props = NormalizationProps::default();
    for row in document.rows() {
        let range = row.range()?;
        match row.field(1) {
            "NFKC_CF" => insert_once(&mut props.nfkc_casefold, &row, range, &row.sequence(2)?)?,
            "Changes_When_NFKC_Casefolded" => {
                props.changes_when_nfkc_casefolded.insert_range(range)
            }
            "Full_Composition_Exclusion" => props.full_composition_exclusion.insert_range(range),
            "NFC_QC" => {
                insert_once(&mut props.nfc_quick_check, &row, range, &row.value(2, "NFC_QC")?)?
            }
            "" => return Err(row.error("the row names no property")),
            _ => {}
        }
    }
    Ok(props)
}

/// The binary properties of PropList.txt that the specifications name.
#[derive(Clone, Debug, Default)]
pub(crate) struct PropList {
    pub(crate) bidi_control: CodePointSet,
    pub(crate) deprecated: CodePointSet,
    /// IDS_Unary_Operator, IDS_Binary_Operator and IDS_Trinary_Operator.
    pub(crate) ids_operator: CodePointSet,
    pub(crate) join_control: CodePointSet,
    pub(crate) noncharacter: CodePointSet,
    pub(crate) white_space: CodePointSet,
}

pub(super) fn prop_list(document: &Document) -> Result<PropList> {
    let mut list = PropList::default();
    for row in document.rows() {
        let parsed: ucd_parse::Property = row.parse()?;
        let set = match parsed.property.as_str() {
            "Bidi_Control" => &mut list.bidi_control,
            "IDS_Unary_Operator" | "IDS_Binary_Operator" | "IDS_Trinary_Operator" => {
                &mut list.ids_operator
            }
            "Deprecated" => &mut list.deprecated,
            "Join_Control" => &mut list.join_control,
            "Noncharacter_Code_Point" => &mut list.noncharacter,
            "White_Space" => &mut list.white_space,
            _ => continue,
        };
        set.insert_range(row.range()?);
    }
    Ok(list)
}

/// The two properties that this crate takes from DerivedCoreProperties.txt.
#[derive(Default)]
pub(super) struct CoreProperties {
    pub(super) default_ignorable: CodePointSet,
    pub(super) xid_continue: CodePointSet,
}

/// The file is long, so it is read by field and not with the regular expression of `ucd-parse`.
pub(super) fn core_properties(document: &Document) -> Result<CoreProperties> {
    let mut core = CoreProperties::default();
    for row in document.rows() {
        let range = row.range()?;
        match row.field(1) {
            "Default_Ignorable_Code_Point" => core.default_ignorable.insert_range(range),
            "XID_Continue" => core.xid_continue.insert_range(range),
            "" => return Err(row.error("the row names no property")),
            _ => {}
        }
    }
    Ok(core)
}

/// Full case folding: the rows with status C or F.
pub(super) fn case_folding(document: &Document) -> Result<SparseMap<Vec<CodePoint>>> {
    let mut folding = SparseMap::default();
    for row in document.rows() {
        if let CaseStatus::Common | CaseStatus::Full = row.parse::<CaseFold>()?.status {
            insert_once(&mut folding, &row, row.range()?, &row.sequence(2)?)?;
        }
    }
    Ok(folding)
}

pub(super) fn age(document: &Document) -> Result<CodePointMap<Option<Version>>> {
    listed(document, CodePointMap::filled(None), |row| row.value(1, "Age").map(Some))
}

pub(super) fn script(document: &Document) -> Result<CodePointMap<Script>> {
    let script_of = |row: &Row| Ok(Script::named(&row.parse::<ucd_parse::Script>()?.script));
    listed(document, CodePointMap::filled(Script::Other), script_of)
}

pub(super) fn conjoining_jamo(document: &Document) -> Result<CodePointSet> {
    let is_jamo = listed(document, CodePointMap::filled(false), |row| match row.field(1) {
        "L" | "V" | "T" => Ok(true),
        "LV" | "LVT" => Ok(false),
        other => Err(row.error(format!("unknown Hangul_Syllable_Type `{other}`"))),
    })?;
    Ok(CodePointSet::matching(|cp| is_jamo[cp]))
}

/// A property whose defaults come from the `@missing` lines, later ones overriding earlier ones.
pub(crate) fn enumerated<T: Copy + FromStr>(
    document: &Document,
    property: &str,
) -> Result<CodePointMap<T>> {
    let mut missing = document.missing_rows();
    let general = missing.next().ok_or_else(|| document.error(1, "no `@missing` line"))?;
    if general.range()?.len() != CodePoint::COUNT {
        return Err(general.error("the first `@missing` line must cover every code point"));
    }
    let mut defaults = CodePointMap::filled(general.value(1, property)?);
    for row in missing {
        defaults.fill(row.range()?, row.value(1, property)?);
    }
    listed(document, defaults, |row| row.value(1, property))
}

/// Writes each row's value over the defaults.
pub(crate) fn listed<T: Copy>(
    document: &Document,
    mut map: CodePointMap<T>,
    mut value_of: impl FnMut(&Row) -> Result<T>,
) -> Result<CodePointMap<T>> {
    let mut seen = CodePointSet::default();
    for row in document.rows() {
        let range = row.range()?;
        if let Some(cp) = seen.first_in(range) {
            return Err(row.error(format!("{cp} overlaps an earlier row")));
        }
        seen.insert_range(range);
        map.fill(range, value_of(&row)?);
    }
    Ok(map)
}

/// Blocks.txt.
#[derive(Clone, Debug)]
pub(crate) struct Blocks(pub(super) Vec<(Range, String)>);

impl Blocks {
    pub(super) fn parse(document: &Document) -> Result<Self> {
        let block = |row: Row| Ok((row.range()?, row.field(1).to_owned()));
        document.rows().map(block).collect::<Result<_>>().map(Self)
    }

    pub(crate) fn name_of(&self, cp: CodePoint) -> &str {
        self.0.iter().find(|(range, _)| range.contains(cp)).map_or("No_Block", |(_, name)| name)
    }

    /// Names match loosely (UAX #44, rule LM3).
    pub(crate) fn named(&self, names: &[&str]) -> CodePointSet {
        let loose = |name: &str| name.replace([' ', '_', '-'], "").to_ascii_lowercase();
        let wanted: Vec<_> = names.iter().map(|name| loose(name)).collect();
        let blocks = self.0.iter().filter(|(_, name)| wanted.contains(&loose(name)));
        blocks.flat_map(|(range, _)| range.iter()).collect()
    }
}

/// A row of NormalizationCorrections.txt.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Correction {
    pub(crate) code_point: CodePoint,
    pub(crate) original: CodePoint,
    pub(crate) corrected_in: Version,
}

pub(super) fn corrections(document: &Document) -> Result<Vec<Correction>> {
    let correction = |row: Row| {
        Ok(Correction {
            code_point: row.value(0, "code point")?,
            original: row.value(1, "code point")?,
            corrected_in: row.value(3, "version")?,
        })
    };
    document.rows().map(correction).collect()
}

pub(crate) fn insert_once<T: Clone>(
    map: &mut SparseMap<T>,
    row: &Row,
    range: Range,
    value: &T,
) -> Result<()> {
    for cp in range.iter() {
        if map.insert(cp, value.clone()).is_some() {
            return Err(row.error(format!("{cp} overlaps an earlier row")));
        }
    }
    Ok(())
}
