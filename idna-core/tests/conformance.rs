//! Unicode's conformance files. `cargo xtask conformance` fetches them and runs these tests.

use std::collections::BTreeSet;

use idna_core::{Form, Profile, UNICODE_VERSION, to_nfc};

/// The rows of the file that `variable` names, as fields, with their line numbers.
fn rows(variable: &str) -> Vec<(usize, Vec<String>)> {
    let path = std::env::var_os(variable).expect("run this test with `cargo xtask conformance`");
    let text = std::fs::read_to_string(path).unwrap();
    let (major, minor, update) = UNICODE_VERSION;
    let version = format!("{major}.{minor}.{update}");
    assert!(text.lines().take(20).any(|line| line.contains(&version)), "not a file of {version}");
    let data =
        text.trim_start_matches('\u{FEFF}').lines().map(|line| line.split('#').next().unwrap());
    let fields =
        |line: &str| line.split(';').map(|f| f.trim_matches(&[' ', '\t'][..]).to_owned()).collect();
    (1..)
        .zip(data)
        .filter(|(_, line)| !line.trim().is_empty())
        .map(|(n, line)| (n, fields(line)))
        .collect()
}

fn from_hex(hex: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(hex, 16).unwrap())
}

/// `None` for a lone surrogate, which a `str` cannot hold.
fn unescape(field: &str) -> Option<String> {
    let mut text = String::new();
    let mut rest = if field == "\"\"" { "" } else { field };
    while let Some(c) = rest.chars().next() {
        let (c, tail) = match (rest.strip_prefix("\\u"), rest.strip_prefix("\\x{")) {
            (Some(tail), _) => (from_hex(&tail[..4])?, &tail[4..]),
            (_, Some(tail)) => {
                tail.split_once('}').and_then(|(hex, tail)| Some((from_hex(hex)?, tail)))?
            }
            _ => (c, &rest[c.len_utf8()..]),
        };
        text.push(c);
        rest = tail;
    }
    Some(text)
}

fn codes(field: &str) -> BTreeSet<&str> {
    field.split(['[', ']', ',', ' ']).filter(|code| !code.is_empty()).collect()
}

/// Checks `diagnose` against the row, and the conversion itself against `diagnose`.
fn mismatch(profile: Profile, form: Form, source: &str, expected: (&str, &str)) -> Option<String> {
    let diagnosis = profile.diagnose(source, form);
    let found: BTreeSet<_> =
        diagnosis.violations.iter().map(|e| e.code().unwrap_or("no code")).collect();
    let first = diagnosis.violations.first().map_or(Ok(()), |&error| Err(error));
    let converts_alike = match form {
        Form::Ascii => profile.to_ascii(source) == first.map(|()| diagnosis.output.as_str().into()),
        Form::Unicode => profile.to_unicode(source) == (diagnosis.output.as_str().into(), first),
    };
    let passes =
        unescape(expected.0).as_ref() == Some(&diagnosis.output) && found == codes(expected.1);
    (!(passes && converts_alike))
        .then(|| format!("{form:?} of {source:?}: {diagnosis:?}, not {expected:?}"))
}

#[test]
#[ignore = "needs Unicode's files: cargo xtask conformance"]
fn idna_test_v2() {
    let operations = [
        (Profile::STRICT, Form::Unicode),
        (Profile::STRICT, Form::Ascii),
        (Profile::STRICT.transitional_processing(true), Form::Ascii),
    ];
    let mut run = 0;
    let mut surrogate_lines = Vec::new();
    let mut failures = Vec::new();
    for (line, fields) in rows("IDNA_TEST_V2") {
        assert_eq!(fields.len(), 7, "line {line}");
        let source = if let Some(source) = unescape(&fields[0]) {
            source
        } else {
            surrogate_lines.push(line);
            continue;
        };
        // A blank field repeats the operation before.
        let mut expected = (fields[0].as_str(), "[]");
        for (&(profile, form), given) in operations.iter().zip(fields[1..].chunks(2)) {
            expected.0 = if given[0].is_empty() { expected.0 } else { &given[0] };
            expected.1 = if given[1].is_empty() { expected.1 } else { &given[1] };
            failures.extend(
                mismatch(profile, form, &source, expected).map(|m| format!("line {line}: {m}")),
            );
        }
        run += 1;
    }
    println!("IdnaTestV2.txt: {run} rows x 3 operations, {} mismatches", failures.len());
    println!(
        "  {} rows hold a lone surrogate and cannot run: lines {surrogate_lines:?}",
        surrogate_lines.len()
    );
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(run > 5_000, "the file is truncated");
}

#[test]
#[ignore = "needs Unicode's files: cargo xtask conformance"]
fn normalization_test() {
    let mut run = 0;
    let mut in_part_1 = false;
    let mut listed = BTreeSet::new();
    for (line, fields) in rows("NORMALIZATION_TEST") {
        if fields[0].starts_with('@') {
            in_part_1 = fields[0] == "@Part1";
            continue;
        }
        let text = |field: &String| field.split(' ').map(|hex| from_hex(hex).unwrap()).collect();
        let columns: Vec<String> = fields[..5].iter().map(text).collect();
        for (source, nfc) in [(0, 1), (1, 1), (2, 1), (3, 3), (4, 3)] {
            assert_eq!(
                to_nfc(&columns[source]).unwrap(),
                columns[nfc],
                "line {line}, c{}",
                source + 1
            );
        }
        listed.extend(columns[0].chars().filter(|_| in_part_1));
        run += 1;
    }
    let unlisted: Vec<char> = ('\0'..=char::MAX).filter(|c| !listed.contains(c)).collect();
    for c in unlisted.iter().map(char::to_string) {
        assert_eq!(to_nfc(&c).unwrap(), c);
    }
    println!(
        "NormalizationTest.txt: {run} rows, and {} code points that NFC leaves alone",
        unlisted.len()
    );
    assert!(run > 15_000, "the file is truncated");
}
