//! Confirming that labels with the same key do collide.

use std::fmt::{self, Display, Formatter};

use crate::budget::{Budget, FALSE_CANDIDATES};
use crate::escape::in_quotes;
use crate::label::Text;
use crate::variants::Lattice;
use crate::{Disposition, OutOfBudget, Ruleset};

/// The cost in budget steps of fetching a candidate and recording the result, without that of
/// comparing it.
pub(crate) const CANDIDATE_STEPS: usize = 100;

/// How a new label is related to an existing one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tie {
    /// They are the same label.
    Same,
    /// The new label is a variant of the other, with this disposition.
    IsVariant(Disposition),
    /// The other label is a variant of the new one, with this disposition, but not the reverse.
    HasVariant(Disposition),
    /// Neither is a variant of the other, but they have the same bidi skeleton (UTS #39, 4).
    /// Only a [`Zone`](crate::Zone) gives this.
    LooksLike,
    /// They may collide, and finding out would cost too much. Only an [`Index`](crate::Index)
    /// gives this; a [`Zone`](crate::Zone) returns the error.
    Undecided(OutOfBudget),
}

/// The groups of labels are not known, because one label would cost too much to compare.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Undecided {
    /// The label, in its Unicode form.
    pub label: String,
    /// Why it costs too much.
    pub cause: OutOfBudget,
}

impl Display for Undecided {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "cannot tell what {} collides with: {}", in_quotes(&self.label), self.cause)
    }
}

impl std::error::Error for Undecided {}

/// Compares one label, under one ruleset, with its candidates: the labels with the same key.
pub(crate) struct Search<'r, 'l> {
    ruleset: &'r Ruleset,
    label: &'l str,
    /// The label's own lattice, which is built on first use. It is `Some(None)` for an invalid label.
    lattice: Option<Option<Lattice<'r>>>,
    /// How many candidates turned out not to collide.
    false_candidates: usize,
}

impl<'r, 'l> Search<'r, 'l> {
    pub(crate) fn new(ruleset: &'r Ruleset, label: &'l str) -> Self {
        Self { ruleset, label, lattice: None, false_candidates: 0 }
    }

    /// How the label is related to `other`. It is `None` if they do not collide.
    pub(crate) fn tie(
        &mut self,
        other: &str,
        budget: &mut Budget,
    ) -> Result<Option<Tie>, OutOfBudget> {
        if other == self.label {
            return Ok(Some(Tie::Same));
        }
        let mut tie = None;
        if self.false_candidates <= FALSE_CANDIDATES && budget.spend(CANDIDATE_STEPS) {
            tie = self.variant_tie(other, budget);
        }
        let tie = budget.settle(tie).map_err(|_| OutOfBudget::COLLISIONS)?;
        self.false_candidates += usize::from(tie.is_none());
        if self.false_candidates > FALSE_CANDIDATES {
            return Err(OutOfBudget::FALSE_CANDIDATES);
        }
        Ok(tie)
    }

    fn variant_tie(&mut self, other: &str, budget: &mut Budget) -> Option<Tie> {
        if let Some(lattice) = Lattice::of_variants(self.ruleset, other, budget)
            && let Some(outcome) = lattice.align(&Text::new(self.label)?, budget)
        {
            return Some(Tie::IsVariant(outcome.disposition.clone()));
        }
        let own = || Lattice::of_variants(self.ruleset, self.label, budget);
        let lattice = self.lattice.get_or_insert_with(own).as_ref()?;
        let outcome = lattice.align(&Text::new(other)?, budget)?;
        Some(Tie::HasVariant(outcome.disposition.clone()))
    }
}

/// Divides distinct labels that have the same key into groups that collide, directly or not.
/// Labels that collide with no other are left out.
pub(crate) fn groups_among<'l>(
    ruleset: &Ruleset,
    numbers: &[usize],
    label_of: impl Fn(usize) -> &'l str,
) -> Result<Vec<Vec<usize>>, Undecided> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for &number in numbers {
        let label = label_of(number);
        let mut search = Search::new(ruleset, label);
        let mut budget = Budget::new();
        let mut joined = vec![number];
        for group in &mut groups {
            for &member in group.iter() {
                let tie = search
                    .tie(label_of(member), &mut budget)
                    .map_err(|cause| Undecided { label: label.into(), cause })?;
                if tie.is_some() {
                    // Moving the smaller group keeps this from being quadratic.
                    if group.len() > joined.len() {
                        std::mem::swap(group, &mut joined);
                    }
                    joined.append(group);
                    break;
                }
            }
        }
        groups.retain(|group| !group.is_empty());
        groups.push(joined);
    }
    groups.retain(|group| group.len() > 1);
    Ok(groups)
}
