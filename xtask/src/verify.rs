//! `cargo xtask verify`.

use std::path::Path;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use anyhow::{Result, bail, ensure};
use idna_gen::cli::{Shipped, VerifyOptions, offline_dataset, print};
use idna_gen::{Dataset, Folder, Purpose, Release, Verdict, Verification, Version};
use rayon::prelude::*;

use crate::workspace::Workspace;
use crate::{fetch, library, versions};

pub(crate) struct Verifier<'a> {
    pub(crate) workspace: &'a Workspace,
    pub(crate) from: Option<&'a Path>,
    pub(crate) options: &'a VerifyOptions,
    /// Whether the compiled libraries are checked, and not only their generated files.
    pub(crate) is_compiled: bool,
}

/// One version's share of the output.
struct Summary {
    version: Version,
    verdict: Verdict,
    is_partial: bool,
    row: String,
    remarks: Vec<String>,
    json: String,
}

impl Verifier<'_> {
    pub(crate) fn one(&self, release: Option<Release>) -> Result<Verdict> {
        let Self { workspace, from, options, .. } = *self;
        if options.offline {
            return Ok(options.run(&offline_dataset(from)?, &self.shipped()?)?);
        }
        let release = workspace.release_or_shipped(options.release(release)?)?;
        // Someone else's table says nothing of our generated files.
        let is_shipped = workspace.ships(release) && options.table.is_none();
        ensure!(
            is_shipped || !self.is_compiled,
            "--compiled needs the shipped version, not {release}"
        );
        let purpose = if is_shipped { Purpose::Emit } else { Purpose::Verify };
        let dataset = options.read(fetch::folder(workspace, from, release, purpose)?)?;
        Ok(options.run(&dataset, &if is_shipped { self.shipped()? } else { Shipped::default() })?)
    }

    pub(crate) fn all(&self) -> Result<Verdict> {
        if self.options.table.is_some() {
            bail!("--table checks the one version in its header, so it cannot go with --all");
        }
        let (folders, shipped, done) =
            (self.known_folders()?, self.shipped_if_any()?, AtomicUsize::new(0));
        // If no version claims the committed files, the latest finds what is wrong with them.
        let ships = |version: &Version| self.workspace.ships(Release::Final(*version));
        let versions = || folders.iter().map(Folder::version);
        let owner = versions().rfind(ships).or(versions().max());
        let summarize = |folder: &Folder| {
            let summary =
                self.summary(folder, (Some(folder.version()) == owner).then_some(&shipped));
            eprintln!(
                "[{}/{}] {}",
                done.fetch_add(1, Relaxed) + 1,
                folders.len(),
                folder.version()
            );
            summary
        };
        let summaries = folders.par_iter().map(summarize).collect::<Result<Vec<_>>>()?;
        print(&if self.options.json { as_json(&summaries) } else { as_text(&summaries) })?;
        Ok(summaries.iter().map(|summary| summary.verdict).max().unwrap_or(Verdict::AllWell))
    }

    fn summary(&self, folder: &Folder, shipped: Option<&Shipped>) -> Result<Summary> {
        let (dataset, errata) = (Dataset::read(folder, Purpose::Verify)?, self.options.errata());
        let mut verification = self.options.verify(&dataset)?;
        shipped.map(|shipped| verification.check_shipped(shipped)).transpose()?;
        Ok(Summary {
            version: folder.version(),
            is_partial: verification.is_partial(),
            verdict: verification.verdict(errata),
            row: verification.row(),
            remarks: verification.remarks(),
            json: verification.to_json(errata)?,
        })
    }

    fn shipped(&self) -> Result<Shipped> {
        let files = self.workspace.shipped();
        if self.is_compiled { library::with_listings(self.workspace, files) } else { Ok(files) }
    }

    fn shipped_if_any(&self) -> Result<Shipped> {
        if self.workspace.tables_folder().is_dir() {
            return self.shipped();
        }
        eprintln!("note: the checkout has no idna-tables, so no committed file is checked");
        Ok(Shipped::default())
    }

    fn known_folders(&self) -> Result<Vec<Folder>> {
        let Some(from) = self.from else {
            return versions::fetch_all(self.workspace, &[Purpose::Verify]);
        };
        eprintln!("note: files read with --from are not checked against the pins");
        let open = |version| Ok(Folder::open(from, Some(Release::Final(version)))?);
        versions::known(self.workspace).into_iter().map(open).collect()
    }
}

fn as_text(summaries: &[Summary]) -> String {
    let rows: String = summaries.iter().map(|summary| format!("{}\n", summary.row)).collect();
    let count = |test: fn(&&Summary) -> bool| summaries.iter().filter(test).count();
    let all = summaries.len();
    let conclusion = match (count(|it| it.verdict == Verdict::Finding), count(|it| it.is_partial)) {
        (0, 0) => format!("Verified {all} versions: no unexplained difference."),
        (0, partial) => format!(
            "Partial: no unexplained difference, but {partial} of {all} versions lack a file."
        ),
        (findings, _) => format!("FINDING in {findings} of {all} versions."),
    };
    format!("{}\n{rows}\n{}\n{conclusion}\n", Verification::row_headings(), remarks(summaries))
}

/// Each remark stands once for a run of neighbouring versions that share it.
fn remarks(summaries: &[Summary]) -> String {
    let mut text = String::new();
    for (index, summary) in summaries.iter().enumerate() {
        let is_new =
            |remark: &&String| index == 0 || !summaries[index - 1].remarks.contains(remark);
        for remark in summary.remarks.iter().filter(is_new) {
            let sharing =
                summaries[index + 1..].iter().take_while(|it| it.remarks.contains(remark));
            let last =
                sharing.last().map(|last| format!(" to {}", last.version)).unwrap_or_default();
            text += &format!("{:<17} {remark}", format!("{}{last}:", summary.version));
        }
    }
    text
}

fn as_json(summaries: &[Summary]) -> String {
    let objects: Vec<_> = summaries.iter().map(|summary| summary.json.trim_end()).collect();
    format!("[\n{}\n]\n", objects.join(",\n"))
}
