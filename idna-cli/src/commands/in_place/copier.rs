//! Writes the rewriter's output, and turns its notes into messages.

use std::fmt::Display;
use std::io::{self, BufRead};
use std::ops::Range;

use anyhow::{Context, Result};
use encoding_rs::{Encoding, UTF_8};

use crate::advice::Warning;
use crate::characters::BYTE_ORDER_MARK;
use crate::escape;
use crate::fault::Fault;
use crate::formats::{Batch, Converter, FileFormat, Note, Rewriter, Scanner, Topic};
use crate::streams::{Input, LineCounter, Output, Place};

/// Only this many unconverted names, and this many deceptive ones, get a warning each. After that,
/// only their total is reported.
const LISTED: u64 = 20;

/// What the decoder puts for bytes that are not valid in the input's encoding.
const REPLACEMENT: &[u8] = "\u{FFFD}".as_bytes();

/// What a command says about a name in a file.
pub(crate) enum Remark {
    Fault(Fault),
    Warning(Warning),
    /// The name can deceive. Most of these are only counted, so the reason is formatted lazily.
    Deceptive(Box<dyn Display>),
}

pub(crate) fn run(
    input: Input,
    format: &FileFormat,
    converter: impl Converter<Remark = Remark>,
    output: &mut Output,
) -> Result<()> {
    let Input { bytes, encoding, had_utf8_mark, name } = input;
    let mut scanner = Scanner::new(bytes, format).with_context(|| format!("cannot read {name}"))?;
    // Without the byte-order mark, a spreadsheet would open the result in another encoding.
    if had_utf8_mark {
        output.write(BYTE_ORDER_MARK.as_bytes())?;
    }
    let mut rewriter = Rewriter::new(converter, LISTED);
    let mut copier = Copier { encoding, lines: LineCounter::default(), deceptive: 0, output };
    let result = copier.copy_all(&mut rewriter, &mut scanner, &name);
    copier.report_total(rewriter.left, "possible names were left")?;
    copier.report_total(copier.deceptive, "names can deceive")?;
    result
}

struct Copier<'a> {
    encoding: &'static Encoding,
    lines: LineCounter,
    deceptive: u64,
    output: &'a mut Output,
}

impl Copier<'_> {
    fn copy_all(
        &mut self,
        rewriter: &mut Rewriter<impl Converter<Remark = Remark>>,
        scanner: &mut Scanner<impl BufRead>,
        name: &str,
    ) -> Result<()> {
        loop {
            let stopped =
                || format!("the output stops before line {} of {name}", self.lines.line());
            let Some(batch) = rewriter.next_batch(scanner).with_context(stopped)? else {
                return Ok(());
            };
            self.copy(&batch)?;
        }
    }

    fn copy(&mut self, &Batch { source, text, notes }: &Batch<Remark>) -> io::Result<()> {
        self.output.copy(text)?;
        let mut checked = 0;
        for Note { span, topic } in notes {
            self.report_bad_bytes(source, checked.min(span.start)..span.start)?;
            // The converter has already reported any invalid bytes within the name.
            checked = checked.max(if let Topic::Remark(_) = topic { span.end } else { span.start });
            let place = Place::Line(self.lines.line_at(source, span.start));
            let name = str::from_utf8(&source[span.clone()]).ok().filter(|name| !name.is_empty());
            self.report(place, name, topic)?;
        }
        self.report_bad_bytes(source, checked..source.len())?;
        self.lines.finish(source);
        self.output.flush()
    }

    /// Reports the bytes in `part` that were invalid in an encoding other than UTF-8. They have
    /// been replaced by U+FFFD, so the copy differs from the input there.
    fn report_bad_bytes(&mut self, source: &[u8], part: Range<usize>) -> io::Result<()> {
        if self.encoding == UTF_8 {
            return Ok(());
        }
        for at in memchr::memmem::find_iter(&source[part.clone()], REPLACEMENT) {
            let place = Place::Line(self.lines.line_at(source, part.start + at));
            self.output.fault(place, None, Fault::undecodable(self.encoding.name()))?;
        }
        Ok(())
    }

    fn report(
        &mut self,
        place: Place,
        name: Option<&str>,
        topic: &Topic<Remark>,
    ) -> io::Result<()> {
        let output = &mut *self.output;
        match topic {
            Topic::Fault(reason) => output.fault(place, name, reason),
            Topic::Warning(reason) => output.warn(place, name, format_args!("warning: {reason}")),
            Topic::Left(reason) => {
                output.warn(place, name, format_args!("warning: left as it is: {reason}"))
            }
            Topic::Syntax(result) => {
                let result = escape::quoted(result);
                let harm = "could change the meaning of the text around it";
                output.fault(place, name, format_args!("it converts to {result}, which {harm}"))
            }
            Topic::Formula(result) => {
                let result = escape::quoted(result);
                let harm = "could change its cell into a formula in a spreadsheet";
                output.fault(place, name, format_args!("it converts to {result}, which {harm}"))
            }
            Topic::Remark(remark) => self.remark(place, name, remark),
        }
    }

    fn remark(&mut self, place: Place, name: Option<&str>, remark: &Remark) -> io::Result<()> {
        match remark {
            Remark::Fault(fault) => self.output.fault(place, name, fault),
            Remark::Warning(warning) => self.output.warn(place, name, warning),
            Remark::Deceptive(reason) => {
                self.deceptive += 1;
                if self.deceptive > LISTED {
                    return Ok(());
                }
                self.output.warn(place, name, reason)
            }
        }
    }

    fn report_total(&mut self, total: u64, what: &str) -> io::Result<()> {
        if total <= LISTED {
            return Ok(());
        }
        let more = total - LISTED;
        self.output.message(format_args!(
            "warning: {total} {what} in all, {more} more than are listed above"
        ))
    }
}
