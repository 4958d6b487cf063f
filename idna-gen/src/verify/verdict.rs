//! What counts as a finding.

use std::process::ExitCode;

/// How a command that ran came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// Exit status 0.
    AllWell,
    /// Exit status 1.
    Finding,
}

impl Verdict {
    pub(crate) fn finding_if(found: bool) -> Self {
        if found { Self::Finding } else { Self::AllWell }
    }
}

impl From<Verdict> for ExitCode {
    fn from(verdict: Verdict) -> Self {
        Self::from(u8::from(verdict == Verdict::Finding))
    }
}

/// Whether a known fault in a published file counts as a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errata {
    /// It is reported and passes.
    Accept,
    /// It is a finding, as with `--strict`.
    Refuse,
}

/// Whether a check that lacks its file counts as a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gaps {
    /// It only makes the result partial.
    Accept,
    /// It is a finding, as with `--complete`.
    Refuse,
    /// It is a finding unless it is for idna-security, whose tables are then left as they are.
    RefuseOutsideSecurity,
}
