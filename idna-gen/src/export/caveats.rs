//! An export's `unchecked` and `notes`. They name no path, so the file depends only on the data.

use strum::IntoEnumIterator;

use super::Property;
use crate::Verification;
use crate::base::version::Rules;
use crate::verify::{Outcome, Subject};

/// Values in an [`Export`](super::Export) that were compared with no second source.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Unchecked {
    /// The property that has them.
    pub key: Property,
    /// Which values they are, and why, in a sentence or two.
    pub reason: String,
}

pub(super) fn unchecked(verification: &Verification) -> Vec<Unchecked> {
    let with_reason =
        |key| Some(Unchecked { key, reason: why_unchecked(verification, key)?.to_owned() });
    Property::iter().filter_map(with_reason).collect()
}

/// Which values of `property` were not checked, and why. `None` if a check of all of them has run
/// and passed.
fn why_unchecked(verification: &Verification, property: Property) -> Option<&'static str> {
    let passed = |subject| {
        let mut checks = verification.checks.iter().filter(|check| check.subject == subject);
        checks.any(|check| matches!(check.outcome, Outcome::Same { .. } | Outcome::Erratum { .. }))
    };
    match property {
        Property::Status if verification.dataset.is_icu4x() => {
            Some("The deviations have no second source, as ICU4X shows them as valid.")
        }
        _ if whole_checks(property).iter().copied().any(passed) => None,
        Property::BidiClass if passed(Subject::BidiClass) => Some(
            "The classes of unassigned code points have no second source, as ICU4X carries \
             another version.",
        ),
        Property::Decomposition if passed(Subject::Decompositions) => Some(
            "The full decompositions were checked. The single steps have no second source, as \
             ICU4X carries another version.",
        ),
        Property::Script if !verification.dataset.is_icu4x() => {
            Some("No value has a second source, as ICU4X carries another version.")
        }
        _ => Some("No value has a second source, as there was no file to compare it with."),
    }
}

/// The checks that compare every value of `property`.
fn whole_checks(property: Property) -> &'static [Subject] {
    use Subject::*;
    match property {
        Property::Status => &[MappingTable],
        Property::Idna2008 => &[Idna2008Categories],
        Property::GeneralCategory => &[GeneralCategory, Icu4xGeneralCategory],
        Property::BidiClass => &[Icu4xBidiClass],
        Property::JoiningType => &[JoiningType, Icu4xJoiningType],
        Property::Script => &[Icu4xScript],
        Property::CombiningClass => &[CombiningClass, Icu4xCombiningClass],
        Property::Decomposition => &[Icu4xDecompositions],
        Property::CompositionExclusion => &[CompositionExclusions, Icu4xCompositionExclusions],
    }
}

pub(super) fn notes(verification: &Verification) -> Vec<String> {
    const LICENSE: &str = "Derived from data of Unicode, Inc. SPDX-License-Identifier: Unicode-3.0";
    const STD3: &str = "UseSTD3ASCIIRules disallows the ranges that are marked std3.";
    let mut notes = vec![LICENSE.to_owned()];
    if !matches!(verification.derivation.rules, Rules::Revision35 | Rules::Unicode5_2) {
        notes.push(STD3.to_owned());
    }
    notes.extend(verification.errata().map(|erratum| {
        let name = erratum.name;
        let reason = erratum.reason;
        format!("The values are as derived, not as published, at the erratum {name}. {reason}")
    }));
    notes
}
