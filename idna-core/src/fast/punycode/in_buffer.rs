//! Punycode in the caller's buffer, for text of any length and without an allocator.

use core::fmt;

use super::bias::Bias;
use super::encoder::Encoder;
use super::integer::{self, digit_value};
use super::keys::SHORT;
use super::short::{ShortChars, ShortEncoder, decode_short};
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::punycode::encoder::by_scanning;
use crate::standards::punycode::parameters::{BASE, DELIMITER, INITIAL_N};

/// Why [`encode_in`] or [`decode_in`] failed: the three failures of RFC 3492, section 6.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Failure {
    /// The input is not the Punycode of any text.
    Malformed,
    /// A number does not fit 32 bits (6.4).
    Overflow,
    /// The result does not fit the buffer.
    NoRoom,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Malformed => "the input is not Punycode",
            Self::Overflow => "a number in the Punycode does not fit 32 bits",
            Self::NoRoom => "the result does not fit the buffer",
        })
    }
}

#[cfg(any(feature = "std", feature = "core-error"))]
impl crate::error::StandardError for Failure {}

/// Encodes `text` at the start of `buffer`, and returns that part. It never allocates.
///
/// Only the buffer limits the length. At worst the time grows with the length of `text` times that
/// of `buffer`.
///
/// # Errors
///
/// It fails with [`Failure::NoRoom`], or for thousands of code points with [`Failure::Overflow`].
///
/// # Examples
///
/// ```
/// use idna_core::punycode::{Failure, encode_in};
///
/// assert_eq!(encode_in(&['f', 'ü', 'r'], &mut [0; 59])?, b"fr-xka");
/// assert_eq!(encode_in(&['f', 'ü', 'r'], &mut [0; 5]), Err(Failure::NoRoom));
/// # Ok::<(), Failure>(())
/// ```
pub fn encode_in<'a>(text: &[char], buffer: &'a mut [u8]) -> Result<&'a [u8], Failure> {
    if text.len() < SHORT {
        let mut encoder = ShortEncoder::new();
        for (position, &c) in text.iter().enumerate() {
            encoder.push(c, position);
        }
        let len = encoder.finish(text.len());
        if len < SHORT {
            let encoded = buffer.get_mut(..len).ok_or(Failure::NoRoom)?;
            encoded.copy_from_slice(&encoder.output()[..len]);
            return Ok(encoded);
        }
    }
    let mut out = Written { buffer, len: 0 };
    encode_by_scanning(text, &mut out)?;
    Ok(&out.buffer[..out.len])
}

/// The output so far. `len` also counts the bytes that did not fit in `buffer`.
struct Written<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl Written<'_> {
    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.buffer.get_mut(self.len) {
            *slot = byte;
        }
        self.len += 1;
    }

    fn check_room(&self) -> Result<(), Failure> {
        if self.len <= self.buffer.len() { Ok(()) } else { Err(Failure::NoRoom) }
    }
}

/// Encodes with the loop of section 6.3, because the faster way, sorting, would need memory.
#[cold]
fn encode_by_scanning(text: &[char], out: &mut Written<'_>) -> Result<(), Failure> {
    for &c in text {
        if c.is_ascii() {
            out.push(c as u8);
        }
    }
    let basic = out.len as u64;
    if basic > 0 {
        out.push(DELIMITER);
    }
    let mut handled = basic;
    let mut bias = Bias::INITIAL;
    by_scanning(text, basic, |delta| {
        out.check_room()?;
        let delta = narrow(delta)?;
        integer::write(delta, bias, |digit| out.push(digit));
        bias = Bias::adapt(delta, narrow(handled + 1)?, handled == basic);
        handled += 1;
        Ok(())
    })?;
    out.check_room()
}

