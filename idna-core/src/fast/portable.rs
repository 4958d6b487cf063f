//! Sixteen bytes at a time on any processor, by arithmetic on two words.

use core::ops::{BitAnd, BitOr};

const ONES: u64 = 0x0101_0101_0101_0101;
const TOPS: u64 = ONES << 7;

/// Two words of eight bytes. In a result, the top bit of a byte says yes or no.
#[derive(Clone, Copy)]
pub(super) struct Block(u64, u64);

impl Block {
    #[inline]
    pub(super) fn new(first: u64, second: u64) -> Self {
        Self(first, second)
    }

    /// The bytes in `first..=last`, a range of ASCII.
    #[inline]
    pub(super) fn in_range(self, first: u8, last: u8) -> Self {
        // Seven bits plus this carry into the top bit if they are at least `bound`, and no further.
        let at_least = |word: u64, bound: u8| (word & !TOPS) + ONES * u64::from(0x80 - bound);
        let test = |word| at_least(word, first) & !at_least(word, last + 1) & !word;
        Self(test(self.0), test(self.1))
    }

    /// For each byte the next of its word, or zero for the last.
    #[inline]
    pub(super) fn successors(self) -> Self {
        Self(self.0 >> 8, self.1 >> 8)
    }

    #[inline]
    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0, self.1 & !other.1)
    }

    /// A bit for each byte of a result, the first least significant.
    #[inline]
    pub(super) fn bits(self) -> u32 {
        // The product gathers one bit of each byte in the top byte.
        let gather = |word: u64| ((word & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32;
        gather(self.1) << 8 | gather(self.0)
    }

    /// Whether a result is yes for every byte.
    #[inline]
    pub(super) fn is_all(self) -> bool {
        self.0 & self.1 & TOPS == TOPS
    }
}

impl BitAnd for Block {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0, self.1 & other.1)
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }
}

#[cfg(test)]
mod tests {
    /// Every operation, on every byte in every place.
    macro_rules! check {
        ($block:ty) => {
            for (byte, place) in
                (0..=255u8).flat_map(|byte| (0..16).map(move |place| (byte, place)))
            {
                let bytes = u128::from(byte) << (8 * place);
                let block = <$block>::new(bytes as u64, (bytes >> 64) as u64);
                let (small, hex) = (block.in_range(b'a', b'z'), block.in_range(b'0', b'f'));
                let bit = |holds: bool| u32::from(holds) << place;
                assert_eq!(small.bits(), bit(byte.is_ascii_lowercase()));
                assert_eq!((small & hex).bits(), bit((b'a'..=b'f').contains(&byte)));
                assert_eq!((small | hex).bits(), bit((b'0'..=b'z').contains(&byte)));
                assert_eq!(small.without(hex).bits(), bit((b'g'..=b'z').contains(&byte)));
                assert_eq!(block.in_range(0, 0x7F).is_all(), byte.is_ascii());
                assert_eq!(small.successors().bits(), small.bits() >> 1 & 0x7F7F);
            }
        };
    }

    #[test]
    fn the_portable_block_and_this_processors_agree() {
        check!(super::Block);
        check!(crate::fast::block::Block);
    }
}
