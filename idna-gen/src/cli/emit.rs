//! The options of `emit` and `bump`, and how the two report what they write.

use std::path::Path;

use strum::IntoEnumIterator;

use crate::base::write::clear_partial_beside;
use crate::verify::{Breach, Cause, Check, Gaps, Group, Policy, Subject, Supplied};
use crate::{DataFile, Dataset, Follow, Result, Tables, Verdict, checklist};

/// The options of `emit` and `bump`.
#[derive(Debug, clap::Args)]
pub struct EmitOptions {
    /// Where the derivation differs, take the published values, and record that in the header
    #[arg(long)]
    follow_published: bool,
    /// Go on although the version breaks the stability promise of UTS #46, and record that in the header
    #[arg(long)]
    accept_breach: bool,
}

impl EmitOptions {
    /// For `emit`: runs the checks, reporting on standard error, and generates the tables. Returns
    /// `None` if a finding forbids that.
    pub fn run(&self, dataset: &Dataset, supplied: &Supplied) -> Result<Option<Tables>> {
        let tables = generate(dataset, supplied, self.policy(Gaps::RefuseMixedVersions))?;
        if tables.is_some()
            && let Err(absent) = dataset.ucd.script_code.get()
        {
            eprintln!("note: the tables have no script codes, as {}", crate::Error::from(absent));
        }
        Ok(tables)
    }

    /// For `bump`: as [`Self::run`], but a check that lacks its file is a finding. The exception is
    /// a version that has none of the files of UTS #39, which still gives the tables of idna-tables.
    pub fn run_complete(&self, dataset: &Dataset, supplied: &Supplied) -> Result<Option<Tables>> {
        let tables = generate(dataset, supplied, self.complete_policy(dataset))?;
        if tables.is_some() {
            dataset.ucd.script_code.get()?;
        }
        Ok(tables)
    }

    /// For `bump`: runs the checks again on a copy of the checkout that has the new tables, and
    /// prints the rows that are about that copy.
    pub fn check_checkout(&self, dataset: &Dataset, supplied: &Supplied) -> Result<Verdict> {
        let mut verification = checklist::run(dataset, supplied)?;
        verification.policy = self.complete_policy(dataset);
        for check in &verification.checks {
            if check.subject.group() == Group::Checkout {
                eprint!("{check}");
            }
        }
        Ok(verification.verdict(verification.policy.errata))
    }

    fn complete_policy(&self, dataset: &Dataset) -> Policy {
        let is_read = |file: DataFile| dataset.inputs.iter().any(|input| input.file == file.name());
        let has_uts39 = DataFile::iter().filter(|file| file.is_of_uts39()).any(is_read);
        self.policy(if has_uts39 { Gaps::RefuseForAllTables } else { Gaps::RefuseForCoreTables })
    }

    fn policy(&self, gaps: Gaps) -> Policy {
        let follow = if self.follow_published { Follow::Published } else { Follow::Derivation };
        let breach = if self.accept_breach { Breach::Accept } else { Breach::Refuse };
        Policy { gaps, follow, breach, ..Policy::PLAIN }
    }
}

fn generate(dataset: &Dataset, supplied: &Supplied, policy: Policy) -> Result<Option<Tables>> {
    let mut verification = checklist::run(dataset, supplied)?;
    verification.policy = policy;
    eprint!("{verification}");
    let tables = verification.emit(policy.follow)?;
    if let Some((_, advice)) = verification.refused(policy).map(advice).max() {
        eprintln!("Nothing was emitted. {advice}");
    }
    Ok(tables)
}

/// A priority, and the advice for a refused check. Only the advice of highest priority is printed.
fn advice(check: &Check) -> (u8, &'static str) {
    if check.cause() == Some(Cause::MixedVersions) {
        (4, "The files are of more than one version.")
    } else if check.is_gap() {
        (3, "Every check needs its file.")
    } else if check.subject == Subject::Stability {
        (
            0,
            "The version breaks the stability promise. To ship it all the same, pass --accept-breach.",
        )
    } else if check.subject.has_published_side() {
        (1, "To take the published values, pass --follow-published.")
    } else {
        (2, "Two statements of a property disagree, so one of the files is damaged or wrong.")
    }
}

/// Writes `tables`, and says what was written and what was not.
pub fn write_tables(tables: &Tables, folder: &Path, security_folder: &Path) -> Result<()> {
    tables.write_with_security(folder, security_folder)?;
    let core = folder.join(Tables::FILE_NAME);
    let security = security_folder.join(Tables::FILE_NAME);
    clear_partial_beside(&core);
    clear_partial_beside(&security);
    eprintln!("Wrote {core:?}");
    if tables.has_security() {
        eprintln!("Wrote {security:?}");
        return Ok(());
    }
    eprintln!("note: without the files of UTS #39 there are no tables for idna-security");
    if let Some(gap) = version_gap(&core, &security) {
        eprintln!("warning: {gap}");
    }
    Ok(())
}

/// A warning, if the two generated files are of different versions.
pub fn version_gap(core: &Path, security: &Path) -> Option<String> {
    let core = Tables::version_of(core).ok()?;
    let security = Tables::version_of(security).ok()?;
    if core == security {
        return None;
    }
    Some(format!(
        "The tables of idna-security stay at Unicode {security}, while those of idna-tables are at \
         {core}."
    ))
}
