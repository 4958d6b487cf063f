//! Reads the list of registered labels, and adds them to a zone.

use std::io;

use anyhow::{Context, Result};
use idna_lgr::{Held, Zone};

use super::columns::{Columns, Line};
use super::wording;
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Entry, Input, Output, Source, trim_name};

/// Adds a line of a zone's list to the zone, and returns the line and the label it holds.
/// A blank line, a comment and the zone's own name hold no label.
pub(super) fn insert<'a>(
    entry: Entry<'a>,
    columns: &mut Columns,
    zone: &mut Zone,
) -> Result<Option<(Line<'a>, Held<'a>)>, Fault> {
    let text = entry.text?;
    let content = trim_name(text);
    if content.is_empty() || content.starts_with('#') {
        return Ok(None);
    }
    let line = columns.split(text)?;
    let held = zone.insert(line.name, line.holder);
    let held = held.map_err(|error| wording::name_fault(&escape::quoted(line.name), error))?;
    Ok(held.map(|held| (line, held)))
}

/// Reads the file of `--existing`. A line that is not a label stops the command, because skipping
/// it could let a colliding label be accepted.
pub(super) fn read_existing(
    input: Input,
    zone: &mut Zone,
    zone_name: Option<&str>,
    output: &mut Output,
) -> Result<()> {
    let file = input.name.clone();
    let mut columns = Columns::new(zone_name);
    let read = Source::Lines(input).for_each(output, |entry, output| {
        let place = entry.place;
        let stop = |fault| io::Error::other(format!("{file}, {place}: {fault}"));
        let Some((line, held)) = insert(entry, &mut columns, zone).map_err(stop)? else {
            return Ok(());
        };
        let mut warn =
            |warning: &str| output.warn(format_args!("{file}, {place}"), Some(line.name), warning);
        if let Some(flaw) = held.flaw {
            warn(&format!("counted as taken, although {flaw}"))?;
        }
        if let Some(warning) = columns.warning_if_swapped(line) {
            warn(warning)?;
        }
        // This is not a warning, since it is normal for a label such as `com` in the zone `ee`.
        if held.is_second_holder {
            let label = escape::quoted(&held.u_label);
            output.message(format_args!(
                "note: {file}, {place}: {label} has several holders, so none of them can register its variants"
            ))?;
        }
        Ok(())
    });
    read.context("cannot use the existing labels")?;
    if zone.is_empty() {
        output.note_warning();
        output.message(format_args!("{file} has no labels, so nothing is taken"))?;
    }
    Ok(())
}
