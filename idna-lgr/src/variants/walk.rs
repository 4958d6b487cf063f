//! Listing variants lazily, by a walk over the texts that a lattice spells.

use std::collections::BTreeMap;
use std::fmt::{self, Debug, Display, Formatter};
use std::iter::FusedIterator;

use super::lattice::{Lattice, Outcome, Path};
use crate::label::Matcher;
use crate::limits::LABEL_CODE_POINTS;
use crate::model::Trace;
use crate::{Disposition, Ruleset};

/// The steps that a walk may take before its first variant.
const FIRST_BUDGET: usize = 20_000_000;

/// The steps that each variant adds, so that a walk which keeps finding them goes on.
const BUDGET_PER_VARIANT: usize = 20_000;

/// A variant of a label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant {
    /// The variant, in its Unicode form.
    pub label: String,
    /// Its disposition as a variant of the original label. It is never `invalid`.
    pub disposition: Disposition,
    /// Whether the ruleset makes it in several ways that differ in disposition (RFC 7940, 8.4).
    /// The strictest was then taken.
    pub is_ambiguous: bool,
}

impl Variant {
    pub(super) fn new(label: String, outcome: Outcome) -> Self {
        Self { label, disposition: outcome.disposition.clone(), is_ambiguous: outcome.is_ambiguous }
    }
}

/// A walk gave up, so the label may have more variants than it listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutOfBudget;

impl Display for OutOfBudget {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the search gave up, as the rules refuse too many of the permutations")
    }
}

impl std::error::Error for OutOfBudget {}

/// The variants of a label, each found when it is asked for.
///
/// Rules can refuse nearly all of a vast number of permutations, so the walk has a budget: 20
/// million steps, and 20,000 more for each variant that it finds. A step tries one edge, operator
/// or action. If the budget runs out, the last item is [`OutOfBudget`].
pub struct Variants<'r>(Option<Walk<'r>>);

impl<'r> Variants<'r> {
    pub(super) fn new(ruleset: &'r Ruleset, label: &str, wants: fn(&Disposition) -> bool) -> Self {
        Self(Lattice::of_variants(ruleset, label).map(|lattice| {
            let prospects = Prospects { wants, known: BTreeMap::new() };
            let (spelt, forks, budget) = (Vec::new(), Vec::new(), FIRST_BUDGET);
            let mut walk = Walk { lattice, prospects, spelt, forks, budget };
            walk.enter(walk.lattice.start());
            walk
        }))
    }
}

impl Iterator for Variants<'_> {
    type Item = Result<Variant, OutOfBudget>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = self.0.as_mut()?.advance();
        self.0.take_if(|_| !matches!(item, Some(Ok(_))));
        item
    }
}

impl FusedIterator for Variants<'_> {}

impl Debug for Variants<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Variants").finish_non_exhaustive()
    }
}

struct Walk<'r> {
    lattice: Lattice<'r>,
    prospects: Prospects,
    spelt: Vec<char>,
    /// There is one for each beginning of `spelt`, from the empty one.
    forks: Vec<Fork>,
    budget: usize,
}

struct Fork {
    paths: Vec<Path>,
    /// The code points that are still to be tried here, the greatest first.
    untried: Vec<char>,
    /// What it costs to try one.
    steps: usize,
}

impl Walk<'_> {
    fn advance(&mut self) -> Option<Result<Variant, OutOfBudget>> {
        loop {
            let fork = self.forks.last_mut()?;
            let Some(c) = fork.untried.pop() else {
                self.forks.pop();
                self.spelt.pop();
                continue;
            };
            let Some(left) = self.budget.checked_sub(fork.steps) else {
                return Some(Err(OutOfBudget));
            };
            let paths = self.lattice.read(&fork.paths, c);
            self.budget = left;
            self.spelt.push(c);
            let variant = self.variant(&paths);
            self.enter(paths);
            if variant.is_some() {
                self.budget = self.budget.saturating_add(BUDGET_PER_VARIANT);
                return variant.map(Ok);
            }
        }
    }

    /// The text so far, if it is a wanted variant.
    fn variant(&mut self, paths: &[Path]) -> Option<Variant> {
        let lattice = &self.lattice;
        if !paths.iter().any(|path| lattice.is_complete(path)) || self.spelt == lattice.label() {
            return None;
        }
        let mut matcher = Matcher::new(lattice.ruleset, &self.spelt);
        let outcome = lattice.outcome(paths, &mut matcher);
        self.budget = self.budget.saturating_sub(matcher.steps);
        let outcome = outcome.filter(|outcome| (self.prospects.wants)(outcome.disposition))?;
        Some(Variant::new(self.spelt.iter().collect(), outcome))
    }

    /// Paths with no prospect are kept, since they can make a variant's disposition stricter.
    fn enter(&mut self, paths: Vec<Path>) {
        let (mut untried, mut steps) = (Vec::new(), 0);
        self.lattice.for_each_step(&paths, |c, path| {
            steps += 1;
            untried.extend(self.prospects.are_open(&self.lattice, path).then_some(c));
        });
        untried.sort_unstable_by(|a, b| b.cmp(a));
        untried.dedup();
        if self.spelt.len() == LABEL_CODE_POINTS || untried.len() > 1 && self.is_doomed() {
            untried.clear();
        }
        self.budget = self.budget.saturating_sub(steps);
        self.forks.push(Fork { paths, untried, steps });
    }

    /// Whether every label that starts with the text so far is invalid.
    fn is_doomed(&mut self) -> bool {
        let ruleset = self.lattice.ruleset;
        let mut matcher = Matcher::new(ruleset, &self.spelt);
        let is_doomed = ruleset.actions.fatal_to_prefixes().any(|r| matcher.first_end(r).is_some());
        self.budget = self.budget.saturating_sub(matcher.steps + ruleset.actions.list.len());
        is_doomed
    }
}

/// Knows the paths from which an action with a wanted disposition can still fire.
struct Prospects {
    wants: fn(&Disposition) -> bool,
    known: BTreeMap<(usize, Trace), bool>,
}

impl Prospects {
    fn are_open(&mut self, lattice: &Lattice, path: Path) -> bool {
        if let Some(&is_open) = self.known.get(&(path.node, path.trace)) {
            return is_open;
        }
        let is_open = match lattice.is_last(path.node) {
            true => lattice.ruleset.actions.may_give(path.trace, self.wants),
            false => lattice.onward(path).any(|next| self.are_open(lattice, next)),
        };
        self.known.insert((path.node, path.trace), is_open);
        is_open
    }
}
