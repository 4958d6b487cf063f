//! The URL Standard's steps, and faults that only the edge cases show.

use super::*;
use crate::data::ucd::hangul;

const DOMAIN_PARSER: Flags =
    Flags::LENIENT.with(Flag::ForbidUrlCodePoints, true).with(Flag::OnlyLowercaseAsciiNames, true);
const HOST_PARSER: Flags =
    DOMAIN_PARSER.with(Flag::DecodePercentEscapes, true).with(Flag::ParseIpAddresses, true);

/// The text of the report on a command that applies `change` to each name, and is otherwise right.
fn report_with(flags: Flags, change: impl Fn(&str) -> String) -> String {
    let mut program = model(Standard::Uts46, 99, flags);
    // The made-up versions have no Hangul.
    let table = &mut Arc::make_mut(&mut program.reference).data.derivation.table;
    for cp in hangul::SYLLABLES.iter().take(2).chain([CodePoint::of('\u{11A7}')]) {
        table.set(cp, Status::Valid, &[]);
    }
    let versions = Versions {
        available: vec![version(99)],
        newest: program.reference.clone(),
        load: &|_| unreachable!("the newest is the only version"),
    };
    let answer = |name: &&str| program.convert(&change(name)).unwrap_or_default();
    let ask = |names: &[&str]| Ok(names.iter().map(answer).collect());
    let findings = inquiry::run(&versions, Coverage::SampleLongGaps, &ask).unwrap();
    assert_eq!(findings.model.flags, flags);
    let report = Report::new(&findings, None);
    assert_eq!(report.verdict() == Verdict::Finding, report.to_text().contains("FINDING"));
    report.to_text()
}

#[track_caller]
fn assert_has(report: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(report.contains(phrase), "no {phrase:?} in\n{report}");
    }
}

#[test]
fn the_host_parser_gives_the_results_of_the_url_standard() {
    let parser = model(Standard::Uts46, 99, HOST_PARSER);
    for (input, host) in [
        ("XN--0.Com", Some("xn--0.com")),
        ("xn--0.ü", None),
        ("a<b", None),
        ("%65xample.com", Some("example.com")),
        ("b%C3%BCcher", Some("xn--bcher-kva")),
        ("%2565", None),
        ("0x7F.1", Some("127.0.0.1")),
        ("0300.0250.0.1.", Some("192.168.0.1")),
        ("4294967295", Some("255.255.255.255")),
        ("4294967296", None),
        ("0x", Some("0.0.0.0")),
        ("1.2.65535", Some("1.2.255.255")),
        ("1.2.65536", None),
        ("256.1", None),
        ("1.2.3.4.5", None),
        ("09", None),
        ("a.1", None),
        ("1.a", Some("1.a")),
        ("1.2.3.4..", Some("1.2.3.4..")),
        ("[0:0::AB]", Some("[::ab]")),
        ("[::1", None),
    ] {
        assert_eq!(parser.convert(input).ok().as_deref(), host, "{input}");
    }
}

#[test]
fn a_domain_parser_that_leaves_ascii_alone_has_a_flag_and_no_finding() {
    let report = report_with(DOMAIN_PARSER, str::to_owned);
    assert_has(&report, &["OnlyLowercaseAsciiNames", "No departure"]);
    assert!(!report.contains("FINDING") && !report.contains("host parser"), "{report}");
}

#[test]
fn the_decoding_of_such_a_parser_is_still_tested() {
    let only_beside_unicode = |name: &str| {
        if name.is_ascii() { name.to_owned() } else { name.replace("xn--bcher-kva", "bcher") }
    };
    assert_has(&report_with(DOMAIN_PARSER, only_beside_unicode), &["DEPARTURES", "xn--bcher-kva"]);
}

#[test]
fn a_whole_host_parser_is_named_and_its_decoding_is_a_hazard() {
    let report = report_with(HOST_PARSER, str::to_owned);
    assert_has(&report, &["a whole host parser", "No departure", "\"127.0.0.1\"", "FINDING"]);
}

#[test]
fn percent_decoding_alone_is_a_hazard_and_makes_no_host_parser() {
    let report = report_with(Flags::LENIENT.with(Flag::DecodePercentEscapes, true), str::to_owned);
    assert_has(&report, &["\"\\u002565xample.com\"", "\"example.com\"", "FINDING: hazards"]);
    assert!(!report.contains("whole host parser"), "{report}");
}

#[test]
fn trimming_is_a_finding() {
    let report = report_with(Flags::LENIENT, |name| name.trim_matches(' ').to_owned());
    assert_has(&report, &["The command trims", "\" example.com\"", "FINDING"]);
}

#[test]
fn dropping_the_jamo_before_the_trailing_consonants_is_a_finding() {
    let report = report_with(Flags::LENIENT, |name| name.replace("\u{AC00}\u{11A7}", "\u{AC00}"));
    assert_has(&report, &["Hangul composition", "\"\\uAC00\\u11A7\"", "FINDING"]);
}

#[test]
fn cutting_a_long_run_of_marks_is_a_finding() {
    let cut = |name: &str| name.replace(&"\u{308}".repeat(31), &"\u{308}".repeat(30));
    assert_has(&report_with(Flags::LENIENT, cut), &["long runs of marks", "FINDING"]);
}
