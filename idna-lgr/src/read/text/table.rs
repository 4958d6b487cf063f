//! The lines of a text table: its rows, its comments, and the header of RFC 3743.

use std::collections::HashMap;

use super::row::{Row, Sequence, code_point};
use crate::model::{Format, Metadata};
use crate::read::encoding::trim;
use crate::read::fault::{Fault, Result, quoted, spelt};

/// This is more than Unicode has characters that a label may hold. It bounds the memory for reading.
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
                commented_rows.extend(rows_within(comment).map(|c| (offset, c)));
            }
            // Each repeated row has a warning.
            if table.rows.len() + table.warnings.len() + commented_rows.len() > MOST_ROWS {
                let cause = format!("the table has more rows than the limit of {MOST_ROWS}");
                return Err(Fault::new(offset, cause));
            }
            offset += line.len() + 1;
        }
        if table.rows.is_empty() {
            return Err(Fault::new(0, "the table has no row with a code point"));
        }
        for (offset, c) in commented_rows {
            table.warn_if_missing(offset, c);
        }
        Ok(table)
    }

    pub(super) fn has_row_for(&self, source: &[char]) -> bool {
        self.indexes.contains_key(source)
    }

    /// Returns whether this is a `Reference` or a `Version` line (RFC 3743, section 5.1).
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
                "the table has rows with the | of RFC 4290 and rows with the ; of RFC 3743, \
                 and {} differs from those above it",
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

    fn warn_if_missing(&mut self, offset: usize, c: char) {
        if !self.has_row_for(&[c]) {
            let cause = format!(
                "{} is not in the table, because its row is inside a comment; \
                 put a line break before it if it should be",
                spelt(&[c])
            );
            self.warnings.push(Fault::new(offset, cause));
        }
    }
}

/// Some published tables have lost a line break, so that one row stands in the comment of another.
/// Such a row starts with `U+`, and has a comment of its own.
fn rows_within(comment: &str) -> impl Iterator<Item = char> {
    let before_last_comment = comment.rsplit_once('#').map_or("", |(before, _)| before);
    before_last_comment.split('#').filter_map(|part| {
        let last_word = part.split_ascii_whitespace().next_back()?;
        let source = last_word.split(['|', ';']).next()?;
        source.starts_with("U+").then(|| code_point(source).ok())?
    })
}

/// Turns `20130412` into `2013-04-12`.
fn hyphenated_date(digits: &str) -> Option<String> {
    let is_date = digits.len() == 8 && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_date.then(|| format!("{}-{}-{}", &digits[..4], &digits[4..6], &digits[6..]))
}
