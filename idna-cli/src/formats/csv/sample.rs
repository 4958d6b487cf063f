//! The first rows of a file, as one delimiter splits them.

use std::collections::BTreeMap;

use super::cell::is_list;
use super::rows::{Rows, content};
use crate::characters::{BYTE_ORDER_MARK, is_letter};
use crate::formats::lexer::class::is_dot;

pub(super) type Row = Vec<String>;

pub(super) struct Sample {
    pub(super) delimiter: u8,
    pub(super) rows: Vec<Row>,
    /// The commonest number of fields in a row, which a title usually does not have.
    pub(super) width: usize,
    /// Whether the file is really one column: no row of that width has two filled cells.
    is_list: bool,
}

impl Sample {
    pub(super) fn new(mut bytes: &[u8], delimiter: u8) -> Self {
        let mut parser = Rows::new(delimiter);
        let mut fields = Vec::new();
        let mut rows = Vec::new();
        loop {
            bytes = bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(bytes);
            let Some(len) = parser.split(bytes, &mut fields) else { break };
            let cell = |field| String::from_utf8_lossy(&bytes[content(bytes, field)]);
            rows.push(fields.drain(..).map(|field| cell(field).replace("\"\"", "\"")).collect());
            bytes = &bytes[len..];
        }
        let width = commonest_width(&rows);
        let is_list = rows.iter().all(|row| row.len() != width || filled(row) < 2);
        Self { delimiter, rows, width, is_list }
    }

    /// How many rows have the usual width, if the delimiter splits them at all.
    pub(super) fn regular_rows(&self) -> usize {
        self.rows.iter().filter(|row| self.width > 1 && row.len() == self.width).count()
    }

    /// Whether `row` is empty, or has only one filled cell in a file of several columns.
    pub(super) fn is_title(&self, row: &Row) -> bool {
        filled(row) < if self.is_list { 1 } else { 2 }
    }

    /// The index of the row that is the header, or that would be if the file had one. Titles and
    /// empty rows may stand above it.
    pub(super) fn top_row(&self) -> Option<usize> {
        let has_name = |row: &Row| row.iter().any(|cell| is_name(cell));
        let is_data = |row: &Row| has_name(row) && (row.len() > 1 || self.width == 1);
        let first_name = self.rows.iter().position(is_data);
        let top = &self.rows[..first_name.map_or(self.rows.len(), |at| at + 1)];
        let is_full = |row: &Row| row.len() == self.width && filled(row) == self.width;
        let is_wide = |row: &Row| row.len() >= self.width && !self.is_title(row);
        match first_name {
            // In a single column, the header is the last row with text before the first name.
            Some(at) if self.is_list => top[..at]
                .iter()
                .rposition(|row| filled(row) > 0 && !row.iter().any(|cell| has_dot(cell)))
                .or_else(|| top.iter().position(|row| filled(row) > 0)),
            Some(at) => (top[..at].iter().position(is_full))
                .or_else(|| top[..at].iter().rposition(is_wide))
                .or(first_name),
            None => top.iter().position(is_full).or_else(|| top.iter().position(is_wide)),
        }
    }
}

fn commonest_width(rows: &[Row]) -> usize {
    let mut counts = BTreeMap::<usize, usize>::new();
    for row in rows.iter().filter(|row| filled(row) > 0) {
        *counts.entry(row.len()).or_default() += 1;
    }
    counts.into_iter().max_by_key(|&(_, count)| count).map_or(0, |(width, _)| width)
}

pub(super) fn filled(row: &Row) -> usize {
    row.iter().filter(|cell| !cell.is_empty()).count()
}

/// Whether a dot in `cell` has a letter after it, as in a name and not in a date or `No.`.
pub(super) fn has_dot(cell: &str) -> bool {
    let is_label =
        |label: &str| label.starts_with(|c| is_letter(c) || c == char::REPLACEMENT_CHARACTER);
    cell.split(is_dot).skip(1).any(is_label)
}

/// Whether `cell` looks like a name or a list of names, and not like a header or a piece of a row.
pub(super) fn is_name(cell: &str) -> bool {
    has_dot(cell) && (!cell.contains([' ', '\t', ',', ';', '"']) || is_list(cell))
}
