#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod ascii_set;
mod bidi;
mod buffer;
mod bytes;
#[cfg(feature = "cidnuc")]
pub mod cidnuc;
mod context_j;
mod convert;
mod error;
mod fast;
mod hangul;
pub mod idna2008;
mod limits;
mod nfc;
mod profile;
pub mod punycode;
mod status;
mod unchecked;
mod url;
mod uts46;

use alloc::borrow::Cow;

pub use ascii_set::AsciiSet;
pub use convert::{Diagnosis, Form};
pub use error::{Error, Rule};
pub use idna_tables::{Mapping, UNICODE_VERSION};
pub use limits::{MAX_INPUT_BYTES, MAX_LABEL_CODE_POINTS};
pub use nfc::to_nfc;
pub use profile::Profile;
pub use status::{Status, status};

/// Converts `name` to the ASCII form that the DNS uses, under [`Profile::DNS`].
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
/// The string comes with an error too, converted as far as possible.
///
/// ```
/// let (name, result) = idna_core::to_unicode("xn--bcher-kva.de");
/// assert_eq!((&*name, result), ("bücher.de", Ok(())));
/// ```
#[inline(always)]
pub fn to_unicode(name: &str) -> (Cow<'_, str>, Result<(), Error>) {
    Profile::DNS.to_unicode(name)
}
