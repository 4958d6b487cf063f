//! Converting one name, and saying what is wrong with it.

use idna_core::{AsciiSet, Error, Form, Profile};

use crate::advice::{self, Setting, Warning};
use crate::fault::Fault;
use crate::streams::trim_name;

/// A name passes, perhaps with a warning, or is refused.
pub(crate) type Verdict = Result<Option<Warning>, Fault>;

#[derive(Clone, Copy)]
pub(crate) struct Conversion {
    pub(crate) profile: Profile,
    pub(crate) form: Form,
    /// If this is set, a name that the library accepts is also searched for commas, semicolons and
    /// quotes, other than those in the set. It is `None` if the user gave `--profile`.
    pub(crate) expected: Option<AsciiSet>,
    pub(crate) setting: Setting,
}

impl Conversion {
    /// `text` without the white space around it. With `--allow-mapping=false`, only ASCII white
    /// space is dropped, so that a no-break space or a U+FEFF is reported like any other character.
    #[inline]
    pub(crate) fn trim<'a>(&self, text: &'a str) -> &'a str {
        let trimmed = trim_name(text);
        if trimmed.len() < text.len() && self.profile == self.profile.allow_mapping(false) {
            return text.trim_ascii();
        }
        trimmed
    }

    /// Replaces `out` with the converted name. If the name is refused, `out` must not be used.
    #[inline]
    pub(crate) fn apply(&self, name: &str, out: &mut String) -> Verdict {
        out.clear();
        let result = match self.form {
            Form::Ascii => self.profile.to_ascii_into(name, out),
            Form::Unicode => self.profile.to_unicode_into(name, out),
        };
        self.verdict(result, name, out)
    }

    /// [`Self::apply`] for an exact name, `*.name` or `.name`.
    pub(crate) fn apply_to_pattern(&self, text: &str, out: &mut String) -> Verdict {
        out.clear();
        let result = self.write_pattern(text, out);
        self.verdict(result, text, out)
    }

    fn write_pattern(&self, text: &str, out: &mut String) -> Result<(), Error> {
        let pattern = self.profile.pattern(text)?;
        let ascii = pattern.name().to_string();
        out.push_str(pattern.kind().prefix());
        match self.form {
            Form::Ascii => out.push_str(&ascii),
            // Unlike `Pattern::to_unicode`, this keeps a root dot and follows the profile's flags.
            // An A-label that the profile takes without decoding it stays as it is.
            Form::Unicode => {
                out.push_str(&self.profile.try_to_unicode(&ascii).unwrap_or(ascii.as_str().into()))
            }
        }
        Ok(())
    }

    #[inline]
    fn verdict(&self, result: Result<(), Error>, name: &str, out: &str) -> Verdict {
        match (result, self.expected) {
            (Err(error), _) => Err(advice::explain(error, name, &self.profile, self.setting)),
            (Ok(()), Some(expected)) => {
                advice::check_is_one_name(name, out, expected, self.setting)
            }
            (Ok(()), None) => Ok(None),
        }
    }
}
