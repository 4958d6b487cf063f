//! From the bytes of a file to its text.

use std::borrow::Cow;

use idna_tables::general_category;

use super::fault::Fault;
use crate::{Error, MAX_RULESET_BYTES};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Decodes UTF-8 or UTF-16, the two encodings that every XML processor must read.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let refuse = |cause: &str| Err(Error { line: None, cause: cause.into() });
    match bytes {
        _ if bytes.len() > MAX_RULESET_BYTES => {
            refuse(&format!("it is larger than the limit of {} MiB", MAX_RULESET_BYTES >> 20))
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse("it is UTF-32; save it as UTF-8"),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // Every format starts with ASCII, so a zero byte shows UTF-16 that has no byte-order mark.
        [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => refuse("it is compressed; unpack it first"),
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest),
        _ => utf8(bytes),
    }
}

fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    match str::from_utf8(bytes) {
        // quick-xml would skip a second byte-order mark without counting its bytes, which would
        // shift every offset.
        Ok(text) => Ok(text.trim_start_matches(BYTE_ORDER_MARK).into()),
        // The rows of a text table are ASCII, so the encoding of its comments does not matter.
        Err(_) if !bytes.trim_ascii_start().starts_with(b"<") => Ok(String::from_utf8_lossy(bytes)),
        Err(error) => {
            let cause = "the bytes are not valid UTF-8; save the file as UTF-8";
            Err(Fault::new(error.valid_up_to(), cause).locate(bytes))
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Error> {
    // An odd byte at the end is turned into a lone surrogate, so that it is reported as an error.
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xDC00, unit));
    let mut text = String::new();
    for c in char::decode_utf16(units) {
        let fault =
            |_| Fault::new(text.len(), "the bytes are not valid UTF-16").locate(text.as_bytes());
        text.push(c.map_err(fault)?);
    }
    Ok(text.into())
}

/// Drops white space, and the byte-order mark that joining two files leaves, from both ends.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_ascii_whitespace() || (!c.is_ascii() && is_blank(c)))
}

fn is_blank(c: char) -> bool {
    c == BYTE_ORDER_MARK || general_category(c).short_name() == "Zs"
}

/// Whether XML 1.0 forbids `c`, even as a reference.
pub(super) fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}')
}

/// The first character that XML forbids, and its offset.
pub(super) fn find_forbidden(text: &str) -> Option<(usize, char)> {
    // This loop has no early exit, so that the compiler can vectorize it.
    let mut has_control = false;
    for byte in text.bytes() {
        has_control |= (byte < b' ') & (byte != b'\t') & (byte != b'\n') & (byte != b'\r');
    }
    if !has_control && !text.contains('\u{FFFE}') && !text.contains('\u{FFFF}') {
        return None;
    }
    text.char_indices().find(|&(_, c)| is_forbidden(c))
}
