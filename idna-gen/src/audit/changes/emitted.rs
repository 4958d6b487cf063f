//! Makes sure that the report of changes has a row for every generated value that changes.
//!
//! The generator can list the value that each lookup function of the libraries should return for
//! every code point, and `verify --compiled` checks the libraries against that listing. This module
//! compares the listings of two versions, and adds a row for each difference that has none yet. So
//! a new lookup function needs no change here.

use std::collections::BTreeSet;

use super::found::Found;
use super::kind::Kind;
use super::side::Side;
use crate::Result;
use crate::base::code_point::CodePoint;
use crate::base::parallel;
use crate::emit::committed::listing::{Listing, Runs, value_at};
use crate::emit::committed::values::{of_security, of_tables};
use crate::emit::pack::Model;

/// The old and new value of a generated constant, or of a lookup that returns one value for all
/// code points.
#[derive(serde::Serialize)]
pub(super) struct Constant {
    pub(super) name: String,
    pub(super) old: String,
    pub(super) new: String,
}

/// Call this after the other comparisons, so that a change which they have listed is not repeated.
pub(super) fn compare(found: &mut Found) -> Result<Vec<Constant>> {
    let [old, new] = found.sides;
    if let Err(absent) = old.ucd.script.get().and(new.ucd.script.get()) {
        found.skip("The values of the libraries' lookups", absent);
        return Ok(Vec::new());
    }
    let (old, new) = parallel::join(|| listings(old), || listings(new));
    let mut constants = Vec::new();
    // If a version lacks the files of UTS #39, `found` already says so.
    for (old, new) in old?.iter().zip(&new?) {
        constants.extend(compare_listings(found, old, new));
    }
    Ok(constants)
}

/// The listing of idna-tables, and that of idna-security if its files are there.
pub(super) fn listings(side: &Side) -> Result<Vec<Listing>> {
    let model = Model::new(side.ucd, &side.processor.derivation.table, &side.categories)?;
    let mut listings = vec![of_tables(&model)];
    if let Ok(data) = side.dataset.security.get() {
        listings.push(of_security(&model, data)?);
    }
    Ok(listings)
}

pub(super) fn compare_listings(found: &mut Found, old: &Listing, new: &Listing) -> Vec<Constant> {
    let mut constants = Vec::new();
    let unlisted = Runs::new();
    for name in BTreeSet::from_iter(old.0.keys().chain(new.0.keys())) {
        let before = old.0.get(name).unwrap_or(&unlisted);
        let after = new.0.get(name).unwrap_or(&unlisted);
        if before == after || needs_no_row(found, name) {
            continue;
        }
        if let ([(_, old)], [(_, new)]) = (&before[..], &after[..]) {
            constants.push(Constant { name: name.clone(), old: old.clone(), new: new.clone() });
            continue;
        }
        for cp in differences(before, after) {
            if !kinds_that_explain(name).iter().any(|&kind| found.has(kind, cp)) {
                let old = format!("{name} {}", value_at(before, cp));
                let new = format!("{name} {}", value_at(after, cp));
                found.add_property(Kind::OtherValue, "lookup", cp, (old, new));
            }
        }
    }
    constants
}

/// The code points at which two lookups have different values.
fn differences(old: &Runs, new: &Runs) -> Vec<CodePoint> {
    let mut starts: Vec<_> = old.iter().chain(new).map(|&(cp, _)| cp).collect();
    starts.sort_unstable();
    starts.dedup();
    let mut differences = Vec::new();
    for (index, &start) in starts.iter().enumerate() {
        if value_at(old, start) != value_at(new, start) {
            let end = starts.get(index + 1).map_or(CodePoint::COUNT as u32, |next| next.value());
            differences.extend((start.value()..end).filter_map(char::from_u32).map(CodePoint::of));
        }
    }
    differences
}

fn needs_no_row(found: &Found, lookup: &str) -> bool {
    match lookup {
        // The title of the output names both versions.
        "UNICODE_VERSION" => true,
        // This is an index of the skeletons, and each changed skeleton already has a row.
        "sources_starting_with" => true,
        // If a version lacks the file of script codes, `found` already says so.
        "script_code" => found.sides.iter().any(|side| side.ucd.script_code.get().is_err()),
        _ => false,
    }
}

/// The kinds of change that explain why `lookup` returns another value for the same code point.
fn kinds_that_explain(lookup: &str) -> &'static [Kind] {
    use Kind::*;
    match lookup {
        "MAPPED" | "IGNORED" | "DISALLOWED" | "DEVIATION" | "mapping" => &[
            StabilityBreach,
            StabilityException,
            Undone,
            NewlyValid,
            NewlyMapped,
            NewlyIgnored,
            NewlyDeviation,
            Std3Status,
        ],
        "general_category" | "MARK" | "NONSPACING" | "DIGIT" | "is_illegal_in_cidnuc" => {
            &[GeneralCategory]
        }
        "category" => &[Idna2008Category],
        "script" => &[Script],
        "script_code" => &[ScriptProperty],
        "bidi_class" => &[BidiClass],
        _ if lookup.starts_with("BIDI_") => &[BidiClass],
        "joining_type" => &[JoiningType],
        _ if lookup.starts_with("JOINING_") => &[JoiningType],
        "combining_class" | "NON_STARTER" => &[CombiningClass],
        "NFC_NO" | "NFC_MAYBE" => &[QuickCheck],
        "COMPOSES_FORWARD" => &[Composition],
        "decomposition" | "DECOMPOSES" => &[Decomposition],
        "is_allowed" | "ALLOWED" => &[IdentifierStatus],
        "identifier_types" => &[IdentifierType],
        "augmented_scripts" => &[AugmentedScripts],
        "KANA" | "PUNCTUATION" => &[IdentifierStatus, ScriptExtensions],
        "FOLDS" | "fold_of" | "HAS_BASE_LETTER" | "base_letter" => &[Resemblance],
        "LIKE_DIGIT" | "LIKE_ASCII" | "NEARLY_ASCII" | "LOOSELY_ASCII" => &[Resemblance],
        "skeleton" | "starts_open" | "ends_open" => &[Skeleton],
        _ => &[],
    }
}
