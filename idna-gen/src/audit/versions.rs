//! Working through every version in a folder.

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::{Folder, Release, Result, Version};

/// Each version in a mirror, oldest first, or the one version of an unpacked UCD.
pub(super) fn folders_in(root: &Path) -> Result<Vec<Folder>> {
    let version_in = |name: &str| {
        let version = name.parse::<Version>().ok().filter(|&version| version >= Version::FIRST)?;
        (version.to_string() == name && root.join(name).join("ucd").is_dir()).then_some(version)
    };
    let entries = root.read_dir().into_iter().flatten().flatten();
    let mut versions: Vec<_> =
        entries.filter_map(|entry| version_in(entry.file_name().to_str()?)).collect();
    versions.sort_unstable();
    if versions.is_empty() {
        return Ok(vec![Folder::open(root, None)?]);
    }
    versions.into_iter().map(|version| Folder::open(root, Some(Release::Final(version)))).collect()
}

/// Runs `work` on the folders in parallel, with progress on standard error if there are several.
pub(super) fn for_each<T: Send>(
    folders: &[Folder],
    work: impl Fn(&Folder) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let done = AtomicUsize::new(0);
    let work_and_tell = |folder: &Folder| {
        let result = work(folder)?;
        if folders.len() > 1 {
            let place = done.fetch_add(1, Ordering::Relaxed) + 1;
            eprintln!("[{place}/{}] {}", folders.len(), folder.version());
        }
        Ok(result)
    };
    folders.par_iter().map(work_and_tell).collect()
}
