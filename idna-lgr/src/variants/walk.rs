//! Listing variants lazily, by a depth-first walk over the texts that a lattice spells.

use std::collections::BTreeMap;
use std::fmt::{self, Debug, Formatter};
use std::iter::FusedIterator;

use super::lattice::{Lattice, Outcome, Path};
use crate::budget::Budget;
use crate::label::Matcher;
use crate::limits::LABEL_CODE_POINTS;
use crate::model::Trace;
use crate::{Disposition, OutOfBudget, Ruleset};

/// A variant of a label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant {
    /// The variant, in its Unicode form.
    pub label: String,
    /// Its disposition as a variant of the original label. It is never `invalid`.
    pub disposition: Disposition,
    /// Whether the ruleset makes it in several ways that differ in disposition (RFC 7940, 8.4).
    /// If so, `disposition` is the strictest of them.
    pub is_ambiguous: bool,
}

impl Variant {
    pub(super) fn new(label: String, outcome: Outcome) -> Self {
        Self { label, disposition: outcome.disposition.clone(), is_ambiguous: outcome.is_ambiguous }
    }
}

/// The variants of a label, each found when it is asked for.
///
/// Rules can refuse nearly all of a vast number of permutations, so the search for each variant has
/// a [limit on work](crate#cost). If it exceeds that, the last item is [`OutOfBudget`].
pub struct Variants<'r>(State<'r>);

enum State<'r> {
    Walking(Walk<'r>),
    /// The budget ran out before the walk could start.
    Failed(OutOfBudget),
    Finished,
}

impl<'r> Variants<'r> {
    pub(super) fn new(ruleset: &'r Ruleset, label: &str, wants: fn(&Disposition) -> bool) -> Self {
        let mut budget = Budget::new();
        let lattice = Lattice::of_variants(ruleset, label, &mut budget);
        Self(match budget.settle(lattice) {
            Ok(Some(lattice)) => State::Walking(Walk::new(lattice, wants, budget)),
            Ok(None) => State::Finished,
            Err(error) => State::Failed(error),
        })
    }
}

impl Iterator for Variants<'_> {
    type Item = Result<Variant, OutOfBudget>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = match &mut self.0 {
            State::Walking(walk) => walk.advance().transpose(),
            State::Failed(error) => Some(Err(*error)),
            State::Finished => None,
        };
        if !matches!(item, Some(Ok(_))) {
            self.0 = State::Finished;
        }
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
    pruner: Pruner,
    /// The text so far.
    spelt: Vec<char>,
    /// The stack of the walk, with an entry for each prefix of `spelt`, starting with the empty
    /// one.
    forks: Vec<Fork>,
    budget: Budget,
    /// The memory of `forks`.
    bytes_in_use: usize,
}

/// The state of the walk after one prefix.
struct Fork {
    paths: Vec<Path>,
    /// The code points that are still to be tried here, the greatest first.
    untried: Vec<char>,
}

impl Fork {
    fn bytes(&self) -> usize {
        self.paths.capacity() * size_of::<Path>() + self.untried.capacity() * size_of::<char>()
    }
}

impl<'r> Walk<'r> {
    fn new(lattice: Lattice<'r>, wants: fn(&Disposition) -> bool, mut budget: Budget) -> Self {
        let paths = lattice.start(&mut budget);
        let mut walk = Self {
            lattice,
            pruner: Pruner { wants, known: BTreeMap::new() },
            spelt: Vec::new(),
            forks: Vec::new(),
            budget,
            bytes_in_use: 0,
        };
        walk.enter(paths);
        walk
    }

    fn advance(&mut self) -> Result<Option<Variant>, OutOfBudget> {
        loop {
            self.budget.settle(()).map_err(|_| OutOfBudget::PERMUTATIONS)?;
            let Some(fork) = self.forks.last_mut() else { return Ok(None) };
            let Some(c) = fork.untried.pop() else {
                self.bytes_in_use -= fork.bytes();
                self.forks.pop();
                self.spelt.pop();
                continue;
            };
            let mut paths = Vec::new();
            self.lattice.read(&fork.paths, c, &mut paths, &mut self.budget);
            self.spelt.push(c);
            let variant = self.variant(&paths);
            self.enter(paths);
            if let Ok(Some(variant)) = self.budget.settle(variant) {
                self.budget.reward_variant(self.bytes_in_use);
                return Ok(Some(variant));
            }
        }
    }

    /// The text so far, if it is a wanted variant.
    fn variant(&mut self, paths: &[Path]) -> Option<Variant> {
        let lattice = &self.lattice;
        if !paths.iter().any(|path| lattice.is_complete(path)) || self.spelt == lattice.label() {
            return None;
        }
        let mut matcher = Matcher::new(lattice.ruleset, &self.spelt, &mut self.budget);
        let outcome = lattice.outcome(paths, &mut matcher)?;
        let is_wanted = (self.pruner.wants)(outcome.disposition);
        is_wanted.then(|| Variant::new(self.spelt.iter().collect(), outcome))
    }

    /// Adds the fork for the text so far. It will try only the code points that can lead to a wanted
    /// variant. It still keeps every path, since any of them can make a disposition stricter.
    fn enter(&mut self, paths: Vec<Path>) {
        let mut untried = Vec::new();
        self.lattice.for_each_step(&paths, &mut self.budget, |c, path, budget| {
            if self.pruner.may_be_wanted(&self.lattice, path, budget) {
                untried.push(c);
            }
        });
        untried.sort_unstable_by(|a, b| b.cmp(a));
        untried.dedup();
        if self.spelt.len() == LABEL_CODE_POINTS || untried.len() > 1 && self.is_invalid_prefix() {
            untried.clear();
        }
        let fork = Fork { paths, untried };
        self.bytes_in_use += fork.bytes();
        self.forks.push(fork);
    }

    /// Whether every label that starts with the text so far is invalid.
    fn is_invalid_prefix(&mut self) -> bool {
        let ruleset = self.lattice.ruleset;
        self.budget.spend(ruleset.actions.list.len());
        let mut matcher = Matcher::new(ruleset, &self.spelt, &mut self.budget);
        ruleset.actions.fatal_to_prefixes().any(|rule| matcher.first_end(rule).is_some())
    }
}

/// Finds out whether a path can still end in a wanted disposition, and caches the answers.
struct Pruner {
    wants: fn(&Disposition) -> bool,
    known: BTreeMap<(usize, Trace), bool>,
}

impl Pruner {
    fn may_be_wanted(&mut self, lattice: &Lattice, path: Path, budget: &mut Budget) -> bool {
        if !budget.spend(3) {
            return false;
        }
        if let Some(&may_be_wanted) = self.known.get(&(path.node, path.trace)) {
            return may_be_wanted;
        }
        let actions = &lattice.ruleset.actions;
        let may_be_wanted = if lattice.is_last(path.node) {
            budget.spend(actions.list.len());
            actions.may_give(path.trace, self.wants)
        } else {
            lattice.onward(path, budget).any(|next| self.may_be_wanted(lattice, next, budget))
        };
        self.known.insert((path.node, path.trace), may_be_wanted);
        may_be_wanted
    }
}
