//! The groups of taken labels that collide, under all of a zone's rulesets together.

use super::labels::{Labels, Query};
use super::policy::Policy;
use crate::Undecided;
use crate::collisions::{Sets, groups_among};

pub(super) fn of<'l>(policy: &Policy, labels: &'l Labels) -> Result<Vec<Vec<&'l str>>, Undecided> {
    let label_of = |number| labels.entry(number).label();
    let mut sets = Sets::new();
    for (ruleset, chains) in policy.rulesets.iter().zip(&labels.by_key) {
        for candidates in chains.shared() {
            for group in groups_among(ruleset, &candidates, label_of)? {
                for &number in &group[1..] {
                    sets.unite(group[0], number);
                }
            }
        }
    }
    if !policy.has_tables() {
        for (number, label) in labels.iter() {
            if let Some(first) = labels.lookalikes(policy, Query::new(label)).next() {
                sets.unite(first, number);
            }
        }
    }
    let mut groups = sets.into_groups();
    for group in &mut groups {
        group.sort_unstable_by_key(|&number| labels.entry(number).order);
    }
    groups.sort_unstable_by_key(|group| labels.entry(group[0]).order);
    Ok(groups.into_iter().map(|group| group.into_iter().map(label_of).collect()).collect())
}
