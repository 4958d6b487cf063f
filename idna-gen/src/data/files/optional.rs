//! Data whose file may be absent.

use super::DataFile;
use crate::Error;

/// A file that the folder, or ICU4X, does not have. A check that needs it is reported as not run,
/// and anything else that needs it fails with this error.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{} {reason}", file.name())]
pub(crate) struct Absent {
    pub(crate) file: DataFile,
    /// The rest of a sentence that starts with the file's name.
    pub(crate) reason: String,
}

impl From<Absent> for Error {
    fn from(absent: Absent) -> Self {
        Self::other(absent)
    }
}

/// Data from a file that may be absent.
#[derive(Clone, Debug)]
pub(crate) struct Optional<T>(pub(crate) Result<T, Absent>);

impl<T> Optional<T> {
    pub(crate) fn present(data: T) -> Self {
        Self(Ok(data))
    }

    pub(crate) fn not_in_icu4x(file: DataFile) -> Self {
        Self(Err(Absent { file, reason: "is not in ICU4X".to_owned() }))
    }

    #[inline]
    pub(crate) fn get(&self) -> Result<&T, Absent> {
        self.0.as_ref().map_err(Absent::clone)
    }
}
