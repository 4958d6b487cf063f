//! The skeleton of each code point by itself, the folds of the loose skeleton, and the base
//! letters.

use super::properties::{Flags, flags};
use crate::generated::skeletons::{
    BASE_LETTERS, ENDS_OPEN, FOLDED, FOLDS, HANGUL, LETTERS_WITH_BASE, SOURCES, STARTS,
    STARTS_OPEN, TEXTS, UNCHANGED,
};

/// A code point's entry in the table of skeletons. It holds the index of the skeleton's text, and
/// the bits `STARTS_OPEN` and `ENDS_OPEN`. Those are set if the code point's NFD or its skeleton
/// has no starter at that end, so that normalization may move marks across it.
#[derive(Clone, Copy)]
pub(crate) struct Entry(u16);

/// What a code point becomes in a skeleton.
pub(crate) enum Replacement {
    Itself,
    /// A Hangul syllable becomes the skeletons of its jamo. The syllables are too many to store.
    HangulSyllable,
    Text(&'static str),
}

impl Entry {
    pub(crate) const PLAIN: Self = Self(UNCHANGED);

    #[inline]
    pub(crate) fn of(c: char) -> Self {
        Self(leaf!(skeletons, c))
    }

    #[inline]
    pub(crate) fn replacement(self) -> Replacement {
        match self.0 & !(STARTS_OPEN | ENDS_OPEN) {
            UNCHANGED => Replacement::Itself,
            HANGUL => Replacement::HangulSyllable,
            index => Replacement::Text(text(index)),
        }
    }

    /// Whether canonical ordering might move marks between this code point and the `next`.
    #[inline]
    pub(crate) fn may_reorder_with(self, next: Self) -> bool {
        (self.0 & ENDS_OPEN != 0) & (next.0 & STARTS_OPEN != 0)
    }
}

/// What the loose skeleton has in place of `exemplar`, which is a character of a skeleton.
pub(crate) fn fold_of(exemplar: char) -> Option<&'static str> {
    FOLDED.binary_search(&exemplar).ok().map(|index| text(FOLDS[index]))
}

/// The *base letter* of `c` is the ASCII letter in its Unicode name: `e` for `ⱸ`, E WITH NOTCH.
/// This returns the loose skeleton of that letter, or `None` if `c` has the same loose skeleton
/// already.
#[inline]
pub(crate) fn base_letter(c: char) -> Option<&'static str> {
    if !flags(c).has(Flags::HAS_BASE_LETTER) {
        return None;
    }
    LETTERS_WITH_BASE.binary_search(&c).ok().map(|index| text(BASE_LETTERS[index]))
}

/// Each valid code point whose skeleton starts with `first`, with that skeleton. Code points that
/// are their own skeleton are left out.
pub(crate) fn sources_starting_with<'a>(first: char) -> impl Iterator<Item = (char, &'a str)> {
    let skeleton = |source: char| match Entry::of(source).replacement() {
        Replacement::Text(text) => text,
        _ => "",
    };
    let start = SOURCES.partition_point(|&source| skeleton(source).chars().next() < Some(first));
    let sources = SOURCES[start..].iter().map(move |&source| (source, skeleton(source)));
    sources.take_while(move |(_, text)| text.starts_with(first))
}

#[inline]
fn text(index: u16) -> &'static str {
    let index = usize::from(index);
    &TEXTS[usize::from(STARTS[index])..usize::from(STARTS[index + 1])]
}
