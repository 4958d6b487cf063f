//! The checks of Unicode's files, in groups. Each function gives the rows of one group.

mod derivations;
mod icu4x;
mod normalization;
pub(crate) mod pins;
mod properties;
pub(crate) mod stability;
mod uts39;

pub(crate) use derivations::derivations;

use super::Verification;
use super::check::{Cause, Check, Outcome};
use super::subject::Subject;
use crate::data::ucd::icu;
use crate::{DataFile, Result};

/// The properties and the data of normalization, against other files of the UCD.
pub(crate) fn second_sources(verification: &Verification) -> Result<Vec<Check>> {
    let dataset = verification.dataset;
    let Some(second) = &dataset.second_sources else {
        let outcome = Outcome::missing_file("they need Unicode's files");
        return Ok(vec![Check { subject: Subject::SecondSources, outcome }]);
    };
    let mut checks = properties::all(&dataset.ucd, second);
    checks.extend(normalization::all(&dataset.ucd, second));
    Ok(checks)
}

pub(crate) fn icu4x(verification: &Verification) -> Result<Vec<Check>> {
    let dataset = verification.dataset;
    let version = icu::unicode_version()?;
    let reason = if dataset.is_icu4x() {
        "its data cannot be compared with itself".to_owned()
    } else if version != dataset.ucd.version {
        format!("it carries Unicode {version}")
    } else {
        return Ok(icu4x::all(dataset)?.into());
    };
    Ok(vec![Check { subject: Subject::Icu4x, outcome: Outcome::not_applicable(reason) }])
}

pub(crate) fn uts39(verification: &Verification) -> Result<Vec<Check>> {
    let dataset = verification.dataset;
    let reason = if dataset.is_icu4x() {
        "ICU4X does not carry its files"
    } else if !dataset.should_have(DataFile::Confusables) {
        "its files are read from 16.0.0 on"
    } else {
        return Ok(uts39::all(dataset).into());
    };
    Ok(vec![Check { subject: Subject::Uts39, outcome: Outcome::not_applicable(reason) }])
}

/// A row for each kind of value that nothing is compared with.
pub(crate) fn without_second_source(verification: &Verification) -> Result<Vec<Check>> {
    let dataset = verification.dataset;
    let lacks_icu4x = icu::unicode_version()? != dataset.ucd.version;
    let has_security = dataset.security.get().is_ok();
    let mut checks = Vec::new();
    let mut add = |subject, detail: &str| {
        let outcome = Outcome::NoSecondSource { detail: detail.to_owned() };
        checks.push(Check { subject, outcome });
    };
    if lacks_icu4x {
        add(Subject::DecompositionSteps, "only the full decompositions are checked");
        add(
            Subject::UnassignedBidiClass,
            "the defaults of DerivedBidiClass.txt are taken on trust",
        );
        add(Subject::Script, "Scripts.txt is taken on trust");
    }
    if lacks_icu4x && has_security {
        add(Subject::ScriptExtensions, "ScriptExtensions.txt is taken on trust");
    }
    if has_security {
        add(Subject::Confusables, "confusables.txt is taken on trust");
        add(Subject::IdentifierUsage, "the rest of IdentifierType.txt is taken on trust");
        add(Subject::OwnLookalikes, "idna-gen/src/lookalikes/shapes.rs is our judgement");
        add(Subject::CharacterNames, "the names in UnicodeData.txt are taken on trust");
    }
    Ok(checks)
}

/// Only a draft can have files of another version here. For a release, reading one is an error.
pub(crate) fn file_versions(verification: &Verification) -> Result<Vec<Check>> {
    let dataset = verification.dataset;
    let others: Vec<_> = dataset.other_versions.iter().map(ToString::to_string).collect();
    let outcome = if dataset.is_icu4x() {
        Outcome::not_applicable("no file is read")
    } else if others.is_empty() {
        Outcome::Same { detail: "every header that was read names this version".to_owned() }
    } else {
        Outcome::not_run(Cause::MixedVersions, others.join("; "))
    };
    Ok(vec![Check { subject: Subject::FileVersions, outcome }])
}
