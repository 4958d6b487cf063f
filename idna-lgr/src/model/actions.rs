//! Actions, which give a label its disposition (section 7).

use std::collections::HashSet;
use std::sync::Arc;

use super::repertoire::{Mapping, TypeId};
use super::rules::Rule;
use super::trace::Trace;
use crate::Disposition;

pub(crate) struct Action {
    pub(crate) disposition: Disposition,
    pub(crate) condition: Option<Condition>,
    pub(crate) trigger: Option<Trigger>,
    pub(crate) comment: Option<Box<str>>,
}

/// A `match` or a `not-match` (section 7.1).
pub(crate) struct Condition {
    pub(crate) rule: Arc<Rule>,
    pub(crate) must_match: bool,
}

/// A test of variant types (section 7.2).
pub(crate) struct Trigger {
    pub(crate) quantifier: Quantifier,
    pub(crate) types: HashSet<TypeId>,
    pub(crate) bit: Trace,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quantifier {
    Any,
    All,
    Only,
}

impl Action {
    pub(crate) fn is_catch_all(&self) -> bool {
        self.condition.is_none() && self.trigger.is_none()
    }

    /// Whether the variant types in `trace` pass this action's test of types, if it has one. Every
    /// such test fails if no type is recorded.
    #[inline]
    pub(crate) fn admits(&self, trace: Trace) -> bool {
        self.trigger.as_ref().is_none_or(|&Trigger { quantifier, bit, .. }| match quantifier {
            Quantifier::Any => trace.has(bit),
            Quantifier::All => trace.has(Trace::TYPED) && !trace.has(bit),
            Quantifier::Only => trace.has(Trace::TYPED) && !trace.has(bit.union(Trace::UNMAPPED)),
        })
    }
}

pub(crate) struct Actions {
    /// The ruleset's actions, and then the default ones except the last, which makes any label
    /// valid (section 7.6).
    pub(crate) list: Vec<Action>,
    /// What recording each type does to a trace.
    effects: Vec<Trace>,
    /// The bits of the `any-variant` actions that have no rule. Once such a bit is set, that action
    /// is sure to fire if it is reached, so the bits of later actions can be dropped.
    decisive: Trace,
}

impl Actions {
    pub(crate) fn new(list: Vec<Action>, type_count: usize) -> Self {
        let mut effects = vec![Trace::TYPED; type_count];
        for trigger in list.iter().filter_map(|action| action.trigger.as_ref()) {
            for (id, effect) in (0..).map(TypeId).zip(&mut effects) {
                // `any-variant` looks for a type that it lists, and the others for one that they do not.
                if trigger.types.contains(&id) == (trigger.quantifier == Quantifier::Any) {
                    *effect = effect.union(trigger.bit);
                }
            }
        }
        let mut decisive = Trace::default();
        for action in &list {
            if let Some(trigger) = &action.trigger
                && trigger.quantifier == Quantifier::Any
                && action.condition.is_none()
            {
                decisive = decisive.union(trigger.bit);
            }
        }
        Self { list, effects, decisive }
    }

    pub(crate) fn effect_of(&self, mapping: &Mapping) -> Trace {
        mapping.variant_type.map_or(Trace::default(), |id| self.effects[id.0 as usize])
    }

    /// The union of two traces, without the bits that can no longer change the disposition.
    pub(crate) fn join(&self, a: Trace, b: Trace) -> Trace {
        a.union(b).up_to_first_of(self.decisive)
    }

    /// Whether the variant types can be combined into more than `limit` traces.
    pub(crate) fn has_more_traces_than(&self, limit: usize) -> bool {
        let mut traces = HashSet::from([Trace::default()]);
        for &effect in &self.effects {
            if !traces.contains(&self.join(effect, effect)) {
                let joined = Vec::from_iter(traces.iter().map(|&trace| self.join(trace, effect)));
                traces.extend(joined);
            }
            if traces.len() > limit {
                return true;
            }
        }
        false
    }

    /// Whether some label with this trace could get a wanted disposition. The label is not known
    /// yet, so each whole-label rule is assumed to match or fail, whichever helps.
    pub(crate) fn may_give(&self, trace: Trace, is_wanted: fn(&Disposition) -> bool) -> bool {
        let mut admitted = self.list.iter().filter(|action| action.admits(trace));
        let first = admitted.find(|a| a.condition.is_none() || is_wanted(&a.disposition));
        is_wanted(first.map_or(&Disposition::Valid, |action| &action.disposition))
    }

    /// The rules that make a label invalid if they match its beginning, whatever follows.
    pub(crate) fn fatal_to_prefixes(&self) -> impl Iterator<Item = &Rule> {
        self.list
            .iter()
            .take_while(|action| action.disposition == Disposition::Invalid)
            .filter(|action| action.trigger.is_none())
            .filter_map(|action| action.condition.as_ref())
            .filter(|condition| condition.must_match && !condition.rule.has_end)
            .map(|condition| &*condition.rule)
    }
}
