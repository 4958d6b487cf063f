//! Eligibility (section 8.1) and disposition (section 8.3).

use std::ops::Range;

use super::Matcher;
use crate::Disposition;
use crate::model::{Action, Element, Mapping, Trace};

/// What the greedy split of a label found.
#[derive(Default)]
pub(crate) struct Split {
    /// The types of the reflexive mappings (section 8.1.1).
    pub(crate) trace: Trace,
    /// Whether the label may also map to itself in another way (section 8.4).
    pub(crate) has_other_splits: bool,
}

impl<'r> Matcher<'r, '_> {
    /// Whether every code point is in the repertoire, in a context that allows it.
    pub(crate) fn is_eligible(&mut self) -> bool {
        self.split(|_, _, _| {})
    }

    /// Splits an original label and applies its reflexive mappings, if it is eligible.
    pub(crate) fn split_original(&mut self) -> Option<Split> {
        let actions = &self.ruleset.actions;
        let mut split = Split::default();
        let is_eligible = self.split(|matcher, element, place| {
            split.has_other_splits |= place.len() > 1 || element.reflexive().len() > 1;
            split.trace = actions.join(split.trace, matcher.effect_of_keeping(element, place));
        });
        is_eligible.then_some(split)
    }

    /// Whether the label is eligible, and no action makes it invalid.
    pub(crate) fn is_valid_original(&mut self) -> bool {
        let split = self.split_original();
        split.is_some_and(|split| *self.disposition(split.trace) != Disposition::Invalid)
    }

    /// Splits the label greedily, and visits each element. Returns whether the split reached the
    /// end of the label.
    fn split(&mut self, mut visit: impl FnMut(&mut Self, &'r Element, Range<usize>)) -> bool {
        let mut at = 0;
        while let Some(element) = self.longest_at(at) {
            visit(self, element, at..at + element.source.len());
            at += element.source.len();
        }
        at == self.label.len()
    }

    /// The longest element that starts at `at` and whose context holds there.
    #[inline]
    pub(crate) fn longest_at(&mut self, at: usize) -> Option<&'r Element> {
        let mut elements = self.ruleset.repertoire.prefixes_of(&self.label[at..], self.budget);
        elements.find(|element| self.holds(element.context, at..at + element.source.len()))
    }

    /// Those of `mappings` whose context holds at `place`, so that they are defined there (section
    /// 5.3.5).
    pub(crate) fn defined(
        &mut self,
        mappings: &'r [Mapping],
        place: Range<usize>,
    ) -> impl Iterator<Item = &'r Mapping> {
        mappings.iter().filter(move |mapping| self.holds(mapping.context, place.clone()))
    }

    /// The trace of leaving the element at `place` unchanged, which applies its reflexive mappings.
    pub(crate) fn effect_of_keeping(&mut self, element: &'r Element, place: Range<usize>) -> Trace {
        let actions = &self.ruleset.actions;
        let effects = self.defined(element.reflexive(), place).map(|m| actions.effect_of(m));
        effects.reduce(Trace::union).unwrap_or(Trace::UNMAPPED)
    }

    /// The disposition of an eligible label that has this trace.
    pub(crate) fn disposition(&mut self, trace: Trace) -> &'r Disposition {
        for action in &self.ruleset.actions.list {
            if self.triggers(action, trace) || self.budget.is_spent() {
                // A ruleset's own disposition can have a long name, which callers compare and copy.
                if let Disposition::Other(name) = &action.disposition {
                    self.budget.spend_bytes(2 * name.len());
                }
                return &action.disposition;
            }
        }
        &Disposition::Valid
    }

    /// Whether the action's tests of variant types and of its rule both pass (sections 7.1 and
    /// 7.2).
    #[inline]
    pub(crate) fn triggers(&mut self, action: &Action, trace: Trace) -> bool {
        self.budget.spend(1);
        if !action.admits(trace) {
            return false;
        }
        let Some(condition) = &action.condition else { return true };
        self.first_end(&condition.rule).is_some() == condition.must_match
    }
}
