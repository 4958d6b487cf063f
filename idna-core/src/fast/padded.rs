//! A copy of the name with dots after it.
//!
//! Its last label then ends like any other, and a whole block can be read from any place in it.

use super::block::LOWER_CASE_BITS;
use crate::unchecked::StackList;
use crate::vector::Block;

/// The UTF-8 of a DNS name is shorter than this.
const CAPACITY: usize = 1024;

/// Enough for a label of the greatest length to be read from the last byte.
const PADDING: usize = 80;

pub(super) struct Padded(StackList<u8, { CAPACITY + PADDING }>);

impl Padded {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self(StackList::new())
    }

    /// Returns the bytes, unless the name is too long.
    #[inline(always)]
    pub(super) fn copy(&mut self, name: &str) -> Option<&[u8]> {
        self.0.extend(name.as_bytes())?;
        self.0.extend(&[b'.'; PADDING])?;
        Some(&self.0)
    }
}

/// The first sixteen of `bytes`.
#[inline(always)]
pub(super) fn block(bytes: &[u8]) -> Block {
    Block::from_bytes(bytes[..16].try_into().unwrap_or_default())
}

/// Puts the letters in lower case, and leaves digits, hyphens and dots as they are.
#[inline(always)]
pub(super) fn lower_case(block: Block) -> [u8; 16] {
    (block | Block::new(LOWER_CASE_BITS, LOWER_CASE_BITS)).to_bytes()
}
