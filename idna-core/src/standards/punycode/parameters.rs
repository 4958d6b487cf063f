//! The parameters of Punycode (RFC 3492, section 5), its thresholds (3.3) and its bias (6.1).

pub(crate) const BASE: u32 = 36;
pub(crate) const T_MIN: u32 = 1;
pub(crate) const T_MAX: u32 = 26;
pub(crate) const SKEW: u32 = 38;
pub(crate) const DAMP: u32 = 700;
pub(crate) const INITIAL_BIAS: u32 = 72;
pub(crate) const INITIAL_N: u32 = 0x80;
pub(crate) const DELIMITER: u8 = b'-';

/// The code point of each digit value.
pub(crate) const DIGITS: &[u8; BASE as usize] = b"abcdefghijklmnopqrstuvwxyz0123456789";

pub(super) fn digit_value(c: char) -> Option<u32> {
    match c {
        'A'..='Z' => Some(c as u32 - 'A' as u32),
        'a'..='z' => Some(c as u32 - 'a' as u32),
        '0'..='9' => Some(c as u32 - '0' as u32 + 26),
        _ => None,
    }
}

/// The threshold `t` of one digit. As in the loops of section 6, `k` is `BASE` for the first digit
/// of a delta, `2 * BASE` for the second, and so on.
pub(super) fn threshold(k: u32, bias: u32) -> u32 {
    k.saturating_sub(bias).clamp(T_MIN, T_MAX)
}

/// Section 6.1.
pub(crate) fn adapt(delta: u32, num_points: u32, is_first_time: bool) -> u32 {
    let mut delta = if is_first_time { delta / DAMP } else { delta / 2 };
    delta += delta / num_points;
    let mut k = 0;
    while delta > (BASE - T_MIN) * T_MAX / 2 {
        delta /= BASE - T_MIN;
        k += BASE;
    }
    k + (BASE - T_MIN + 1) * delta / (delta + SKEW)
}
