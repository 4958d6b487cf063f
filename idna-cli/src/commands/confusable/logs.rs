//! `display --in` and `lookalikes --of --in` work on the names within a file, such as a log.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};
use std::io;
use std::path::Path;

use anyhow::{Context, Result};
use encoding_rs::Encoding;
use idna_core::LABEL_SEPARATORS;
use idna_security::Kept;

use super::display::{KeptLabel, Policy};
use super::lookalikes::Imitation;
use super::names::{self, TO_UNICODE};
use crate::arguments::confusable::Suffix;
use crate::arguments::{Format, List};
use crate::commands::in_place::copier::{self, Remark};
use crate::commands::list::Operation;
use crate::escape;
use crate::formats::{Converter, FileFormat, Searcher, find_ace_prefix};
use crate::streams::{Entry, LineCounter, Output, Place, decoded};

pub(super) fn display(
    policy: Policy,
    format: &FileFormat,
    list: &List,
    output: &mut Output,
) -> Result<()> {
    let input = list.open_file()?;
    let converter = Displayer { policy, encoding: input.encoding };
    copier::run(input, format, converter, output)
}

struct Displayer {
    policy: Policy,
    encoding: &'static Encoding,
}

impl Displayer {
    fn show(&self, name: &str, out: &mut String) -> Option<Remark> {
        let warning = match TO_UNICODE.apply(name, out) {
            Ok(warning) => warning,
            Err(fault) => {
                *out = invalid_name(name).unwrap_or_default();
                return Some(Remark::Fault(fault));
            }
        };
        let shown = self.policy.display(name);
        if shown.was_mapped() && shown.kept().is_empty() {
            out.clear();
            return Some(Remark::Deceptive(Box::new(Mapped(shown.as_str().into()))));
        }
        shown.as_str().clone_into(out);
        match shown.kept() {
            [] => warning.map(Remark::Warning),
            kept => Some(Remark::Deceptive(Box::new(KeptLabels {
                kept: kept.to_vec(),
                was_mapped: shown.was_mapped(),
            }))),
        }
    }
}

/// The labels of one name that stay Punycode.
struct KeptLabels {
    kept: Vec<Kept>,
    was_mapped: bool,
}

impl Display for KeptLabels {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let reasons = self.kept.iter().map(|kept| KeptLabel::from(kept).to_string());
        write!(f, "kept as Punycode: {}", Vec::from_iter(reasons).join("; "))?;
        if self.was_mapped {
            f.write_str(
                "; the name was mapped first, so this is not the spelling that the input has",
            )?;
        }
        Ok(())
    }
}

/// The warning for a name that mapping would change into this text. The name is left as it is,
/// since the mapped form would hide what the file really says.
struct Mapped(String);

impl Display for Mapped {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "warning: left as it is: mapping would turn it into {}; `idna inspect` shows which \
             characters are mapped",
            escape::quoted(&self.0)
        )
    }
}

/// What to write for an invalid name, or `None` if that is the name itself. Each label that has an
/// A-label is written as one, so that it cannot deceive. The other labels are copied, since the
/// escapes that `display` prints for them do not belong in a file.
fn invalid_name(name: &str) -> Option<String> {
    let labels = name.split(LABEL_SEPARATORS).map(|label| punycode(label).unwrap_or(label.into()));
    Some(Vec::from_iter(labels).join(".")).filter(|written| written != name)
}

/// The A-label of `label`. There is none if mapping would add a delimiter, as `，` becomes a comma,
/// because the rewriter would then refuse the whole name.
fn punycode(label: &str) -> Option<Cow<'_, str>> {
    let is_syntax = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_".contains(c);
    let ascii = TO_UNICODE.profile.to_ascii(label).ok()?;
    let keeps_syntax = ascii.matches(is_syntax).eq(label.matches(is_syntax));
    (ascii.starts_with("xn--") && keeps_syntax).then_some(ascii)
}

impl Converter for Displayer {
    type Remark = Remark;

