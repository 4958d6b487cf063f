//! The error type.

use alloc::boxed::Box;
use core::fmt;

/// Why a name is invalid. The default value holds no error, and converts to `Ok`.
// The box keeps a result as small as it is with the real crate.
#[derive(Debug, Default)]
pub struct Errors(Option<Box<Fault>>);

#[derive(Debug)]
pub(crate) enum Fault {
    Core(idna_core::Error),
    HyphenAtEdge,
    NotInIdna2008,
    DnsLength,
}

impl Errors {
    /// Keeps the first fault.
    pub(crate) fn or(self, fault: Option<Fault>) -> Self {
        Self(self.0.or_else(|| fault.map(Box::new)))
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.0.as_deref() {
            None => "no error",
            Some(Fault::Core(error)) => return error.fmt(f),
            Some(Fault::HyphenAtEdge) => "a label starts or ends with a hyphen",
            Some(Fault::NotInIdna2008) => "the name has a character that IDNA2008 disallows",
            Some(Fault::DnsLength) => "the name or a label is empty, or too long for the DNS",
        })
    }
}

#[cfg(feature = "std")]
impl std::error::Error for Errors {}

impl From<Errors> for Result<(), Errors> {
    fn from(errors: Errors) -> Self {
        match errors.0 {
            None => Ok(()),
            Some(_) => Err(errors),
        }
    }
}
