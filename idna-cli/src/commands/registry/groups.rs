//! `idna lookalikes --lgr` finds the labels of a list that a registry's tables would make collide.

use std::collections::HashMap;
use std::io;
use std::path::PathBuf;

use anyhow::{Context, Result};
use idna_lgr::{Cause, Disposition, Held, Zone};

use super::columns::Columns;
use super::{lists, tables, wording};
use crate::arguments::List;
use crate::arguments::registry::ZoneTables;
use crate::escape;
use crate::streams::{Output, Place};

/// The most look-alikes that one label is compared with, so that a large group takes linear time.
const MOST_LOOKALIKES: usize = 100;

#[derive(serde::Serialize)]
struct Group<'a> {
    names: &'a [&'a str],
}

/// The labels of the list, each in its Unicode form.
#[derive(Default)]
struct Labels {
    /// How the list first wrote each label.
    given: HashMap<Box<str>, Box<str>>,
    lookalikes: Vec<Lookalike>,
}

/// A label that looks like earlier ones of the list.
struct Lookalike {
    place: Place,
    label: Box<str>,
    earlier_count: usize,
}

pub(crate) fn run(options: &ZoneTables, list: &List, output: &mut Output) -> Result<()> {
    let mut zone = tables::zone(&options.lgr, &[], options.zone.as_deref(), output)?.build();
    let mut labels = Labels::default();
    let mut columns = Columns::new(options.zone.as_deref());
    list.open()?.for_each(output, |entry, output| {
        let place = entry.place;
        match lists::insert(entry, &mut columns, &mut zone) {
            Ok(None) => Ok(()),
            Ok(Some((line, held))) => {
                if let Some(warning) = columns.warning_if_swapped(line) {
                    output.warn(place, Some(line.name), warning)?;
                }
                labels.add(place, line.name, &held, &zone);
                report_if_invalid(place, line.name, &held, &zone, &options.lgr, output)
            }
            Err(fault) => output.fault(place, None, escape::for_terminal(&fault.to_string())),
        }
    })?;
    let groups = zone.groups().context("cannot find the groups")?;
    for group in &groups {
        let names = &Vec::from_iter(group.iter().map(|&label| &*labels.given[label]));
        output.note_finding();
        if list.format.json {
            output.json_line(&Group { names })?;
        } else {
            output.row(names)?;
        }
    }
    Ok(labels.warn_of_lookalikes(&zone, &groups, output)?)
}

/// If every table makes the label invalid, reports each table's first reason.
fn report_if_invalid(
    place: Place,
    name: &str,
    held: &Held,
    zone: &Zone,
    files: &[PathBuf],
    output: &mut Output,
) -> io::Result<()> {
    let mut faults = Vec::new();
    if let Some(flaw) = held.flaw {
        faults.push(flaw.to_string());
    } else {
        for (number, table) in zone.tables().iter().enumerate() {
            let verdict = table.check(&held.u_label);
            let Some(reason) = verdict.reasons.first() else { return Ok(()) };
            if reason.cause == Cause::OutOfBudget {
                return Err(wording::undecided(place, name, reason));
            }
            if *verdict.disposition != Disposition::Invalid {
                return Ok(());
            }
            faults.push(wording::table_fault(reason, number, files).to_string());
        }
    }
    for fault in &faults {
        output.fault(place, Some(name), escape::for_terminal(fault))?;
    }
    Ok(())
}

impl Labels {
    fn add(&mut self, place: Place, name: &str, held: &Held, zone: &Zone) {
        if held.is_new {
            let label: Box<str> = held.u_label.as_ref().into();
            let earlier_count = zone.looks_like(&label).take(MOST_LOOKALIKES).count();
            if earlier_count > 0 {
                self.lookalikes.push(Lookalike { place, label: label.clone(), earlier_count });
            }
            self.given.insert(label, name.into());
        }
    }

    /// Warns of the labels that look alike although no table makes them collide.
    fn warn_of_lookalikes(
        &self,
        zone: &Zone,
        groups: &[Vec<&str>],
        output: &mut Output,
    ) -> io::Result<()> {
        let mut group_of = HashMap::new();
        for (number, group) in groups.iter().enumerate() {
            group_of.extend(group.iter().map(|&label| (label, number)));
        }
        for Lookalike { place, label, earlier_count } in &self.lookalikes {
            let group = group_of.get(&**label);
            let is_apart = |other: &&str| group.is_none() || group_of.get(other) != group;
            if let Some(other) = zone.looks_like(label).take(*earlier_count).find(is_apart) {
                let other = escape::quoted(&self.given[other]);
                let warning = format!("it looks like {other}, but no table makes them collide");
                output.warn(place, Some(&self.given[label]), warning)?;
            }
        }
        Ok(())
    }
}
