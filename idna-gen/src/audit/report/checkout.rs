//! What the report says of the checkout, and how that enters its verdict.

use maud::{Markup, html};

use crate::base::error::printable;
use crate::base::text::{count, plural};
use crate::verify::{Checkout, Revision};
use crate::{Errata, Verdict, Verification};

/// Keeps the page short when a whole folder is untracked.
const MAX_CHANGES: usize = 100;

/// The verdict at the top of the page.
pub(super) struct Headline {
    pub(super) text: String,
    /// It is `good` only if the checks are complete, and are of tables that a commit holds.
    pub(super) class: &'static str,
}

impl Headline {
    pub(super) fn of(verification: &Verification, checkout: Option<&Checkout>) -> Self {
        let covered = checkout.filter(|checkout| checkout.shipped.core.is_some());
        let revision = covered.map(|checkout| &checkout.revision);
        let is_committed = matches!(revision, Some(Ok(revision)) if revision.changes.is_empty());
        let class = match verification.verdict(Errata::Accept) {
            Verdict::Finding => "bad",
            Verdict::AllWell if is_committed && !verification.is_partial() => "good",
            Verdict::AllWell => "partial",
        };
        let text = verification.conclusion() + &failures(verification) + " " + &coverage(revision);
        Self { text, class }
    }
}

fn failures(verification: &Verification) -> String {
    let subjects: Vec<_> = verification.findings().map(|check| check.subject.to_string()).collect();
    if subjects.is_empty() { String::new() } else { format!(" Failed: {}.", subjects.join(", ")) }
}

/// `revision` is `None` if the report has no rows for tables.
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

pub(super) fn section(checkout: &Checkout) -> Markup {
    html! {
        h2 { "The checkout" }
        @match &checkout.revision {
            Ok(Revision { commit, changes }) => {
                p { "It is at commit " code { (commit) } @if changes.is_empty() { ", with no uncommitted change." } @else { ", with these uncommitted changes:" } }
                @if !changes.is_empty() { ul {
                    @for change in changes.iter().take(MAX_CHANGES) { li { code { (printable(change)) } } }
                    @if changes.len() > MAX_CHANGES { li { "And " (count(changes.len() - MAX_CHANGES)) " more." } }
                } }
            },
            Err(reason) => p { "Its commit and any uncommitted change are unknown, because " (printable(reason)) "." },
        }
    }
}
