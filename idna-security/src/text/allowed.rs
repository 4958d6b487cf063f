//! The General Security Profile, which holds up to canonical equivalence (UTS #39, 3.1).
//!
//! Testing NFC and NFD is not enough. In `ĕ한`, the Latin letter is Allowed only when decomposed,
//! and the Hangul syllable only when composed. So this tries every way to compose the NFD of the
//! text.

use alloc::vec;
use alloc::vec::Vec;

use super::nfd::{combining_class, nfd};
use crate::data::is_allowed;

/// Whether `text` is canonically equivalent to a text of only Allowed code points.
pub(super) fn is_in_profile(text: &str) -> bool {
    text.chars().all(is_allowed) || has_allowed_composition(&nfd(text))
}

fn has_allowed_composition(nfd: &[char]) -> bool {
    let mut search = Search { nfd, allowed_up_to: vec![false; nfd.len() + 1] };
    search.allowed_up_to[0] = true;
    for (at, &c) in nfd.iter().enumerate() {
        if search.allowed_up_to[at] {
            search.try_base(c, at + 1);
        }
    }
    search.allowed_up_to[nfd.len()]
}

struct Search<'a> {
    nfd: &'a [char],
    /// For each index, whether the text before it can be written in Allowed code points.
    allowed_up_to: Vec<bool>,
}

impl Search<'_> {
    /// Tries `base` with the non-starters that begin at the index `start`.
    fn try_base(&mut self, base: char, start: usize) {
        let rest = &self.nfd[start..];
        let count = rest.iter().take_while(|&&c| combining_class(c) != 0).count();
        self.try_compositions(base, &rest[..count], start + count);
    }

    /// `marks` are those that are not yet part of `base`, and the next starter has the index `end`.
    /// Each call composes one more code point, so the depth is that of the longest decomposition.
    fn try_compositions(&mut self, base: char, marks: &[char], end: usize) {
        if is_allowed(base) && marks.iter().all(|&mark| is_allowed(mark)) {
            self.allowed_up_to[end] = true;
        }
        for (at, &mark) in marks.iter().enumerate() {
            let is_blocked = at > 0 && combining_class(marks[at - 1]) == combining_class(mark);
            if is_blocked {
                continue;
            }
            if let Some(composite) = compose(base, mark) {
                let others = [&marks[..at], &marks[at + 1..]].concat();
                self.try_compositions(composite, &others, end);
            }
        }
        // Two starters, such as Hangul jamo, compose only if no mark is left between them.
        if marks.is_empty() && end < self.nfd.len() {
            if let Some(composite) = compose(base, self.nfd[end]) {
                self.try_base(composite, end + 1);
            }
        }
    }
}

/// The primary composite of two code points, which may be a Hangul syllable.
fn compose(first: char, second: char) -> Option<char> {
    if combining_class(second) != 0 {
        return idna_tables::composition(first, second);
    }
    match idna_core::to_nfc_in(&[first, second], &mut ['\0'; 8])? {
        &[composite] => Some(composite),
        _ => None,
    }
}
