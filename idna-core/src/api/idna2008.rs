//! IDNA2008 (RFC 5891) with no mapping, so a U-label fails if it has capitals or is not in NFC.
//!
//! For names that people type, use [`Profile::IDNA2008`], which maps first.
//!
//! ```
//! use idna_core::idna2008::{self, Request};
//!
//! assert_eq!(idna2008::register(Request::ULabel("bücher"))?.a_label, "xn--bcher-kva");
//! assert_eq!(idna2008::lookup("www.bücher.de")?, "www.xn--bcher-kva.de");
//! assert!(idna2008::lookup("Bücher.de").is_err());
//! # Ok::<(), idna_core::Error>(())
//! ```

use alloc::borrow::Cow;
use alloc::vec::Vec;

pub use idna_tables::{Category, category};

use super::punycode;
use crate::error::guard;
use crate::fast::punycode::Quick;
pub use crate::standards::idna2008::predicates::{
    meets_bidi_rule, meets_context_j, meets_context_o,
};
pub use crate::standards::idna2008::registration::{Label, Request};
use crate::standards::idna2008::{lookup, registration};
use crate::{Error, Profile};

/// Checks `name` for lookup and converts its U-labels to A-labels (RFC 5891, section 5).
///
/// A-labels are lower-cased, decoded and checked. Other ASCII labels stay as they are, and may hold
/// letters, digits, hyphens and underscores. The bidi rule and DNS lengths apply to the whole name.
/// As the RFC allows, the CONTEXTO rules and hyphens at a label's ends are not tested.
///
/// # Errors
///
/// It returns the first rule that the name breaks, unless a limit of the library is exceeded.
///
/// # Examples
///
/// ```
/// use idna_core::idna2008::lookup;
///
/// assert_eq!(lookup("_dmarc.bücher.de.")?, "_dmarc.xn--bcher-kva.de.");
/// assert!(lookup("xn--g6h.net").is_err()); // A heart, which IDNA2008 disallows.
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn lookup(name: &str) -> Result<Cow<'_, str>, Error> {
    lookup::lookup::<Quick>(name)
}

/// Checks one label for registration (RFC 5891, section 4), and returns both of its forms.
///
/// The label must be international, so an ordinary one such as `example` is refused.
///
/// # Errors
///
/// It returns the first rule that the label breaks, and [`violations`] lists them all.
///
/// # Examples
///
/// ```
/// use idna_core::idna2008::{Request, register};
///
/// assert_eq!(register(Request::ALabel("xn--bcher-kva"))?.u_label, "bücher");
/// assert!(register(Request::Pair { u_label: "bücher", a_label: "xn--fa-hia" }).is_err());
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn register(request: Request<'_>) -> Result<Label, Error> {
    registration::register::<Quick>(request)
}

/// [`register`], and then a registry's own restrictions (section 4.3), which see only valid labels.
///
/// # Errors
///
/// It returns the error of [`register`], or else that of `restrictions`.
///
/// # Examples
///
/// ```
/// use idna_core::idna2008::{Label, Request, register_with};
///
/// fn latin_1_only(label: &Label) -> Result<(), Box<dyn std::error::Error>> {
///     match label.u_label.chars().find(|&c| c > 'ÿ') {
///         Some(c) => Err(format!("this zone does not take {c}").into()),
///         None => Ok(()),
///     }
/// }
///
/// assert!(register_with(Request::ULabel("bücher"), latin_1_only).is_ok());
/// assert!(register_with(Request::ULabel("книги"), latin_1_only).is_err());
/// ```
pub fn register_with<E: From<Error>>(
    request: Request<'_>,
    restrictions: impl FnOnce(&Label) -> Result<(), E>,
) -> Result<Label, E> {
    let label = register(request)?;
    restrictions(&label)?;
    Ok(label)
}

/// Every rule that keeps a label from being registered, starting with the one that [`register`]
/// gives. A malformed A-label, a pair that does not match, or input past a limit of the library
/// gives only that one error.
///
/// ```
/// use idna_core::Rule;
/// use idna_core::idna2008::{Request, violations};
///
/// let rules: Vec<_> = violations(Request::ULabel("Bücher-")).iter().map(|e| e.rule()).collect();
/// assert_eq!(rules, [Rule::Idna2008Disallowed, Rule::HyphenAtEdge]);
/// assert!(violations(Request::ULabel("bücher")).is_empty());
/// ```
pub fn violations(request: Request<'_>) -> Vec<Error> {
    registration::violations::<Quick>(request).unwrap_or_else(|error| alloc::vec![error])
}

/// Maps what a user typed to input for [`lookup`] or [`register`] (UTS #46, 4.4 and clause C3).
///
/// This is ToUnicode under [`Profile::LENIENT`]. It lets through symbols that IDNA2008 refuses.
///
/// # Errors
///
/// It returns the first rule that the name breaks under that profile.
///
/// # Examples
///
/// ```
/// assert_eq!(idna_core::idna2008::preprocess("Ｂücher。de")?, "bücher.de");
/// # Ok::<(), idna_core::Error>(())
/// ```
#[inline]
pub fn preprocess(name: &str) -> Result<Cow<'_, str>, Error> {
    Profile::LENIENT.try_to_unicode(name)
}

/// Whether two labels, each in either form, are the same (RFC 5891, 3.1).
///
/// ASCII labels compare without case, and U-labels exactly. Equal labels need not be valid.
///
/// # Errors
///
/// Only the library's [limits](crate#limits) make it fail.
///
/// # Examples
///
/// ```
/// use idna_core::idna2008::labels_equal;
///
/// assert!(labels_equal("bücher", "XN--BCHER-KVA")?);
/// assert!(!labels_equal("bücher", "Bücher")?);
/// # Ok::<(), idna_core::Error>(())
/// ```
pub fn labels_equal(a: &str, b: &str) -> Result<bool, Error> {
    guard::check_input(a.as_bytes())?;
    guard::check_input(b.as_bytes())?;
    match (a.is_ascii(), b.is_ascii()) {
        (true, true) => Ok(a.eq_ignore_ascii_case(b)),
        (false, false) => Ok(a == b),
        (true, false) => is_encoding_of(a, b),
        (false, true) => is_encoding_of(b, a),
    }
}

/// Only `ascii` is put in lower case, so the result is false if `unicode` has an ASCII capital.
fn is_encoding_of(ascii: &str, unicode: &str) -> Result<bool, Error> {
    let encoded = punycode::encode(unicode)?;
    Ok(ascii.to_ascii_lowercase().strip_prefix("xn--") == Some(&encoded))
}
