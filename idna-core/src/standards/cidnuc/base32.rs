//! Base32 (section 2.5).

use alloc::vec::Vec;

/// Table 2.
const ALPHABET: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyz234567";

/// Section 2.5.1. The draft does not say what pads the last five bits; its example uses zeros.
pub(super) fn encode(octets: &[u8]) -> impl Iterator<Item = char> + '_ {
    let octet = move |index: usize| octets.get(index).copied().unwrap_or(0);
    (0..octets.len() * 8).step_by(5).map(move |bit| {
        let window = u16::from_be_bytes([octet(bit / 8), octet(bit / 8 + 1)]);
        char::from(ALPHABET[usize::from(window << (bit % 8) >> 11)])
    })
}

/// Section 2.5.2. Bits that fill no octet are dropped.
pub(super) fn decode(text: &str) -> Option<Vec<u8>> {
    let mut octets = Vec::new();
    let mut window = 0u16;
    let mut bits = 0;
    for byte in text.bytes() {
        let value = ALPHABET.iter().position(|&digit| digit == byte.to_ascii_lowercase())?;
        window = window << 5 | value as u16;
        bits += 5;
        if bits >= 8 {
            bits -= 8;
            octets.push((window >> bits) as u8);
        }
    }
    Some(octets)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_of_section_2_5_3() {
        let octets = [0x3A, 0x27, 0x0F, 0x93];
        assert!(encode(&octets).eq("hitq7ey".chars()));
        assert_eq!(decode("hitq7ey").unwrap(), octets);
    }
}
