//! The pairs of names that share a skeleton in the new version, and did not in the old.
//!
//! Any name of the list may be one of a pair, so each is kept, with only a hash of its skeleton.
//! The few names whose hashes are equal are then processed again, and compared exactly.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ops::Range;

use super::affected::{Comparison, Listed, Report};

/// The number of pairs is quadratic in the number of names that share a skeleton. If more than this
/// many share one, each is listed with only one other.
pub(super) const MAX_NAMES_FOR_ALL_PAIRS: usize = 20;

/// What is kept of the skeleton of a name that is valid in the new version.
#[derive(Clone, Copy)]
pub(super) struct Key {
    hash: u64,
    has_changed: bool,
}

impl Key {
    pub(super) fn of(report: &Report) -> Option<Self> {
        let [old, new] = report.collision_keys();
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        Some(Self { hash: hasher.hash_one(new?), has_changed: old != new })
    }
}

struct Entry {
    key: Key,
    line: usize,
    /// Where the name is in [`Index::names`].
    name: Range<usize>,
}

#[derive(Default)]
pub(super) struct Index {
    names: String,
    entries: Vec<Entry>,
}

#[derive(Default)]
pub(super) struct Collisions {
    /// A line of output for each pair that is listed.
    pub(super) lines: Vec<String>,
    /// The number of pairs, whether or not they are listed.
    pub(super) pairs: usize,
}

/// Names whose new skeletons have one hash, in the order of the list.
pub(super) struct Candidates<'a> {
    names: &'a str,
    entries: &'a [Entry],
}

impl Index {
    pub(super) fn insert(&mut self, listed: Listed, key: Key) {
        let start = self.names.len();
        self.names += listed.name;
        self.entries.push(Entry { key, line: listed.line, name: start..self.names.len() });
    }

    /// The sets that may hold a new pair, in the order of their first names.
    pub(super) fn candidates(&mut self) -> Vec<Candidates<'_>> {
        self.entries.sort_unstable_by_key(|entry| (entry.key.hash, entry.name.start));
        let mut sets = Vec::new();
        for entries in self.entries.chunk_by(|a, b| a.key.hash == b.key.hash) {
            if entries.len() > 1 && entries.iter().any(|entry| entry.key.has_changed) {
                sets.push(Candidates { names: &self.names, entries });
            }
        }
        sets.sort_unstable_by_key(|set| set.entries[0].name.start);
        sets
    }
}

/// A name of a set that shares a new skeleton.
struct Member<'a> {
    listed: Listed<'a>,
    has_changed: bool,
    /// Members with the same number shared a skeleton in the old version too.
    old_set: usize,
}

impl<'a> Candidates<'a> {
    pub(super) fn collisions(&self, comparison: &Comparison, is_json: bool) -> Collisions {
        let mut collisions = Collisions::default();
        for members in self.by_skeleton(comparison) {
            collisions.pairs += count_pairs(&members);
            for (earlier, later) in listed_pairs(&members) {
                // Report on the name whose skeleton changed, since only its report has the cause.
                let (subject, other) =
                    if later.has_changed { (later, earlier) } else { (earlier, later) };
                let report = comparison.report(subject.listed).colliding_with(other.listed);
                collisions.lines.push(report.to_line(is_json));
            }
        }
        collisions
    }

    /// A name that the list has twice, in any spelling, counts once.
    fn by_skeleton(&self, comparison: &Comparison) -> Vec<Vec<Member<'a>>> {
        let mut seen = BTreeSet::new();
        let mut old_sets = BTreeMap::new();
        let mut sets = BTreeMap::<_, Vec<_>>::new();
        for (index, entry) in self.entries.iter().enumerate() {
            let listed = Listed { line: entry.line, name: &self.names[entry.name.clone()] };
            let report = comparison.report(listed);
            if !seen.insert(report.new_name().map(str::to_owned)) {
                continue;
            }
            let [old_key, new_key] = report.collision_keys();
            let old_set = match old_key {
                Some(key) => *old_sets.entry(key.to_owned()).or_insert(index),
                None => index,
            };
            let member = Member { listed, has_changed: entry.key.has_changed, old_set };
            sets.entry(new_key.map(str::to_owned)).or_default().push(member);
        }
        sets.into_values().collect()
    }
}

fn count_pairs(members: &[Member]) -> usize {
    let mut earlier_by_old_set = BTreeMap::<usize, usize>::new();
    let mut pairs = 0;
    for (earlier, member) in members.iter().enumerate() {
        let of_same_set = earlier_by_old_set.entry(member.old_set).or_default();
        // This member makes a new pair with each earlier one that had another skeleton before.
        pairs += earlier - *of_same_set;
        *of_same_set += 1;
    }
    pairs
}

fn listed_pairs<'a, 'b>(members: &'b [Member<'a>]) -> Vec<(&'b Member<'a>, &'b Member<'a>)> {
    let mut pairs = Vec::new();
    if members.len() <= MAX_NAMES_FOR_ALL_PAIRS {
        for (index, later) in members.iter().enumerate() {
            let earlier = members[..index].iter().filter(|it| it.old_set != later.old_set);
            pairs.extend(earlier.map(|earlier| (earlier, later)));
        }
        return pairs;
    }
    let first = &members[0];
    let Some(second) = members.iter().find(|it| it.old_set != first.old_set) else { return pairs };
    for member in &members[1..] {
        let other = if member.old_set == first.old_set { second } else { first };
        pairs.push((other, member));
    }
    pairs
}
