//! `cargo xtask report`, which for the shipped version is about this checkout too.

use std::path::Path;
use std::process::Command;

use anyhow::Result;
use idna_gen::cli::{self, Checkout, Revision};
use idna_gen::{Dataset, Purpose, Release, Verdict};

use crate::supplies::{self, Rigour, Supplier};
use crate::workspace::Workspace;

pub(crate) fn run(
    workspace: &Workspace,
    from: Option<&Path>,
    release: Option<Release>,
    out: &Path,
) -> Result<Verdict> {
    let release = workspace.release_or_shipped(release)?;
    let is_shipped = workspace.ships(release);
    let purpose = if is_shipped { Purpose::Report } else { Purpose::Emit };
    let supplier = Supplier { workspace, from, rigour: Rigour::Complete };
    let folder = supplier.open(release, purpose)?;
    let dataset = Dataset::read(&folder, purpose)?;
    let mut supplied = supplier.for_data(release, &folder, &dataset)?;
    if is_shipped {
        if let Some(pins) = &mut supplied.pins {
            pins.is_previous_required = true;
        }
        supplies::add_tested(workspace, &folder, &mut supplied)?;
    }
    let checkout = Checkout {
        revision: revision(workspace, out),
        rustc: rustc_version(workspace),
        icu4x: icu4x_version(workspace),
    };
    Ok(cli::write_report(&dataset, &supplied, Some(&checkout), out)?)
}

/// The compiler that cargo takes in the checkout.
fn rustc_version(workspace: &Workspace) -> Result<String, String> {
    let rustc = std::env::var("RUSTC").unwrap_or_else(|_| "rustc".to_owned());
    Ok(output_of(&rustc, &workspace.root, &["--version"])?.trim().to_owned())
}

/// ICU4X does not tell its own version, but xtask was built by this lock file.
fn icu4x_version(workspace: &Workspace) -> Result<String, String> {
    let lock = std::fs::read_to_string(workspace.root.join("Cargo.lock"))
        .map_err(|error| format!("Cargo.lock cannot be read: {error}"))?;
    let mut package = lock.lines().skip_while(|&line| line != r#"name = "icu_properties""#);
    match package.nth(1).and_then(|line| line.strip_prefix("version = ")) {
        Some(version) => Ok(format!("icu_properties {}", version.trim_matches('"'))),
        None => Err("Cargo.lock has no icu_properties".to_owned()),
    }
}

fn revision(workspace: &Workspace, out: &Path) -> Result<Revision, String> {
    let git = |arguments: &[&str]| output_of("git", &workspace.root, arguments);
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

fn output_of(program: &str, folder: &Path, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(program).current_dir(folder).args(arguments).output();
    let output = output.map_err(|error| format!("{program} cannot be run: {error}"))?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{program} says “{}”", message.lines().next().unwrap_or_default()));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
