//! Unicode's data files: which there are, where they are, and how to read their lines.

mod archive;
mod data_file;
mod document;
mod documents;
mod folder;
mod layout;
mod optional;
mod purpose;
mod unicodetools;

pub use data_file::DataFile;
pub use document::sha256;
pub(crate) use document::{Document, Row};
pub(crate) use documents::{Documents, Input};
pub use folder::Folder;
pub(crate) use folder::OtherVersion;
pub(crate) use optional::{Absent, Optional};
pub use purpose::Purpose;
