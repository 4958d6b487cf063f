//! One version's inputs, parsed.

use std::fmt;

use super::files::{Absent, DataFile, Documents, Folder, Input, Optional, OtherVersion, Purpose};
use super::published::{Published, PublishedTable};
use super::second_sources::SecondSources;
use super::security::Security;
use super::ucd::{self, Ucd, icu};
use crate::Result;
use crate::base::code_point::CodePoint;
use crate::base::error::printable;
use crate::base::parallel;

/// The UCD of one version, and the other files that the checks and the tables need.
#[derive(Clone, Debug)]
pub struct Dataset {
    pub(crate) source: Source,
    pub(crate) inputs: Vec<Input>,
    /// The files of a draft that were read although they are of another version.
    pub(crate) other_versions: Vec<OtherVersion>,
    pub(crate) ucd: Ucd,
    pub(crate) published: Published,
    /// `None` if the source is ICU4X, which has only one copy of each property.
    pub(crate) second_sources: Option<SecondSources>,
    pub(crate) security: Optional<Security>,
}

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Folder(Box<Folder>),
    Icu4x,
}

impl Dataset {
    /// Parses those files in `folder` that `purpose` needs. If a file of a draft is of another
    /// version, a note on standard error says so.
    pub fn read(folder: &Folder, purpose: Purpose) -> Result<Self> {
        let files = Documents::read(folder, purpose)?;
        let others = || {
            Ok::<_, crate::Error>((
                Published::read(&files)?,
                SecondSources::read(&files)?,
                Security::read(&files)?,
            ))
        };
        let (ucd, others) = parallel::join(|| ucd::read(&files), others);
        let ucd = ucd?;
        let (published, second_sources, security) = others?;
        Ok(Self {
            source: Source::Folder(Box::new(folder.clone())),
            inputs: files.inputs(),
            other_versions: files.other_versions,
            ucd,
            published,
            second_sources: Some(second_sources),
            security,
        })
    }

    /// Takes the data compiled into ICU4X, a second source that needs no download.
    pub fn from_icu4x() -> Result<Self> {
        let (ucd, table) = parallel::join(icu::ucd, icu::mapping_table);
        Ok(Self {
            source: Source::Icu4x,
            inputs: Vec::new(),
            other_versions: Vec::new(),
            ucd: ucd?,
            published: Published {
                table: Optional::present(PublishedTable::unmarked(table)),
                categories: Optional::not_in_icu4x(DataFile::Idna2008),
            },
            second_sources: None,
            security: Optional::not_in_icu4x(DataFile::Confusables),
        })
    }

    /// The part that the derivation may read.
    pub fn ucd(&self) -> &Ucd {
        &self.ucd
    }

    /// The skeleton as a function, if all of its data is there.
    pub(crate) fn skeleton(&self) -> Result<impl Fn(&[CodePoint]) -> Vec<CodePoint>, Absent> {
        let normalizer = &self.ucd.normalizer;
        let ignorable = self.ucd.default_ignorable.get()?;
        let security = self.security.get()?;
        Ok(move |text: &[CodePoint]| security.skeleton(normalizer, ignorable, text))
    }

    /// Whether the published mapping table can be compared with the UCD at `cp`. In a draft, the
    /// two may be of different versions. A code point that the older one lacks is then not
    /// compared.
    pub(crate) fn table_covers(&self, cp: CodePoint) -> bool {
        let table = self.other_versions.iter().find(|it| it.file == DataFile::IdnaMappingTable);
        let Some(table) = table else { return true };
        let Optional(Ok(ages)) = &self.ucd.age else { return true };
        match ages[cp] {
            Some(age) => age <= table.version,
            None => table.version < self.ucd.version,
        }
    }

    pub(crate) fn is_icu4x(&self) -> bool {
        matches!(self.source, Source::Icu4x)
    }

    /// Whether this version has `file` in a form that this crate uses.
    pub(crate) fn should_have(&self, file: DataFile) -> bool {
        file.applies_to(crate::Release::Final(self.ucd.version))
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Folder(folder) = self else { return f.write_str("the data compiled into ICU4X") };
        write!(f, "the files in {}", printable(&folder.root().to_string_lossy()))?;
        if let Some(table) = folder.table() {
            write!(f, ", with the mapping table {}", printable(&table.to_string_lossy()))?;
        }
        Ok(())
    }
}
