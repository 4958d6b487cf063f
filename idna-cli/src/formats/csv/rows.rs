//! Where the fields of a row start and end, as `csv-core` reads them.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::formats::record::trim;

pub(super) struct Rows {
    parser: csv_core::Reader,
}

impl Rows {
    pub(super) fn new(delimiter: u8) -> Self {
        Self { parser: ReaderBuilder::new().delimiter(delimiter).build() }
    }

    /// Puts the fields of the first row in `fields`, and returns its length if it ends in `bytes`.
    pub(super) fn split(&mut self, bytes: &[u8], fields: &mut Vec<Range<usize>>) -> Option<usize> {
        fields.clear();
        // The parser would pass over an empty line, and go on into the next row.
        if let [b'\n' | b'\r', ..] = bytes {
            return Some(1);
        }
        // The parser writes each field here without its quotes. Only the positions are used.
        let mut unquoted = [0; 64];
        self.parser.reset();
        // Feed it an empty line first, so that it does not strip a byte-order mark from the row.
        self.parser.read_field(b"\n", &mut unquoted);
        let mut start = 0;
        let mut at = 0;
        loop {
            // People type a space after a comma, and the parser would then not see the quote.
            if at == start {
                let spaces = bytes[at..].iter().position(|&byte| byte != b' ')?;
                at += if bytes[at + spaces] == b'"' { spaces } else { 0 };
            }
            let rest = bytes.get(at..).filter(|rest| !rest.is_empty())?;
            let (result, read, _) = self.parser.read_field(rest, &mut unquoted);
            at += read;
            if let ReadFieldResult::Field { record_end } = result {
                fields.push(start..at - 1);
                start = at;
                if record_end {
                    return Some(at);
                }
            }
        }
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
