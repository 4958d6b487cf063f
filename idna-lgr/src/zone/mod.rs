//! A registry's zone, and its decision on an application.

mod application;
mod batch;
mod builder;
mod decision;
mod entry;
mod groups;
mod labels;
mod names;
mod policy;
mod related;

use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

pub use application::Application;
pub use batch::Batch;
pub use builder::ZoneBuilder;
pub use decision::{Decision, Fault, Related};
pub use names::{Held, NameError};

use crate::budget::Budget;
use crate::{OutOfBudget, Ruleset, Tie, Undecided};
use labels::{Insertion, Labels, Query};
use policy::Policy;

/// A registry's tables and the labels that are taken, which together decide on an application.
///
/// - A label is valid if IDNA2008 allows it and, if the zone has [tables](ZoneBuilder::table), at
///   least one of them accepts it.
/// - It collides with a taken label if they are the same, or if either is a variant of the other
///   under any table or [ruleset for collisions](ZoneBuilder::collisions_by).
/// - It looks like a taken label if they have the same bidi skeleton. With a table this only warns,
///   and two ASCII labels are not compared. Without one it is a collision.
/// - A valid, free label that collides may be bundled. It is accepted if the applicant holds every
///   label that it collides with, and a table makes it an allocatable variant of one of them.
///
/// A zone is `Send` and `Sync`, and deciding does not change it. A server can keep it in a
/// `RwLock`. To register a label, decide and insert under one write lock, so that no other label
/// can be inserted between the two.
///
/// ```
/// use idna_lgr::{Application, Zone};
/// # let table = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
///
/// let mut zone = Zone::builder().table(table).name("example")?.build();
/// zone.insert("xn--strae-oqa.example", Some("anna"))?;
///
/// let application = Application::new("strasse.example");
/// assert_eq!(zone.decide(application)?.collides_with[0].u_label, "straße");
/// assert!(zone.decide(application.holder(Some("anna")))?.is_accepted());
///
/// zone.remove("straße")?;
/// assert!(zone.decide(application)?.is_accepted());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Zone {
    policy: Arc<Policy>,
    labels: Labels,
}

impl Zone {
    /// Starts a zone that has no tables and no name.
    pub fn builder() -> ZoneBuilder {
        ZoneBuilder::default()
    }

    /// The tables that decide validity, in the order in which they were given.
    pub fn tables(&self) -> &[Ruleset] {
        self.policy.tables()
    }

    /// The number of labels that are taken.
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    /// Whether no label is taken.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Marks a label as taken. If `name` is the zone's own name, it marks nothing and returns
    /// `None`.
    ///
    /// Unlike an application, `name` is mapped and need not be valid: a zone's list may be in upper
    /// case, and a label that is no longer valid still collides with new ones. If the zone has a
    /// [name](ZoneBuilder::name) and `name` is several levels below it, the label just below the
    /// zone is marked, and `holder` counts as a holder of that label. In the zone `ee`, inserting
    /// `a.com.ee` marks `com` as taken.
    ///
    /// Holders are compared exactly, and an empty one counts as no holder. If a label is inserted
    /// with two different holders, neither can bundle with it. To transfer a label, remove it
    /// first.
    ///
    /// It fails if `name` is neither a label nor a name in the zone.
    pub fn insert<'n>(
        &mut self,
        name: &'n str,
        holder: Option<&str>,
    ) -> Result<Option<Held<'n>>, NameError> {
        let Some(mut held) = names::held(name, self.policy.name.as_ref())? else { return Ok(None) };
        let insertion = self.labels.insert(&self.policy, &held.u_label, holder);
        held.is_new = insertion == Insertion::New;
        held.is_second_holder = insertion == Insertion::SecondHolder;
        Ok(Some(held))
    }

    /// Frees a label, however often it was inserted, and returns whether it was taken.
    ///
    /// `name` is read as [`Self::insert`] reads it. A name several levels below the zone is an
    /// error here, because other names may still be using its label.
    pub fn remove(&mut self, name: &str) -> Result<bool, NameError> {
        let label = names::to_free(name, self.policy.name.as_ref())?;
        Ok(self.labels.remove(&self.policy, &label))
    }

    /// Decides whether a label is valid, by IDNA2008 and the tables. It ignores the taken labels.
    pub fn check(&self, application: Application<'_>) -> Result<Decision<'_>, OutOfBudget> {
        self.policy.check(application, &mut Budget::new()).map(Decision::with_a_label)
    }

    /// Decides on an application. It does not insert the label.
    ///
    /// It fails only if the [limit on work](crate#cost) is exceeded. A refused label is not an
    /// error, and gets a [`Decision`] that says why.
    pub fn decide(&self, application: Application<'_>) -> Result<Decision<'_>, OutOfBudget> {
        self.decide_within(application, &mut Budget::new())
    }

    /// Starts a batch, whose applications are also compared with each other.
    pub fn batch(&self) -> Batch<'_> {
        Batch::new(self)
    }

    /// The groups of taken labels that collide, directly or through other labels of the group.
    /// Groups and their labels are in the order of insertion. Holders play no part.
    ///
    /// ```
    /// # let table = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// let mut zone = idna_lgr::Zone::builder().table(table).build();
    /// for label in ["maße", "bücher", "MASSE"] {
    ///     zone.insert(label, None)?;
    /// }
    /// assert_eq!(zone.groups()?, [["maße", "masse"]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn groups(&self) -> Result<Vec<Vec<&str>>, Undecided> {
        groups::of(&self.policy, &self.labels)
    }

    /// The other taken labels that look like `u_label`, whether or not they collide with it.
    /// If the zone has a table, two ASCII labels are not compared.
    pub fn looks_like<'z>(&'z self, u_label: &str) -> impl Iterator<Item = &'z str> {
        let lookalikes = self.labels.lookalikes(&self.policy, Query::new(u_label));
        lookalikes.map(|number| self.labels.entry(number).label())
    }

    fn decide_within(
        &self,
        application: Application<'_>,
        budget: &mut Budget,
    ) -> Result<Decision<'_>, OutOfBudget> {
        let mut decision = self.policy.check(application, budget)?;
        let Some(label) = &decision.u_label else { return Ok(decision) };
        let mut found = related::find(&self.policy, &self.labels, label, usize::MAX, budget)?;
        if self.policy.has_tables() {
            let lookalikes = found.extract_if(.., |found| found.related.tie == Tie::LooksLike);
            decision.looks_like = related::list(lookalikes);
        }
        let is_allocatable = found.iter().any(|found| found.related.is_allocatable);
        if decision.faults.is_empty() && is_allocatable && related::are_own(&found, application) {
            decision.bundled_with = related::list(found);
        } else {
            decision.collides_with = related::list(found);
        }
        Ok(decision.with_a_label())
    }
}

impl Debug for Zone {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Zone")
            .field("tables", &self.tables().len())
            .field("labels", &self.len())
            .finish_non_exhaustive()
    }
}
