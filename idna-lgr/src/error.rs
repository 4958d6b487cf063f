//! Why a ruleset is refused, or is read with a warning.

use std::fmt::{self, Display, Formatter};

/// Why a ruleset is refused. It prints as the line and the cause.
///
/// ```
/// let error = idna_lgr::Ruleset::from_xml("\n<!DOCTYPE lgr>").unwrap_err();
/// assert_eq!(error.line(), Some(2));
/// assert_eq!(error.to_string(), "line 2: a ruleset may not have a DOCTYPE; remove it");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) line: Option<usize>,
    pub(crate) cause: String,
}

impl Error {
    /// The line at fault, from 1. It is `None` for some faults of the whole file, such as its size.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

/// A flaw in a ruleset that did not stop it from being read. It prints as the line and the cause.
///
/// ```
/// let ruleset = idna_lgr::Ruleset::from_bytes("U+0061\nU+0061")?;
/// assert_eq!(ruleset.warnings()[0].to_string(), "line 2: the row for U+0061 is repeated");
/// # Ok::<(), idna_lgr::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(crate) line: usize,
    pub(crate) cause: String,
}

impl Warning {
    /// The line with the flaw, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

impl Display for Warning {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}
