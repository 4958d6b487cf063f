//! Disjoint sets, for joining code points into variant sets and labels into groups.

use std::collections::BTreeMap;

/// A union-find forest. The root of each tree, its *leader*, is the least member of its set.
pub(crate) struct Sets<T> {
    parents: BTreeMap<T, T>,
}

impl<T: Copy + Ord> Sets<T> {
    pub(crate) fn new() -> Self {
        Self { parents: BTreeMap::new() }
    }

    /// The least member of the set that holds `member`.
    pub(crate) fn leader(&mut self, mut member: T) -> T {
        while let Some(&parent) = self.parents.get(&member) {
            let Some(&grandparent) = self.parents.get(&parent) else { return parent };
            self.parents.insert(member, grandparent);
            member = grandparent;
        }
        member
    }

    pub(crate) fn unite(&mut self, a: T, b: T) {
        let a = self.leader(a);
        let b = self.leader(b);
        if a != b {
            self.parents.insert(a.max(b), a.min(b));
        }
    }

    /// The sets that have more than one member. Each starts with its leader.
    pub(crate) fn into_groups(mut self) -> Vec<Vec<T>> {
        let mut groups = BTreeMap::new();
        for member in Vec::from_iter(self.parents.keys().copied()) {
            let leader = self.leader(member);
            groups.entry(leader).or_insert_with(|| vec![leader]).push(member);
        }
        groups.into_values().collect()
    }
}
