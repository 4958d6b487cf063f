//! The order in which a decoder inserts a label's code points, and the index of each insertion.
//!
//! RFC 3492 scans the label once for each distinct code point. The same order comes from sorting by
//! code point and position, and an index is the number of earlier insertions to the left.

use alloc::vec;

/// Passes each code point that is not basic to `insert`, with its index. It takes a pass for each
/// bit in which the code points differ.
#[cold]
pub(crate) fn for_each_insertion(label: &[char], mut insert: impl FnMut(u32, u32)) {
    // The second half is the working space of the sort.
    let mut space = vec![[0; 2]; 2 * label.len()];
    let mut len = 0;
    for (&c, position) in label.iter().zip(0..).filter(|(c, _)| !c.is_ascii()) {
        space[len] = [c.into(), position];
        len += 1;
    }
    let (keys, greater) = space.split_at_mut(len);
    sort_insertions(keys, greater);
    for &[c, index] in keys.iter() {
        insert(c, index);
    }
}

/// Sorts keys of code point and position, and turns each position into an index.
///
/// The keys are split by the highest bit in which their code points differ. The greater ones are
/// inserted later, so a lesser key moves one place left for each of them that stands before it.
/// In `üaä`, `ü` is inserted after `ä`, so `ä` at position 2 gets index 1.
fn sort_insertions(keys: &mut [[u32; 2]], greater: &mut [[u32; 2]]) {
    let mut differing = 0;
    for key in keys.iter() {
        differing |= key[0] ^ keys[0][0];
    }
    if differing == 0 {
        return;
    }
    let bit = 1 << (31 - differing.leading_zeros());
    let mut lesser = 0;
    for at in 0..keys.len() {
        // The key is written to both sides and counted on one, so no branch depends on it.
        let [c, position] = keys[at];
        let later = at - lesser;
        greater[later] = [c, position];
        keys[lesser] = [c, position - later as u32];
        lesser += usize::from(c & bit == 0);
    }
    let (low, high) = keys.split_at_mut(lesser);
    high.copy_from_slice(&greater[..high.len()]);
    sort_insertions(low, greater);
    sort_insertions(high, greater);
}
