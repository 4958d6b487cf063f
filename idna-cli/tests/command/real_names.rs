//! Names in use, in each place where `--in text` should find them.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::support::idna;

/// Each kind of line, its template, and the least share of the names that must be converted there,
/// in hundredths of a percent.
const PLACES: [(&str, &str, usize); 5] = [
    ("URL", "https://{}/a?b", 9990),
    ("mail address", "Anna <anna@{}>", 9990),
    ("filter rule", "||{}^$third-party", 9990),
    ("dnsmasq line", "server=/{}/192.0.2.1", 9990),
    ("sentence", "Please see {}, and write to us.", 9650),
];

/// The valid international names in ASCII and in Unicode, and the number of other lines.
fn names() -> (Vec<[String; 2]>, usize) {
    let folder = PathBuf::from(std::env::var_os("REAL_NAMES").expect("REAL_NAMES is set"));
    let files = ["registered.txt", "crawled.txt", "imitations.tsv"];
    let text = files.map(|file| std::fs::read_to_string(folder.join(file)).unwrap()).join("\n");
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let all = Vec::from_iter(lines.filter_map(|line| line.split('\t').next()));
    let both_forms = |name: &&str| {
        let ascii = idna_core::to_ascii(name).ok()?.into_owned();
        let unicode = idna_core::to_unicode(&ascii).0.into_owned();
        (ascii != unicode).then_some([ascii, unicode])
    };
    let names = Vec::from_iter(all.iter().filter_map(both_forms));
    let others = all.len() - names.len();
    (names, others)
}

/// The lines that `command` leaves. It must convert each of the others exactly.
fn left<'a>(command: &str, cases: &'a [[String; 2]]) -> Vec<&'a str> {
    let input = String::from_iter(cases.iter().flat_map(|[line, _]| [line, "\n"]));
    let stdout = idna(command, input).1;
    assert_eq!(stdout.lines().count(), cases.len());
    let inexact = cases.iter().zip(stdout.lines()).filter(|([_, exact], result)| result != exact);
    inexact
        .map(|([line, _], result)| {
            assert_eq!(line, result, "it was neither converted exactly nor left");
            line.as_str()
        })
        .collect()
}

/// The `lines` that get no message. A run lists only twenty warnings, so they are given ten at a
/// time.
fn unreported<'a>(command: &str, lines: &[&'a str]) -> Vec<&'a str> {
    let silent = |lines: &[&'a str]| {
        let stderr = idna(command, lines.join("\n")).2;
        let numbered =
            (1..).zip(lines).filter(|(number, _)| !stderr.contains(&format!("line {number}: ")));
        Vec::from_iter(numbered.map(|(_, line)| *line))
    };
    lines.chunks(10).flat_map(silent).collect()
}

#[test]
#[ignore = "needs REAL_NAMES; .ci/files runs it"]
fn real_names_in_text_are_converted_exactly_or_reported() {
    let (names, others) = names();
    println!("{} valid international names; {others} other lines are not used", names.len());
    let lone_labels =
        BTreeSet::from_iter(names.iter().map(|[_, name]| name).filter(|name| !name.contains('.')));
    for (title, place, floor) in PLACES {
        for (command, from) in [("to-ascii --in text", 1), ("to-unicode --in text", 0)] {
            let case = |forms: &[String; 2]| {
                [from, 1 - from].map(|form| place.replace("{}", &forms[form]))
            };
            let cases = Vec::from_iter(names.iter().map(case));
            let left = left(command, &cases);
            let (converted, silent) = (cases.len() - left.len(), unreported(command, &left));
            println!(
                "{command}, {title}: {converted} converted, {} reported, {} neither",
                left.len() - silent.len(),
                silent.len()
            );
            // In a sentence, a name of one label in Unicode is a word like any other.
            let is_word = |line: &&str| {
                title == "sentence"
                    && lone_labels.iter().any(|word| place.replace("{}", word) == *line)
            };
            assert!(silent.iter().all(is_word), "{silent:?}");
            assert!(converted * 10_000 >= cases.len() * floor, "{left:?}");
        }
    }
}