/// Decodes `punycode` at the start of `buffer`, and returns that part. It never allocates.
///
/// A buffer as long as the input is always enough, and only the buffer limits the length. At worst
/// the time grows with the square of the result's length.
///
/// # Errors
///
/// It returns the first [`Failure`] that it meets.
///
/// # Examples
///
/// ```
/// use idna_core::punycode::{Failure, decode_in};
///
/// assert_eq!(decode_in(b"fr-xka", &mut ['\0'; 59])?, ['f', 'ü', 'r']);
/// assert_eq!(decode_in(b"fr-xk", &mut ['\0'; 59]), Err(Failure::Malformed));
/// # Ok::<(), Failure>(())
/// ```
pub fn decode_in<'a>(punycode: &[u8], buffer: &'a mut [char]) -> Result<&'a [char], Failure> {
    let (mut len, mut digits) = copy_basic(punycode, buffer)?;
    if let Some(len) = insert_in_short_label(digits, len, buffer) {
        return Ok(&buffer[..len]);
    }
    let mut n = INITIAL_N;
    let mut i = 0;
    let mut bias = Bias::INITIAL;
    while !digits.is_empty() {
        let next = add_delta(i, &mut digits, bias)?;
        let points = narrow(len as u64 + 1)?;
        n = n.checked_add(next / points).ok_or(Failure::Overflow)?;
        let c = char::from_u32(n).ok_or(Failure::Malformed)?;
        let later = buffer.get_mut((next % points) as usize..=len).ok_or(Failure::NoRoom)?;
        later.copy_within(..later.len() - 1, 1);
        later[0] = c;
        bias = Bias::adapt(next - i, points, i == 0);
        i = next % points + 1;
        len += 1;
    }
    Ok(&buffer[..len])
}

/// Decodes the `digits` of a short label, whose `basic` code points are in `buffer` already, and
/// returns the length of the result. If it gives `None`, the buffer is unchanged and the caller
/// must use its own loop.
#[inline]
fn insert_in_short_label(digits: &[u8], basic: usize, buffer: &mut [char]) -> Option<usize> {
    if digits.is_empty() || basic + digits.len() > DNS_LABEL_BYTES - ACE_PREFIX.len() {
        return None;
    }
    // Invalid digits are rare, so the loop has no branch to stop at one.
    let mut are_digits = true;
    for &byte in digits {
        are_digits &= digit_value(byte) < BASE;
    }
    if !are_digits {
        return None;
    }
    let mut padded = [b'a'; SHORT + 4];
    let mut label = ShortChars::new();
    padded[..digits.len()].copy_from_slice(digits);
    label.extend(&buffer[..basic])?;
    decode_short(&padded, 0, digits.len(), &mut label)?;
    buffer.get_mut(..label.len())?.copy_from_slice(&label);
    Some(label.len())
}

/// Copies the basic code points to `buffer`. Returns their number, and the digits after them.
fn copy_basic<'a>(punycode: &'a [u8], buffer: &mut [char]) -> Result<(usize, &'a [u8]), Failure> {
    // RFC 3492 reads a delimiter with nothing before it as a digit, which is an error.
    let len = punycode.iter().rposition(|&byte| byte == DELIMITER).unwrap_or(0);
    let basic = &punycode[..len];
    let digits = &punycode[len + usize::from(len > 0)..];
    if !basic.is_ascii() {
        return Err(Failure::Malformed);
    }
    let slots = buffer.get_mut(..len).ok_or(Failure::NoRoom)?;
    for (slot, &byte) in slots.iter_mut().zip(basic) {
        *slot = byte.into();
    }
    Ok((len, digits))
}

/// Reads a delta and adds it to `i`. Unlike [`integer::read`], it tells overflow from bad input.
fn add_delta(mut i: u32, digits: &mut &[u8], mut bias: Bias) -> Result<u32, Failure> {
    let mut weight = 1;
    loop {
        let (&byte, rest) = digits.split_first().ok_or(Failure::Malformed)?;
        let digit = digit_value(byte);
        if digit >= BASE {
            return Err(Failure::Malformed);
        }
        i = narrow(u64::from(i) + u64::from(digit) * u64::from(weight))?;
        *digits = rest;
        let t = bias.next_threshold();
        if digit < t {
            return Ok(i);
        }
        weight = narrow(u64::from(weight) * u64::from(BASE - t))?;
    }
}

fn narrow(value: u64) -> Result<u32, Failure> {
    value.try_into().map_err(|_| Failure::Overflow)
}
