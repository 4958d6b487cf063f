//! Every row of the tables of cases.

use std::collections::BTreeSet;
use std::fs;

use idna_lgr::{Disposition, Index, Ruleset};

use super::{FILES, folder};

/// Fails with all the rows for which `passes` does not hold.
fn check_rows(table: &str, passes: impl Fn(&Ruleset, [&str; 3]) -> bool) {
    let text = fs::read_to_string(folder("RULESETS").join(table)).unwrap();
    let rows = Vec::from_iter(text.lines().filter(|line| !line.starts_with('#')));
    let fails = |row: &&str| {
        let [file, a, b, c] = Vec::from_iter(row.split('\t')).try_into().unwrap();
        !passes(&FILES[file].1, [a, b, c])
    };
    let failures = Vec::from_iter(rows.iter().copied().filter(fails));
    assert!(!rows.is_empty() && failures.is_empty(), "{table}:\n{}", failures.join("\n"));
    println!("{table}: all {} rows pass", rows.len());
}

#[test]
#[ignore = "needs ICANN's rulesets: RULESETS=FOLDER bash .ci/rulesets"]
fn all_the_rulesets_load() {
    assert!(FILES.len() >= 85, "only {} rulesets", FILES.len());
    for (name, (_, ruleset)) in FILES.iter() {
        assert!(ruleset.warnings().is_empty(), "{name}: {:?}", ruleset.warnings());
    }
}

#[test]
#[ignore = "needs ICANN's rulesets: RULESETS=FOLDER bash .ci/rulesets"]
fn labels_have_their_dispositions_and_allocatable_variants() {
    check_rows("labels.tsv", |ruleset, [label, disposition, variants]| {
        let found = ruleset.allocatable_variants(label).map(|variant| variant.unwrap().label);
        let verdict = ruleset.check(label);
        verdict.disposition.as_str() == disposition
            && verdict.reasons.is_empty() == (disposition == "valid")
            && found.eq(BTreeSet::from_iter(variants.split_whitespace()))
    });
}

#[test]
#[ignore = "needs ICANN's rulesets: RULESETS=FOLDER bash .ci/rulesets"]
fn icanns_test_labels_get_their_verdicts() {
    check_rows("icann-tests.tsv", |ruleset, [label, original, verdict]| {
        if original.is_empty() {
            return ruleset.disposition(label).as_str() == verdict;
        }
        let aligned =
            ruleset.variant_of(original, label).is_some_and(|v| v.disposition.is_allocatable());
        let walked = ruleset.allocatable_variants(original).any(|v| v.unwrap().label == label);
        aligned == walked && verdict == if aligned { "allocatable" } else { "not-allocatable" }
    });
}

#[test]
#[ignore = "needs ICANN's rulesets: RULESETS=FOLDER bash .ci/rulesets"]
fn the_collisions_that_index_labels_miss_are_found() {
    check_rows("collisions.tsv", |ruleset, [label, variant, disposition]| {
        let finds = |held, new| {
            let mut index = Index::new(ruleset);
            index.insert(held);
            index.collisions(new).count() == 1
        };
        let found = ruleset.variant_of(label, variant).map(|variant| variant.disposition);
        found.as_ref().map(Disposition::as_str) == Some(disposition)
            && finds(label, variant)
            && finds(variant, label)
    });
}

#[test]
#[ignore = "needs ICANN's rulesets: RULESETS=FOLDER bash .ci/rulesets"]
fn the_first_variants_of_each_label_collide_with_it() {
    check_rows("labels.tsv", |ruleset, [label, ..]| {
        let variants = Vec::from_iter(ruleset.variants(label).take(30).map(Result::unwrap));
        variants.is_empty() || {
            let mut index = Index::new(ruleset);
            index.extend(variants.iter().map(|variant| &variant.label));
            index.collisions(label).count() == variants.len()
        }
    });
}
