//! The labels that stand in the way of new ones.

use std::collections::BTreeSet;
use std::ops::Bound;

use anyhow::{Context, Result};
use idna_lgr::{Index, Ruleset, Tie};
use idna_security::text::bidi_skeleton;

use super::forms::Related;
use super::held::{self, Held};
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Input, Output, Source};

/// It follows a skeleton, and no held label has it.
const SEPARATOR: char = '\0';

pub(super) enum Zone<'r> {
    Variants(Index<'r>, &'r Ruleset),
    /// Each entry is a bidi skeleton, the separator and a label.
    Lookalikes(BTreeSet<Box<str>>),
}

/// A label of the zone, and how a new label is tied to it.
pub(super) struct Obstacle {
    pub(super) label: Related,
    /// It is `None` for a look-alike.
    tie: Option<Tie>,
}

impl<'r> Zone<'r> {
    pub(super) fn new(ruleset: Option<&'r Ruleset>) -> Self {
        match ruleset {
            Some(ruleset) => Self::Variants(Index::new(ruleset), ruleset),
            None => Self::Lookalikes(BTreeSet::new()),
        }
    }

    /// Fails if a line is no label, since an application might collide with what was meant.
    pub(super) fn fill(&mut self, input: Input, output: &mut Output) -> Result<()> {
        let (file, mut is_empty) = (input.name.clone(), true);
        Source::Lines(input)
            .for_each(output, |entry, output| {
                let place = entry.place;
                let stop = |fault| std::io::Error::other(format!("{file}, {place}: {fault}"));
                let Some(Held { given, unicode, flaw }) = held::read(entry).map_err(stop)? else {
                    return Ok(());
                };
                self.insert(&unicode);
                is_empty = false;
                flaw.map_or(Ok(()), |flaw| {
                    output.remark(
                        format_args!("{file}, {place}"),
                        Some(given),
                        format_args!("counted as taken, although {flaw}"),
                    )
                })
            })
            .context("cannot use the existing labels")?;
        if is_empty {
            output.message(format_args!("{file} has no labels, so nothing is taken"))?;
        }
        Ok(())
    }

    pub(super) fn insert(&mut self, label: &str) {
        match self {
            Self::Variants(index, _) => index.insert(label),
            Self::Lookalikes(entries) => _ = entries.insert((key(label) + label).into()),
        }
    }

    pub(super) fn obstacles<'a>(&'a self, new: &'a str) -> Box<dyn Iterator<Item = Obstacle> + 'a> {
        match self {
            Self::Variants(index, ruleset) => {
                let collisions = index.collisions(new);
                Box::new(collisions.map(|found| Obstacle::variant(ruleset, found.label, found.tie)))
            }
            Self::Lookalikes(entries) => {
                let key = key(new);
                let from_key = entries.range::<str, _>((Bound::Included(&*key), Bound::Unbounded));
                let labels = from_key.map_while(move |entry| entry.strip_prefix(&key));
                Box::new(labels.map(move |label| Obstacle::lookalike(label, new)))
            }
        }
    }
}

fn key(label: &str) -> String {
    let mut key = bidi_skeleton(label);
    key.push(SEPARATOR);
    key
}

impl Obstacle {
    fn variant(ruleset: &Ruleset, label: &str, tie: Tie) -> Self {
        let disposition = match &tie {
            Tie::Same => Some(ruleset.disposition(label)),
            Tie::IsVariant(disposition) | Tie::HasVariant(disposition) => Some(disposition),
            _ => None,
        };
        Self { label: Related::new(label.into(), disposition), tie: Some(tie) }
    }

    fn lookalike(label: &str, new: &str) -> Self {
        Self { label: Related::new(label.into(), None), tie: (label == new).then_some(Tie::Same) }
    }

    /// Why the new label is refused, if this one is in the zone.
    pub(super) fn fault(&self) -> Fault {
        let (other, advice) = (self.name(), "choose another");
        let tie = match &self.tie {
            Some(Tie::Same) => {
                return Fault::of_registry("Taken", None, format!("the label is taken; {advice}"));
            }
            Some(Tie::IsVariant(disposition)) if disposition.is_allocatable() => {
                format!("is a variant of {other}, and can go only to the holder of that label")
            }
            Some(Tie::IsVariant(disposition)) => {
                format!("is a variant ({disposition}) of {other}, which is taken")
            }
            Some(Tie::HasVariant(disposition)) => {
                format!("has the variant {other} ({disposition}), which is taken")
            }
            Some(_) => format!("collides with {other}, which is taken"),
            None => format!("looks like {other}, which is taken"),
        };
        Fault::of_registry("Collision", None, format!("the label {tie}; {advice}"))
    }

    /// A look-alike can be told from the new label only by its A-label.
    pub(super) fn name(&self) -> String {
        let Related { u_label, a_label, .. } = &self.label;
        let a_label = a_label.as_ref().filter(|&a_label| a_label != u_label);
        escape::quoted(u_label)
            + &a_label.map(|a_label| format!(" [{a_label}]")).unwrap_or_default()
    }
}
