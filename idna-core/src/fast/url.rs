//! The URL Standard's rule for an ASCII name: it is only put in lower case, and nothing is decoded.

use super::block::{letters, short_word, whole_word};
use super::plain::Case;
use crate::Profile;
use crate::limits::MAX_INPUT_BYTES;
use crate::profile::{Hyphens, Standard};
use crate::vector::Block;

/// The bytes that four words cover.
const WINDOW: usize = 32;

/// Whether ToASCII under `profile` checks nothing in an ASCII name but its characters.
#[inline(always)]
pub(crate) fn applies(profile: &Profile) -> bool {
    matches!(profile.standard, Standard::Url)
        && profile.hyphens == Hyphens::Anywhere
        && !profile.verify_dns_length
}

/// The case of `name`, if it is ASCII and valid under a profile to which the rule [`applies`].
///
/// A name with capitals is taken only if it has nothing but letters, digits, hyphens and dots,
/// because `plain::in_lower_case` would change other characters.
#[inline(never)]
pub(crate) fn case_of(name: &[u8], profile: &Profile) -> Option<Case> {
    let mut seen = Seen::new();
    match name.len() {
        1..=7 => {
            let padded = short_word(name) | u64::from_le_bytes([b'a'; 8]) << (8 * name.len());
            seen.add(Block::new(padded, padded));
        }
        8..=WINDOW => {
            // A word that would pass the end is moved back, so no branch depends on the length.
            let last = name.len() - 8;
            seen.add(Block::new(whole_word(name, 0), whole_word(name, last.min(8))));
            seen.add(Block::new(whole_word(name, last.min(16)), whole_word(name, last)));
        }
        len if len == 0 || len > MAX_INPUT_BYTES => return None,
        len => {
            for bytes in name.chunks_exact(16).chain([&name[len - 16..]]) {
                seen.add(super::padded::block(bytes));
            }
        }
    }
    if seen.lower_case.is_all() {
        Some(Case::Lower)
    } else if seen.either_case.is_all() {
        Some(Case::HasCapitals)
    } else {
        has_only_allowed_lower_case(name, profile).then_some(Case::Lower)
    }
}

/// The places at which every block so far had a letter, a digit, a hyphen or a dot.
struct Seen {
    lower_case: Block,
    either_case: Block,
}

impl Seen {
    #[inline(always)]
    fn new() -> Self {
        let all = Block::new(u64::MAX, u64::MAX);
        Self { lower_case: all, either_case: all }
    }

    #[inline(always)]
    fn add(&mut self, block: Block) {
        let others = block.in_range(b'0', b'9') | block.in_range(b'-', b'.');
        self.lower_case = self.lower_case & (block.in_range(b'a', b'z') | others);
        self.either_case = self.either_case & (letters(block) | others);
    }
}

/// For a name with other characters, such as `_dmarc.xn--bcher-kva.de`.
fn has_only_allowed_lower_case(name: &[u8], profile: &Profile) -> bool {
    crate::unchecked::as_ascii(name).is_some()
        && name.iter().all(|&byte| {
            byte == b'.' || !byte.is_ascii_uppercase() && profile.ascii_rule(byte.into()).is_none()
        })
}
