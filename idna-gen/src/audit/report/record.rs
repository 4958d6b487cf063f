//! The parts of the report that make it a record: what went in, what came out, and how to repeat it.

use std::path::Path;

use maud::{Markup, html};

use crate::base::error::printable;
use crate::data::dataset::Source;
use crate::data::files::sha256;
use crate::verify::Checkout;
use crate::{Dataset, Follow, Verification};

/// The command that writes this report again. It names the version, as a default may change.
pub(super) fn command(dataset: &Dataset, out: &Path, checkout: Option<&Checkout>) -> String {
    let Source::Folder(folder) = &dataset.source else {
        return "idna-gen verify --offline".to_owned();
    };
    let (release, out) = (folder.release(), quoted(out));
    let program = if checkout.is_some() { "cargo xtask" } else { "idna-gen" };
    match folder.is_fetched() {
        true => format!("{program} report {release} --out {out}"),
        false => format!("{program} report {release} --from {} --out {out}", quoted(folder.root())),
    }
}

/// `path` as one word of a POSIX shell.
fn quoted(path: &Path) -> String {
    let text = printable(&path.to_string_lossy());
    let text = if text.starts_with('-') { format!("./{text}") } else { text };
    match text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c)) {
        true => text,
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}

pub(super) fn emitted(verification: &Verification) -> Markup {
    let row =
        |name, text: &str| html! { tr { td { (name) } td { code { (sha256(text.as_bytes())) } } } };
    html! {
        h2 { "Emitted files" }
        @match verification.emit(Follow::Derivation) {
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

pub(super) fn inputs(dataset: &Dataset) -> Markup {
    html! {
        h2 { "Inputs" }
        p {
            "A pinned file has the digest that the workspace recorded when it first fetched the file. "
            "That shows that the file has not changed since, not who wrote it."
        }
        table.digests {
            thead { tr { th { "File" } th { "SHA-256" } th { "Pinned" } } }
            @for input in &dataset.inputs {
                tr { td { (input.file) } td { code { (input.sha256) } } td { @if input.pinned { "yes" } @else { "no" } } }
            }
        }
    }
}

pub(super) fn signature() -> Markup {
    html! {
        section.signature {
            h2 { "Reviewed by" }
            div { @for field in ["Name", "Date", "Signature"] { span { (field) } } }
        }
    }
}
