//! The value of each lookup for every `char`, as the generator has it or as a crate printed it.
//!
//! A crate prints a line wherever a value changes: the lookup's name, the code point in hexadecimal
//! and the value as `{:X?}` formats it, with tabs between them.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use crate::base::code_point::CodePoint;
use crate::base::error::printable;
use crate::base::text::{count, plural};
use crate::verify::Outcome;

/// How many differing lookups a message names. One wrong offset can break every lookup that shares
/// a table, so a full list would add little.
const MAX_FAULTS: usize = 3;

/// The ranges of code points that share a value, in ascending order. Each is given by its first
/// code point and that value.
pub(crate) type Runs = Vec<(CodePoint, String)>;

#[derive(Default)]
pub(crate) struct Listing(pub(crate) BTreeMap<String, Runs>);

impl Listing {
    /// Parses what a crate printed, and ignores other lines, such as the test harness's. If a line
    /// of the listing is lost, the comparison finds a difference.
    pub(super) fn parse(printed: &str) -> Self {
        let mut listing = Self::default();
        for line in printed.lines() {
            if let [name, cp, value] = line.splitn(3, '\t').collect::<Vec<_>>()[..]
                && let Ok(cp) = cp.parse()
            {
                listing.0.entry(name.to_owned()).or_default().push((cp, value.to_owned()));
            }
        }
        listing
    }

    /// Adds the expected values of the lookup `name`. They are compared as text, so `T` must have
    /// the same `Debug` output as the crate's own type.
    pub(super) fn add<T: Debug + PartialEq>(
        &mut self,
        name: impl ToString,
        value_of: impl Fn(CodePoint) -> T,
    ) {
        let mut runs = Runs::new();
        let mut last = None;
        for_each_char(&mut |cp| {
            let value = value_of(cp);
            if last.as_ref() != Some(&value) {
                runs.push((cp, format!("{value:X?}")));
                last = Some(value);
            }
        });
        self.0.insert(name.to_string(), runs);
    }

    /// Both sides must have the same lookups, so that none can be left out unnoticed.
    pub(super) fn compare(&self, compiled: &Self) -> Outcome {
        if compiled.0.is_empty() {
            return Outcome::Failed { detail: "the crate's test listed no value".to_owned() };
        }
        let names: BTreeSet<_> = self.0.keys().chain(compiled.0.keys()).collect();
        let fault = |&name: &&String| {
            Some(format!("`{name}` {}", fault(self.0.get(name), compiled.0.get(name))?))
        };
        let mut faults: Vec<_> = names.iter().filter_map(fault).collect();
        if faults.len() > MAX_FAULTS {
            let others = faults.drain(MAX_FAULTS..).count();
            faults.push(format!("and {} more", count(others)));
        }
        if !faults.is_empty() {
            return Outcome::Failed { detail: printable(&faults.join("; ")) };
        }
        let lookups = plural(names.len(), "lookup");
        Outcome::Same { detail: format!("the generator's values in {lookups}, for every char") }
    }
}

fn for_each_char(visit: &mut dyn FnMut(CodePoint)) {
    for cp in CodePoint::all() {
        if cp.to_char().is_some() {
            visit(cp);
        }
    }
}

fn fault(ours: Option<&Runs>, compiled: Option<&Runs>) -> Option<String> {
    let (ours, compiled) = match (ours, compiled) {
        (None, _) => return Some("has no value in the generator to be compared with".to_owned()),
        (_, None) => return Some("is not listed by the crate".to_owned()),
        (Some(ours), Some(compiled)) => (ours, compiled),
    };
    let starts = ours.iter().chain(compiled).map(|&(cp, _)| cp);
    let cp = starts.filter(|&cp| value_at(ours, cp) != value_at(compiled, cp)).min()?;
    let ours = value_at(ours, cp);
    let compiled = value_at(compiled, cp);
    Some(format!("first differs at {cp}, where it gives {compiled} and the generator has {ours}"))
}

pub(crate) fn value_at(runs: &Runs, cp: CodePoint) -> &str {
    runs[..runs.partition_point(|&(first, _)| first <= cp)].last().map_or("nothing", |(_, it)| it)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PRINTED: &str = "running 1 test\nis_a\t0\tfalse\nis_a\t61\ttrue\nis_a\t62\tfalse\n";

    fn compared_with(printed: &str) -> Result<(), String> {
        let mut ours = Listing::default();
        ours.add("is_a", |cp| cp == CodePoint::of('a'));
        match ours.compare(&Listing::parse(printed)) {
            Outcome::Same { .. } => Ok(()),
            Outcome::Failed { detail } => Err(detail),
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn one_wrong_value_and_a_lookup_that_one_side_lacks_each_fail() {
        assert_eq!(compared_with(PRINTED), Ok(()));
        for (printed, fault) in [
            (
                PRINTED.replace("62", "63"),
                "at U+0062, where it gives true and the generator has false",
            ),
            (PRINTED.replace("61", "60"), "at U+0060"),
            (PRINTED.replace("is_a\t0\tfalse", ""), "at U+0000, where it gives nothing"),
            (format!("{PRINTED}is_a\t10FFFF\ttrue"), "at U+10FFFF"),
            (format!("{PRINTED}is_b\t0\ttrue"), "`is_b` has no value in the generator"),
            (PRINTED.replace("is_a", "is_b"), "`is_a` is not listed by the crate"),
            ("running 0 tests".to_owned(), "listed no value"),
        ] {
            let detail = compared_with(&printed).unwrap_err();
            assert!(detail.contains(fault), "{detail}");
        }
    }
}
