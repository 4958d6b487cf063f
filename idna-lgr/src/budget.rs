//! The limit on work: the time and memory that one call about a label may take.
//!
//! The limits on a ruleset's size do not bound the cost of using it, because the costs of its parts
//! multiply. So each call has a budget of steps, and all work that grows with the ruleset or the
//! zone is counted against it. Once the budget is spent, every loop ends early, and its result is
//! meaningless. Every result must therefore pass through [`Budget::settle`], which replaces such a
//! result by an error.

use std::fmt::{self, Display, Formatter};

/// The steps in a budget. A step is about the work of trying one operator, action or mapping.
const STEPS: usize = 40_000_000;

/// The memory that one step pays for.
const BYTES_PER_STEP: usize = 2;

/// The steps that are restored for each variant found, so that a long list does not run out.
const STEPS_PER_VARIANT: usize = 20_000;

/// A *false candidate* has the same collision key as a label but does not collide with it. A search
/// gives up after this many. Each is cheap to rule out, but a zone that is full of them would make
/// a batch take quadratic time.
pub(crate) const FALSE_CANDIDATES: usize = 1_000;

/// The steps that are left. It is `None` once more were needed.
pub(crate) struct Budget(Option<usize>);

impl Budget {
    pub(crate) fn new() -> Self {
        Self(Some(STEPS))
    }

    /// Pays for some work, and returns whether it may go on.
    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> bool {
        self.0 = self.0.and_then(|left| left.checked_sub(steps));
        self.0.is_some()
    }

    /// Pays for some memory, or for reading that many bytes.
    #[inline]
    pub(crate) fn spend_bytes(&mut self, bytes: usize) -> bool {
        self.spend(bytes / BYTES_PER_STEP)
    }

    #[inline]
    pub(crate) fn is_spent(&self) -> bool {
        self.0.is_none()
    }

    /// Returns `answer`, or an error if the budget ran out while it was being computed.
    #[inline]
    pub(crate) fn settle<T>(&self, answer: T) -> Result<T, OutOfBudget> {
        if self.is_spent() { Err(OutOfBudget::RULES) } else { Ok(answer) }
    }

    /// Restores some steps after a variant was found. The result is capped at a full budget minus
    /// the cost of `bytes_in_use`, so the search for the next variant stays within the limit too.
    pub(crate) fn reward_variant(&mut self, bytes_in_use: usize) {
        let most = STEPS.saturating_sub(bytes_in_use / BYTES_PER_STEP);
        self.0 = self.0.map(|left| most.min(left + STEPS_PER_VARIANT));
    }
}

/// There is no answer, because finding it would exceed the [limit on work](crate#cost).
///
/// It prints as the cause. If it ends a list of variants, the label may have more than were listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutOfBudget {
    expense: Expense,
}

/// The kind of work that exceeded the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expense {
    Rules,
    Permutations,
    Collisions,
    FalseCandidates,
}

impl OutOfBudget {
    pub(crate) const RULES: Self = Self { expense: Expense::Rules };
    pub(crate) const PERMUTATIONS: Self = Self { expense: Expense::Permutations };
    pub(crate) const COLLISIONS: Self = Self { expense: Expense::Collisions };
    pub(crate) const FALSE_CANDIDATES: Self = Self { expense: Expense::FalseCandidates };
}

impl Display for OutOfBudget {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.expense {
            Expense::Rules => f.write_str(
                "the table's rules and variants take more than the limit of work for one label",
            ),
            Expense::Permutations => f.write_str(
                "the search gave up, as the rules refuse too many of the permutations or take too \
                 much work to apply to them",
            ),
            Expense::Collisions => f.write_str(
                "comparing the label with those that it may collide with takes more than the \
                 limit of work for one label",
            ),
            Expense::FalseCandidates => write!(
                f,
                "more than {FALSE_CANDIDATES} labels share the label's collision key without \
                 colliding with it, so the table's variants are too irregular to index them"
            ),
        }
    }
}

impl std::error::Error for OutOfBudget {}
