//! The parameters (RFC 3492, section 5) and what both directions compute from them.

pub(super) const BASE: u32 = 36;
const T_MIN: u32 = 1;
const T_MAX: u32 = 26;
const SKEW: u32 = 38;
const DAMP: u32 = 700;
pub(super) const INITIAL_BIAS: u32 = 72;
pub(super) const INITIAL_N: u32 = 0x80;
pub(super) const DELIMITER: char = '-';

pub(super) const DIGITS: &[u8; BASE as usize] = b"abcdefghijklmnopqrstuvwxyz0123456789";

/// The threshold of the digit at `k` (section 3.3).
#[inline]
pub(super) fn threshold(k: u32, bias: u32) -> u32 {
    k.saturating_sub(bias).clamp(T_MIN, T_MAX)
}

/// Bias adaptation (section 6.1).
#[inline]
pub(super) fn adapt(delta: u32, points: u32, is_first: bool) -> u32 {
    let mut delta = if is_first { delta / DAMP } else { delta / 2 };
    delta += delta / points;
    let mut k = 0;
    while delta > (BASE - T_MIN) * T_MAX / 2 {
        delta /= BASE - T_MIN;
        k += BASE;
    }
    k + (BASE - T_MIN + 1) * delta / (delta + SKEW)
}
