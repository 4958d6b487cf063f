//! The files that one command reads.

use std::collections::BTreeMap;

use super::{Absent, DataFile, Document, Folder, Optional, OtherVersion, Purpose};
use crate::base::parallel;
use crate::{Release, Result, Version};

/// A file that was read.
#[derive(Clone, Debug, serde::Serialize)]
pub(crate) struct Input {
    pub(crate) file: String,
    pub(crate) sha256: String,
    /// Whether a pin file lists this digest for it. `checks::pins::marked_inputs` sets this.
    pub(crate) pinned: bool,
}

/// The files that a [`Purpose`] needs, except those that the folder lacks.
pub(crate) struct Documents<'a> {
    folder: &'a Folder,
    found: BTreeMap<DataFile, Document>,
    /// The files of a draft that are of another version, and count as absent.
    left_out: BTreeMap<DataFile, Absent>,
    /// The files of a draft that were read although they are of another version.
    pub(crate) other_versions: Vec<OtherVersion>,
}

impl<'a> Documents<'a> {
    /// Unicode brings the files of a draft up to date one at a time, over months. So a file of
    /// another version is left out if `purpose` can do without it, and is otherwise read anyway.
    /// The note on standard error is printed here, so that every command gives it.
    pub(crate) fn read(folder: &'a Folder, purpose: Purpose) -> Result<Self> {
        let files = purpose.files(Release::Final(folder.version()));
        let results = parallel::map(&files, |&file| folder.read_any_version(file));
        let mut documents = Self {
            folder,
            found: BTreeMap::new(),
            left_out: BTreeMap::new(),
            other_versions: Vec::new(),
        };
        for (file, result) in files.into_iter().zip(results) {
            let (document, other_version) = result?;
            let Optional(Ok(document)) = document else { continue };
            if let Some(other) = other_version {
                if purpose.is_optional(file, Release::Draft) {
                    let absent = folder.left_out(other);
                    eprintln!("note: {absent}");
                    documents.left_out.insert(file, absent);
                    continue;
                }
                eprintln!("note: {other}, not {}, so the result is partial", folder.version());
                documents.other_versions.push(other);
            }
            documents.found.insert(file, document);
        }
        Ok(documents)
    }

    pub(crate) fn version(&self) -> Version {
        self.folder.version()
    }

    pub(crate) fn inputs(&self) -> Vec<Input> {
        let input = |(&file, document): (&DataFile, &Document)| Input {
            file: file.name(),
            sha256: document.sha256.clone(),
            pinned: false,
        };
        self.found.iter().map(input).collect()
    }

    pub(crate) fn parse<T>(
        &self,
        file: DataFile,
        parser: impl FnOnce(&Document) -> Result<T>,
    ) -> Result<Optional<T>> {
        match self.get(file) {
            Ok(document) => Ok(Optional::present(parser(document)?)),
            Err(absent) => Ok(Optional(Err(absent))),
        }
    }

    pub(crate) fn get(&self, file: DataFile) -> Result<&Document, Absent> {
        if let Some(absent) = self.left_out.get(&file) {
            return Err(absent.clone());
        }
        self.found.get(&file).ok_or_else(|| self.folder.absent(file))
    }
}
