//! A zone's answer to an application.

use std::fmt::{self, Display, Formatter};

use super::application::ascii_form;
use super::names::NameError;
use crate::{Disposition, Reason, Tie};

/// Whether a label may be registered, and every reason against it.
///
/// [`Self::faults`] and [`Self::collides_with`] refuse the label. [`Self::looks_like`],
/// [`Self::contends_with`] and [`Self::is_ambiguous`] are warnings. Related labels are listed in
/// the order of insertion, or in code point order if the zone has no ruleset. Each is listed once,
/// so a label that collides is not also listed as a look-alike.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Decision<'z> {
    /// The label in its Unicode form, even if it is refused. It is `None` if there is no such form.
    pub u_label: Option<String>,
    /// The label as it goes into the zone. It is `None` if the label is refused.
    pub a_label: Option<String>,
    /// The disposition under the first table that accepts the label. If none does, it is the least
    /// strict disposition that any table gives. It is `invalid` if IDNA2008 refuses the label, and
    /// `None` if the zone has no table.
    pub disposition: Option<&'z Disposition>,
    /// Whether that table gives the label several dispositions, of which the strictest was taken
    /// (RFC 7940, 8.4).
    pub is_ambiguous: bool,
    /// The tables that accept the label, as indices into [`Zone::tables`](super::Zone::tables).
    pub tables: Vec<usize>,
    /// Why the label is not valid.
    pub faults: Vec<Fault<'z>>,
    /// The taken labels that it collides with. These include the label itself if it is taken.
    pub collides_with: Vec<Related>,
    /// The applicant's own labels that the new label collides with and is bundled with. In a batch,
    /// these can include the applicant's earlier applications.
    pub bundled_with: Vec<Related>,
    /// The taken labels that look like it. Without a table, these are collisions instead.
    pub looks_like: Vec<Related>,
    /// The earlier labels of a [`Batch`](super::Batch) that it collides with or looks like.
    /// Only the first 100 are listed.
    pub contends_with: Vec<Related>,
}

impl Decision<'_> {
    /// Whether the label may be registered. It may still have warnings.
    pub fn is_accepted(&self) -> bool {
        self.faults.is_empty() && self.collides_with.is_empty()
    }

    /// Fills in the A-label if the label is accepted.
    pub(super) fn with_a_label(mut self) -> Self {
        if self.is_accepted() {
            self.a_label = self.u_label.as_deref().and_then(ascii_form);
        }
        self
    }
}

/// A reason why a label is not valid. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault<'z> {
    /// The application is for a name that is not just below the zone.
    Name(NameError),
    /// IDNA2008 refuses the label.
    Idna2008(idna_core::Error),
    /// A table refuses the label. These are given only if no table accepts it.
    Table {
        /// An index into [`Zone::tables`](super::Zone::tables).
        table: usize,
        /// Why that table refuses the label.
        reason: Reason<'z>,
    },
}

impl Display for Fault<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(error) => write!(f, "the name {error}"),
            Self::Idna2008(error) => error.fmt(f),
            Self::Table { reason, .. } => reason.fmt(f),
        }
    }
}

/// A label that a new one is the same as, collides with or looks like.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Related {
    /// The label that was there first, in its Unicode form.
    pub u_label: String,
    /// How the new label is related to it. This comes from the first table that makes the new label
    /// an allocatable variant, or else from the first ruleset under which they collide.
    pub tie: Tie,
    /// The disposition in [`Self::tie`]. For [`Tie::Same`] it is the label's own disposition, or
    /// `None` if the zone has no table. For a look-alike it is `None`.
    pub disposition: Option<Disposition>,
    /// Whether a table makes the new label an allocatable variant of this one.
    pub is_allocatable: bool,
}

impl Related {
    /// The label in its ASCII form. It is `None` if the label is too long to encode.
    pub fn a_label(&self) -> Option<String> {
        ascii_form(&self.u_label)
    }
}
