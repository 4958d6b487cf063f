//! What the `idna-gen` command and xtask have in common.

mod emit;
mod verify;

use std::path::Path;
use std::process::ExitCode;

pub use emit::{EmitOptions, version_gap, write_tables};
pub use verify::VerifyOptions;

pub use crate::audit::{
    Audit, Checkout, Format, Revision, changes_as_markdown, export, write_report,
};
pub use crate::base::write::{PARTIAL, print, write_together, write_whole};
pub use crate::data::files::sha256;
pub use crate::verify::{
    Mismatch, Overview, Pins, PreviousTable, ShippedTables, Supplied, TestRun,
};
use crate::{Dataset, Error, Result, Verdict};

/// The data for `--offline`. clap sees no conflict with a `--from` given before the subcommand.
pub fn offline_dataset(from: Option<&Path>) -> Result<Dataset> {
    match from {
        Some(_) => Err(Error::other("--offline reads no files, so it takes no --from")),
        None => Dataset::from_icu4x(),
    }
}

/// 0 for all well, 1 for a finding, and 2, with the message, for an error.
pub fn exit_code(result: Result<Verdict, impl std::fmt::Display>) -> ExitCode {
    result.map(ExitCode::from).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}
