//! The audit as one HTML file. maud escapes all text, and a Content-Security-Policy stops the page
//! from loading anything.

mod checkout;
mod data;
mod headline;
mod record;
mod signature;

use std::path::Path;

use maud::{DOCTYPE, Markup, PreEscaped, html};

pub use checkout::{Checkout, Revision};
use headline::Headline;

use crate::base::text::count;
use crate::base::write::{clear_partial_beside, write_whole};
use crate::verify::typed_data::Inventory;
use crate::verify::{Check, Outcome, Supplied};
use crate::{Dataset, Errata, Result, Verdict, Verification, checklist};

const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/// Keeps the file small when a wrong input differs everywhere.
const MAX_DIFFERENCES: usize = 300;

/// Runs the checks, and writes the page to `out`. Only xtask has a `checkout`.
pub fn write_report(
    dataset: &Dataset,
    supplied: &Supplied,
    checkout: Option<&Checkout>,
    out: &Path,
) -> Result<Verdict> {
    let verification = checklist::run(dataset, supplied)?;
    let covered = checkout.filter(|_| supplied.core.file.is_some());
    let headline = Headline::of(&verification, covered);
    let command = record::command(dataset, out, checkout);
    let inventory = supplied.source.as_deref().map(Inventory::read).transpose()?;
    let page = html(&verification, &headline, &command, checkout, inventory.as_ref())?;
    write_whole(out, page.as_bytes())?;
    clear_partial_beside(out);
    eprintln!("{}\nWrote {out:?}", headline.text);
    Ok(verification.verdict(Errata::Accept))
}

fn html(
    verification: &Verification,
    headline: &Headline,
    command: &str,
    checkout: Option<&Checkout>,
    inventory: Option<&Inventory>,
) -> Result<String> {
    let title = format!("IDNA audit of Unicode {}", verification.dataset.ucd.version);
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                link rel="icon" href="data:,";
                title { (title) }
                style { (PreEscaped(include_str!("page.css"))) (signature::page_margins(&title, headline, checkout)) }
            }
            body { main {
                h1 { (title) }
                p #verdict class=(headline.grade.class()) { (headline.text) }
                p {
                    "The mapping table was derived from the Unicode Character Database by UTS #46 "
                    (verification.derivation.rules) ", section 6, and the IDNA2008 categories by RFC 5892. "
                    "Each was then compared with Unicode's published file, and each other value in the "
                    "tables with a second statement of it, where there is one. This command repeats the audit:"
                }
                p { code #command { (command) } }
                @if let Some(checkout) = checkout { (checkout::section(checkout)) }
                (checks(verification))
                @if let Some(inventory) = inventory { (record::typed_data(inventory)) }
                (lookup())
                (code_space(verification))
                (steps(verification))
                (record::emitted(verification))
                (record::inputs(verification))
                (signature::section(&title, headline, checkout)?)
                script #data type="application/json" { (PreEscaped(data::json(verification)?)) }
                script { (PreEscaped(include_str!("page.js"))) }
            } }
        }
    };
    Ok(page.into_string())
}

fn checks(verification: &Verification) -> Markup {
    let differing: Vec<_> =
        verification.checks.iter().filter(|c| !c.differences().is_empty()).collect();
    html! {
        h2 { "Checks" }
        div.scroll { table.checks {
            thead { tr { th { "Check" } th { "Result" } th { "What it proves, and what it does not" } } }
            @for alike in verification.checks.chunk_by(|a, b| a.subject.scope() == b.subject.scope()) {
                tbody { @for (index, check) in alike.iter().enumerate() { (check_row(check, (index == 0).then_some(alike.len()))) } }
            }
        } }
        h2 { "Differences and errata" }
        @if differing.is_empty() { p { "None." } }
        @for check in differing { (differences(check)) }
    }
}

/// Consecutive checks with the same scope share its cell. `rows` is their number for the first of
/// them, and `None` for the others.
fn check_row(check: &Check, rows: Option<usize>) -> Markup {
    let scope = check.subject.scope();
    let class = match check.outcome {
        Outcome::Different { .. } | Outcome::Failed { .. } => "bad",
        Outcome::Same { .. } => "",
        _ => "partial",
    };
    html! { tr {
        th { (check.subject) }
        td class=(class) { (check.summary()) }
        @if let Some(rows) = rows { td rowspan=(rows) { (scope.proves) " " small { (scope.limit) } } }
    } }
}

fn differences(check: &Check) -> Markup {
    let all = check.differences();
    html! {
        h3 { (check.subject) ": " (check.summary()) }
        @if let Outcome::Erratum { erratum, .. } = check.outcome { p { (erratum.reason) } }
        details open {
            summary { "The code points" }
            div.scroll { table {
                thead { tr { th { "Code points" } @for side in check.subject.sides() { th.side { (side) } } } }
                @for difference in all.iter().take(MAX_DIFFERENCES) { tr {
                    td { a href={ "#" (difference.range.first) } { (difference.range) } br; small { (difference.names) } }
                    td { (difference.derived) br; small { (difference.decided_by) } }
                    td { (difference.published) br; small { (difference.published_in) } }
                } }
            } }
            @if all.len() > MAX_DIFFERENCES {
                p { "And " (count(all.len() - MAX_DIFFERENCES)) " more ranges, which " code { "idna-gen verify" } " lists." }
            }
        }
    }
}

fn lookup() -> Markup {
    html! { section.screen {
        h2 #lookup { "Look up a code point" }
        noscript { p { "The lookup and the picture need JavaScript." } }
        label for="query" { "U+1E9E, 1e9e or the character itself" }
        input #query type="text" autocomplete="off" autocapitalize="off" spellcheck="false";
        dl #answer aria-live="polite" {}
    } }
}

fn code_space(verification: &Verification) -> Markup {
    html! { section {
        h2 { "The code space by derived status" }
        ul.legend { @for (status, n) in verification.derivation.table.statuses.counts() {
            li { span.swatch style={ "background: var(--" (status) ")" } {} (status) " " small { (count(n)) } }
        } }
        p { "A square is a plane, and a row is 256 code points. " span.screen { "Select a point to look it up." } }
        div #planes {}
        p #empty-planes {}
    } }
}

fn steps(verification: &Verification) -> Markup {
    html! {
        h2 { "Code points by deciding step" }
        table {
            tr { th { "Step" } th { "Outcome" } th.number { "Code points" } }
            @for (step, n) in verification.derivation.decided_by.counts() {
                tr { td.whole { (step) } td { (step.summary()) } td.number { (count(n)) } }
            }
        }
    }
}
