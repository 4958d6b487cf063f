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
            return Ok(Self::without_holder(text));
        };
        let holder = trim_name(holder);
        if holder.contains('\t') {
            return Err(Fault::not_one_name(format!(
                "{} has more than two columns; give only the label, a tab and its holder",
                escape::quoted(text)
            )));
        }
        Ok(Self { name: trim_name(name), holder: Some(holder) })
    }

    pub(super) fn without_holder(text: &'a str) -> Self {
        Self { name: trim_name(text), holder: None }
    }
}

/// Adds a line of a zone's list to the zone, and returns the name as given and the label it holds.
/// A blank line, a comment and the zone's own name hold no label.
pub(super) fn insert<'a>(
    entry: Entry<'a>,
    zone: &mut Zone,
) -> Result<Option<(&'a str, Held<'a>)>, Fault> {
    let text = trim_name(entry.text?);
    if text.is_empty() || text.starts_with('#') {
        return Ok(None);
    }
    let Line { name, holder } = Line::split(text)?;
    let held = zone.insert(name, holder);
    let held = held.map_err(|error| wording::name_fault(&escape::quoted(name), error))?;
    Ok(held.map(|held| (name, held)))
}

/// Fails if a line is no label, since an application might collide with what was meant.
pub(super) fn read_existing(input: Input, zone: &mut Zone, output: &mut Output) -> Result<()> {
    let file = input.name.clone();
    let read = Source::Lines(input).for_each(output, |entry, output| {
        let place = entry.place;
        let stop = |fault| io::Error::other(format!("{file}, {place}: {fault}"));
        if let Some((name, Held { flaw: Some(flaw), .. })) = insert(entry, zone).map_err(stop)? {
            let warning = format_args!("counted as taken, although {flaw}");
            output.warn(format_args!("{file}, {place}"), Some(name), warning)?;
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
