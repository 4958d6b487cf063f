//! The options of `verify`, and what it prints.

use std::path::PathBuf;

use crate::base::write::print;
use crate::verify::Supplied;
use crate::{Dataset, Errata, Folder, Purpose, Release, Result, Verdict, Verification, checklist};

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
    /// Count a check that lacks its file, or a file that is not the pinned one, as a finding
    #[arg(long)]
    pub complete: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

impl VerifyOptions {
    /// Whether known errata count as findings, which they do with `--strict`.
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
        let folder = match &self.table {
            Some(table) => folder.with_table(table),
            None => folder,
        };
        Dataset::read(&folder, Purpose::Verify)
    }

    /// Runs the checks. With `--complete`, a missing or unpinned file counts as a finding.
    pub fn verify<'a>(
        &self,
        dataset: &'a Dataset,
        supplied: &Supplied,
    ) -> Result<Verification<'a>> {
        let mut verification = checklist::run(dataset, supplied)?;
        if self.complete {
            verification.require_complete();
        }
        Ok(verification)
    }

    /// Runs the checks, and prints the result.
    pub fn run(&self, dataset: &Dataset, supplied: &Supplied) -> Result<Verdict> {
        let verification = self.verify(dataset, supplied)?;
        let text =
            if self.json { verification.to_json(self.errata())? } else { verification.to_string() };
        print(&text)?;
        let verdict = verification.verdict(self.errata());
        if verdict != verification.verdict(Errata::Accept) {
            eprintln!("--strict counts the erratum as a finding.");
        }
        Ok(verdict)
    }
}
