//! The definitions of UTS #39 that ask whether some text exists, checked by brute force.

use std::collections::{BTreeSet, HashMap};

use idna_core::Status;
use idna_security::text::{self, RestrictionLevel};
use idna_security::{Protected, ScriptSet, is_allowed};

use super::files::{rows, sequence};
use super::model::Model;
use crate::random;

fn is_valid(c: char) -> bool {
    matches!(idna_core::status(c), Status::Valid | Status::Deviation(_))
}

/// Whether `start` can be extended with code points of `allowed` to a text whose NFD is `wanted`.
fn can_be_spelt(model: &Model, allowed: &[char], start: &str, wanted: &[char]) -> bool {
    let so_far = model.nfd(start.chars());
    if so_far.len() >= wanted.len() {
        return so_far == wanted;
    }
    let starters = |text: &[char]| -> String {
        text.iter().filter(|&&c| idna_tables::properties(c).combining_class() == 0).collect()
    };
    starters(wanted).starts_with(&starters(&so_far))
        && allowed.iter().any(|c| can_be_spelt(model, allowed, &format!("{start}{c}"), wanted))
}

/// UTS #39, 3.1.
#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn a_text_is_within_the_profile_if_an_equivalent_is_allowed() {
    let model = Model::read();
    let allowed: Vec<_> = ('\0'..=char::MAX)
        .filter(|&c| is_allowed(c))
        .map(|c| (c, model.nfd([c].into_iter())))
        .collect();
    let decomposing = ('\0'..=char::MAX).filter(|&c| idna_tables::decomposition(c).is_some());
    let characters: Vec<_> =
        "eĕoơи\u{306}\u{31B}\u{323}\u{32D}\u{304}か\u{3099}\u{1112}\u{1161}\u{11AB}하\u{9C7}\u{9D7}".chars().collect();
    let mixtures = random::texts(&characters, 3_000).map(|text| text.chars().take(3).collect());
    let mut only_by_equivalence = 0;
    for input in decomposing.map(String::from).chain(mixtures) {
        let nfd = model.nfd(input.chars());
        let usable =
            allowed.iter().filter(|(_, parts)| parts.iter().all(|part| nfd.contains(part)));
        let usable: Vec<_> = usable.map(|&(c, _)| c).collect();
        let expected = can_be_spelt(&model, &usable, "", &nfd);
        let level = text::restriction_level(&input);
        assert_eq!(level != RestrictionLevel::Unrestricted, expected, "{input:?}");
        only_by_equivalence += usize::from(expected && !input.chars().all(is_allowed));
    }
    assert!(only_by_equivalence > 0);
    println!(
        "the identifier profile: as defined, with {only_by_equivalence} texts Allowed only by equivalence"
    );
}

/// UTS #39, 4.1, for the code points whose skeleton is one code point.
#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn whole_script_confusables_share_no_script_with_the_text() {
    let model = Model::read();
    let mut classes = HashMap::<String, Vec<String>>::new();
    for input in ('\0'..=char::MAX).filter(|&c| is_valid(c)).map(String::from) {
        classes.entry(model.skeleton(&input)).or_default().push(input);
    }
    classes.retain(|skeleton, class| skeleton.chars().count() == 1 && class.len() > 1);
    for class in classes.values() {
        for input in class {
            let own = text::resolved_scripts(input);
            let sets = class.iter().map(|other| text::resolved_scripts(other));
            let expected: BTreeSet<_> =
                sets.filter(|set| !set.intersects(own)).flat_map(ScriptSet::iter).collect();
            let found: BTreeSet<_> = text::whole_script_confusables(input).iter().collect();
            assert_eq!(found, expected, "{input:?}");
        }
    }
    assert!(!classes.is_empty());
    println!("whole-script confusables: as defined, in {} classes of code points", classes.len());
}

#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn each_latin_letter_passes_for_the_letter_in_its_name() {
    let mut count = 0;
    for row in rows("ucd/UnicodeData.txt") {
        let words: Vec<_> = row[1].split(' ').collect();
        let base = match words[..] {
            ["LATIN", "SMALL", "LETTER", base, "WITH", ..] if base.len() == 1 => base,
            _ => continue,
        };
        let letter = sequence(&row[0])[0];
        if is_valid(letter) {
            let brand = format!("a{base}.example");
            let mut protected = Protected::default();
            protected.insert(&brand).unwrap();
            let found = protected.imitated_by(&format!("a{letter}.example"));
            assert_eq!(found, Ok(vec![&*brand]), "{}", row[1]);
            count += 1;
        }
    }
    assert!(count > 0);
    println!("base letters: all {count} valid letters named LATIN SMALL LETTER X WITH pass for X");
}
