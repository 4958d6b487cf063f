//! Derives the UTS #46 mapping table and the IDNA2008 categories from the Unicode Character
//! Database, compares them with the published files, and emits the tables of idna-core.
//!
//! ```text
//! Folder ─> Dataset ─> derive ─> verify ─> Verification::emit ─> Tables
//! ```
//!
//! ```
//! use idna_gen::{Dataset, Follow};
//!
//! // With files: Dataset::read(&Folder::open(path, None)?, Purpose::Emit)?
//! let dataset = Dataset::from_icu4x()?;
//! let verification = idna_gen::verify(&dataset)?;
//! print!("{verification}");
//! assert!(verification.emit(Follow::Derivation)?.is_some());
//! # Ok::<(), idna_gen::Error>(())
//! ```

mod audit;
mod code_point;
mod dataset;
mod derive;
mod emit;
mod error;
mod files;
mod idna2008;
mod json;
mod nfkc_casefold;
mod normalize;
mod pack;
mod published;
mod table;
mod text;
mod ucd;
mod verify;
mod version;
mod write;

pub use dataset::Dataset;
pub use derive::{Derivation, derive};
pub use emit::{Follow, Tables};
pub use error::{Error, Result};
pub use files::{DataFile, Folder, Purpose};
pub use ucd::Ucd;
pub use verify::{Errata, Verdict, Verification, verify};
pub use version::{Release, Version};

// What the `idna-gen` command and the workspace's xtask share. Not part of the API.
#[doc(hidden)]
pub mod cli;
