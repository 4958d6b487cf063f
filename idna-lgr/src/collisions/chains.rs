//! A compact map from a key to the labels that have it.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher, RandomState};

/// Labels are identified by small numbers. Only the hash of a key is stored, so the caller must
/// confirm each label that it gets back.
#[derive(Clone, Default)]
pub(crate) struct Chains {
    hasher: RandomState,
    /// For each hash, the label that was added last.
    last: HashMap<u64, usize, BuildHasherDefault<IdentityHasher>>,
    /// The labels with one hash form a circular list, and this gives the next one for each.
    /// A label whose hash no other label has is left out, which saves most lookups a cache miss.
    next: HashMap<usize, usize>,
}

impl Chains {
    pub(crate) fn insert(&mut self, key: &(impl Hash + ?Sized), number: usize) {
        if let Some(before) = self.last.insert(self.hash(key), number) {
            let first = self.next.insert(before, number).unwrap_or(before);
            self.next.insert(number, first);
        }
    }

    /// The label must have been inserted with this key.
    pub(crate) fn remove(&mut self, key: &(impl Hash + ?Sized), number: usize) {
        let hash = self.hash(key);
        let Some(after) = self.next.remove(&number) else {
            self.last.remove(&hash);
            return;
        };
        let mut before = self.last[&hash];
        if before == number {
            before = after;
        }
        while self.next[&before] != number {
            before = self.next[&before];
        }
        if before == after {
            self.next.remove(&before);
        } else {
            self.next.insert(before, after);
        }
        if self.last[&hash] == number {
            self.last.insert(hash, before);
        }
    }

    /// The labels that may have `key`, in the order in which they were added.
    pub(crate) fn get(&self, key: &(impl Hash + ?Sized)) -> Chain<'_> {
        self.ending_with(self.last.get(&self.hash(key)).copied())
    }

    /// Each set of two or more labels that may have the same key.
    pub(crate) fn shared(&self) -> Vec<Vec<usize>> {
        let lasts = self.last.values().filter(|last| self.next.contains_key(last));
        let mut chains = Vec::from_iter(lasts.map(|&last| self.ending_with(Some(last)).collect()));
        chains.sort_unstable();
        chains
    }

    fn ending_with(&self, last: Option<usize>) -> Chain<'_> {
        let left = last.map(|last| (*self.next.get(&last).unwrap_or(&last), last));
        Chain { next: &self.next, left }
    }

    fn hash(&self, key: &(impl Hash + ?Sized)) -> u64 {
        self.hasher.hash_one(key)
    }
}

/// An identity hasher, since the map's keys are random hashes already.
#[derive(Default)]
struct IdentityHasher(u64);

impl Hasher for IdentityHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = self.0 << 8 | u64::from(byte);
        }
    }

    fn write_u64(&mut self, hash: u64) {
        self.0 = hash;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// The labels with one hash, in the order in which they were added.
pub(crate) struct Chain<'c> {
    next: &'c HashMap<usize, usize>,
    /// The first and the last of the labels that have not been returned yet.
    left: Option<(usize, usize)>,
}

impl Iterator for Chain<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let (first, last) = self.left?;
        self.left = (first != last).then(|| (self.next[&first], last));
        Some(first)
    }
}
