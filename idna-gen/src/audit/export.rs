//! The `export` command.

use crate::base::write::print;
use crate::{Dataset, Result, Verdict};

/// How the data is written.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Format {
    /// One object, for programs
    Json,
    /// A range a line, with its character names, for diff
    Text,
}

/// Verifies `dataset`, reporting on standard error, and prints its data if it may.
pub(super) fn run(dataset: &Dataset, format: Format) -> Result<Verdict> {
    let verification = crate::verify(dataset)?;
    eprint!("{verification}");
    let Some(export) = verification.export()? else {
        eprintln!("Nothing was exported, because of the finding.");
        return Ok(Verdict::Finding);
    };
    print(&match format {
        Format::Json => export.to_json()?,
        Format::Text => export.to_text(),
    })?;
    Ok(Verdict::AllWell)
}
