//! `changes --names --skeletons`: whether a key that a registry has stored still matches its name.

use crate::audit::reference::{Processor, Text};
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::data::security::Security;
use crate::data::ucd::normalize::Normalizer;
use crate::{DataFile, Dataset, Error, Folder, Purpose, Result};

/// What the skeleton of UTS #39 reads of one version.
pub(super) struct Skeletons {
    security: Security,
    normalizer: Normalizer,
    default_ignorable: CodePointSet,
}

impl Skeletons {
    /// Reads the files once, for the skeletons and for processing names.
    pub(super) fn read(folder: &Folder) -> Result<(Processor, Self)> {
        let dataset = Dataset::read(folder, Purpose::Changes)?;
        if !dataset.should_have(DataFile::Confusables) {
            return Err(Error::other(format!(
                "--skeletons needs the files of UTS #39, which are read only for 16.0.0 and later, \
                 not for {}",
                folder.version()
            )));
        }
        let skeletons = Self {
            security: dataset.security.0?,
            normalizer: dataset.ucd.normalizer.clone(),
            default_ignorable: dataset.ucd.default_ignorable.get()?.clone(),
        };
        Ok((Processor::new(dataset.ucd)?, skeletons))
    }

    pub(super) fn of(&self, text: &[CodePoint]) -> Text {
        self.security.skeleton(&self.normalizer, &self.default_ignorable, text)
    }
}
