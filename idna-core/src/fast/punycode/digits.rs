//! Reads and writes the deltas of short labels, several digits at a time. `integer.rs` has the
//! simple loops that give the same results.
//!
//! A processor cannot predict how many digits a delta has, so such a loop stalls about once for
//! each code point. But once the [`Bias`] is settled, only the next digit depends on it. The digits
//! after that one, which we call the *tail*, all have the threshold `T_MAX`. So a tail can be
//! written from a table, and read as the bytes of a `u32`.

use super::bias::Bias;
use super::divisor::{Divisor, EXACT_BELOW};
use super::integer;
use crate::standards::punycode::parameters::{BASE, DIGITS, T_MAX, T_MIN};

/// A 1 in each byte. Multiplying by this repeats a byte four times.
const ONES: u32 = 0x0101_0101;

/// What a digit with the threshold `T_MAX` multiplies the weight by.
const TAIL_RADIX: u32 = BASE - T_MAX;

/// A tail with a value below this has one or two digits.
const SHORT_TAILS: u32 = T_MAX + TAIL_RADIX * T_MAX;

/// The digits of each such tail: 25 is `z`, 26 is `0a`, 27 is `1a`, and 285 is `9z`.
static TAILS: [[u8; 2]; SHORT_TAILS as usize] = {
    let mut tails = [[0; 2]; SHORT_TAILS as usize];
    let mut q = 0;
    while q < SHORT_TAILS {
        let rest = q.saturating_sub(T_MAX) / TAIL_RADIX;
        tails[q as usize] = [DIGITS[(q - rest * TAIL_RADIX) as usize], DIGITS[rest as usize]];
        q += 1;
    }
    tails
};

/// The buffer for a short label's Punycode. Indexes are taken modulo 64, so the compiler needs no
/// bounds checks. Output that wraps around is too long for the DNS, and is discarded.
pub(super) type Output = [u8; 80];

/// Writes the digits of `q` at index `at`, and returns the index after them.
///
/// For example, take `q = 705` and a settled threshold of 12, so the radix is `36 - 12 = 24`. The
/// first digit is `12 + (705 - 12) % 24 = 33`, written `7`. The tail is `(705 - 12) / 24 = 28`, for
/// which the table has `2a`. So the output is `72a`.
#[inline(always)]
pub(super) fn write(mut q: u32, mut bias: Bias, out: &mut Output, mut at: usize) -> usize {
    let t = loop {
        if let Some(t) = bias.settled_threshold() {
            break t;
        }
        let (digit, rest) = split(q, T_MIN, Divisor::new(BASE - T_MIN));
        out[at % 64] = digit;
        if q < T_MIN {
            return at + 1;
        }
        q = rest;
        bias = bias.after_short_round();
        at += 1;
    };
    let (digit, mut rest) = split(q, t, Divisor::small(BASE - t));
    out[at % 64] = digit;
    if rest >= SHORT_TAILS {
        (rest, at) = shorten_tail(rest, out, at);
    }
    out[at % 64 + 1..][..2].copy_from_slice(&TAILS[rest as usize]);
    // Three digits were written, but the delta may have ended at the first or the second.
    at + 3 - usize::from(q < t) - usize::from(rest < T_MAX)
}

/// Writes digits after index `at` until the rest of the tail is in [`TAILS`]. Returns that rest,
/// and the index of the last digit written.
#[cold]
#[inline(never)]
fn shorten_tail(mut rest: u32, out: &mut Output, mut at: usize) -> (u32, usize) {
    while rest >= SHORT_TAILS {
        at += 1;
        let (digit, later) = split(rest, T_MAX, Divisor::new(TAIL_RADIX));
        out[at % 64] = digit;
        rest = later;
    }
    (rest, at)
}

/// The same as [`write`] for the first delta, whose thresholds are always 1, 1 and then `T_MAX`.
///
/// If `q` is at least 36, write `q - 36` in base 35, least significant digit first. Adding 1 to
/// each of its first two digits gives the first two Punycode digits, and the rest is the tail. For
/// `q = 745`, `q - 36 = 9 + 35 * 20`. So the digits are 10 and 21, written `kv`, and the tail is 0,
/// written `a`.
#[inline(always)]
pub(super) fn write_first(q: u32, out: &mut Output, at: usize) -> usize {
    const RADIX: u32 = BASE - T_MIN;
    if !(BASE..BASE + RADIX * RADIX * SHORT_TAILS).contains(&q) {
        return write_unusual_first(q, out, at);
    }
    // Neither division needs the other's result, so the processor does both at once.
    let q = q - BASE;
    let middle = q / RADIX;
    let rest = q / (RADIX * RADIX);
    let [third, fourth] = TAILS[rest as usize];
    let first = DIGITS[(T_MIN + (q - middle * RADIX)) as usize];
    let second = DIGITS[(T_MIN + (middle - rest * RADIX)) as usize];
    out[at % 64..][..4].copy_from_slice(&[first, second, third, fourth]);
    at + 4 - usize::from(rest < T_MAX)
}

#[cold]
#[inline(never)]
fn write_unusual_first(q: u32, out: &mut Output, mut at: usize) -> usize {
    integer::write(q, Bias::INITIAL, |digit| {
        out[at % 64] = digit;
        at += 1;
    });
    at
}

/// The first digit of `q` in ASCII, and the value of the digits after it. `radix` is `BASE - t`.
#[inline(always)]
fn split(q: u32, t: u32, radix: Divisor) -> (u8, u32) {
    let rest = radix.divide(q.max(t) - t);
    (DIGITS[(q - rest * (BASE - t)) as usize], rest)
}

