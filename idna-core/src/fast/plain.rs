//! Recognizes the commonest kind of name, which we call *plain*. It has at most 63 bytes, and only
//! ASCII letters and digits with single dots or hyphens between them, as `www.my-shop.com` has.
//!
//! Such a name has no `xn--` label, no empty or long label, and breaks no hyphen rule. So under
//! every profile it converts to itself in lower case, and is valid unless the profile refuses a
//! number as its last label.

use alloc::boxed::Box;
use alloc::string::String;

use super::block::{LOWER_CASE_BITS, letters, short_word, whole_word};
use crate::limits::DNS_LABEL_BYTES;
use crate::unchecked;
use crate::vector::Block;

/// Words are read seven bytes apart, so that any two adjacent bytes lie within one word.
const STRIDE: usize = 7;

/// The number of bytes that four overlapping words cover.
const WINDOW: usize = 3 * STRIDE + 8;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Case {
    Lower,
    HasCapitals,
}

/// Says whether a plain name has capitals. Gives `None` if `name` is not plain.
#[inline(always)]
pub(crate) fn case_of(name: &[u8]) -> Option<Case> {
    // A name may not start or end with a hyphen or a dot. They are the only allowed bytes below
    // `0`.
    if *name.first()? < b'0' || *name.last()? < b'0' {
        return None;
    }
    if name.len() < 8 {
        return case_of_short(name);
    }
    // For a name longer than the window, this checks only the first 22 bytes and the last 8. Most
    // names that are not plain already fail there.
    let case = case_of_window(name)?;
    if name.len() <= WINDOW { Some(case) } else { case_of_long(name, case) }
}

/// Checks a name of fewer than eight bytes, by padding it to a word with the letter `a`.
#[inline(never)]
pub(super) fn case_of_short(name: &[u8]) -> Option<Case> {
    let word = short_word(name) | u64::from_le_bytes([b'a'; 8]) << (8 * name.len());
    case_of_words([word; 4])
}

/// Checks the first three words and the last. A word that would pass the end of `window` is moved
/// back, so no branch depends on the length.
#[inline(always)]
fn case_of_window(window: &[u8]) -> Option<Case> {
    let last = window.len() - 8;
    let second = STRIDE.min(last);
    let third = (2 * STRIDE).min(last);
    case_of_words([
        whole_word(window, 0),
        whole_word(window, second),
        whole_word(window, third),
        whole_word(window, last),
    ])
}

/// Checks the middle of a long name, in a loop over windows. In a name of 40 bytes, `case_of` has
/// checked bytes 0 to 21 and 32 to 39, and one window from byte 11 covers the rest.
#[inline(never)]
fn case_of_long(name: &[u8], case_of_ends: Case) -> Option<Case> {
    if name.len() > DNS_LABEL_BYTES {
        return None;
    }
    let mut case = case_of_ends;
    let mut at = 3 * STRIDE;
    while at < name.len() - 8 {
        case = case.max(case_of_window(&name[at.min(name.len() - WINDOW)..][..WINDOW])?);
        at += WINDOW - 1;
    }
    Some(case)
}

#[inline(always)]
fn case_of_words([a, b, c, d]: [u64; 4]) -> Option<Case> {
    let first = Block::new(a, b);
    let second = Block::new(c, d);
    if !(allowed_bytes(first) & allowed_bytes(second)).is_all() {
        return None;
    }
    Some(case_of_blocks(first, second))
}

/// The case of blocks that have only letters, digits, hyphens and dots. Of these, only the capitals
/// lack the bit 0x20.
#[inline(always)]
pub(super) fn case_of_blocks(first: Block, second: Block) -> Case {
    let lower =
        (first & second & Block::new(LOWER_CASE_BITS, LOWER_CASE_BITS)).in_range(0x20, 0x20);
    if lower.is_all() { Case::Lower } else { Case::HasCapitals }
}

/// Selects the letters and digits, and each hyphen or dot that is not followed by another.
#[inline(always)]
fn allowed_bytes(block: Block) -> Block {
    let punctuation = block.in_range(b'-', b'.');
    (letters(block) | block.in_range(b'0', b'9') | punctuation)
        .without(punctuation & punctuation.successors())
}

/// A plain name in lower case.
#[inline(never)]
pub(crate) fn in_lower_case(name: &str) -> Box<str> {
    unchecked::in_lower_case(name.as_bytes()).into_boxed_str()
}

/// If `case` is `Some`, so that `name` is plain, appends it in lower case and returns true.
#[inline]
pub(crate) fn append(name: &str, case: Option<Case>, buffer: &mut String) -> bool {
    let start = buffer.len();
    if case.is_some() {
        buffer.push_str(name);
    }
    if case == Some(Case::HasCapitals) {
        buffer[start..].make_ascii_lowercase();
    }
    case.is_some()
}
