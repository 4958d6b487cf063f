//! `cargo xtask verify`.

use std::path::Path;

use anyhow::Result;
use idna_gen::cli::{VerifyOptions, print};
use idna_gen::{Dataset, Folder, Purpose, Release, Verdict, Verification, Version};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::fetch::{self, Pinning};
use crate::workspace::Workspace;

pub(crate) fn one(
    workspace: &Workspace,
    from: Option<&Path>,
    release: Option<Release>,
    options: &VerifyOptions,
) -> Result<Verdict> {
    let shipped = workspace.shipped_version().map(Release::Final);
    let is_shipped = release.is_none() || release == shipped.as_ref().ok().copied();
    let purpose = if is_shipped { Purpose::Emit } else { Purpose::Verify };
    let folder = fetch::folder(workspace, from, release.map_or(shipped, Ok)?, purpose)?;
    let tables = is_shipped.then(|| workspace.tables_file());
    Ok(options.run(&Dataset::read(&folder, purpose)?, tables.as_deref())?)
}

/// One version's share of the output.
struct Summary {
    verdict: Verdict,
    row: String,
    remarks: String,
    json: String,
}

pub(crate) fn all(
    workspace: &Workspace,
    from: Option<&Path>,
    options: &VerifyOptions,
) -> Result<Verdict> {
    let folders = known_folders(workspace, from)?;
    let style = ProgressStyle::with_template("{bar:24} {pos}/{len} versions")?;
    let bar = ProgressBar::new(folders.len() as u64).with_style(style);
    let summarize = |folder: &Folder| -> Result<Summary> {
        let dataset = Dataset::read(folder, Purpose::Verify)?;
        let verification = idna_gen::verify(&dataset)?;
        bar.inc(1);
        if bar.is_hidden() {
            eprintln!("[{}/{}] {}", bar.position(), folders.len(), folder.version());
        }
        Ok(Summary {
            verdict: verification.verdict(options.errata()),
            row: verification.row(),
            remarks: verification.remarks(),
            json: verification.to_json(options.errata())?,
        })
    };
    let summaries: Result<Vec<Summary>> = folders.par_iter().map(summarize).collect();
    bar.finish_and_clear();
    let summaries = summaries?;
    print(&if options.json { as_json(&summaries) } else { as_text(&summaries) })?;
    Ok(summaries.iter().map(|summary| summary.verdict).max().unwrap_or(Verdict::AllWell))
}

/// The versions that idna-gen lists, and any later one that has been pinned.
fn known_folders(workspace: &Workspace, from: Option<&Path>) -> Result<Vec<Folder>> {
    let mut versions: Vec<_> = Version::released().chain(workspace.pinned_versions()).collect();
    versions.sort_unstable();
    versions.dedup();
    let (cache, mut unpinned, mut folders) = (workspace.cache(), Vec::new(), Vec::new());
    for release in versions.into_iter().map(Release::Final) {
        if from.is_some()
            || fetch::fetch(workspace, release, Purpose::Verify, Pinning::Check)?.unpinned > 0
        {
            unpinned.push(release.to_string());
        }
        folders.push(Folder::open(from.unwrap_or(&cache), Some(release))?);
    }
    if !unpinned.is_empty() {
        eprintln!("note: unpinned, so not checked against digests: {}", unpinned.join(", "));
    }
    Ok(folders)
}

fn as_text(summaries: &[Summary]) -> String {
    let rows: String = summaries.iter().map(|summary| format!("{}\n", summary.row)).collect();
    let remarks: String = summaries.iter().map(|summary| summary.remarks.as_str()).collect();
    let findings = summaries.iter().filter(|summary| summary.verdict == Verdict::Finding).count();
    let conclusion = match findings {
        0 => format!("Verified {} versions: no unexplained difference.", summaries.len()),
        _ => format!("FINDING in {findings} of {} versions.", summaries.len()),
    };
    format!("{}\n{rows}\n{remarks}\n{conclusion}\n", Verification::ROW_HEADINGS)
}

fn as_json(summaries: &[Summary]) -> String {
    let objects: Vec<_> = summaries.iter().map(|summary| summary.json.trim_end()).collect();
    format!("[\n{}\n]\n", objects.join(",\n"))
}
