//! Reading a name eight and sixteen bytes at a time.

use crate::vector::Block;

/// Setting these bits puts letters in lower case, and leaves digits, hyphens and dots as they are.
pub(super) const LOWER_CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// Selects the bytes that are ASCII letters, of either case.
#[inline]
pub(super) fn letters(block: Block) -> Block {
    (block | Block::new(LOWER_CASE_BITS, LOWER_CASE_BITS)).in_range(b'a', b'z')
}

/// Reads the eight bytes at `at`. The caller makes sure that they exist.
#[inline(always)]
pub(super) fn whole_word(bytes: &[u8], at: usize) -> u64 {
    bytes[at..][..8].try_into().map_or(0, u64::from_le_bytes)
}

/// Reads fewer than eight bytes into a word, padded with zeros. Overlapping loads avoid a loop.
#[inline]
pub(crate) fn short_word(bytes: &[u8]) -> u64 {
    let half = |at: usize| {
        u64::from(bytes[at..at + 4].try_into().map_or(0, u32::from_le_bytes)) << (8 * at)
    };
    let byte = |at: usize| u64::from(bytes[at]) << (8 * at);
    match bytes.len() {
        0 => 0,
        len @ 1..=3 => byte(0) | byte(len / 2) | byte(len - 1),
        len => half(0) | half(len - 4),
    }
}
