//! The lines of a registry's lists: a label or a name, and perhaps a tab and its holder.

use std::io;

use anyhow::{Context, Result};
use idna_lgr::{Held, Zone};

use super::wording;
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Entry, Input, Output, Source, trim_name};

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) name: &'a str,
    pub(super) holder: Option<&'a str>,
}

impl<'a> Line<'a> {
    /// A third column is refused, since the second might then be a date or a TTL. Taking that for
    /// the holder would give a label's variants to a stranger.
    pub(super) fn split(text: &'a str) -> Result<Self, Fault> {
        let text = trim_name(text);
        let Some((name, holder)) = text.split_once('\t') else {
            return Ok(Self { name: unquoted_name(text), holder: None });
        };
        let holder = trim_name(holder);
        if holder.contains('\t') {
            return Err(Fault::not_one_name(format!(
                "{} has more than two columns; give only the label, a tab and its holder",
                escape::quoted(text)
            )));
        }
        Ok(Self { name: unquoted_name(trim_name(name)), holder: Some(unquoted(holder)) })
    }

    pub(super) fn without_holder(text: &'a str) -> Self {
        Self { name: trim_name(text), holder: None }
    }

    /// Whether the holder is an A-label or a name in the zone, and the first column is neither.
    fn seems_swapped(self, zone_name: Option<&str>) -> bool {
        let is_name = |cell: &str| {
            let cell = cell.trim_end_matches('.').to_ascii_lowercase();
            let below_zone =
                zone_name.and_then(|zone| cell.strip_suffix(zone.trim_end_matches('.')));
            let is_in_zone =
                below_zone.is_some_and(|rest| rest.ends_with('.') && !rest.contains('@'));
            is_in_zone || cell.starts_with("xn--")
        };
        self.holder.is_some_and(is_name) && !is_name(self.name)
    }
}

/// A spreadsheet may put any cell in quotes.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, trim_name)
}

/// An empty name keeps its quotes, so that it is refused and not taken for a blank line.
fn unquoted_name(cell: &str) -> &str {
    let name = unquoted(cell);
    if name.is_empty() { cell } else { name }
}

/// Adds a line of a zone's list to the zone, and returns the line and the label it holds.
/// A blank line, a comment and the zone's own name hold no label.
pub(super) fn insert<'a>(
    entry: Entry<'a>,
    zone: &mut Zone,
) -> Result<Option<(Line<'a>, Held<'a>)>, Fault> {
    let text = trim_name(entry.text?);
    if text.is_empty() || text.starts_with('#') {
        return Ok(None);
    }
    let line = Line::split(text)?;
    let held = zone.insert(line.name, line.holder);
    let held = held.map_err(|error| wording::name_fault(&escape::quoted(line.name), error))?;
    Ok(held.map(|held| (line, held)))
}

/// Fails if a line is no label, since an application might collide with what was meant.
pub(super) fn read_existing(
    input: Input,
    zone: &mut Zone,
    zone_name: Option<&str>,
    output: &mut Output,
) -> Result<()> {
    let file = input.name.clone();
    let mut has_warned_of_order = false;
    let read = Source::Lines(input).for_each(output, |entry, output| {
        let place = entry.place;
        let stop = |fault| io::Error::other(format!("{file}, {place}: {fault}"));
        let Some((line, held)) = insert(entry, zone).map_err(stop)? else { return Ok(()) };
        let mut warn =
            |warning: &str| output.warn(format_args!("{file}, {place}"), Some(line.name), warning);
        if let Some(flaw) = held.flaw {
            warn(&format!("counted as taken, although {flaw}"))?;
        }
        if !has_warned_of_order && line.seems_swapped(zone_name) {
            has_warned_of_order = true;
            warn("its holder looks like a domain name; the label must be in the first column")?;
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
