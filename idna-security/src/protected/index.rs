//! The protected names by their keys, and the searches for those keys in a name.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::brand::brand_label;
use super::keyed::{Keyed, Word};
use super::trie::Trie;
use super::walk::Walk;
use crate::text::display_order;

/// In bytes. Shorter labels differ from too many honest words by one second reading of ASCII.
const SHORTEST_TO_REREAD_ASCII: usize = 5;

/// In bytes. A label of one or two Latin letters passes for a short word of too many languages.
const SHORTEST_WITHIN_A_LABEL: usize = 3;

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

/// Under which suffixes an imitation is looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Suffix {
    /// That of the protected name, or an imitation of it.
    Same,
    Any,
}

impl Index {
    /// Says whether the name was new. Its Unicode form has no root dot.
    pub(super) fn insert(&mut self, as_given: &str, unicode: &str) -> bool {
        let mut is_new = false;
        let index = self.as_given.len();
        let label = brand_label(unicode);
        Keyed::for_each(unicode, |keyed| {
            let group = self.names.entry(&keyed.key);
            if !group.is_spelt(unicode) {
                group.add(unicode, label, index);
                is_new = true;
            }
        });
        if is_new {
            let displayed = display_order(label);
            Keyed::for_each(label, |keyed| {
                self.brands.entry(&keyed.key).add(&displayed, label, index);
            });
            self.as_given.push(as_given.into());
        }
        is_new
    }

    pub(super) fn names_of<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = &'a str> {
        group.members.iter().map(|&index| &*self.as_given[index])
    }

    /// Visits each group that `name` imitates, with the indexes of the labels that do it. The name
    /// is in Unicode form and has no root dot. A group may be visited many times.
    pub(super) fn find<'a>(
        &'a self,
        name: &str,
        suffix: Suffix,
        mut visit: impl FnMut(RangeInclusive<usize>, &'a Group),
    ) {
        Keyed::for_each(name, |keyed| {
            let protected_from = self.find_names(keyed, &mut visit);
            if suffix == Suffix::Any {
                // The last label is a suffix, unless it is alone.
                let before_suffix = keyed.words.last().map_or(0, |word| word.label.max(1));
                self.find_brands(keyed, protected_from.unwrap_or(before_suffix), &mut visit);
            }
        });
    }

    /// Visits each run of whole labels that imitates a group of names. If the name ends in a
    /// protected name, it returns the index of the label at which that starts.
    fn find_names<'a>(
        &'a self,
        keyed: &Keyed,
        mut visit: impl FnMut(RangeInclusive<usize>, &'a Group),
    ) -> Option<usize> {
        let mut walk = Walk::new(&self.names, keyed);
        let mut protected_from = None;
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
    fn find_brands<'a>(
        &'a self,
        keyed: &Keyed,
        labels: usize,
        mut visit: impl FnMut(RangeInclusive<usize>, &'a Group),
    ) {
        let mut walk = Walk::new(&self.brands, keyed);
        for words in keyed.words.split_inclusive(|word| word.ends_label).take(labels) {
            for (at, first) in words.iter().enumerate() {
                for_each_run(&mut walk, &words[at..], |walk, last| {
                    if is_true_spelling(walk, keyed.words_of(first, last)) {
                        return;
                    }
                    for group in imitated(walk).filter(|group| group.fits(first, last)) {
                        visit(first.label..=first.label, group);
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
        first.starts_label && last.ends_label || self.label_length >= SHORTEST_WITHIN_A_LABEL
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
        let may_match = if count == 0 { walk.start(place) } else { walk.advance(place.end) };
        if !may_match {
            return;
        }
        visit(walk, last);
    }
}

fn is_true_spelling(walk: &Walk<Group>, text: &str) -> bool {
    walk.values().any(|(group, _)| group.is_spelt(text))
}

fn imitated<'a: 'w, 'w>(walk: &'w Walk<'a, '_, Group>) -> impl Iterator<Item = &'a Group> + 'w {
    let is_long_enough = |&(group, rereads_ascii): &(&Group, bool)| {
        !rereads_ascii || group.label_length >= SHORTEST_TO_REREAD_ASCII
    };
    walk.values().filter(is_long_enough).map(|(group, _)| group)
}
