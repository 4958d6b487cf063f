//! The protected names that share one key.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;

/// With a shorter brand label, swapping `i` and `l` would match too many legitimate words, as
/// `mall` would match `mail`.
const LEAST_BYTES_FOR_ASCII_READINGS: usize = 5;

/// A brand label of one or two bytes of UTF-8, such as `hp` or `é`, is not looked for within a
/// label, because it looks like a short word in too many languages.
const LEAST_BYTES_WITHIN_A_LABEL: usize = 3;

#[derive(Clone, Debug, Default)]
pub(super) struct Group {
    /// Indexes into the list of protected names.
    pub(super) members: Vec<usize>,
    /// The protected spellings, which are never reported as imitations. The first is kept outside
    /// `other_spellings` to save memory, because most groups have only one.
    spelling: Option<Box<str>>,
    other_spellings: BTreeSet<Box<str>>,
    /// The length in bytes of the longest brand label among the members.
    brand_length: usize,
}

impl Group {
    pub(super) fn add(&mut self, spelling: &str, brand_label: &str, member: usize) {
        if self.spelling.is_none() {
            self.spelling = Some(spelling.into());
        } else if !self.has_spelling(spelling) {
            self.other_spellings.insert(spelling.into());
        }
        self.members.push(member);
        self.brand_length = self.brand_length.max(brand_label.len());
    }

    pub(super) fn has_spelling(&self, text: &str) -> bool {
        self.spelling.as_deref() == Some(text) || self.other_spellings.contains(text)
    }

    /// Whether a match counts if it needs a second reading of ASCII, such as `l` for `i`.
    pub(super) fn allows_ascii_readings(&self) -> bool {
        self.brand_length >= LEAST_BYTES_FOR_ASCII_READINGS
    }

    /// Whether a match counts if it is only some of the words of a label.
    pub(super) fn allows_part_of_a_label(&self) -> bool {
        self.brand_length >= LEAST_BYTES_WITHIN_A_LABEL
    }
}
