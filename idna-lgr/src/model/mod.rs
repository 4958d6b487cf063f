//! A ruleset as it is held in memory.

mod actions;
mod char_map;
mod property;
mod repertoire;
mod rules;
mod trace;

use std::fmt::{self, Debug, Formatter};

pub(crate) use actions::{Action, Actions, Condition, Quantifier, Trigger};
pub(crate) use char_map::CharMap;
pub(crate) use property::Property;
pub(crate) use repertoire::{Context, Element, Mapping, Repertoire, TypeId};
pub(crate) use rules::{Class, ClassId, Count, Operator, OperatorId, Rule, Rules};
pub(crate) use trace::Trace;

/// A Label Generation Ruleset (RFC 7940).
///
/// Its methods take a label in its Unicode form, and map nothing. They do not apply IDNA2008.
pub struct Ruleset {
    pub(crate) repertoire: Repertoire,
    pub(crate) rules: Rules,
    pub(crate) actions: Actions,
}

impl Debug for Ruleset {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ruleset").finish_non_exhaustive()
    }
}