/// A label to decode, padded so that four bytes can be read at any index below 64.
pub(crate) type Input = [u8; 68];

/// Reads the integer at index `at`, and returns it with the index after it. The caller has checked
/// that its digits are ASCII letters or numerals.
///
/// A value too large for any short label is returned as [`TOO_LARGE`].
#[inline(always)]
pub(super) fn read(bytes: &Input, at: usize, bias: Bias) -> (u32, usize) {
    match bias.settled_threshold().and_then(|t| read_word(word_at(bytes, at), t)) {
        Some((value, len)) => (value, at + len),
        None => read_unusual(bytes, at, bias),
    }
}

/// A delta this large takes the decoder past U+10FFFF in any short label, so decoding then fails.
const TOO_LARGE: u32 = EXACT_BELOW - 64;

#[inline(never)]
fn read_unusual(bytes: &Input, at: usize, bias: Bias) -> (u32, usize) {
    read_any(bytes, at, bias)
}

/// The same as [`read`], a digit at a time until the rest can be read at once.
#[inline(always)]
pub(super) fn read_any(bytes: &Input, mut at: usize, mut bias: Bias) -> (u32, usize) {
    let mut value = 0u64;
    let mut weight = 1u64;
    let t = loop {
        if let Some(t) = bias.settled_threshold() {
            break t;
        }
        let digit = integer::digit_value(bytes[at % 64]);
        value += weight * u64::from(digit);
        at += 1;
        if digit < T_MIN {
            return (value as u32, at);
        }
        weight *= u64::from(BASE - T_MIN);
        bias = bias.after_short_round();
    };
    let (rest, len) =
        read_word(word_at(bytes, at), t).unwrap_or_else(|| read_long(&bytes[at % 64..], bias));
    value += weight * u64::from(rest);
    (value.min(TOO_LARGE.into()) as u32, at + len)
}

#[cold]
#[inline(never)]
fn read_long(bytes: &[u8], bias: Bias) -> (u32, usize) {
    let mut rest = bytes.iter().copied();
    let value = integer::read(&mut rest, bias).unwrap_or(TOO_LARGE);
    (value, bytes.len() - rest.len())
}

#[inline(always)]
fn word_at(bytes: &Input, at: usize) -> u32 {
    bytes[at % 64..][..4].try_into().map_or(0, u32::from_le_bytes)
}

/// The integer that starts `ascii` and its number of digits, if that is at most four.
///
/// With `t` at 12, `22ax` is the digits 28, 28, 0 and 23. The third is the first to be below its
/// threshold, so the fourth is cleared, and the value is 28 + 24 * (28 + 10 * 0) = 700.
#[inline(always)]
fn read_word(ascii: u32, t: u32) -> Option<(u32, usize)> {
    let digits = digit_values(ascii);
    // The lowest byte is `t`, and each of the other three is `T_MAX`.
    let thresholds = (ONES - 1) * T_MAX + t;
    let ends = below(digits, thresholds);
    let through_first_end = ends ^ ends.checked_sub(1)?;
    let [d0, d1, d2, d3] = (digits & through_first_end).to_le_bytes().map(u32::from);
    let tail = d1 + TAIL_RADIX * d2 + TAIL_RADIX * TAIL_RADIX * d3;
    Some((d0 + (BASE - t) * tail, ends.trailing_zeros() as usize / 8 + 1))
}

/// Turns four ASCII letters or numerals into their values as Punycode digits.
///
/// The value of a letter is its low five bits minus 1: `k` and `K` have 11 there, and the value 10.
/// The value of a numeral is its low five bits plus 10: `0` has 16 there, and the value 26. The
/// numerals are told from the letters by bit 6, which only letters have.
#[inline(always)]
fn digit_values(ascii: u32) -> u32 {
    let numerals = !ascii >> 6 & ONES;
    ((ascii & (ONES * 0x1F)) + numerals * 11).wrapping_sub(ONES)
}

/// Sets the top bit of each byte whose digit is below its threshold, and so ends an integer.
///
/// 127 + threshold - digit reaches 128 only if the digit is the smaller: 127 + 12 - 28 does not,
/// and 127 + 26 - 0 does.
#[inline(always)]
fn below(digits: u32, thresholds: u32) -> u32 {
    (ONES * 0x7F + thresholds).wrapping_sub(digits) & (ONES << 7)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    /// Small values, and those around where a digit or a round is added.
    fn values() -> impl Iterator<Item = u32> {
        let larger = core::iter::successors(Some(1_000), |q| Some(q + q / 16));
        let edges = [15_960, 31_886, 350_386, 558_600].into_iter().flat_map(|at| at - 2..at + 2);
        (0..1_000).chain(larger.take_while(|&q| q < TOO_LARGE)).chain(edges)
    }

    fn assert_like_plain_loop(q: u32, bias: Bias, write: impl Fn(&mut Output) -> usize) {
        let mut expected = Vec::new();
        let mut out = [b'9'; 80];
        integer::write(q, bias, |digit| expected.push(digit));
        let len = write(&mut out);
        assert_eq!(out[..len], expected, "{q}");
        assert_eq!(read(out[..68].try_into().unwrap(), 0, bias), (q, len));
    }

    #[test]
    fn several_digits_at_once_are_those_of_the_plain_loop() {
        for q in values() {
            assert_like_plain_loop(q, Bias::INITIAL, |out| write_first(q, out, 0));
            for before in (0..500).step_by(13).chain([2_000, 20_000, 600_000]) {
                let bias = Bias::adapt(before, 1, false);
                assert_like_plain_loop(q, bias, |out| write(q, bias, out, 0));
            }
        }
    }
}
