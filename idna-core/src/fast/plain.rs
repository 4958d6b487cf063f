//! The commonest name: short, of letters and digits, with single dots and hyphens between them.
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

/// Words overlap by a byte, so that each pair of neighbours lies within one of them.
const STRIDE: usize = 7;

/// The bytes that four words cover.
const WINDOW: usize = 3 * STRIDE + 8;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Case {
    Lower,
    HasCapitals,
}

/// The case of `name`, if it is plain.
#[inline(always)]
pub(crate) fn case_of(name: &[u8]) -> Option<Case> {
    // Of the bytes that pass the check of words, only the hyphen and the dot are below `0`.
    if *name.first()? < b'0' || *name.last()? < b'0' {
        return None;
    }
    if name.len() < 8 {
        return case_of_short(name);
    }
    // A name longer than the window is sampled first: its start and its last word. Most names that
    // are not plain already fail there.
    let case = case_of_window(name)?;
    if name.len() <= WINDOW { Some(case) } else { case_of_long(name, case) }
}

#[inline(never)]
pub(super) fn case_of_short(name: &[u8]) -> Option<Case> {
    case_of_words([short_word(name) | u64::from_le_bytes([b'a'; 8]) << (8 * name.len()); 4])
}

/// A word that would pass the end is moved back, so no branch depends on the length.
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

/// Checks what the sample has left out. For 40 bytes, the sample has bytes 0 to 21 and 32 to 39,
/// and the window from byte 11 has the rest.
#[inline(never)]
fn case_of_long(name: &[u8], sampled: Case) -> Option<Case> {
    if name.len() > DNS_LABEL_BYTES {
        return None;
    }
    let mut case = sampled;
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
    if !(passing(first) & passing(second)).is_all() {
        return None;
    }
    Some(case_of_blocks(first, second))
}

/// The case of blocks that have only letters, digits, hyphens and dots.
#[inline(always)]
pub(super) fn case_of_blocks(first: Block, second: Block) -> Case {
    let lower =
        (first & second & Block::new(LOWER_CASE_BITS, LOWER_CASE_BITS)).in_range(0x20, 0x20);
    if lower.is_all() { Case::Lower } else { Case::HasCapitals }
}

/// The letters and digits, and the hyphens and dots that no other follows.
#[inline(always)]
fn passing(block: Block) -> Block {
    let punctuation = block.in_range(b'-', b'.');
    (letters(block) | block.in_range(b'0', b'9') | punctuation)
        .without(punctuation & punctuation.successors())
}

/// A plain name in lower case.
#[inline(never)]
pub(crate) fn in_lower_case(name: &str) -> Box<str> {
    unchecked::in_lower_case(name.as_bytes()).into_boxed_str()
}

/// Appends `name` in lower case if it has a `case` as a plain name, and says whether it has.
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
