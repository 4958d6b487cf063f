//! `--in` copies a file, and converts the international names in it.

pub(super) mod copier;

use std::fmt::{self, Display, Formatter};

use anyhow::Result;
use encoding_rs::Encoding;
use idna_core::Form;
use idna_security::Kept;

use crate::advice::Setting;
use crate::conversion::Conversion;
use crate::escape;
use crate::formats::{Converter, FileFormat, find_ace_prefix};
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

    fn convert(&self, name: &[u8], out: &mut String) -> Option<Remark> {
        match decoded(name, self.encoding).and_then(|name| self.conversion.apply(name, out)) {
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
}

impl InPlace {
    /// A remark if `converted` has a label that can deceive, unless the file already had that text.
    fn deception(&self, name: &[u8], converted: &str) -> Option<Remark> {
        if converted.is_ascii() || name == converted.as_bytes() {
            return None;
        }
        let shown = idna_security::display_with(&self.conversion.profile, converted);
        let kept = shown.kept().first()?.clone();
        Some(Remark::Deceptive(Box::new(Deception { converted: converted.into(), kept })))
    }
}

/// A name that was converted to Unicode, and a label of it that `display` would keep as Punycode.
struct Deception {
    converted: String,
    kept: Kept,
}

impl Display for Deception {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let reason = self.kept.to_string();
        let reason = escape::for_terminal(&reason);
        let converted = escape::quoted(&self.converted);
        write!(
            f,
            "warning: it is now {converted}, which can deceive, as {reason}; \
             `idna display --in` keeps such labels as Punycode"
        )
    }
}
