//! Generalized variable-length integers (RFC 3492, 3.3), in which Punycode writes its deltas.

use super::bias::Bias;
use crate::standards::punycode::parameters::{BASE, DIGITS};

#[inline]
pub(super) fn write(mut q: u32, mut bias: Bias, mut push: impl FnMut(u8)) {
    loop {
        let t = bias.next_threshold();
        let rest = q.saturating_sub(t) / (BASE - t);
        push(DIGITS[(q - rest * (BASE - t)) as usize]);
        if q < t {
            return;
        }
        q = rest;
    }
}

/// Gives `None` if a digit is invalid or missing, or if the value does not fit 32 bits.
///
/// `weight` cannot overflow. Every digit but the last adds at least its weight to the value, so the
/// value outgrows 32 bits, which ends the loop, long before the weight could outgrow 64 bits.
#[inline]
pub(super) fn read(digits: &mut impl Iterator<Item = u8>, mut bias: Bias) -> Option<u32> {
    let mut value = 0u32;
    let mut weight = 1u64;
    loop {
        let digit = digit_value(digits.next()?);
        if digit >= BASE {
            return None;
        }
        value = (u64::from(value) + u64::from(digit) * weight).try_into().ok()?;
        let t = bias.next_threshold();
        if digit < t {
            return Some(value);
        }
        weight *= u64::from(BASE - t);
    }
}

/// The value of `byte` as a digit in either case, or [`BASE`] if it is none.
#[inline]
pub(super) fn digit_value(byte: u8) -> u32 {
    static VALUES: [u8; 256] = {
        let mut values = [BASE as u8; 256];
        let mut digit = 0;
        while digit < DIGITS.len() {
            values[DIGITS[digit] as usize] = digit as u8;
            values[DIGITS[digit].to_ascii_uppercase() as usize] = digit as u8;
            digit += 1;
        }
        values
    };
    VALUES[usize::from(byte)].into()
}
