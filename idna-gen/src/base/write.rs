//! Writing results.

use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::{Error, Result};

/// The prefix of the temporary name that a file has while it is written.
pub const PARTIAL: &str = ".partial-";
const RANDOM_CHARACTERS: usize = 6;

/// Writes `path` whole or not at all, creating its folder.
pub fn write_whole(path: &Path, contents: &[u8]) -> Result<()> {
    write_together(&[(path, contents)])
}

/// Writes each file under a temporary name in its folder, and renames them once all are written.
pub fn write_together(files: &[(&Path, &[u8])]) -> Result<()> {
    let stage = |&(path, contents): &(&Path, &[u8])| {
        staged(path, contents).map_err(|error| Error::io(path, error))
    };
    let staged = files.iter().map(stage).collect::<Result<Vec<_>>>()?;
    for (file, target @ (path, _)) in staged.into_iter().zip(files) {
        let renamed = match file.persist(path) {
            // Another process has started meanwhile, and its `clear_partial_beside` has removed our
            // temporary file.
            Err(failure) if failure.error.kind() == io::ErrorKind::NotFound => {
                stage(target)?.persist(path)
            }
            other => other,
        };
        renamed.map_err(|failure| Error::io(path, failure.error))?;
    }
    Ok(())
}

/// Removes the temporary files that a killed run has left in the folder of `path`. The folder may
/// hold the user's own files, so a name must have exactly the form that [`write_whole`] uses.
pub(crate) fn clear_partial_beside(path: &Path) {
    let is_random = |rest: &str| {
        rest.len() == RANDOM_CHARACTERS && rest.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let Ok(entries) = folder_of(path).read_dir() else { return };
    for entry in entries.flatten() {
        if entry.file_name().to_string_lossy().strip_prefix(PARTIAL).is_some_and(is_random) {
            // A leftover does no harm, so one that cannot be removed stops nothing.
            _ = std::fs::remove_file(entry.path());
        }
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
}

fn staged(path: &Path, contents: &[u8]) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);
    if path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return Err(io::Error::other("it exists and is not a regular file"));
    }
    std::fs::create_dir_all(folder)?;
    // The file is created with the usual permissions. By default, `tempfile` would make it readable
    // only by its owner.
    let create = |path: &Path| std::fs::File::create_new(path);
    let mut file = tempfile::Builder::new()
        .prefix(PARTIAL)
        .rand_bytes(RANDOM_CHARACTERS)
        .make_in(folder, create)?;
    file.write_all(contents)?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Writes to standard output. A closed pipe is not an error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::io(Path::new("standard output"), error))
        }
        _ => Ok(()),
    }
}
