//! The fast path for ASCII names under the URL Standard, which lower-cases them and decodes
//! nothing.

use super::block::{letters, whole_word};
use super::plain::{self, Case};
use crate::Profile;
use crate::limits::MAX_INPUT_BYTES;
use crate::profile::{Hyphens, Standard};
use crate::vector::Block;

/// The number of bytes that four words cover.
const WINDOW: usize = 32;

/// A word with any of these bits has a byte that is not ASCII.
const HIGH_BITS: u64 = u64::from_ne_bytes([0x80; 8]);

/// Whether ToASCII under `profile` checks an ASCII name only against its set of allowed ASCII.
#[inline(always)]
pub(crate) fn applies(profile: &Profile) -> bool {
    matches!(profile.standard, Standard::Url)
        && profile.hyphens == Hyphens::Anywhere
        && !profile.verify_dns_length
        && !profile.use_std3_ascii_rules
}

/// Says whether a valid ASCII name has capitals, under a profile for which [`applies`] is true.
/// Gives `None` if another path must decide.
///
/// A name with capitals is taken only if it has nothing but letters, digits, hyphens and dots,
/// because `plain::in_lower_case` would change other characters.
#[inline(always)]
pub(crate) fn case_of(name: &[u8], profile: &Profile) -> Option<Case> {
    if name.len() < 8 {
        let plain = if name.is_empty() { None } else { plain::case_of_short(name) };
        return plain.or_else(|| case_of_other(name, profile));
    }
    let words = window(name, 0);
    match case_of_words(words) {
        Some(case) if name.len() <= WINDOW => Some(case),
        Some(case) => case_of_long(name, case, profile),
        None if words.iter().any(|word| word & HIGH_BITS != 0) => None,
        None => case_of_other(name, profile),
    }
}

/// Checks the bytes after the first window, whose case is given.
#[inline(never)]
fn case_of_long(name: &[u8], mut case: Case, profile: &Profile) -> Option<Case> {
    if name.len() > MAX_INPUT_BYTES {
        return None;
    }
    let mut at = WINDOW;
    while at < name.len() {
        match case_of_words(window(name, at)) {
            Some(own) => case = case.max(own),
            None => return case_of_other(name, profile),
        }
        at += WINDOW;
    }
    Some(case)
}

/// Reads four words from byte `at`. A word that would pass the end of the name is moved back, so no
/// branch depends on the length.
#[inline(always)]
fn window(name: &[u8], at: usize) -> [u64; 4] {
    let word = |offset: usize| whole_word(name, (at + offset).min(name.len() - 8));
    [word(0), word(8), word(16), word(24)]
}

/// Gives `None` unless the words have only letters, digits, hyphens and dots.
#[inline(always)]
fn case_of_words([a, b, c, d]: [u64; 4]) -> Option<Case> {
    let first = Block::new(a, b);
    let second = Block::new(c, d);
    let is_passing = (ldh_and_dots(first) & ldh_and_dots(second)).is_all();
    is_passing.then(|| plain::case_of_blocks(first, second))
}

#[inline(always)]
fn ldh_and_dots(block: Block) -> Block {
    letters(block) | block.in_range(b'0', b'9') | block.in_range(b'-', b'.')
}

/// Checks a name byte by byte. This is for names such as `_dmarc.xn--bcher-kva.de`, which have more
/// than letters, digits, hyphens and dots.
#[inline(never)]
fn case_of_other(name: &[u8], profile: &Profile) -> Option<Case> {
    let allowed = profile.allowed_ascii;
    let is_kept = |&byte: &u8| allowed.contains(byte.into()) && !byte.is_ascii_uppercase();
    let is_unchanged = (1..=MAX_INPUT_BYTES).contains(&name.len()) && name.iter().all(is_kept);
    is_unchanged.then_some(Case::Lower)
}
