//! One version's files in a folder or an archive.

use std::fmt;
use std::path::{Path, PathBuf};

use super::layout::{self, Layout, Place};
use super::{Absent, DataFile, Document, Optional};
use crate::{Error, Release, Result, Version};

/// A folder with the files of one version.
///
/// It is laid out as `https://www.unicode.org/Public/`, or is a checkout of Unicode's repository
/// unicodetools, or holds an unpacked UCD with the other files beside it or under `idna/` and
/// `security/`. Unicode's `UCD.zip` can stand for the UCD.
#[derive(Clone, Debug)]
pub struct Folder {
    root: PathBuf,
    layout: Layout,
    version: Version,
    is_draft: bool,
    fetched: Option<Fetched>,
    table: Option<PathBuf>,
}

/// What xtask knows of the files in its cache.
#[derive(Clone, Debug)]
struct Fetched {
    /// These could not be fetched, so a copy in the cache is stale.
    unavailable: Vec<DataFile>,
}

/// A file of a draft whose header names another version than the draft's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OtherVersion {
    pub(crate) file: DataFile,
    pub(crate) version: Version,
}

impl fmt::Display for OtherVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is of Unicode {}", self.file.name(), self.version)
    }
}

impl Folder {
    /// Opens `release` in `root`. If `release` is `None`, this opens the version that `root` holds,
    /// or the latest if it holds several.
    pub fn open(root: &Path, release: Option<Release>) -> Result<Self> {
        let layout = Layout::detect(root, release)?;
        let release = release.or(layout.release());
        let mut folder = Self {
            root: root.to_owned(),
            layout,
            version: Version::FIRST,
            is_draft: release == Some(Release::Draft),
            fetched: None,
            table: None,
        };
        folder.version = match release {
            Some(Release::Final(version)) => version,
            Some(Release::Draft) => folder.version_of_draft()?,
            None => folder.version_in_header()?,
        };
        Ok(folder)
    }

    /// Each release in `root`, oldest first, or else the one version that it holds.
    pub(crate) fn all_in(root: &Path) -> Result<Vec<Self>> {
        let versions = layout::versions_in(root);
        if versions.is_empty() {
            return Ok(vec![Self::open(root, None)?]);
        }
        versions
            .into_iter()
            .map(|version| Self::open(root, Some(Release::Final(version))))
            .collect()
    }

    /// Marks this as xtask's cache, with the files that are not to be read.
    #[doc(hidden)]
    pub fn as_fetched(self, unavailable: Vec<DataFile>) -> Self {
        Self { fetched: Some(Fetched { unavailable }), ..self }
    }

    /// Takes the mapping table from `path` instead of from the folder.
    pub(crate) fn with_table(self, path: &Path) -> Self {
        Self { table: Some(path.to_owned()), ..self }
    }

    /// The version of Unicode that these files belong to. In a draft, some may still be older.
    pub fn version(&self) -> Version {
        self.version
    }

    /// Where `file` is. A file within an archive has no path, and is an error.
    pub fn path_of(&self, file: DataFile) -> Result<PathBuf> {
        match self.find(file)? {
            Place::Disk(path) => Ok(path),
            entry => Err(Error::other(format!(
                "{} is in an archive; unpack it for this command",
                entry.path().display()
            ))),
        }
    }

    pub(crate) fn root(&self) -> &Path {
        &self.root
    }

    pub(crate) fn table(&self) -> Option<&Path> {
        self.table.as_deref()
    }

    /// The version, or `draft`, as a command line names these files.
    pub(crate) fn release(&self) -> Release {
        if self.is_draft { Release::Draft } else { Release::Final(self.version) }
    }

    pub(crate) fn is_fetched(&self) -> bool {
        self.fetched.is_some()
    }

    /// Reads `file`, if it is there, and checks that it is whole and of this version. In a draft,
    /// a file of another version counts as absent.
    pub(crate) fn read(&self, file: DataFile) -> Result<Optional<Document>> {
        let (document, other_version) = self.read_any_version(file)?;
        match other_version {
            Some(other) => Ok(Optional(Err(self.left_out(other)))),
            None => Ok(document),
        }
    }

    /// As [`Self::read`], but a draft's file of another version is returned, with that version.
    pub(super) fn read_any_version(
        &self,
        file: DataFile,
    ) -> Result<(Optional<Document>, Option<OtherVersion>)> {
        let document = self.load(file)?;
        let mut named = None;
        if let Ok(document) = document.get() {
            named = document.check(self.release())?;
            document.check_format()?;
        }
        let other = named.filter(|&version| version != self.version);
        Ok((document, other.map(|version| OtherVersion { file, version })))
    }

    pub(super) fn left_out(&self, OtherVersion { file, version }: OtherVersion) -> Absent {
        let reason = format!("is of Unicode {version}, not {}, so it is left out", self.version);
        Absent { file, reason }
    }

    pub(crate) fn absent(&self, file: DataFile) -> Absent {
        Absent { file, reason: format!("is not in {}", self.layout.searched(file)) }
    }

    fn find(&self, file: DataFile) -> Result<Place<'_>, Absent> {
        let is_stale = self.fetched.as_ref().is_some_and(|it| it.unavailable.contains(&file));
        if let Some(path) = &self.table
            && file == DataFile::IdnaMappingTable
        {
            return Ok(Place::Disk(path.clone()));
        }
        if is_stale {
            return Err(self.absent(file));
        }
        self.layout.find(file, self.version).ok_or_else(|| self.absent(file))
    }

    fn load(&self, file: DataFile) -> Result<Optional<Document>> {
        match self.find(file) {
            Ok(place) => Ok(Optional::present(Document::new(file, place.path(), &place.read()?))),
            Err(absent) => Ok(Optional(Err(absent))),
        }
    }

    fn version_in_header(&self) -> Result<Version> {
        version_of(&self.load(DataFile::DerivedNormalizationProps)?.0?)
    }

    /// The version of a draft. Any one of its files may still have the header of the last release,
    /// so this takes the latest version among three files that every derivation reads.
    fn version_of_draft(&self) -> Result<Version> {
        let mut latest = self.version_in_header()?;
        for file in [DataFile::DerivedAge, DataFile::PropList] {
            if let Ok(document) = self.load(file)?.get() {
                latest = latest.max(version_of(document)?);
            }
        }
        Ok(latest)
    }

    /// The version that the header of the mapping table at `path` names.
    pub(crate) fn version_of_table(path: &Path) -> Result<Version> {
        version_of(&Document::read(DataFile::IdnaMappingTable, path)?)
    }
}

fn version_of(document: &Document) -> Result<Version> {
    match document.check(Release::Draft)? {
        Some(version) if version >= Version::FIRST => Ok(version),
        _ => Err(document.error(1, format!("the file is older than Unicode {}", Version::FIRST))),
    }
}
