//! Setting up a zone from `--lgr`, `--collisions-by` and `--zone`.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use idna_lgr::{Format, MAX_RULESET_BYTES, Ruleset, Zone, ZoneBuilder};

use crate::escape;
use crate::streams::Output;

/// A zone with these tables and this name, to which the caller may add options.
pub(super) fn zone(
    tables: &[PathBuf],
    collisions_by: &[PathBuf],
    name: Option<&str>,
    output: &mut Output,
) -> Result<ZoneBuilder> {
    let mut zone = Zone::builder();
    if let Some(name) = name {
        let context = || format!("cannot use --zone {}", escape::quoted(name));
        zone = zone.name(name).with_context(context)?;
    }
    let mut text_tables = Vec::new();
    for path in tables {
        zone = zone.table(read(path, &mut text_tables, output)?);
    }
    for path in collisions_by {
        zone = zone.collisions_by(read(path, &mut text_tables, output)?);
    }
    if !text_tables.is_empty() {
        let files = text_tables.join(" or ");
        output
            .message(format_args!("note: any rules in the comments of {files} are not applied"))?;
    }
    Ok(zone)
}

pub(super) fn file_name(path: &Path) -> String {
    escape::visible(&path.to_string_lossy())
}

/// Reads a table and prints its warnings. If it is a text table, its name is added to `text_tables`.
fn read(path: &Path, text_tables: &mut Vec<String>, output: &mut Output) -> Result<Ruleset> {
    let name = file_name(path);
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the file to be refused.
    File::open(path)
        .and_then(|file| file.take(MAX_RULESET_BYTES as u64 + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {name}"))?;
    let ruleset =
        Ruleset::from_bytes(bytes).with_context(|| format!("cannot use the table {name}"))?;
    for warning in ruleset.warnings() {
        output.note_warning();
        output.message(format_args!("warning: {name}, {warning}"))?;
    }
    if ruleset.metadata().format != Format::Xml {
        text_tables.push(name);
    }
    Ok(ruleset)
}
