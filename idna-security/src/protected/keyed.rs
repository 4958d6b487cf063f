//! A name cut into words, with its loose key and the second readings of its letters.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::readings;
use crate::data::{Entry, Replacement};
use crate::labels::labels;
use crate::text::{display_order, loose_skeleton_into};

pub(super) struct Keyed<'a> {
    /// The name in Unicode form.
    name: &'a str,
    /// The same with each label in display order. The labels keep their order, so that the key of
    /// a registered name does not depend on its subdomains.
    displayed: Cow<'a, str>,
    /// The loose skeleton of `displayed`.
    pub(super) key: String,
    /// The key's dots and hyphens cannot tell where these lie, as some letters have such skeletons.
    pub(super) words: Vec<Word>,
    /// The letters beyond ASCII that have a second reading, by their place in the key.
    letters: Vec<(Range<usize>, &'static str)>,
}

/// A part of a label between hyphens.
pub(super) struct Word {
    /// The index of its label.
    pub(super) label: usize,
    pub(super) starts_label: bool,
    pub(super) ends_label: bool,
    /// Reordering moves no label, so at a label's edge this is also a place in the name.
    in_displayed: Range<usize>,
    pub(super) in_key: Range<usize>,
}

impl<'a> Keyed<'a> {
    pub(super) fn new(name: &'a str) -> Self {
        let (key, words) = (String::with_capacity(2 * name.len()), Vec::with_capacity(8));
        let mut keyed = Self { name, displayed: name.into(), key, words, letters: Vec::new() };
        let mut start = 0;
        for (index, label) in labels(name).enumerate() {
            keyed.add_label(index, start, label);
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

    /// The second reading of a letter beyond ASCII whose key starts `at`, and that key's length.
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

    fn add_label(&mut self, index: usize, start: usize, label: &str) {
        let label = display_order(label);
        if let Cow::Owned(reordered) = &label {
            self.rewrite(start, reordered);
        }
        self.key.extend((index > 0).then_some('.'));
        let mut from = 0;
        for (at, hyphen) in label.char_indices().filter(|&(_, c)| is_hyphen(c)) {
            self.add_word(index, start, &label, from..at);
            self.key.push('-');
            from = at + hyphen.len_utf8();
        }
        self.add_word(index, start, &label, from..label.len());
    }

    /// Both texts have the same length, so the rest of the name is not moved.
    fn rewrite(&mut self, start: usize, reordered: &str) {
        self.displayed.to_mut().replace_range(start..start + reordered.len(), reordered);
    }

    fn add_word(&mut self, index: usize, start: usize, label: &str, word: Range<usize>) {
        let key_start = self.key.len();
        self.add_key(&label[word.clone()]);
        self.words.push(Word {
            label: index,
            starts_label: word.start == 0,
            ends_label: word.end == label.len(),
            in_displayed: start + word.start..start + word.end,
            in_key: key_start..self.key.len(),
        });
    }

    /// The text is cut only before letters, where its key is that of its parts end to end.
    fn add_key(&mut self, word: &str) {
        let mut done = 0;
        let letters = word.char_indices().filter(|(_, c)| !c.is_ascii());
        for (at, c, reading) in letters.filter_map(|(at, c)| Some((at, c, readings::of_letter(c)?)))
        {
            loose_skeleton_into(&word[done..at], &mut self.key);
            let start = self.key.len();
            loose_skeleton_into(&word[at..at + c.len_utf8()], &mut self.key);
            self.letters.push((start..self.key.len(), reading));
            self.key.truncate(start);
            done = at;
        }
        loose_skeleton_into(&word[done..], &mut self.key);
    }
}

#[inline]
fn is_hyphen(c: char) -> bool {
    c == '-' || !c.is_ascii() && matches!(Entry::of(c).replacement(), Replacement::Text("-"))
}
