//! `idna inspect` shows what happens to each label of a name, and the verdict of each profile.

mod inspection;
mod label;
mod security;
mod text;

use anyhow::Result;
use idna_core::Form;

use crate::arguments::{Format, Options};
use crate::streams::Output;
use inspection::Inspection;

pub(super) fn run(
    name: &str,
    options: &Options,
    format: Format,
    output: &mut Output,
) -> Result<()> {
    let conversion = options.conversion(Form::Ascii);
    let name = conversion.trim(name);
    if conversion.profile.to_ascii(name).is_err() {
        output.note_finding();
    }
    let inspection = Inspection::of(name, options);
    if format.json {
        output.json_line(&inspection)?;
    } else {
        output.write(inspection.to_string().as_bytes())?;
    }
    Ok(())
}
