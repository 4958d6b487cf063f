//! [`Name`], the type of a name that has been converted and checked.

mod escaped;
mod relatives;
mod traits;
mod wire;

use alloc::borrow::Cow;
use alloc::string::String;

use crate::{Error, Profile};

/// A valid name in its canonical form: ASCII in lower case, within DNS lengths, with no empty label.
///
/// Parsing checks it under [`Profile::HOST`]. For another profile, use [`Profile::name`]. A `Name`
/// can borrow text that is canonical already. The root alone is not a `Name`.
///
/// ```
/// use idna_core::Name;
///
/// let name: Name = "www.Bücher.de.".parse()?;
/// assert_eq!(name.as_str(), "www.xn--bcher-kva.de");
/// assert_eq!(name.to_unicode(), "www.bücher.de");
/// assert_eq!(name, "WWW.xn--bcher-kva.de".parse()?);
/// assert!(name.is_within(&"bücher.de".parse()?));
/// # Ok::<(), idna_core::Error>(())
/// ```
///
/// A name remembers a root dot and displays it, but equality, hashing and order ignore it. The order
/// is the canonical one of RFC 4034, 6.1, in which a zone comes just before the names within it. That
/// is not the order of the strings, so a `Name` is not `Borrow<str>`.
///
/// For an allow-list, a deny-list or a table of zones, use a [`NameMap`](crate::NameMap).
#[derive(Clone)]
pub struct Name<'a> {
    /// With the root dot, if there is one.
    text: Cow<'a, str>,
}

/// # Names as values
impl Profile {
    /// Converts `text` to a [`Name`], which borrows it if it is unchanged.
    ///
    /// Give it the whole name rather than a label at a time, since the bidi rule ties labels together
    /// and `。` separates them too. The escapes of a zone file, such as `\.`, are not read.
    ///
    /// A `*` has no special meaning here. For a wildcard, use [`Self::pattern`].
    ///
    /// # Errors
    ///
    /// It returns the first rule that `text` breaks. DNS lengths apply under every profile.
    ///
    /// # Examples
    ///
    /// ```
    /// let name = idna_core::Profile::ZONE.name("0/25.2.0.192.IN-ADDR.ARPA.")?;
    /// assert_eq!(name.as_str(), "0/25.2.0.192.in-addr.arpa");
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn name<'a>(&self, text: &'a str) -> Result<Name<'a>, Error> {
        self.with_dns_lengths().to_ascii(text).map(|text| Name { text })
    }

    /// This profile with VerifyDnsLength. A profile without that flag accepts a root dot, so the
    /// result must allow one too.
    #[inline]
    fn with_dns_lengths(&self) -> Self {
        self.allow_root_dot(self.allow_root_dot || !self.verify_dns_length).verify_dns_length(true)
    }
}

impl Name<'_> {
    /// The ASCII form, without a root dot.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.text.strip_suffix('.').unwrap_or(&self.text)
    }

    /// The ASCII form, with the root dot if there is one.
    pub(crate) fn as_displayed(&self) -> &str {
        &self.text
    }

    /// Whether the name ended with a dot, or was read from the wire form.
    #[inline]
    pub fn has_root_dot(&self) -> bool {
        self.text.ends_with('.')
    }

    /// The Unicode form, without a root dot. It is borrowed if the name has no A-label.
    ///
    /// A label that [`Profile::LENIENT`] would refuse stays in its ASCII form. Only a profile with
    /// fewer checks lets one through, as [`Profile::URL`] does.
    pub fn to_unicode(&self) -> Cow<'_, str> {
        if !self.labels().any(|label| label.starts_with("xn--")) {
            return self.as_str().into();
        }
        let mut unicode = String::with_capacity(self.text.len());
        for label in self.labels() {
            if Profile::LENIENT.write_unicode(label, &mut unicode).is_err() {
                unicode.push_str(label);
            }
            unicode.push('.');
        }
        unicode.pop();
        unicode.into()
    }

    /// The labels in ASCII, from the left. There is at least one, and none is empty.
    ///
    /// ```
    /// let name: idna_core::Name = "www.bücher.de.".parse()?;
    /// assert!(name.labels().rev().eq(["de", "xn--bcher-kva", "www"]));
    /// # Ok::<(), idna_core::Error>(())
    /// ```
    #[inline]
    pub fn labels(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.as_str().split('.')
    }

    /// The same name, with a copy of any text that it borrowed.
    pub fn into_owned(self) -> Name<'static> {
        Name { text: self.text.into_owned().into() }
    }
}
