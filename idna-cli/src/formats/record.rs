//! What the readers of all formats have in common.

use std::ops::Range;

use super::bytes::{any, is_ascii, is_word_byte, position_of_pair};

/// Joined files have a byte-order mark at the start of a line too.
pub(super) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Finds the names in one record at a time. A record is a line, unless quotes or parentheses
/// carry it on.
pub(super) trait Reader {
    /// Reads the record at the start of `bytes`, and returns its length with its final CR or LF.
    /// The LF of a CRLF is then read as an empty record.
    ///
    /// If the record does not end within `bytes`, the result is `None`, the caller discards what
    /// was added to `found`, and the record is offered again with more bytes.
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize>;

    /// Why the text at `span` of `record` was not taken for a name.
    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str;

    /// The fault of `rest`, which is the end of the input and a record that is never closed, if the
    /// format has it copied. Otherwise the output stops before it.
    fn unclosed(&mut self, _rest: &[u8]) -> Option<Found> {
        None
    }
}

/// The reader that finds nothing.
pub(super) struct Lines;

impl Reader for Lines {
    fn read(&mut self, bytes: &[u8], _: &mut Vec<Found>) -> Option<usize> {
        first_line(bytes).map(|line| line.len() + 1)
    }

    fn why_left(&self, _: &[u8], _: Range<usize>) -> &'static str {
        "no name was sought"
    }
}

/// Like [`Reader::read`], but passes over a byte-order mark, and replaces what is in `found`.
#[inline]
pub(super) fn read_record(
    reader: &mut dyn Reader,
    bytes: &[u8],
    found: &mut Vec<Found>,
) -> Option<usize> {
    found.clear();
    let Some(record) = bytes.strip_prefix(BYTE_ORDER_MARK) else {
        return reader.read(bytes, found);
    };
    let len = reader.read(record, found)?;
    found.iter_mut().for_each(|found| found.span = shifted(&found.span, BYTE_ORDER_MARK.len()));
    Some(BYTE_ORDER_MARK.len() + len)
}

pub(super) fn shifted(span: &Range<usize>, by: usize) -> Range<usize> {
    span.start + by..span.end + by
}

/// Where `part`, which is a slice of `whole`, is in it.
pub(super) fn span_of(whole: &str, part: &str) -> Range<usize> {
    shifted(&(0..part.len()), part.as_ptr().addr() - whole.as_ptr().addr())
}

/// A piece of a record that is a name, or that the user must be told about.
#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub span: Range<usize>,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Name,
    /// A name of a zone that also has ASCII labels which no host name has, such as `0/26`.
    ZoneName,
    /// The labels before a name that the format says are not to be converted.
    Kept,
    /// It cannot be converted, for this reason.
    Fault(&'static str),
    /// It is not meant to be converted, but the user may expect it to be.
    Warning(&'static str),
}

impl Kind {
    pub(super) fn at(self, span: Range<usize>) -> Found {
        Found { span, kind: self }
    }
}

/// Whether `name` has a character beyond ASCII or a label that starts with `xn--`.
#[inline]
pub(crate) fn is_international(name: &[u8]) -> bool {
    has_ace_prefix(name)
        || !is_ascii(name)
        || has_two_hyphens(name) && name.split(|&byte| byte == b'.').any(has_ace_prefix)
}

/// Whether `name` has only the dots, letters, digits, hyphens and underscores of ASCII.
#[inline]
pub fn is_plain_ascii(name: &[u8]) -> bool {
    !any(name, |byte| !is_word_byte(byte) & (byte != b'.'))
}

/// A quick test that rules out an `xn--` in most text.
#[inline]
pub fn has_two_hyphens(text: &[u8]) -> bool {
    position_of_pair(text, |byte, next| (byte == b'-') & (next == b'-')).is_some()
}

/// The place of the first character beyond ASCII or pair of hyphens. Each international name has one.
#[inline]
pub(super) fn find_international(text: &[u8]) -> Option<usize> {
    position_of_pair(text, |byte, next| !byte.is_ascii() | (byte == b'-') & (next == b'-'))
}

/// Where `xn--` first stands in `text`, in any case, with more of a label after it.
pub fn find_ace_prefix(text: &str) -> Option<usize> {
    text.as_bytes().windows(5).position(|start| {
        has_ace_prefix(start) && (start[4].is_ascii_alphanumeric() || start[4] == b'-')
    })
}

pub(super) fn has_ace_prefix(label: &[u8]) -> bool {
    matches!(label, [b'x' | b'X', b'n' | b'N', b'-', b'-', ..])
}

/// The first line of `bytes` without its line end, if it has one.
pub(super) fn first_line(bytes: &[u8]) -> Option<&[u8]> {
    memchr::memchr2(b'\n', b'\r', bytes).map(|end| &bytes[..end])
}

/// Narrows `span` to leave out the white space at its ends, no-break spaces included.
#[inline]
pub(super) fn trim(bytes: &[u8], span: Range<usize>) -> Range<usize> {
    // These are the first bytes of all white space, and of a byte-order mark.
    match bytes[span.clone()] {
        [0..=b' ' | 0xC2 | 0xE2 | 0xEF, ..]
        | [0xE1, 0x9A, ..]
        | [0xE3, 0x80, ..]
        | [.., 0..=b' ']
        | [.., 0xC2, _]
        | [.., 0xE2 | 0xEF, _, _]
        | [.., 0xE1, 0x9A, _]
        | [.., 0xE3, 0x80, _] => trim_slowly(bytes, span),
        _ => span,
    }
}

fn trim_slowly(bytes: &[u8], span: Range<usize>) -> Range<usize> {
    let part = &bytes[span.clone()];
    let is_space = |c: char| c.is_whitespace() || c == '\u{FEFF}';
    let (rest, len) = match str::from_utf8(part) {
        Ok(text) => (text.trim_start_matches(is_space).len(), text.trim_matches(is_space).len()),
        Err(_) => (part.trim_ascii_start().len(), part.trim_ascii().len()),
    };
    span.end - rest..span.end - rest + len
}

/// The length of the sequence such as `ESC[32m` at the start of `bytes`. Its end looks like letters.
pub(super) fn colour_code(bytes: &[u8]) -> Option<usize> {
    let rest = bytes.strip_prefix(b"\x1B[")?;
    let parameters = rest.iter().take_while(|byte| matches!(byte, b'0'..=b'?')).count();
    Some(2 + parameters + usize::from(rest.get(parameters).is_some_and(u8::is_ascii_alphabetic)))
}
