//! `idna register` checks labels by IDNA2008, a registry's tables and the labels of its zone.

use std::borrow::Cow;
use std::ffi::OsString;
use std::io;

use anyhow::{Context, Result, bail};
use idna_core::idna2008::Request;
use idna_lgr::{Application, Batch, Decision, Related, Zone};
use serde::Serialize;

use super::columns::{Columns, Line};
use super::outcome::{Label, Outcome};
use super::{lists, lone, tables, wording};
use crate::arguments::registry::Register;
use crate::streams::{Entry, Output, Place, trim_name};

#[derive(Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    outcome: &'a Outcome<'a>,
    #[serde(flatten)]
    details: Details<'a>,
}

#[derive(Default, Serialize)]
struct Details<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    holder: Option<&'a str>,
    tables: Vec<Cow<'a, str>>,
    collides_with: Vec<Label>,
    bundled_with: Vec<Label>,
    looks_like: Vec<Label>,
    contends_with: Vec<Label>,
}

struct Run<'a> {
    arguments: &'a Register,
    zone: &'a Zone,
    batch: Batch<'a>,
    columns: Columns<'a>,
}

pub(super) fn run(arguments: &Register, output: &mut Output) -> Result<()> {
    output.deny_warnings(arguments.deny_warnings);
    let argument = argument(&arguments.list.names)?;
    if !arguments.has_files_or_zone()
        && let Some((label, a_label)) = argument
    {
        return Ok(lone::run(label, a_label, arguments.list.format, output)?);
    }
    let zone = read_zone(arguments, output)?;
    let columns = Columns::new(arguments.zone.as_deref());
    let mut run = Run { arguments, zone: &zone, batch: zone.batch(), columns };
    let Some((label, a_label)) = argument else {
        return arguments.list.open()?.for_each(output, |entry, output| run.line(entry, output));
    };
    let application = match a_label {
        Some(a_label) => Application::from(Request::Pair { u_label: label, a_label }),
        None => Application::new(label),
    };
    Ok(run.apply(Place::Argument(1), Line { name: label, holder: None }, application, output)?)
}

/// The label on the command line, if there is one, and the A-label that may follow it.
fn argument<'a>(names: &'a [OsString]) -> Result<Option<(&'a str, Option<&'a str>)>> {
    let text = |name: &'a OsString| name.to_str().context("the label is not valid UTF-8");
    Ok(match names {
        [] => None,
        [label] => Some((text(label)?, None)),
        [u_label, a_label] => Some((text(u_label)?, Some(text(a_label)?))),
        _ => bail!(
            "register takes one label, or its two forms; give a batch with --input FILE or on standard input"
        ),
    })
}

fn read_zone(arguments: &Register, output: &mut Output) -> Result<Zone> {
    let Register { lgr, collisions_by, zone, existing, list, .. } = arguments;
    let mut builder = tables::zone(lgr, collisions_by, zone.as_deref(), output)?;
    if !arguments.has_files() {
        builder = builder.u_labels_only();
    }
    let mut zone = builder.build();
    if let Some(path) = existing {
        let input = list.open_beside(path, "the existing labels and the new ones")?;
        lists::read_existing(input, &mut zone, arguments.zone.as_deref(), output)?;
    }
    Ok(zone)
}

impl Run<'_> {
    fn line(&mut self, Entry { place, text }: Entry, output: &mut Output) -> io::Result<()> {
        let line = if self.arguments.has_files_or_zone() {
            text.and_then(|text| self.columns.split(text))
        } else {
            text.map(|text| Line { name: trim_name(text), holder: None })
        };
        match line {
            Err(fault) => {
                self.print(&Outcome::unreadable(place, fault), Details::default(), output)
            }
            Ok(Line { name: "", .. }) => {
                self.print(&Outcome::blank(place), Details::default(), output)
            }
            Ok(line) => self.apply(place, line, Application::new(line.name), output),
        }
    }

    /// Decides one application and prints the result. Without a table or `--existing`, only
    /// IDNA2008 applies, so the labels of a batch are not compared with each other.
    fn apply(
        &mut self,
        place: Place,
        line: Line,
        application: Application,
        output: &mut Output,
    ) -> io::Result<()> {
        let decision = if self.arguments.has_files() {
            self.batch.decide(application.holder(line.holder))
        } else {
            self.zone.check(application)
        };
        let decision = decision.map_err(|cause| wording::undecided(place, line.name, cause))?;
        let mut outcome = Outcome::decided(place, line.name, &decision, &self.arguments.lgr);
        if let Some(warning) = self.columns.warning_if_swapped(line) {
            outcome.warnings.push(warning.into());
        }
        self.print(&outcome, Details::new(&decision, line.holder, self.arguments), output)
    }

    /// A batch has a line of output for each line of input, which is empty if the label is refused.
    fn print(&self, outcome: &Outcome, details: Details, output: &mut Output) -> io::Result<()> {
        let list = &self.arguments.list;
        if list.format.json {
            output.json_line(&Record { outcome, details })?;
        } else if let (Some(a_label), Some(u_label)) = (outcome.a_label, outcome.u_label) {
            output.line(&format!("{a_label} {u_label}"))?;
        } else if list.names.is_empty() {
            output.line("")?;
        }
        outcome.report(output)
    }
}

impl<'a> Details<'a> {
    fn new(decision: &Decision, holder: Option<&'a str>, arguments: &'a Register) -> Self {
        let file = |&table: &usize| arguments.lgr[table].to_string_lossy();
        Self {
            holder,
            tables: decision.tables.iter().map(file).collect(),
            collides_with: labels(&decision.collides_with),
            bundled_with: labels(&decision.bundled_with),
            looks_like: labels(&decision.looks_like),
            contends_with: labels(&decision.contends_with),
        }
    }
}

fn labels(related: &[Related]) -> Vec<Label> {
    let label = |related: &Related| Label {
        u_label: related.u_label.clone(),
        a_label: related.a_label(),
        disposition: related.disposition.as_ref().map(ToString::to_string),
        ambiguous: false,
    };
    related.iter().map(label).collect()
}
