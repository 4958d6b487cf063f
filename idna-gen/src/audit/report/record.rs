//! The parts of the report that make it a record: what went in, what came out, and how to repeat it.

use std::path::Path;

use maud::{Markup, html};

use super::Checkout;
use crate::base::error::printable;
use crate::data::dataset::Source;
use crate::data::files::sha256;
use crate::verify::Group;
use crate::verify::typed_data::Inventory;
use crate::{Dataset, Follow, Verification};

/// The command that writes this report again. It names the version, as a default may change.
pub(super) fn command(dataset: &Dataset, out: &Path, checkout: Option<&Checkout>) -> String {
    let Source::Folder(folder) = &dataset.source else {
        return "idna-gen verify --offline".to_owned();
    };
    let release = folder.release();
    let out = quoted(out);
    let program = if checkout.is_some() { "cargo xtask" } else { "idna-gen" };
    if folder.is_fetched() {
        format!("{program} report {release} --out {out}")
    } else {
        format!("{program} report {release} --from {} --out {out}", quoted(folder.root()))
    }
}

/// `path` as one word of a POSIX shell.
fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    let text = if text.starts_with('-') { format!("./{text}") } else { text };
    if text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c)) {
        return text;
    }
    format!("'{}'", text.replace('\'', r"'\''"))
}

pub(super) fn emitted(verification: &Verification) -> Markup {
    let row =
        |name, text: &str| html! { tr { td { (name) } td { code { (sha256(text.as_bytes())) } } } };
    // A finding about the checkout does not change the files that these inputs give.
    let policy = verification.policy.for_writing(Follow::Derivation);
    let is_allowed =
        verification.refused(policy).all(|check| check.subject.group() == Group::Checkout);
    let tables = is_allowed.then(|| verification.render(Follow::Derivation)).transpose();
    html! {
        h2 { "Emitted files" }
        @match tables {
            Ok(Some(tables)) => {
                p { "These inputs give the following files. Compare each digest with what " code { "sha256sum" } " prints for the copy that you ship." }
                table.digests {
                    thead { tr { th { "File" } th { "SHA-256" } } }
                    (row("idna-tables/src/generated.rs", &tables.core))
                    @if let Some(security) = &tables.security { (row("idna-security/src/generated.rs", security)) }
                }
            },
            Ok(None) => p { "None, because a finding forbids it." },
            Err(error) => p { "None, because " (error) "." },
        }
    }
}

pub(super) fn inputs(verification: &Verification) -> Markup {
    let previous = verification.previous.iter().map(|previous| &previous.input);
    html! {
        h2 { "Inputs" }
        p {
            "A pinned file has the digest that the workspace recorded when it first fetched the file. "
            "That shows that the file has not changed since, not who wrote it."
        }
        table.digests {
            thead { tr { th { "File" } th { "SHA-256" } th { "Pinned" } } }
            @for input in verification.inputs.iter().chain(previous) {
                tr { td { (input.file) } td { code { (input.sha256) } } td { @if input.pinned { "yes" } @else { "no" } } }
            }
        }
    }
}

pub(super) fn typed_data(inventory: &Inventory) -> Markup {
    html! {
        h2 { "Typed data" }
        p {
            "These files, listed in " code { (Inventory::FILE) } ", hold knowledge of characters that was "
            "written by hand. It does not move with the tables, and is not compared with Unicode's files."
        }
        table.inventory {
            thead { tr { th { "File" } th { "What it holds" } th { "Source" } } }
            @for item in &inventory.items {
                tr { td { (item.file) } td { (item.content) } td { (item.source) } }
            }
        }
    }
}
