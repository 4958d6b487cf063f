//! The labels of a zone or a batch, and the indexes that find them.

use std::iter::{from_fn, once};

use idna_security::text::bidi_skeleton;

use super::entry::Entry;
use super::policy::Policy;
use crate::collisions::Chains;

/// Each label is identified by a number. The number of a removed label is used again.
#[derive(Clone, Default)]
pub(super) struct Labels {
    /// The entry of a removed label is empty.
    entries: Vec<Entry>,
    free_numbers: Vec<usize>,
    insertions: u64,
    /// The key is the bidi skeleton and whether the label is ASCII, because a zone with tables
    /// never compares two ASCII labels, and so can skip them all.
    by_skeleton: Chains,
    /// Finds a label by its text. To save memory, a label is added here only if `by_skeleton`
    /// already has a label with the same key. Otherwise it is the first under that key, and is
    /// found there.
    by_label: Chains,
    /// The labels by their collision key under each ruleset.
    pub(super) by_key: Vec<Chains>,
}

/// A label to look up, with its bidi skeleton.
pub(super) struct Query<'q> {
    pub(super) label: &'q str,
    skeleton: String,
}

impl<'q> Query<'q> {
    pub(super) fn new(label: &'q str) -> Self {
        Self { label, skeleton: bidi_skeleton(label) }
    }

    fn key(&self) -> (&String, bool) {
        (&self.skeleton, self.label.is_ascii())
    }
}

/// What inserting a label changed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Insertion {
    New,
    Repeat,
    /// The label was taken, by another holder.
    SecondHolder,
}

impl Labels {
    pub(super) fn new(policy: &Policy) -> Self {
        Self { by_key: vec![Chains::default(); policy.keys.len()], ..Self::default() }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len() - self.free_numbers.len()
    }

    pub(super) fn entry(&self, number: usize) -> &Entry {
        &self.entries[number]
    }

    /// Each label with its number.
    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &str)> {
        let labels = self.entries.iter().map(Entry::label).enumerate();
        labels.filter(|(_, label)| !label.is_empty())
    }

    pub(super) fn number_of(&self, query: &Query) -> Option<usize> {
        let first = self.by_skeleton.get(&query.key()).next()?;
        let mut candidates = once(first).chain(self.by_label.get(query.label));
        candidates.find(|&number| self.entries[number].label() == query.label)
    }

    /// The other labels that have the same bidi skeleton, in the order of insertion.
    pub(super) fn lookalikes(&self, policy: &Policy, query: Query) -> impl Iterator<Item = usize> {
        let Query { label, skeleton } = query;
        let mut international = self.by_skeleton.get(&(&skeleton, false)).peekable();
        let compares_ascii = !policy.has_tables() || !label.is_ascii();
        let mut ascii = compares_ascii.then(|| self.by_skeleton.get(&(&skeleton, true)).peekable());
        // Each chain is in the order of insertion, so they are merged as in a merge sort.
        let in_order = from_fn(move || {
            let order = |&number: &usize| self.entries[number].order;
            let next_international = international.peek().map_or(u64::MAX, order);
            let is_earlier = |next: &usize| order(next) < next_international;
            let next_ascii = ascii.as_mut().and_then(|ascii| ascii.next_if(is_earlier));
            next_ascii.or_else(|| international.next())
        });
        in_order.filter(move |&number| {
            let other = self.entries[number].label();
            other != label && bidi_skeleton(other) == skeleton
        })
    }

    pub(super) fn insert(
        &mut self,
        policy: &Policy,
        label: &str,
        holder: Option<&str>,
    ) -> Insertion {
        let query = Query::new(label);
        let is_first = self.by_skeleton.get(&query.key()).next().is_none();
        if !is_first && let Some(number) = self.number_of(&query) {
            let is_second_holder = self.entries[number].add_holder(holder);
            return if is_second_holder { Insertion::SecondHolder } else { Insertion::Repeat };
        }
        let number = self.free_numbers.pop().unwrap_or_else(|| {
            self.entries.push(Entry::default());
            self.entries.len() - 1
        });
        self.entries[number] = Entry::new(label, holder, self.insertions);
        self.insertions += 1;
        self.by_skeleton.insert(&query.key(), number);
        if !is_first {
            self.by_label.insert(label, number);
        }
        for (chains, key) in self.by_key.iter_mut().zip(&policy.keys) {
            chains.insert(&key.of(label), number);
        }
        Insertion::New
    }

    /// Returns whether the label was there.
    pub(super) fn remove(&mut self, policy: &Policy, label: &str) -> bool {
        let query = Query::new(label);
        let Some(number) = self.number_of(&query) else { return false };
        self.by_skeleton.remove(&query.key(), number);
        if self.by_label.get(label).any(|other| other == number) {
            self.by_label.remove(label, number);
        }
        for (chains, key) in self.by_key.iter_mut().zip(&policy.keys) {
            chains.remove(&key.of(label), number);
        }
        self.entries[number] = Entry::default();
        self.free_numbers.push(number);
        true
    }
}
