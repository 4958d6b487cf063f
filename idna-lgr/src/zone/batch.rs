//! Applications that are decided together.

use std::fmt::{self, Debug, Formatter};

use super::labels::Labels;
use super::related::{self, Found};
use super::{Application, Decision, Zone};
use crate::budget::Budget;
use crate::{OutOfBudget, Tie};

/// The most earlier labels that a decision lists. Without a limit, the decisions on a batch of
/// labels that all collide would have quadratic size.
const MOST_RIVALS: usize = 100;

/// Applications that are compared with the zone and with each other. The zone is not changed.
///
/// If two applications collide or look alike, it is for the registry to say which one wins. So both
/// are accepted, and the later one lists the earlier in [`Decision::contends_with`]. If one
/// applicant may bundle them, the earlier is listed in [`Decision::bundled_with`] instead.
///
/// ```
/// use idna_lgr::{Application, Zone};
/// # let table = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
///
/// let zone = Zone::builder().table(table).build();
/// let mut batch = zone.batch();
/// assert!(batch.decide(Application::new("masse"))?.contends_with.is_empty());
/// assert_eq!(batch.decide(Application::new("maße"))?.contends_with[0].u_label, "masse");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Batch<'z> {
    zone: &'z Zone,
    accepted: Labels,
}

impl<'z> Batch<'z> {
    pub(super) fn new(zone: &'z Zone) -> Self {
        Self { zone, accepted: Labels::new(&zone.policy) }
    }

    /// [Decides](Zone::decide) on an application. If it is accepted, it is compared with those
    /// that were accepted before it.
    pub fn decide(&mut self, application: Application<'_>) -> Result<Decision<'z>, OutOfBudget> {
        let policy = &self.zone.policy;
        let mut budget = Budget::new();
        let mut decision = self.zone.decide_within(application, &mut budget)?;
        if decision.is_accepted()
            && let Some(label) = &decision.u_label
        {
            let mut rivals =
                related::find(policy, &self.accepted, label, MOST_RIVALS, &mut budget)?;
            let collides = |rival: &Found| rival.related.tie != Tie::LooksLike;
            let is_allocatable = !decision.bundled_with.is_empty()
                || rivals.iter().any(|rival| rival.related.is_allocatable);
            // If `rivals` was cut off at its limit, a label that was left out could have another
            // holder.
            let are_all_own = rivals.len() < MOST_RIVALS
                && related::are_own(rivals.iter().filter(|rival| collides(rival)), application);
            if is_allocatable && are_all_own {
                let own = rivals.extract_if(.., |rival| collides(rival));
                decision.bundled_with.extend(related::list(own));
            }
            decision.contends_with = related::list(rivals);
            self.accepted.insert(policy, label, application.holder);
        }
        Ok(decision)
    }
}

impl Debug for Batch<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").field("accepted", &self.accepted.len()).finish_non_exhaustive()
    }
}
