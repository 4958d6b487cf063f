//! The cargo commands that a release runs.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use semver::Version;
use serde_json::Value;

use super::git::output_of;
use crate::workspace::{Workspace, succeeds};

/// A package, as `cargo metadata` describes it.
pub(super) struct Package {
    pub(super) name: String,
    pub(super) version: Version,
    is_published: bool,
    /// The name and the version requirement of each dependency that is given by a path.
    pub(super) requirements: Vec<(String, String)>,
}

impl Package {
    fn parse(json: &Value) -> Option<Self> {
        let text = |value: &Value| value.as_str().map(str::to_owned);
        let mut requirements = Vec::new();
        for dependency in json["dependencies"].as_array()? {
            if dependency["path"].is_string() {
                requirements.push((text(&dependency["name"])?, text(&dependency["req"])?));
            }
        }
        Some(Self {
            name: text(&json["name"])?,
            version: json["version"].as_str()?.parse().ok()?,
            // This is the list of registries that are allowed, or null for all.
            is_published: json["publish"].as_array().is_none_or(|allowed| !allowed.is_empty()),
            requirements,
        })
    }
}

/// The packages of the cargo workspace that `manifest` belongs to.
pub(super) fn members(workspace: &Workspace, manifest: &str) -> Result<Vec<Package>> {
    let mut cargo = workspace.cargo();
    cargo.args(["metadata", "--format-version", "1", "--no-deps", "--manifest-path", manifest]);
    let metadata: Value = serde_json::from_str(&output_of(&mut cargo)?)?;
    let packages = metadata["packages"].as_array();
    packages
        .and_then(|packages| packages.iter().map(Package::parse).collect())
        .context("cannot understand the output of `cargo metadata`")
}

/// The packages of the main workspace that do not say `publish = false`.
pub(super) fn published(workspace: &Workspace) -> Result<Vec<Package>> {
    let mut packages = members(workspace, "Cargo.toml")?;
    packages.retain(|package| package.is_published);
    if packages.is_empty() {
        bail!("the workspace has no package to publish");
    }
    Ok(packages)
}

/// Records our new versions in `lock_file`, and leaves those of other projects as they are.
pub(super) fn update_lock_file(workspace: &Workspace, lock_file: &str) -> Result<()> {
    let manifest = Path::new(lock_file).with_file_name("Cargo.toml");
    output_of(workspace.cargo().args(["update", "--workspace", "--manifest-path"]).arg(manifest))?;
    Ok(())
}

/// Whether the `published` packages of `commit` build from their `.crate` files. This replaces the
/// folder `scratch`.
///
/// Cargo gives each package its unpublished dependencies through a registry in the target folder.
/// It keeps what it unpacks in `CARGO_HOME`, by the registry's path and the version, and never
/// unpacks it again. So each commit needs a target folder of its own, or a second attempt at one
/// version would be built against the crates of the first.
pub(super) fn build_as_published(
    workspace: &Workspace,
    published: &[Package],
    scratch: &Path,
    commit: &str,
) -> Result<bool> {
    if scratch.exists() {
        fs::remove_dir_all(scratch)
            .with_context(|| format!("cannot remove {}", scratch.display()))?;
    }
    eprintln!("Building each package from the files that would be published");
    let mut cargo = workspace.cargo();
    cargo.args(["package", "--quiet", "--locked", "--allow-dirty"]);
    for package in published {
        cargo.args(["--package", &package.name]);
    }
    cargo.arg("--target-dir").arg(scratch.join(commit).join("target"));
    succeeds(&mut cargo)
}

/// Whether every workspace that has one of the `lock_files` passes `cargo check`.
pub(super) fn check_workspaces(workspace: &Workspace, lock_files: &[String]) -> Result<bool> {
    for lock_file in lock_files {
        let manifest = Path::new(lock_file).with_file_name("Cargo.toml");
        eprintln!("Checking the workspace of {}", manifest.display());
        let mut cargo = workspace.cargo();
        cargo.args(["check", "--quiet", "--locked", "--workspace", "--manifest-path"]);
        if !succeeds(cargo.arg(manifest))? {
            return Ok(false);
        }
    }
    Ok(true)
}
