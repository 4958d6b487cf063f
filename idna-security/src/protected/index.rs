//! The protected names by their keys, and the searches for those keys in a name.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::brand::brand_label;
use super::group::Group;
use super::keyed::{Keyed, Word};
use super::trie::Trie;
use super::walk::Walk;
use crate::text::display_order;

#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    /// The protected names, as they were given.
    as_given: Vec<Box<str>>,
    /// By the key of the whole name.
    names: Trie<Group>,
    /// By the key of the brand label.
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
    /// Returns whether the name was new. `unicode` is its Unicode form, without a root dot.
    pub(super) fn insert(&mut self, as_given: &str, unicode: &str) -> bool {
        let mut is_new = false;
        let index = self.as_given.len();
        let label = brand_label(unicode);
        Keyed::for_each(unicode, |keyed| {
            let group = self.names.entry(&keyed.key);
            if !group.has_spelling(unicode) {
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
                // If the name ends in a protected name, only the labels before that are searched
                // for brand labels. Otherwise the search covers every label except the top-level
                // domain. A name of one label is searched whole.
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
                    for group in imitated(walk) {
                        visit(first.label..=last.label, group);
                    }
                } else if last.in_key.end == keyed.key.len() {
                    protected_from.get_or_insert(first.label);
                }
            });
        }
        protected_from
    }

    /// Visits each group whose brand label is imitated by one of the first `labels` labels, or by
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
                    let is_whole_label = first.starts_label && last.ends_label;
                    for group in imitated(walk) {
                        if is_whole_label || group.allows_part_of_a_label() {
                            visit(first.label..=first.label, group);
                        }
                    }
                });
            }
        }
    }
}

/// Walks over the first of `words`, then the first two, and so on, and visits the last word of each
/// such run. It stops as soon as no protected key starts with the run.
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

/// Whether `text`, which the walk has just read, is itself protected.
fn is_true_spelling(walk: &Walk<Group>, text: &str) -> bool {
    walk.values().any(|(group, _)| group.has_spelling(text))
}

/// The groups whose key the walk has just read.
fn imitated<'a: 'w, 'w>(walk: &'w Walk<'a, '_, Group>) -> impl Iterator<Item = &'a Group> + 'w {
    let is_long_enough = |&(group, has_ascii_reading): &(&Group, bool)| {
        !has_ascii_reading || group.allows_ascii_readings()
    };
    walk.values().filter(is_long_enough).map(|(group, _)| group)
}
