//! The labels of a zone or a batch, with their holders and their indexes.

use std::iter::from_fn;

use idna_security::text::bidi_skeleton;

use super::policy::Policy;
use crate::collisions::Chains;

/// Each label has a number, which another label gets after it is removed.
#[derive(Clone, Default)]
pub(super) struct Labels {
    entries: Vec<Entry>,
    free_numbers: Vec<usize>,
    insertions: u64,
    by_label: Chains,
    /// The key is the bidi skeleton and whether the label is ASCII, so that an ASCII label need not
    /// pass over the other ASCII labels.
    by_skeleton: Chains,
    /// There is one for each ruleset.
    pub(super) by_key: Vec<Chains>,
}

#[derive(Clone, Default)]
pub(super) struct Entry {
    /// It is empty if the label was removed.
    pub(super) label: Box<str>,
    /// It is empty if the label was inserted with different holders.
    holder: Option<Box<str>>,
    /// It is greater for a label that was inserted later.
    pub(super) order: u64,
}

impl Entry {
    /// The one holder of the label.
    pub(super) fn holder(&self) -> Option<&str> {
        self.holder.as_deref().filter(|holder| !holder.is_empty())
    }

    fn add_holder(&mut self, holder: Option<&str>) {
        if let Some(holder) = holder.filter(|holder| !holder.is_empty()) {
            match self.holder.as_deref() {
                None => self.holder = Some(holder.into()),
                Some(first) if first != holder => self.holder = Some("".into()),
                Some(_) => {}
            }
        }
    }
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

    /// Each label, after its number.
    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &str)> {
        let labels = self.entries.iter().map(|entry| &*entry.label).enumerate();
        labels.filter(|(_, label)| !label.is_empty())
    }

    pub(super) fn number_of(&self, label: &str) -> Option<usize> {
        self.by_label.get(label).find(|&number| *self.entries[number].label == *label)
    }

    /// The labels that have the bidi skeleton of `label`, which may be among them.
    pub(super) fn lookalikes(
        &self,
        policy: &Policy,
        label: &str,
    ) -> impl Iterator<Item = usize> + use<'_> {
        let skeleton = bidi_skeleton(label);
        let skips_ascii = policy.has_tables() && label.is_ascii();
        let mut international = self.by_skeleton.get(&(&skeleton, false)).peekable();
        let mut ascii = self.by_skeleton.get(&(&skeleton, true)).peekable();
        let in_order = from_fn(move || {
            let order = |&number: &usize| self.entries[number].order;
            let next_international = international.peek().map_or(u64::MAX, order);
            let next_ascii = ascii.next_if(|next| !skips_ascii && order(next) < next_international);
            next_ascii.or_else(|| international.next())
        });
        in_order.filter(move |&number| bidi_skeleton(&self.entries[number].label) == skeleton)
    }

    /// Returns whether the label is new.
    pub(super) fn insert(&mut self, policy: &Policy, label: &str, holder: Option<&str>) -> bool {
        let known = self.number_of(label);
        let number = known.unwrap_or_else(|| self.add(policy, label));
        self.entries[number].add_holder(holder);
        known.is_none()
    }

    fn add(&mut self, policy: &Policy, label: &str) -> usize {
        let number = self.free_numbers.pop().unwrap_or_else(|| {
            self.entries.push(Entry::default());
            self.entries.len() - 1
        });
        self.entries[number] = Entry { label: label.into(), holder: None, order: self.insertions };
        self.insertions += 1;
        self.by_label.insert(label, number);
        self.by_skeleton.insert(&(bidi_skeleton(label), label.is_ascii()), number);
        for (chains, key) in self.by_key.iter_mut().zip(&policy.keys) {
            chains.insert(&key.of(label), number);
        }
        number
    }

    /// Returns whether the label was there.
    pub(super) fn remove(&mut self, policy: &Policy, label: &str) -> bool {
        let Some(number) = self.number_of(label) else { return false };
        self.by_label.remove(label, number);
        self.by_skeleton.remove(&(bidi_skeleton(label), label.is_ascii()), number);
        for (chains, key) in self.by_key.iter_mut().zip(&policy.keys) {
            chains.remove(&key.of(label), number);
        }
        self.entries[number] = Entry::default();
        self.free_numbers.push(number);
        true
    }
}
