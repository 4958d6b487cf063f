//! The fields that the rows of each file have. Any other field is an error, since it could change
//! the meaning of its row.

use std::ops::RangeInclusive;

use super::{DataFile, Document, Row};
use crate::Result;
use crate::base::text::plural;

/// The properties of DerivedCoreProperties.txt and DerivedNormalizationProps.txt whose rows have
/// no field for a value.
const BINARY_PROPERTIES: [&str; 25] = [
    "Alphabetic",
    "Case_Ignorable",
    "Cased",
    "Changes_When_Casefolded",
    "Changes_When_Casemapped",
    "Changes_When_Lowercased",
    "Changes_When_NFKC_Casefolded",
    "Changes_When_Titlecased",
    "Changes_When_Uppercased",
    "Default_Ignorable_Code_Point",
    "Expands_On_NFC",
    "Expands_On_NFD",
    "Expands_On_NFKC",
    "Expands_On_NFKD",
    "Full_Composition_Exclusion",
    "Grapheme_Base",
    "Grapheme_Extend",
    "Grapheme_Link",
    "ID_Continue",
    "ID_Start",
    "Lowercase",
    "Math",
    "Uppercase",
    "XID_Continue",
    "XID_Start",
];

/// Fails if a row has too few fields or too many. Extra fields are allowed if they are empty.
pub(super) fn check(document: &Document) -> Result<()> {
    for row in document.rows().chain(document.missing_rows()) {
        let Some(expected) = field_count(document.file, &row) else { continue };
        let (least, most) = expected.into_inner();
        if let Some(unknown) = row.fields().skip(most).find(|field| !field.is_empty()) {
            let known = plural(most, "field");
            return Err(row.error(format!("unknown field `{unknown}`: expected at most {known}")));
        }
        let found = row.field_count();
        if found < least {
            let cause = format!("expected {least} fields between semicolons, and found {found}");
            return Err(row.error(cause));
        }
    }
    Ok(())
}

/// `None` if the number is not fixed, or if the file's own parser counts the fields.
fn field_count(file: DataFile, row: &Row) -> Option<RangeInclusive<usize>> {
    use DataFile::*;
    let count = match file {
        // A value may have any number of aliases.
        PropertyValueAliases => return None,
        UnicodeData | IdnaTest | IdnaTestV2 => return None,
        CompositionExclusions => 1..=1,
        PropList | DerivedAge | Blocks | HangulSyllableType | Scripts | ScriptExtensions => 2..=2,
        DerivedBidiClass | DerivedJoiningType => 2..=2,
        DerivedGeneralCategory | DerivedCombiningClass => 2..=2,
        Idna2008 | Intentional | IdentifierStatus | IdentifierType => 2..=2,
        Confusables => 2..=3,
        CaseFolding => 3..=3,
        IdnaMappingTable => 2..=4,
        NormalizationCorrections | ArabicShaping => 4..=4,
        NormalizationTest if row.field(0).starts_with('@') => 1..=1,
        // Its parser says which of the five is missing or empty.
        NormalizationTest => 1..=5,
        DerivedCoreProperties | DerivedNormalizationProps => match row.field(1) {
            "NFKC_CF" | "NFC_QC" => 3..=3,
            property if BINARY_PROPERTIES.contains(&property) => 2..=2,
            // A new version may add a property of either kind.
            _ => 2..=3,
        },
    };
    Some(count)
}
