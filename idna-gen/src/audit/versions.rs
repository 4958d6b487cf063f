//! Working through every version in a folder.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::{Folder, Result};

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
