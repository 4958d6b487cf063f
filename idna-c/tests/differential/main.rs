//! Gives the same calls to the built library and to libidn2. Only the listed differences may appear.

#![cfg(target_os = "linux")]

mod call;
mod changed;
mod differences;
mod inputs;
#[path = "../../../idna-core/tests/support/maker.rs"]
mod maker;

use std::collections::BTreeMap;
use std::process::Command;
use std::sync::LazyLock;

use call::{Call, Locale, answers, variable};
use changed::Changes;
use differences::Difference;

static CHANGES: LazyLock<Changes> = LazyLock::new(Changes::read);

/// Returns how often each difference appeared.
fn compare(title: &str, calls: &[Call], locale: Locale) -> BTreeMap<Difference, usize> {
    let printed = ["OUR_LIBRARY", "THEIR_LIBRARY"]
        .map(|library| answers(Command::new(variable("ANSWER")), library, locale, calls));
    let [ours, theirs] = printed.each_ref().map(|text| Vec::from_iter(text.lines()));
    assert_ne!(ours[0], theirs[0], "the same library was loaded twice");
    assert_eq!(ours[1], theirs[1], "the libraries name the return codes differently");
    assert!(!calls.is_empty() && ours.len() == calls.len() + 2 && theirs.len() == ours.len());
    let mut counts = BTreeMap::new();
    let mut unlisted = Vec::new();
    let answers = ours[2..].iter().zip(&theirs[2..]);
    for (call, (ours, theirs)) in calls.iter().zip(answers).filter(|(_, (a, b))| a != b) {
        let code = ours.split(' ').next().unwrap().parse().unwrap();
        match Difference::of(call, locale, code, &CHANGES) {
            Some(difference) => *counts.entry(difference).or_default() += 1,
            None => unlisted.push(describe(call, locale, ours, theirs)),
        }
    }
    println!("{title}, {locale:?}: {} calls, differences {counts:?}", calls.len());
    unlisted.sort_by_key(String::len);
    let shortest = unlisted[..unlisted.len().min(12)].join("\n");
    assert!(unlisted.is_empty(), "{} differences are not listed:\n{shortest}", unlisted.len());
    counts
}

fn describe(call: &Call, locale: Locale, ours: &str, theirs: &str) -> String {
    let Call { function, flags, room, .. } = call;
    let text = call.text(locale);
    format!(
        "{function:?} {flags} {room:?} \"{}\": ours {ours}, theirs {theirs}",
        text.escape_default()
    )
}

fn compare_names(title: &str, names: &[String], locale: Locale) -> BTreeMap<Difference, usize> {
    compare(title, &inputs::calls_of(names, locale), locale)
}

#[test]
#[ignore = "needs libidn2, the built library and the corpus: .ci/c-library"]
fn corpus() {
    compare_names("The corpus", &inputs::corpus(), Locale::Utf8);
}

#[test]
#[ignore = "needs libidn2 and the built library: .ci/c-library"]
fn conformance_file() {
    compare_names("IdnaTestV2.txt", &inputs::conformance_file(), Locale::Utf8);
}

#[test]
#[ignore = "needs libidn2 and the built library: .ci/c-library"]
fn seeded_names() {
    for (count, locale) in [(20_000, Locale::Utf8), (2_000, Locale::Latin1), (1_000, Locale::C)] {
        compare_names("Seeded names", &inputs::seeded(count), locale);
        compare("Malformed input", &inputs::malformed(locale), locale);
    }
    compare("All flags", &inputs::under_all_flags(&inputs::seeded(60)), Locale::Utf8);
}

#[test]
#[ignore = "needs libidn2 and the built library: .ci/c-library"]
fn code_points() {
    compare("Code points", &inputs::code_points(), Locale::Utf8);
}

#[test]
#[ignore = "needs libidn2 and the built library: .ci/c-library"]
fn limits_and_every_listed_difference() {
    compare_names("Limits", &inputs::edges(), Locale::Utf8);
    assert_eq!(compare_names("Limits", &inputs::edges(), Locale::Latin1).len(), Difference::COUNT);
}

#[test]
#[ignore = "needs valgrind and the built library: .ci/c-library"]
fn valgrind_finds_nothing() {
    let mut names = inputs::seeded(300);
    names.extend(inputs::edges().into_iter().step_by(7));
    let calls =
        [inputs::calls_of(&names, Locale::Latin1), inputs::malformed(Locale::Latin1)].concat();
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--quiet", "--error-exitcode=1", "--leak-check=full", &variable("ANSWER")]);
    assert_eq!(
        answers(valgrind, "OUR_LIBRARY", Locale::Latin1, &calls).lines().count(),
        calls.len() + 2
    );
}
