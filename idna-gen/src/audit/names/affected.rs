//! `changes --names`: the names of a list that two versions treat differently.

use std::io::{self, Write};
use std::path::Path;

use rayon::prelude::*;

use super::causes::{Cause, Comparison, Outcome};
use super::list::{Line, List};
use super::skeletons::Skeletons;
use crate::audit::reference::{Flags, Processor, Rule, code_points};
use crate::base::error::printable;
use crate::base::parallel;
use crate::base::text::{count, plural};
use crate::{Error, Folder, Result, Verdict};

/// A file in the wrong encoding may fail on every line, and a few messages say as much as all.
const MAX_MESSAGES: usize = 10;

/// Which names to check, and how.
pub(crate) struct Listing<'a> {
    pub(crate) path: &'a Path,
    pub(crate) encoding: Option<&'a str>,
    pub(crate) flags: Flags,
    pub(crate) skeletons: bool,
    pub(crate) json: bool,
}

#[derive(serde::Serialize)]
struct Affected<'a> {
    line: usize,
    name: &'a str,
    /// The result of ToASCII, or `None` if the name is invalid.
    old: Option<String>,
    new: Option<String>,
    /// The first rule that the name breaks in the version that refuses it.
    rule: Option<Rule>,
    causes: Vec<Cause>,
    /// `None` unless skeletons are compared.
    #[serde(flatten)]
    skeletons: Option<SkeletonPair>,
}

/// Each is `None` if the name is invalid in that version.
#[derive(serde::Serialize)]
struct SkeletonPair {
    old_skeleton: Option<String>,
    new_skeleton: Option<String>,
}

#[derive(Default)]
struct Totals {
    names: usize,
    affected: usize,
    unreadable: usize,
}

/// What one line adds to the output and the totals.
#[derive(Default)]
struct Share {
    names: usize,
    affected: Vec<String>,
}

pub(crate) fn list_affected([old, new]: &[Folder; 2], listing: &Listing) -> Result<Verdict> {
    let Listing { flags, json, .. } = *listing;
    let mut list = List::open(listing.path, listing.encoding)?;
    let read = |folder| match listing.skeletons {
        true => Skeletons::read(folder).map(|(data, skeletons)| (data, Some(skeletons))),
        false => Processor::read(folder).map(|data| (data, None)),
    };
    let (old, new) = parallel::join(|| read(old), || read(new));
    let (old, new) = (old?, new?);
    let skeletons = old.1.as_ref().zip(new.1.as_ref()).map(Into::into);
    let comparison = Comparison { old: &old.0, new: &new.0, flags, skeletons };
    let mut totals = Totals::default();
    while let Some(lines) = list.next_lines()? {
        let shares: Vec<_> =
            lines.par_iter().map(|line| examine(&comparison, line, json)).collect();
        let text = totals.add(&list, lines.iter().zip(shares));
        match io::stdout().write_all(text.as_bytes()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(Verdict::Finding),
            result => result.map_err(|error| Error::io(Path::new("standard output"), error))?,
        }
    }
    totals.conclude(&comparison)
}

fn examine(comparison: &Comparison, line: &Line, json: bool) -> Result<Share, String> {
    let mut share = Share::default();
    for name in line.names()? {
        share.names += 1;
        if let Some(affected) = Affected::of(comparison, line.number, name) {
            share.affected.push(match json {
                true => serde_json::to_string(&affected).map_err(|error| error.to_string())? + "\n",
                false => affected.to_text(),
            });
        }
    }
    Ok(share)
}

impl<'a> Affected<'a> {
    fn of(comparison: &Comparison, line: usize, name: &'a str) -> Option<Self> {
        let text = code_points(name);
        let outcome = |data| Outcome::of(data, &text, comparison.flags);
        let (old, new) = (outcome(comparison.old), outcome(comparison.new));
        let skeletons = comparison.skeletons([&old, &new]);
        let causes = match &skeletons {
            _ if old.ascii != new.ascii => comparison.causes(&text, &old, &new),
            Some([before, after]) if before != after => comparison.skeleton_causes(&new),
            _ => return None,
        };
        let pair =
            |[old_skeleton, new_skeleton]: [_; 2]| SkeletonPair { old_skeleton, new_skeleton };
        Some(Self {
            line,
            name,
            rule: old.processed.errors.iter().chain(&new.processed.errors).map(|e| e.rule).next(),
            causes,
            skeletons: skeletons.map(pair),
            old: old.ascii,
            new: new.ascii,
        })
    }

    fn to_text(&self) -> String {
        let (what, values) = match &self.skeletons {
            Some(it) if self.old == self.new => {
                ("its skeleton ", [&it.old_skeleton, &it.new_skeleton])
            }
            _ => ("", [&self.old, &self.new]),
        };
        let [old, new] = values.map(|value| value.as_deref().map_or("invalid".into(), printable));
        let causes: Vec<_> = self.causes.iter().map(Cause::to_string).collect();
        let (line, name) = (self.line, printable(self.name));
        format!("line {line}: {name}: {what}was {old}, is {new}: {}\n", causes.join("; "))
    }
}

impl Totals {
    /// Counts the lines, tells of those that could not be read, and returns their output.
    fn add<'a>(
        &mut self,
        list: &List,
        shares: impl Iterator<Item = (&'a Line, Result<Share, String>)>,
    ) -> String {
        let mut text = String::new();
        for (line, share) in shares {
            match share {
                Ok(Share { names, affected }) => {
                    self.names += names;
                    self.affected += affected.len();
                    text.extend(affected);
                }
                Err(cause) => {
                    self.unreadable += 1;
                    if self.unreadable <= MAX_MESSAGES {
                        let cause = format!("the line was not checked, as {cause}");
                        eprintln!("{}", Error::damaged(&list.path, line.number, cause));
                    }
                }
            }
        }
        text
    }

    fn conclude(&self, Comparison { old, new, flags, skeletons }: &Comparison) -> Result<Verdict> {
        let (old, new) = (old.ucd.version, new.ucd.version);
        let (affected, names) = (count(self.affected), plural(self.names, "name"));
        eprintln!("Moving from {old} to {new} affects {affected} of {names}, with {flags}.");
        match skeletons {
            Some(_) => eprintln!("Skeletons were compared, but loose skeletons were not."),
            None => {
                eprintln!("Skeletons were not compared. --skeletons does that, from 16.0.0 on.")
            }
        }
        match self.unreadable {
            0 => Ok(Verdict::finding_if(self.affected > 0)),
            lines => Err(Error::other(format!("{} could not be read", plural(lines, "line")))),
        }
    }
}
