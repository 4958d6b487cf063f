//! Encoding (RFC 3492, 6.3), with the RFC's names for its variables.

use core::convert::Infallible;

use super::order;
use super::parameters::{BASE, DELIMITER, DIGITS, INITIAL_BIAS, INITIAL_N, adapt, threshold};
use crate::limits::{DNS_LABEL_BYTES, MAX_LABEL_CODE_POINTS};

/// Within the limit on a label, every delta fits a `u32`.
const _: () = assert!((char::MAX as u64 + 1) * MAX_LABEL_CODE_POINTS as u64 <= u32::MAX as u64);

/// Passes each byte of the Punycode to `output`. It allocates only for more than 63 code points.
pub(crate) fn encode(input: &[char], output: &mut dyn FnMut(u8)) {
    let mut b: u32 = 0;
    for &c in input {
        if c.is_ascii() {
            output(c as u8);
            b += 1;
        }
    }
    if b > 0 {
        output(DELIMITER);
    }
    let mut h = b;
    let mut bias = INITIAL_BIAS;
    let mut write = |delta: u32| {
        write_integer(delta, bias, output);
        bias = adapt(delta, h + 1, h == b);
        h += 1;
    };
    if input.len() <= DNS_LABEL_BYTES {
        let scanned = by_scanning::<Infallible>(input, b.into(), |delta| {
            write(delta as u32);
            Ok(())
        });
        scanned.unwrap_or_else(|never| match never {});
    } else {
        by_sorting(input, b, write);
    }
}

/// The main loop of the RFC, which reads the input again for each distinct code point. It passes
/// each delta to `write`, whose error stops it. `b` is the number of basic code points.
pub(crate) fn by_scanning<E>(
    input: &[char],
    b: u64,
    mut write: impl FnMut(u64) -> Result<(), E>,
) -> Result<(), E> {
    let code_points = || input.iter().map(|&c| u32::from(c));
    let mut n = INITIAL_N;
    let mut delta = 0;
    let mut h = b;
    while let Some(m) = code_points().filter(|&c| c >= n).min() {
        delta += u64::from(m - n) * (h + 1);
        n = m;
        for c in code_points() {
            if c < n {
                delta += 1;
            } else if c == n {
                write(delta)?;
                delta = 0;
                h += 1;
            }
        }
        delta += 1;
        n += 1;
    }
    Ok(())
}

/// Gives the same deltas as [`by_scanning`], which takes quadratic time on a label too long for the
/// DNS. Each delta takes the decoder from its state, `n` and `i`, to the next insertion (3.2).
#[inline]
pub(crate) fn by_sorting(input: &[char], b: u32, mut write: impl FnMut(u32)) {
    let mut n = INITIAL_N;
    let mut i = 0;
    let mut h = b;
    order::for_each_insertion(input, |m, index| {
        write((m - n) * (h + 1) + index - i);
        n = m;
        i = index + 1;
        h += 1;
    });
}

/// Writes `q` as a generalized variable-length integer.
pub(crate) fn write_integer(mut q: u32, bias: u32, output: &mut dyn FnMut(u8)) {
    for t in (1..).map(|place| threshold(place * BASE, bias)) {
        if q < t {
            return output(DIGITS[q as usize]);
        }
        output(DIGITS[(t + (q - t) % (BASE - t)) as usize]);
        q = (q - t) / (BASE - t);
    }
}
