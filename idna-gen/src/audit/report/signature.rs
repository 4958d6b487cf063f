//! What lets a printed page stand alone: the part that is signed, and the foot of every page.

use maud::{Markup, PreEscaped, html};

use super::Checkout;
use super::headline::Headline;
use crate::Result;
use crate::base::error::printable;
use crate::data::ucd::icu;

/// The stylesheet keeps this section on one page.
pub(super) fn section(
    title: &str,
    headline: &Headline,
    checkout: Option<&Checkout>,
) -> Result<Markup> {
    let commit = checkout.map(|it| it.revision.as_ref().map(|revision| &revision.commit));
    let icu4x_data = icu::unicode_version()?;
    Ok(html! {
        section.signature {
            h2 { "Reviewed by" }
            p class={ "verdict " (headline.grade.class()) } { (headline.text) }
            dl {
                dt { "Report" }
                dd { (title) ", written by idna-gen " (env!("CARGO_PKG_VERSION")) }
                dt { "Commit" }
                dd { (commit.map_or("none, as no checkout was checked".to_owned(), known)) }
                dt { "rustc" }
                dd { (checkout.map_or("none, as no library was compiled".to_owned(), |it| known(it.rustc.as_ref()))) }
                dt { "ICU4X" }
                dd {
                    @if let Some(checkout) = checkout { (known(checkout.icu4x.as_ref())) ", " }
                    "with the data of Unicode " (icu4x_data)
                }
            }
            div { @for field in ["Name", "Date", "Signature"] { span { (field) } } }
            footer { "The data is from Unicode, Inc., under the Unicode License v3." }
        }
    })
}

fn known(value: Result<&String, &String>) -> String {
    match value {
        Ok(value) => printable(value),
        Err(reason) => format!("unknown, because {}", printable(reason)),
    }
}

/// The CSS rule that puts the title, the commit and the verdict beside each page's number.
pub(super) fn page_margins(
    title: &str,
    headline: &Headline,
    checkout: Option<&Checkout>,
) -> Markup {
    let mut parts = vec![title.to_owned()];
    if let Some(Checkout { revision: Ok(revision), .. }) = checkout {
        // A stylesheet is not escaped, so only digits of the commit get into it.
        let digits: String = revision.commit.chars().filter(char::is_ascii_hexdigit).collect();
        parts.push(format!("commit {digits:.12}"));
    }
    let foot = format!("{}: {}", parts.join(", "), headline.grade.words());
    PreEscaped(format!("@page {{ @bottom-left {{ content: \"{foot}\"; }} }}"))
}
