//! What a command hands to the checks, beyond one version's files.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::Outcome;
use crate::base::error::printable;
use crate::data::dataset::Source;
use crate::{DataFile, Dataset, Folder, Result, Version};

/// The inputs of the checks other than one version's files. A command fills in those that it has,
/// and a check whose input is missing is listed as not run.
#[derive(Debug, Default)]
pub struct Supplied {
    /// The mapping tables of earlier versions, the latest first.
    pub previous: Vec<PreviousTable>,
    /// The digests that the checkout has recorded for this version.
    pub pins: Option<Pins>,
    /// The tables of idna-tables.
    pub core: ShippedTables,
    /// The tables of idna-security.
    pub security: ShippedTables,
    /// The conformance tests of idna-core, and the summary that they printed.
    pub conformance: Option<TestRun>,
    /// The libraries' ordinary tests, and a summary of them.
    pub library_tests: Option<TestRun>,
    /// The root of the checkout, for the source of the shipped crates.
    pub source: Option<PathBuf>,
}

impl Supplied {
    /// Supplies only a previous table: that of the latest earlier version in the same mirror.
    pub fn beside(dataset: &Dataset) -> Self {
        let Source::Folder(folder) = &dataset.source else { return Self::default() };
        // A folder that cannot be listed has no earlier version to offer, and the row says so.
        let siblings = Folder::all_in(folder.root()).unwrap_or_default();
        let mut earlier = siblings.iter().rev().filter(|it| it.version() < folder.version());
        let Some(table) = earlier.find_map(PreviousTable::of) else { return Self::default() };
        Self { previous: vec![table], ..Self::default() }
    }
}

/// Where the published mapping table of an earlier version is.
#[derive(Debug)]
pub struct PreviousTable {
    /// The version that the file must be of.
    pub version: Version,
    /// The file.
    pub path: PathBuf,
}

impl PreviousTable {
    fn of(folder: &Folder) -> Option<Self> {
        let path = folder.path_of(DataFile::IdnaMappingTable).ok()?;
        Some(Self { version: folder.version(), path })
    }
}

/// The pins of a version, and those of the previous ones.
#[derive(Debug)]
pub struct Pins {
    /// The version's own pin file, for messages.
    pub file: String,
    /// SHA-256 digests, by path below unicode.org/Public.
    pub digests: BTreeMap<String, String>,
    /// What it means if an input has another digest.
    pub mismatch: Mismatch,
    /// Whether the result is partial if the table of a previous version has no pin.
    pub is_previous_required: bool,
}

/// What an input that differs from its pin counts as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// It makes the result partial, as someone's own copy of the files may well differ.
    Partial,
    /// It is a finding, as the command vouches for the pinned files.
    Finding,
}

/// The tables of one crate.
#[derive(Debug, Default)]
pub struct ShippedTables {
    /// The generated file.
    pub file: Option<PathBuf>,
    /// The crate's test that lists what its lookups return.
    pub listing: Option<TestRun>,
}

/// How a test of a library came out. The generator cannot link the libraries, so xtask runs these.
#[derive(Debug)]
pub enum TestRun {
    /// It passed, and printed this.
    Passed(String),
    /// It failed, for this reason.
    Failed(String),
    /// It could not run, for lack of the file that this message names.
    NotRun(String),
}

impl TestRun {
    /// The outcome of the check. If the test passed, `judge` decides it from what the test printed.
    pub(crate) fn outcome(&self, judge: impl FnOnce(&str) -> Result<Outcome>) -> Result<Outcome> {
        match self {
            Self::Passed(printed) => judge(printed),
            Self::Failed(reason) => Ok(Outcome::Failed { detail: printable(reason) }),
            Self::NotRun(reason) => Ok(Outcome::missing_file(printable(reason))),
        }
    }
}
