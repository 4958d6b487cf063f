//! The `export` command.

use crate::base::write::print;
use crate::verify::Supplied;
use crate::{Dataset, Follow, Result, Verdict, checklist};

/// How the data is written.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Format {
    /// One object, for programs
    Json,
    /// One line for each range, with its character names, for diff
    Text,
}

/// Verifies `dataset`, reporting on standard error. Prints its data unless a finding forbids that.
pub fn export(dataset: &Dataset, supplied: &Supplied, format: Format) -> Result<Verdict> {
    let verification = checklist::run(dataset, supplied)?;
    eprint!("{verification}");
    let Some(export) = verification.export()? else {
        let refused = verification.refused(verification.policy.for_writing(Follow::Derivation));
        let rows: Vec<_> = refused.map(|check| check.subject.to_string()).collect();
        eprintln!("Nothing was exported, because of the finding in: {}.", rows.join(", "));
        return Ok(Verdict::Finding);
    };
    let text = match format {
        Format::Json => export.to_json()?,
        Format::Text => export.to_text(),
    };
    print(&text)?;
    Ok(Verdict::AllWell)
}
