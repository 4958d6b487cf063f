//! `idna register` for one label with no table or zone. It reports only the first broken rule.

use std::io;

use idna_core::idna2008::{Request, register};
use serde::Serialize;

use crate::arguments::Format;
use crate::escape;
use crate::fault::Fault;
use crate::streams::Output;

const ACE_PREFIX: &str = "xn--";

#[derive(Default, Serialize)]
struct Record {
    a_label: Option<String>,
    u_label: Option<String>,
    errors: Vec<Fault>,
}

pub(super) fn run(
    label: &str,
    a_label: Option<&str>,
    format: Format,
    output: &mut Output,
) -> io::Result<()> {
    let has_prefix =
        label.get(..ACE_PREFIX.len()).is_some_and(|start| start.eq_ignore_ascii_case(ACE_PREFIX));
    let request = match a_label {
        Some(a_label) => Request::Pair { u_label: label, a_label },
        None if has_prefix => Request::ALabel(label),
        None => Request::ULabel(label),
    };
    let mut record = Record::default();
    match register(request).map_err(Fault::from) {
        Ok(valid) if format.json => {
            record.a_label = Some(valid.a_label.to_string());
            record.u_label = Some(valid.u_label.to_string());
        }
        Ok(valid) => output.line(&format!("{} {}", valid.a_label, valid.u_label))?,
        Err(fault) => {
            output.note_finding();
            output.message(format_args!("{}: {fault}", escape::quoted(label)))?;
            record.errors.push(fault);
        }
    }
    if format.json { output.json_line(&record) } else { Ok(()) }
}
