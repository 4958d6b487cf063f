//! The published mapping table against those of earlier versions.

use crate::base::code_point::CodePoint;
use crate::verify::difference::{Difference, joined};
use crate::verify::{Cause, Outcome, Previous, Stability, Verification};
use crate::{DataFile, Result};

/// `None` if there is no earlier table.
pub(crate) fn check(verification: &Verification) -> Result<Option<Outcome>> {
    if verification.previous.is_empty() {
        return Ok(None);
    }
    let mut others = verification.dataset.other_versions.iter();
    if others.any(|other| other.file == DataFile::IdnaMappingTable) {
        let detail = "the draft has no mapping table of its own to compare";
        return Ok(Some(Outcome::not_run(Cause::MixedVersions, detail)));
    }
    let mut versions = Vec::new();
    for previous in &verification.previous {
        let differences = breaches(verification, previous)?;
        if !differences.is_empty() {
            return Ok(Some(Outcome::Different { differences }));
        }
        versions.push(previous.version.to_string());
    }
    let detail = format!("section 5 of UTS #46 holds since {}", versions.join(" and "));
    Ok(Some(Outcome::Same { detail }))
}

fn breaches(verification: &Verification, previous: &Previous) -> Result<Vec<Difference>> {
    let ucd = verification.dataset.ucd();
    let table = &verification.dataset.published.table.get()?.entries;
    let breach_at = |cp| {
        let before = previous.table.entries.get(cp);
        let after = table.get(cp);
        if Stability::of(cp, (previous.version, before), (ucd.version, after)) != Stability::Breach
        {
            return None;
        }
        let source = format!("IdnaMappingTable.txt of {}", ucd.version);
        Some((cp, (after.into(), before.into(), source)))
    };
    Ok(joined(&ucd.names, &mut CodePoint::all().filter_map(breach_at), &previous.input.file))
}
