//! A compact map from a key to the labels that have it.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};

/// Labels are identified by small numbers. Only the hash of a key is stored, so the caller must
/// confirm each label that it gets back.
#[derive(Clone, Default)]
pub(crate) struct Chains {
    /// The label that was added last with each hash.
    last: HashMap<u64, usize>,
    /// For each label, the next one with the same hash. The last leads back to the first.
    next: Vec<usize>,
}

impl Chains {
    pub(crate) fn insert(&mut self, key: &(impl Hash + ?Sized), number: usize) {
        if self.next.len() <= number {
            self.next.resize(number + 1, 0);
        }
        self.next[number] = number;
        if let Some(before) = self.last.insert(self.hash(key), number) {
            self.next.swap(before, number);
        }
    }

    /// The label must have been inserted with this key.
    pub(crate) fn remove(&mut self, key: &(impl Hash + ?Sized), number: usize) {
        let hash = self.hash(key);
        let mut before = number;
        while self.next[before] != number {
            before = self.next[before];
        }
        self.next[before] = self.next[number];
        if before == number {
            self.last.remove(&hash);
        } else if self.last[&hash] == number {
            self.last.insert(hash, before);
        }
    }

    /// The labels that may have `key`, in the order in which they were added.
    pub(crate) fn get(&self, key: &(impl Hash + ?Sized)) -> Chain<'_> {
        self.ending_with(self.last.get(&self.hash(key)).copied())
    }

    /// Each set of two or more labels that may have the same key.
    pub(crate) fn shared(&self) -> Vec<Vec<usize>> {
        let lasts = self.last.values().filter(|&&last| self.next[last] != last);
        let mut chains = Vec::from_iter(lasts.map(|&last| self.ending_with(Some(last)).collect()));
        chains.sort_unstable();
        chains
    }

    fn ending_with(&self, last: Option<usize>) -> Chain<'_> {
        Chain { next: &self.next, left: last.map(|last| (self.next[last], last)) }
    }

    fn hash(&self, key: &(impl Hash + ?Sized)) -> u64 {
        self.last.hasher().hash_one(key)
    }
}

pub(crate) struct Chain<'c> {
    next: &'c [usize],
    /// The first and the last of the labels that are left.
    left: Option<(usize, usize)>,
}

impl Iterator for Chain<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let (first, last) = self.left?;
        self.left = (first != last).then(|| (self.next[first], last));
        Some(first)
    }
}
