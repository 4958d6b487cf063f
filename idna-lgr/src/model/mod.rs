//! A ruleset as it is held in memory.

mod actions;
mod char_map;
mod metadata;
mod property;
mod repertoire;
mod rules;
mod trace;

use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

pub(crate) use actions::{Action, Actions, Condition, Quantifier, Trigger};
pub(crate) use char_map::CharMap;
pub use metadata::{Format, Metadata, Scope};
pub(crate) use property::Property;
pub(crate) use repertoire::{Context, Element, Mapping, Repertoire, TypeId};
pub(crate) use rules::{Class, ClassId, Count, Operator, OperatorId, Rule, Rules};
pub(crate) use trace::Trace;

use crate::error::Warning;

/// A registry's table: a Label Generation Ruleset (RFC 7940), or a text table read as one.
///
/// Its methods take a label in its Unicode form, and do not map case or width. They do not apply
/// IDNA2008. Cloning is cheap, since the clones share their data.
#[derive(Clone)]
pub struct Ruleset {
    pub(crate) repertoire: Arc<Repertoire>,
    pub(crate) rules: Arc<Rules>,
    pub(crate) actions: Arc<Actions>,
    pub(crate) metadata: Arc<Metadata>,
    pub(crate) warnings: Arc<[Warning]>,
}

impl Ruleset {
    /// What the ruleset says about itself.
    ///
    /// ```
    /// let ruleset = idna_lgr::Ruleset::from_bytes("Version 3 20240131\n0061(1);0061(1);")?;
    /// assert_eq!(ruleset.metadata().version.as_deref(), Some("3"));
    /// assert_eq!(ruleset.metadata().date.as_deref(), Some("2024-01-31"));
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn metadata(&self) -> &Metadata {
        &self.metadata
    }

    /// The flaws that did not stop its file from being read, in the order of their lines.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl Debug for Ruleset {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ruleset")
            .field("format", &self.metadata.format)
            .field("version", &self.metadata.version)
            .field("languages", &self.metadata.languages)
            .finish_non_exhaustive()
    }
}
