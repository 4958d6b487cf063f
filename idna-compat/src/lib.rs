//! The API of the `idna` 1.1 crate, on idna-core.
//!
//! It is for moving a dependency tree off ICU4X with `[patch.crates-io]`. New code is better off
//! with idna-core, whose errors say what is wrong.
//!
//! ```
//! assert_eq!(idna::domain_to_ascii("Bücher.de")?, "xn--bcher-kva.de");
//! assert_eq!(idna::domain_to_unicode("xn--bcher-kva.de").0, "bücher.de");
//! # Ok::<(), idna::Errors>(())
//! ```

#![no_std]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod deprecated;
mod errors;
mod options;
mod processing;
pub mod punycode;
mod utf8;
pub mod uts46;

use alloc::borrow::Cow;
use alloc::string::String;

#[allow(deprecated)]
pub use deprecated::{Config, Idna};
pub use errors::Errors;
pub use uts46::AsciiDenyList;
use uts46::{DnsLength, Hyphens, Uts46};

/// Converts a name to its ASCII form, with no check of hyphens or lengths.
///
/// Pass [`AsciiDenyList::URL`] for a URL's host.
// Inlining this would add a kilobyte to a program that uses `url`.
#[inline(never)]
pub fn domain_to_ascii_cow(
    domain: &[u8],
    ascii_deny_list: AsciiDenyList,
) -> Result<Cow<'_, str>, Errors> {
    Uts46::new().to_ascii(domain, ascii_deny_list, Hyphens::Allow, DnsLength::Ignore)
}

/// Works like [`domain_to_ascii_cow`], and reuses the input's allocation if the name is unchanged.
#[inline]
pub fn domain_to_ascii_from_cow(
    domain: Cow<'_, [u8]>,
    ascii_deny_list: AsciiDenyList,
) -> Result<Cow<'_, str>, Errors> {
    match domain {
        Cow::Borrowed(domain) => domain_to_ascii_cow(domain, ascii_deny_list),
        Cow::Owned(domain) => match domain_to_ascii_cow(&domain, ascii_deny_list)? {
            Cow::Owned(changed) => Ok(Cow::Owned(changed)),
            Cow::Borrowed(_) => String::from_utf8(domain).map(Cow::Owned).map_err(|_| Errors {}),
        },
    }
}

/// Works like [`domain_to_ascii_cow`], and allows all of ASCII.
#[inline]
pub fn domain_to_ascii(domain: &str) -> Result<String, Errors> {
    let deny = AsciiDenyList::EMPTY;
    let length = DnsLength::Ignore;
    Uts46::new().to_ascii(domain.as_bytes(), deny, Hyphens::Allow, length).map(Cow::into_owned)
}

/// Converts a name to its ASCII form, with CheckHyphens, UseSTD3ASCIIRules and VerifyDnsLength.
#[inline]
pub fn domain_to_ascii_strict(domain: &str) -> Result<String, Errors> {
    let ascii = Uts46::new().to_ascii(
        domain.as_bytes(),
        AsciiDenyList::STD3,
        Hyphens::Check,
        DnsLength::Verify,
    );
    ascii.map(Cow::into_owned)
}

/// Converts a name to its Unicode form, and allows all of ASCII.
///
/// With an error, U+FFFD marks the faults in the string.
#[inline]
pub fn domain_to_unicode(domain: &str) -> (String, Result<(), Errors>) {
    let (unicode, result) =
        Uts46::new().to_unicode(domain.as_bytes(), AsciiDenyList::EMPTY, Hyphens::Allow);
    (unicode.into_owned(), result)
}
