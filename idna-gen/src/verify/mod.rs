//! The third stage: comparing the values that go into the tables with a *second source*, which is
//! another file that states the same fact, or ICU4X. `checklist.rs` lists the checks and runs them.

mod check;
pub(crate) mod checks;
mod difference;
mod errata;
mod output;
mod overview;
mod scope;
mod stability;
mod subject;
mod supplied;
pub(crate) mod typed_data;
mod verdict;

pub(crate) use check::{Cause, Check, Outcome};
pub use overview::Overview;
pub(crate) use stability::Stability;
pub(crate) use subject::{Group, Subject};
pub use supplied::{Mismatch, Pins, PreviousTable, ShippedTables, Supplied, TestRun};
pub(crate) use verdict::{Breach, Gaps, Policy};
pub use verdict::{Errata, Follow, Verdict};

use errata::Erratum;

use crate::base::parallel;
use crate::data::files::{Input, Optional};
use crate::data::published::PublishedTable;
use crate::derive::idna2008::{self, Idna2008};
use crate::derive::{self, Derivation};
use crate::{Dataset, Result, Version};

/// What was derived and how each check came out. Prints as text.
#[derive(Debug)]
pub struct Verification<'a> {
    pub(crate) dataset: &'a Dataset,
    pub(crate) derivation: Derivation,
    pub(crate) idna2008: Optional<Idna2008>,
    /// The files that were read, each with whether it matches its pin.
    pub(crate) inputs: Vec<Input>,
    pub(crate) previous: Vec<Previous>,
    pub(crate) checks: Vec<Check>,
    pub(crate) policy: Policy,
}

/// The published mapping table of an earlier version.
#[derive(Debug)]
pub(crate) struct Previous {
    pub(crate) version: Version,
    pub(crate) table: PublishedTable,
    pub(crate) input: Input,
}

impl<'a> Verification<'a> {
    /// Derives the tables and reads the previous ones, but has no checks yet.
    pub(crate) fn unchecked(dataset: &'a Dataset, supplied: &Supplied) -> Result<Self> {
        let ucd = dataset.ucd();
        let pins = supplied.pins.as_ref();
        let derive_both = || parallel::join(|| derive::derive(ucd), || idna2008::derive(ucd));
        let read_previous = || -> Result<Vec<_>> {
            supplied.previous.iter().map(|table| Previous::read(table, pins)).collect()
        };
        let ((derivation, idna2008), previous) = parallel::join(derive_both, read_previous);
        Ok(Self {
            dataset,
            derivation: derivation?,
            idna2008: Optional(idna2008),
            inputs: checks::pins::marked_inputs(dataset, pins),
            previous: previous?,
            checks: Vec::new(),
            policy: Policy::PLAIN,
        })
    }

    /// Derives the tables and compares them with the published ones, but checks no other input.
    pub(crate) fn of_derivations(dataset: &'a Dataset) -> Result<Self> {
        let mut verification = Self::unchecked(dataset, &Supplied::default())?;
        verification.checks = checks::derivations(&verification)?;
        Ok(verification)
    }

    /// Whether a check lacks its file, an input is not the pinned one, or a draft mixes versions.
    pub fn is_partial(&self) -> bool {
        self.checks.iter().any(Check::is_gap)
    }

    /// Makes a partial result a finding, as `--complete` does.
    pub fn require_complete(&mut self) {
        self.policy.gaps = Gaps::Refuse;
    }

    /// Whether any check has failed. `errata` says whether a known erratum counts as a failure.
    pub fn verdict(&self, errata: Errata) -> Verdict {
        Verdict::finding_if(self.refused(Policy { errata, ..self.policy }).next().is_some())
    }

    /// The checks that `policy` does not let pass.
    pub(crate) fn refused(&self, policy: Policy) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(move |check| policy.refuses(check))
    }

    /// The checks that failed, whether or not a flag lets them pass.
    pub(crate) fn findings(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| check.is_finding())
    }

    pub(crate) fn errata(&self) -> impl Iterator<Item = &'static Erratum> {
        self.checks.iter().filter_map(|check| match check.outcome {
            Outcome::Erratum { erratum, .. } => Some(erratum),
            _ => None,
        })
    }
}

impl Previous {
    fn read(place: &PreviousTable, pins: Option<&Pins>) -> Result<Self> {
        let version = place.version;
        let (table, sha256) = PublishedTable::read_file(&place.path, version)?;
        let pinned = pins.is_some_and(|pins| pins.of_table(version) == Some(&sha256));
        let file = format!("IdnaMappingTable.txt of {version}");
        Ok(Self { version, table, input: Input { file, sha256, pinned } })
    }
}
