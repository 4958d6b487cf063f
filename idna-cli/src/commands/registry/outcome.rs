//! The result for one line of input, as JSON and as messages.

use std::io;
use std::path::PathBuf;

use idna_lgr::{Decision, Disposition};
use serde::{Serialize, Serializer};

use super::wording::{self, Reasons};
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Output, Place};

/// The fields that `register` and `variants` share.
#[derive(Serialize)]
pub(super) struct Outcome<'a> {
    line: Place,
    input: Option<&'a str>,
    output: Option<&'a str>,
    pub(super) a_label: Option<&'a str>,
    pub(super) u_label: Option<&'a str>,
    disposition: Option<&'a str>,
    errors: Vec<Fault>,
    /// The errors to print if there are several tables: only the first of each table, since a table
    /// for another script refuses every character. JSON has them all.
    #[serde(skip)]
    fewer_errors: Option<Vec<Fault>>,
    #[serde(rename = "warning", skip_serializing_if = "Vec::is_empty", serialize_with = "joined")]
    pub(super) warnings: Vec<String>,
}

/// A label in one of the lists of an outcome, such as `collides_with` or `variants`.
#[derive(Serialize)]
pub(super) struct Label {
    pub(super) u_label: String,
    pub(super) a_label: Option<String>,
    pub(super) disposition: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) ambiguous: bool,
}

impl<'a> Outcome<'a> {
    pub(super) fn decided(
        place: Place,
        input: &'a str,
        decision: &'a Decision,
        tables: &[PathBuf],
    ) -> Self {
        Self {
            line: place,
            input: Some(input),
            output: decision.a_label.as_deref(),
            a_label: decision.a_label.as_deref(),
            u_label: decision.u_label.as_deref().filter(|_| decision.is_accepted()),
            disposition: decision.disposition.map(Disposition::as_str),
            errors: wording::errors(decision, tables, Reasons::All),
            fewer_errors: (tables.len() > 1)
                .then(|| wording::errors(decision, tables, Reasons::FirstOfEachTable)),
            warnings: wording::warnings(decision),
        }
    }

    pub(super) fn blank(place: Place) -> Self {
        Self {
            line: place,
            input: Some(""),
            output: Some(""),
            a_label: None,
            u_label: None,
            disposition: None,
            errors: Vec::new(),
            fewer_errors: None,
            warnings: Vec::new(),
        }
    }

    pub(super) fn unreadable(place: Place, fault: Fault) -> Self {
        Self { input: None, output: None, errors: vec![fault], ..Self::blank(place) }
    }

    /// Prints the errors and the warnings. They may quote a table, so they are escaped.
    pub(super) fn report(&self, output: &mut Output) -> io::Result<()> {
        for error in self.fewer_errors.as_ref().unwrap_or(&self.errors) {
            output.fault(self.line, self.input, escape::for_terminal(&error.to_string()))?;
        }
        for warning in &self.warnings {
            output.warn(self.line, self.input, escape::for_terminal(warning))?;
        }
        Ok(())
    }
}

fn joined<S: Serializer>(warnings: &[String], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&warnings.join("; "))
}
