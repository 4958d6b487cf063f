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
    /// The command did not supply what it needs beyond the version's files.
    NotSupplied,
    /// An input has no pin, or differs from it. The result is partial.
    Unpinned,
    /// The pin file is from this project's first release, so it lacks the files that later releases
    /// read. The result is partial, but `--complete` still accepts such a pin file.
    OlderPinFile,
    /// A draft still has files of another version. The result is partial.
    MixedVersions,
}

impl Outcome {
    pub(crate) fn not_run(cause: Cause, detail: impl ToString) -> Self {
        Self::NotRun { detail: detail.to_string(), cause }
    }

    pub(crate) fn missing_file(detail: impl ToString) -> Self {
        Self::not_run(Cause::MissingFile, detail)
    }

    pub(crate) fn not_applicable(detail: impl ToString) -> Self {
        Self::not_run(Cause::NotApplicable, detail)
    }

    /// `Different` if there are any `differences`, and otherwise `Same` with the text `agreement`.
    pub(super) fn of(differences: Vec<Difference>, agreement: impl ToString) -> Self {
        if differences.is_empty() {
            Self::Same { detail: agreement.to_string() }
        } else {
            Self::Different { differences }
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

    pub(crate) fn is_finding(&self) -> bool {
        matches!(self.outcome, Outcome::Different { .. } | Outcome::Failed { .. })
    }

    /// Why it was not run, if it was not.
    pub(crate) fn cause(&self) -> Option<Cause> {
        match self.outcome {
            Outcome::NotRun { cause, .. } => Some(cause),
            _ => None,
        }
    }

    /// Whether it makes the result partial.
    pub(crate) fn is_gap(&self) -> bool {
        !matches!(self.cause(), None | Some(Cause::NotApplicable | Cause::NotSupplied))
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
            Outcome::NotRun {
                detail,
                cause: Cause::MixedVersions | Cause::Unpinned | Cause::OlderPinFile,
            } => format!("partial: {detail}"),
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
        let [ours, theirs] = self.subject.sides().map(|side| format!("{side}:"));
        for it in self.differences() {
            writeln!(f, "  {}", format!("{} {}", it.range, it.names).trim_end())?;
            writeln!(f, "    {ours:<10} {} ({})", it.derived, it.decided_by)?;
            writeln!(f, "    {theirs:<10} {} ({})", it.published, it.published_in)?;
        }
        Ok(())
    }
}
