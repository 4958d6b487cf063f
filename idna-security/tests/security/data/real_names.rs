//! Counts on names that others registered or collected. Each floor is just under today's count.

use std::collections::BTreeSet;

use idna_security::{Protected, display};

use super::counts::is_shown;
use super::files::{lines, path_in};

fn list(file: &str) -> Vec<String> {
    lines(&path_in("REAL_NAMES").join(file))
}

/// Registered look-alikes, each with the name that it resembles.
fn imitations() -> Vec<(String, String)> {
    let pair = |line: &String| {
        let (name, target) = line.split_once('\t').expect("a name, a tab and its target");
        (name.into(), target.into())
    };
    list("imitations.tsv").iter().map(pair).collect()
}

fn targets() -> Protected {
    let mut protected = Protected::default();
    for (_, target) in imitations() {
        protected.insert(&target).unwrap();
    }
    protected
}

/// Prints the count and the first names that fail, and returns whether it reaches `floor` percent.
fn report<'a>(title: &str, floor: f64, results: impl Iterator<Item = (&'a String, bool)>) -> bool {
    let (passed, failed): (Vec<_>, Vec<_>) = results.partition(|(_, passes)| *passes);
    let passed = passed.len();
    let all = passed + failed.len();
    let percent = 100.0 * passed as f64 / all as f64;
    println!("{title}: {passed} of {all}, {percent:.2}% (floor {floor}%)");
    let lacking: BTreeSet<_> =
        failed.iter().take(8).map(|(name, _)| idna_core::to_unicode(name).0).collect();
    for name in lacking {
        println!("    {}", name.escape_debug());
    }
    percent >= floor
}

#[test]
fn a_count_below_its_floor_or_of_no_names_fails() {
    let name = String::from("example.com");
    let reaches = |floor, results: &[bool]| report("", floor, results.iter().map(|&r| (&name, r)));
    assert!(reaches(50.0, &[true, false]) && !reaches(50.1, &[true, false]) && !reaches(0.0, &[]));
}

#[test]
#[ignore = "needs the lists: set REAL_NAMES and run .ci/confusables"]
fn imitations_are_found() {
    let imitations = imitations();
    let protected = targets();
    let found = imitations
        .iter()
        .map(|(name, target)| (name, protected.imitations(name).0.contains(&&**target)));
    let kept = imitations.iter().map(|(name, _)| (name, !is_shown(&display(name))));
    let reached = [
        report("imitations found, with their targets protected", 99.8, found),
        report("imitations kept as Punycode, with no protected names", 54.0, kept),
    ];
    assert_eq!(reached, [true; 2]);
}

#[test]
#[ignore = "needs the lists: set REAL_NAMES and run .ci/confusables"]
fn names_in_use_raise_few_alarms() {
    let registered = list("registered.txt");
    let crawled = list("crawled.txt");
    let protected = targets();
    let shown = |name| (name, is_shown(&display(String::as_str(name))));
    let passed =
        |name| (name, protected.imitations_under_any_suffix(String::as_str(name)).0.is_empty());
    let reached = [
        report("registered names shown", 99.95, registered.iter().map(shown)),
        report("crawled names shown", 98.6, crawled.iter().map(shown)),
        report(
            "both not reported under any suffix",
            99.83,
            registered.iter().chain(&crawled).map(passed),
        ),
    ];
    assert_eq!(reached, [true; 3]);
}
