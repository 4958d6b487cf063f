#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

extern crate alloc;

mod data;
mod display;
#[rustfmt::skip]
mod generated;
mod labels;
mod protected;
pub mod text;

use alloc::string::String;

pub use data::{Script, ScriptSet, augmented_scripts, identifier_types, is_allowed};
pub use display::{Kept, Reason, Shown, display, display_with};
pub use idna_core::{Error, Profile};
pub use protected::Protected;

/// The Unicode version of this crate's tables: major, minor and update.
///
/// Skeletons change from one version to the next, so store it with any key that you store.
pub const UNICODE_VERSION: (u8, u8, u8) = generated::UNICODE_VERSION;

/// The key for a registry to store: the [bidi skeleton](text::bidi_skeleton) of the Unicode form of
/// `name`, without its root dot.
///
/// Two names are confusable if their keys are equal. A key is for comparing, never for showing.
///
/// If you have stored keys from [`skeleton`], recompute them only for the names that have a root
/// dot or right-to-left text. For all other names the two keys are equal.
///
/// ```
/// use idna_security::bidi_skeleton;
///
/// assert_eq!(bidi_skeleton("xn--pple-43d.com.")?, bidi_skeleton("Apple.com")?);
/// assert_eq!(bidi_skeleton("xn--12-uld.com")?, bidi_skeleton("xn--2-zhcq.com")?);
/// assert_ne!(bidi_skeleton("café.fr")?, bidi_skeleton("cafe.fr")?);
/// # Ok::<(), idna_security::Error>(())
/// ```
pub fn bidi_skeleton(name: &str) -> Result<String, Error> {
    let (name, result) = idna_core::to_unicode(name);
    result.map(|()| text::bidi_skeleton(labels::without_root(&name)))
}

/// The [internal skeleton](text::skeleton) of the Unicode form of `name`.
///
/// It keeps a root dot, and takes right-to-left text in the order of typing, so it misses some
/// names that are displayed alike. Use [`bidi_skeleton`] unless you have stored these keys.
///
/// ```
/// use idna_security::skeleton;
///
/// assert_eq!(skeleton("xn--pple-43d.com")?, skeleton("Apple.com")?);
/// assert_ne!(skeleton("café.fr")?, skeleton("cafe.fr")?);
/// # Ok::<(), idna_security::Error>(())
/// ```
pub fn skeleton(name: &str) -> Result<String, Error> {
    let (name, result) = idna_core::to_unicode(name);
    result.map(|()| text::skeleton(&name))
}

/// The [loose skeleton](text::loose_skeleton) of the Unicode form of `name`.
///
/// It finds more imitations than [`skeleton`] does, but it also makes some unrelated legitimate
/// names equal.
///
/// ```
/// use idna_security::loose_skeleton;
///
/// assert_eq!(loose_skeleton("g00glé.com")?, loose_skeleton("google.com")?);
/// assert_eq!(loose_skeleton("café.fr")?, loose_skeleton("cafe.fr")?);
/// # Ok::<(), idna_security::Error>(())
/// ```
pub fn loose_skeleton(name: &str) -> Result<String, Error> {
    let (name, result) = idna_core::to_unicode(name);
    result.map(|()| text::loose_skeleton(&name))
}
