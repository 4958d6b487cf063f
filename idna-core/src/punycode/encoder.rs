//! Encoding (RFC 3492, 6.3).
//!
//! The RFC scans the label once for each distinct code point. This sorts the code points and
//! computes where the decoder will insert each, which gives the same deltas in O(n log n).

use alloc::collections::BinaryHeap;
use alloc::vec;

use super::parameters::{BASE, DELIMITER, DIGITS, INITIAL_BIAS, INITIAL_N, adapt, threshold};
use crate::MAX_LABEL_CODE_POINTS;
use crate::buffer::Text;

/// A code point and a position fit one key, and no delta overflows.
const POSITION_BITS: u32 = 11;
const _: () = assert!(MAX_LABEL_CODE_POINTS < 1 << POSITION_BITS);

const SHORT: usize = 64;

pub(super) fn encode_into(label: &[char], out: &mut Text) {
    let start = out.len();
    label.iter().filter(|c| c.is_ascii()).for_each(|&c| out.push(c));
    let mut deltas = Deltas::after(out.len() - start);
    if out.len() > start {
        out.push(DELIMITER);
    }
    if label.len() > SHORT {
        return insert_long(label, &mut deltas, out);
    }
    let mut keys = [0; SHORT];
    let keys = &mut keys[..label.len()];
    for (position, &c) in label.iter().enumerate() {
        keys[position] = key(c, position);
    }
    keys.sort_unstable();
    let mut inserted = 0u64;
    for &key in &*keys {
        let (c, bit) = (key >> POSITION_BITS, 1u64 << (key % (1 << POSITION_BITS)));
        if c >= INITIAL_N {
            deltas.write(c, (inserted & (bit - 1)).count_ones(), out);
        }
        inserted |= bit;
    }
}

fn key(c: char, position: usize) -> u32 {
    u32::from(c) << POSITION_BITS | position as u32
}

/// Counts the earlier insertions to the left of each with a Fenwick tree.
#[cold]
fn insert_long(label: &[char], deltas: &mut Deltas, out: &mut Text) {
    let keys = label.iter().enumerate().map(|(position, &c)| key(c, position));
    let mut tree = vec![0; label.len() + 1];
    for key in keys.collect::<BinaryHeap<_>>().into_sorted_vec() {
        let (c, position) = (key >> POSITION_BITS, key as usize % (1 << POSITION_BITS));
        let (mut index, mut node) = (0, position);
        while node > 0 {
            index += tree[node];
            node &= node - 1;
        }
        if c >= INITIAL_N {
            deltas.write(c, index, out);
        }
        node = position + 1;
        while let Some(count) = tree.get_mut(node) {
            *count += 1;
            node += node & node.wrapping_neg();
        }
    }
}

/// The decoder's state, from which each insertion is one delta away.
struct Deltas {
    n: u32,
    i: u32,
    len: u32,
    bias: u32,
}

impl Deltas {
    fn after(basic: usize) -> Self {
        Self { n: INITIAL_N, i: 0, len: basic as u32, bias: INITIAL_BIAS }
    }

    #[inline]
    fn write(&mut self, c: u32, index: u32, out: &mut Text) {
        let len = self.len + 1;
        let delta = (c - self.n) * len + index - self.i;
        write_integer(delta, self.bias, out);
        *self = Self { n: c, i: index + 1, len, bias: adapt(delta, len, self.i == 0) };
    }
}

/// A generalized variable-length integer (section 3.3).
fn write_integer(mut q: u32, bias: u32, out: &mut Text) {
    let mut k = BASE;
    loop {
        let t = threshold(k, bias);
        if q < t {
            return out.push(DIGITS[q as usize].into());
        }
        out.push(DIGITS[(t + (q - t) % (BASE - t)) as usize].into());
        q = (q - t) / (BASE - t);
        k += BASE;
    }
}
