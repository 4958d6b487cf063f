//! The files of every version, for the commands that run through them all.

use anyhow::Result;
use idna_gen::{Folder, Purpose, Release, Version};

use crate::fetch::{self, Pinning};
use crate::workspace::Workspace;

/// The versions that idna-gen lists, and any later one that is pinned or shipped, oldest first.
pub(crate) fn known(workspace: &Workspace) -> Vec<Version> {
    let mut versions: Vec<_> = Version::released().chain(workspace.pinned_versions()).collect();
    versions.extend(workspace.shipped_version());
    versions.sort_unstable();
    versions.dedup();
    versions
}

/// Fetches all of those.
pub(crate) fn fetch_all(workspace: &Workspace, purposes: &[Purpose]) -> Result<Vec<Folder>> {
    let (mut unpinned, mut folders) = (Vec::new(), Vec::new());
    for release in known(workspace).into_iter().map(Release::Final) {
        let fetch = |&purpose| fetch::fetch(workspace, release, purpose, Pinning::Check);
        let fetched = purposes.iter().map(fetch).collect::<Result<Vec<_>>>()?;
        unpinned.extend(fetched.iter().any(|one| one.unpinned > 0).then(|| release.to_string()));
        folders.extend(fetched.first().map(|one| one.folder(workspace)).transpose()?);
    }
    if !unpinned.is_empty() {
        eprintln!("note: unpinned, so not checked against digests: {}", unpinned.join(", "));
    }
    Ok(folders)
}
