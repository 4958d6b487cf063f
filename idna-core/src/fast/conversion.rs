//! The fast path for names that `plain` does not take. It converts the labels from left to right,
//! and then checks the rules for the whole name.

use super::changes::ChangeFlags;
use super::directions::Directions;
use super::label::{Label, Obstacle};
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
    /// The name is valid, and the result equals the input.
    Unchanged,
    /// ToASCII fails, and this is its error.
    Refused(Error),
    /// The general path must continue from this byte of the name. The labels before it are valid
    /// and have been written, and the bidi rule cannot make them invalid later.
    Unfinished(usize),
}

/// Writes the result of ToASCII or ToUnicode to `out`, which must be empty.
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
        Err((start, obstacle)) => conversion.give_up(start, obstacle),
    }
}

/// The state of one conversion. Every label is written with a dot after it, and `finish` removes
/// the last dot unless the input had a root dot.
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
    /// Writes every label, and returns the index after the dot that ends the last one. That is
    /// `name.len()` if the name has a root dot. Otherwise the dot is only implied, and the index is
    /// `name.len() + 1`. If a label cannot be converted, the error gives its start and the reason.
    #[inline(always)]
    fn labels<E: Encoder>(&mut self) -> Result<usize, (usize, Obstacle)> {
        let end = self.name.len();
        // The first block is read from the name itself if that is long enough. The padded copy has
        // only just been written, so the processor would stall on a load from it.
        let first = padded::block(if end >= 16 { self.name.as_bytes() } else { self.padded });
        let mut len = self.flags.take_run(first, self.out);
        let mut start = len;
        while start < end {
            // After a short run, the next label probably does not belong in a run. A long run
            // probably stopped only because its block ended, so another run is tried first.
            if len < 8 {
                start = self.label_at::<E>(start).map_err(|obstacle| (start, obstacle))?;
            }
            if start >= end {
                break;
            } else if self.out.is_full() {
                return Err((start, Obstacle::Unsupported));
            }
            let block = padded::block(&self.padded[start..]);
            // Most names end with a label of letters alone, such as `com`.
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
    fn label_at<E: Encoder>(&mut self, start: usize) -> Result<usize, Obstacle> {
        self.directions.check_latest(self.label, self.profile);
        let prefix =
            self.name.as_bytes().get(start..start + 4).and_then(|bytes| bytes.try_into().ok());
        // Setting the bits 0x2020 turns `XN--` into `xn--`.
        if prefix.map_or(0, u32::from_le_bytes) | 0x2020 == ACE_PREFIX_WORD {
            self.a_label(start).ok_or(Obstacle::Unsupported)
        } else {
            self.other_label::<E>(start)
        }
    }

    /// Converts a label that starts with `xn--`. Punycode has only one encoding for each text, so
    /// ToASCII copies a valid A-label in lower case and does not encode it again.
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

    /// Converts a label that is not in a run and does not start with `xn--`.
    #[inline(always)]
    fn other_label<E: Encoder>(&mut self, start: usize) -> Result<usize, Obstacle> {
        let encoder = &mut E::new();
        let next = self.label.map(self.name, self.padded, start, self.profile, encoder)?;
        self.validate()?;
        if self.form == Form::Ascii {
            encoder.write(&self.label.chars, self.out).ok_or(Obstacle::Unsupported)?;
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
    fn validate(&mut self) -> Result<(), Obstacle> {
        let is_valid = self.label.is_surely_valid(self.profile)
            && self.directions.record(self.label, self.profile);
        if is_valid { Ok(()) } else { Err(Obstacle::MayBeInvalid) }
    }

    /// Whether a label so far would break the bidi rule, if the name had right-to-left text.
    #[inline(always)]
    fn has_bidi_violation(&mut self) -> bool {
        self.directions.check_latest(self.label, self.profile);
        self.directions.has_bidi_violation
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
            || self.directions.has_rtl_label && profile.check_bidi && self.has_bidi_violation()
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

    /// Ends the conversion at the label that starts at byte `start`. ToASCII returns the label's
    /// error if that is certain to be the first. In any other case the general path takes over.
    #[inline(always)]
    fn give_up(&mut self, start: usize, obstacle: Obstacle) -> Outcome {
        // The bidi rule depends on every label. If the labels so far could affect it, the general
        // path has to see them too, so it starts from the beginning.
        if self.directions.has_rtl_label || self.has_bidi_violation() {
            self.out.clear();
            return Outcome::Unfinished(0);
        }
        // The general path must see the rest of the name in two cases. ToUnicode converts every
        // label, even after an error. And in a very long name, a later label may exceed
        // `MAX_LABEL_CODE_POINTS`, an error that would replace any found here.
        if self.form == Form::Unicode || self.name.len() > uts46::NEVER_AT_LIMIT {
            return Outcome::Unfinished(start);
        }
        let error = match obstacle {
            Obstacle::Invalid(error) => Some(error),
            Obstacle::MayBeInvalid => self.label.first_error(self.profile),
            Obstacle::Unsupported => None,
        };
        match error {
            Some(error) => {
                let index = uts46::length::count_dots(self.out.as_str());
                Outcome::Refused(error.in_label(index))
            }
            None => Outcome::Unfinished(start),
        }
    }
}
