//! One check, and how it came out.

use std::fmt;

use super::difference::Difference;
use super::errata::Erratum;
use super::subject::Subject;
use crate::base::error::printable;
use crate::base::text::plural;
use crate::data::files::Absent;

#[derive(Debug, serde::Serialize)]
pub(crate) struct Check {
    #[serde(rename = "check")]
    pub(crate) subject: Subject,
    #[serde(flatten)]
    pub(crate) outcome: Outcome,
}

#[derive(Debug, serde::Serialize)]
#[serde(tag = "result", rename_all = "snake_case")]
pub(crate) enum Outcome {
    Same {
        detail: String,
    },
    Erratum {
        erratum: &'static Erratum,
        differences: Vec<Difference>,
    },
    Different {
        differences: Vec<Difference>,
    },
    Failed {
        detail: String,
    },
    NotRun {
        detail: String,
        cause: Cause,
    },
    /// The value goes into the tables, and there is nothing to compare it with.
    NoSecondSource {
        detail: String,
    },
}

/// Why a check was not run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Cause {
    /// It could have run with more files, so the result is partial.
    MissingFile,
    /// No set of this version's files would let it run.
    NotApplicable,
}

impl Outcome {
    pub(crate) fn missing_file(detail: impl ToString) -> Self {
        Self::NotRun { detail: detail.to_string(), cause: Cause::MissingFile }
    }

    pub(crate) fn not_applicable(detail: impl ToString) -> Self {
        Self::NotRun { detail: detail.to_string(), cause: Cause::NotApplicable }
    }

    /// `agreement` says what was compared, for when there is no difference.
    pub(super) fn of(differences: Vec<Difference>, agreement: impl ToString) -> Self {
        match differences.is_empty() {
            true => Self::Same { detail: agreement.to_string() },
            false => Self::Different { differences },
        }
    }
}

impl From<Absent> for Outcome {
    fn from(absent: Absent) -> Self {
        Self::missing_file(printable(&absent.to_string()))
    }
}

impl Check {
    /// `outcome` is an error if the check's file is absent.
    pub(super) fn new(subject: Subject, outcome: Result<Outcome, Absent>) -> Self {
        Self { subject, outcome: outcome.unwrap_or_else(Outcome::from) }
    }

    pub(super) fn without_second_source(subject: Subject, detail: &str) -> Self {
        Self { subject, outcome: Outcome::NoSecondSource { detail: detail.to_owned() } }
    }

    pub(crate) fn is_finding(&self) -> bool {
        matches!(self.outcome, Outcome::Different { .. } | Outcome::Failed { .. })
    }

    pub(crate) fn lacks_file(&self) -> bool {
        matches!(self.outcome, Outcome::NotRun { cause: Cause::MissingFile, .. })
    }

    /// The differences, whether or not an erratum explains them.
    pub(crate) fn differences(&self) -> &[Difference] {
        match &self.outcome {
            Outcome::Different { differences } | Outcome::Erratum { differences, .. } => {
                differences
            }
            _ => &[],
        }
    }

    pub(crate) fn differing_code_points(&self) -> usize {
        self.differences().iter().map(|difference| difference.range.len()).sum()
    }

    /// The outcome in a few words.
    pub(crate) fn summary(&self) -> String {
        let code_points = plural(self.differing_code_points(), "code point");
        match &self.outcome {
            Outcome::Same { detail } => detail.clone(),
            Outcome::Erratum { erratum, .. } => {
                format!("known erratum `{}` at {code_points}", erratum.name)
            }
            Outcome::Different { .. } => format!("DIFFERS at {code_points}"),
            Outcome::Failed { detail } => format!("FAILED: {detail}"),
            Outcome::NotRun { detail, .. } => format!("not run: {detail}"),
            Outcome::NoSecondSource { detail } => format!("no second source: {detail}"),
        }
    }
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{:<25} {}", self.subject, self.summary())?;
        if let Outcome::Erratum { erratum, .. } = self.outcome {
            let ranges: Vec<_> = erratum.ranges().map(|range| range.to_string()).collect();
            return writeln!(f, "  {}\n  {}", ranges.join(", "), erratum.reason);
        }
        self.differences().iter().try_for_each(|difference| write!(f, "{difference}"))
    }
}
