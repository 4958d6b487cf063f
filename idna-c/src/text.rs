//! Conversions between UTF-8, UTF-32 and NFC, for text of any length.

use idna_core::to_nfc_in;

use crate::buffers::Scratch;
use crate::code::{Code, Result, refuse_if};

pub(crate) fn from_utf8(bytes: &[u8]) -> Result<&str> {
    str::from_utf8(bytes).map_err(|_| Code::EncodingError)
}

pub(crate) fn chars_of<'a>(text: &str, scratch: &'a mut Scratch<char>) -> Result<&'a [char]> {
    let chars = scratch.buffer(text.chars().count())?;
    for (slot, c) in chars.iter_mut().zip(text.chars()) {
        *slot = c;
    }
    Ok(chars)
}

/// Converts UTF-32 to UTF-8. Zeros may pad the end.
///
/// libidn2 drops whatever follows a zero, which gives a different name. This returns an error.
pub(crate) fn from_utf32<'a>(mut units: &[u32], scratch: &'a mut Scratch<u8>) -> Result<&'a [u8]> {
    while let [rest @ .., 0] = units {
        units = rest;
    }
    refuse_if(units.contains(&0), Code::EncodingError)?;
    let buffer = scratch.buffer(4 * units.len())?;
    let mut len = 0;
    for &unit in units {
        let c = char::from_u32(unit).ok_or(Code::EncodingError)?;
        len += c.encode_utf8(&mut buffer[len..]).len();
    }
    Ok(&buffer[..len])
}

#[inline]
pub(crate) fn to_nfc<'a>(text: &'a [char], scratch: &'a mut Scratch<char>) -> Result<&'a [char]> {
    // Most text passes the quick check, which needs no buffer.
    if to_nfc_in(text, &mut []).is_some() {
        return Ok(text);
    }
    to_nfc_in(text, scratch.buffer(4 * text.len())?).ok_or(Code::Nfc)
}

pub(crate) fn check_nfc(text: &[char]) -> Result {
    refuse_if(to_nfc(text, &mut Scratch::new())? != text, Code::NotNfc)
}
