//! Validates a name that needs no mapping, such as `bücher.de`, in one pass and with no output.

use idna_tables::{Properties, properties};

use super::block::{short_word, whole_word};
use super::label::{Label, REPLACED};
use super::punycode::{Encoder, Estimate};
use crate::Profile;
use crate::limits::{DNS_LABEL_BYTES, DNS_NAME_BYTES};
use crate::standards::bidi;
use crate::status::below_surrogates;
use crate::vector::Block;

/// Whether ToASCII surely accepts `name` under VerifyDnsLength. It gives up at anything that would be
/// mapped, normalized or decoded, and at any code point from U+D800 on.
#[inline(always)]
pub(super) fn is_surely_valid(name: &str, profile: &Profile) -> bool {
    let labels = match name.strip_suffix('.') {
        Some(labels) if profile.allow_root_dot => labels,
        _ => name,
    };
    // Each code point that this path takes has at most three bytes, and adds at least one to the
    // ASCII form. So a name of more than `3 * DNS_NAME_BYTES` bytes cannot fit the DNS.
    labels.len() <= 3 * DNS_NAME_BYTES
        && scan(labels.as_bytes(), profile).is_some()
        && !profile.refuses_last_label(name)
}

/// Checks each label, and that the lengths of their ASCII forms fit the DNS.
#[inline(always)]
fn scan(mut bytes: &[u8], profile: &Profile) -> Option<()> {
    let mut room = DNS_NAME_BYTES + 1;
    let mut directions = Directions::default();
    loop {
        // A label of lower-case letters meets every criterion, and most names have one or two.
        let letters = leading_letters(bytes);
        let (max_bytes, rest) = match &bytes[letters..] {
            rest @ ([] | [b'.', ..]) => (letters, rest),
            _ => other_label(bytes, profile, &mut directions)?,
        };
        room = room.checked_sub(max_bytes + 1)?;
        if !matches!(max_bytes, 1..=DNS_LABEL_BYTES) {
            return None;
        }
        if let [_dot, later @ ..] = rest {
            bytes = later;
        } else {
            let may_break_bidi = directions.has_rtl_label && directions.may_have_bidi_violation;
            return if may_break_bidi { None } else { Some(()) };
        }
    }
}

/// The number of lower-case letters at the start of `bytes`, up to eight.
#[inline(always)]
fn leading_letters(bytes: &[u8]) -> usize {
    let word = if bytes.len() >= 8 { whole_word(bytes, 0) } else { short_word(bytes) };
    Block::new(word, 0).in_range(b'a', b'z').bits().trailing_ones() as usize
}

#[derive(Default)]
struct Directions {
    has_rtl_label: bool,
    /// Whether a label without right-to-left text may break the bidi rule.
    may_have_bidi_violation: bool,
}

/// Checks the first label. Returns an upper bound on the length of its ASCII form, and the input
/// from its dot on.
#[inline(always)]
fn other_label<'a>(
    bytes: &'a [u8],
    profile: &Profile,
    directions: &mut Directions,
) -> Option<(usize, &'a [u8])> {
    let mut label = Label::new();
    let mut estimate = Estimate::new();
    if bytes.starts_with(b"xn--") {
        return None;
    }
    let rest = label.take_unchanged(bytes, &mut estimate)?;
    if !(label.is_surely_nfc() && label.is_surely_valid(profile)) {
        return None;
    }
    if label.union.intersects(bidi::RIGHT_TO_LEFT) {
        if !bidi::holds(&label.chars, label.union) {
            return None;
        }
        directions.has_rtl_label = true;
    } else {
        directions.may_have_bidi_violation |= label.union.intersects(bidi::NOT_L);
    }
    Some((estimate.fitting_len(&label.chars)?, rest))
}

impl Label {
    /// Reads code points up to a dot or the end, and returns the rest of the input. Gives `None` if
    /// Step 1 would change one. It makes no calls, so the compiler can keep its state in registers.
    #[inline(never)]
    fn take_unchanged<'a>(
        &mut self,
        mut bytes: &'a [u8],
        estimate: &mut Estimate,
    ) -> Option<&'a [u8]> {
        let mut union = Properties::default();
        let mut others = Estimate::new();
        let low = |byte: u8| u32::from(byte & 0x3F);
        self.chars.truncate(0);
        while let &[first, ref rest @ ..] = bytes {
            let mut take = |n: u32| {
                let c = below_surrogates(n)?;
                union |= properties(c);
                self.chars.push(c).map(|()| c)
            };
            if first.is_ascii() {
                if first == b'.' {
                    break;
                }
                take(first.into())?;
                bytes = rest;
            } else if first < 0xE0 {
                let n = (low(first) & 0x1F) << 6 | low(*rest.first()?);
                others.push_other(take(n)?, 0);
                bytes = &rest[1..];
            } else {
                // A character of four bytes is read as three here. The mask keeps bit 4 of its
                // first byte, so `n` is at least 0x10000, and `below_surrogates` refuses it.
                let n = low(*rest.get(1)?) | low(rest[0]) << 6 | (low(first) & 0x1F) << 12;
                others.push_other(take(n)?, 0);
                bytes = &rest[2..];
            }
            if union.intersects(REPLACED) {
                return None;
            }
        }
        self.union = union;
        *estimate = others;
        Some(bytes)
    }
}
