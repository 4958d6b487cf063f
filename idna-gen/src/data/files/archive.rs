//! Reading a file whole, from the disk or from a zip archive, within one size limit.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use super::DataFile;
use crate::{Error, Result};

/// The largest of Unicode's files is under 3 MiB, and UCD.zip is under 10 MiB.
const MAX_FILE_BYTES: u64 = 64 << 20;

pub(super) fn read_file(path: &Path) -> Result<Vec<u8>> {
    read_capped(path, File::open(path).map_err(|error| Error::io(path, error))?)
}

fn read_capped(path: &Path, source: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(|e| Error::io(path, e))?;
    check_size(path, bytes.len() as u64)?;
    Ok(bytes)
}

fn check_size(path: &Path, bytes: u64) -> Result<()> {
    if bytes > MAX_FILE_BYTES {
        let cause = format!("the file is larger than {} MiB", MAX_FILE_BYTES >> 20);
        return Err(Error::io(path, io::Error::other(cause)));
    }
    Ok(())
}

/// A zip archive of the UCD, such as Unicode's UCD.zip. Nothing is unpacked to the disk.
#[derive(Clone, Debug)]
pub(super) struct Archive {
    path: PathBuf,
    /// The path of the folder that holds UnicodeData.txt in the archive. In UCD.zip it is `""`.
    prefix: String,
    entries: Vec<String>,
}

impl Archive {
    pub(super) fn open(path: &Path) -> Result<Self> {
        let zip = open_zip(path)?;
        let entries: Vec<String> = zip.file_names().map(str::to_owned).collect();
        let name = DataFile::UnicodeData.name();
        let folders = entries.iter().filter_map(|entry| entry.strip_suffix(&name));
        let prefixes: Vec<_> =
            folders.filter(|f| f.is_empty() || f.ends_with(['/', '\\'])).collect();
        let prefix = match prefixes[..] {
            [only] => only.to_owned(),
            [] => return Err(Error::other(format!("{} has no {name}", path.display()))),
            _ => {
                return Err(Error::other(format!(
                    "{} has {name} more than once; unpack it",
                    path.display()
                )));
            }
        };
        Ok(Self { path: path.to_owned(), prefix, entries })
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// The entry for `relative`, a path from the folder of UnicodeData.txt. Some Windows programs
    /// write backslashes in an archive.
    pub(super) fn find(&self, relative: &str) -> Option<&str> {
        let prefix = self.prefix.replace('\\', "/");
        let wanted = match relative.strip_prefix("../") {
            Some(rest) => prefix.strip_suffix("ucd/")?.to_owned() + rest,
            None => prefix + relative,
        };
        self.entries.iter().map(String::as_str).find(|entry| entry.replace('\\', "/") == wanted)
    }

    /// The limit applies to the unpacked bytes, whatever size the archive claims.
    pub(super) fn read(&self, entry: &str) -> Result<Vec<u8>> {
        let mut zip = open_zip(&self.path)?;
        let path = self.path_of(entry);
        let file = zip.by_name(entry).map_err(|error| Error::io(&path, error.into()))?;
        check_size(&path, file.size())?;
        read_capped(&path, file)
    }

    /// How messages name `entry`.
    pub(super) fn path_of(&self, entry: &str) -> PathBuf {
        format!("{}/{entry}", self.path.display()).into()
    }
}

fn open_zip(path: &Path) -> Result<ZipArchive<BufReader<File>>> {
    let file = File::open(path).map_err(|error| Error::io(path, error))?;
    check_size(path, file.metadata().map_err(|error| Error::io(path, error))?.len())?;
    ZipArchive::new(BufReader::new(file)).map_err(|error| {
        Error::other(format!(
            "{} is neither a folder nor a whole zip archive: {error}",
            path.display()
        ))
    })
}
