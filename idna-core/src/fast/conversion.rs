//! The fast path for a name that is not plain, from its first label to the rules for the whole.

use super::changes::ChangeFlags;
use super::directions::Directions;
use super::label::{Doubt, Label};
use super::ldh::{self, AceLabel};
use super::padded::{self, Padded};
use super::punycode::{ACE_PREFIX_WORD, Encoder, Estimate, ShortEncoder};
use crate::limits::DNS_NAME_BYTES;
use crate::standards::uts46;
use crate::unchecked::StackString;
use crate::{Error, Form, Profile};

/// How far the fast path got.
pub(crate) enum Outcome {
    /// The name is valid, and the result has been written.
    Written,
    /// The name is valid, and is its own result.
    Unchanged,
    /// ToASCII fails, and this is its error.
    Refused(Error),
    /// The general path must go on from this byte. The labels before it are valid and have been
    /// written, and the bidi rule cannot make them invalid later.
    Unfinished(usize),
}

/// ToASCII or ToUnicode, into `out`, which is empty.
#[inline(never)]
pub(crate) fn convert(name: &str, profile: &Profile, form: Form, out: &mut StackString) -> Outcome {
    convert_with::<ShortEncoder>(name, profile, form, out)
}

/// ToASCII without encoding any Punycode. Only the outcome counts: `out` gets a placeholder that is
/// at least as long as the result.
#[inline(never)]
pub(super) fn estimate(name: &str, profile: &Profile, out: &mut StackString) -> Outcome {
    convert_with::<Estimate>(name, profile, Form::Ascii, out)
}

/// Alternates between a [run](ldh::Run) of ordinary ASCII labels and one label of any other kind.
#[inline(always)]
fn convert_with<E: Encoder>(
    name: &str,
    profile: &Profile,
    form: Form,
    out: &mut StackString,
) -> Outcome {
    let mut padded = Padded::new();
    let mut label = Label::new();
    let padded = match padded.copy(name) {
        Some(padded) => padded,
        None => return Outcome::Unfinished(0),
    };
    let mut conversion = Conversion {
        name,
        padded,
        profile,
        form,
        out,
        label: &mut label,
        flags: ChangeFlags::default(),
        directions: Directions::default(),
    };
    match conversion.labels::<E>() {
        Ok(end) => conversion.finish(end == name.len()),
        Err((start, doubt)) => conversion.give_up(start, doubt),
    }
}

/// Every label is written with a dot after it, the last one too.
struct Conversion<'a> {
    name: &'a str,
    padded: &'a [u8],
    profile: &'a Profile,
    form: Form,
    out: &'a mut StackString,
    /// The latest label that was mapped or decoded.
    label: &'a mut Label,
    flags: ChangeFlags,
    directions: Directions,
}

