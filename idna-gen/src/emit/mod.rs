//! The fourth stage: packing the checked data, and writing it as the `generated.rs` of idna-tables
//! and of idna-security.

pub(crate) mod committed;
mod format;
mod header;
pub(crate) mod pack;
mod render;
pub(crate) mod security;
mod tokens;

use std::path::Path;

use crate::base::parallel;
use crate::base::write::{write_together, write_whole};
use crate::{Error, Follow, Result, Verification, Version};

/// The source text of the generated tables.
#[derive(Clone, Debug)]
pub struct Tables {
    pub(crate) core: String,
    /// `None` if the data of UTS #39 was not among the files.
    pub(crate) security: Option<String>,
}

impl Tables {
    /// The name of the file in the `src` folder of idna-tables, and of idna-security.
    pub const FILE_NAME: &'static str = "generated.rs";

    /// Writes the file of idna-tables in `folder`, replacing any old one atomically.
    pub fn write(&self, folder: &Path) -> Result<()> {
        write_whole(&folder.join(Self::FILE_NAME), self.core.as_bytes())
    }

    /// Whether there are tables for idna-security too, which need the files of UTS #39.
    pub fn has_security(&self) -> bool {
        self.security.is_some()
    }

    /// As [`Self::write`], and also writes the file of idna-security, if there is one, in
    /// `security_folder`. Neither is replaced until both are on the disk.
    pub fn write_with_security(&self, folder: &Path, security_folder: &Path) -> Result<()> {
        let core_path = folder.join(Self::FILE_NAME);
        let security_path = security_folder.join(Self::FILE_NAME);
        let mut files = vec![(core_path.as_path(), self.core.as_bytes())];
        if let Some(security) = &self.security {
            files.push((security_path.as_path(), security.as_bytes()));
        }
        write_together(&files)
    }

    /// The Unicode version that the header of a generated file names.
    pub fn version_of(path: &Path) -> Result<Version> {
        let header = header::Header::parse(&committed::read(path)?);
        header.version.ok_or_else(|| Error::damaged(path, 1, "the header names no Unicode version"))
    }
}

impl Verification<'_> {
    /// Packs the tables, checks that every value can be read back, and formats them as Rust source.
    /// Returns `None` if a check has failed, unless `follow` lets it pass, or if the files are a
    /// draft that mixes versions.
    pub fn emit(&self, follow: Follow) -> Result<Option<Tables>> {
        if !self.allows(follow) {
            return Ok(None);
        }
        self.render(follow).map(Some)
    }

    /// Whether the checks let tables or data be written.
    pub(crate) fn allows(&self, follow: Follow) -> bool {
        self.refused(self.policy.for_writing(follow)).next().is_none()
    }

    /// The tables, whatever the checks have found.
    pub(crate) fn render(&self, follow: Follow) -> Result<Tables> {
        let with_security = self.dataset.security.get().is_ok();
        let (core, security) = parallel::join(
            || render::core(self, follow),
            || with_security.then(|| render::security(self, follow)).transpose(),
        );
        Ok(Tables { core: core?, security: security? })
    }
}
