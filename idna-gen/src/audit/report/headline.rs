//! The verdict, as the report words it.

use super::{Checkout, Revision};
use crate::base::text::plural;
use crate::verify::Subject;
use crate::{Errata, Verdict, Verification};

pub(super) struct Headline {
    pub(super) text: String,
    pub(super) grade: Grade,
}

#[derive(Clone, Copy)]
pub(super) enum Grade {
    /// There is no finding, the result is not partial, and the checkout has no uncommitted change.
    Good,
    Partial,
    Bad,
}

impl Grade {
    /// Its class in `page.css`.
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Partial => "partial",
            Self::Bad => "bad",
        }
    }

    /// For the foot of each page, which may be printed without colour.
    pub(super) fn words(self) -> &'static str {
        match self {
            Self::Good => "verified",
            Self::Partial => "partial",
            Self::Bad => "FINDING",
        }
    }
}

impl Headline {
    /// `covered` is the checkout whose tables were checked, if there is one.
    pub(super) fn of(verification: &Verification, covered: Option<&Checkout>) -> Self {
        let revision = covered.map(|checkout| &checkout.revision);
        let is_committed = matches!(revision, Some(Ok(revision)) if revision.changes.is_empty());
        let grade = match verification.verdict(Errata::Accept) {
            Verdict::Finding => Grade::Bad,
            Verdict::AllWell if is_committed && !verification.is_partial() => Grade::Good,
            Verdict::AllWell => Grade::Partial,
        };
        let mut sentences = vec![verification.conclusion()];
        let failed: Vec<_> = verification.findings().map(|it| it.subject.to_string()).collect();
        if !failed.is_empty() {
            sentences.push(format!("Failed: {}.", failed.join(", ")));
        }
        sentences.push(coverage(revision));
        let mut checks = verification.checks.iter();
        if checks.any(|check| check.subject == Subject::Stability && check.cause().is_some()) {
            sentences.push("Stability was not checked, for lack of an earlier table.".to_owned());
        }
        Self { text: sentences.join(" "), grade }
    }
}

/// `revision` is `None` if the report covers no tables.
fn coverage(revision: Option<&Result<Revision, String>>) -> String {
    const COVERS: &str = "This report covers the tables";
    match revision {
        None => {
            "This report covers no tables, only Unicode's files and their derivation.".to_owned()
        }
        Some(Err(_)) => format!("{COVERS} of a checkout whose commit is unknown."),
        Some(Ok(Revision { commit, changes })) => match changes.len() {
            0 => format!("{COVERS} of commit {commit:.12}."),
            n => format!(
                "{COVERS} of commit {commit:.12}, with {}.",
                plural(n, "uncommitted change")
            ),
        },
    }
}
