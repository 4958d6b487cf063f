//! Setting the version of our crates, and their requirements on each other, in the manifests.
//!
//! A TOML editor would slow the first build of xtask, which every user waits for. So the lines are
//! edited as text, and cargo then reads the result, to confirm that none was missed.

use std::fs;

use anyhow::{Context, Result, bail};
use semver::Version;

use super::packages::{self, Package};
use crate::workspace::Workspace;

const VERSION_KEY: &str = "version = \"";

pub(super) fn set_version(
    workspace: &Workspace,
    manifests: &[String],
    published: &[Package],
    version: &Version,
) -> Result<()> {
    let names: Vec<_> = published.iter().map(|package| package.name.as_str()).collect();
    for manifest in manifests {
        let path = workspace.root.join(manifest);
        let text = fs::read_to_string(&path).with_context(|| format!("cannot read {manifest}"))?;
        fs::write(&path, edit(&text, &names, version))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    for manifest in manifests {
        for package in packages::members(workspace, manifest)? {
            confirm(&package, &names, version)?;
        }
    }
    Ok(())
}

/// Sets the workspace's version, that of each package in `names`, and each requirement on one of
/// them. Any other package with a version of its own, such as a replacement for `idna`, keeps it.
fn edit(manifest: &str, names: &[&str], version: &Version) -> String {
    let is_published_name =
        |line: &str| names.iter().any(|name| line == format!("name = \"{name}\""));
    let is_published = manifest.lines().any(is_published_name);
    let mut section = "";
    let mut edited = String::new();
    for line in manifest.split_inclusive('\n') {
        if line.starts_with('[') {
            section = line.trim_end();
        }
        let key = line.split('=').next().unwrap_or_default().trim();
        let needs_new_version = match section {
            "[workspace.package]" => key == "version",
            "[package]" => key == "version" && is_published,
            _ => section.ends_with("dependencies]") && names.contains(&key),
        };
        if needs_new_version && let Some(new_line) = with_version(line, version) {
            edited += &new_line;
        } else {
            edited += line;
        }
    }
    edited
}

/// `None` if the line has no version. An exact requirement stays exact.
fn with_version(line: &str, version: &Version) -> Option<String> {
    let (before, rest) = line.split_once(VERSION_KEY)?;
    let (old, after) = rest.split_once('"')?;
    let operator = if old.starts_with('=') { "=" } else { "" };
    Some(format!("{before}{VERSION_KEY}{operator}{version}\"{after}"))
}

fn confirm(package: &Package, names: &[&str], version: &Version) -> Result<()> {
    let name = &package.name;
    if names.contains(&name.as_str()) && package.version != *version {
        bail!("cannot set the version of {name}; write it as `version = \"{}\"`", package.version);
    }
    // Cargo gives `*` for a dependency that has only a path.
    let expected = [format!("^{version}"), format!("={version}"), "*".to_owned()];
    for (dependency, requirement) in &package.requirements {
        if names.contains(&dependency.as_str()) && !expected.contains(requirement) {
            bail!(
                "cannot set the requirement of {name} on {dependency}; write it on one line, as \
                 `{dependency} = {{ version = \"...\", path = \"...\" }}`"
            );
        }
    }
    Ok(())
}
