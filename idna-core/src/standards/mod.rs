//! A module for each standard, written to be read beside its text.

pub(crate) mod bidi;
#[cfg(feature = "cidnuc")]
pub mod cidnuc;
pub(crate) mod context_j;
mod hangul;
pub(crate) mod host;
pub(crate) mod idna2008;
pub(crate) mod nfc;
pub(crate) mod punycode;
pub(crate) mod url;
pub(crate) mod uts46;
