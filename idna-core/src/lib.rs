#![doc = include_str!("../README.md")]
#![doc = ""]
#![doc = include_str!("guide.md")]
#![no_std]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// A module imports only from those after it in this list: serde, name_map, pattern, name, api, fast,
// standards, profile, buffers, error, vector, unchecked, status, separators, limits.
mod api;
mod buffers;
mod error;
mod fast;
#[doc(hidden)]
pub mod internals;
mod limits;
mod name;
pub mod name_map;
mod pattern;
mod profile;
mod separators;
#[cfg(feature = "serde")]
#[cfg_attr(docsrs, doc(cfg(feature = "serde")))]
mod serde;
mod standards;
mod status;
mod unchecked;
mod vector;

use alloc::borrow::Cow;

pub use api::convert::Diagnosis;
pub use api::named::UnknownProfile;
pub use api::{idna2008, punycode};
pub use error::{Error, Rule};
pub use fast::nfc_in_buffer::to_nfc_in;
pub use idna_tables::{Mapping, UNICODE_VERSION};
pub use limits::{MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS};
pub use name::Name;
#[doc(inline)]
pub use name_map::NameMap;
pub use pattern::{Pattern, PatternKind};
pub use profile::{AsciiSet, Form, Profile};
pub use separators::LABEL_SEPARATORS;
#[cfg(feature = "cidnuc")]
#[cfg_attr(docsrs, doc(cfg(feature = "cidnuc")))]
pub use standards::cidnuc;
pub use standards::nfc::to_nfc;
pub use status::{Status, status};

/// Converts `name` to the ASCII form that the DNS uses, under [`Profile::DNS`].
///
/// # Errors
///
/// It returns the first rule that `name` breaks.
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::to_ascii("_dmarc.Bücher.de.")?, "_dmarc.xn--bcher-kva.de.");
/// assert!(idna_core::to_ascii("https://bücher.de/").is_err());
/// # Ok::<(), idna_core::Error>(())
/// ```
#[inline(always)]
pub fn to_ascii(name: &str) -> Result<Cow<'_, str>, Error> {
    Profile::DNS.to_ascii(name)
}

/// Converts `name` to the Unicode form that people read, under [`Profile::DNS`].
///
/// Even after an error it returns a string, converted as far as possible; see [`Profile::to_unicode`].
///
/// ```
/// let (name, result) = idna_core::to_unicode("xn--bcher-kva.de");
/// assert_eq!((&*name, result), ("bücher.de", Ok(())));
/// ```
#[inline(always)]
pub fn to_unicode(name: &str) -> (Cow<'_, str>, Result<(), Error>) {
    Profile::DNS.to_unicode(name)
}

/// [`to_unicode`] for use with `?`, where the text of an invalid name is not wanted.
///
/// It maps the name first, so `ｇood.example` becomes `good.example`. For a name that the user did
/// not type, such as one from a certificate or a log, [turn that off](Profile::allow_mapping).
///
/// # Errors
///
/// It returns the first rule that `name` breaks.
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::try_to_unicode("xn--bcher-kva.de")?, "bücher.de");
/// # Ok::<(), idna_core::Error>(())
/// ```
#[inline]
pub fn try_to_unicode(name: &str) -> Result<Cow<'_, str>, Error> {
    Profile::DNS.try_to_unicode(name)
}
