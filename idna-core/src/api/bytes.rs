//! Conversions of input that may not be UTF-8.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::error::guard;
use crate::unchecked;
use crate::{Error, LABEL_SEPARATORS, Profile, Rule};

/// # From bytes
impl Profile {
    /// [`Self::to_ascii`] for bytes that may not be UTF-8.
    ///
    /// # Errors
    ///
    /// It returns [`Rule::InvalidUtf8`], or else the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// use idna_core::{Profile, Rule};
    /// assert_eq!(Profile::DNS.to_ascii_bytes(b"b\xFCcher.de").unwrap_err().rule(), Rule::InvalidUtf8);
    /// ```
    #[inline]
    pub fn to_ascii_bytes<'a>(&self, name: &'a [u8]) -> Result<Cow<'a, str>, Error> {
        self.to_ascii(as_utf8(name)?)
    }

    /// [`Self::to_unicode`] for bytes that may not be UTF-8. Invalid bytes become U+FFFD.
    ///
    /// ```
    /// let (name, result) = idna_core::Profile::DNS.to_unicode_bytes(b"B\xFCcher.de");
    /// assert_eq!(name, "b\u{FFFD}cher.de");
    /// assert!(result.is_err());
    /// ```
    #[inline]
    pub fn to_unicode_bytes<'a>(&self, name: &'a [u8]) -> (Cow<'a, str>, Result<(), Error>) {
        match as_utf8(name) {
            Ok(name) => self.to_unicode(name),
            Err(limit) if limit.rule() == Rule::InputLimit => {
                (String::from_utf8_lossy(name), Err(limit))
            }
            Err(error) => {
                let text = String::from_utf8_lossy(name);
                let unicode = self.to_unicode(&text).0.into_owned();
                (unicode.into(), Err(error))
            }
        }
    }
}

#[inline]
fn as_utf8(name: &[u8]) -> Result<&str, Error> {
    guard::check_input(name)?;
    unchecked::as_ascii(name).map_or_else(|| validate_utf8(name), Ok)
}

fn validate_utf8(name: &[u8]) -> Result<&str, Error> {
    core::str::from_utf8(name).map_err(|error| {
        let valid = core::str::from_utf8(&name[..error.valid_up_to()]).unwrap_or_default();
        let separators = valid.matches(LABEL_SEPARATORS);
        Error::new(Rule::InvalidUtf8).in_label(separators.count())
    })
}
