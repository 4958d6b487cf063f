//! Derives the UTS #46 mapping table and the IDNA2008 categories from the Unicode Character
//! Database, compares them with the published files, and emits the libraries' tables. An
//! [`Export`] has the same checked data for any other program, with lookups by code point.
//!
//! ```text
//! Folder ─> Dataset ─> derive ─> verify ─┬─> Verification::emit ───> Tables
//!                                        └─> Verification::export ─> Export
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

// Each imports only from those before it in this order: base, data, derive, lookalikes, verify,
// emit, export, checklist, audit, cli.
mod audit;
mod base;
mod checklist;
mod data;
mod derive;
mod emit;
mod export;
mod lookalikes;
mod verify;

pub use base::error::{Error, ErrorKind, Result};
pub use base::version::{Release, Version};
pub use checklist::verify;
pub use data::dataset::Dataset;
pub use data::files::{DataFile, Folder, Purpose};
pub use data::table::Category;
pub use data::ucd::{BidiClass, GeneralCategory, JoiningType, Ucd};
pub use derive::{Derivation, derive};
pub use emit::Tables;
pub use export::{Export, Property, Status, Unchecked};
pub use verify::{Errata, Follow, Verdict, Verification};

// What the `idna-gen` command and the workspace's xtask share. Not part of the API.
#[doc(hidden)]
pub mod cli;
