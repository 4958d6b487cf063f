//! Probes of the reference processor itself, with faults planted in its data.

#[path = "../../../tests/command/names/fixture.rs"]
mod fixture;
mod today;
mod url;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use super::findings::Findings;
use super::fit::{self, Doubt, Versions};
use super::inquiry;
use super::model::{Model, Reference, Standard};
use super::output::Report;
use super::question::{Answered, Question};
use super::samples;
use super::survey::Coverage;
use crate::audit::reference::{Flag, Flags, Idna2003, Processor};
use crate::base::code_point::CodePoint;
use crate::data::table::Status;
use crate::{Folder, Release, Verdict, Version};

static REFERENCES: LazyLock<BTreeMap<Version, Arc<Reference>>> = LazyLock::new(|| {
    let mirror = fixture::mirror(&[15, 97, 98, 99]);
    let read = |major| {
        let folder = Folder::open(mirror.path(), Some(Release::Final(version(major)))).unwrap();
        (version(major), Arc::new(Reference::new(Processor::read(&folder).unwrap()).unwrap()))
    };
    [15, 97, 98, 99].map(read).into()
});

fn version(major: u8) -> Version {
    Version::new(major, 0, 0)
}

fn model(standard: Standard, major: u8, flags: Flags) -> Model {
    Model { standard, reference: REFERENCES[&version(major)].clone(), flags }
}

fn probe_among(majors: &[u8], convert: impl Fn(&str) -> String) -> Findings {
    let versions = Versions {
        available: majors.iter().copied().map(version).collect(),
        newest: REFERENCES[&version(majors[majors.len() - 1])].clone(),
        load: &|version| Ok(REFERENCES[&version].clone()),
    };
    let ask = |names: &[&str]| Ok(names.iter().map(|name| convert(name)).collect());
    inquiry::run(&versions, Coverage::SampleLongGaps, &ask).unwrap()
}

fn probe(program: &Model) -> Findings {
    probe_among(&[97, 98, 99], |name| program.convert(name).unwrap_or_default())
}

/// The code points that `probe` blames in a lenient 98.0.0 with `fault`, whose fit must not move.
fn blamed(fault: impl FnOnce(&mut Processor)) -> BTreeSet<CodePoint> {
    let mut program = model(Standard::Uts46, 98, Flags::LENIENT);
    fault(&mut Arc::make_mut(&mut program.reference).data);
    let findings = probe(&program);
    assert_eq!((findings.model.version(), findings.model.flags), (version(98), Flags::LENIENT));
    findings.groups.iter().flat_map(|group| &group.ranges).flat_map(|range| range.iter()).collect()
}

#[test]
fn each_standard_is_named_with_its_version_and_flags_and_no_departure() {
    let idna2003 =
        Standard::Idna2003(Arc::new(Idna2003::new(&REFERENCES[&version(99)].data).unwrap()));
    let mapping = Flags::NONE.with(Flag::Uts46Mapping, true).with(Flag::CheckBidi, true);
    for program in [
        model(Standard::Uts46, 97, Flags::STRICT.with(Flag::TransitionalProcessing, true)),
        model(Standard::Idna2008, 98, mapping),
        model(idna2003, 99, Flags::NONE.with(Flag::AllowUnassigned, true)),
    ] {
        let findings = probe(&program);
        let facts = |model: &Model| (model.standard.id(), model.version(), model.flags);
        assert_eq!(facts(&findings.model), facts(&program));
        let verdict = |expected| Report::new(&findings, expected).verdict();
        assert_eq!(findings.groups.len(), 0);
        // IDNA2003 maps characters that these made-up versions disallow, which is a hazard.
        let has_hazards = matches!(program.standard, Standard::Idna2003(_));
        assert_eq!(verdict(Some(program.version())), Verdict::finding_if(has_hazards));
        assert_eq!(verdict(Some(version(99))), Verdict::Finding);
    }
}

#[test]
fn the_fit_finds_any_setting_of_the_flags() {
    let mut random = fastrand::Rng::with_seed(46);
    for standard in [Standard::Uts46, Standard::Idna2008].iter().cycle().take(10) {
        let mut flags = Flags::NONE;
        for &flag in standard.flags() {
            flags = flags.with(flag, random.bool());
        }
        let program = model(standard.clone(), 99, flags);
        let answer = |question: Question| Answered {
            answer: program.convert(&question.name).unwrap_or_default(),
            question,
        };
        let answered: Vec<_> = samples::questions().into_iter().map(answer).collect();
        let fit = fit::with_best_flags(standard.clone(), program.reference.clone(), &answered);
        // Some flags hide others, so it is the answers that must be the same.
        assert_eq!(fit.mismatches(&answered), 0, "{} were fitted as {}", program.flags, fit.flags);
    }
}

