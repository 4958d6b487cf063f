//! Where the fields of a row start and end, by `csv-core` unless a search is enough.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::formats::bytes::position;
use crate::formats::record::{BYTE_ORDER_MARK, trim};

pub(super) struct Rows {
    delimiter: u8,
    parser: csv_core::Reader,
    /// The parser writes each field here without its quotes. Only the positions are used.
    unquoted: [u8; 256],
}

impl Rows {
    pub(super) fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            parser: ReaderBuilder::new().delimiter(delimiter).build(),
            unquoted: [0; 256],
        }
    }

    /// Puts the fields of the first row in `fields`, and returns its length if it ends in `bytes`.
    pub(super) fn split(&mut self, bytes: &[u8], fields: &mut Vec<Range<usize>>) -> Option<usize> {
        fields.clear();
        // The parser would pass over an empty line, and go on into the next row.
        if let [b'\n' | b'\r', ..] = bytes {
            return Some(1);
        }
        let mut start = 0;
        loop {
            let (len, ends_row) = self.field(&bytes[start..])?;
            fields.push(start..start + len - 1);
            start += len;
            if ends_row {
                return Some(start);
            }
        }
    }

    /// The length of the first field with the byte that ends it, and whether that ends the row.
    fn field(&mut self, bytes: &[u8]) -> Option<(usize, bool)> {
        // People type a space after a comma, and the parser would then not see the quote.
        let spaces = bytes.iter().take_while(|&&byte| byte == b' ').count();
        let is_quoted = bytes.get(spaces) == Some(&b'"');
        if let Some(end) = self.simple_end(bytes, is_quoted.then_some(spaces + 1)) {
            return Some((end + 1, bytes[end] != self.delimiter));
        }
        self.parser.reset();
        let mut len = if is_quoted { spaces } else { 0 };
        while len < bytes.len() {
            let (result, read, _) = self.parser.read_field(&bytes[len..], &mut self.unquoted);
            len += read;
            if let ReadFieldResult::Field { record_end } = result {
                return Some((len, record_end));
            }
        }
        None
    }

    /// Where the first field ends, if it has no quotes or only the pair whose text starts at `inside`.
    #[inline]
    fn simple_end(&self, bytes: &[u8], inside: Option<usize>) -> Option<usize> {
        let delimiter = self.delimiter;
        let is_end = |byte| (byte == delimiter) | (byte == b'\n') | (byte == b'\r');
        let Some(inside) = inside else {
            return position(bytes, is_end).filter(|_| !bytes.starts_with(BYTE_ORDER_MARK));
        };
        let end = inside + position(&bytes[inside..], |byte| byte == b'"')? + 1;
        is_end(*bytes.get(end)?).then_some(end)
    }
}

/// The part of a field within its quotes and its spaces.
pub(super) fn content(bytes: &[u8], field: Range<usize>) -> Range<usize> {
    let field = trim(bytes, field);
    match bytes[field.clone()] {
        [b'"', .., b'"'] => trim(bytes, field.start + 1..field.end - 1),
        _ => field,
    }
}

/// Whether `field` is within quotes, and each quote in it is doubled (RFC 4180, section 2).
pub(super) fn is_well_quoted(field: &[u8]) -> bool {
    let [b'"', text @ .., b'"'] = field.trim_ascii() else { return false };
    text.split(|&byte| byte != b'"').all(|quotes| quotes.len() % 2 == 0)
}
