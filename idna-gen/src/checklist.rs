//! The list of all checks. `verify`, `emit`, `export`, `bump` and `report` all call [`run`], and
//! each check is a row of their output. They differ only in the inputs that they supply, and in the
//! flags that they accept.

use std::path::Path;

use crate::base::error::printable;
use crate::base::parallel;
use crate::emit::committed::{self, Crate};
use crate::verify::{Cause, Check, Group, Outcome, Subject, Supplied, TestRun, checks, typed_data};
use crate::{Dataset, Result, Verification};

enum Entry {
    /// A group of checks that need only Unicode's files.
    Files(fn(&Verification) -> Result<Vec<Check>>),
    /// One check that needs a further input, which `needs` describes. `check` returns `None` if the
    /// command has not supplied that input.
    Row {
        subject: Subject,
        needs: &'static str,
        check: fn(&Verification, &Supplied) -> Result<Option<Outcome>>,
    },
}

const BUILT_CRATE: &str = "the compiled crate, which `cargo xtask verify --compiled` builds";
const TEST_RUN: &str = "the tests that `cargo xtask report` runs";

const LIST: [Entry; 15] = [
    Entry::Files(checks::derivations),
    Entry::Files(checks::second_sources),
    Entry::Files(checks::icu4x),
    Entry::Files(checks::uts39),
    Entry::Files(checks::without_second_source),
    Entry::Files(checks::file_versions),
    Entry::Row {
        subject: Subject::Pins,
        needs: "a checkout with a pin file for these files",
        check: |data, supplied| Ok(supplied.pins.as_ref().map(|it| checks::pins::check(data, it))),
    },
    Entry::Row {
        subject: Subject::Stability,
        needs: "the mapping table of the previous version",
        check: stability,
    },
    Entry::Row {
        subject: Subject::GeneratedTables,
        needs: "the generated.rs of idna-tables",
        check: |data, supplied| committed::check_file(data, Crate::Tables, &supplied.core),
    },
    Entry::Row {
        subject: Subject::SecurityTables,
        needs: "the generated.rs of idna-security",
        check: |data, supplied| committed::check_file(data, Crate::Security, &supplied.security),
    },
    Entry::Row {
        subject: Subject::CompiledTables,
        needs: BUILT_CRATE,
        check: |data, supplied| committed::check_crate(data, Crate::Tables, &supplied.core),
    },
    Entry::Row {
        subject: Subject::CompiledSecurity,
        needs: BUILT_CRATE,
        check: |data, supplied| committed::check_crate(data, Crate::Security, &supplied.security),
    },
    Entry::Row {
        subject: Subject::Conformance,
        needs: TEST_RUN,
        check: |_, supplied| supplied.conformance.as_ref().map(summarized).transpose(),
    },
    Entry::Row {
        subject: Subject::LibraryTests,
        needs: TEST_RUN,
        check: |_, supplied| supplied.library_tests.as_ref().map(summarized).transpose(),
    },
    Entry::Row {
        subject: Subject::TypedData,
        needs: "the source of the shipped crates",
        check: |_, supplied| supplied.source.as_deref().map(typed_data::check).transpose(),
    },
];

/// Derives the tables from the UCD in `dataset`, and runs every check that its files allow.
///
/// ```
/// use idna_gen::{Dataset, Errata, Verdict};
/// let icu4x = Dataset::from_icu4x()?;
/// assert_eq!(idna_gen::verify(&icu4x)?.verdict(Errata::Refuse), Verdict::AllWell);
/// # Ok::<(), idna_gen::Error>(())
/// ```
pub fn verify(dataset: &Dataset) -> Result<Verification<'_>> {
    run(dataset, &Supplied::default())
}

/// Runs every entry of the list. An entry that lacks its input gives a row that says "not run".
pub(crate) fn run<'a>(dataset: &'a Dataset, supplied: &Supplied) -> Result<Verification<'a>> {
    // Without the mapping table nothing would be verified; any other file may be absent.
    dataset.published.table.get()?;
    let mut verification = Verification::unchecked(dataset, supplied)?;
    // The checks of the checkout run last. They generate the tables again, and the header of the
    // tables records the results of the other checks.
    let (of_checkout, of_data): (Vec<_>, Vec<_>) = LIST.iter().partition(|it| it.is_of_checkout());
    for entries in [of_data, of_checkout] {
        for rows in parallel::map(&entries, |entry| entry.rows(&verification, supplied)) {
            verification.checks.extend(rows?);
        }
    }
    Ok(verification)
}

impl Verification<'_> {
    /// Adds the check that the file at `path` is what the generator emits for idna-tables.
    pub fn check_tables(&mut self, path: &Path) -> Result<()> {
        let subject = Subject::GeneratedTables;
        let outcome = committed::file_outcome(self, Crate::Tables, path)?;
        let is_placeholder =
            |check: &Check| check.subject == subject && check.cause() == Some(Cause::NotSupplied);
        self.checks.retain(|check| !is_placeholder(check));
        self.checks.push(Check { subject, outcome });
        Ok(())
    }
}

impl Entry {
    fn is_of_checkout(&self) -> bool {
        matches!(self, Self::Row { subject, .. } if subject.group() == Group::Checkout)
    }

    fn rows(&self, verification: &Verification, supplied: &Supplied) -> Result<Vec<Check>> {
        match *self {
            Self::Files(rows) => rows(verification),
            Self::Row { subject, needs, check } => {
                let not_run = || Outcome::not_run(Cause::NotSupplied, format!("it needs {needs}"));
                let outcome = check(verification, supplied)?.unwrap_or_else(not_run);
                Ok(vec![Check { subject, outcome }])
            }
        }
    }
}

/// If the committed tables were emitted with `--accept-breach`, that stays a finding even when the
/// previous version's table is not there to compare with.
fn stability(verification: &Verification, supplied: &Supplied) -> Result<Option<Outcome>> {
    let compared = checks::stability::check(verification)?;
    if matches!(compared, Some(Outcome::Different { .. })) {
        return Ok(compared);
    }
    Ok(committed::recorded_breach(&supplied.core)?.or(compared))
}

fn summarized(run: &TestRun) -> Result<Outcome> {
    run.outcome(|summary| Ok(Outcome::Same { detail: printable(summary) }))
}
