//! Sorts the code points of a short label into the order in which a decoder inserts them. It gives
//! the same result as `standards::punycode::order`, with vector operations on the stack.
//!
//! A code point's *position* is its place in the whole label. Its *index* is its place at the time
//! when it is inserted, while the greater code points are still missing.

use crate::vector::Lanes;

/// A label is *short* if it has fewer code points than this, as every DNS label has.
pub(crate) const SHORT: usize = 64;

/// How many keys are compared at once.
const LANES: usize = 4;

/// The code points of a short label that are not basic, from left to right.
///
/// Each key is the code point times [`SHORT`], plus its position.
pub(super) struct Keys {
    /// The unused slots hold `i32::MAX`, which sorts after every key. So the number of keys can be
    /// rounded up to a multiple of [`LANES`].
    slots: [i32; SHORT],
    len: usize,
}

impl Keys {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { slots: [i32::MAX; SHORT], len: 0 }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Past [`SHORT`] keys it overwrites the first ones. That is harmless, because so long a label
    /// is refused before it is encoded.
    #[inline(always)]
    pub(super) fn push(&mut self, c: char, position: usize) {
        self.slots[self.len % SHORT] = (c as usize * SHORT + position) as i32;
        self.len += 1;
    }

    /// Returns the keys in the order of insertion, each with its index in place of its position.
    #[inline(always)]
    pub(super) fn sort_into<'a>(&self, sorted: &'a mut [u32; SHORT]) -> &'a [u32] {
        sort(&self.slots[..(self.len + LANES - 1) / LANES * LANES], sorted);
        &sorted[..self.len]
    }
}

/// Sorts by counting how many keys are greater than each key. It does so for a *group* of four keys
/// at a time, and no branch depends on their values.
///
/// A key with n greater keys goes n places before the end. The greater keys are inserted later, so
/// each of them that stands to its left also makes its index one less than its position. In `üaä`,
/// `ü` is greater than `ä` and to its left, so `ä` comes first, and its position 2 gives the index
/// 1.
#[inline(never)]
fn sort(keys: &[i32], sorted: &mut [u32; SHORT]) {
    let group = |keys: &[i32]| Lanes::new(keys.try_into().unwrap_or_default());
    let mut groups = keys.chunks_exact(LANES);
    let end = Lanes::new([keys.len() as i32 - 1; LANES]);
    let mut to_the_left = 0;
    while let Some(own) = groups.next().map(group) {
        // For each key of this group, count the greater keys in the groups to its left. The count
        // is kept as a negative number.
        let mut left = Lanes::new([0; LANES]);
        for others in keys[..to_the_left].chunks_exact(LANES) {
            left = subtract_greater(left, own, group(others), EVERY_KEY);
        }
        let indexed = subtract_greater(left.plus(own), own, own, KEYS_TO_THE_LEFT);
        let mut places = subtract_greater(left.plus(end), own, own, EVERY_KEY);
        for others in groups.clone() {
            places = subtract_greater(places, own, group(others), EVERY_KEY);
        }
        to_the_left += LANES;
        for (place, key) in places.to_array().into_iter().zip(indexed.to_array()) {
            sorted[place as usize % SHORT] = key as u32;
        }
    }
}

/// For each rotation of the other keys, what a lane adds to its sum if the other key is greater.
type Weights = [[i32; LANES]; LANES];

const EVERY_KEY: Weights = [[-1; LANES]; LANES];

/// For comparing a group with itself, where only the keys to the left count. After one rotation,
/// for example, lanes 0, 1, 2 and 3 are compared with keys 1, 2, 3 and 0. Only lane 3 meets a key
/// from its left, so only it has a nonzero weight.
const KEYS_TO_THE_LEFT: Weights = [[0, 0, 0, 0], [0, 0, 0, -1], [0, 0, -1, -1], [0, -1, -1, -1]];

/// Subtracts one from each lane of `sum` for each of `others` that is greater than that lane's key
/// and that `weights` counts. `others` is rotated one lane at a time, so every pair is compared.
#[inline(always)]
fn subtract_greater(mut sum: Lanes, keys: Lanes, mut others: Lanes, weights: Weights) -> Lanes {
    for weights in weights {
        sum = sum.plus(Lanes::new(weights).where_less(keys, others));
        others = others.rotated();
    }
    sum
}
