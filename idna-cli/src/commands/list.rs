//! Converting a list, with one line of output for each line of input.

use std::fmt::Display;
use std::io;

use anyhow::Result;
use idna_core::Error;

use crate::advice::Warning;
use crate::arguments::{Format, List};
use crate::conversion::{Conversion, Verdict};
use crate::escape;
use crate::fault::Fault;
use crate::streams::{Entry, Output, Place, trim_name};

/// What a command does to each line.
#[derive(Clone, Copy)]
pub(super) enum Operation {
    Convert(Conversion),
    ConvertPattern(Conversion),
    /// The URL Standard's "domain to Unicode" cannot fail. After an error, the input is the result.
    UrlToUnicode(Conversion),
    Punycode(fn(&str) -> Result<String, Error>),
    Cidnuc(fn(&str) -> Result<String, Error>),
}

/// The result for one entry of a list, which is also its JSON object.
#[derive(serde::Serialize)]
pub(super) struct Record<'a> {
    #[serde(rename = "line")]
    pub(super) place: Place,
    pub(super) input: Option<&'a str>,
    pub(super) output: Option<&'a str>,
    pub(super) errors: Vec<Fault>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) warning: Option<Warning>,
}

pub(super) fn run(list: &List, operation: Operation, output: &mut Output) -> Result<()> {
    let mut converted = String::new();
    list.open()?.for_each(output, |entry, output| {
        let record = operation.record(entry, list.format, &mut converted);
        record.write(list.format, output)?;
        match (operation, record.output, record.errors.first()) {
            (Operation::UrlToUnicode(_), Some(name), Some(fault)) => {
                let name = escape::quoted(name);
                output.warn(record.place, None, format_args!("{name} is left as it is: {fault}"))
            }
            _ => record.report(output),
        }
    })
}

impl Operation {
    pub(super) fn record<'a>(
        &self,
        entry: Entry<'a>,
        format: Format,
        out: &'a mut String,
    ) -> Record<'a> {
        let place = entry.place;
        let blank = Record { place, input: None, output: None, errors: Vec::new(), warning: None };
        let text = match entry.text {
            Ok(text) => self.trim(text),
            Err(fault) => return Record { errors: vec![fault], ..blank },
        };
        let (output, errors, warning) = match self.apply(text, out) {
            Ok(warning) => (Some(out.as_str()), Vec::new(), warning),
            Err(fault) if matches!(self, Self::UrlToUnicode(_)) => (Some(text), vec![fault], None),
            Err(fault) => (None, self.faults(text, fault, format), None),
        };
        Record { place, input: Some(text), output, errors, warning }
    }

    fn trim<'a>(&self, text: &'a str) -> &'a str {
        match self {
            Self::Convert(conversion)
            | Self::ConvertPattern(conversion)
            | Self::UrlToUnicode(conversion) => conversion.trim(text),
            // Raw Punycode is not a name, so its spaces count.
            Self::Punycode(_) => text,
            Self::Cidnuc(_) => trim_name(text),
        }
    }

    fn apply(&self, text: &str, out: &mut String) -> Verdict {
        if text.is_empty() {
            out.clear();
            return Ok(None);
        }
        match self {
            Self::Convert(conversion) | Self::UrlToUnicode(conversion) => {
                conversion.apply(text, out)
            }
            Self::ConvertPattern(conversion) => conversion.apply_to_pattern(text, out),
            Self::Punycode(convert) | Self::Cidnuc(convert) => {
                *out = convert(text)?;
                Ok(None)
            }
        }
    }

    /// The faults to report: only the `first` in a message, but every broken rule in JSON.
    fn faults(&self, text: &str, first: Fault, format: Format) -> Vec<Fault> {
        let mut faults = vec![first];
        if let Self::Convert(Conversion { profile, form, .. }) = self
            && format.json
        {
            let all = profile.diagnose(text, *form).violations;
            faults.extend(all.into_iter().skip(1).map(Fault::from));
        }
        faults
    }
}

impl Record<'_> {
    pub(super) fn write(&self, format: Format, output: &mut Output) -> io::Result<()> {
        if format.json {
            output.json_line(self)
        } else {
            output.line(self.output.unwrap_or_default())
        }
    }

    pub(super) fn report(&self, output: &mut Output) -> io::Result<()> {
        self.report_at(self.place, output)
    }

    /// Reports the first error, which makes the exit status 1, or else the warning.
    pub(super) fn report_at(&self, place: impl Display, output: &mut Output) -> io::Result<()> {
        match (self.errors.first(), &self.warning) {
            (None, None) => Ok(()),
            (None, Some(warning)) => output.warn(place, self.input, warning),
            (Some(fault), _) => output.fault(place, self.input, fault),
        }
    }
}
