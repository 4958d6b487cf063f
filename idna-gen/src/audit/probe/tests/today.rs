//! Hazards, later rules, and commands that follow no standard whole.

use super::*;
use crate::audit::probe::question::in_punycode;

fn answer(program: &Model, name: &str) -> String {
    program.convert(name).unwrap_or_default()
}

/// The first name of each group of hazards, with its answer.
fn hazards(findings: &Findings) -> Vec<(&str, &str)> {
    findings.hazards.iter().map(|it| (it.name.as_str(), it.actual.as_deref().unwrap())).collect()
}

#[test]
fn an_answer_that_the_rules_of_its_day_allowed_is_a_hazard_even_with_no_later_files() {
    let program = model(Standard::Uts46, 15, Flags::LENIENT);
    for at_hand in [&[15, 99][..], &[15]] {
        let findings = probe_among(at_hand, |name| answer(&program, name));
        assert_eq!((findings.model.version(), findings.groups.len()), (version(15), 0));
        assert_eq!(hazards(&findings), [("xn--example-.org", "example.org")]);
        let report = Report::new(&findings, None);
        assert_eq!(report.verdict(), Verdict::Finding);
        assert!(report.to_text().contains("HAZARDS"));
    }
}

#[test]
fn an_answer_is_a_hazard_only_if_it_is_another_name() {
    let program = model(Standard::Uts46, 99, Flags::LENIENT);
    let findings = probe_among(&[99], |name| match name {
        "xn--example-.org" => name.to_owned(),
        "example.com." => "example.com".to_owned(),
        "c_d" => "cd".to_owned(),
        "xn--a-ecp.ru" => "a1..ru".to_owned(),
        _ => answer(&program, name),
    });
    assert_eq!(hazards(&findings), [("c_d", "cd"), ("xn--a-ecp.ru", "a1..ru")]);
}

#[test]
fn a_refusal_by_a_later_rule_is_a_note_and_any_other_is_a_departure() {
    let mut program = model(Standard::Uts46, 15, Flags::LENIENT);
    let era = &mut Arc::make_mut(&mut program.reference).data.era;
    era.refuses_ascii_in_punycode = true;
    era.has_criterion_4 = true;
    let findings = probe_among(&[15, 99], |name| answer(&program, name));
    assert_eq!((findings.model.version(), findings.model.flags), (version(15), Flags::LENIENT));
    let report = Report::new(&findings, None);
    assert_eq!(report.verdict(), Verdict::AllWell);
    assert!(report.to_text().contains("UTS #46, and refuses 6 names such as \"xn--example-.org\""));

    let refusing = |name: &str| if name == "a..b" { String::new() } else { answer(&program, name) };
    assert_eq!(probe_among(&[15, 99], refusing).groups[0].name, "a..b");
}

#[test]
fn a_command_that_maps_and_validates_nothing_is_recognised() {
    let program = model(Standard::MappingAlone, 97, Flags::NONE);
    let findings = probe(&program);
    assert_eq!((findings.model.standard.id(), findings.model.version()), ("uts46", version(97)));
    // 98.0.0 adds only letters that map to themselves.
    assert_eq!((&findings.alike[..], findings.groups.len()), (&[version(98)][..], 0));
    let report = Report::new(&findings, None);
    assert_eq!(report.verdict(), Verdict::Finding);
    assert!(report.to_text().contains("FINDING: the command validates nothing"));
}

#[test]
fn the_report_says_when_nothing_fits_well() {
    let careless = |name: &str| in_punycode(name).replace("q-", "r-");
    let report = Report::new(&probe_among(&[99], careless), None).to_text();
    assert!(report.contains("none fits well") && report.contains("Nothing fits well"), "{report}");
    assert!(probe(&model(Standard::Uts46, 99, Flags::NONE)).fits_well());
}

#[test]
fn idna2003_is_not_asked_about_the_root_alone() {
    let idna2003 = Arc::new(Idna2003::new(&REFERENCES[&version(99)].data).unwrap());
    for (standard, departures) in [(Standard::Idna2003(idna2003), 0), (Standard::Uts46, 1)] {
        let program = model(standard, 99, Flags::NONE);
        let odd_root = |name: &str| if name == "." { "?".into() } else { answer(&program, name) };
        assert_eq!(probe_among(&[99], odd_root).groups.len(), departures);
    }
}