    fn convert(&self, name: &[u8], out: &mut String) -> Option<Remark> {
        match decoded(name, self.encoding) {
            Ok(name) => self.show(name, out),
            Err(fault) => Some(Remark::Fault(fault)),
        }
    }

    /// `display` changes a Unicode name that is unsafe, and an A-label that is safe to decode.
    fn wants(&self, name: &str) -> bool {
        let shown = self.policy.display(name);
        let is_safe = shown.kept().is_empty() && shown.error().is_none();
        !name.is_ascii() && !is_safe
            || find_ace_prefix(name).is_some() && !name.eq_ignore_ascii_case(shown.as_str())
    }

    /// The result is for people to read, so it need not convert back.
    fn inverse(&self) -> Option<Self> {
        None
    }
}

/// A name in a batch of records, and the protected names that it imitates.
struct Hit<'a> {
    at: usize,
    name: String,
    imitates: Vec<&'a str>,
}

/// Prints the imitations in a file. Much of a log only looks like a name, so an invalid name is not
/// reported unless it is an imitation.
pub(super) fn lookalikes(
    path: &Path,
    suffix: Suffix,
    format: FileFormat,
    list: &List,
    output: &mut Output,
) -> Result<()> {
    let protected = names::protected(path, list, output)?;
    let input = list.open_file()?;
    let mut searcher = Searcher::new(input.bytes, format)
        .with_context(|| format!("cannot read {}", input.name))?;
    let mut lines = LineCounter::default();
    let mut has_warned = false;
    loop {
        let mut hits = Vec::new();
        let batch = searcher.next_batch(|at, name| {
            let imitates = suffix.imitations(&protected, name);
            if imitates.is_empty() {
                return false;
            }
            hits.push(Hit { at, name: name.into(), imitates });
            true
        });
        let stopped = || format!("the search stops before line {} of {}", lines.line(), input.name);
        let Some(batch) = batch.with_context(stopped)? else { return Ok(()) };
        if !has_warned {
            has_warned = warn_of_bad_bytes(batch, input.encoding, lines.clone(), output)?;
        }
        hits.sort_by_key(|hit| hit.at);
        // A name is printed once for each line, however often and in whichever form it is there.
        let mut printed = HashSet::new();
        for hit in &hits {
            let line = lines.line_at(batch, hit.at);
            if printed.insert((line, idna_core::to_unicode(&hit.name).0)) {
                hit.write(line, list.format, output)?;
            }
        }
        lines.finish(batch);
        output.flush()?;
    }
}

/// Warns of the first line of `batch` that is not valid in `encoding`, and says whether it had one.
fn warn_of_bad_bytes(
    batch: &[u8],
    encoding: &'static Encoding,
    mut lines: LineCounter,
    output: &mut Output,
) -> io::Result<bool> {
    if decoded(batch, encoding).is_ok() {
        return Ok(false);
    }
    let good = batch
        .split_inclusive(|byte| matches!(byte, b'\n' | b'\r'))
        .take_while(|line| decoded(line, encoding).is_ok());
    let place = Place::Line(lines.line_at(batch, good.map(<[u8]>::len).sum()));
    let encoding = encoding.name();
    let warning = format!(
        "warning: this line is the first that is not valid {encoding}, so names may be missed; \
         give the file's --encoding"
    );
    output.warn(place, None, warning)?;
    Ok(true)
}

impl Hit<'_> {
    fn write(&self, line: u64, format: Format, output: &mut Output) -> io::Result<()> {
        output.note_finding();
        if !format.json {
            let line = line.to_string();
            for imitated in &self.imitates {
                output.row(&[&self.name, imitated, &line])?;
            }
            return Ok(());
        }
        let entry = Entry { place: Place::Line(line), text: Ok(&self.name) };
        let mut unicode = String::new();
        let record = Operation::Convert(TO_UNICODE).record(entry, format, &mut unicode);
        output.json_line(&Imitation { record: &record, imitates: &self.imitates })
    }
}
