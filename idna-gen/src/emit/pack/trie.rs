//! A three-level table from code points to small numbers, and the search for its smallest shape.
//!
//! ```text
//!  code point:  | top | middle_bits | leaf_bits |
//!  leaves[ middle[ top[top] + middle ] + leaf ]
//! ```
//!
//! The entries of `top` and `middle` are offsets, so blocks may overlap. A code point below
//! `direct` skips `top`: all its bits above `leaf_bits` are the index into `middle`.

use std::collections::HashMap;

use crate::base::code_point::{CodePoint, CodePointMap};
use crate::base::parallel;

/// Block sizes to try, as powers of two. Any pair divides the code space evenly.
const BITS: std::ops::RangeInclusive<u32> = 3..=7;

/// The value of a code point that is never looked up, so other blocks can use its slot.
pub(crate) const UNUSED: u16 = u16::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Trie {
    pub(crate) direct: u32,
    pub(crate) middle_bits: u32,
    pub(crate) leaf_bits: u32,
    pub(crate) top: Vec<u16>,
    pub(crate) middle: Vec<u16>,
    pub(crate) leaves: Vec<u16>,
    leaf_bytes: usize,
}

impl Trie {
    /// Tries every pair of block sizes, and returns the smallest trie, or `None` if none fits
    /// 16-bit offsets. A tie goes to the first one tried, so the result is deterministic.
    pub(crate) fn smallest<Leaf>(values: &CodePointMap<u16>, direct: u32) -> Option<Self> {
        let shapes = |leaf_bits| Self::with_leaf_bits::<Leaf>(values, direct, leaf_bits);
        let best_per_leaf_size = parallel::map(&Vec::from_iter(BITS), |&bits| shapes(bits));
        best_per_leaf_size.into_iter().flatten().min_by_key(Self::bytes)
    }

    /// The smallest of the shapes that have leaves of this size.
    pub(crate) fn with_leaf_bits<Leaf>(
        values: &CodePointMap<u16>,
        direct: u32,
        leaf_bits: u32,
    ) -> Option<Self> {
        let leaf_bytes = size_of::<Leaf>();
        let mut leaves = Vec::new();
        let offsets = share_blocks(values.values(), leaf_bits, &mut leaves)?;
        BITS.filter_map(|middle_bits| {
            let (below, above) = offsets.split_at(direct as usize >> leaf_bits);
            let mut middle = below.to_vec();
            let top = unused_to_zero(&share_blocks(above, middle_bits, &mut middle)?);
            let middle = unused_to_zero(&middle);
            let leaves = unused_to_zero(&leaves);
            Some(Self { direct, middle_bits, leaf_bits, top, middle, leaves, leaf_bytes })
        })
        .min_by_key(Self::bytes)
    }

    pub(crate) fn bytes(&self) -> usize {
        2 * (self.top.len() + self.middle.len()) + self.leaf_bytes * self.leaves.len()
    }

    #[inline]
    pub(crate) fn get(&self, cp: CodePoint) -> Option<u16> {
        let low = |value: usize, bits: u32| value % (1 << bits);
        let block = cp.value() as usize >> self.leaf_bits;
        let index = match block.checked_sub(self.direct as usize >> self.leaf_bits) {
            None => block,
            Some(n) => {
                usize::from(*self.top.get(n >> self.middle_bits)?) + low(n, self.middle_bits)
            }
        };
        let offset = usize::from(*self.middle.get(index)?);
        self.leaves.get(offset + low(cp.value() as usize, self.leaf_bits)).copied()
    }
}

/// Cuts `values` into blocks, stores each in `pool` once, and returns their offsets.
fn share_blocks(values: &[u16], bits: u32, pool: &mut Vec<u16>) -> Option<Vec<u16>> {
    let mut known: HashMap<&[u16], u16> = HashMap::new();
    let mut previous: Option<(&[u16], u16)> = None;
    let mut offsets = Vec::with_capacity(values.len() >> bits);
    for block in values.chunks(1 << bits) {
        // Most of the code space is long runs of one block, which need no hashing.
        let repeated = previous.filter(|(same, _)| *same == block).map(|(_, offset)| offset);
        let offset = match repeated.or_else(|| known.get(block).copied()) {
            Some(offset) => offset,
            None => *known.entry(block).or_insert(place(block, pool).try_into().ok()?),
        };
        previous = Some((block, offset));
        offsets.push(offset);
    }
    (pool.len() < UNUSED.into()).then_some(offsets)
}

/// Stores `block` in `pool` at the first offset where it conflicts with no value that is already
/// there, and returns that offset. `pool` grows if the block runs past its end.
fn place(block: &[u16], pool: &mut Vec<u16>) -> usize {
    // The greatest value is likely the rarest, so looking for it alone rules out most offsets.
    let used = block.iter().enumerate().filter(|&(_, &value)| value != UNUSED);
    let Some((place, greatest)) = used.max_by_key(|&(_, value)| value) else {
        return UNUSED.into();
    };
    let agree = |(&new, &old): (&u16, &u16)| old == new || old == UNUSED || new == UNUSED;
    let within = pool.iter().skip(place).enumerate().filter(|&(_, old)| agree((greatest, old)));
    let mut offsets =
        within.map(|(offset, _)| offset).chain(pool.len().saturating_sub(place)..pool.len());
    let fits = |&offset: &usize| block.iter().zip(&pool[offset..]).all(agree);
    let offset = offsets.find(fits).unwrap_or(pool.len());
    pool.resize(pool.len().max(offset + block.len()), UNUSED);
    for (old, &new) in pool[offset..].iter_mut().zip(block).filter(|(_, new)| **new != UNUSED) {
        *old = new;
    }
    offset
}

/// Any value would do for a slot that is never read. Zero is short to write, and a valid offset.
fn unused_to_zero(values: &[u16]) -> Vec<u16> {
    values.iter().map(|&value| if value == UNUSED { 0 } else { value }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_overlap() {
        let mut pool = vec![1, 2, 3];
        assert_eq!(place(&[2, 3, 4, 5], &mut pool), 1);
        assert_eq!(place(&[1, 2, 3, 4], &mut pool), 0);
        assert_eq!(pool, [1, 2, 3, 4, 5]);
    }

    #[test]
    fn blocks_fill_unused_slots() {
        let mut pool = vec![1, UNUSED, 3];
        assert_eq!(place(&[UNUSED, 2, UNUSED], &mut pool), 0);
        assert_eq!(pool, [1, 2, 3]);
    }
}
