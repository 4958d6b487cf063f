//! Sixteen bytes at a time on any processor, by arithmetic on two words.

use core::ops::{BitAnd, BitOr};

const ONES: u64 = 0x0101_0101_0101_0101;
const TOPS: u64 = ONES << 7;

/// Sixteen bytes, as two words of eight.
///
/// A comparison gives a block too, which *selects* some bytes: it has the top bit set in each byte
/// for which the comparison is true.
#[derive(Clone, Copy)]
pub(crate) struct Block(u64, u64);

impl Block {
    #[inline]
    pub(crate) fn new(first: u64, second: u64) -> Self {
        Self(first, second)
    }

    #[inline]
    pub(crate) fn from_bytes(bytes: [u8; 16]) -> Self {
        let both = u128::from_le_bytes(bytes);
        Self(both as u64, (both >> 64) as u64)
    }

    #[inline]
    pub(crate) fn to_bytes(self) -> [u8; 16] {
        (u128::from(self.1) << 64 | u128::from(self.0)).to_le_bytes()
    }

    /// Selects the bytes that equal `byte`, which is ASCII.
    #[inline]
    pub(crate) fn equal_to(self, byte: u8) -> Self {
        self.in_range(byte, byte)
    }

    /// Selects the bytes in `first..=last`, a range of ASCII.
    #[inline]
    pub(crate) fn in_range(self, first: u8, last: u8) -> Self {
        // Adding 128 - `bound` to seven bits reaches the top bit if they are at least `bound`. For the
        // bound `a`, which is 97, `a` + 31 is 128 and `Z` + 31 is only 121.
        let at_least = |word: u64, bound: u8| (word & !TOPS) + ONES * u64::from(0x80 - bound);
        let test = |word| at_least(word, first) & !at_least(word, last + 1) & !word;
        Self(test(self.0), test(self.1))
    }

    /// Replaces each byte with the next byte of its word. The last byte of each word becomes zero.
    #[inline]
    pub(crate) fn successors(self) -> Self {
        Self(self.0 >> 8, self.1 >> 8)
    }

    /// Selects the bytes that this block selects and `other` does not.
    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0, self.1 & !other.1)
    }

    /// A mask with a bit set for each selected byte. The lowest bit is for the first byte.
    #[inline]
    pub(crate) fn bits(self) -> u32 {
        // The factor has a bit every seven places, which moves the top bit of byte n to place 56 + n:
        // bit 7 goes up by 49, bit 15 by 42, and so on.
        let gather = |word: u64| ((word & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32;
        gather(self.1) << 8 | gather(self.0)
    }

    /// Whether every byte is selected.
    #[inline]
    pub(crate) fn is_all(self) -> bool {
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

/// Four numbers.
#[derive(Clone, Copy)]
pub(crate) struct Lanes([i32; 4]);

impl Lanes {
    #[inline]
    pub(crate) fn new(lanes: [i32; 4]) -> Self {
        Self(lanes)
    }

    /// Keeps the lanes in which `left` is less than `right`, and makes the others zero.
    #[inline]
    pub(crate) fn where_less(self, left: Self, right: Self) -> Self {
        Self(core::array::from_fn(|at| self.0[at] & -i32::from(left.0[at] < right.0[at])))
    }

    #[inline]
    pub(crate) fn plus(self, other: Self) -> Self {
        Self(core::array::from_fn(|at| self.0[at] + other.0[at]))
    }

    /// Rotates the lanes by one: `[a, b, c, d]` becomes `[b, c, d, a]`.
    #[inline]
    pub(crate) fn rotated(self) -> Self {
        let [a, b, c, d] = self.0;
        Self([b, c, d, a])
    }

    #[inline]
    pub(crate) fn to_array(self) -> [i32; 4] {
        self.0
    }
}

#[cfg(test)]
mod tests {
    /// Every operation, on every byte in every place, and on lanes of either sign.
    macro_rules! check {
        ($block:ty, $lanes:ty) => {
            for (byte, place) in
                (0..=255u8).flat_map(|byte| (0..16).map(move |place| (byte, place)))
            {
                let bytes = u128::from(byte) << (8 * place);
                let block = <$block>::new(bytes as u64, (bytes >> 64) as u64);
                let lower = block.in_range(b'a', b'z');
                let hex = block.in_range(b'0', b'f');
                let bit = |holds: bool| u32::from(holds) << place;
                assert_eq!(block.to_bytes(), bytes.to_le_bytes());
                assert_eq!(<$block>::from_bytes(block.to_bytes()).to_bytes(), block.to_bytes());
                assert_eq!(block.equal_to(b'.').bits(), bit(byte == b'.'));
                assert_eq!(lower.bits(), bit(byte.is_ascii_lowercase()));
                assert_eq!((lower & hex).bits(), bit((b'a'..=b'f').contains(&byte)));
                assert_eq!((lower | hex).bits(), bit((b'0'..=b'z').contains(&byte)));
                assert_eq!(lower.without(hex).bits(), bit((b'g'..=b'z').contains(&byte)));
                assert_eq!(block.in_range(0, 0x7F).is_all(), byte.is_ascii());
                assert_eq!(lower.successors().bits(), lower.bits() >> 1 & 0x7F7F);
            }
            let weights = <$lanes>::new([1, 2, 4, 8]);
            let keys = <$lanes>::new([7, -3, i32::MAX, 5]);
            let smaller = weights.where_less(keys, <$lanes>::new([8, 5, i32::MAX, 5]));
            assert_eq!(smaller.to_array(), [1, 2, 0, 0]);
            assert_eq!(smaller.plus(weights).rotated().to_array(), [4, 4, 8, 2]);
        };
    }

    #[test]
    fn the_portable_form_and_that_of_this_processor_are_right() {
        check!(super::Block, super::Lanes);
        check!(super::super::Block, super::super::Lanes);
    }
}
