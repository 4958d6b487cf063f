//! `cargo xtask release`. The release is prepared and checked in a clone, and the checkout is
//! written last, so a run that fails or is killed leaves it as it was. Nothing is published.

mod git;
mod manifests;
mod packages;

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};
use idna_gen::Verdict;
use idna_gen::cli::{print, write_together};
use semver::Version;

use crate::outdated::set_in_c_header;
use crate::workspace::{Workspace, succeeds};
use git::Repository;
use packages::Package;

/// Another project has this name on crates.io, so `cargo publish` would stop at it.
const TAKEN_NAME: &str = "idna-cli";

pub(crate) fn run(workspace: &Workspace, version: &Version) -> Result<Verdict> {
    let checkout = Repository { root: &workspace.root };
    let commit = checkout.clean_commit()?;
    let tag = format!("v{version}");
    if checkout.has_tag(&tag)? {
        bail!("{version} has been released, since the tag {tag} exists");
    }
    let published = packages::published(workspace)?;
    check_not_older(&published, version)?;

    let scratch = workspace.root.join("target").join("next-release");
    let copy = Workspace { root: scratch.join("workspace"), target: Some(scratch.join("target")) };
    let clone = checkout.clone_to(&copy.root)?;
    manifests::set_version(&copy, &clone.files_named("Cargo.toml")?, &published, version)?;
    set_in_c_header(&copy, "IDNA_C_VERSION", &version.to_string())?;
    let lock_files = clone.files_named("Cargo.lock")?;
    for lock_file in &lock_files {
        packages::update_lock_file(&copy, lock_file)?;
    }
    let passes = check_and_renew_promises(&copy)?
        && packages::build_as_published(&copy, &published, &scratch.join("packages"), &commit)?
        && packages::check_workspaces(&copy, &lock_files)?;
    if !passes {
        eprintln!("A check failed in {}. The checkout is unchanged.", copy.root.display());
        return Ok(Verdict::Finding);
    }

    if checkout.clean_commit()? != commit {
        bail!("the checkout moved to another commit during the checks, so nothing was written");
    }
    let changed = clone.changed_files()?;
    copy_together(&changed, &copy.root, &workspace.root)?;
    print(&next_commands(version, &tag, &published, !changed.is_empty()))?;
    Ok(Verdict::AllWell)
}

/// The version that the crates already have is allowed, since it may not have been released yet.
fn check_not_older(published: &[Package], version: &Version) -> Result<()> {
    if !version.build.is_empty() {
        bail!("cargo ignores `+{}` in a requirement; leave it out", version.build);
    }
    for package in published {
        if *version < package.version {
            bail!("{version} is older than {}, the version of {}", package.version, package.name);
        }
    }
    Ok(())
}

/// Checks that the public API, flags and JSON fields recorded in `.ci/promised` all still exist,
/// and then records the current ones there. If one is gone, it returns false and records nothing,
/// because the new record would hide the removal.
fn check_and_renew_promises(copy: &Workspace) -> Result<bool> {
    let promises = || {
        let mut bash = Command::new("bash");
        bash.arg(".ci/promises").current_dir(&copy.root).stdout(std::io::stderr());
        if let Some(target) = &copy.target {
            bash.env("CARGO_TARGET_DIR", target);
        }
        bash
    };
    eprintln!("Checking the promises of the last release");
    let status = promises().status().context("cannot run bash")?;
    if status.code() == Some(1) {
        return Ok(false);
    }
    if !status.success() || !succeeds(promises().arg("--renew"))? {
        bail!("`.ci/promises` could not run, so nothing was written");
    }
    Ok(true)
}

/// Copies all of the `files`, or none.
fn copy_together(files: &[String], from: &Path, to: &Path) -> Result<()> {
    let mut copies = Vec::new();
    for file in files {
        let contents = fs::read(from.join(file)).with_context(|| format!("cannot read {file}"))?;
        copies.push((to.join(file), contents));
    }
    let borrowed: Vec<_> =
        copies.iter().map(|(path, bytes)| (path.as_path(), &bytes[..])).collect();
    write_together(&borrowed)?;
    for file in files {
        eprintln!("Wrote {file}");
    }
    Ok(())
}

fn next_commands(version: &Version, tag: &str, published: &[Package], has_changes: bool) -> String {
    let mut text = "# Nothing has been committed, tagged or published. To do so, run:\n".to_owned();
    if has_changes {
        text += &format!("git commit --all --message 'Release {version}'\n");
    }
    text += &format!("git tag --annotate {tag} --message 'Release {version}'\n");
    text += &format!("git push --atomic origin HEAD {tag}\n");
    text += "cargo publish --locked";
    for package in published.iter().filter(|package| package.name != TAKEN_NAME) {
        text += &format!(" -p {}", package.name);
    }
    text += "\n";
    if published.iter().any(|package| package.name == TAKEN_NAME) {
        text += &format!("# {TAKEN_NAME} is left out, since its name is taken on crates.io.\n");
    }
    text
}
