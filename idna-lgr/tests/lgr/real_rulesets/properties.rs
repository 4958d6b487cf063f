//! The Unicode properties that the rulesets use.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::ops::RangeInclusive;

use idna_lgr::{Disposition, Ruleset};

use super::{FILES, folder};

/// Section 4.3.7 asks for the ruleset's own version of Unicode, and we use ours.
#[test]
#[ignore = "needs Unicode's files too: UCD_MIRROR=FOLDER RULESETS=FOLDER bash .ci/rulesets"]
fn our_version_of_unicode_gives_the_classes_that_theirs_does() {
    let (mut known, mut compared) = (BTreeMap::new(), 0);
    for (name, (text, _)) in FILES.iter() {
        let version = between(text, "<unicode-version>", '<').next().unwrap();
        for property in BTreeSet::from_iter(between(text, " property=\"", '"')) {
            let (ours, theirs) =
                &*known.entry((version, property)).or_insert_with(|| classes(version, property));
            for c in repertoire(text) {
                let is_ours = *ours.disposition(&c.to_string()) == Disposition::Blocked;
                let is_theirs = theirs.iter().any(|range| range.contains(&c));
                assert_eq!(is_ours, is_theirs, "{name}: {property} of {c:?}");
                compared += usize::from(is_ours);
            }
        }
    }
    assert!(compared > 0);
}

/// Returns a ruleset that blocks the code points that have `property` in our tables, and the ranges
/// that have it in Unicode `version`.
fn classes(version: &str, property: &str) -> (Ruleset, Vec<RangeInclusive<char>>) {
    let rules = format!(
        "<rule name='r'><class property='{property}'/></rule><action disp='blocked' match='r'/>"
    );
    let (file, value) = match property.split_once(':').unwrap() {
        ("gc", value) => ("DerivedGeneralCategory.txt", value),
        ("jt", value) => ("DerivedJoiningType.txt", value),
        _ => panic!("this test does not know the file of {property}"),
    };
    let text =
        fs::read_to_string(folder("UCD_MIRROR").join(version).join("ucd/extracted").join(file))
            .unwrap();
    let rows = text.lines().filter_map(|line| line.split('#').next()?.split_once(';'));
    let ranges = rows.filter(|(_, found)| found.trim() == value).map(|(range, _)| {
        let (first, last) = range.split_once("..").unwrap_or((range, range));
        code_point(first)..=code_point(last)
    });
    (crate::support::ruleset("<range first-cp='0000' last-cp='10FFFF'/>", &rules), ranges.collect())
}

fn repertoire(text: &str) -> impl Iterator<Item = char> {
    let ends = |attribute| between(text, attribute, '"').map(code_point);
    let ranges =
        ends(" first-cp=\"").zip(ends(" last-cp=\"")).flat_map(|(first, last)| first..=last);
    between(text, "<char cp=\"", '"').flat_map(str::split_whitespace).map(code_point).chain(ranges)
}

fn between<'a>(text: &'a str, before: &'a str, after: char) -> impl Iterator<Item = &'a str> {
    text.split(before).skip(1).filter_map(move |rest| rest.split(after).next())
}

fn code_point(digits: &str) -> char {
    char::from_u32(u32::from_str_radix(digits.trim(), 16).unwrap()).unwrap()
}
