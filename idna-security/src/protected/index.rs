//! The protected names by their keys, and the searches for those keys in a name.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::brand::own_label;
use super::keyed::{Keyed, Word};
use super::trie::Trie;
use super::walk::Walk;
use crate::text::display_order;

/// In bytes. Shorter labels differ from too many honest words by one second reading of ASCII.
const SHORTEST_TO_REREAD_ASCII: usize = 5;

/// In bytes. A label of one or two Latin letters passes for a short word of too many languages.
const SHORTEST_BETWEEN_HYPHENS: usize = 3;

/// The protected names that have one key.
#[derive(Clone, Debug, Default)]
pub(super) struct Group {
    /// Indexes into the names as they were given.
    members: Vec<usize>,
    /// The first true spelling is kept apart, as most groups have no other and a set is large.
    spelling: Option<Box<str>>,
    other_spellings: BTreeSet<Box<str>>,
    /// The most bytes that the own label of one of them has.
    label_length: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    as_given: Vec<Box<str>>,
    /// By the key of the whole name.
    names: Trie<Group>,
    /// By the key of the own label.
    brands: Trie<Group>,
}

impl Index {
    /// Says whether the name was new. Its Unicode form has no root dot.
    pub(super) fn insert(&mut self, as_given: &str, unicode: &str) -> bool {
        let group = self.names.entry(&Keyed::new(unicode).key);
        if group.is_spelt(unicode) {
            return false;
        }
        let (index, label) = (self.as_given.len(), own_label(unicode));
        group.add(unicode, label, index);
        let brand = self.brands.entry(&Keyed::new(label).key);
        brand.add(&display_order(label), label, index);
        self.as_given.push(as_given.into());
        true
    }

    pub(super) fn names_of<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = &'a str> {
        group.members.iter().map(|&index| &*self.as_given[index])
    }

    /// Visits each run of whole labels that imitates a group of names. If the name ends in a
    /// protected name, it returns the index of the label at which that starts.
    pub(super) fn find_names<'a>(
        &'a self,
        keyed: &Keyed,
        mut visit: impl FnMut(RangeInclusive<usize>, &'a Group),
    ) -> Option<usize> {
        let (mut walk, mut protected_from) = (Walk::new(&self.names, keyed), None);
        for (at, first) in keyed.words.iter().enumerate().filter(|(_, word)| word.starts_label) {
            for_each_run(&mut walk, &keyed.words[at..], |walk, last| {
                if !last.ends_label {
                    return;
                }
                if !is_true_spelling(walk, keyed.labels_of(first, last)) {
                    imitated(walk).for_each(|group| visit(first.label..=last.label, group));
                } else if last.in_key.end == keyed.key.len() {
                    protected_from.get_or_insert(first.label);
                }
            });
        }
        protected_from
    }

    /// Visits each group whose own label is imitated by one of the first `labels` labels, or by
    /// some words of one.
    pub(super) fn find_brands<'a>(
        &'a self,
        keyed: &Keyed,
        labels: usize,
        mut visit: impl FnMut(&'a Group),
    ) {
        let mut walk = Walk::new(&self.brands, keyed);
        for words in keyed.words.split_inclusive(|word| word.ends_label).take(labels) {
            for (at, first) in words.iter().enumerate() {
                for_each_run(&mut walk, &words[at..], |walk, last| {
                    if !is_true_spelling(walk, keyed.words_of(first, last)) {
                        imitated(walk).filter(|group| group.fits(first, last)).for_each(&mut visit);
                    }
                });
            }
        }
    }
}

impl Group {
    fn add(&mut self, spelling: &str, label: &str, index: usize) {
        if **self.spelling.get_or_insert_with(|| spelling.into()) != *spelling {
            self.other_spellings.insert(spelling.into());
        }
        self.members.push(index);
        self.label_length = self.label_length.max(label.len());
    }

    fn is_spelt(&self, text: &str) -> bool {
        self.spelling.as_deref() == Some(text) || self.other_spellings.contains(text)
    }

    fn fits(&self, first: &Word, last: &Word) -> bool {
        first.starts_label && last.ends_label || self.label_length >= SHORTEST_BETWEEN_HYPHENS
    }
}

/// Visits the last word of each run that starts `words`, until no protected key starts like it.
#[inline]
fn for_each_run<'a, 'k>(
    walk: &mut Walk<'a, 'k, Group>,
    words: &[Word],
    mut visit: impl FnMut(&Walk<'a, 'k, Group>, &Word),
) {
    for (count, last) in words.iter().enumerate() {
        let place = last.in_key.clone();
        if !(if count == 0 { walk.start(place) } else { walk.advance(place.end) }) {
            return;
        }
        visit(walk, last);
    }
}

fn is_true_spelling(walk: &Walk<Group>, text: &str) -> bool {
    walk.values().any(|(group, _)| group.is_spelt(text))
}

fn imitated<'a: 'w, 'w>(walk: &'w Walk<'a, '_, Group>) -> impl Iterator<Item = &'a Group> + 'w {
    let is_telling = |&(group, rereads_ascii): &(&Group, bool)| {
        !rereads_ascii || group.label_length >= SHORTEST_TO_REREAD_ASCII
    };
    walk.values().filter(is_telling).map(|(group, _)| group)
}
