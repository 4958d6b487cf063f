//! What the readers of all formats have in common.

use std::borrow::Cow;
use std::ops::Range;

use crate::characters::{self, BYTE_ORDER_MARK};

/// ASCII's SUB. It replaces each byte that is not valid UTF-8, and counts as a letter.
pub(super) const STAND_IN: char = '\x1A';

/// Finds the names in one record at a time. A record is a line, or the lines that quotes or
/// parentheses join.
pub(super) trait Reader {
    /// Reads the record at the start of `bytes`, and returns its length with its final CR or LF.
    /// The LF of a CRLF is then read as an empty record.
    ///
    /// If the record does not end within `bytes`, the result is `None`, the caller discards what
    /// was added to `found`, and the record is offered again with more bytes.
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize>;

    /// Why the text at `span` of `record` was not taken for a name, and what the user can do.
    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str;

    /// Is called if the input ends within the record `rest`. If this returns a fault, the fault is
    /// reported and the record is copied. Otherwise the output stops before the record.
    fn unclosed(&mut self, _rest: &[u8]) -> Option<Found> {
        None
    }
}

/// Like [`Reader::read`], but passes over a byte-order mark, and replaces what is in `found`.
pub(super) fn read_record(
    reader: &mut dyn Reader,
    bytes: &[u8],
    found: &mut Vec<Found>,
) -> Option<usize> {
    found.clear();
    let record = bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(bytes);
    let skipped = bytes.len() - record.len();
    let len = reader.read(record, found)?;
    for found in found {
        found.span = shifted(&found.span, skipped);
    }
    Some(skipped + len)
}

/// A piece of a record that is a name, or that the user must be told about.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Found {
    pub(super) span: Range<usize>,
    pub(super) kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Name,
    /// A name at the start of a CSV cell, where a spreadsheet looks for a formula.
    LeadingName,
    /// A name in a zone that has an ASCII label such as `0/26`, which is copied as it is.
    ZoneName,
    /// A name that is left unconverted, with the reason to give in the warning.
    Left(&'static str),
    /// Leading labels that are never converted: a DNS-SD instance, or a mailbox's local part.
    Kept,
    /// Text that breaks the format, for this reason.
    Fault(&'static str),
    /// Text that is not meant to be converted, although the user may expect it to be.
    Warning(&'static str),
}

impl Kind {
    pub(super) fn at(self, span: Range<usize>) -> Found {
        Found { span, kind: self }
    }
}

/// Whether `name` has a character beyond ASCII or a label that starts with `xn--`.
pub(super) fn is_international(name: &[u8]) -> bool {
    !name.is_ascii() || has_ace_label(name)
}

pub(super) fn has_ace_label(name: &[u8]) -> bool {
    let mut dots = memchr::memchr_iter(b'.', name);
    has_ace_prefix(name) || dots.any(|dot| has_ace_prefix(&name[dot + 1..]))
}

pub(super) fn has_ace_prefix(label: &[u8]) -> bool {
    matches!(label, [b'x' | b'X', b'n' | b'N', b'-', b'-', ..])
}

/// Where `xn--` first stands in `text`, in any case, with more of a label after it.
pub fn find_ace_prefix(text: &str) -> Option<usize> {
    text.as_bytes().windows(5).position(|start| {
        has_ace_prefix(start) && (start[4].is_ascii_alphanumeric() || start[4] == b'-')
    })
}

/// The offset of the first non-ASCII character or `--`. Every international name has one of them.
pub(super) fn find_international(text: &[u8]) -> Option<usize> {
    let is_non_ascii = |byte: u8| !byte.is_ascii() || byte == STAND_IN as u8;
    (0..text.len()).find(|&at| is_non_ascii(text[at]) || matches!(text[at..], [b'-', b'-', ..]))
}

/// The first line of `bytes` without its line end, if it has one.
pub(super) fn first_line(bytes: &[u8]) -> Option<&[u8]> {
    memchr::memchr2(b'\n', b'\r', bytes).map(|end| &bytes[..end])
}

/// `line` with [`STAND_IN`] in place of each byte that is not UTF-8, so that a name in another
/// encoding is still found, and then reported.
pub(super) fn readable(line: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(line) {
        return text.into();
    }
    let mut text = String::new();
    for chunk in line.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| STAND_IN));
    }
    text.into()
}

/// Narrows `span` to leave out the white space at its ends, no-break spaces included.
pub(super) fn trim(bytes: &[u8], span: Range<usize>) -> Range<usize> {
    let part = &bytes[span];
    if matches!(part, [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic()) {
        return span_of(bytes, part);
    }
    match str::from_utf8(part) {
        Ok(text) => span_of(bytes, characters::trim(text)),
        Err(_) => span_of(bytes, part.trim_ascii()),
    }
}

/// Where `part`, which is a slice of `whole`, is in it.
pub(super) fn span_of(whole: impl AsRef<[u8]>, part: impl AsRef<[u8]>) -> Range<usize> {
    let start = part.as_ref().as_ptr().addr() - whole.as_ref().as_ptr().addr();
    start..start + part.as_ref().len()
}

pub(super) fn shifted(span: &Range<usize>, by: usize) -> Range<usize> {
    span.start + by..span.end + by
}
