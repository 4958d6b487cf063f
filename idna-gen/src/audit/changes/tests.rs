//! `changes` must name every code point at which the packed tables of two versions differ.

use std::path::Path;

use super::{Changes, between};
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::emit::pack::{Model, Packed, pack};
use crate::{Dataset, Folder, Purpose, Release, Version};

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
    let mut versions = Version::released().map(|version| read(root.as_ref(), version));
    let mut old = versions.next().unwrap();
    for new in versions {
        let mut changes = between(&old.0, &new.0).unwrap();
        assert_eq!(unexplained(&changes, &old.1, &new.1), [], "to {}", changes.new);
        // Every version changed something, so with no reasons the same test must fail.
        changes.changes.clear();
        assert_ne!(unexplained(&changes, &old.1, &new.1), [], "to {}", changes.new);
        old = new;
    }
}
