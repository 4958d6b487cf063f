//! Checks the normalization data against other files of the UCD.

use std::collections::BTreeMap;

use crate::Ucd;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, spell};
use crate::base::text::plural;
use crate::data::files::Absent;
use crate::data::second_sources::{NormalizationCase, SecondSources};
use crate::data::ucd::normalize::{Decomposition, Normalizer, QuickCheck};
use crate::verify::check::{Check, Outcome};
use crate::verify::difference::{Value, diff_maps, diff_sets, joined};
use crate::verify::subject::Subject;

pub(super) fn all(ucd: &Ucd, second: &SecondSources) -> [Check; 3] {
    [
        Check::new(Subject::CompositionExclusions, composition_exclusions(ucd, second)),
        Check::new(Subject::Decompositions, decompositions(ucd, second)),
        Check::new(Subject::QuickCheck, Ok(quick_check(ucd))),
    ]
}

/// Unicode, section 3.11, D113: the listed exclusions, the singletons (D110) and the non-starter
/// decompositions (D111).
fn composition_exclusions(ucd: &Ucd, second: &SecondSources) -> Result<Outcome, Absent> {
    let normalizer = &ucd.normalizer;
    let mut theirs = second.composition_exclusions.get()?.clone();
    let is_starter = |cp| normalizer.combining_class[cp] == 0;
    for (cp, decomposition) in normalizer.decompositions.iter() {
        match *decomposition {
            Decomposition::Singleton(_) => theirs.insert(cp),
            Decomposition::Pair(first, _) if !is_starter(cp) || !is_starter(first) => {
                theirs.insert(cp)
            }
            _ => {}
        }
    }
    let files = ["DerivedNormalizationProps.txt", "CompositionExclusions.txt and UnicodeData.txt"];
    let differences =
        diff_sets(&ucd.names, files, [&normalizer.full_composition_exclusion, &theirs]);
    Ok(Outcome::of(differences, "the same by CompositionExclusions.txt"))
}

fn quick_check(ucd: &Ucd) -> Outcome {
    let mut listed = CodePointMap::filled(QuickCheck::Yes);
    for (cp, &value) in ucd.listed_quick_check.iter() {
        listed[cp] = value;
    }
    let files = ["UnicodeData.txt and the exclusions", "DerivedNormalizationProps.txt"];
    let differences = diff_maps(&ucd.names, files, [&ucd.normalizer.quick_check(), &listed]);
    Outcome::of(differences, "the same in DerivedNormalizationProps.txt")
}

/// Tests the two conformance conditions in the header of NormalizationTest.txt. Failing rows are
/// grouped by their first code point, and the first row of each group is reported.
fn decompositions(ucd: &Ucd, second: &SecondSources) -> Result<Outcome, Absent> {
    let normalizer = &ucd.normalizer;
    let cases = second.normalization_test.get()?;
    let (single, longer): (Vec<_>, Vec<_>) = cases.iter().partition(|c| c.columns[0].len() == 1);
    let listed: CodePointSet = single.iter().map(|case| case.columns[0][0]).collect();
    let left_out = normalizer.decompositions.iter().filter(|&(cp, _)| !listed.contains(cp));
    let unchanged: Vec<_> = left_out
        .map(|(cp, _)| NormalizationCase { line: None, columns: [(); 5].map(|()| vec![cp]) })
        .collect();
    let mut failures = failures_of(normalizer, single.into_iter().chain(&unchanged));
    // One wrong decomposition fails many longer rows, which would only hide the cause.
    if failures.is_empty() {
        failures = failures_of(normalizer, longer.into_iter());
    }
    let described = &mut failures
        .into_iter()
        .map(|(cp, (ours, theirs))| (cp, (ours, theirs, "UnicodeData.txt".to_owned())));
    let differences = joined(&ucd.names, described, "NormalizationTest.txt");
    Ok(Outcome::of(
        differences,
        format!("NormalizationTest.txt passes, {}", plural(cases.len(), "row")),
    ))
}

fn failures_of<'a>(
    normalizer: &Normalizer,
    cases: impl Iterator<Item = &'a NormalizationCase>,
) -> BTreeMap<CodePoint, (Value, Value)> {
    let mut failures = BTreeMap::new();
    for case in cases {
        if let Some(failure) = failure(normalizer, case) {
            failures.entry(case.columns[0][0]).or_insert(failure);
        }
    }
    failures
}

type Form = fn(&Normalizer, &[CodePoint]) -> Vec<CodePoint>;

/// Each form, with the column that it must give for each of the five columns.
const FORMS: [(&str, Form, [usize; 5]); 4] = [
    ("NFD", Normalizer::nfd, [2, 2, 2, 4, 4]),
    ("NFC", Normalizer::nfc, [1, 1, 1, 3, 3]),
    ("NFKD", Normalizer::nfkd, [4; 5]),
    ("NFKC", Normalizer::nfkc, [3; 5]),
];

/// Our result and the file's, for the first equation of `case` that does not hold.
fn failure(normalizer: &Normalizer, case: &NormalizationCase) -> Option<(Value, Value)> {
    let columns = &case.columns;
    for (name, form, results) in FORMS {
        let equation = |index: usize| (&columns[index], &columns[results[index]]);
        // Most rows repeat their columns, and so their equations.
        let is_new =
            |&index: &usize| (0..index).all(|earlier| equation(earlier) != equation(index));
        for (source, expected) in (0..5).filter(is_new).map(equation) {
            let found = form(normalizer, source);
            if found != *expected {
                let place = case
                    .line
                    .map_or(", as it has no row".to_owned(), |line| format!(", line {line}"));
                let says = |result, place| Value::Property {
                    value: format!("{name} of {} is {}{place}", spell(source), spell(result)),
                };
                return Some((says(&found, ""), says(expected, &place)));
            }
        }
    }
    None
}
