//! Why a command could not run. A check that fails is not an error, but a [`crate::Verdict`].

use std::fmt;
use std::io;
use std::path::{Path, PathBuf};

/// The result of this crate's fallible functions.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Missing or damaged input, or a request that cannot be met. Commands exit with status 2.
///
/// The message is complete, and safe to print to a terminal. For [`ErrorKind::Io`], it ends with
/// the message of its `source`, which is the [`io::Error`].
///
/// ```
/// use std::{error::Error, io, path::Path};
/// use idna_gen::{ErrorKind, Folder};
///
/// let error = Folder::open(Path::new("no/such/folder"), None).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Io);
/// let source = error.source().and_then(|source| source.downcast_ref::<io::Error>());
/// assert_eq!(source.map(io::Error::kind), Some(io::ErrorKind::NotFound));
/// ```
#[derive(Debug)]
pub struct Error(Cause);

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file, a folder or a stream could not be read or written.
    Io,
    /// A file is malformed. The message names the file and the line.
    Damaged,
    /// Any other cause. A later release may give some of these a kind of their own.
    Other,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error("{}: {error}", path.display())]
    Io { path: PathBuf, error: io::Error },
    #[error("{}:{line}: {cause}", path.display())]
    Damaged { path: PathBuf, line: usize, cause: String },
    #[error("{0}")]
    Other(String),
}

impl Error {
    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        match self.0 {
            Cause::Io { .. } => ErrorKind::Io,
            Cause::Damaged { .. } => ErrorKind::Damaged,
            Cause::Other(_) => ErrorKind::Other,
        }
    }

    pub(crate) fn io(path: &Path, error: io::Error) -> Self {
        Self(Cause::Io { path: path.to_owned(), error })
    }

    pub(crate) fn damaged(path: &Path, line: usize, cause: impl ToString) -> Self {
        Self(Cause::Damaged { path: path.to_owned(), line, cause: cause.to_string() })
    }

    pub(crate) fn other(message: impl ToString) -> Self {
        Self(Cause::Other(message.to_string()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&self.0.to_string()))
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match &self.0 {
            Cause::Io { error, .. } => Some(error),
            Cause::Damaged { .. } | Cause::Other(_) => None,
        }
    }
}

/// Escapes control characters and other unprintable ones. Messages quote paths and lines of input,
/// which could otherwise send escape sequences to a terminal.
pub(crate) fn printable(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(escape).collect()
}
