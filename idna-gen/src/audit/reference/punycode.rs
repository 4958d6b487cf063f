//! Punycode (RFC 3492), with the variable names of its section 6.

use crate::base::code_point::CodePoint;

// Section 5.
const BASE: u32 = 36;
const T_MIN: u32 = 1;
const T_MAX: u32 = 26;
const SKEW: u32 = 38;
const DAMP: u32 = 700;
const INITIAL_BIAS: u32 = 72;
const INITIAL_N: u32 = 0x80;
const DELIMITER: CodePoint = CodePoint::of('-');
const DIGITS: &[u8; BASE as usize] = b"abcdefghijklmnopqrstuvwxyz0123456789";

/// Section 6.1.
fn adapt(delta: u32, points: u32, is_first: bool) -> u32 {
    let mut delta = delta / if is_first { DAMP } else { 2 };
    delta += delta / points;
    let mut k = 0;
    while delta > (BASE - T_MIN) * T_MAX / 2 {
        delta /= BASE - T_MIN;
        k += BASE;
    }
    k + (BASE - T_MIN + 1) * delta / (delta + SKEW)
}

fn threshold(k: u32, bias: u32) -> u32 {
    k.saturating_sub(bias).clamp(T_MIN, T_MAX)
}

/// Section 6.2. `input` is ASCII. `None` for a bad digit, an early end or an overflow.
pub(super) fn decode(input: &[CodePoint]) -> Option<Vec<CodePoint>> {
    let (mut output, mut digits) = match input.iter().rposition(|&cp| cp == DELIMITER) {
        Some(at @ 1..) => (input[..at].to_vec(), input[at + 1..].iter()),
        _ => (Vec::new(), input.iter()),
    };
    let (mut n, mut i, mut bias) = (INITIAL_N, 0u32, INITIAL_BIAS);
    while digits.len() > 0 {
        let (delta, points) = (read_integer(&mut digits, bias)?, output.len() as u32 + 1);
        bias = adapt(delta, points, i == 0);
        i = i.checked_add(delta)?;
        n = n.checked_add(i / points)?;
        i %= points;
        output.insert(i as usize, CodePoint::new(n)?);
        i += 1;
    }
    Some(output)
}

/// Section 3.3.
fn read_integer(digits: &mut std::slice::Iter<CodePoint>, bias: u32) -> Option<u32> {
    let (mut value, mut w, mut k) = (0u32, 1u32, BASE);
    loop {
        let letter = digits.next()?.to_char()?.to_ascii_lowercase();
        let digit = DIGITS.iter().position(|&known| char::from(known) == letter)? as u32;
        value = value.checked_add(digit.checked_mul(w)?)?;
        let t = threshold(k, bias);
        if digit < t {
            return Some(value);
        }
        (w, k) = (w.checked_mul(BASE - t)?, k + BASE);
    }
}

/// Section 6.3. `None` for a surrogate or an overflow.
pub(super) fn encode(input: &[CodePoint]) -> Option<Vec<CodePoint>> {
    let mut output = Vec::with_capacity(input.len() * 4);
    output.extend(input.iter().filter(|cp| cp.is_ascii()));
    let b = output.len() as u32;
    if b > 0 {
        output.push(DELIMITER);
    }
    let (mut n, mut delta, mut bias, mut h) = (INITIAL_N, 0u32, INITIAL_BIAS, b);
    while let Some(m) = input.iter().filter(|cp| cp.value() >= n).min() {
        let m = u32::from(m.to_char()?);
        delta = delta.checked_add((m - n).checked_mul(h + 1)?)?;
        for c in input {
            if c.value() < m {
                delta = delta.checked_add(1)?;
            } else if c.value() == m {
                write_integer(delta, bias, &mut output);
                (bias, delta, h) = (adapt(delta, h + 1, h == b), 0, h + 1);
            }
        }
        (delta, n) = (delta + 1, m + 1);
    }
    Some(output)
}

/// Section 3.3.
fn write_integer(mut q: u32, bias: u32, output: &mut Vec<CodePoint>) {
    let digit = |value: u32| CodePoint::of(DIGITS[value as usize].into());
    let mut k = BASE;
    loop {
        let t = threshold(k, bias);
        if q < t {
            return output.push(digit(q));
        }
        output.push(digit(t + (q - t) % (BASE - t)));
        (q, k) = ((q - t) / (BASE - t), k + BASE);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(text: &str) -> Vec<CodePoint> {
        text.chars().map(CodePoint::of).collect()
    }

    #[test]
    fn known_labels_convert_both_ways() {
        for (label, encoded) in [("bücher", "bcher-kva"), ("рф", "p1ai"), ("-ü-", "---xka")] {
            assert_eq!(encode(&text(label)), Some(text(encoded)));
            assert_eq!(decode(&text(encoded)), Some(text(label)));
        }
    }

    #[test]
    fn bad_digits_early_ends_overflows_and_surrogates_fail() {
        for input in ["a-_", "-a", "0", "99999999999a", "en32g"] {
            assert_eq!(decode(&text(input)), None, "{input}");
        }
        assert_eq!(encode(&[CodePoint::new(0xD800).unwrap()]), None);
        assert_eq!(encode(&text(&("a".repeat(5000) + "\u{10FFFF}"))), None);
    }
}
