//! A label that someone applies for, and all that IDNA2008 and a ruleset have against it.

use std::io;

use idna_core::idna2008::Request;
use idna_lgr::{Cause, Disposition, Reason, Ruleset};
use serde::Serialize;

use super::forms::{self, PlainLabels};
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Entry, Output, Place, trim_name};

pub(super) const AMBIGUOUS: &str =
    "the ruleset gives it several dispositions, of which the strictest is taken (RFC 7940, 8.4)";

pub(super) struct Application<'a> {
    place: Place,
    pub(super) input: Option<&'a str>,
    /// It is `None` for a blank line too.
    pub(super) unicode: Option<String>,
    /// With a ruleset, a label that IDNA2008 refuses is invalid too.
    pub(super) disposition: Option<&'a Disposition>,
    pub(super) errors: Vec<Fault>,
    pub(super) warnings: Vec<String>,
}

/// The JSON of an application: the fields of a line of a list, and those of `register`.
#[derive(Serialize)]
pub(super) struct Record<'a> {
    line: Place,
    input: Option<&'a str>,
    output: Option<String>,
    pub(super) a_label: Option<String>,
    pub(super) u_label: Option<&'a str>,
    disposition: Option<&'a str>,
    errors: &'a [Fault],
    #[serde(skip_serializing_if = "String::is_empty")]
    warning: String,
}

/// What labels are judged by.
#[derive(Clone, Copy)]
pub(super) struct Policy<'a> {
    pub(super) ruleset: Option<&'a Ruleset>,
    pub(super) plain: PlainLabels,
}

impl<'a> Policy<'a> {
    pub(super) fn judge_entry(self, Entry { place, text }: Entry<'a>) -> Application<'a> {
        match text.map(trim_name) {
            Ok("") => Application::new(place, Some("")),
            Ok(label) => self.judge(place, label, forms::request(label)),
            Err(fault) => Application { errors: vec![fault], ..Application::new(place, None) },
        }
    }

    pub(super) fn judge(self, place: Place, input: &'a str, request: Request) -> Application<'a> {
        let errors =
            forms::idna2008_errors(request, self.plain).into_iter().map(Fault::from).collect();
        let (unicode, disposition) =
            (forms::unicode(request), self.ruleset.map(|_| &Disposition::Invalid));
        let mut application =
            Application { unicode, disposition, errors, ..Application::new(place, Some(input)) };
        self.ruleset.into_iter().for_each(|ruleset| application.apply(ruleset));
        application
    }
}

impl<'a> Application<'a> {
    fn new(place: Place, input: Option<&'a str>) -> Self {
        Self {
            place,
            input,
            unicode: None,
            disposition: None,
            errors: Vec::new(),
            warnings: Vec::new(),
        }
    }

    fn apply(&mut self, ruleset: &'a Ruleset) {
        let Some(unicode) = &self.unicode else { return };
        let verdict = ruleset.check(unicode);
        if self.errors.is_empty() {
            self.disposition = Some(verdict.disposition);
        }
        // IDNA2008 has refused an empty or overlong label already.
        let reasons = verdict.reasons.iter().filter(|reason| reason.cause != Cause::Length);
        self.errors.extend(reasons.map(fault));
        self.warnings.extend(verdict.is_ambiguous.then(|| AMBIGUOUS.into()));
    }

    /// The Unicode form of a label that nothing refuses.
    pub(super) fn accepted(&self) -> Option<&str> {
        self.unicode.as_deref().filter(|_| self.errors.is_empty())
    }

    pub(super) fn record(&self) -> Record<'_> {
        let (u_label, a_label) = (self.accepted(), self.accepted().and_then(forms::ascii));
        Record {
            line: self.place,
            input: self.input,
            output: a_label.clone().or(self.errors.is_empty().then(String::new)),
            a_label,
            u_label,
            disposition: self.disposition.map(Disposition::as_str),
            errors: &self.errors,
            warning: self.warnings.join("; "),
        }
    }

    /// Reports every error, each of which is a finding, and every warning.
    pub(super) fn report(&self, output: &mut Output) -> io::Result<()> {
        if !self.errors.is_empty() {
            output.note_finding();
        }
        let errors = self.errors.iter().map(ToString::to_string);
        // The comments of a ruleset are someone else's text.
        errors.chain(self.warnings.iter().cloned()).try_for_each(|remark| {
            output.remark(self.place, self.input, escape::for_terminal(&remark))
        })
    }
}

fn fault(reason: &Reason) -> Fault {
    let rule = format!("Lgr{:?}", reason.cause);
    Fault::of_registry(&rule, reason.position.zip(reason.code_point), reason.to_string())
}
