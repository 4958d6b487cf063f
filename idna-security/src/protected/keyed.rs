//! A name cut into words, with its key and the second readings of its letters.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use idna_tables::Properties;

use super::key::{key_into, map_deviations, word_break};
use super::readings;
use crate::data::base_letter;
use crate::labels::labels;
use crate::text::{RIGHT_TO_LEFT, display_order, loose_skeleton_into};

const ACE_PREFIX: &str = "xn--";

pub(super) struct Keyed<'a> {
    /// The name in Unicode form.
    name: &'a str,
    /// The same with each label in display order. The labels keep their order, so that the key of
    /// a registered name does not depend on its subdomains.
    displayed: Cow<'a, str>,
    deviations: Deviations,
    /// The loose skeleton of `displayed`, in which each remaining non-ASCII Latin letter is
    /// replaced by its [`base_letter`]. Users never see this key or save it, so unlike the loose
    /// skeleton it may change between releases.
    pub(super) key: String,
    /// These cannot be found by splitting the key, because the skeletons of some letters have a dot
    /// or a hyphen.
    pub(super) words: Vec<Word>,
    /// For each non-ASCII letter that has a second reading: its range in `key`, and that reading.
    letters: Vec<(Range<usize>, &'static str)>,
}

/// What the key does with the deviation characters of UTS #46: `ß`, `ς` and the two joiners.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Deviations {
    Kept,
    Mapped,
}

/// A part of a label between hyphens and underscores.
#[derive(Clone)]
pub(super) struct Word {
    /// The index of its label.
    pub(super) label: usize,
    pub(super) starts_label: bool,
    pub(super) ends_label: bool,
    /// Its range in [`Keyed::displayed`]. Reordering moves characters only within a label, so the
    /// start and the end of a whole label are the same in [`Keyed::name`].
    in_displayed: Range<usize>,
    pub(super) in_key: Range<usize>,
}

impl<'a> Keyed<'a> {
    /// Visits `name` with its key. If it has deviation characters, it is visited again with those
    /// mapped as in IDNA2003, because older software sends its users to that name.
    #[inline]
    pub(super) fn for_each(name: &'a str, mut visit: impl FnMut(&Self)) {
        let mut properties = Properties::default();
        if !name.is_ascii() {
            for c in name.chars() {
                properties |= idna_tables::properties(c);
            }
        }
        visit(&Self::new(name, properties, Deviations::Kept));
        if properties.intersects(Properties::DEVIATION) {
            visit(&Self::new(name, properties, Deviations::Mapped));
        }
    }

    /// `properties` is the union of those of the name's characters.
    fn new(name: &'a str, properties: Properties, deviations: Deviations) -> Self {
        let mut keyed = Self {
            name,
            displayed: name.into(),
            deviations,
            key: String::with_capacity(2 * name.len()),
            words: Vec::with_capacity(8),
            letters: Vec::new(),
        };
        let mut start = 0;
        for (index, label) in labels(name).enumerate() {
            if properties.intersects(RIGHT_TO_LEFT) {
                let reordered = display_order(label);
                // Both texts have the same length, so the rest of the name is not moved.
                keyed.displayed.to_mut().replace_range(start..start + label.len(), &reordered);
                keyed.add_label(index, start, &reordered);
            } else {
                keyed.add_label(index, start, label);
            }
            start += label.len() + 1;
        }
        keyed
    }

    /// The labels from that of `first` to that of `last`, as they are spelt.
    pub(super) fn labels_of(&self, first: &Word, last: &Word) -> &str {
        &self.name[first.in_displayed.start..last.in_displayed.end]
    }

    /// The words from `first` to `last`, as they are displayed.
    pub(super) fn words_of(&self, first: &Word, last: &Word) -> &str {
        &self.displayed[first.in_displayed.start..last.in_displayed.end]
    }

    /// If the key of a non-ASCII letter with a second reading starts at the byte `at`, returns that
    /// reading and the length of the letter's key.
    #[inline]
    pub(super) fn second_reading(&self, at: usize) -> Option<(&'static str, usize)> {
        let index = self.letters.binary_search_by_key(&at, |(place, _)| place.start).ok()?;
        let (place, reading) = &self.letters[index];
        Some((reading, place.len()))
    }

    /// Whether a letter beyond ASCII has a second reading in this part of the key.
    #[inline]
    pub(super) fn has_second_reading(&self, part: Range<usize>) -> bool {
        let next = self.letters.partition_point(|(place, _)| place.start < part.start);
        self.letters.get(next).map_or(false, |(place, _)| place.start < part.end)
    }

    /// `label` is in display order. It has the index `index` among the labels, and starts at the
    /// byte `start` of the name.
    fn add_label(&mut self, index: usize, start: usize, label: &str) {
        if index > 0 {
            self.key.push('.');
        }
        let seen = part_seen(label);
        let mut word = Word {
            label: index,
            starts_label: true,
            ends_label: false,
            in_displayed: start..start,
            in_key: 0..0,
        };
        let mut from = seen.start;
        for (offset, c) in label[seen.clone()].char_indices() {
            if let Some(key) = word_break(c) {
                let at = seen.start + offset;
                word.in_displayed.end = start + at;
                word.in_key = self.add_key(&label[from..at]);
                self.words.push(word.clone());
                self.key.push(key);
                from = at + c.len_utf8();
                word.starts_label = false;
                word.in_displayed.start = start + from;
            }
        }
        word.ends_label = true;
        word.in_displayed.end = start + label.len();
        word.in_key = self.add_key(&label[from..seen.end]);
        self.words.push(word);
    }

    /// Appends the key of `word`, and returns its place.
    fn add_key(&mut self, word: &str) -> Range<usize> {
        let start = self.key.len();
        if word.is_ascii() {
            loose_skeleton_into(word, &mut self.key);
        } else if self.deviations == Deviations::Mapped {
            self.add_key_and_readings(&map_deviations(word));
        } else {
            self.add_key_and_readings(word);
        }
        start..self.key.len()
    }

    /// Appends the key of `word`, and records the place of each letter that has a second reading.
    ///
    /// The word is cut only before a letter, so no mark is parted from its base, and the keys of
    /// the parts add up to the key of the whole.
    fn add_key_and_readings(&mut self, word: &str) {
        let mut done = 0;
        for (at, c) in word.char_indices() {
            if c.is_ascii() {
                continue;
            }
            let reading = match base_letter(c).or_else(|| readings::of_letter(c)) {
                Some(reading) => reading,
                None => continue,
            };
            key_into(&word[done..at], &mut self.key);
            // Append the key of `c` only to find its length. It is removed below, and appended
            // again later together with the marks that follow `c`.
            let start = self.key.len();
            key_into(&word[at..at + c.len_utf8()], &mut self.key);
            // Record the reading only if it differs from the key of `c`. For most letters that have
            // a base letter, the two are equal. They differ if Unicode finds `c` confusable with
            // another letter: `ʋ`, V WITH HOOK, has the base letter `v` but the key `u`.
            if self.key[start..] != *reading {
                self.letters.push((start..self.key.len(), reading));
            }
            self.key.truncate(start);
            done = at;
        }
        key_into(&word[done..], &mut self.key);
    }
}

/// The part of `label` that a reader may see. Many programs show the invalid `xn--paypal-` as
/// `paypal`.
fn part_seen(label: &str) -> Range<usize> {
    match label.strip_prefix(ACE_PREFIX).and_then(|rest| rest.strip_suffix('-')) {
        Some(decoded) => ACE_PREFIX.len()..ACE_PREFIX.len() + decoded.len(),
        None => 0..label.len(),
    }
}
