//! From a verification to the text of each generated file.

use super::format::format;
use super::header::{self, Follow};
use super::pack::{self, Model};
use super::{security, tokens};
use crate::{Result, Verification};

/// PropertyValueAliases.txt is optional, as only `idna_tables::script_code` takes values from it.
const NO_SCRIPT_CODES: &str =
    "// Every script code is Zzzz (Unknown), as PropertyValueAliases.txt was missing.\n";

/// The file of idna-tables.
pub(super) fn core(verification: &Verification, follow: Follow) -> Result<String> {
    let packed = pack::pack(&model(verification, follow)?)?;
    let body = format(tokens::file(verification.dataset.ucd.version, &packed)?)?;
    let rules = format!("UTS #46 {}, and RFC 5892", verification.derivation.rules);
    let checks = verification.checks.iter().filter(|check| !check.subject.is_for_security());
    let mut notes = header::differences(checks, follow);
    if verification.dataset.ucd.script_code.get().is_err() {
        notes.push_str(NO_SCRIPT_CODES);
    }
    Ok(header::prepend(verification.dataset.ucd.version, &rules, &notes, &packed.sizes(), &body))
}

/// The file of idna-security.
pub(super) fn security(verification: &Verification, follow: Follow) -> Result<String> {
    let data = verification.dataset.security.get()?;
    let (tokens, sizes) = security::file(&model(verification, follow)?, data)?;
    let checks = verification.checks.iter();
    Ok(header::prepend(
        verification.dataset.ucd.version,
        "UTS #39",
        &header::differences(checks, follow),
        &sizes,
        &format(tokens)?,
    ))
}

pub(super) fn model<'a>(verification: &'a Verification, follow: Follow) -> Result<Model<'a>> {
    let ucd = &verification.dataset.ucd;
    let published = &verification.dataset.published;
    let derived_categories = &verification.idna2008.get()?.categories;
    match follow {
        Follow::Derivation => Model::new(ucd, &verification.derivation.table, derived_categories),
        Follow::Published => {
            let categories = published.categories.get().unwrap_or(derived_categories);
            Model::new(ucd, &published.table.get()?.entries, categories)
        }
    }
}
