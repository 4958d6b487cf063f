//! What the `idna-gen` command and xtask have in common.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use strum::IntoEnumIterator;

pub use crate::audit::{Audit, changes_as_markdown};
use crate::base::write::clear_partial_beside;
pub use crate::base::write::{PARTIAL, print, write_together, write_whole};
pub use crate::data::files::sha256;
use crate::verify::Gaps;
pub use crate::verify::{Checkout, Revision, Shipped, ShippedTables, TestRun};
use crate::{
    DataFile, Dataset, Errata, Error, Folder, Follow, Purpose, Release, Result, Tables, Verdict,
    Verification,
};

/// The options of `verify`.
#[derive(Debug, clap::Args)]
pub struct VerifyOptions {
    /// Use the Unicode data compiled into ICU4X instead of files
    #[arg(long, conflicts_with = "version")]
    pub offline: bool,
    /// Check this copy of IdnaMappingTable.txt against the version that its header names
    #[arg(long, value_name = "FILE", conflicts_with = "offline")]
    pub table: Option<PathBuf>,
    /// Count known errata as findings
    #[arg(long)]
    strict: bool,
    /// Count a check that lacks its file as a finding
    #[arg(long)]
    complete: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

impl VerifyOptions {
    /// What `--strict` says.
    pub fn errata(&self) -> Errata {
        if self.strict { Errata::Refuse } else { Errata::Accept }
    }

    /// The release to verify: `given`, or else the one that the header of `--table` names.
    pub fn release(&self, given: Option<Release>) -> Result<Option<Release>> {
        match (given, &self.table) {
            (None, Some(table)) => Ok(Some(Release::Final(Folder::version_of_table(table)?))),
            _ => Ok(given),
        }
    }

    /// Reads the files of `folder`, with `--table` in place of its mapping table.
    pub fn read(&self, folder: Folder) -> Result<Dataset> {
        let folder = self.table.iter().fold(folder, |folder, table| folder.with_table(table));
        Dataset::read(&folder, Purpose::Verify)
    }

    /// Verifies `dataset`, as strictly as `--complete` says.
    pub fn verify<'a>(&self, dataset: &'a Dataset) -> Result<Verification<'a>> {
        let mut verification = crate::verify(dataset)?;
        if self.complete {
            verification.require_complete();
        }
        Ok(verification)
    }

    /// Verifies `dataset` and what is `shipped`, and prints the result.
    pub fn run(&self, dataset: &Dataset, shipped: &Shipped) -> Result<Verdict> {
        let mut verification = self.verify(dataset)?;
        verification.check_shipped(shipped)?;
        print(&if self.json {
            verification.to_json(self.errata())?
        } else {
            verification.to_string()
        })?;
        let verdict = verification.verdict(self.errata());
        if verdict != verification.verdict(Errata::Accept) {
            eprintln!("--strict counts the erratum as a finding.");
        }
        Ok(verdict)
    }
}

/// The options of `emit` and `bump`.
#[derive(Debug, clap::Args)]
pub struct EmitOptions {
    /// Where the derivation differs, take the published values, and record that in the header
    #[arg(long)]
    follow_published: bool,
}

impl EmitOptions {
    /// Verifies `dataset`, reporting on standard error, and generates its tables if it may.
    pub fn run(&self, dataset: &Dataset) -> Result<Option<Tables>> {
        self.run_with(dataset, Gaps::Accept)
    }

    /// As [`Self::run`], but a check that lacks its file is a finding. The exception is a version
    /// that has none of the files of UTS #39, which still gives the tables of idna-tables.
    pub fn run_complete(&self, dataset: &Dataset) -> Result<Option<Tables>> {
        let is_read = |file: DataFile| dataset.inputs.iter().any(|input| input.file == file.name());
        let has_uts39 = DataFile::iter().filter(|file| file.is_of_uts39()).any(is_read);
        self.run_with(dataset, if has_uts39 { Gaps::Refuse } else { Gaps::RefuseOutsideSecurity })
    }

    fn run_with(&self, dataset: &Dataset, gaps: Gaps) -> Result<Option<Tables>> {
        let verification = Verification { gaps, ..crate::verify(dataset)? };
        eprint!("{verification}");
        let follow = if self.follow_published { Follow::Published } else { Follow::Derivation };
        let tables = verification.emit(follow)?;
        if tables.is_none() {
            eprintln!("Nothing was emitted. {}", advice(&verification));
        }
        Ok(tables)
    }
}

/// Checks what a bump is about to ship, reports those rows on standard error, and says whether none
/// of them failed.
pub fn passes_as_shipped(dataset: &Dataset, shipped: &Shipped) -> Result<bool> {
    let mut verification = crate::verify(dataset)?;
    let before = verification.checks.len();
    verification.check_shipped(shipped)?;
    let added = &verification.checks[before..];
    added.iter().for_each(|check| eprint!("{check}"));
    Ok(!added.iter().any(|check| check.is_finding()))
}

fn advice(verification: &Verification) -> &'static str {
    if verification.allows(Follow::Published) {
        "To take the published values, pass --follow-published."
    } else if verification.has_refused_gap() {
        "Every check needs its file."
    } else {
        "Two statements of a property disagree, so one of the files is damaged or wrong."
    }
}

/// Writes `tables`, and says what was written and what was not.
pub fn write_tables(tables: &Tables, folder: &Path, security_folder: &Path) -> Result<()> {
    tables.write_with_security(folder, security_folder)?;
    let [core, security] = [folder, security_folder].map(|folder| folder.join(Tables::FILE_NAME));
    [&core, &security].into_iter().for_each(|path| clear_partial_beside(path));
    eprintln!("Wrote {core:?}");
    if tables.has_security() {
        eprintln!("Wrote {security:?}");
    } else {
        eprintln!("note: without the files of UTS #39 there are no tables for idna-security");
        version_gap(&core, &security).inspect(|gap| eprintln!("warning: {gap}"));
    }
    Ok(())
}

/// A sentence that says so, if the two generated files are of different versions.
pub fn version_gap(core: &Path, security: &Path) -> Option<String> {
    let (core, security) = (Tables::version_of(core).ok()?, Tables::version_of(security).ok()?);
    (core != security).then(|| {
        format!("The tables of idna-security stay at Unicode {security}, while those of idna-tables are at {core}.")
    })
}

/// The data for `--offline`. clap sees no conflict with a `--from` given before the subcommand.
pub fn offline_dataset(from: Option<&Path>) -> Result<Dataset> {
    match from {
        Some(_) => Err(Error::other("--offline reads no files, so it takes no --from")),
        None => Dataset::from_icu4x(),
    }
}

/// 0 for all well, 1 for a finding, and 2, with the message, for an error.
pub fn exit_code(result: Result<Verdict, impl std::fmt::Display>) -> ExitCode {
    result.map(ExitCode::from).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(2)
    })
}
