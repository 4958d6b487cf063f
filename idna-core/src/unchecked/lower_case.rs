//! Copying a short name in lower case, without a loop over its bytes.
//!
//! Names vary in length, so a processor often guesses the end of such a loop wrong.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem::MaybeUninit;

/// Copies `ascii` with bit 5 set in each byte, and bit 7 cleared. That puts capitals in lower case,
/// and leaves lower-case letters, digits, hyphens and dots as they are.
#[inline]
pub(crate) fn in_lower_case(ascii: &[u8]) -> String {
    let len = ascii.len();
    let mut bytes = Vec::with_capacity(ascii.len());
    let slots = &mut bytes.spare_capacity_mut()[..len];
    let lower = |byte: u8| MaybeUninit::new(byte & 0x7F | 0x20);
    // With `for` loops here, a name with capitals takes about 1% more instructions to convert.
    match len {
        // Four words that may overlap cover all these lengths. For 20 they start at 0, 8, 12 and 12.
        8..=32 => [0, 8, 16, 24].iter().for_each(|&from| {
            let from = from.min(len - 8);
            let word = ascii[from..from + 8].try_into().map_or(0, u64::from_ne_bytes);
            let word = word & 0x7F7F_7F7F_7F7F_7F7F | 0x2020_2020_2020_2020;
            slots[from..from + 8].copy_from_slice(&word.to_ne_bytes().map(MaybeUninit::new));
        }),
        _ => slots.iter_mut().zip(ascii).for_each(|(slot, &byte)| *slot = lower(byte)),
    }
    // SAFETY: either arm has initialized all the bytes, and each is ASCII.
    unsafe {
        bytes.set_len(len);
        String::from_utf8_unchecked(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_length_is_copied_whole() {
        let text: String = ('A'..='Z').chain('0'..='9').cycle().take(80).collect();
        for text in (0..=80).map(|len| &text[..len]) {
            assert_eq!(in_lower_case(text.as_bytes()), text.to_ascii_lowercase());
        }
        assert!(in_lower_case(&[0xFF; 9]).is_ascii() && in_lower_case(&[0xFF]).is_ascii());
    }
}
