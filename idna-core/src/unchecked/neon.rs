//! A block of sixteen bytes in NEON, the vector instructions of 64-bit ARM.
//!
//! `vector/portable.rs` has the same methods, and says what each does.

use core::arch::aarch64::*;
use core::ops::{BitAnd, BitOr};

macro_rules! neon {
    ($intrinsics:expr) => {
        // SAFETY: the intrinsics used here touch no memory, and need only what the `cfg` requires.
        unsafe { $intrinsics }
    };
}

#[derive(Clone, Copy)]
pub(crate) struct Block(uint8x16_t);

impl Block {
    #[inline]
    pub(crate) fn new(first: u64, second: u64) -> Self {
        Self(neon!(vcombine_u8(vcreate_u8(first), vcreate_u8(second))))
    }

    #[inline]
    pub(crate) fn from_bytes(bytes: [u8; 16]) -> Self {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        Self(unsafe { core::mem::transmute::<[u8; 16], uint8x16_t>(bytes) })
    }

    #[inline]
    pub(crate) fn to_bytes(self) -> [u8; 16] {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        unsafe { core::mem::transmute(self.0) }
    }

    #[inline]
    pub(crate) fn equal_to(self, byte: u8) -> Self {
        Self(neon!(vceqq_u8(self.0, vdupq_n_u8(byte))))
    }

    /// The range is first moved to start at zero. For `0` to `9`, subtracting 48 gives 0 to 9, and
    /// whatever was below them wraps to above.
    #[inline]
    pub(crate) fn in_range(self, first: u8, last: u8) -> Self {
        Self(neon!(vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(first)), vdupq_n_u8(last - first))))
    }

    #[inline]
    pub(crate) fn successors(self) -> Self {
        Self(neon!(vreinterpretq_u8_u64(vshrq_n_u64::<8>(vreinterpretq_u64_u8(self.0)))))
    }

    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(neon!(vbicq_u8(self.0, other.0)))
    }

    /// Each byte keeps only the bit for its place in its word, and the word's bytes are added up.
    /// If the first and the third byte are selected, that gives 1 + 4.
    #[inline]
    pub(crate) fn bits(self) -> u32 {
        const PLACES: u64 = 0x8040_2010_0804_0201;
        let own = (self & Self::new(PLACES, PLACES)).0;
        let (first, second) = neon!((vaddv_u8(vget_low_u8(own)), vaddv_u8(vget_high_u8(own))));
        u32::from(second) << 8 | u32::from(first)
    }

    #[inline]
    pub(crate) fn is_all(self) -> bool {
        neon!(vminvq_u8(self.0)) == 0xFF
    }
}

impl BitAnd for Block {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(neon!(vandq_u8(self.0, other.0)))
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(neon!(vorrq_u8(self.0, other.0)))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Lanes(int32x4_t);

impl Lanes {
    #[inline]
    pub(crate) fn new(lanes: [i32; 4]) -> Self {
        // SAFETY: the load reads exactly the array.
        Self(unsafe { vld1q_s32(lanes.as_ptr()) })
    }

    #[inline]
    pub(crate) fn where_less(self, left: Self, right: Self) -> Self {
        Self(neon!(vandq_s32(self.0, vreinterpretq_s32_u32(vcltq_s32(left.0, right.0)))))
    }

    #[inline]
    pub(crate) fn plus(self, other: Self) -> Self {
        Self(neon!(vaddq_s32(self.0, other.0)))
    }

    #[inline]
    pub(crate) fn rotated(self) -> Self {
        Self(neon!(vextq_s32::<1>(self.0, self.0)))
    }

    #[inline]
    pub(crate) fn to_array(self) -> [i32; 4] {
        // SAFETY: both types are sixteen bytes, and any bits are valid in either.
        unsafe { core::mem::transmute(self.0) }
    }
}
