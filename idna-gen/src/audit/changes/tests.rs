//! `changes` must have a row for every emitted value that differs between two versions.

#[allow(dead_code, reason = "the commands' tests use the rest")]
#[path = "../../../tests/support/mirror.rs"]
mod mirror;

use std::collections::BTreeSet;
use std::path::Path;

use super::emitted::{compare_listings, listings};
use super::found::Found;
use super::kind::Kind;
use super::side::Side;
use super::{Changes, between};
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::emit::committed::listing::{Listing, value_at};
use crate::emit::pack::{Model, Packed, pack};
use crate::{Dataset, Folder, Purpose, Release, Tables, Version};

/// The lookups come from the list that `verify --compiled` checks, so a new one is tested too.
#[test]
fn a_change_to_each_emitted_value_in_turn_gets_a_row() {
    let mirror = mirror::Mirror::new();
    let folder = Folder::open(mirror.root(), None).unwrap();
    let dataset = Dataset::read(&folder, Purpose::Changes).unwrap();
    let side = Side::of(&dataset).unwrap();
    let [a, b] = ['a', 'b'].map(CodePoint::of);
    let mut without_a_row = Vec::new();
    let mut tested = 0;
    for (name, runs) in listings(&side).unwrap().into_iter().flat_map(|listing| listing.0) {
        let mut changed = runs.clone();
        changed.retain(|&(first, _)| first != a && first != b);
        changed.extend([(a, "planted".to_owned()), (b, value_at(&runs, b).to_owned())]);
        changed.sort();
        let expected = (format!("{name} {}", value_at(&runs, a)), format!("{name} planted"));
        let [old, new] = [runs, changed].map(|runs| Listing([(name.clone(), runs)].into()));

        let mut found = Found::new([&side, &side]);
        compare_listings(&mut found, &old, &old);
        assert!(found.by_kind.is_empty(), "{name}");
        compare_listings(&mut found, &old, &new);
        match found.by_kind.remove(&Kind::OtherValue) {
            Some(rows) => assert_eq!(Vec::from_iter(rows), [(a, expected)]),
            None => without_a_row.push(name),
        }
        tested += 1;
    }
    assert!(tested > 50, "only {tested} lookups are listed");
    // The version is in the title, and the index of skeletons changes only if a skeleton does.
    assert_eq!(without_a_row, ["UNICODE_VERSION", "UNICODE_VERSION", "sources_starting_with"]);
}

fn read(root: &Path, version: Version) -> (Dataset, Packed) {
    let folder = Folder::open(root, Some(Release::Final(version))).unwrap();
    let dataset = Dataset::read(&folder, Purpose::Changes).unwrap();
    let table = crate::derive(&dataset.ucd).unwrap().table;
    let categories = crate::derive::idna2008::derive(&dataset.ucd).unwrap().categories;
    let packed = pack(&Model::new(&dataset.ucd, &table, &categories).unwrap()).unwrap();
    (dataset, packed)
}

fn unexplained(changes: &Changes, old: &Packed, new: &Packed) -> Vec<CodePoint> {
    let ranges = changes.changes.iter().flat_map(|group| &group.ranges);
    let named: CodePointSet = ranges.flat_map(|change| change.range.iter()).collect();
    CodePoint::all().filter(|&cp| !named.contains(cp) && old.row(cp) != new.row(cp)).collect()
}

#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen --lib -- --ignored"]
fn every_difference_between_neighbouring_versions_has_a_reason() {
    let root =
        std::env::var_os("UCD_MIRROR").expect("UCD_MIRROR names a folder with every version");
    let tables = concat!(env!("CARGO_MANIFEST_DIR"), "/../idna-tables/src/generated.rs");
    let mut known = BTreeSet::from_iter(Version::released());
    known.insert(Tables::version_of(tables.as_ref()).unwrap());
    let mut versions = known.into_iter().map(|version| read(root.as_ref(), version));
    let mut old = versions.next().unwrap();
    for new in versions {
        let mut changes = between(&old.0, &new.0).unwrap();
        assert_eq!(unexplained(&changes, &old.1, &new.1), [], "to {}", changes.new);
        // Check that the assertion above can fail. Every version changed some code point, so
        // emptying the list of changes must leave a difference unexplained.
        changes.changes.clear();
        assert_ne!(unexplained(&changes, &old.1, &new.1), [], "to {}", changes.new);
        old = new;
    }
}
