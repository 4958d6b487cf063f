//! Whether a label is valid, by IDNA2008 and the tables.

use idna_core::Rule;
use idna_core::idna2008::{Request, violations};

use super::application::{Application, unicode_form};
use super::decision::{Decision, Fault};
use super::names::ZoneName;
use crate::budget::Budget;
use crate::collisions::Key;
use crate::variants::Outcome;
use crate::{Cause, Disposition, OutOfBudget, Ruleset};

/// The part of a zone that never changes.
pub(super) struct Policy {
    /// The tables, and then the rulesets that are only for collisions.
    pub(super) rulesets: Vec<Ruleset>,
    pub(super) table_count: usize,
    /// What computes the collision keys under each of `rulesets`.
    pub(super) keys: Vec<Key>,
    pub(super) name: Option<ZoneName>,
    pub(super) u_labels_only: bool,
}

impl Policy {
    pub(super) fn tables(&self) -> &[Ruleset] {
        &self.rulesets[..self.table_count]
    }

    pub(super) fn has_tables(&self) -> bool {
        self.table_count > 0
    }

    /// The decision has no A-label yet, since a collision may still refuse the label.
    pub(super) fn check(
        &self,
        application: Application,
        budget: &mut Budget,
    ) -> Result<Decision<'_>, OutOfBudget> {
        let disposition = self.has_tables().then_some(&Disposition::Invalid);
        let mut decision = Decision { disposition, ..Decision::default() };
        let request = match application.request(self.name.as_ref()) {
            Ok(request) => request,
            Err(error) => return Ok(Decision { faults: vec![Fault::Name(error)], ..decision }),
        };
        decision.faults = self.idna2008_faults(request);
        let Some(label) = unicode_form(request) else { return Ok(decision) };
        if let Some(outcome) = self.outcome(&label, &mut decision.tables, budget)? {
            decision.is_ambiguous = outcome.is_ambiguous;
            if decision.faults.is_empty() {
                decision.disposition = Some(outcome.disposition);
            }
        }
        if decision.tables.is_empty() {
            decision.faults.extend(self.table_faults(&label, budget)?);
        }
        Ok(Decision { u_label: Some(label), ..decision })
    }

    /// The outcome under the first table that accepts the label, or else the least strict one.
    /// Every table that accepts it is added to `accepting`.
    pub(super) fn outcome(
        &self,
        label: &str,
        accepting: &mut Vec<usize>,
        budget: &mut Budget,
    ) -> Result<Option<Outcome<'_>>, OutOfBudget> {
        let mut best: Option<Outcome> = None;
        for (number, table) in self.tables().iter().enumerate() {
            let outcome = table.outcome(label, budget)?;
            let is_less_strict = best.is_none_or(|best| best.disposition < outcome.disposition);
            if accepting.is_empty() && is_less_strict {
                best = Some(outcome);
            }
            if outcome.disposition.is_registrable() {
                accepting.push(number);
            }
        }
        Ok(best)
    }

    fn idna2008_faults(&self, request: Request) -> Vec<Fault<'static>> {
        let errors = violations(request).into_iter().filter(|error| match error.rule() {
            Rule::NotULabel => self.u_labels_only,
            // A dot also breaks `Rule::FullStop`, whose message is more helpful, so report only
            // that.
            Rule::Idna2008Disallowed => error.code_point() != Some('.'),
            _ => true,
        });
        errors.map(Fault::Idna2008).collect()
    }

    fn table_faults(
        &self,
        label: &str,
        budget: &mut Budget,
    ) -> Result<Vec<Fault<'_>>, OutOfBudget> {
        let mut faults = Vec::new();
        for (table, ruleset) in self.tables().iter().enumerate() {
            let verdict = ruleset.verdict(label, budget);
            for reason in budget.settle(verdict)?.reasons {
                // IDNA2008 has refused an empty or overlong label already.
                if reason.cause != Cause::Length {
                    faults.push(Fault::Table { table, reason });
                }
            }
        }
        Ok(faults)
    }
}
