//! The *second sources*: files of the UCD that repeat a fact which the tables take from another
//! file. Only the checks read these.

use super::files::{DataFile, Document, Documents, Optional, Row};
use super::ucd::{GeneralCategory, JoiningType, listed};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet};

#[derive(Clone, Debug)]
pub(crate) struct SecondSources {
    pub(crate) general_category: Optional<CodePointMap<GeneralCategory>>,
    pub(crate) combining_class: Optional<CodePointMap<u8>>,
    /// ArabicShaping.txt leaves out most code points.
    pub(crate) joining_type: Optional<CodePointMap<Option<JoiningType>>>,
    pub(crate) composition_exclusions: Optional<CodePointSet>,
    pub(crate) normalization_test: Optional<Vec<NormalizationCase>>,
}

/// A row of NormalizationTest.txt: a source, and its NFC, NFD, NFKC and NFKD.
#[derive(Clone, Debug)]
pub(crate) struct NormalizationCase {
    /// `None` for a case that the file only implies: a code point with no row must be unchanged by
    /// every normalization form.
    pub(crate) line: Option<usize>,
    pub(crate) columns: [Vec<CodePoint>; 5],
}

impl SecondSources {
    pub(crate) fn read(files: &Documents) -> Result<Self> {
        Ok(Self {
            general_category: files.parse(DataFile::DerivedGeneralCategory, |file| {
                let unassigned = CodePointMap::filled(GeneralCategory::Cn);
                listed(file, unassigned, |row| row.value(1, "General_Category"))
            })?,
            combining_class: files.parse(DataFile::DerivedCombiningClass, |file| {
                listed(file, CodePointMap::filled(0), |row| {
                    row.value(1, "Canonical_Combining_Class")
                })
            })?,
            joining_type: files.parse(DataFile::ArabicShaping, |file| {
                listed(file, CodePointMap::filled(None), |row| {
                    row.value(2, "Joining_Type").map(Some)
                })
            })?,
            composition_exclusions: files.parse(DataFile::CompositionExclusions, exclusions)?,
            normalization_test: files.parse(DataFile::NormalizationTest, |file| {
                file.rows().filter(|row| !row.field(0).starts_with("@Part")).map(case).collect()
            })?,
        })
    }
}

fn exclusions(document: &Document) -> Result<CodePointSet> {
    let mut set = CodePointSet::default();
    for row in document.rows() {
        set.insert_range(row.range()?);
    }
    Ok(set)
}

fn case(row: Row) -> Result<NormalizationCase> {
    let mut columns = <[Vec<CodePoint>; 5]>::default();
    let mut fields = row.fields();
    for column in &mut columns {
        *column = row.parse_sequence(fields.next().unwrap_or_default())?;
        if column.is_empty() {
            return Err(row.error("expected five sequences of code points between semicolons"));
        }
    }
    Ok(NormalizationCase { line: Some(row.line), columns })
}
