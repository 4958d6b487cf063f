//! The lines of a text table: its rows, its comments, and the header of RFC 3743.

use std::collections::HashMap;

use super::row::{Row, Sequence};
use crate::model::{Format, Metadata};
use crate::read::encoding::trim;
use crate::read::fault::{Fault, Result, quoted, spelt};

/// Bounds the memory for reading. Unicode has fewer characters than this that a label may hold.
const MOST_ROWS: usize = 250_000;

pub(super) struct Table {
    pub(super) metadata: Metadata,
    /// Each row with its offset in the text.
    pub(super) rows: Vec<(usize, Row)>,
    pub(super) warnings: Vec<Fault>,
    /// The index in `rows` of the row for each code point or sequence.
    pub(super) indexes: HashMap<Sequence, usize>,
}

impl Table {
    pub(super) fn read(text: &str) -> Result<Self> {
        let mut table = Self {
            metadata: Metadata { format: Format::List, ..Metadata::default() },
            rows: Vec::new(),
            warnings: Vec::new(),
            indexes: HashMap::new(),
        };
        let mut commented_rows = Vec::new();
        let mut offset = 0;
        for line in text.split(['\n', '\r']) {
            let (content, comment) = line.split_once('#').unwrap_or((line, ""));
            let content = trim(content);
            if !content.is_empty() && !table.read_header(content) {
                table.add(offset, content).map_err(|cause| Fault::new(offset, cause))?;
                commented_rows.extend(rows_within(comment).map(|source| (offset, source)));
            }
            // Repeated rows count towards the limit too. Each adds to `warnings`, not to `rows`.
            if table.rows.len() + table.warnings.len() + commented_rows.len() > MOST_ROWS {
                let cause = format!("the table has more rows than the limit of {MOST_ROWS}");
                return Err(Fault::new(offset, cause));
            }
            offset += line.len() + 1;
        }
        if table.rows.is_empty() {
            return Err(Fault::new(0, "the table has no row with a code point"));
        }
        for (offset, source) in commented_rows {
            table.warn_if_missing(offset, &source);
        }
        Ok(table)
    }

    pub(super) fn has_row_for(&self, source: &[char]) -> bool {
        self.indexes.contains_key(source)
    }

    /// Returns whether this is a `Reference` or a `Version` line of RFC 3743, and records a version.
    fn read_header(&mut self, content: &str) -> bool {
        let mut words = content.split_ascii_whitespace();
        let keyword = words.next().unwrap_or_default();
        let Some(number) = words.next() else { return false };
        if !number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
            return false;
        }
        if keyword.eq_ignore_ascii_case("Version") {
            let Some(date) = words.next().and_then(hyphenated_date) else { return false };
            self.metadata.version = Some(number.into());
            self.metadata.date = Some(date);
            return words.next().is_none();
        }
        keyword.eq_ignore_ascii_case("Reference")
    }

    fn add(&mut self, offset: usize, content: &str) -> std::result::Result<(), String> {
        let row = Row::parse(content)?;
        if self.metadata.format == Format::List {
            self.metadata.format = row.format;
        } else if row.format != Format::List && row.format != self.metadata.format {
            return Err(format!(
                "the table has rows with the | of RFC 4290 and rows with the ; of RFC 3743; \
                 write {} like the rows above it",
                quoted(content)
            ));
        }
        let Some(&earlier) = self.indexes.get(&row.source) else {
            self.indexes.insert(row.source.clone(), self.rows.len());
            self.rows.push((offset, row));
            return Ok(());
        };
        let source = spelt(&row.source);
        if self.rows[earlier].1 != row {
            return Err(format!("{source} has two rows, which differ; merge them"));
        }
        self.warnings.push(Fault::new(offset, format_args!("the row for {source} is repeated")));
        Ok(())
    }

    fn warn_if_missing(&mut self, offset: usize, source: &[char]) {
        if !self.has_row_for(source) {
            let cause = format!(
                "{} is not in the table, because its row is inside the comment of another; \
                 to allow it, start a new line before it",
                spelt(source)
            );
            self.warnings.push(Fault::new(offset, cause));
        }
    }
}

/// Finds the rows that stand inside `comment` because a line break is missing, and returns the
/// first column of each.
///
/// A comment may also just mention a code point. So a word counts as a row only if it has variants,
/// or if it is clearly a code point and a comment of its own follows it.
fn rows_within(comment: &str) -> impl Iterator<Item = Sequence> {
    comment.split_inclusive('#').filter_map(|part| {
        let word = part.trim_end_matches('#').split_ascii_whitespace().next_back()?;
        let is_code_point = word.starts_with("U+") || word.contains(");");
        let has_comment = part.ends_with('#');
        if !is_code_point && !word.contains(['|', ';']) {
            return None;
        }
        let row = Row::parse(word).ok()?;
        let has_variants = row.columns.iter().any(|column| !column.is_empty());
        (has_variants || (is_code_point && has_comment)).then_some(row.source)
    })
}

/// Turns `20130412` into `2013-04-12`.
fn hyphenated_date(digits: &str) -> Option<String> {
    let is_date = digits.len() == 8 && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_date.then(|| format!("{}-{}-{}", &digits[..4], &digits[4..6], &digits[6..]))
}
