//! A copy of the name, padded with dots.
//!
//! The last label then ends with a dot like any other, and a whole block can be read at any byte.

use super::block::LOWER_CASE_BITS;
use crate::unchecked::StackList;
use crate::vector::Block;

/// The UTF-8 of a DNS name is shorter than this.
const CAPACITY: usize = 1024;

/// Enough to read a label of 64 bytes and one more block, starting at the end of the name.
const PADDING: usize = 80;

pub(super) struct Padded(StackList<u8, { CAPACITY + PADDING }>);

impl Padded {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self(StackList::new())
    }

    /// Copies `name` and returns the padded bytes. Gives `None` if the name is too long.
    #[inline(always)]
    pub(super) fn copy(&mut self, name: &str) -> Option<&[u8]> {
        self.0.extend(name.as_bytes())?;
        self.0.extend(&[b'.'; PADDING])?;
        Some(&self.0)
    }
}

/// Loads the first sixteen bytes.
#[inline(always)]
pub(super) fn block(bytes: &[u8]) -> Block {
    Block::from_bytes(bytes[..16].try_into().unwrap_or_default())
}

/// Puts the letters in lower case, and leaves digits, hyphens and dots as they are.
#[inline(always)]
pub(super) fn lower_case(block: Block) -> [u8; 16] {
    (block | Block::new(LOWER_CASE_BITS, LOWER_CASE_BITS)).to_bytes()
}
