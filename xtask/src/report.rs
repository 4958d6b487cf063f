//! `cargo xtask report`, which for the shipped version is about this checkout too.

use std::path::Path;
use std::process::Command;

use anyhow::Result;
use idna_gen::cli::{Checkout, Revision, Shipped};
use idna_gen::{Dataset, Folder, Purpose, Release, Verdict};

use crate::workspace::Workspace;
use crate::{conformance, fetch, library};

pub(crate) fn run(
    workspace: &Workspace,
    from: Option<&Path>,
    release: Option<Release>,
    out: &Path,
) -> Result<Verdict> {
    let release = workspace.release_or_shipped(release)?;
    let is_shipped = workspace.ships(release);
    let purpose = if is_shipped { Purpose::Report } else { Purpose::Emit };
    let folder = fetch::folder(workspace, from, release, purpose)?;
    let dataset = Dataset::read(&folder, purpose)?;
    let verification = idna_gen::verify(&dataset)?;
    let shipped = if is_shipped { tested(workspace, &folder)? } else { Shipped::default() };
    let checkout = Checkout { shipped, revision: revision(workspace, out) };
    Ok(verification.write_report(out, Some(&checkout))?)
}

fn tested(workspace: &Workspace, folder: &Folder) -> Result<Shipped> {
    let shipped = library::with_listings(workspace, workspace.shipped())?;
    Ok(Shipped { conformance: Some(conformance::for_report(workspace, folder)?), ..shipped })
}

fn revision(workspace: &Workspace, out: &Path) -> Result<Revision, String> {
    let git = |arguments: &[&str]| git(&workspace.root, arguments);
    let commit = git(&["rev-parse", "--verify", "HEAD"])?.trim().to_owned();
    // An unpacked copy may lie within a repository that knows nothing of it.
    if git(&["ls-files"])?.is_empty() {
        return Err("git tracks no file of it".to_owned());
    }
    let status = git(&["status", "--porcelain", "--untracked-files=all", "--", "."])?;
    // An earlier report that this one replaces is no change to what is checked.
    let own_line = within(&workspace.root, out).map(|path| format!("?? {path}"));
    let changes = status.lines().filter(|&line| Some(line) != own_line.as_deref());
    Ok(Revision { commit, changes: changes.map(str::to_owned).collect() })
}

/// The existing file `path` as git spells it, if it is below `root`.
fn within(root: &Path, path: &Path) -> Option<String> {
    let (root, path) = (root.canonicalize().ok()?, path.canonicalize().ok()?);
    Some(path.strip_prefix(root).ok()?.to_str()?.replace(std::path::MAIN_SEPARATOR, "/"))
}

fn git(folder: &Path, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new("git").current_dir(folder).args(arguments).output();
    let output = output.map_err(|error| format!("git cannot be run: {error}"))?;
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    match output.status.success() {
        true => Ok(text(&output.stdout)),
        false => {
            Err(format!("git says “{}”", text(&output.stderr).lines().next().unwrap_or_default()))
        }
    }
}
