//! The totals that a file states in its comments, which show whether it has lost a row.

use std::collections::BTreeMap;

use super::{DataFile, Document, Row, data_of};
use crate::Result;
use crate::base::code_point::{CodePointSet, Range};
use crate::base::text::{count, plural};

/// This ends each section of a file of properties.
pub(super) const OF_CODE_POINTS: &str = "# Total code points:";
/// This ends confusables.txt.
pub(super) const OF_ROWS: &str = "# total:";
/// This gives the number of code points that have no row, and take the value of the section by
/// default. The total of the section includes them.
const OF_UNLISTED: &str = "# The above property value applies to";

const DAMAGE: &str = "so a row was lost, added or changed";

/// A file that states no total, such as a copy without its comments, passes.
pub(super) fn check(document: &Document) -> Result<()> {
    match document.file {
        DataFile::Confusables => check_rows(document),
        _ if !document.text.contains(OF_CODE_POINTS) => Ok(()),
        DataFile::IdnaMappingTable => {
            let result = check_sections(document);
            if result.is_err() {
                // If the cause is a gap, an error that names the gap is of more use.
                document.for_each_range(|_, _| Ok(()))?;
            }
            result
        }
        _ => check_sections(document),
    }
}

fn check_rows(document: &Document) -> Result<()> {
    let mut rows = 0;
    for (line, text) in document.lines() {
        if !data_of(text).is_empty() {
            rows += 1;
        } else if let Some(total) = stated(document, line, text, OF_ROWS)?
            && total != rows
        {
            let total = count(total);
            let rows = plural(rows, "row");
            let cause = format!("the total is {total}, but the file has {rows}, {DAMAGE}");
            return Err(document.error(line, cause));
        }
    }
    Ok(())
}

/// The rows since the last total.
#[derive(Default)]
struct Section {
    first_line: Option<usize>,
    code_points: usize,
}

fn check_sections(document: &Document) -> Result<()> {
    let mut section = Section::default();
    let mut unlisted = Vec::new();
    for (line, text) in document.lines() {
        if let Some(range) = range_in(document, line, text)? {
            section.first_line.get_or_insert(line);
            section.code_points = section.code_points.saturating_add(range.len());
        } else if let Some(number) = stated(document, line, text, OF_UNLISTED)? {
            section.code_points = section.code_points.saturating_add(number);
            unlisted.push((line, number));
        } else if let Some(total) = stated(document, line, text, OF_CODE_POINTS)? {
            std::mem::take(&mut section).compare(document, line, total)?;
        }
    }
    match section.first_line {
        Some(line) => Err(document.error(line, "no `Total` line follows the rows from here on")),
        None => check_unlisted(document, &unlisted),
    }
}

impl Section {
    fn compare(self, document: &Document, line: usize, total: usize) -> Result<()> {
        if self.code_points == total {
            return Ok(());
        }
        let total = plural(total, "code point");
        let found = count(self.code_points);
        let from = self.first_line.map(|line| format!(" from line {line}")).unwrap_or_default();
        let cause = format!("the total is {total}, but the section{from} has {found}, {DAMAGE}");
        Err(document.error(line, cause))
    }
}

/// The code points that a line adds to the total of its section. The totals of
/// CompositionExclusions.txt also count rows that are commented out.
fn range_in(document: &Document, line: usize, text: &str) -> Result<Option<Range>> {
    match data_of(text) {
        "" if document.file == DataFile::CompositionExclusions => {
            let word = text.split_whitespace().nth(1).filter(|word| word.len() >= 4);
            let is_quoted = |word: &&str| !word.contains(|c: char| c.is_ascii_lowercase());
            Ok(word.filter(is_quoted).and_then(|word| word.parse().ok()))
        }
        "" => Ok(None),
        text => Row { document, line, text }.range().map(Some),
    }
}

/// `stated` has the line and the number of each comment that counts unlisted code points. Each
/// number must be the count for one default value. Only the numbers are matched, because the
/// `@missing` lines use the long names of the values and the rows use the short ones.
fn check_unlisted(document: &Document, stated: &[(usize, usize)]) -> Result<()> {
    if stated.is_empty() {
        return Ok(());
    }
    let mut defaults = defaults(document)?;
    for &(line, number) in stated {
        let Some(index) = defaults.iter().position(|&it| it == number) else {
            let number = plural(number, "unlisted code point");
            let cause = format!("the `@missing` lines give no value to exactly {number}, {DAMAGE}");
            return Err(document.error(line, cause));
        };
        defaults.swap_remove(index);
    }
    Ok(())
}

/// How many code points take each default value. A later `@missing` line overrides an earlier one.
fn defaults(document: &Document) -> Result<Vec<usize>> {
    let mut decided = CodePointSet::default();
    let mut counts = BTreeMap::<_, usize>::new();
    for row in document.rows() {
        decided.insert_range(row.range()?);
    }
    for row in document.missing_rows().collect::<Vec<_>>().iter().rev() {
        let range = row.range()?;
        *counts.entry(row.field(1).to_owned()).or_default() +=
            range.len() - decided.count_in(range);
        decided.insert_range(range);
    }
    Ok(counts.into_values().collect())
}

/// The number after `words`, if the line starts with them.
fn stated(document: &Document, line: usize, text: &str, words: &str) -> Result<Option<usize>> {
    let Some(rest) = text.strip_prefix(words) else { return Ok(None) };
    let number = rest.split_whitespace().next().unwrap_or_default().parse();
    number.map(Some).map_err(|_| document.error(line, format!("no number follows `{words}`")))
}
