//! The files of every version, for the commands that run through them all.

use anyhow::Result;
use idna_gen::{Folder, Purpose, Release, Version};

use crate::fetch::{self, Pinning};
use crate::workspace::Workspace;

/// The versions that idna-gen lists, and any later one that is pinned or shipped, oldest first.
pub(crate) fn known(workspace: &Workspace) -> Vec<Version> {
    let mut versions: Vec<_> = Version::released().chain(workspace.pinned_versions()).collect();
    if let Ok(shipped) = workspace.shipped_version() {
        versions.push(shipped);
    }
    versions.sort_unstable();
    versions.dedup();
    versions
}

/// Fetches the files of every known version.
pub(crate) fn fetch_all(workspace: &Workspace, purposes: &[Purpose]) -> Result<Vec<Folder>> {
    let mut unpinned = Vec::new();
    let mut folders = Vec::new();
    for release in known(workspace).into_iter().map(Release::Final) {
        let fetch = |&purpose| fetch::fetch(workspace, release, purpose, Pinning::Check);
        let fetched = purposes.iter().map(fetch).collect::<Result<Vec<_>>>()?;
        if fetched.iter().any(|one| one.unpinned > 0) {
            unpinned.push(release.to_string());
        }
        if let Some(first) = fetched.first() {
            folders.push(first.folder(workspace)?);
        }
    }
    if !unpinned.is_empty() {
        eprintln!("note: unpinned, so not checked against digests: {}", unpinned.join(", "));
    }
    Ok(folders)
}
