//! The calls that only validate, or write their result to the caller's buffer or writer.

use core::fmt;

use crate::fast::bounded;
use crate::fast::plain::Case;
use crate::unchecked::{self, StackString};
use crate::{Error, Form, Profile, Rule};

/// # Without allocation
///
/// In a profile that [checks DNS lengths](Self::verify_dns_length), `validate`, `to_ascii_in` and
/// `write_ascii` never allocate, whatever the input. In an optimized build for x86-64 they use at
/// most 10 KB of stack.
///
/// They accept exactly the names that [`to_ascii`](Self::to_ascii) accepts. The error is the same
/// too, unless a label has more than 240 code points once it is mapped and decomposed. They stop at
/// such a label, with an earlier error or else [`Rule::LabelTooLong`].
impl Profile {
    /// Checks that [`Self::to_ascii`] accepts `name`, often in less time.
    ///
    /// A valid name may still change when it is converted, so use the converted name to connect.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks.
    ///
    /// # Examples
    ///
    /// ```
    /// use idna_core::Profile;
    ///
    /// assert!(Profile::HOST.validate("Bücher.de").is_ok());
    /// assert!(Profile::HOST.validate("bücher..de").is_err());
    /// ```
    #[inline]
    pub fn validate(&self, name: &str) -> Result<(), Error> {
        match self.case_for_ascii(name) {
            Some(_) => Ok(()),
            None if self.verify_dns_length => bounded::validate(name, self),
            None => self.convert(name, Form::Ascii, |_, result| result),
        }
    }

    /// [`Self::to_ascii`] into the start of `buffer`. Any name within DNS lengths fits 254 bytes.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks, or else [`Rule::BufferTooSmall`]. The buffer is
    /// then unchanged.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut buffer = [0; 254];
    /// assert_eq!(idna_core::Profile::HOST.to_ascii_in("Bücher.de", &mut buffer)?, "xn--bcher-kva.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn to_ascii_in<'b>(&self, name: &str, buffer: &'b mut [u8]) -> Result<&'b str, Error> {
        self.with_ascii(name, |ascii| {
            let buffer = buffer.get_mut(..ascii.len()).ok_or(Error::new(Rule::BufferTooSmall))?;
            buffer.copy_from_slice(ascii.as_bytes());
            Ok(unchecked::as_ascii(buffer).unwrap_or_default())
        })
    }

    /// [`Self::to_ascii`] into any writer, such as a formatter or a string of fixed size.
    ///
    /// # Errors
    ///
    /// It returns the first rule that `name` breaks, and then writes nothing. If the writer fails,
    /// the error is [`Rule::WriteFailed`].
    ///
    /// # Examples
    ///
    /// ```
    /// let mut header = String::from("Host: ");
    /// idna_core::Profile::HOST.write_ascii("Bücher.de", &mut header)?;
    /// assert_eq!(header, "Host: xn--bcher-kva.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn write_ascii<W: fmt::Write + ?Sized>(
        &self,
        name: &str,
        writer: &mut W,
    ) -> Result<(), Error> {
        self.with_ascii(name, |ascii| write(ascii, writer))
    }

    /// [`Self::try_to_unicode`] into any writer. It allocates only for a name past the DNS lengths,
    /// which ToUnicode does not refuse.
    ///
    /// # Errors
    ///
    /// It fails as [`Self::write_ascii`] does.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut title = String::new();
    /// idna_core::Profile::HOST.write_unicode("xn--bcher-kva.de", &mut title)?;
    /// assert_eq!(title, "bücher.de");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    pub fn write_unicode<W: fmt::Write + ?Sized>(
        &self,
        name: &str,
        writer: &mut W,
    ) -> Result<(), Error> {
        if self.plain_case(name) == Some(Case::Lower) {
            return write(name, writer);
        }
        self.convert(name, Form::Unicode, |unicode, result| {
            result.and_then(|()| write(unicode, writer))
        })
    }

    #[inline]
    fn with_ascii<T>(
        &self,
        name: &str,
        finish: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T, Error> {
        match self.case_for_ascii(name) {
            Some(Case::Lower) => finish(name),
            _ if self.verify_dns_length => {
                finish(bounded::to_ascii(name, self, &mut StackString::new())?)
            }
            _ => {
                self.convert(name, Form::Ascii, |ascii, result| result.and_then(|()| finish(ascii)))
            }
        }
    }
}

fn write<W: fmt::Write + ?Sized>(text: &str, writer: &mut W) -> Result<(), Error> {
    writer.write_str(text).map_err(|fmt::Error| Error::new(Rule::WriteFailed))
}
