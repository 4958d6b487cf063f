//! CSV files: the names are in the columns that the user chooses.

mod cell;
mod layout;
mod rows;
mod sample;

use std::ops::Range;

use anyhow::Result;
pub use layout::{Column, CsvOptions, is_delimiter};

use super::record::{Found, Kind, Reader, first_line, is_international};
use super::top_level::TopLevelDomains;
use layout::{Layout, fold};
use rows::{Rows, content};
use sample::{has_dot, is_name};

/// How many lines, not counting empty ones, are read to find the delimiter and the header.
pub(super) const SAMPLE_LINES: usize = 100;

const TOO_WIDE: &str = "the row has too many fields, so it is left; put quotes around a field \
                        that holds the delimiter";
const SWALLOWS: &str = "a quote is not closed in this row, so it and the rows that the quote \
                        swallows are left";

pub(super) struct Csv {
    rows: Rows,
    layout: Layout,
    tlds: TopLevelDomains,
    fields: Vec<Range<usize>>,
    takes_whole_cells: bool,
    /// The role of the last row that was read.
    role: Role,
}

#[derive(Clone, Copy)]
enum Role {
    Data,
    Heading,
    TooWide,
    SwallowsRows,
}

impl Csv {
    pub(super) fn new(sample: &[u8], options: &CsvOptions, tlds: TopLevelDomains) -> Result<Self> {
        let layout = Layout::of(sample, options)?;
        let takes_whole_cells = options.takes_whole_cells;
        let rows = Rows::new(layout.delimiter);
        Ok(Self { rows, layout, tlds, fields: Vec::new(), takes_whole_cells, role: Role::Heading })
    }

    fn chosen_cells<'a>(&'a self, row: &'a [u8]) -> impl Iterator<Item = Range<usize>> + 'a {
        let fields = self.layout.columns.iter().map_while(|&column| self.fields.get(column));
        fields.map(|field| content(row, field.clone()))
    }

    fn role_of(&self, row: &[u8]) -> Role {
        match self.layout.rows_above {
            1.. => Role::Heading,
            0 if self.swallows_rows(row) => Role::SwallowsRows,
            0 if self.is_header(row) => Role::Heading,
            0 if self.is_too_wide(row) => Role::TooWide,
            0 => Role::Data,
        }
    }

    /// Whether `row` repeats the header, as happens when files are concatenated.
    fn is_header(&self, row: &[u8]) -> bool {
        let mut cells = self.chosen_cells(row).map(|cell| &row[cell]);
        let is_same = |cell: &[u8], header: &str| {
            cell.contains(&b'.') == header.contains('.')
                && fold(&String::from_utf8_lossy(cell).replace("\"\"", "\"")) == header
        };
        self.layout.headers.as_ref().is_some_and(|headers| {
            headers.iter().all(|header| cells.next().is_some_and(|cell| is_same(cell, header)))
        })
    }

    /// Extra fields are allowed if they are empty and most rows have them, or if the file has no
    /// header. But a chosen cell with international text and no dot shows that the row is shifted.
    fn is_too_wide(&self, row: &[u8]) -> bool {
        let Some(extra) = self.fields.get(self.layout.width..).filter(|extra| !extra.is_empty())
        else {
            return false;
        };
        let is_empty = |field: &Range<usize>| content(row, field.clone()).is_empty();
        let is_usual = self.fields.len() <= self.layout.usual_width && extra.iter().all(is_empty);
        let is_odd =
            |cell: &[u8]| is_international(cell) && !has_dot(&String::from_utf8_lossy(cell));
        self.layout.headers.is_some() && !is_usual && !self.fields.iter().all(is_empty)
            || self.chosen_cells(row).any(|cell| is_odd(&row[cell]))
    }

    /// Whether a stray quote has joined several rows into one. Line breaks in a field are legal, so
    /// it looks for a badly quoted field, or for lines that are whole rows with a name.
    fn swallows_rows(&self, row: &[u8]) -> bool {
        let has_break = |field: &[u8]| first_line(field).is_some();
        if !has_break(row) {
            return false;
        }
        let is_row = |line: &[u8]| {
            let cells = Vec::from_iter(line.split(|&byte| byte == self.layout.delimiter));
            let has_name = |&column: &usize| {
                cells.get(column).is_some_and(|cell| {
                    is_name(String::from_utf8_lossy(cell).trim_matches([' ', '"']))
                })
            };
            cells.len() >= self.layout.width && self.layout.columns.iter().any(has_name)
        };
        let lines = Vec::from_iter(row.split(|byte| matches!(byte, b'\n' | b'\r')));
        let [first, inner @ .., last] = &lines[..] else { return false };
        let mut fields = self.fields.iter().map(|field| &row[field.clone()]);
        // In a file of one column, the lines of a cell are a list of names.
        let has_rows = inner.iter().any(|line| is_row(line)) || is_row(first) && is_row(last);
        fields.any(|field| has_break(field) && !rows::is_well_quoted(field))
            || has_rows && self.layout.width > 1
    }
}

impl Reader for Csv {
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize> {
        let len = self.rows.split(bytes, &mut self.fields)?;
        let row = &bytes[..len - 1];
        self.role = self.role_of(row);
        self.layout.rows_above = self.layout.rows_above.saturating_sub(1);
        match self.role {
            Role::Heading => {}
            Role::SwallowsRows => found.extend(self.unclosed(bytes)),
            Role::TooWide => found.push(Kind::Fault(TOO_WIDE).at(0..row.len())),
            Role::Data if self.takes_whole_cells => {
                found.extend(self.chosen_cells(row).map(|cell| Kind::Name.at(cell)))
            }
            Role::Data => {
                for span in self.chosen_cells(row) {
                    cell::find_names(row, span, &self.tlds, found);
                }
            }
        }
        Some(len)
    }

    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str {
        let mut fields = Vec::new();
        Rows::new(self.layout.delimiter).split(record, &mut fields);
        let column = fields.partition_point(|field| field.end <= span.start);
        match self.role {
            Role::SwallowsRows => "a quote on an earlier line swallows its row; close that quote",
            Role::Heading => "it is in a title or a header; if that row is data, pass --no-header",
            _ if self.layout.columns.contains(&column) => {
                "it is not the host of an address in its cell; give the name a cell of its own"
            }
            _ => "its column was not chosen; add it with --column",
        }
    }

    fn unclosed(&mut self, rest: &[u8]) -> Option<Found> {
        self.role = Role::SwallowsRows;
        Some(Kind::Fault(SWALLOWS).at(0..first_line(rest)?.len()))
    }
}
