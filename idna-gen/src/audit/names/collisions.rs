//! The pairs of names that share a skeleton in the new version, and did not in the old.
//!
//! Any name of the list may be one of a pair, so each is kept, with only a hash of its skeleton.
//! The few names whose hashes are equal are then processed again, and compared exactly.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ops::Range;

use super::affected::{Comparison, Listed, Report};

/// The number of pairs is quadratic in the number of names that share a skeleton. If more than this
/// many share one, each is listed with only one other, unless `--all` is given.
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

/// Names whose new skeletons have the same hash, in the order of the list.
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

/// The names that share one skeleton in the new version, in the order of the list.
#[derive(Default)]
pub(super) struct SameSkeleton<'a> {
    members: Vec<Member<'a>>,
    /// The index of the first member that had another old skeleton than the first one.
    first_different: Option<usize>,
}

struct Member<'a> {
    listed: Listed<'a>,
    has_changed: bool,
    /// Members with the same number shared a skeleton in the old version too.
    old_set: usize,
}

/// Two names that collide in the new version, and did not in the old.
pub(super) struct Pair<'a> {
    /// A name whose skeleton changed. It is the one reported, since only its report has the cause.
    changed: Listed<'a>,
    other: Listed<'a>,
}

impl<'a> Candidates<'a> {
    /// A name that the list has twice, in any spelling, counts once.
    pub(super) fn by_skeleton(&self, comparison: &Comparison) -> Vec<SameSkeleton<'a>> {
        let mut seen = BTreeSet::new();
        let mut old_sets = BTreeMap::new();
        let mut sets = BTreeMap::<_, SameSkeleton<'a>>::new();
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

impl<'a> SameSkeleton<'a> {
    fn push(&mut self, member: Member<'a>) {
        let differs = self.members.first().is_some_and(|first| first.old_set != member.old_set);
        if differs && self.first_different.is_none() {
            self.first_different = Some(self.members.len());
        }
        self.members.push(member);
    }

    pub(super) fn count_names(&self) -> usize {
        self.members.len()
    }

    /// The number of pairs, whether or not they are listed.
    pub(super) fn count_pairs(&self) -> usize {
        let mut earlier_by_old_set = BTreeMap::<usize, usize>::new();
        let mut pairs = 0;
        for (earlier, member) in self.members.iter().enumerate() {
            let of_same_set = earlier_by_old_set.entry(member.old_set).or_default();
            // This member makes a new pair with each earlier one that had another skeleton before.
            pairs += earlier - *of_same_set;
            *of_same_set += 1;
        }
        pairs
    }

    /// The pairs to list for the name at `index`, which is not 0. `all` is `--all`.
    pub(super) fn pairs_of(&self, index: usize, all: bool) -> Vec<Pair<'a>> {
        let Some(first_different) = self.first_different else { return Vec::new() };
        let member = &self.members[index];
        if all || self.members.len() <= MAX_NAMES_FOR_ALL_PAIRS {
            let earlier = self.members[..index].iter().filter(|it| it.old_set != member.old_set);
            return earlier.map(|other| Pair::new(member, other)).collect();
        }
        let first = &self.members[0];
        let other =
            if member.old_set == first.old_set { &self.members[first_different] } else { first };
        vec![Pair::new(member, other)]
    }
}

impl<'a> Pair<'a> {
    fn new(member: &Member<'a>, other: &Member<'a>) -> Self {
        if member.has_changed {
            Self { changed: member.listed, other: other.listed }
        } else {
            Self { changed: other.listed, other: member.listed }
        }
    }

    pub(super) fn to_line(&self, comparison: &Comparison, is_json: bool) -> String {
        comparison.report(self.changed).colliding_with(self.other).to_line(is_json)
    }
}
