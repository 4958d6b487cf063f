//! The layout of unicodetools, the repository in which Unicode makes its files.
//!
//! Its `data` folder has `ucd`, `idna` and `security`. Each of those has a folder for each release,
//! and `dev` for the next version.

use std::path::{Path, PathBuf};

use super::DataFile;
use crate::{Error, Release, Result, Version};

/// The files of one release in a checkout.
#[derive(Clone, Debug)]
pub(super) struct Unicodetools {
    data: PathBuf,
    ucd: PathBuf,
    pub(super) release: Release,
}

impl Unicodetools {
    /// The `data` folder, if `root` is that folder or one of the two above it.
    pub(super) fn data_folder(root: &Path) -> Option<PathBuf> {
        let folders = [root.to_owned(), root.join("data"), root.join("unicodetools").join("data")];
        folders.into_iter().find(|data| ucd_folder(data, Release::Draft).is_some())
    }

    pub(super) fn open(data: PathBuf, release: Release) -> Result<Self> {
        let Some(ucd) = ucd_folder(&data, release) else {
            return Err(Error::other(format!(
                "{} has no ucd/{release}/. To read ucd/dev/, give `draft` as the version",
                data.display()
            )));
        };
        Ok(Self { data, ucd, release })
    }

    /// The folder that should hold `file`.
    pub(super) fn folder_of(&self, file: DataFile) -> PathBuf {
        let release = folder_name(self.release);
        if file.is_of_uts39() {
            self.data.join("security").join(release)
        } else if file.is_of_idna() {
            self.data.join("idna").join(release)
        } else if file.is_extracted() {
            self.ucd.join("extracted")
        } else {
            self.ucd.clone()
        }
    }

    pub(super) fn find(&self, file: DataFile, version: Version) -> Option<PathBuf> {
        let folder = self.folder_of(file);
        let with_version = format!("{file}-{version}.txt");
        let mut paths = vec![folder.join(file.name()), folder.join(&with_version)];
        if file == DataFile::Idna2008 {
            paths.push(self.data.join("idna").join("idna2008derived").join(with_version));
        }
        paths.into_iter().find(|path| path.is_file())
    }
}

/// The releases in `data`, in no order.
pub(super) fn versions_in(data: &Path) -> Vec<Version> {
    let Ok(entries) = data.join("ucd").read_dir() else { return Vec::new() };
    let version_of = |name: &str| name.trim_end_matches(OLD_SUFFIX).parse().ok();
    let versions = entries.flatten().filter_map(|entry| version_of(entry.file_name().to_str()?));
    versions.filter(|&version| ucd_folder(data, Release::Final(version)).is_some()).collect()
}

/// Until 15.0.0, the name of a version's UCD folder had this suffix.
const OLD_SUFFIX: &str = "-Update";

fn ucd_folder(data: &Path, release: Release) -> Option<PathBuf> {
    let name = folder_name(release);
    let folders = [name.clone(), name + OLD_SUFFIX].map(|name| data.join("ucd").join(name));
    folders.into_iter().find(|folder| folder.is_dir())
}

fn folder_name(release: Release) -> String {
    match release {
        Release::Draft => "dev".to_owned(),
        Release::Final(version) => version.to_string(),
    }
}
