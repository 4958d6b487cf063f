//! Checking the `@missing` lines of the files whose parser assumes a default value.

use super::{DataFile, Document, Row};
use crate::Result;

/// Fails if an `@missing` line states another default than the parser assumes.
pub(super) fn check(document: &Document) -> Result<()> {
    for row in document.missing_rows() {
        let Some((index, names)) = assumed_default(document.file, &row) else { continue };
        let stated = row.field(index);
        if !names.iter().any(|name| name.eq_ignore_ascii_case(stated)) {
            let cause = format!("unknown default `{stated}`: expected `{}`", names[0]);
            return Err(row.error(cause));
        }
    }
    Ok(())
}

/// The index of the field that states the default, and the names of the value that it must have.
fn assumed_default(file: DataFile, row: &Row) -> Option<(usize, &'static [&'static str])> {
    use DataFile::*;
    match (file, row.field(1)) {
        (Blocks, _) => Some((1, &["No_Block", "NB"])),
        (CaseFolding, _) | (DerivedNormalizationProps, "NFKC_CF") => Some((2, &["<code point>"])),
        (DerivedAge, _) => Some((1, &["Unassigned", "NA"])),
        (DerivedCombiningClass, _) => Some((1, &["Not_Reordered", "NR", "0"])),
        (DerivedGeneralCategory, _) => Some((1, &["Unassigned", "Cn"])),
        (DerivedNormalizationProps, "NFC_QC") => Some((2, &["Yes", "Y"])),
        (HangulSyllableType, _) => Some((1, &["Not_Applicable", "NA"])),
        (ScriptExtensions, _) => Some((1, &["<script>"])),
        (Scripts, _) => Some((1, &["Unknown", "Zzzz"])),
        _ => None,
    }
}
