//! A block of sixteen bytes in SSE2, which every x86-64 processor has.
//!
//! `vector/portable.rs` has the same methods, and says what each does.

use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr};

macro_rules! sse2 {
    ($intrinsics:expr) => {
        // SAFETY: the intrinsics used here touch no memory, and need only what the `cfg` requires.
        unsafe { $intrinsics }
    };
}

#[derive(Clone, Copy)]
pub(crate) struct Block(__m128i);

impl Block {
    #[inline]
    pub(crate) fn new(first: u64, second: u64) -> Self {
        Self(sse2!(_mm_set_epi64x(second as i64, first as i64)))
    }

    #[inline]
    pub(crate) fn from_bytes(bytes: [u8; 16]) -> Self {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        Self(unsafe { core::mem::transmute::<[u8; 16], __m128i>(bytes) })
    }

    #[inline]
    pub(crate) fn to_bytes(self) -> [u8; 16] {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        unsafe { core::mem::transmute(self.0) }
    }

    #[inline]
    pub(crate) fn equal_to(self, byte: u8) -> Self {
        Self(sse2!(_mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8))))
    }

    /// SSE2 compares only with a sign, so the range is first moved to end at 127. For `0` to `9`,
    /// adding 70 gives 118 to 127, and whatever was above them wraps to below zero.
    #[inline]
    pub(crate) fn in_range(self, first: u8, last: u8) -> Self {
        let shift = i8::MAX - last as i8;
        let moved = sse2!(_mm_add_epi8(self.0, _mm_set1_epi8(shift)));
        Self(sse2!(_mm_cmpgt_epi8(moved, _mm_set1_epi8(first as i8 + shift - 1))))
    }

    #[inline]
    pub(crate) fn successors(self) -> Self {
        Self(sse2!(_mm_srli_epi64::<8>(self.0)))
    }

    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(sse2!(_mm_andnot_si128(other.0, self.0)))
    }

    #[inline]
    pub(crate) fn bits(self) -> u32 {
        sse2!(_mm_movemask_epi8(self.0)) as u32
    }

    #[inline]
    pub(crate) fn is_all(self) -> bool {
        self.bits() == 0xFFFF
    }
}

impl BitAnd for Block {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(sse2!(_mm_and_si128(self.0, other.0)))
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(sse2!(_mm_or_si128(self.0, other.0)))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Lanes(__m128i);

impl Lanes {
    #[inline]
    pub(crate) fn new([a, b, c, d]: [i32; 4]) -> Self {
        Self(sse2!(_mm_setr_epi32(a, b, c, d)))
    }

    #[inline]
    pub(crate) fn where_less(self, left: Self, right: Self) -> Self {
        Self(sse2!(_mm_and_si128(self.0, _mm_cmplt_epi32(left.0, right.0))))
    }

    #[inline]
    pub(crate) fn plus(self, other: Self) -> Self {
        Self(sse2!(_mm_add_epi32(self.0, other.0)))
    }

    #[inline]
    pub(crate) fn rotated(self) -> Self {
        Self(sse2!(_mm_shuffle_epi32::<0b00_11_10_01>(self.0)))
    }

    #[inline]
    pub(crate) fn to_array(self) -> [i32; 4] {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        unsafe { core::mem::transmute(self.0) }
    }
}
