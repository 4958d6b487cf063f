//! `idna register` checks labels by IDNA2008, a registry's ruleset and the labels of its zone.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use anyhow::{Context, Result, bail};
use idna_core::idna2008::{Request, register};
use idna_lgr::Ruleset;
use serde::Serialize;

use super::application::{Application, Policy, Record};
use super::forms::{self, PlainLabels, Related};
use super::ruleset;
use super::zone::{Obstacle, Zone};
use crate::arguments::registry::Register;
use crate::arguments::{Format, List};
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Output, Place};

#[derive(Serialize)]
struct Lone<'a> {
    a_label: Option<&'a str>,
    u_label: Option<&'a str>,
    errors: &'a [Fault],
}

#[derive(Serialize)]
struct Decision<'a> {
    #[serde(flatten)]
    record: Record<'a>,
    collides_with: Vec<Related>,
}

/// The labels of `--existing`, and those that this batch has accepted so far.
struct Zones<'r> {
    existing: Option<Zone<'r>>,
    accepted: Zone<'r>,
}

pub(super) fn run(Register { lgr, existing, list }: &Register, output: &mut Output) -> Result<()> {
    let (argument, has_files) = (argument(&list.names)?, lgr.is_some() || existing.is_some());
    if let (Some((label, request)), false) = (argument, has_files) {
        return Ok(lone(label, request, list.format, output)?);
    }
    let ruleset = lgr.as_deref().map(ruleset::read).transpose()?;
    let plain = if has_files { PlainLabels::Taken } else { PlainLabels::Refused };
    let policy = Policy { ruleset: ruleset.as_ref(), plain };
    let read = || Zones::read(existing.as_deref(), policy.ruleset, list, output);
    let mut zones = has_files.then(read).transpose()?;
    let mut decide = |application: Application, output: &mut Output| {
        decide(application, zones.as_mut(), list, output)
    };
    match argument {
        Some((label, request)) => {
            Ok(decide(policy.judge(Place::Argument(1), label, request), output)?)
        }
        None => {
            list.open()?.for_each(output, |entry, output| decide(policy.judge_entry(entry), output))
        }
    }
}

/// The label on the command line, if there is one.
fn argument<'a>(names: &'a [OsString]) -> Result<Option<(&'a str, Request<'a>)>> {
    let text = |name: &'a OsString| name.to_str().context("the label is not valid UTF-8");
    Ok(match names {
        [] => None,
        [label] => Some((text(label)?, forms::request(text(label)?))),
        [u, a] => Some((text(u)?, Request::Pair { u_label: text(u)?, a_label: text(a)? })),
        _ => bail!(
            "register takes one label, or its two forms; give a batch with --input FILE or on standard input"
        ),
    })
}

/// One label by IDNA2008 alone, with the first reason against it.
fn lone(label: &str, request: Request, format: Format, output: &mut Output) -> io::Result<()> {
    let result = register(request).map_err(Fault::from);
    if let Err(fault) = &result {
        output.note_finding();
        output.message(format_args!("{}: {fault}", escape::quoted(label)))?;
    }
    let (valid, errors) =
        (result.as_ref().ok(), result.as_ref().err().map_or(&[][..], std::slice::from_ref));
    if format.json {
        let (a_label, u_label) = valid.map(|label| (&*label.a_label, &*label.u_label)).unzip();
        output.json_line(&Lone { a_label, u_label, errors })?;
    } else if let Some(label) = valid {
        output.line(&format!("{} {}", label.a_label, label.u_label))?;
    }
    Ok(())
}

/// A batch has a line of output for each line of input, which is empty if the label is refused.
fn decide(
    mut application: Application,
    zones: Option<&mut Zones>,
    list: &List,
    output: &mut Output,
) -> io::Result<()> {
    let collides_with = zones.map(|zones| zones.check(&mut application)).unwrap_or_default();
    let record = application.record();
    match record.a_label.as_ref().zip(record.u_label) {
        _ if list.format.json => output.json_line(&Decision { record, collides_with })?,
        Some((a_label, u_label)) => output.line(&format!("{a_label} {u_label}"))?,
        None if list.names.is_empty() => output.line("")?,
        None => {}
    }
    application.report(output)
}

impl<'r> Zones<'r> {
    fn read(
        path: Option<&Path>,
        ruleset: Option<&'r Ruleset>,
        list: &List,
        output: &mut Output,
    ) -> Result<Self> {
        let mut existing = None;
        if let Some(path) = path {
            let input = list.open_beside(path, "the existing labels and the new ones")?;
            existing.insert(Zone::new(ruleset)).fill(input, output)?;
        }
        Ok(Self { existing, accepted: Zone::new(ruleset) })
    }

    /// Which of two rival applications wins is for the registry to say, so that is only a warning.
    fn check(&mut self, application: &mut Application) -> Vec<Related> {
        let Some(label) = &application.unicode else { return Vec::new() };
        let obstacles = Vec::from_iter(self.existing.iter().flat_map(|zone| zone.obstacles(label)));
        application.errors.extend(obstacles.iter().map(Obstacle::fault));
        if application.errors.is_empty() {
            let rival = self.accepted.obstacles(label).next().map(|rival| rival.name());
            application.warnings.extend(rival.map(|rival| {
                format!(
                    "it collides with {rival}, earlier in this batch; register only one of them"
                )
            }));
            self.accepted.insert(label);
        }
        obstacles.into_iter().map(|obstacle| obstacle.label).collect()
    }
}
