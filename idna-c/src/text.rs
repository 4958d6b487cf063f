//! Conversions between UTF-8, UTF-32 and NFC, for text of any length.

use idna_core::to_nfc_in;

use crate::buffers::Scratch;
use crate::code::{Code, Result, refuse_if};

pub(crate) fn from_utf8(bytes: &[u8]) -> Result<&str> {
    str::from_utf8(bytes).map_err(|_| Code::EncodingError)
}

pub(crate) fn chars_of<'a>(text: &str, scratch: &'a mut Scratch<char>) -> Result<&'a [char]> {
    let room = scratch.room(text.chars().count())?;
    room.iter_mut().zip(text.chars()).for_each(|(slot, c)| *slot = c);
    Ok(room)
}

/// Converts UTF-32 to UTF-8. Zeros may pad the end.
///
/// libidn2 drops whatever follows a zero, which makes one name of another. That is refused here.
pub(crate) fn from_utf32<'a>(mut units: &[u32], scratch: &'a mut Scratch<u8>) -> Result<&'a [u8]> {
    while let [rest @ .., 0] = units {
        units = rest;
    }
    refuse_if(units.contains(&0), Code::EncodingError)?;
    let (room, mut len) = (scratch.room(4 * units.len())?, 0);
    for &unit in units {
        len += char::from_u32(unit).ok_or(Code::EncodingError)?.encode_utf8(&mut room[len..]).len();
    }
    Ok(&room[..len])
}

#[inline]
pub(crate) fn to_nfc<'a>(text: &'a [char], scratch: &'a mut Scratch<char>) -> Result<&'a [char]> {
    // Most text passes the quick check, which needs no room.
    if to_nfc_in(text, &mut []).is_some() {
        return Ok(text);
    }
    to_nfc_in(text, scratch.room(4 * text.len())?).ok_or(Code::Nfc)
}

pub(crate) fn check_nfc(text: &[char]) -> Result {
    refuse_if(to_nfc(text, &mut Scratch::new())? != text, Code::NotNfc)
}
