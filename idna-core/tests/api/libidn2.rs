//! Differential tests of IDNA2008 against libidn2's `idn2` command.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use idna_core::idna2008::{Category, Request, category, lookup, register};
use idna_core::{Error, Rule};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::names;

/// The output for each input, or the message. `idn2` stops at an error, so it is started again.
fn idn2(options: &[&str], inputs: &[String]) -> Vec<Result<String, String>> {
    let mut results = Vec::new();
    while results.len() < inputs.len() {
        let batch: String =
            inputs[results.len()..].iter().take(100).map(|input| format!("{input}\n")).collect();
        let mut command = Command::new("idn2");
        command.args(["--quiet", "--no-tr46"]).args(options).env("LC_ALL", "C.UTF-8");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().expect("idn2 is installed");
        child.stdin.take().unwrap().write_all(batch.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        results.extend(
            String::from_utf8(output.stdout).unwrap().lines().map(|line| Ok(line.to_owned())),
        );
        results.extend(
            (!output.status.success()).then(|| Err(String::from_utf8(output.stderr).unwrap())),
        );
    }
    results
}

/// Why the two may differ.
fn explanation(
    ours: &Result<String, Error>,
    theirs: &Result<String, String>,
) -> Option<&'static str> {
    match (ours.as_ref().map_err(|error| error.rule()), theirs) {
        (Ok(ours), Ok(theirs)) if ours == theirs => Some("the same A-label"),
        (Err(_), Err(_)) => Some("both refuse"),
        (Ok(_), Err(message)) if message.contains("unassigned") => {
            Some("newer than libidn2's Unicode")
        }
        (Err(Rule::BidiMixedNumbers), Ok(_)) => Some("libidn2 lacks condition 4 of RFC 5893"),
        (Err(Rule::BidiRtlEnd), Ok(a_label)) if ends_with_a_mark(a_label) => {
            Some("libidn2 does not look behind a final mark for condition 3")
        }
        _ => None,
    }
}

fn ends_with_a_mark(a_label: &str) -> bool {
    idna_core::to_unicode(a_label).0.ends_with(is_mark)
}

fn is_mark(c: char) -> bool {
    idna_tables::properties(c).intersects(idna_tables::Properties::MARK)
}

/// `idn2` normalizes what it reads and passes ASCII through, so both get U-labels in NFC.
fn compare(options: &[&str], inputs: &[String], ours: fn(&str) -> Result<String, Error>) {
    let normalized = inputs.iter().map(|input| idna_core::to_nfc(input).unwrap().into_owned());
    let inputs: &Vec<_> = &normalized.filter(|input| !input.is_ascii()).collect();
    let mut counts = BTreeMap::<_, usize>::new();
    let mut unexplained = Vec::new();
    for (input, theirs) in inputs.iter().zip(idn2(options, inputs)) {
        let ours = ours(input);
        match explanation(&ours, &theirs) {
            Some(reason) => *counts.entry(reason).or_default() += 1,
            None => unexplained
                .push(format!("{}: {ours:?}, but idn2 {theirs:?}", input.escape_default())),
        }
    }
    println!("idn2 {options:?}: {counts:?}");
    assert!(unexplained.is_empty(), "{}", unexplained.join("\n"));
    assert!(counts["the same A-label"] > inputs.len() / 10 && counts["both refuse"] > 100);
}

fn generated_labels() -> Vec<String> {
    let mut runner = TestRunner::new(names::seeded(0));
    let strategy = names::name();
    let names = (0..4_000).map(|_| strategy.new_tree(&mut runner).unwrap().current());
    names.collect::<Vec<_>>().join(".").split(['.', '\0', '\r', '\n']).map(String::from).collect()
}

fn registered(label: &str) -> Result<String, Error> {
    register(Request::ULabel(label)).map(|label| label.a_label)
}

#[test]
#[ignore = "needs the idn2 command: cargo test -p idna-core --test api -- --ignored libidn2"]
fn registration_of_generated_labels() {
    compare(&["--register"], &generated_labels(), registered);
}

#[test]
#[ignore = "needs the idn2 command: cargo test -p idna-core --test api -- --ignored libidn2"]
fn lookup_of_generated_labels() {
    compare(&["--lookup"], &generated_labels(), |label| lookup(label).map(String::from));
}

/// `idn2` must be started again after each label that it refuses, so this tries only a sample: the
/// ends of every run of one category, and every sixteenth code point that is valid.
#[test]
#[ignore = "needs the idn2 command: cargo test -p idna-core --test api -- --ignored libidn2"]
fn registration_of_code_points() {
    let all: Vec<char> = ('\u{80}'..=char::MAX).collect();
    let is_chosen = |near: &&[char]| {
        near.iter().any(|&c| category(c) != category(near[1]))
            || category(near[1]) == Category::Pvalid && near[1] as u32 % 16 == 0
    };
    let label = |c: char| if is_mark(c) { format!("中{c}") } else { c.into() };
    let labels: Vec<_> = all.windows(3).filter(is_chosen).map(|near| label(near[1])).collect();
    compare(&["--register"], &labels, registered);
}
