//! The verifications of many versions, as a table with a row for each, or as a JSON array.

use std::fmt;

use super::{Cause, Check, Errata, Group, Outcome, Verdict, Verification};
use crate::{Result, Version};

const COLUMNS: [(Group, &str); 9] = [
    (Group::Mapping, "mapping"),
    (Group::Idna2008, "IDNA2008"),
    (Group::Properties, "properties"),
    (Group::Normalization, "NFC"),
    (Group::Icu4x, "ICU4X"),
    (Group::Uts39, "UTS #39"),
    (Group::Checkout, "committed"),
    (Group::Pins, "pins"),
    (Group::Stability, "stability"),
];

/// The summary of one version in the output of `verify --all`.
#[derive(Debug)]
pub struct Overview {
    version: Version,
    verdict: Verdict,
    is_partial: bool,
    row: String,
    /// What the row leaves out: each check that did not find both sides equal.
    remarks: Vec<String>,
    json: String,
}

impl Overview {
    /// Summarizes `verification`, so that its data can be dropped.
    pub fn of(verification: &Verification, errata: Errata) -> Result<Self> {
        let version = verification.dataset.ucd.version;
        let checks = &verification.checks;
        let worst_in = |(group, _)| {
            let members = checks.iter().filter(|check| check.subject.group() == group);
            members.map(ranked_word).max().map_or("-".to_owned(), |(_, word)| word)
        };
        let remarkable =
            checks.iter().filter(|check| !matches!(check.outcome, Outcome::Same { .. }));
        Ok(Self {
            version,
            verdict: verification.verdict(errata),
            is_partial: verification.is_partial(),
            row: row(version, verification.derivation.rules, COLUMNS.map(worst_in)),
            remarks: remarkable.map(Check::to_string).collect(),
            json: verification.to_json(errata)?,
        })
    }

    /// The worst verdict among `all`.
    pub fn verdict(all: &[Self]) -> Verdict {
        Verdict::finding_if(all.iter().any(|one| one.verdict == Verdict::Finding))
    }

    /// The table, the remarks and the conclusion. `all` has the oldest version first.
    pub fn to_text(all: &[Self]) -> String {
        let headings = row("version", "rules", COLUMNS.map(|(_, heading)| heading.to_owned()));
        let rows: String = all.iter().map(|one| one.row.as_str()).collect();
        format!("{headings}{rows}\n{}\n{}\n", remarks(all), conclusion(all))
    }

    /// An array of what `verify --json` prints for each.
    pub fn to_json(all: &[Self]) -> String {
        let objects: Vec<_> = all.iter().map(|one| one.json.trim_end()).collect();
        format!("[\n{}\n]\n", objects.join(",\n"))
    }
}

fn row(version: impl fmt::Display, rules: impl fmt::Display, cells: [String; 9]) -> String {
    let cells: String = cells.iter().map(|cell| format!("{cell:<11} ")).collect();
    format!("{version:<8} {rules:<23} {}\n", cells.trim_end())
}

/// A word for the outcome of `check`, after a number that is higher for worse outcomes.
fn ranked_word(check: &Check) -> (u8, String) {
    let code_points = check.differing_code_points();
    match check.outcome {
        Outcome::NotRun { cause: Cause::Unpinned | Cause::OlderPinFile, .. } => {
            (3, "unpinned".to_owned())
        }
        Outcome::NotRun { .. } if check.is_gap() => (3, "not run".to_owned()),
        Outcome::NotRun { .. } | Outcome::NoSecondSource { .. } => (0, "-".to_owned()),
        Outcome::Same { .. } => (1, "same".to_owned()),
        Outcome::Erratum { .. } => (2, format!("erratum {code_points}")),
        Outcome::Different { .. } => (4, format!("DIFFERS {code_points}")),
        Outcome::Failed { .. } => (5, "FAILED".to_owned()),
    }
}

/// A remark that consecutive versions share is printed once, with their range.
fn remarks(all: &[Overview]) -> String {
    let mut text = String::new();
    for (index, one) in all.iter().enumerate() {
        for remark in &one.remarks {
            if index > 0 && all[index - 1].remarks.contains(remark) {
                continue;
            }
            let sharing = all[index + 1..].iter().take_while(|it| it.remarks.contains(remark));
            let versions = match sharing.last() {
                Some(last) => format!("{} to {}:", one.version, last.version),
                None => format!("{}:", one.version),
            };
            text += &format!("{versions:<17} {remark}");
        }
    }
    text
}

fn conclusion(all: &[Overview]) -> String {
    let total = all.len();
    let findings = all.iter().filter(|one| one.verdict == Verdict::Finding).count();
    let partial = all.iter().filter(|one| one.is_partial).count();
    let oldest = all.first().map_or(Version::FIRST, |one| one.version);
    if findings > 0 {
        format!("FINDING in {findings} of {total} versions.")
    } else if partial > 0 {
        format!(
            "Partial: no unexplained difference, but {partial} of {total} versions lack a file or \
             a pin."
        )
    } else if oldest > Version::FIRST {
        format!("Partial: no unexplained difference, but no version before {oldest} was checked.")
    } else {
        format!("Verified {total} versions: no unexplained difference.")
    }
}
