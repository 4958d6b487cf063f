//! The API of the `idna` 0.4 and 0.5 crates, on idna-core.
//!
//! It is for patching a dependency tree that still has one of them. Unlike them it refuses an
//! `xn--` label that decodes to plain ASCII. Accepting such a label lets two different names convert
//! to the same one (RUSTSEC-2024-0421).
//!
//! ```
//! assert_eq!(idna::domain_to_ascii("Bücher.de")?, "xn--bcher-kva.de");
//! assert!(idna::domain_to_ascii("xn--example-.org").is_err());
//! # Ok::<(), idna::Errors>(())
//! ```

#![no_std]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod config;
mod errors;
pub mod punycode;

use alloc::string::String;

pub use config::{Config, Idna};
pub use errors::Errors;

/// Converts a name to its ASCII form, with every flag of [`Config`] off.
pub fn domain_to_ascii(domain: &str) -> Result<String, Errors> {
    Config::default().to_ascii(domain)
}

/// Converts a name to its ASCII form, with UseSTD3ASCIIRules and VerifyDnsLength.
pub fn domain_to_ascii_strict(domain: &str) -> Result<String, Errors> {
    Config::default().use_std3_ascii_rules(true).verify_dns_length(true).to_ascii(domain)
}

/// Converts a name to its Unicode form, as far as possible, with every flag of [`Config`] off.
pub fn domain_to_unicode(domain: &str) -> (String, Result<(), Errors>) {
    Config::default().to_unicode(domain)
}
