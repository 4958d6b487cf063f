//! `idna lookalikes --lgr` finds the labels of a list that a ruleset would make collide.

use std::path::Path;

use anyhow::Result;
use idna_lgr::{Disposition, Index, Ruleset};

use super::held::{self, Held};
use super::ruleset;
use crate::arguments::List;
use crate::escape;
use crate::streams::Output;

#[derive(serde::Serialize)]
struct Group<'a> {
    names: &'a [&'a str],
}

pub(crate) fn run(path: &Path, list: &List, output: &mut Output) -> Result<()> {
    let ruleset = ruleset::read(path)?;
    let (mut index, mut given) = (Index::new(&ruleset), Vec::<Box<str>>::new());
    list.open()?.for_each(output, |entry, output| {
        let place = entry.place;
        let (label, fault) = match held::read(entry) {
            Ok(None) => return Ok(()),
            Ok(Some(label)) => {
                index.insert(&label.unicode);
                given.push(label.given.into());
                (Some(label.given), fault_of(&label, &ruleset))
            }
            Err(fault) => (None, Some(fault.to_string())),
        };
        fault.map_or(Ok(()), |fault| {
            output.note_finding();
            output.remark(place, label, escape::for_terminal(&fault))
        })
    })?;
    for group in index.groups() {
        let names = &Vec::from_iter(group.into_iter().map(|number| &*given[number]));
        output.note_finding();
        if list.format.json { output.json_line(&Group { names }) } else { output.row(names) }?;
    }
    Ok(())
}

/// The first reason why a label is invalid. It can still be a variant of a valid one.
fn fault_of(label: &Held, ruleset: &Ruleset) -> Option<String> {
    let verdict = ruleset.check(&label.unicode);
    let reason = verdict.reasons.first().filter(|_| *verdict.disposition == Disposition::Invalid);
    label.flaw.map(|flaw| flaw.to_string()).or(reason.map(ToString::to_string))
}
