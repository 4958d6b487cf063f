//! The Unicode form of a name that is kept or compared even if it is invalid.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::{Error, Profile, Rule};

/// # Invalid names
impl Profile {
    /// [`Self::to_unicode`], except that an invalid name never gives the same text as a valid one.
    ///
    /// UTS #46 has ToUnicode decode the invalid label `xn--abc-` to `abc`. Here a label that decodes
    /// to ASCII alone stays encoded. Each label of an invalid name is converted by itself, so one
    /// that is past the [limit](crate::MAX_LABEL_CODE_POINTS) stays as it is and the others are
    /// still converted. The error is that of `to_unicode`.
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// let name = "XN--abc-.xn--bcher-kva.de";
    /// assert_eq!(Profile::DNS.to_unicode(name).0, "abc.bücher.de");
    /// assert_eq!(Profile::DNS.to_unicode_unambiguous(name).0, "xn--abc-.bücher.de");
    /// ```
    pub fn to_unicode_unambiguous<'a>(&self, name: &'a str) -> (Cow<'a, str>, Result<(), Error>) {
        match self.to_unicode(name) {
            (_, Err(error)) if error.rule() != Rule::InputLimit => {
                (self.label_by_label(name).into(), Err(error))
            }
            converted => converted,
        }
    }

    #[cold]
    fn label_by_label(&self, name: &str) -> String {
        let mut unicode = String::with_capacity(name.len());
        for label in name.split(|c| self.is_separator(c)) {
            match self.to_unicode(label) {
                (_, Err(error)) if error.rule() == Rule::NeedlessPunycode => {
                    unicode.push_str(&self.mapped(label));
                }
                (converted, _) => unicode.push_str(&converted),
            }
            unicode.push('.');
        }
        unicode.pop();
        unicode
    }
}
