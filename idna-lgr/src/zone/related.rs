//! Finding the labels that a new one is the same as, collides with or looks like.

use std::collections::BTreeMap;

use super::application::Application;
use super::decision::Related;
use super::entry::Entry;
use super::labels::{Labels, Query};
use super::policy::Policy;
use crate::budget::Budget;
use crate::collisions::{CANDIDATE_STEPS, Search};
use crate::{OutOfBudget, Tie};

/// A related label, with the holder that a [`Related`] does not disclose.
pub(super) struct Found<'l> {
    pub(super) related: Related,
    holder: Option<&'l str>,
}

impl<'l> Found<'l> {
    fn new(entry: &'l Entry, tie: Tie) -> Self {
        let disposition = match &tie {
            Tie::IsVariant(disposition) | Tie::HasVariant(disposition) => Some(disposition.clone()),
            _ => None,
        };
        let u_label = entry.label().to_string();
        let related = Related { u_label, tie, disposition, is_allocatable: false };
        Self { related, holder: entry.holder() }
    }
}

/// The first `most` labels that are related to `label`.
pub(super) fn find<'l>(
    policy: &Policy,
    labels: &'l Labels,
    label: &str,
    most: usize,
    budget: &mut Budget,
) -> Result<Vec<Found<'l>>, OutOfBudget> {
    let mut finder = Finder { policy, labels, label, most, budget, found: BTreeMap::new() };
    let query = Query::new(label);
    finder.add_same(&query)?;
    for ruleset in 0..policy.rulesets.len() {
        finder.add_variants(ruleset)?;
    }
    finder.add_lookalikes(query)?;
    let mut found = Vec::from_iter(finder.found.into_values().take(most));
    if policy.rulesets.is_empty() {
        found.sort_unstable_by(|a, b| a.related.u_label.cmp(&b.related.u_label));
    }
    Ok(found)
}

pub(super) fn list<'l>(found: impl IntoIterator<Item = Found<'l>>) -> Vec<Related> {
    found.into_iter().map(|found| found.related).collect()
}

/// Whether the applicant holds all these labels, and none of them is the label applied for.
pub(super) fn are_own<'a, 'l: 'a>(
    found: impl IntoIterator<Item = &'a Found<'l>>,
    application: Application,
) -> bool {
    found.into_iter().all(|found| {
        let is_own = found.holder.is_some() && found.holder == application.holder;
        is_own && found.related.tie != Tie::Same
    })
}

struct Finder<'a, 'l> {
    policy: &'a Policy,
    labels: &'l Labels,
    label: &'a str,
    most: usize,
    budget: &'a mut Budget,
    /// The key is the order of insertion.
    found: BTreeMap<u64, Found<'l>>,
}

impl Finder<'_, '_> {
    fn add_same(&mut self, query: &Query) -> Result<(), OutOfBudget> {
        if let Some(number) = self.labels.number_of(query) {
            let entry = self.labels.entry(number);
            let mut found = Found::new(entry, Tie::Same);
            let outcome = self.policy.outcome(self.label, &mut Vec::new(), self.budget)?;
            found.related.disposition = outcome.map(|outcome| outcome.disposition.clone());
            self.found.insert(entry.order, found);
        }
        Ok(())
    }

    fn add_variants(&mut self, ruleset: usize) -> Result<(), OutOfBudget> {
        let is_table = ruleset < self.policy.table_count;
        let mut search = Search::new(&self.policy.rulesets[ruleset], self.label);
        let mut count = 0;
        for number in self.labels.by_key[ruleset].get(&self.policy.keys[ruleset].of(self.label)) {
            let entry = self.labels.entry(number);
            let Some(tie) = search.tie(entry.label(), self.budget)? else { continue };
            let is_allocatable =
                is_table && matches!(&tie, Tie::IsVariant(variant) if variant.is_allocatable());
            let known = self.found.get(&entry.order);
            if known.is_none_or(|known| is_allocatable && !known.related.is_allocatable) {
                let mut found = Found::new(entry, tie);
                found.related.is_allocatable = is_allocatable;
                self.found.insert(entry.order, found);
            }
            count += 1;
            if count == self.most {
                break;
            }
        }
        Ok(())
    }

    fn add_lookalikes(&mut self, query: Query) -> Result<(), OutOfBudget> {
        for number in self.labels.lookalikes(self.policy, query).take(self.most) {
            let entry = self.labels.entry(number);
            if !self.budget.spend(CANDIDATE_STEPS + 4 * entry.label().len()) {
                return Err(OutOfBudget::COLLISIONS);
            }
            self.found.entry(entry.order).or_insert_with(|| Found::new(entry, Tie::LooksLike));
        }
        Ok(())
    }
}
