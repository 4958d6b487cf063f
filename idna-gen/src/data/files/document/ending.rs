//! How each file ends, so that one that was cut short is noticed.

use super::{DataFile, Document, Row, data_of, totals};
use crate::{Result, Version};

const EOF: &str = "# EOF";
const OLD_EOF: &str = "# END OF FILE";

pub(super) fn check(document: &Document, version: Option<Version>) -> Result<()> {
    use DataFile::*;
    let before_6_2 = version < Some(Version::new(6, 2, 0));
    let truncated = |cause: &str| document.error_at_end(format!("the file is truncated: {cause}"));
    let mark = match document.file {
        UnicodeData | IdnaMappingTable if reaches_last_code_point(document) => return Ok(()),
        UnicodeData => return Err(truncated("its last row is not that of U+10FFFD")),
        IdnaMappingTable => return Err(truncated("its last row does not reach U+10FFFF")),
        // These have no end mark.
        IdnaTest | IdnaTestV2 | Intentional => return Ok(()),
        CaseFolding | NormalizationCorrections if before_6_2 => return Ok(()),
        CompositionExclusions if before_6_2 => return Ok(()),
        NormalizationTest if before_6_2 => OLD_EOF,
        Confusables => totals::OF_ROWS,
        IdentifierStatus | IdentifierType => totals::OF_CODE_POINTS,
        _ => EOF,
    };
    if !follows_last_row(document, mark) {
        return Err(truncated(&format!("no `{mark}` follows its last row")));
    }
    Ok(())
}

/// Whether `document` ends with a mark that only a whole file has. The total of a section is no such
/// mark, as another section may have followed.
pub(super) fn is_marked(document: &Document) -> bool {
    let has = |mark| follows_last_row(document, mark);
    match document.file {
        DataFile::UnicodeData => {
            reaches_last_code_point(document)
                && last_row(document).is_some_and(|row| row.field_count() == 15)
        }
        DataFile::IdnaMappingTable => has(totals::OF_CODE_POINTS) || has(EOF),
        DataFile::Confusables => has(totals::OF_ROWS),
        _ => has(EOF) || has(OLD_EOF),
    }
}

fn follows_last_row(document: &Document, mark: &str) -> bool {
    let mut comments = document.text.lines().rev().take_while(|line| data_of(line).is_empty());
    comments.any(|line| line.contains(mark))
}

fn last_row(document: &Document) -> Option<Row<'_>> {
    let text = document.text.lines().rev().map(data_of).find(|data| !data.is_empty())?;
    Some(Row { document, line: 0, text })
}

/// UnicodeData.txt leaves out the last two code points, which are noncharacters.
fn reaches_last_code_point(document: &Document) -> bool {
    let last = if document.file == DataFile::UnicodeData { "10FFFD" } else { "10FFFF" };
    last_row(document).is_some_and(|row| row.field(0).to_ascii_uppercase().contains(last))
}
