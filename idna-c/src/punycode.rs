//! Punycode as libidn2 has it. Its decoder takes less than that of RFC 3492.

use idna_core::punycode::{Failure, decode_in, encode_in};

use crate::buffers::{MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};

pub(crate) const ACE_PREFIX: &[u8; 4] = b"xn--";

/// Each digit but the last is worth at least ten of the one before, and a delta has 32 bits.
const MOST_DIGITS: usize = 11;

pub(crate) type ALabelRoom = [u8; MAX_LABEL];
pub(crate) type ULabelRoom = [char; MAX_LABEL];

impl From<Failure> for Code {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Overflow => Self::PunycodeOverflow,
            Failure::NoRoom => Self::PunycodeBigOutput,
            _ => Self::PunycodeBadInput,
        }
    }
}

/// Whether the decoder takes all of `bytes`.
#[inline]
pub(crate) fn is_decodable(bytes: &[u8]) -> bool {
    static IS_DECODABLE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
            byte += 1;
        }
        table
    };
    bytes.iter().fold(true, |all, &byte| all & IS_DECODABLE[usize::from(byte)])
}

/// At least one code point must be inserted, so the result is never all ASCII.
///
/// libidn2 reads `_` among the digits as `a`, which makes one name of another. That is refused here.
pub(crate) fn decode<'a>(punycode: &[u8], room: &'a mut [char]) -> Result<&'a [char]> {
    refuse_if(
        !is_decodable(punycode) || matches!(punycode, [] | [.., b'-']),
        Code::PunycodeBadInput,
    )?;
    // Basic code points that fill the room are reported before any fault in the digits.
    let basic = || punycode.iter().rposition(|&byte| byte == b'-').filter(|&len| len > 0);
    refuse_if(punycode.len() > room.len() && basic() >= Some(room.len()), Code::PunycodeBigOutput)?;
    Ok(decode_in(punycode, room)?)
}

/// Returns the A-label of `label`.
pub(crate) fn encode_label<'a>(label: &[char], room: &'a mut ALabelRoom) -> Result<&'a [u8]> {
    refuse_if(label.len() > MAX_LABEL, Code::PunycodeBigOutput)?;
    let (prefix, rest) = room.split_at_mut(ACE_PREFIX.len());
    prefix.copy_from_slice(ACE_PREFIX);
    let len = encode_in(label, rest)?.len();
    Ok(&room[..ACE_PREFIX.len() + len])
}

/// `idn2_punycode_decode`, for a caller that has room for `limit` code points.
pub(crate) fn decode_any<'a>(
    punycode: &[u8],
    limit: usize,
    scratch: &'a mut Scratch<char>,
) -> Result<&'a [char]> {
    decode(punycode, scratch.room(limit.min(punycode.len()))?)
}

/// `idn2_punycode_encode`, for a caller that has room for `limit` bytes.
pub(crate) fn encode_any<'a>(
    units: &[u32],
    limit: usize,
    scratch: &'a mut Scratch<u8>,
) -> Result<&'a [u8]> {
    let (mut chars, mut basic) = (Scratch::new(), 0);
    let chars = chars.room(units.len())?;
    for (slot, &unit) in chars.iter_mut().zip(units) {
        *slot = char::from_u32(unit).ok_or(Code::PunycodeBadInput)?;
        basic += usize::from(slot.is_ascii());
        // A basic code point needs room for the delimiter too.
        refuse_if(slot.is_ascii() && basic >= limit, Code::PunycodeBigOutput)?;
    }
    Ok(encode_in(chars, scratch.room(limit.min(units.len().saturating_mul(MOST_DIGITS)))?)?)
}
