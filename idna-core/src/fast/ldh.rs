//! Finds letters, digits and hyphens (LDH), sixteen bytes at a time, as bit masks.
//!
//! A mask has one bit for each byte, and its lowest bit is for the first byte. So `<< 1` moves each
//! bit to the next byte. The example below writes each bit under its byte.

use super::block::letters;
use super::padded::block;
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::ACE_PREFIX;
use crate::vector::Block;

/// Consecutive LDH labels at the start of a block, each with its dot, that have no two hyphens in a
/// row and no hyphen at either end. Such labels are valid under every profile, so they are checked
/// and copied together.
pub(super) struct Run {
    /// The length of the labels with their dots.
    pub(super) len: usize,
    /// A mask of the digits that start a label. Only these can make a run break the bidi rule.
    pub(super) leading_digits: u32,
}

impl Run {
    /// The run ends with the last dot before the first stop. A stop is any byte other than a
    /// letter, digit, hyphen or dot. A dot or hyphen is also a stop if it starts the block, or
    /// comes right after a dot or hyphen.
    ///
    /// ```text
    ///               www.a-1.xn--zca.
    /// punctuation      1 1 1  11   1
    /// stops                    1
    /// dots             1   1             so the run has 8 bytes
    /// ```
    #[inline(always)]
    pub(super) fn of(block: Block) -> Self {
        let punctuation = block.in_range(b'-', b'.');
        let digits = block.in_range(b'0', b'9');
        let allowed = (letters(block) | digits | punctuation).bits();
        let stops = !allowed | punctuation.bits() & (punctuation.bits() << 1 | 1);
        let dots = block.equal_to(b'.').bits() & before_first(stops.into()) as u32;
        Self { len: through_last(dots.into()), leading_digits: (dots << 1 | 1) & digits.bits() }
    }
}

/// An LDH label of at most 63 bytes that starts with `xn--` and has Punycode digits to decode.
#[derive(Clone, Copy)]
pub(super) struct AceLabel {
    /// The length without the dot: 13 for `xn--bcher-kva`.
    pub(super) len: usize,
    /// The index after the last hyphen: 10 for `xn--bcher-kva`.
    pub(super) digits_start: usize,
    /// Not zero if the label, or a byte that was read after it, is a capital.
    pub(super) capitals: u32,
}

impl AceLabel {
    /// Measures the first label of `padded`, which the caller knows to start with `xn--`.
    #[inline(always)]
    pub(super) fn of(padded: &[u8]) -> Option<Self> {
        let mut allowed = 0;
        let mut hyphens = 0;
        let mut all_capitals = 0;
        let mut add = |at: usize| {
            let block = block(&padded[at..]);
            allowed |= u64::from(ldh(block).bits()) << at;
            hyphens |= u64::from(block.equal_to(b'-').bits()) << at;
            all_capitals |= capitals(block);
            allowed
        };
        add(0);
        if add(16) == u64::from(u32::MAX) {
            add(32);
            add(48);
        }
        let len = allowed.trailing_ones() as usize;
        let digits_start = through_last(hyphens & before_first(!allowed));
        // In `xn---abc` the delimiter has nothing before it. RFC 3492 then reads it as a digit,
        // which is an error.
        let has_digits = digits_start < len && digits_start != ACE_PREFIX.len() + 1;
        (has_digits && len <= DNS_LABEL_BYTES && padded[len] == b'.').then_some(Self {
            len,
            digits_start,
            capitals: all_capitals,
        })
    }
}

/// Selects the bytes that are letters, digits or hyphens.
#[inline(always)]
pub(super) fn ldh(block: Block) -> Block {
    letters(block) | block.in_range(b'0', b'9') | block.equal_to(b'-')
}

/// The number of letters at the start of `block`, up to 15.
#[inline(always)]
pub(super) fn leading_letters(block: Block) -> usize {
    (letters(block).bits() & 0x7FFF).trailing_ones() as usize
}

#[inline(always)]
pub(super) fn capitals(block: Block) -> u32 {
    block.in_range(b'A', b'Z').bits()
}

/// The bits below the lowest that is set: `0b10100` gives `0b00011`.
#[inline(always)]
fn before_first(mask: u64) -> u64 {
    !mask & mask.wrapping_sub(1)
}

/// The number of bits up to and including the highest that is set: `0b10100` gives 5.
#[inline(always)]
fn through_last(mask: u64) -> usize {
    (u64::BITS - mask.leading_zeros()) as usize
}
