//! On random rulesets, the crate's dispositions, variants and collisions equal those of a simple
//! model that lists every permutation.

mod enumeration;
mod made;
mod zone;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use idna_lgr::{Index, Ruleset, Variant, Variants};

use enumeration::Outcome;
use made::{Made, word};

struct Case {
    xml: String,
    ruleset: Ruleset,
    made: Made,
    /// Some labels, each with its enumerated variants.
    labels: BTreeMap<String, BTreeMap<String, Outcome>>,
}

/// Set `LGR_SEEDS` to try more.
fn cases() -> impl Iterator<Item = Case> {
    let seeds = std::env::var("LGR_SEEDS").map_or(300, |seeds| seeds.parse().unwrap());
    (0..seeds).map(|seed| {
        let mut rng = Rng::with_seed(seed);
        let made = Made::new(&mut rng);
        let xml = made.xml();
        let ruleset = Ruleset::from_xml(&xml).unwrap_or_else(|error| panic!("{error} in {xml}"));
        let lengths: &[usize] =
            if made.elements[0].source.is_empty() { &[1, 2] } else { &[1, 2, 3, 3, 4] };
        let labels = (0..12).map(|_| word(&mut rng, lengths));
        let labels = labels.map(|label| (label.clone(), made.variants(&label))).collect();
        Case { xml, ruleset, made, labels }
    })
}

fn spelt(variant: Variant) -> (String, String, bool) {
    (variant.label, variant.disposition.to_string(), variant.is_ambiguous)
}

fn expected((label, outcome): (&String, &Outcome)) -> (String, String, bool) {
    (label.clone(), outcome.0.into(), outcome.1)
}

#[test]
fn dispositions_are_those_of_the_literal_steps() {
    let mut seen = BTreeSet::new();
    for Case { xml, ruleset, made, labels } in cases() {
        for label in labels.keys() {
            let (verdict, outcome) = (ruleset.check(label), made.disposition(label));
            assert_eq!(
                (verdict.disposition.as_str(), verdict.is_ambiguous),
                outcome,
                "{label} in {xml}"
            );
            assert_eq!(verdict.disposition, ruleset.disposition(label));
            assert_eq!(verdict.reasons.is_empty(), verdict.disposition.is_registrable());
            seen.insert(outcome.0);
        }
    }
    assert_eq!(seen.len(), 6, "the cases reach only {seen:?}");
}

#[test]
fn the_walk_lists_what_enumeration_does() {
    let walked = |variants: Variants| Vec::from_iter(variants.map(Result::unwrap).map(spelt));
    let (mut allocatable_count, mut ambiguous_count) = (0, 0);
    for Case { xml, ruleset, labels, .. } in cases() {
        for (label, variants) in &labels {
            let mut variants = Vec::from_iter(variants.iter().map(expected));
            assert_eq!(walked(ruleset.variants(label)), variants, "{label} in {xml}");
            ambiguous_count += variants.iter().filter(|variant| variant.2).count();
            variants.retain(|variant| matches!(&*variant.1, "allocatable" | "activated"));
            assert_eq!(walked(ruleset.allocatable_variants(label)), variants, "{label} in {xml}");
            allocatable_count += variants.len();
        }
    }
    assert!(
        allocatable_count > 500 && ambiguous_count > 20,
        "{allocatable_count}, {ambiguous_count}"
    );
}

#[test]
fn the_alignment_finds_just_the_enumerated_variants() {
    for Case { xml, ruleset, labels, .. } in cases() {
        let others =
            BTreeSet::from_iter(labels.values().flat_map(|variants| variants.keys().take(5)));
        for (label, variants) in &labels {
            for other in variants.keys().chain(labels.keys()).chain(others.iter().copied()) {
                let (aligned, listed) =
                    (ruleset.variant_of(label, other), variants.get_key_value(other));
                assert_eq!(aligned.map(spelt), listed.map(expected), "{label}, {other} in {xml}");
            }
        }
    }
}

#[test]
fn the_key_leads_to_every_enumerated_variant() {
    for Case { xml, ruleset, labels, .. } in cases() {
        let mut index = Index::new(&ruleset);
        index.extend(labels.keys());
        for (label, variants) in &labels {
            for variant in variants.keys() {
                let is_found = index.collisions(variant).any(|found| found.label == label);
                assert!(is_found, "{label}, {variant} in {xml}");
            }
        }
    }
}

#[test]
fn collisions_and_groups_are_those_of_enumeration() {
    let mut group_count = 0;
    for Case { xml, ruleset, labels, .. } in cases() {
        let (mut index, zone) = (Index::new(&ruleset), Vec::from_iter(labels.keys()));
        index.extend(zone.iter().chain(&zone));
        let collide = |a: &String, b: &String| {
            a == b || labels[a].contains_key(b) || labels[b].contains_key(a)
        };
        for label in &zone {
            let found = index.collisions(label).map(|found| found.label);
            assert!(
                found.eq(zone.iter().copied().filter(|other| collide(label, other))),
                "{label} in {xml}"
            );
        }
        let groups = components(zone.len(), |a, b| collide(zone[a], zone[b]));
        assert_eq!(index.groups(), groups, "{zone:?} in {xml}");
        group_count += groups.len();
    }
    assert!(group_count > 100, "{group_count}");
}

fn components(count: usize, are_joined: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
    let grow = |group: Vec<usize>, _| {
        (0..count).filter(|&b| group.iter().any(|&a| are_joined(a, b))).collect()
    };
    let groups = BTreeSet::from_iter((0..count).map(|first| (0..count).fold(vec![first], grow)));
    groups.into_iter().filter(|group| group.len() > 1).collect()
}
