//! What counts as a *finding*, a result that gives exit status 1. For the checks,
//! [`Policy::refuses`] decides that.

use std::process::ExitCode;

use super::check::{Cause, Check, Outcome};
use super::subject::{Group, Subject};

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

/// Which side the tables take where the derivation and the published files differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Follow {
    /// Use the derived values. If they differ from the published ones, other than by a known
    /// erratum, nothing is emitted.
    Derivation,
    /// Use the published values, which are normative. The header of the tables records which checks
    /// found differences.
    Published,
}

/// Whether a breach of the stability promise counts as a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Breach {
    Accept,
    Refuse,
}

/// Which causes of a partial result count as a finding. Each refuses more than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gaps {
    Accept,
    /// Nothing may be written from the files of two versions.
    RefuseMixedVersions,
    /// Every file that the tables of idna-tables need must be there. If only the files of UTS #39
    /// are missing, the tables of idna-security are left as they are.
    RefuseForCoreTables,
    /// The tables of both crates need all of their files.
    RefuseForAllTables,
    /// As with `--complete`.
    Refuse,
}

/// What a command and its flags let pass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Policy {
    pub(crate) errata: Errata,
    pub(crate) gaps: Gaps,
    pub(crate) follow: Follow,
    pub(crate) breach: Breach,
}

impl Policy {
    /// The policy of a command with no flags.
    pub(crate) const PLAIN: Self = Self {
        errata: Errata::Accept,
        gaps: Gaps::Accept,
        follow: Follow::Derivation,
        breach: Breach::Refuse,
    };

    /// The same policy, for a command that writes tables or data.
    pub(crate) fn for_writing(self, follow: Follow) -> Self {
        Self { follow, gaps: self.gaps.max(Gaps::RefuseMixedVersions), ..self }
    }

    pub(crate) fn refuses(self, check: &Check) -> bool {
        match check.outcome {
            Outcome::Same { .. } | Outcome::NoSecondSource { .. } => false,
            Outcome::Erratum { .. } => self.errata == Errata::Refuse,
            Outcome::Different { .. } | Outcome::Failed { .. } => !self.waives(check.subject),
            Outcome::NotRun { cause, .. } => self.refuses_gap(check.subject, cause),
        }
    }

    fn waives(self, subject: Subject) -> bool {
        if subject == Subject::Stability {
            return self.breach == Breach::Accept;
        }
        self.follow == Follow::Published && subject.has_published_side()
    }

    fn refuses_gap(self, subject: Subject, cause: Cause) -> bool {
        let refused_from = match cause {
            Cause::NotApplicable | Cause::NotSupplied | Cause::OlderPinFile => return false,
            Cause::MixedVersions => Gaps::RefuseMixedVersions,
            Cause::Unpinned => Gaps::Refuse,
            Cause::MissingFile if subject.group() == Group::Checkout => Gaps::Refuse,
            Cause::MissingFile if subject.is_for_security() => Gaps::RefuseForAllTables,
            Cause::MissingFile => Gaps::RefuseForCoreTables,
        };
        self.gaps >= refused_from
    }
}
