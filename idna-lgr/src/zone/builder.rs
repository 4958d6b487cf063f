//! Setting up a zone.

use std::sync::Arc;

use super::Zone;
use super::labels::Labels;
use super::names::ZoneName;
use super::policy::Policy;
use crate::Ruleset;
use crate::collisions::Key;

/// The tables and the name of a [`Zone`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ZoneBuilder {
    tables: Vec<Ruleset>,
    for_collisions: Vec<Ruleset>,
    name: Option<ZoneName>,
    u_labels_only: bool,
}

impl ZoneBuilder {
    /// Adds a table. A table decides which labels are valid, which collide, and which variants a
    /// holder may bundle. Without any table, every label that IDNA2008 allows is valid.
    pub fn table(mut self, table: Ruleset) -> Self {
        self.tables.push(table);
        self
    }

    /// Adds a ruleset that can only make labels collide, such as the root zone's merged one.
    /// Its dispositions neither allow a label to be bundled nor forbid it.
    pub fn collisions_by(mut self, ruleset: Ruleset) -> Self {
        self.for_collisions.push(ruleset);
        self
    }

    /// Names the zone, so that an application, or a label to insert or remove, may be given as a
    /// whole domain name. The root is `.`.
    ///
    /// Text without a dot is still a label: in the zone `ee`, `ee` is a label, `ee.` is the zone
    /// itself and `com.` is outside it.
    ///
    /// It fails if `name` is not a valid domain name.
    pub fn name(mut self, name: &str) -> Result<Self, idna_core::Error> {
        self.name = Some(ZoneName::new(name)?);
        Ok(self)
    }

    /// Refuses an application for a plain ASCII label, such as `example`. A U-label may still be
    /// applied for in its `xn--` form.
    pub fn u_labels_only(mut self) -> Self {
        self.u_labels_only = true;
        self
    }

    /// Makes the zone, in which no label is taken yet.
    pub fn build(self) -> Zone {
        let table_count = self.tables.len();
        let mut rulesets = self.tables;
        rulesets.extend(self.for_collisions);
        let keys = rulesets.iter().map(|ruleset| Key::new(&ruleset.repertoire)).collect();
        let policy = Policy {
            rulesets,
            table_count,
            keys,
            name: self.name,
            u_labels_only: self.u_labels_only,
        };
        Zone { labels: Labels::new(&policy), policy: Arc::new(policy) }
    }
}
