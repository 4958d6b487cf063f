//! Checking what a checkout ships: that each generated file is what the generator emits, and that
//! the crates that are compiled from them return the generator's values.

pub(crate) mod listing;
pub(crate) mod values;

use std::path::Path;

use super::header::{self, Header};
use super::render;
use crate::base::error::printable;
use crate::verify::{Outcome, ShippedTables};
use crate::{DataFile, Error, Follow, Result, Verification, Version};
use listing::Listing;

/// A crate that has generated tables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Crate {
    Tables,
    Security,
}

/// `None` if `tables` has no file.
pub(crate) fn check_file(
    verification: &Verification,
    owner: Crate,
    tables: &ShippedTables,
) -> Result<Option<Outcome>> {
    tables.file.as_ref().map(|path| file_outcome(verification, owner, path)).transpose()
}

pub(crate) fn file_outcome(
    verification: &Verification,
    owner: Crate,
    path: &Path,
) -> Result<Outcome> {
    let text = read(path)?;
    let name = printable(&path.to_string_lossy());
    let header = Header::parse(&text);
    let failed = |cause: &str| Outcome::Failed {
        detail: format!("{name} {cause}; `cargo xtask bump VERSION` rewrites it"),
    };
    let Some(version) = header.version.filter(|_| header.is_intact) else {
        return Ok(failed("was edited after it was generated"));
    };
    if let Some(why) = why_not_reproducible(verification, owner, version, header.follow) {
        let detail = format!("{why}; {name} is of Unicode {version}, and matches its own checksum");
        return Ok(Outcome::missing_file(detail));
    }
    let render = if owner == Crate::Security { render::security } else { render::core };
    Ok(match first_difference(&text, &render(verification, header.follow)?) {
        Some(line) => failed(&format!("is not what the generator emits, from line {line}")),
        None => Outcome::Same { detail: format!("{name} is what the generator emits") },
    })
}

/// The number of the first line at which `text` departs from `expected`.
fn first_difference(text: &str, expected: &str) -> Option<usize> {
    let mut expected = header::lines_from_data(expected).map(|(_, line)| line);
    for (number, line) in header::lines_from_data(text) {
        if expected.next() != Some(line) {
            return Some(number);
        }
    }
    expected.next().map(|_| text.lines().count() + 1)
}

/// Compares the lookups of the compiled crate. `None` if `tables` has no listing of them.
pub(crate) fn check_crate(
    verification: &Verification,
    owner: Crate,
    tables: &ShippedTables,
) -> Result<Option<Outcome>> {
    let (Some(path), Some(run)) = (&tables.file, &tables.listing) else { return Ok(None) };
    let header = Header::parse(&read(path)?);
    let version = header.version.unwrap_or(verification.dataset.ucd.version);
    if let Some(why) = why_not_reproducible(verification, owner, version, header.follow) {
        return Ok(Some(Outcome::missing_file(why)));
    }
    let compare = |printed: &str| {
        let model = render::model(verification, header.follow)?;
        let expected = match owner {
            Crate::Tables => values::of_tables(&model),
            Crate::Security => values::of_security(&model, verification.dataset.security.get()?)?,
        };
        Ok(expected.compare(&Listing::parse(printed)))
    };
    run.outcome(compare).map(Some)
}

/// A failure, if the file of `tables` was emitted with `--accept-breach`.
pub(crate) fn recorded_breach(tables: &ShippedTables) -> Result<Option<Outcome>> {
    let Some(path) = &tables.file else { return Ok(None) };
    let Some(record) = Header::parse(&read(path)?).breach else { return Ok(None) };
    let detail = printable(&format!("the header of {} records \"{record}\"", path.display()));
    Ok(Some(Outcome::Failed { detail }))
}

/// Why the committed file of `version` cannot be generated again from this dataset, or `None` if it
/// can.
fn why_not_reproducible(
    verification: &Verification,
    owner: Crate,
    version: Version,
    follow: Follow,
) -> Option<String> {
    let dataset = verification.dataset;
    let own = verification.dataset.ucd.version;
    if owner == Crate::Security && !dataset.should_have(DataFile::Confusables) {
        Some(format!("the files of UTS #39 are not read for {own}"))
    } else if owner == Crate::Security {
        dataset.security.get().err().map(|absent| printable(&absent.to_string()))
    } else if let Err(absent) = dataset.ucd.script_code.get() {
        Some(printable(&absent.to_string()))
    } else if dataset.is_icu4x() && version != own {
        Some(format!("ICU4X has Unicode {own}, the tables {version}"))
    } else {
        (dataset.is_icu4x() && follow == Follow::Published)
            .then(|| "the tables follow the published files".to_owned())
    }
}

/// Git may have checked the file out with CRLF.
pub(super) fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| Error::io(path, error))?;
    Ok(String::from_utf8_lossy(&bytes).replace("\r\n", "\n"))
}
