//! `idna lookalikes` finds the names that imitate protected names, or that look like each other.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use super::{names, skeleton};
use crate::arguments::List;
use crate::arguments::confusable::{Key, Suffix};
use crate::commands::list::Record;
use crate::streams::Output;

#[derive(Serialize)]
pub(super) struct Imitation<'a> {
    #[serde(flatten)]
    pub(super) record: &'a Record<'a>,
    pub(super) imitates: &'a [&'a str],
}

#[derive(Serialize)]
struct Group<'a> {
    skeleton: &'a str,
    names: Vec<&'a str>,
}

/// Holds only the protected names in memory, so the list may be a whole zone.
pub(crate) fn of(path: &Path, suffix: Suffix, list: &List, output: &mut Output) -> Result<()> {
    let protected = names::protected(path, list, output)?;
    names::for_each(list, output, |record, output| {
        let name = record.input.unwrap_or_default();
        let imitates = &suffix.imitations(&protected, record.output.unwrap_or(name));
        if !imitates.is_empty() {
            output.note_finding();
        }
        if !list.format.json {
            for imitated in imitates {
                output.row(&[name, imitated])?;
            }
        } else if !imitates.is_empty() || !record.errors.is_empty() {
            output.json_line(&Imitation { record: &record, imitates })?;
        }
        record.report(output)
    })
}

pub(crate) fn among(key: Key, list: &List, output: &mut Output) -> Result<()> {
    let mut groups = Groups::default();
    names::for_each(list, output, |record, output| {
        match (record.input, record.output) {
            (Some(name), Some(unicode)) => groups.add(name, unicode, unicode, key),
            // The partly decoded form of an invalid name may equal a valid name. So the input
            // serves as its identity, or else the two would count as one.
            (Some(name), None) => groups.add(name, name, &idna_core::to_unicode(name).0, key),
            (None, _) => {}
        }
        record.report(output)
    })?;
    for group in groups.with_several_names() {
        output.note_finding();
        if list.format.json {
            output.json_line(&group)?;
        } else {
            output.row(&group.names)?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Groups {
    /// The names seen so far. Those that differ only in case, form or a final dot count as one.
    identities: HashSet<Box<str>>,
    /// For each skeleton, its index in order of first appearance, and its names as they were given.
    by_key: HashMap<String, (usize, Vec<Box<str>>)>,
}

impl Groups {
    fn add(&mut self, name: &str, identity: &str, unicode: &str, key: Key) {
        let is_empty = names::without_root(unicode).is_empty();
        if !is_empty && self.identities.insert(names::without_root(identity).into()) {
            let new = (self.by_key.len(), Vec::with_capacity(1));
            let key = skeleton::as_displayed(unicode, key);
            self.by_key.entry(key).or_insert(new).1.push(name.into());
        }
    }

    fn with_several_names(&self) -> impl Iterator<Item = Group<'_>> {
        let mut groups =
            Vec::from_iter(self.by_key.iter().filter(|(_, (_, names))| names.len() > 1));
        groups.sort_by_key(|(_, (order, _))| order);
        groups.into_iter().map(|(skeleton, (_, names))| Group {
            skeleton,
            names: names.iter().map(Box::as_ref).collect(),
        })
    }
}
