//! The third stage: comparing every value that reaches a table with a second statement of it.

mod check;
mod checks;
mod difference;
mod errata;
mod output;
mod scope;
mod shipped;
mod stability;
mod subject;
mod verdict;

pub(crate) use check::{Check, Outcome};
pub use shipped::{Checkout, Revision, Shipped, ShippedTables, TestRun};
pub(crate) use stability::Stability;
pub(crate) use subject::{Group, Subject};
pub(crate) use verdict::Gaps;
pub use verdict::{Errata, Verdict};

use errata::Erratum;

use crate::base::parallel;
use crate::data::files::Optional;
use crate::derive::idna2008::{self, Idna2008};
use crate::derive::{self, Derivation};
use crate::{Dataset, Result};

/// Derives the tables from the UCD in `dataset`, and runs every check that its files allow.
///
/// ```
/// use idna_gen::{Dataset, Errata, Verdict};
/// let icu4x = Dataset::from_icu4x()?;
/// assert_eq!(idna_gen::verify(&icu4x)?.verdict(Errata::Refuse), Verdict::AllWell);
/// # Ok::<(), idna_gen::Error>(())
/// ```
pub fn verify(dataset: &Dataset) -> Result<Verification<'_>> {
    // Without the mapping table nothing would be verified; any other file may be absent.
    dataset.published.table.get()?;
    let (verification, of_inputs) =
        parallel::join(|| Verification::of_derivations(dataset), || checks::of_inputs(dataset));
    let mut verification = verification?;
    verification.checks.extend(of_inputs?);
    Ok(verification)
}

/// What was derived and how each check came out. Prints as text.
#[derive(Debug)]
pub struct Verification<'a> {
    pub(crate) dataset: &'a Dataset,
    pub(crate) derivation: Derivation,
    pub(crate) idna2008: Optional<Idna2008>,
    pub(crate) checks: Vec<Check>,
    pub(crate) gaps: Gaps,
}

impl<'a> Verification<'a> {
    /// Derives the tables and compares them with the published ones, but checks no other input.
    pub(crate) fn of_derivations(dataset: &'a Dataset) -> Result<Self> {
        let ucd = dataset.ucd();
        let (derivation, idna2008) =
            parallel::join(|| derive::derive(ucd), || idna2008::derive(ucd));
        let (derivation, idna2008) = (derivation?, Optional(idna2008));
        let checks = checks::of_derivations(dataset, &derivation, &idna2008);
        Ok(Self { dataset, derivation, idna2008, checks, gaps: Gaps::Accept })
    }

    /// Whether some check was not run because its file is missing.
    pub fn is_partial(&self) -> bool {
        self.checks.iter().any(Check::lacks_file)
    }

    /// Makes a partial result a finding, as `--complete` does.
    pub fn require_complete(&mut self) {
        self.gaps = Gaps::Refuse;
    }

    /// Whether anything was found.
    pub fn verdict(&self, errata: Errata) -> Verdict {
        let refused = errata == Errata::Refuse && self.errata().next().is_some();
        Verdict::finding_if(refused || self.has_refused_gap() || self.findings().next().is_some())
    }

    pub(crate) fn findings(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| check.is_finding())
    }

    pub(crate) fn has_refused_gap(&self) -> bool {
        self.checks.iter().filter(|check| check.lacks_file()).any(|check| match self.gaps {
            Gaps::Accept => false,
            Gaps::Refuse => true,
            Gaps::RefuseOutsideSecurity => !check.subject.is_for_security(),
        })
    }

    pub(crate) fn errata(&self) -> impl Iterator<Item = &'static Erratum> {
        self.checks.iter().filter_map(|check| match check.outcome {
            Outcome::Erratum { erratum, .. } => Some(erratum),
            _ => None,
        })
    }
}
