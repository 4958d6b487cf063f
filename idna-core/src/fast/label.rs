//! Maps or decodes one label that may fit the DNS.
//!
//! The union of its properties is collected in the same pass. That shows which later steps can be
//! skipped, so most labels are read only once.

use idna_tables::{Mapping, Properties, properties};

use super::ldh::{AceLabel, ldh};
use super::padded::{block, lower_case};
use super::punycode::{self, Encoder, SHORT, ShortChars};
use crate::buffers::Chars;
use crate::limits::DNS_LABEL_BYTES;
use crate::standards::punycode::ACE_PREFIX;
use crate::standards::{nfc, uts46};
use crate::status::below_surrogates;
use crate::{Error, Profile};

/// The bidi classes of letters, digits and hyphens. These characters are read a block at a time and
/// not looked up, so any of them adds all three classes to the label's union.
pub(super) const LDH: Properties =
    Properties::BIDI_L.or(Properties::BIDI_EN).or(Properties::BIDI_NEUTRAL);

/// The code points that Step 1 replaces or removes.
pub(super) const REPLACED: Properties = Properties::MAPPED.or(Properties::IGNORED);

/// Why the fast path cannot take a label.
pub(super) enum Obstacle {
    /// The label is invalid, and this is its first error.
    Invalid(Error),
    /// The label has been mapped and normalized, and may break a validity criterion.
    MayBeInvalid,
    /// The label is too long, or needs a step that only the general path has.
    Unsupported,
}

pub(super) struct Label {
    pub(super) chars: ShortChars,
    /// The union of the properties of `chars`. It may also have bidi classes of [`LDH`] that none
    /// of them has.
    pub(super) union: Properties,
}