impl Conversion<'_> {
    /// Writes every label, and returns where a further one would start. If it cannot convert a label,
    /// it returns where that label starts, and why.
    #[inline(always)]
    fn labels<E: Encoder>(&mut self) -> Result<usize, (usize, Doubt)> {
        let end = self.name.len();
        // The name itself is quicker to read than the copy that has only just been written.
        let first = padded::block(if end >= 16 { self.name.as_bytes() } else { self.padded });
        let mut len = self.flags.take_run(first, self.out);
        let mut start = len;
        while start < end {
            // After a long run, it is likely that only the end of the block stopped it.
            if len < 8 {
                start = self.label_at::<E>(start).map_err(|doubt| (start, doubt))?;
            }
            if start >= end {
                break;
            } else if self.out.is_full() {
                return Err((start, Doubt::Other));
            }
            let block = padded::block(&self.padded[start..]);
            if ldh::leading_letters(block) == end - start {
                self.flags.changes |= ldh::capitals(block);
                self.out.push_block(padded::lower_case(block), end - start + 1);
                return Ok(end + 1);
            }
            len = self.flags.take_later_run(block, self.out);
            start += len;
        }
        Ok(start)
    }

    /// Writes the label at `start`, and returns where the next one starts.
    #[inline(always)]
    fn label_at<E: Encoder>(&mut self, start: usize) -> Result<usize, Doubt> {
        self.directions.close(self.label, self.profile);
        let prefix =
            self.name.as_bytes().get(start..start + 4).and_then(|bytes| bytes.try_into().ok());
        if prefix.map_or(0, u32::from_le_bytes) | 0x2020 == ACE_PREFIX_WORD {
            self.a_label(start).ok_or(Doubt::Other)
        } else {
            self.other_label::<E>(start)
        }
    }

    /// Punycode has one encoding for each text, so a valid A-label is kept, not encoded again.
    #[inline(always)]
    fn a_label(&mut self, start: usize) -> Option<usize> {
        let padded = &self.padded[start..];
        let label = AceLabel::of(padded)?;
        self.label.decode(padded, label)?;
        self.validate().ok()?;
        if self.form == Form::Ascii {
            self.flags.changes |= label.capitals;
            self.out.push_label(padded, label.len + 1, 0x20);
        } else {
            self.write_unicode();
        }
        Some(start + label.len + 1)
    }

    #[inline(always)]
    fn other_label<E: Encoder>(&mut self, start: usize) -> Result<usize, Doubt> {
        let encoder = &mut E::new();
        let next = self.label.map(self.name, self.padded, start, self.profile, encoder)?;
        self.validate()?;
        if self.form == Form::Ascii {
            encoder.write(&self.label.chars, self.out).ok_or(Doubt::Other)?;
            self.end_changed_label();
        } else {
            self.write_unicode();
        }
        Ok(next)
    }

    #[inline(always)]
    fn write_unicode(&mut self) {
        self.out.push_chars(&self.label.chars);
        self.end_changed_label();
    }

    #[inline(always)]
    fn end_changed_label(&mut self) {
        self.out.push_ascii(b'.'.into(), 1);
        self.flags.changes = 1;
    }

    #[inline(always)]
    fn validate(&mut self) -> Result<(), Doubt> {
        let is_valid = self.label.is_surely_valid(self.profile)
            && self.directions.admit(self.label, self.profile);
        if is_valid { Ok(()) } else { Err(Doubt::Criteria) }
    }

    /// Whether a label so far would break the bidi rule, if the name had right-to-left text.
    #[inline(always)]
    fn has_broken_label(&mut self) -> bool {
        self.directions.close(self.label, self.profile);
        self.directions.has_broken_label
            || self.flags.leading_digits != 0 && !self.profile.bidi_exempts_ascii_labels
    }

    /// Checks the rules for the name as a whole.
    #[inline(always)]
    fn finish(&mut self, has_root_dot: bool) -> Outcome {
        let profile = self.profile;
        let len = self.out.len();
        let fits = len <= DNS_NAME_BYTES + 1 && (!has_root_dot || profile.allow_root_dot);
        let breaks_length = !fits && self.form == Form::Ascii && profile.verify_dns_length;
        if len == 0
            || breaks_length
            || profile.refuses_last_label(self.out.as_str())
            || self.directions.has_rtl_label && profile.check_bidi && self.has_broken_label()
        {
            self.out.clear();
            return Outcome::Unfinished(0);
        }
        if self.flags.changes == 0 {
            return Outcome::Unchanged;
        }
        self.out.truncate(len - usize::from(!has_root_dot));
        Outcome::Written
    }

    #[inline(always)]
    fn give_up(&mut self, start: usize, doubt: Doubt) -> Outcome {
        // The bidi rule ties labels to each other, so once it is in play the general path starts again.
        if self.directions.has_rtl_label || self.has_broken_label() {
            self.out.clear();
            return Outcome::Unfinished(0);
        }
        let error = match doubt {
            _ if self.form == Form::Unicode || self.name.len() > uts46::NEVER_AT_LIMIT => None,
            Doubt::Refused(error) => Some(error),
            Doubt::Criteria => self.label.refuse(self.profile),
            Doubt::Other => None,
        };
        error.map_or(Outcome::Unfinished(start), |error| {
            Outcome::Refused(error.in_label(uts46::length::count_dots(self.out.as_str())))
        })
    }
}
