//! After random insertions and removals, a zone decides as a newly built one does, and as the model
//! in `enumeration` predicts.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use idna_lgr::{Application, Related, Zone};

use super::enumeration::Outcome;
use super::{Case, cases};

const HOLDERS: [Option<&str>; 4] = [None, Some("anna"), Some("anna"), Some("bert")];

/// The labels that are taken, in the order of insertion, each with a holder.
type Entries<'a> = Vec<(&'a str, Option<&'static str>)>;

/// Two tables, and a ruleset for collisions.
struct Registry<'c> {
    cases: &'c [Case; 3],
    /// The labels that are tried, each with its enumerated variants under each ruleset.
    variants: BTreeMap<String, [BTreeMap<String, Outcome>; 3]>,
}

#[test]
fn a_changed_zone_equals_a_fresh_one_and_enumeration() {
    let cases = Vec::from_iter(cases().take(90));
    let mut counts = [0; 3];
    for (seed, three) in cases.as_chunks().0.iter().enumerate() {
        let registry = Registry::new(three);
        let labels = Vec::from_iter(registry.variants.keys());
        let mut rng = Rng::with_seed(seed as u64);
        let mut zone = registry.zone(&[]);
        let mut entries = Entries::new();
        for step in 1..=60 {
            let label = &**rng.choice(&labels).unwrap();
            let is_taken = entries.iter().any(|entry| entry.0 == label);
            if rng.usize(..5) < 2 {
                assert_eq!(zone.remove(label), Ok(is_taken));
                entries.retain(|entry| entry.0 != label);
            } else {
                let holder = rng.choice(HOLDERS).unwrap();
                assert_eq!(zone.insert(label, holder).unwrap().unwrap().is_new, !is_taken);
                entries.push((label, holder));
            }
            if step % 15 != 0 {
                continue;
            }
            let fresh = registry.zone(&entries);
            assert_eq!((zone.len(), zone.groups()), (fresh.len(), fresh.groups()), "seed {seed}");
            for label in &labels {
                let application = Application::new(label).holder(Some("anna"));
                let decision = zone.decide(application).unwrap();
                assert_eq!(decision, fresh.decide(application).unwrap(), "seed {seed}");
                let lists = [&decision.collides_with, &decision.bundled_with, &decision.looks_like];
                let lists = lists.map(|list| spelt(list));
                assert_eq!(lists, registry.expected(label, &entries), "{label}, seed {seed}");
                assert_eq!(decision.is_accepted(), registry.is_valid(label) && lists[0].is_empty());
                for (count, list) in counts.iter_mut().zip(&lists) {
                    *count += list.len();
                }
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 20), "the cases reach only {counts:?}");
}

#[test]
fn many_lookalikes_stay_in_order_under_additions_and_removals() {
    let mut rng = Rng::with_seed(0);
    let mut zone = Zone::builder().build();
    let mut taken: Vec<String> = Vec::new();
    for _ in 0..2000 {
        let letters = [['a', '\u{430}'], ['l', '1'], ['c', '\u{441}']];
        let label = String::from_iter(letters.map(|pair| rng.choice(pair).unwrap()));
        let was_taken = taken.contains(&label);
        if rng.bool() {
            assert_eq!(zone.remove(&label), Ok(was_taken));
            taken.retain(|other| *other != label);
        } else {
            assert_eq!(zone.insert(&label, None).unwrap().unwrap().is_new, !was_taken);
            if !was_taken {
                taken.push(label);
            }
        }
        // The palochka looks like `l` too.
        assert_eq!(Vec::from_iter(zone.looks_like("a\u{4C0}c")), taken);
    }
}

fn spelt(list: &[Related]) -> Vec<&str> {
    list.iter().map(|related| &*related.u_label).collect()
}

/// Replaces each Latin `a` by the Cyrillic letter that looks like it.
fn disguised(label: &str) -> String {
    label.replace('a', "\u{430}")
}

/// The model takes only ASCII, so `z` stands in for the Cyrillic letter. No table has either.
fn in_ascii(label: &str) -> String {
    label.replace('\u{430}', "z")
}

impl<'c> Registry<'c> {
    fn zone(&self, entries: &[(&str, Option<&str>)]) -> Zone {
        let [first, second, third] = self.cases.each_ref().map(|case| case.ruleset.clone());
        let mut zone = Zone::builder().table(first).table(second).collisions_by(third).build();
        for &(label, holder) in entries {
            zone.insert(label, holder).unwrap();
        }
        zone
    }

    /// Some short labels, with variants and look-alikes of them.
    fn new(cases: &'c [Case; 3]) -> Self {
        let mut labels = BTreeSet::new();
        for (label, variants) in cases.iter().flat_map(|case| case.labels.iter().take(5)) {
            labels.extend([label.clone(), disguised(label)]);
            labels.extend(variants.keys().take(3).cloned());
        }
        let mut variants = BTreeMap::new();
        for label in labels.into_iter().filter(|label| label.chars().count() <= 3) {
            let enumerated = cases.each_ref().map(|case| case.made.variants(&in_ascii(&label)));
            variants.insert(label, enumerated);
        }
        Self { cases, variants }
    }

    fn is_valid(&self, label: &str) -> bool {
        let accepts = |case: &Case| {
            matches!(
                case.made.disposition(&in_ascii(label)).0,
                "valid" | "allocatable" | "activated"
            )
        };
        self.cases[..2].iter().any(accepts)
    }

    /// The labels that collide, those that Anna may bundle with, and the look-alikes.
    fn expected<'a>(&self, label: &str, entries: &Entries<'a>) -> [Vec<&'a str>; 3] {
        let mut colliding = Vec::new();
        let mut lookalikes = Vec::new();
        let mut is_allocatable = false;
        let mut seen = BTreeSet::new();
        for &(other, _) in entries.iter().filter(|entry| seen.insert(entry.0)) {
            let mut collides = other == label;
            for (number, variants) in self.variants[other].iter().enumerate() {
                let as_variant = variants.get(label).map(|outcome| outcome.0);
                collides |=
                    as_variant.is_some() || self.variants[label][number].contains_key(other);
                is_allocatable |=
                    number < 2 && matches!(as_variant, Some("allocatable" | "activated"));
            }
            if collides {
                colliding.push(other);
            } else if disguised(other) == disguised(label) {
                lookalikes.push(other);
            }
        }
        let is_annas = |&other: &&str| {
            let holders =
                entries.iter().filter(|entry| entry.0 == other).filter_map(|entry| entry.1);
            other != label && BTreeSet::from_iter(holders) == BTreeSet::from(["anna"])
        };
        if self.is_valid(label) && is_allocatable && colliding.iter().all(is_annas) {
            [Vec::new(), colliding, lookalikes]
        } else {
            [colliding, Vec::new(), lookalikes]
        }
    }
}
