//! The checks, a function each.

mod derivations;
mod icu4x;
mod normalization;
mod properties;
mod uts39;

pub(super) use derivations::of_derivations;

use super::check::{Check, Outcome};
use super::subject::Subject;
use crate::base::parallel;
use crate::data::ucd::icu;
use crate::{DataFile, Dataset, Result};

/// The checks of the values that the tables take over from Unicode's files without a derivation.
pub(super) fn of_inputs(dataset: &Dataset) -> Result<Vec<Check>> {
    let Some(second) = &dataset.second_sources else {
        let outcome = Outcome::missing_file("they are among Unicode's files");
        return Ok(vec![Check { subject: Subject::SecondSources, outcome }]);
    };
    let (ucd, icu4x_version) = (&dataset.ucd, icu::unicode_version()?);
    let (mut checks, of_icu4x) = parallel::join(
        || {
            Vec::from_iter(
                properties::all(ucd, second).into_iter().chain(normalization::all(ucd, second)),
            )
        },
        || (icu4x_version == ucd.version).then(|| icu4x::all(dataset)),
    );
    if let Some(of_icu4x) = of_icu4x {
        checks.extend(of_icu4x?);
    } else {
        let outcome = Outcome::not_applicable(format!("it carries Unicode {icu4x_version}"));
        checks.push(Check { subject: Subject::Icu4x, outcome });
    }
    if dataset.should_have(DataFile::Confusables) {
        checks.extend(uts39::all(dataset));
    }
    checks.extend(without_second_source(dataset, icu4x_version == ucd.version));
    Ok(checks)
}

fn without_second_source(dataset: &Dataset, has_icu4x: bool) -> impl Iterator<Item = Check> {
    let has_security = dataset.security.get().is_ok();
    let rows = [
        (!has_icu4x, Subject::DecompositionSteps, "only the full decompositions are checked"),
        (
            !has_icu4x,
            Subject::UnassignedBidiClass,
            "the defaults of DerivedBidiClass.txt are taken on trust",
        ),
        (!has_icu4x, Subject::Script, "Scripts.txt is taken on trust"),
        (
            !has_icu4x && has_security,
            Subject::ScriptExtensions,
            "ScriptExtensions.txt is taken on trust",
        ),
        (has_security, Subject::Confusables, "confusables.txt is taken on trust"),
        (
            has_security,
            Subject::IdentifierUsage,
            "the rest of IdentifierType.txt is taken on trust",
        ),
        (
            has_security,
            Subject::OwnLookalikes,
            "idna-gen/src/lookalikes/shapes.rs is our judgement",
        ),
    ];
    let applying = rows.into_iter().filter(|&(applies, ..)| applies);
    applying.map(|(_, subject, detail)| Check::without_second_source(subject, detail))
}
