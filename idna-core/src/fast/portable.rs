//! Sixteen bytes at a time on any processor, as loops that the compiler makes vector instructions of.

use core::ops::{BitAnd, BitOr};

/// Two words of eight bytes. In a result, a byte is all ones for yes and zero for no.
#[derive(Clone, Copy)]
pub(super) struct Block([u8; 16]);

impl Block {
    #[inline]
    pub(super) fn new(first: u64, second: u64) -> Self {
        let mut bytes = [0; 16];
        bytes[..8].copy_from_slice(&first.to_le_bytes());
        bytes[8..].copy_from_slice(&second.to_le_bytes());
        Self(bytes)
    }

    /// The bytes in `first..=last`, a range of ASCII.
    #[inline]
    pub(super) fn in_range(self, first: u8, last: u8) -> Self {
        Self(from_fn(|at| if self.0[at].wrapping_sub(first) <= last - first { 0xFF } else { 0 }))
    }

    /// For each byte the next of its word, or zero for the last.
    #[inline]
    pub(super) fn successors(self) -> Self {
        Self(from_fn(|at| if at % 8 == 7 { 0 } else { self.0[at + 1] }))
    }

    #[inline]
    pub(super) fn without(self, other: Self) -> Self {
        Self(from_fn(|at| self.0[at] & !other.0[at]))
    }

    /// A bit for each byte of a result, the first least significant.
    #[inline]
    pub(super) fn bits(self) -> u32 {
        let word = |start: usize| u64::from_le_bytes(from_fn(|at| self.0[start + at]));
        // The product gathers one bit of each byte in the top byte.
        let gather = |word: u64| {
            ((word & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
        };
        gather(word(8)) << 8 | gather(word(0))
    }
}

/// Unlike `array::from_fn`, this is inlined into every crate that calls it.
#[inline(always)]
fn from_fn<const N: usize>(byte: impl Fn(usize) -> u8) -> [u8; N] {
    let mut bytes = [0; N];
    for (at, slot) in bytes.iter_mut().enumerate() {
        *slot = byte(at);
    }
    bytes
}

impl BitAnd for Block {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(from_fn(|at| self.0[at] & other.0[at]))
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(from_fn(|at| self.0[at] | other.0[at]))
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
