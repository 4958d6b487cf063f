//! Reading the names to check, and the names to protect.

use std::io;
use std::path::Path;

use anyhow::{Result, ensure};
use idna_core::{AsciiSet, Form, Profile};
use idna_security::Protected;

use crate::advice::Setting;
use crate::arguments::List;
use crate::commands::list::{Operation, Record};
use crate::conversion::Conversion;
use crate::streams::{Output, Source};

/// Names are checked as `idna to-unicode` checks them when no profile is named.
pub(super) const TO_UNICODE: Conversion = Conversion {
    profile: Profile::DNS,
    form: Form::Unicode,
    expected: Some(AsciiSet::LDH),
    setting: Setting::WithoutFlags,
};

/// Visits a record for each entry of `list`, whose output is the name's Unicode form.
pub(super) fn for_each(
    list: &List,
    output: &mut Output,
    mut visit: impl FnMut(Record, &mut Output) -> io::Result<()>,
) -> Result<()> {
    let (operation, mut unicode) = (Operation::Convert(TO_UNICODE), String::new());
    list.open()?.for_each(output, |entry, output| {
        visit(operation.record(entry, list.format, &mut unicode), output)
    })
}

pub(super) fn without_root(name: &str) -> &str {
    name.strip_suffix('.').unwrap_or(name)
}

/// Reads a list that may have comment lines. An invalid name is reported and left out.
pub(super) fn protected(path: &Path, list: &List, output: &mut Output) -> Result<Protected> {
    let input = list.open_beside(path, "the protected names and the names to check")?;
    let (file, mut protected, mut is_empty) = (input.name.clone(), Protected::default(), true);
    let (operation, mut ascii) =
        (Operation::Convert(Conversion { form: Form::Ascii, ..TO_UNICODE }), String::new());
    Source::Lines(input).for_each(output, |entry, output| {
        let record = operation.record(entry, list.format, &mut ascii);
        match record.input {
            Some(line) if line.is_empty() || line.starts_with('#') => return Ok(()),
            Some(name) if record.errors.is_empty() => is_empty &= protected.insert(name).is_err(),
            _ => {}
        }
        record.report_at(format_args!("{file}, {}", record.place), output)
    })?;
    ensure!(!is_empty, "{file} has no valid name to protect");
    Ok(protected)
}