impl Label {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { chars: ShortChars::new(), union: Properties::default() }
    }

    /// Does Steps 1 to 3 for the label that starts at byte `at`, and passes its code points to
    /// `encoder` too. Deviations are kept. Returns where the next label starts.
    #[inline(always)]
    pub(super) fn map(
        &mut self,
        name: &str,
        padded: &[u8],
        mut at: usize,
        profile: &Profile,
        encoder: &mut impl Encoder,
    ) -> Result<usize, Obstacle> {
        *self = Self::new();
        let next = loop {
            let bytes = padded.get(at..at + 80).and_then(|bytes| bytes.try_into().ok());
            at += self.take_unmapped(bytes.ok_or(Obstacle::Unsupported)?, encoder);
            if padded.get(at) == Some(&b'.') {
                break at + 1;
            }
            let (len, is_separator) =
                self.take_mapped(name.get(at..).unwrap_or_default(), profile, encoder)?;
            at += len;
            if is_separator {
                break at;
            }
        };
        if !self.is_surely_nfc() {
            self.normalize(profile, encoder).ok_or(Obstacle::Unsupported)?;
        }
        if self.chars.len() <= DNS_LABEL_BYTES { Ok(next) } else { Err(Obstacle::Unsupported) }
    }

    /// Appends letters, digits, hyphens, and code points of two or three bytes that Step 1 leaves
    /// unchanged. It stops at any other, and returns the number of bytes read. It makes no calls,
    /// so the compiler can keep its state in registers.
    #[inline(never)]
    fn take_unmapped(&mut self, bytes: &[u8; 80], encoder: &mut impl Encoder) -> usize {
        let mut union = self.union;
        let mut at = 0;
        while at < 64 && self.chars.len() <= DNS_LABEL_BYTES {
            let first = bytes[at];
            let position = self.chars.len();
            if first.is_ascii() {
                let block = block(&bytes[at..]);
                let len =
                    if first == b'.' { 0 } else { ldh(block).bits().trailing_ones() as usize };
                if len == 0 {
                    break;
                }
                self.chars.push_some(widen(lower_case(block)), len);
                encoder.push_basic(lower_case(block), position);
                union |= LDH;
                at += len;
                continue;
            }
            let first_two = u32::from(first & 0x1F) << 6 | u32::from(bytes[at + 1] & 0x3F);
            // This is called once for each length, so that each gets a table lookup that the
            // compiler has shortened for its range of code points.
            let mut take = |code_point: u32, len: usize| {
                let c = below_surrogates(code_point)?;
                let own = properties(c);
                if own.intersects(REPLACED) {
                    return None;
                }
                self.chars.push(c);
                encoder.push_other(c, position);
                union |= own;
                Some(len)
            };
            // A character of four bytes is read as one of three too. Its first byte, F0 to F4, keeps
            // bit 4 under the mask 0x1F, so the value is at least 0x10000. `below_surrogates` then
            // refuses it before `at` moves, and `take_mapped` decodes it properly.
            let taken = if first < 0xE0 {
                take(first_two, 2)
            } else {
                take(first_two << 6 | u32::from(bytes[at + 2] & 0x3F), 3)
            };
            match taken {
                Some(len) => at += len,
                None => break,
            }
        }
        self.union = union;
        at
    }

    /// Maps the first code point of `text`, and appends the result unless that is a dot. Returns
    /// the length of the code point in bytes, and whether it maps to a dot.
    #[inline(never)]
    fn take_mapped(
        &mut self,
        text: &str,
        profile: &Profile,
        encoder: &mut impl Encoder,
    ) -> Result<(usize, bool), Obstacle> {
        let c = text.chars().next().ok_or(Obstacle::Unsupported)?;
        if self.chars.len() > DNS_LABEL_BYTES {
            return Err(Obstacle::Unsupported);
        }
        if let Some(error) = self.error_for_next(c, profile) {
            return Err(Obstacle::Invalid(error));
        }
        if !profile.allow_mapping && !c.is_ascii() {
            return Err(Obstacle::Unsupported);
        }
        let mut take = |to| self.take(to, encoder).ok_or(Obstacle::Unsupported);
        match uts46::replacement(c, false) {
            Mapping::Char('.') => return Ok((c.len_utf8(), true)),
            Mapping::Char(to) => take(to)?,
            Mapping::Text(text) => {
                for to in text.chars() {
                    take(to)?;
                }
            }
        }
        Ok((c.len_utf8(), false))
    }

    /// Appends `c`. Gives `None` if there is no room, in which case the label is too long for the
    /// DNS.
    #[inline(never)]
    fn take(&mut self, c: char, encoder: &mut impl Encoder) -> Option<()> {
        encoder.push(c, self.chars.len());
        self.union |= properties(c);
        self.chars.push(c)
    }

    #[inline(always)]
    pub(super) fn is_surely_nfc(&self) -> bool {
        !self.union.intersects(nfc::MAY_CHANGE) || nfc::is_surely_nfc(&self.chars)
    }

    /// Step 2. If the label changes, `encoder` is reset and given the new code points. Gives `None`
    /// if they do not fit, or if the label changes and the profile allows no mapping.
    #[inline(never)]
    fn normalize<E: Encoder>(&mut self, profile: &Profile, encoder: &mut E) -> Option<()> {
        let mut chars = Chars::new();
        nfc::normalize_into(&self.chars, &mut chars);
        if *chars != *self.chars {
            if !profile.allow_mapping {
                return None;
            }
            *self = Self::new();
            *encoder = E::new();
            for &c in chars.iter() {
                self.take(c, encoder)?;
            }
        }
        Some(())
    }

    /// Decodes the A-label at the start of `padded` (Step 4.1.2). Gives `None` if its Punycode is
    /// invalid, or if the result is not in NFC (criterion 1).
    #[inline(never)]
    pub(super) fn decode(&mut self, padded: &[u8], label: AceLabel) -> Option<()> {
        let padded: &[u8; SHORT + 4] = padded.get(..SHORT + 4)?.try_into().ok()?;
        let basic = label.digits_start.saturating_sub(ACE_PREFIX.len() + 1);
        let chars = &mut self.chars;
        chars.truncate(0);
        for bytes in padded[ACE_PREFIX.len()..].chunks_exact(16) {
            chars.push_some(widen(lower_case(block(bytes))), basic - chars.len());
            if chars.len() == basic {
                break;
            }
        }
        let basic_union = if basic > 0 { LDH } else { Properties::default() };
        self.union =
            basic_union | punycode::decode_short(padded, label.digits_start, label.len, chars)?;
        (self.is_surely_nfc() || nfc::first_change(&self.chars).is_none()).then_some(())
    }
}

#[inline(always)]
fn widen(bytes: [u8; 16]) -> [char; 16] {
    let mut chars = ['\0'; 16];
    for (c, byte) in chars.iter_mut().zip(bytes) {
        *c = byte.into();
    }
    chars
}
