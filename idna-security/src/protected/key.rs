//! What the characters of a name become in the key that the search compares.

use alloc::string::String;

use idna_tables::Properties;

use crate::data::{Entry, Replacement, base_letter};
use crate::text::loose_skeleton_into;

/// Appends the loose skeleton of `text`, and replaces each letter in it that has a [`base_letter`].
pub(super) fn key_into(text: &str, key: &mut String) {
    let start = key.len();
    loose_skeleton_into(text, key);
    if key[start..].chars().any(|c| !c.is_ascii() && base_letter(c).is_some()) {
        for c in key.split_off(start).chars() {
            match base_letter(c) {
                Some(base) => key.push_str(base),
                None => key.push(c),
            }
        }
    }
}

/// The hyphen or underscore that `c` is or looks like, if any. These separate words.
#[inline]
pub(super) fn word_break(c: char) -> Option<char> {
    if c.is_ascii() {
        return matches!(c, '-' | '_').then_some(c);
    }
    match Entry::of(c).replacement() {
        Replacement::Text("-") => Some('-'),
        Replacement::Text("_") => Some('_'),
        _ => None,
    }
}

fn is_deviation(c: char) -> bool {
    idna_tables::properties(c).intersects(Properties::DEVIATION)
}

/// Maps the deviation characters as Transitional_Processing does, and no others.
pub(super) fn map_deviations(text: &str) -> String {
    let mut mapped = String::with_capacity(text.len());
    for c in text.chars() {
        match idna_tables::mapping(c) {
            Some(mapping) if is_deviation(c) => mapped.extend(mapping.chars()),
            _ => mapped.push(c),
        }
    }
    mapped
}
