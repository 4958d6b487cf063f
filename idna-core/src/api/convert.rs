//! The conversions of a [`Profile`].

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use crate::buffers::Text;
use crate::buffers::borrow::or_borrowed;
use crate::error::Findings;
use crate::fast::plain::{self, Case};
use crate::standards::punycode::Rfc3492;
use crate::{Error, Form, Profile};

/// Every rule that a name breaks. This is the result of [`Profile::diagnose`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The name, converted as far as possible. Do not look it up if there are violations.
    pub output: String,
    /// The errors, in the order of their labels. The first is the error that the conversion returns.
    pub violations: Vec<Error>,
}

/// # Conversions
impl Profile {
    /// ToASCII (UTS #46, 4.2). Borrows `name` if it is unchanged.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// assert_eq!(idna_core::Profile::STRICT.to_ascii("Faß.de")?, "xn--fa-hia.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    // Inlining keeps the result for a plain name (see `fast::plain`) in registers, which halves the
    // time of such a call.
    #[inline(always)]
    pub fn to_ascii<'a>(&self, name: &'a str) -> Result<Cow<'a, str>, Error> {
        let changed = match self.case_for_ascii(name) {
            Some(Case::Lower) => None,
            Some(Case::HasCapitals) => Some(plain::in_lower_case(name)),
            None => self.ascii_if_changed(name)?,
        };
        Ok(or_borrowed(changed, name))
    }

    /// ToUnicode (UTS #46, 4.3). Borrows `name` if it is unchanged.
    ///
    /// On an error the string is converted as far as possible, and may hold any character of the
    /// input. Escape it before you show it, and never look it up. It may even spell another name, which
    /// [`Self::to_unicode_unambiguous`] avoids.
    ///
    /// ```
    /// let (name, result) = idna_core::Profile::STRICT.to_unicode("xn--fa-hia.-de");
    /// assert_eq!(name, "faß.-de");
    /// assert_eq!(result.unwrap_err().code(), Some("V3"));
    /// ```
    #[inline(always)]
    pub fn to_unicode<'a>(&self, name: &'a str) -> (Cow<'a, str>, Result<(), Error>) {
        let mut result = Ok(());
        let changed = match self.plain_case(name) {
            Some(Case::Lower) => None,
            Some(Case::HasCapitals) => Some(plain::in_lower_case(name)),
            None => self.unicode_if_changed(name, &mut result),
        };
        (or_borrowed(changed, name), result)
    }

    /// [`Self::to_unicode`] for use with `?`, where the text of an invalid name is not wanted.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// assert_eq!(idna_core::Profile::HOST.try_to_unicode("xn--fa-hia.de")?, "faß.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn try_to_unicode<'a>(&self, name: &'a str) -> Result<Cow<'a, str>, Error> {
        let (unicode, result) = self.to_unicode(name);
        result.map(|()| unicode)
    }

    /// [`Self::to_ascii`], appending to `buffer`. On an error nothing is appended.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut url = String::from("https://");
    /// idna_core::Profile::DNS.to_ascii_into("bücher.de", &mut url)?;
    /// assert_eq!(url, "https://xn--bcher-kva.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn to_ascii_into(&self, name: &str, buffer: &mut String) -> Result<(), Error> {
        if plain::append(name, self.case_for_ascii(name), buffer) {
            return Ok(());
        }
        self.convert(name, Form::Ascii, |output, result| result.map(|()| buffer.push_str(output)))
    }

    /// [`Self::to_unicode`], appending to `buffer`. The text is appended even if there is an error.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut title = String::from("Welcome to ");
    /// idna_core::Profile::DNS.to_unicode_into("xn--bcher-kva.de", &mut title)?;
    /// assert_eq!(title, "Welcome to bücher.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn to_unicode_into(&self, name: &str, buffer: &mut String) -> Result<(), Error> {
        if plain::append(name, self.plain_case(name), buffer) {
            return Ok(());
        }
        self.convert(name, Form::Unicode, |output, result| {
            buffer.push_str(output);
            result
        })
    }

    /// Lists every rule that `name` breaks when it is converted to `form`.
    ///
    /// It takes no fast path, and follows UTS #46 step by step.
    ///
    /// ```
    /// use idna_core::{Form, Profile};
    ///
    /// let diagnosis = Profile::STRICT.diagnose("-a_b.com.", Form::Ascii);
    /// let codes: Vec<_> = diagnosis.violations.iter().filter_map(|error| error.code()).collect();
    /// assert_eq!(codes, ["V3", "U1", "A4_2"]);
    /// ```
    pub fn diagnose(&self, name: &str, form: Form) -> Diagnosis {
        let mut out = Text::new();
        let mut findings = Findings::keeping_all();
        let (output, result) =
            self.convert_generally::<Rfc3492>(name, 0, form, &mut out, &mut findings);
        let violations = match result {
            Err(limit) if limit.is_limit() => alloc::vec![limit],
            _ => findings.into_all(),
        };
        Diagnosis { output: output.into(), violations }
    }
}
