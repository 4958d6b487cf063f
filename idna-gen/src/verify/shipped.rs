//! What a checkout ships, as xtask hands it over to be checked.

use std::path::PathBuf;

use super::Outcome;
use crate::Result;
use crate::base::error::printable;

/// The parts of a checkout to check. Each that is given becomes a row.
#[derive(Debug, Default)]
pub struct Shipped {
    /// The tables of idna-tables.
    pub core: Option<ShippedTables>,
    /// The tables of idna-security.
    pub security: Option<ShippedTables>,
    /// The conformance tests of idna-core, and the summary that they printed.
    pub conformance: Option<TestRun>,
}

/// The tables of one crate.
#[derive(Debug)]
pub struct ShippedTables {
    /// The generated file.
    pub file: PathBuf,
    /// The crate's test that lists what its lookups return.
    pub listing: Option<TestRun>,
}

impl ShippedTables {
    /// The file alone.
    pub fn at(file: impl Into<PathBuf>) -> Self {
        Self { file: file.into(), listing: None }
    }
}

/// How a test of a library came out. The generator cannot link the libraries, so xtask runs these.
#[derive(Debug)]
pub enum TestRun {
    /// It passed, and printed this.
    Passed(String),
    /// It failed, for this reason.
    Failed(String),
    /// It lacks a file, as this says.
    NotRun(String),
}

impl TestRun {
    /// `judge` decides on the output of a test that passed.
    pub(crate) fn outcome(&self, judge: impl FnOnce(&str) -> Result<Outcome>) -> Result<Outcome> {
        match self {
            Self::Passed(printed) => judge(printed),
            Self::Failed(reason) => Ok(Outcome::Failed { detail: printable(reason) }),
            Self::NotRun(reason) => Ok(Outcome::missing_file(printable(reason))),
        }
    }
}

/// The checkout that a report is about.
#[derive(Debug)]
pub struct Checkout {
    /// This is empty if the report is of another version than the shipped one.
    pub shipped: Shipped,
    /// The error says why git cannot tell.
    pub revision: Result<Revision, String>,
}

/// What git says of a checkout.
#[derive(Debug)]
pub struct Revision {
    /// The full name of the commit.
    pub commit: String,
    /// The lines of `git status --porcelain`.
    pub changes: Vec<String>,
}
