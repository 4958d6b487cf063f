//! The errors and the warnings of a decision, in words.

use std::fmt::Display;
use std::io;
use std::path::PathBuf;

use idna_lgr::{Decision, NameError, Reason, Related, Tie};

use super::tables::file_name;
use crate::escape;
use crate::fault::Fault;
use crate::streams::Place;

pub(super) const AMBIGUOUS: &str =
    "the ruleset gives it several dispositions, of which the strictest is taken (RFC 7940, 8.4)";

/// Which of a table's reasons against a label are given.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reasons {
    All,
    FirstOfEachTable,
}

pub(super) fn errors(decision: &Decision, tables: &[PathBuf], reasons: Reasons) -> Vec<Fault> {
    let mut errors = Vec::new();
    let mut last_table = None;
    for fault in &decision.faults {
        match fault {
            idna_lgr::Fault::Name(error) => errors.push(name_fault("the name", *error)),
            idna_lgr::Fault::Idna2008(error) => errors.push(Fault::from(*error)),
            idna_lgr::Fault::Table { table, reason } => {
                if reasons == Reasons::All || last_table != Some(table) {
                    errors.push(table_fault(reason, *table, tables));
                }
                last_table = Some(table);
            }
            other => errors.push(Fault::of_registry("Refused", None, other.to_string())),
        }
    }
    errors.extend(decision.collides_with.iter().map(collision));
    errors
}

/// A warning names only the first of the labels that it concerns. JSON lists them all.
pub(super) fn warnings(decision: &Decision) -> Vec<String> {
    let mut warnings = Vec::new();
    if decision.is_ambiguous {
        warnings.push(AMBIGUOUS.into());
    }
    if let Some(taken) = decision.looks_like.first() {
        warnings.push(format!("it looks like {}, which is taken", both_forms(taken)));
    }
    if let Some(rival) = decision.contends_with.first() {
        let verb = match rival.tie {
            Tie::Same => "repeats",
            Tie::LooksLike => "looks like",
            _ => "collides with",
        };
        let rival = both_forms(rival);
        warnings
            .push(format!("it {verb} {rival}, earlier in this batch; register only one of them"));
    }
    warnings
}

pub(super) fn name_fault(subject: &str, error: NameError) -> Fault {
    let message = format!("{subject} {error}");
    match error {
        NameError::NotOneLabel => Fault::not_one_name(format!(
            "{subject} is not one label; give one label on each line, and a tab before any holder"
        )),
        NameError::WholeName => Fault::not_one_name(message + ", or give it with --zone"),
        NameError::OutsideZone => Fault::of_registry("OutsideZone", None, message),
        _ => Fault::not_one_name(message),
    }
}

/// If there are several tables, the message says which one gives the reason.
pub(super) fn table_fault(reason: &Reason, table: usize, tables: &[PathBuf]) -> Fault {
    let message = if tables.len() > 1 {
        format!("under {}, {reason}", file_name(&tables[table]))
    } else {
        reason.to_string()
    };
    let rule = format!("Lgr{:?}", reason.cause);
    Fault::of_registry(&rule, reason.position.zip(reason.code_point), message)
}

/// The error that stops the command when a table is too costly to apply to a label.
pub(super) fn undecided(place: Place, name: &str, cause: impl Display) -> io::Error {
    io::Error::other(format!("{place}: {}: cannot decide: {cause}", escape::quoted(name)))
}

fn collision(taken: &Related) -> Fault {
    let other = both_forms(taken);
    let tie = match &taken.tie {
        Tie::Same => {
            return Fault::of_registry("Taken", None, "the label is taken; choose another".into());
        }
        _ if taken.is_allocatable => {
            format!("is a variant of {other}, and can go only to the holder of that label")
        }
        Tie::IsVariant(disposition) => {
            format!("is a variant ({disposition}) of {other}, which is taken")
        }
        Tie::HasVariant(disposition) => {
            format!("has the variant {other} ({disposition}), which is taken")
        }
        Tie::LooksLike => format!("looks like {other}, which is taken"),
        _ => format!("collides with {other}, which is taken"),
    };
    Fault::of_registry("Collision", None, format!("the label {tie}; choose another"))
}

/// Quotes the U-label and adds the A-label, without which two look-alikes cannot be told apart.
fn both_forms(label: &Related) -> String {
    let u_label = escape::quoted(&label.u_label);
    match label.a_label() {
        Some(a_label) if a_label != label.u_label => format!("{u_label} [{a_label}]"),
        _ => u_label,
    }
}