#[test]
fn a_single_fault_in_the_table_is_blamed_on_its_code_point() {
    let mut random = fastrand::Rng::with_seed(10);
    let mut one_of =
        |choices: &str| CodePoint::of(random.choice(choices.chars().collect::<Vec<_>>()).unwrap());
    for (cp, status, mapping) in [
        (one_of("вгде♥\u{5D3}\u{40011}"), Status::Disallowed, vec![]),
        (one_of("ü"), Status::Disallowed, vec![]),
        (one_of("АБÄKZ"), Status::Mapped, vec![one_of("вгж")]),
        (one_of("\u{379}\u{2000}"), Status::Valid, vec![]),
        // Other names use this letter as their context.
        (one_of("\u{5D0}"), Status::Disallowed, vec![]),
    ] {
        assert_eq!(blamed(|data| data.derivation.table.set(cp, status, &mapping)), [cp].into());
    }
    // Many samples hold this letter, and it takes its capital with it.
    let [lower, capital] = ['a', 'A'].map(CodePoint::of);
    let found = blamed(|data| data.derivation.table.set(lower, Status::Disallowed, &[]));
    assert_eq!(found, [lower, capital].into());
}

/// Gives the letters of a block every other value than their own, one letter for each pair.
fn wrong_values<T: std::str::FromStr>(first: u32, values: &[&str]) -> Vec<(CodePoint, T)> {
    let n = values.len();
    let wrong = |at: usize| values[(at % n + at / n + 1) % n].parse().ok().unwrap();
    (0..n * (n - 1)).map(|at| (CodePoint::new(first + at as u32).unwrap(), wrong(at))).collect()
}

#[test]
fn every_wrong_bidi_class_joining_type_and_combining_class_is_found() {
    let classes = wrong_values(fixture::FIRST_OF_BIDI_BLOCK, &fixture::BIDI_CLASSES);
    let types = wrong_values(fixture::FIRST_OF_JOINING_BLOCK, &fixture::JOINING_TYPES);
    let found = blamed(|data| {
        for &(cp, class) in &classes {
            data.bidi_class[cp] = class;
        }
    });
    assert_eq!(found, classes.iter().map(|&(cp, _)| cp).collect());
    let found = blamed(|data| {
        for &(cp, to) in &types {
            data.joining_type[cp] = to;
        }
    });
    assert_eq!(found, types.iter().map(|&(cp, _)| cp).collect());
    let virama = CodePoint::of('\u{94D}');
    assert_eq!(blamed(|data| data.ucd.normalizer.combining_class[virama] = 7), [virama].into());
}

#[test]
fn a_new_table_shows_behind_an_old_runtime_and_its_refusals_are_one_group() {
    let program = model(Standard::Uts46, 99, Flags::LENIENT);
    let findings = probe_among(&[97, 98, 99], |name| {
        let is_new = name.contains(|c| ('\u{40010}'..'\u{40060}').contains(&c));
        if is_new { String::new() } else { program.convert(name).unwrap_or_default() }
    });
    let text = Report::new(&findings, None).to_text();
    let group = "Refuses 80 code points whose status is valid: U+40010..U+4005F\n  name      \"q\\U00040010q\"";
    assert!(
        text.contains("Unicode   99.0.0\n") && text.contains(group) && text.contains("in 1 group"),
        "{text}"
    );
}

#[test]
fn a_version_that_is_not_at_hand_gets_a_note() {
    let program = model(Standard::Uts46, 98, Flags::NONE);
    let findings = probe_among(&[99], |name| program.convert(name).unwrap_or_default());
    assert_eq!(
        (findings.model.version(), findings.doubt),
        (version(99), Some(Doubt::Missing(version(98))))
    );
    let program = model(Standard::Uts46, 99, Flags::NONE);
    let findings = probe_among(&[98], |name| program.convert(name).unwrap_or_default());
    assert_eq!(findings.doubt, Some(Doubt::NewerThanAll));
}
