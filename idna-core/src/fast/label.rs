//! Mapping or decoding one label that may fit the DNS.
//!
//! The union of its properties is gathered on the way. That tells which of the later steps have
//! nothing to do, so most labels are read only once.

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

/// What letters, digits and hyphens add to a label's union: their three bidi classes.
pub(super) const LDH: Properties =
    Properties::BIDI_L.or(Properties::BIDI_EN).or(Properties::BIDI_NEUTRAL);

pub(super) const REPLACED: Properties = Properties::MAPPED.or(Properties::IGNORED);

/// Why the fast path cannot take a label.
pub(super) enum Doubt {
    /// The label is invalid, and this is its first error.
    Refused(Error),
    /// It has been through Steps 1 to 3, and may not meet the validity criteria.
    Criteria,
    /// It is too long, or needs a step that only the general path has.
    Other,
}

pub(super) struct Label {
    pub(super) chars: ShortChars,
    /// The union of their properties. Any letter, digit or hyphen may add all of [`LDH`].
    pub(super) union: Properties,
}

impl Label {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { chars: ShortChars::new(), union: Properties::default() }
    }

    /// Steps 1 to 3, for the label at `at`, whose code points also go to `encoder`. Deviations are
    /// kept. Returns where the next label starts.
    #[inline(always)]
    pub(super) fn map(
        &mut self,
        name: &str,
        padded: &[u8],
        mut at: usize,
        profile: &Profile,
        encoder: &mut impl Encoder,
    ) -> Result<usize, Doubt> {
        *self = Self::new();
        let next = loop {
            let bytes = padded.get(at..at + 80).and_then(|bytes| bytes.try_into().ok());
            at += self.take_unmapped(bytes.ok_or(Doubt::Other)?, encoder);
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
            self.normalize(profile, encoder).ok_or(Doubt::Other)?;
        }
        if self.chars.len() <= DNS_LABEL_BYTES { Ok(next) } else { Err(Doubt::Other) }
    }

    /// Takes letters, digits and hyphens, and the code points of two or three bytes that Step 1 keeps.
    /// Returns where it stopped. It calls nothing, so the compiler can keep its state in registers.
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
                (union, at) = (union | LDH, at + len);
                continue;
            }
            let two = u32::from(first & 0x1F) << 6 | u32::from(bytes[at + 1] & 0x3F);
            let mut take = |c, len| {
                let (c, own) = below_surrogates(c).map(|c| (c, properties(c)))?;
                (!own.intersects(REPLACED)).then(|| {
                    self.chars.push(c);
                    encoder.push_other(c, position);
                    (union | own, at + len)
                })
            };
            // A character of four bytes is read as one of three too. Its first byte, F0 to F4, keeps
            // bit 4 under the mask 0x1F, so the value is at least 0x10000. `below_surrogates` then
            // refuses it before `at` moves, and `take_mapped` decodes it properly.
            let taken = if first < 0xE0 {
                take(two, 2)
            } else {
                take(two << 6 | u32::from(bytes[at + 2] & 0x3F), 3)
            };
            match taken {
                Some(state) => (union, at) = state,
                None => break,
            }
        }
        self.union = union;
        at
    }

    /// Takes what Step 1 makes of the first code point of `text`. Returns its length in bytes, and
    /// whether it is a separator instead.
    #[inline(never)]
    fn take_mapped(
        &mut self,
        text: &str,
        profile: &Profile,
        encoder: &mut impl Encoder,
    ) -> Result<(usize, bool), Doubt> {
        let c = text
            .chars()
            .next()
            .filter(|_| self.chars.len() <= DNS_LABEL_BYTES)
            .ok_or(Doubt::Other)?;
        if let Some(error) = self.refuse_next(c, profile) {
            return Err(Doubt::Refused(error));
        }
        if !profile.allow_mapping && !c.is_ascii() {
            return Err(Doubt::Other);
        }
        let mut take = |to| self.take(to, encoder).ok_or(Doubt::Other);
        match uts46::replacement(c, false) {
            Mapping::Char('.') => return Ok((c.len_utf8(), true)),
            Mapping::Char(to) => take(to)?,
            Mapping::Text(to) => to.chars().try_for_each(take)?,
        }
        Ok((c.len_utf8(), false))
    }

    /// Gives `None` if the label is far too long.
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

    /// Step 2. The encoder starts again, on the result. Gives `None` if the label is far too long,
    /// or changes although the profile allows no mapping.
    #[inline(never)]
    fn normalize<E: Encoder>(&mut self, profile: &Profile, encoder: &mut E) -> Option<()> {
        let mut chars = Chars::new();
        nfc::normalize_into(&self.chars, &mut chars);
        if *chars != *self.chars {
            if !profile.allow_mapping {
                return None;
            }
            (*self, *encoder) = (Self::new(), E::new());
            chars.iter().try_for_each(|&c| self.take(c, encoder))?;
        }
        Some(())
    }

    /// Step 4.1.2 and criterion 1, for the first label of `padded`.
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
    chars.iter_mut().zip(bytes).for_each(|(c, byte)| *c = byte.into());
    chars
}
