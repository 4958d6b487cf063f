//! The folder layouts that `--from` accepts, and where each one keeps a file.

use std::fs;
use std::path::{Path, PathBuf};

use super::DataFile;
use super::archive::{self, Archive};
use super::unicodetools::{self, Unicodetools};
use crate::{Error, Release, Result, Version};

/// Where the files of one version are.
#[derive(Clone, Debug)]
pub(super) enum Layout {
    /// As below `https://www.unicode.org/Public/`.
    Mirror(PathBuf, Release),
    /// A UCD with the other files in it or beside it.
    Unpacked(PathBuf),
    /// A UCD in a zip archive, with the other files in it or beside it.
    Zipped(Archive),
    /// As in Unicode's own repository.
    Unicodetools(Unicodetools),
}

/// Where one file is.
pub(super) enum Place<'a> {
    Disk(PathBuf),
    Entry(&'a Archive, &'a str),
}

impl Layout {
    pub(super) fn detect(root: &Path, release: Option<Release>) -> Result<Self> {
        if root.is_file() {
            return Archive::open(root).map(Self::Zipped);
        }
        fs::read_dir(root).map_err(|error| Error::io(root, error))?;
        let has_file = |path: &&str| root.join(path).is_file();
        if let Some(release) = release.filter(|&release| is_mirrored(root, release)) {
            return Ok(Self::Mirror(root.to_owned(), release));
        }
        if ["UnicodeData.txt", "ucd/UnicodeData.txt"].iter().any(has_file) {
            return Ok(Self::Unpacked(root.to_owned()));
        }
        if let Some(data) = Unicodetools::data_folder(root) {
            let release = release.unwrap_or(Release::Draft);
            return Unicodetools::open(data, release).map(Self::Unicodetools);
        }
        if release.is_none()
            && let Some(&latest) = versions_in(root).last()
        {
            return Ok(Self::Mirror(root.to_owned(), Release::Final(latest)));
        }
        if let Some(zip) = ["UCD.zip", "ucd/UCD.zip"].into_iter().find(has_file) {
            return Archive::open(&root.join(zip)).map(Self::Zipped);
        }
        let wanted = release.map_or("VERSION".to_owned(), |release| release.to_string());
        Err(Error::other(format!(
            "{} has neither {wanted}/ucd/ nor UnicodeData.txt nor UCD.zip",
            root.display()
        )))
    }

    /// The release that the names of the folders give, if they do.
    pub(super) fn release(&self) -> Option<Release> {
        match self {
            Self::Mirror(_, release) => Some(*release),
            Self::Unicodetools(checkout) => Some(checkout.release),
            Self::Unpacked(_) | Self::Zipped(_) => None,
        }
    }

    pub(super) fn find(&self, file: DataFile, version: Version) -> Option<Place<'_>> {
        let on_disk = |folder: &Path| {
            let mut paths = relative_paths(file, version, is_named_ucd(folder))
                .into_iter()
                .map(|p| folder.join(p));
            paths.find(|path| path.is_file()).map(Place::Disk)
        };
        match self {
            Self::Mirror(root, release) => {
                Some(root.join(file.path(*release))).filter(|path| path.is_file()).map(Place::Disk)
            }
            Self::Unpacked(root) => on_disk(root),
            Self::Unicodetools(checkout) => checkout.find(file, version).map(Place::Disk),
            Self::Zipped(zip) => {
                let entry =
                    relative_paths(file, version, true).iter().find_map(|path| zip.find(path));
                entry
                    .map(|entry| Place::Entry(zip, entry))
                    .or_else(|| on_disk(zip.path().parent()?))
            }
        }
    }

    /// Where `file` was looked for, to follow the words "is not in".
    pub(super) fn searched(&self, file: DataFile) -> String {
        match self {
            Self::Mirror(root, release) => {
                root.join(file.path(*release)).parent().unwrap_or(root).display().to_string()
            }
            Self::Unpacked(root) => root.display().to_string(),
            Self::Unicodetools(checkout) => checkout.folder_of(file).display().to_string(),
            Self::Zipped(zip) => format!("{} or beside it", zip.path().display()),
        }
    }
}

/// The released versions in a mirror or in a checkout of unicodetools, oldest first.
pub(super) fn versions_in(root: &Path) -> Vec<Version> {
    let mut versions = if let Some(data) = Unicodetools::data_folder(root) {
        unicodetools::versions_in(&data)
    } else {
        let Ok(entries) = root.read_dir() else { return Vec::new() };
        let named = entries.flatten().filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        named.filter(|&version| is_mirrored(root, Release::Final(version))).collect()
    };
    versions.retain(|&version| version >= Version::FIRST);
    versions.sort_unstable();
    versions.dedup();
    versions
}

fn is_mirrored(root: &Path, release: Release) -> bool {
    root.join(release.to_string()).join("ucd").is_dir()
}

/// Whether the name of `folder` is `ucd`. The canonical path is tried too, because `folder` may be
/// `.` or empty.
fn is_named_ucd(folder: &Path) -> bool {
    let resolved = Path::new(".").join(folder).canonicalize().unwrap_or_default();
    [folder, &resolved]
        .iter()
        .filter_map(|path| path.file_name())
        .any(|name| name.eq_ignore_ascii_case("ucd"))
}

/// The paths at which to look for `file`. `look_above` is for a folder named `ucd`, since Unicode
/// keeps the IDNA and security files in folders beside that one.
fn relative_paths(file: DataFile, version: Version, look_above: bool) -> Vec<String> {
    let mut folders = vec!["", "ucd/", "extracted/", "ucd/extracted/", "idna/", "security/"];
    if look_above {
        folders.extend(["../idna/", "../security/", "../"]);
    }
    let paths = |folder| [format!("{folder}{file}.txt"), format!("{folder}{file}-{version}.txt")];
    folders.into_iter().flat_map(paths).collect()
}

impl Place<'_> {
    pub(super) fn path(&self) -> PathBuf {
        match self {
            Self::Disk(path) => path.clone(),
            Self::Entry(archive, entry) => archive.path_of(entry),
        }
    }

    pub(super) fn read(&self) -> Result<Vec<u8>> {
        match self {
            Self::Disk(path) => archive::read_file(path),
            Self::Entry(archive, entry) => archive.read(entry),
        }
    }
}
