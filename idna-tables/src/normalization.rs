//! Canonical decomposition and composition. The tables leave out Hangul syllables, which the caller
//! must compute (Unicode, 3.12).

use crate::generated::pairs::{COMPOSITIONS, DECOMPOSITIONS, FIELD_BITS};
use crate::mapping;
use crate::properties::{Properties, shared_properties};

/// The canonical Decomposition_Mapping of `c`, one level deep. It is `None` for a Hangul syllable.
pub fn decomposition(c: char) -> Option<(char, Option<char>)> {
    let properties = shared_properties(c);
    if !properties.intersects(Properties::DECOMPOSES) {
        return None;
    }
    if properties.intersects(Properties::DECOMPOSES_TO_MAPPING) {
        return Some((mapping(c)?.chars().next()?, None));
    }
    let composite = |entry: &u64| entry >> (2 * FIELD_BITS);
    let found = DECOMPOSITIONS.binary_search_by_key(&c.into(), composite).ok()?;
    let entry = DECOMPOSITIONS[found];
    Some((field(entry, 1)?, field(entry, 0).filter(|&second| second != '\0')))
}

/// The primary composite of `first` and `second`, unless that is a Hangul syllable.
pub fn composition(first: char, second: char) -> Option<char> {
    let entry = |index: u16| DECOMPOSITIONS[usize::from(index)];
    let pair = |&index: &u16| entry(index) % (1 << (2 * FIELD_BITS));
    let wanted = u64::from(first) << FIELD_BITS | u64::from(second);
    let found = COMPOSITIONS.binary_search_by_key(&wanted, pair).ok()?;
    field(entry(COMPOSITIONS[found]), 2)
}

/// An entry packs three code points: the composite at index 2, the first at 1 and the second at 0.
fn field(entry: u64, index: u32) -> Option<char> {
    char::from_u32((entry >> (index * FIELD_BITS)) as u32 % (1 << FIELD_BITS))
}
