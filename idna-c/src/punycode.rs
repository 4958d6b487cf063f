//! Punycode with libidn2's limits. Its decoder refuses some input that RFC 3492 allows.

use idna_core::punycode::{Failure, decode_in, encode_in};

use crate::buffers::{MAX_LABEL, Scratch};
use crate::code::{Code, Result, refuse_if};

pub(crate) const ACE_PREFIX: &[u8; 4] = b"xn--";

/// The most digits that one code point can need. A delta has 32 bits, and each digit has at least
/// ten times the weight of the one before it.
const MAX_DIGITS: usize = 11;

pub(crate) type ALabelBuffer = [u8; MAX_LABEL];
pub(crate) type ULabelBuffer = [char; MAX_LABEL];

impl From<Failure> for Code {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Overflow => Self::PunycodeOverflow,
            Failure::NoRoom => Self::PunycodeBigOutput,
            _ => Self::PunycodeBadInput,
        }
    }
}

/// Whether `bytes` has only what libidn2's decoder accepts: letters, digits, `-` and `_`. Our
/// `decode` is stricter, and accepts `_` only before the last `-`.
#[inline]
pub(crate) fn is_decodable(bytes: &[u8]) -> bool {
    static IS_DECODABLE: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0u8;
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
            byte += 1;
        }
        table
    };
    // Unlike `all`, this has no branch for each byte.
    bytes.iter().fold(true, |all, &byte| all & IS_DECODABLE[usize::from(byte)])
}

/// Decodes Punycode that has no prefix. Input that would decode to ASCII alone is refused.
///
/// libidn2 reads `_` among the digits as `a`, which gives a different name. This returns an error.
pub(crate) fn decode<'a>(punycode: &[u8], buffer: &'a mut [char]) -> Result<&'a [char]> {
    refuse_if(
        !is_decodable(punycode) || matches!(punycode, [] | [.., b'-']),
        Code::PunycodeBadInput,
    )?;
    // If the basic code points alone fill the buffer, libidn2 reports that before any bad digit.
    if punycode.len() > buffer.len()
        && let Some(basic_len) = punycode.iter().rposition(|&byte| byte == b'-')
    {
        refuse_if(basic_len > 0 && basic_len >= buffer.len(), Code::PunycodeBigOutput)?;
    }
    Ok(decode_in(punycode, buffer)?)
}

/// Returns the A-label of `label`.
pub(crate) fn encode_label<'a>(label: &[char], buffer: &'a mut ALabelBuffer) -> Result<&'a [u8]> {
    refuse_if(label.len() > MAX_LABEL, Code::PunycodeBigOutput)?;
    let (prefix, rest) = buffer.split_at_mut(ACE_PREFIX.len());
    prefix.copy_from_slice(ACE_PREFIX);
    let len = encode_in(label, rest)?.len();
    Ok(&buffer[..ACE_PREFIX.len() + len])
}

/// `idn2_punycode_decode`, for a caller that has room for `limit` code points.
pub(crate) fn decode_with_limit<'a>(
    punycode: &[u8],
    limit: usize,
    scratch: &'a mut Scratch<char>,
) -> Result<&'a [char]> {
    decode(punycode, scratch.buffer(limit.min(punycode.len()))?)
}

/// `idn2_punycode_encode`, for a caller that has room for `limit` bytes.
pub(crate) fn encode_with_limit<'a>(
    units: &[u32],
    limit: usize,
    scratch: &'a mut Scratch<u8>,
) -> Result<&'a [u8]> {
    let mut char_scratch = Scratch::new();
    let chars = char_scratch.buffer(units.len())?;
    let mut basic_len = 0;
    for (slot, &unit) in chars.iter_mut().zip(units) {
        *slot = char::from_u32(unit).ok_or(Code::PunycodeBadInput)?;
        if slot.is_ascii() {
            basic_len += 1;
            // The delimiter after the basic code points must fit too.
            refuse_if(basic_len >= limit, Code::PunycodeBigOutput)?;
        }
    }
    let longest_result = units.len().saturating_mul(MAX_DIGITS);
    let buffer = scratch.buffer(limit.min(longest_result))?;
    Ok(encode_in(chars, buffer)?)
}
