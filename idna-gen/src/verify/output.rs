//! A verification as text and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use super::{Check, Errata, Group, Outcome, Verdict, Verification};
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
            inputs: &self.dataset.inputs,
            statuses: self.derivation.table.statuses.counts(),
            steps: self.derivation.decided_by.counts(),
            checks: &self.checks,
        })
    }

    /// The headings for [`Self::row`].
    #[doc(hidden)]
    pub fn row_headings() -> String {
        row_of("version", "rules", COLUMNS.map(|(_, heading)| heading.to_owned()))
    }

    /// One line with the worst outcome in each group of checks.
    #[doc(hidden)]
    pub fn row(&self) -> String {
        let cell = |(group, _)| {
            let members = self.checks.iter().filter(|check| check.subject.group() == group);
            members.map(ranked_word).max().map_or("-".to_owned(), |(_, word)| word)
        };
        row_of(self.dataset.ucd.version, self.derivation.rules, COLUMNS.map(cell))
    }

    /// What [`Self::row`] leaves out: each check that did not find both sides equal.
    #[doc(hidden)]
    pub fn remarks(&self) -> Vec<String> {
        let remarkable =
            self.checks.iter().filter(|check| !matches!(check.outcome, Outcome::Same { .. }));
        remarkable.map(Check::to_string).collect()
    }

    /// The last line of the text. Only a result that lacks no data is called verified.
    pub(crate) fn conclusion(&self) -> String {
        let count =
            |test: fn(&Check) -> bool| self.checks.iter().filter(|check| test(check)).count();
        let lacking =
            format!("{} could not run for lack of data", plural(count(Check::lacks_file), "check"));
        let erratum = if self.errata().next().is_some() { " but a known erratum" } else { "" };
        let headline = match (self.findings().next().is_some(), self.is_partial()) {
            (true, false) => "FINDING: unexplained differences".to_owned(),
            (true, true) => format!("FINDING: unexplained differences, and {lacking}"),
            (false, true) if self.has_refused_gap() => {
                format!("FINDING: the result is partial, as {lacking}")
            }
            (false, true) => format!("Partial: no difference{erratum}, and {lacking}"),
            (false, false) => format!("Verified: no difference{erratum}"),
        };
        match count(|check| matches!(check.outcome, Outcome::NoSecondSource { .. })) {
            0 => format!("{headline}."),
            n => {
                format!("{headline}. There is no second source for {} of value.", plural(n, "kind"))
            }
        }
    }
}

const COLUMNS: [(Group, &str); 7] = [
    (Group::Mapping, "mapping"),
    (Group::Idna2008, "IDNA2008"),
    (Group::Properties, "properties"),
    (Group::Normalization, "NFC"),
    (Group::Icu4x, "ICU4X"),
    (Group::Uts39, "UTS #39"),
    (Group::Tables, "committed"),
];

fn row_of(version: impl fmt::Display, rules: impl fmt::Display, cells: [String; 7]) -> String {
    let cells: String = cells.iter().map(|cell| format!("{cell:<11} ")).collect();
    format!("{version:<8} {rules:<23} {}", cells.trim_end())
}

/// A word for the outcome of `check`, after a number that is higher for worse outcomes.
fn ranked_word(check: &Check) -> (u8, String) {
    let code_points = check.differing_code_points();
    match check.outcome {
        Outcome::NotRun { .. } if check.lacks_file() => (3, "not run".to_owned()),
        Outcome::NotRun { .. } | Outcome::NoSecondSource { .. } => (0, "-".to_owned()),
        Outcome::Same { .. } => (1, "same".to_owned()),
        Outcome::Erratum { .. } => (2, format!("erratum {code_points}")),
        Outcome::Different { .. } => (4, format!("DIFFERS {code_points}")),
        Outcome::Failed { .. } => (5, "FAILED".to_owned()),
    }
}

impl fmt::Display for Verification<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Unicode {}, from {}", self.dataset.ucd.version, self.dataset.source)?;
        let counts = self.derivation.table.statuses.counts();
        let counts: Vec<_> =
            counts.iter().map(|(status, n)| format!("{} {status}", count(*n))).collect();
        writeln!(f, "Derived by UTS #46 {}: {}\n", self.derivation.rules, counts.join(", "))?;
        self.checks.iter().try_for_each(|check| write!(f, "{check}"))?;
        writeln!(f, "\n{}", self.conclusion())
    }
}
