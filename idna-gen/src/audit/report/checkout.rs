//! The checkout that a report is about.

use maud::{Markup, html};

use crate::base::error::printable;
use crate::base::text::count;

/// Keeps the page short when a whole folder is untracked.
const MAX_CHANGES: usize = 100;

/// What xtask knows of the checkout. A value that is unknown is an `Err` with the reason.
#[derive(Debug)]
pub struct Checkout {
    /// The commit, and what has changed since.
    pub revision: Result<Revision, String>,
    /// What `rustc --version` prints there.
    pub rustc: Result<String, String>,
    /// The version of ICU4X in its lock file.
    pub icu4x: Result<String, String>,
}

/// What git says of a checkout.
#[derive(Debug)]
pub struct Revision {
    /// The full name of the commit.
    pub commit: String,
    /// The lines of `git status --porcelain`.
    pub changes: Vec<String>,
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
