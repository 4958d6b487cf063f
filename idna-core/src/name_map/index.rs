//! A hash table from a pattern to its position in the map's list of entries.
//!
//! Without `std` there is no random seed, so anyone can compute names that collide. A bucket
//! therefore has a fixed number of slots, and the keys that find it full go to a B-tree.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use crate::fast::block::short_word;
use crate::{Pattern, PatternKind};

/// With this many slots, a bucket is one cache line of 64 bytes.
const SLOTS: usize = 7;

/// The index grows once it has this many keys per bucket. About one bucket in a hundred has
/// overflowed by then.
const MAX_LOAD: usize = 3;

/// The tag of an empty slot.
const EMPTY: u8 = 0;

/// A pattern to look for. The hash is of the name alone, so its three forms share a bucket.
#[derive(Clone, Copy)]
pub(super) struct Key<'a> {
    pub(super) name: &'a str,
    kind: PatternKind,
    hash: u64,
}

impl<'a> Key<'a> {
    #[inline]
    pub(super) fn new(name: &'a str, kind: PatternKind) -> Self {
        Self { name, kind, hash: hash(name.as_bytes()) }
    }

    pub(super) fn of(pattern: &'a Pattern) -> Self {
        Self::new(pattern.name().as_str(), pattern.kind())
    }

    #[inline]
    pub(super) fn with_kind(self, kind: PatternKind) -> Self {
        Self { kind, ..self }
    }

    /// Six bits of the hash, and the kind as 1 to 3. So a tag is never [`EMPTY`].
    #[inline]
    fn tag(self) -> u8 {
        (self.hash as u8) << 2 | (self.kind as u8 + 1)
    }
}

#[derive(Clone, Default)]
#[repr(align(64))]
struct Bucket {
    tags: [u8; SLOTS],
    /// Whether a key has ever found the bucket full.
    has_overflowed: bool,
    positions: [usize; SLOTS],
}

#[derive(Clone, Default)]
pub(super) struct Index {
    /// Their number is zero or a power of two.
    buckets: Vec<Bucket>,
    /// A tree for each kind of pattern.
    overflow: [BTreeMap<Box<str>, usize>; 3],
}

impl Index {
    /// How many keys the index is meant for.
    pub(super) fn capacity(&self) -> usize {
        self.buckets.len() * MAX_LOAD
    }

    pub(super) fn empty_and_larger(&self) -> Self {
        let count = (2 * self.buckets.len()).max(1);
        Self { buckets: vec![Bucket::default(); count], ..Self::default() }
    }

    /// The position of `key`. `name_at` gives the name of the entry at a position.
    #[inline]
    pub(super) fn find<'a>(
        &self,
        key: Key<'_>,
        name_at: impl Fn(usize) -> &'a str,
    ) -> Option<usize> {
        let bucket = self.buckets.get(self.bucket_of(key))?;
        for (&tag, &position) in bucket.tags.iter().zip(&bucket.positions) {
            if tag == key.tag() && name_at(position) == key.name {
                return Some(position);
            }
        }
        if !bucket.has_overflowed {
            return None;
        }
        self.overflow[key.kind as usize].get(key.name).copied()
    }

    /// Adds `key`, which is not in the index. There must be at least one bucket.
    pub(super) fn insert(&mut self, key: Key<'_>, position: usize) {
        let number = self.bucket_of(key);
        let bucket = &mut self.buckets[number];
        if let Some(slot) = bucket.tags.iter().position(|&tag| tag == EMPTY) {
            bucket.tags[slot] = key.tag();
            bucket.positions[slot] = position;
        } else {
            bucket.has_overflowed = true;
            self.overflow[key.kind as usize].insert(key.name.into(), position);
        }
    }

    /// Removes `key`, which is in the index with this position.
    pub(super) fn remove(&mut self, key: Key<'_>, position: usize) {
        let number = self.bucket_of(key);
        let bucket = &mut self.buckets[number];
        let holds_key =
            |&slot: &usize| bucket.tags[slot] != EMPTY && bucket.positions[slot] == position;
        if let Some(slot) = (0..SLOTS).find(holds_key) {
            bucket.tags[slot] = EMPTY;
        } else {
            self.overflow[key.kind as usize].remove(key.name);
        }
    }

    /// The low byte of the hash is left for the tag.
    #[inline]
    fn bucket_of(&self, key: Key<'_>) -> usize {
        (key.hash >> 8) as usize & self.buckets.len().wrapping_sub(1)
    }
}

/// Mixes in eight bytes at a time. It only has to spread ordinary names evenly.
#[inline]
fn hash(bytes: &[u8]) -> u64 {
    let mut hash = bytes.len() as u64;
    let mut words = bytes.chunks_exact(8);
    for word in &mut words {
        hash = mix(hash ^ word.try_into().map_or(0, u64::from_le_bytes));
    }
    mix(mix(hash ^ short_word(words.remainder())))
}

/// Multiplies by 2^64 divided by the golden ratio, and folds the product's two halves together.
#[inline]
fn mix(word: u64) -> u64 {
    let product = u128::from(word) * 0x9E37_79B9_7F4A_7C15;
    product as u64 ^ (product >> 64) as u64
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::String;
    use core::cell::Cell;

    use super::*;
    use crate::NameMap;

    fn names() -> impl Iterator<Item = String> {
        (0..).map(|number| format!("host{number}.example"))
    }

    fn map_of(names: &[String]) -> NameMap<usize> {
        names.iter().map(|name| name.parse().unwrap()).zip(0..).collect()
    }

    #[test]
    fn few_ordinary_names_overflow() {
        let names = Vec::from_iter(names().take(MAX_LOAD << 12));
        let overflowed = map_of(&names).index.overflow[0].len();
        assert!(overflowed < names.len() / 100, "{overflowed}");
    }

    #[test]
    fn names_that_share_a_bucket_and_a_tag_are_not_searched_one_by_one() {
        let collides = |name: &String| hash(name.as_bytes()) & 0x1F3F == 0;
        let names = Vec::from_iter(names().filter(collides).take(MAX_LOAD << 5));
        let mut map = map_of(&names);
        assert_eq!(map.index.overflow[0].len(), names.len() - SLOTS);

        for (value, name) in names.iter().enumerate() {
            let compared = Cell::new(0);
            let found = map.index.find(Key::new(name, PatternKind::Exact), |position| {
                compared.set(compared.get() + 1);
                map.entries[position].0.name().as_str()
            });
            assert_eq!(found.map(|position| map.entries[position].1), Some(value));
            assert!(compared.get() <= SLOTS);

            assert_eq!(map.remove(&name.parse().unwrap()), Some(value));
            assert_eq!(map.get(&name.parse().unwrap()), None);
        }
        assert!(map.is_empty() && map.index.overflow[0].is_empty());
    }
}
