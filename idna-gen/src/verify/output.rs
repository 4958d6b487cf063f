//! A verification as text and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use super::{Cause, Check, Errata, Outcome, Verdict, Verification};
use crate::base::json;
use crate::base::text::{count, plural};
use crate::base::version::Rules;
use crate::data::files::Input;
use crate::data::table::Status;
use crate::derive::Step;
use crate::{Result, Version};

#[derive(serde::Serialize)]
struct Json<'a> {
    version: Version,
    source: String,
    rules: Rules,
    verdict: Verdict,
    partial: bool,
    inputs: &'a [Input],
    statuses: BTreeMap<Status, usize>,
    steps: BTreeMap<Step, usize>,
    checks: &'a [Check],
}

impl Verification<'_> {
    /// The whole result as one JSON object.
    pub fn to_json(&self, errata: Errata) -> Result<String> {
        json::to_json(&Json {
            version: self.dataset.ucd.version,
            source: self.dataset.source.to_string(),
            rules: self.derivation.rules,
            verdict: self.verdict(errata),
            partial: self.is_partial(),
            inputs: &self.inputs,
            statuses: self.derivation.table.statuses.counts(),
            steps: self.derivation.decided_by.counts(),
            checks: &self.checks,
        })
    }

    /// The last line of the text. Only a result that lacks no data is called verified.
    pub(crate) fn conclusion(&self) -> String {
        let gaps = self.gaps().join(", and ");
        let erratum = if self.errata().next().is_some() { " but a known erratum" } else { "" };
        let has_findings = self.findings().next().is_some();
        let headline = if has_findings && gaps.is_empty() {
            "FINDING: unexplained differences".to_owned()
        } else if has_findings {
            format!("FINDING: unexplained differences, and {gaps}")
        } else if self.refused(self.policy).any(Check::is_gap) {
            format!("FINDING: the result is partial, as {gaps}")
        } else if self.is_partial() {
            format!("Partial: no difference{erratum}, and {gaps}")
        } else {
            format!("Verified: no difference{erratum}")
        };
        let is_unchecked = |check: &&Check| matches!(check.outcome, Outcome::NoSecondSource { .. });
        match self.checks.iter().filter(is_unchecked).count() {
            0 => format!("{headline}."),
            n => {
                format!("{headline}. There is no second source for {} of value.", plural(n, "kind"))
            }
        }
    }

    /// Why the result is partial, in a clause for each cause.
    fn gaps(&self) -> Vec<String> {
        let count = |cause| self.checks.iter().filter(|check| check.cause() == Some(cause)).count();
        let mut clauses = Vec::new();
        let lacking = count(Cause::MissingFile);
        if lacking > 0 {
            clauses.push(format!("{} could not run for lack of data", plural(lacking, "check")));
        }
        if count(Cause::Unpinned) + count(Cause::OlderPinFile) > 0 {
            clauses.push("the pins do not confirm every input".to_owned());
        }
        if count(Cause::MixedVersions) > 0 {
            clauses.push("the files are of more than one version".to_owned());
        }
        clauses
    }
}

impl fmt::Display for Verification<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Unicode {}, from {}", self.dataset.ucd.version, self.dataset.source)?;
        let counts = self.derivation.table.statuses.counts();
        let counts: Vec<_> =
            counts.iter().map(|(status, n)| format!("{} {status}", count(*n))).collect();
        writeln!(f, "Derived by UTS #46 {}: {}\n", self.derivation.rules, counts.join(", "))?;
        for check in &self.checks {
            write!(f, "{check}")?;
        }
        writeln!(f, "\n{}", self.conclusion())
    }
}
