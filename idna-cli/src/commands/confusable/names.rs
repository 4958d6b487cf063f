//! Reading the names to check, and the names to protect.

use std::io;
use std::path::Path;

use anyhow::{Result, ensure};
use idna_core::{AsciiSet, Form, LABEL_SEPARATORS, Profile};
use idna_security::Protected;
use idna_tables::GeneralCategory::{Pc, Pd, Pe, Pf, Pi, Po, Ps};
use idna_tables::{Category, category, general_category};

use crate::advice::{Setting, Warning};
use crate::arguments::List;
use crate::commands::list::{Operation, Record};
use crate::conversion::{Conversion, Verdict};
use crate::escape;
use crate::fault::{Fault, spell};
use crate::streams::{Output, Source, trim_name};

/// Names are checked as `idna to-unicode` checks them when no profile is named.
pub(super) const TO_UNICODE: Conversion = Conversion {
    profile: Profile::DNS,
    form: Form::Unicode,
    expected: Some(AsciiSet::LDH),
    setting: Setting::WithoutFlags,
};

/// Visits a record for each entry of `list`. The record's `output` is the name's Unicode form.
pub(super) fn for_each(
    list: &List,
    output: &mut Output,
    mut visit: impl FnMut(Record, &mut Output) -> io::Result<()>,
) -> Result<()> {
    let operation = Operation::Convert(TO_UNICODE);
    let mut unicode = String::new();
    list.open()?.for_each(output, |entry, output| {
        visit(operation.record(entry, list.format, &mut unicode), output)
    })
}

pub(super) fn without_root(name: &str) -> &str {
    name.strip_suffix('.').unwrap_or(name)
}

/// Reads the names to protect. Lines that start with `#` are comments. A line that would protect
/// nothing is reported.
pub(super) fn protected(path: &Path, list: &List, output: &mut Output) -> Result<Protected> {
    let input = list.open_beside(path, "the protected names and the names to check")?;
    let file = input.name.clone();
    let mut protected = Protected::default();
    let mut is_empty = true;
    Source::Lines(input).for_each(output, |entry, output| {
        let place = format!("{file}, {}", entry.place);
        let line = match entry.text {
            Ok(text) => trim_name(text),
            Err(fault) => return output.fault(place, None, fault),
        };
        if line.is_empty() || line.starts_with('#') {
            return Ok(());
        }
        let verdict = protect(line, &mut protected);
        is_empty &= verdict.is_err();
        match verdict {
            Ok(None) => Ok(()),
            Ok(Some(warning)) => output.warn(place, Some(line), warning),
            Err(fault) => output.fault(place, Some(line), fault),
        }
    })?;
    ensure!(!is_empty, "{file} has no valid name to protect");
    Ok(protected)
}

/// `line` is a name, or a pattern such as `*.example.com` or `.example.com`.
fn protect(line: &str, protected: &mut Protected) -> Verdict {
    let name = line.strip_prefix(LABEL_SEPARATORS).unwrap_or(line);
    let mut ascii = String::new();
    let warning = Conversion { form: Form::Ascii, ..TO_UNICODE }.apply(name, &mut ascii)?;
    // UTS #46 allows `example.com,`, but no real name would match it.
    if let Some(sign) = ascii.chars().find(|&c| c.is_ascii_punctuation() && !"-_.*".contains(c)) {
        let sign = escape::visible(&sign.to_string());
        return Err(Fault::not_one_name(format!(
            "no host name has {sign}, so this would protect nothing; give one name alone on each line"
        )));
    }
    protected.insert(line)?;
    Ok(warning.or_else(|| stray_punctuation(&ascii)))
}

/// Warns of non-ASCII punctuation. A few real names have some, but it is more often a pasted
/// bullet.
fn stray_punctuation(ascii: &str) -> Option<Warning> {
    let is_stray = |c: &char| {
        !c.is_ascii()
            && matches!(general_category(*c), Pc | Pd | Ps | Pe | Pi | Pf | Po)
            && category(*c) == Category::Disallowed
    };
    let sign = spell(idna_core::to_unicode(ascii).0.chars().find(is_stray)?);
    Some(Warning(format!(
        "the punctuation {sign} is protected as part of the name; remove it if it is a mistake"
    )))
}
