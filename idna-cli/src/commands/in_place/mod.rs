//! `--in` copies a file, and converts its international names where they stand.

pub(super) mod copier;

use std::fmt::{self, Display, Formatter};

use anyhow::Result;
use encoding_rs::Encoding;
use idna_core::{Form, Profile};
use idna_security::Kept;

use crate::advice::{self, Setting};
use crate::conversion::Conversion;
use crate::escape;
use crate::formats::{
    Converter, FileFormat, find_ace_prefix, has_two_hyphens, is_plain_ascii, surely_labels,
};
use crate::streams::{Input, Output, decoded};
use copier::Remark;

pub(super) fn run(
    input: Input,
    format: &FileFormat,
    conversion: Conversion,
    output: &mut Output,
) -> Result<()> {
    let conversion = Conversion { setting: Setting::Alone, ..conversion };
    let converter = InPlace { conversion, encoding: input.encoding };
    copier::run(input, format, converter, output)
}

struct InPlace {
    conversion: Conversion,
    encoding: &'static Encoding,
}

impl Converter for InPlace {
    type Remark = Remark;

    #[inline]
    fn convert(&self, name: &[u8], out: &mut String) -> Option<Remark> {
        let text = decoded(name, self.encoding);
        if text.as_ref().is_ok_and(|name| self.converts_quietly(name, out)) {
            return None;
        }
        match text.and_then(|name| self.conversion.apply(name, out)) {
            Ok(warning) => self.deception(name, out).or(warning.map(Remark::Warning)),
            Err(fault) => {
                out.clear();
                Some(Remark::Fault(fault))
            }
        }
    }

    fn wants(&self, name: &str) -> bool {
        match self.conversion.form {
            Form::Ascii => !name.is_ascii(),
            Form::Unicode => find_ace_prefix(name).is_some(),
        }
    }

    fn inverse(&self) -> Option<Self> {
        let conversion = Conversion { form: Form::Ascii, ..self.conversion };
        matches!(self.conversion.form, Form::Unicode).then_some(Self { conversion, ..*self })
    }

    /// The default profile has the same rules in both directions. That leaves the review, which
    /// objects only to punctuation, be it in the name or in what it was before a misreading.
    #[inline]
    fn is_sure_to_undo(&self, unicode: &str) -> bool {
        self.conversion.profile == Profile::DNS
            && surely_labels(unicode).len() == unicode.len()
            && !advice::is_misread(unicode)
    }
}

impl InPlace {
    /// Puts the Unicode form in `out` if it is wanted and there is nothing to say about it. Plain
    /// ASCII needs no review, and `display` converts the name itself, so one conversion is enough.
    #[inline]
    fn converts_quietly(&self, name: &str, out: &mut String) -> bool {
        let Conversion { profile, form, .. } = self.conversion;
        if form == Form::Ascii || profile != Profile::DNS || !is_plain_ascii(name.as_bytes()) {
            return false;
        }
        out.clear();
        if !has_two_hyphens(name.as_bytes()) {
            return profile.to_unicode_into(name, out).is_ok();
        }
        let shown = idna_security::display(name);
        out.push_str(shown.as_str());
        shown.error().is_none() && shown.kept().is_empty()
    }

    /// Whether writing `converted` makes the file more deceptive than it was with `name`.
    #[inline]
    fn deception(&self, name: &[u8], converted: &str) -> Option<Remark> {
        if converted.is_ascii() || name == converted.as_bytes() {
            return None;
        }
        let shown = idna_security::display_with(&self.conversion.profile, converted);
        let kept = shown.kept().first()?.clone();
        Some(Remark::Deceptive(Box::new(Deception { converted: converted.into(), kept })))
    }
}

/// A name that was written in Unicode, and a label of it that `display` would have kept.
struct Deception {
    converted: String,
    kept: Kept,
}

impl Display for Deception {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let reason = self.kept.to_string();
        let (converted, reason) = (escape::quoted(&self.converted), escape::for_terminal(&reason));
        write!(
            f,
            "warning: it is now {converted}, which can deceive, as {reason}; \
             `idna display --in` keeps such labels as Punycode"
        )
    }
}
