//! The `export` command.

use crate::base::write::print;
use crate::verify::Supplied;
use crate::{Dataset, Follow, Result, Verdict, checklist};

/// How the data is written.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Format {
    /// One object, for programs
    Json,
    /// A range a line, with its character names, for diff
    Text,
}

/// Verifies `dataset`, reporting on standard error, and prints its data if it may.
pub fn export(dataset: &Dataset, supplied: &Supplied, format: Format) -> Result<Verdict> {
    let verification = checklist::run(dataset, supplied)?;
    eprint!("{verification}");
    let Some(export) = verification.export()? else {
        let refused = verification.refused(verification.policy.for_writing(Follow::Derivation));
        let rows: Vec<_> = refused.map(|check| check.subject.to_string()).collect();
        eprintln!("Nothing was exported, because of the finding in: {}.", rows.join(", "));
        return Ok(Verdict::Finding);
    };
    print(&match format {
        Format::Json => export.to_json()?,
        Format::Text => export.to_text(),
    })?;
    Ok(Verdict::AllWell)
}
