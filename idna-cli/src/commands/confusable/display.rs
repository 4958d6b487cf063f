//! `idna display` prints each name in the form that is safe to show.

use std::fmt::{self, Display, Formatter};
use std::io;

use anyhow::Result;
use idna_security::{Kept, Protected, Shown};
use serde::Serialize;

use super::names;
use crate::arguments::confusable::Protection;
use crate::arguments::{Format, List};
use crate::commands::list::Record;
use crate::escape;
use crate::fault::spell;
use crate::streams::Output;

/// Why a label stays Punycode.
#[derive(Serialize)]
pub(in crate::commands) struct KeptLabel {
    label: usize,
    reason: &'static str,
    code_point: Option<String>,
    protected_name: Option<String>,
    message: String,
}

#[derive(Serialize)]
struct Displayed<'a> {
    #[serde(flatten)]
    record: Record<'a>,
    kept: Vec<KeptLabel>,
}

/// Which labels stay Punycode.
pub(super) enum Policy {
    /// Those that could deceive by themselves.
    Plain,
    /// Also those of names that imitate a protected name.
    Protect(Protected),
    ProtectUnderAnySuffix(Protected),
}

impl Policy {
    pub(super) fn new(protection: &Protection, list: &List, output: &mut Output) -> Result<Self> {
        let Some(path) = &protection.protect else { return Ok(Self::Plain) };
        let protected = names::protected(path, list, output)?;
        if protection.any_suffix {
            return Ok(Self::ProtectUnderAnySuffix(protected));
        }
        Ok(Self::Protect(protected))
    }

    pub(super) fn display<'a>(&self, name: &'a str) -> Shown<'a> {
        match self {
            Self::Plain => idna_security::display(name),
            Self::Protect(protected) => protected.display(name),
            Self::ProtectUnderAnySuffix(protected) => protected.display_under_any_suffix(name),
        }
    }
}

pub(super) fn run(policy: &Policy, list: &List, output: &mut Output) -> Result<()> {
    names::for_each(list, output, |record, output| {
        let shown = show(&record, policy);
        let kept = shown.iter().flat_map(Shown::kept).map(KeptLabel::from).collect();
        let text = shown.as_ref().map(Shown::as_str).or(record.output);
        Displayed { record: Record { output: text, ..record }, kept }.write(list.format, output)
    })
}

/// The form to show. An invalid name has one too, in ASCII. There is none for a blank line, or for
/// one that the library accepts but that is not one name, such as a row of a table.
fn show<'a>(record: &Record<'a>, policy: &Policy) -> Option<Shown<'a>> {
    let name = record.input.filter(|name| !name.is_empty())?;
    let shown = policy.display(name);
    (record.errors.is_empty() || shown.error().is_some()).then_some(shown)
}

impl Displayed<'_> {
    fn write(&self, format: Format, output: &mut Output) -> io::Result<()> {
        let Self { record, kept } = self;
        if !kept.is_empty() {
            output.note_warning();
        }
        if format.json {
            output.json_line(self)?;
        } else {
            record.write(format, output)?;
            for label in kept {
                let remark = format!("kept as Punycode: {label}");
                output.remark(record.place, record.input, remark)?;
            }
        }
        record.report(output)
    }
}

impl From<&Kept> for KeptLabel {
    fn from(kept: &Kept) -> Self {
        Self {
            label: kept.label(),
            reason: kept.reason().name(),
            code_point: kept.code_point().map(spell),
            protected_name: kept.protected_name().map(String::from),
            message: kept.to_string(),
        }
    }
}

impl Display for KeptLabel {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&escape::for_terminal(&self.message))
    }
}
