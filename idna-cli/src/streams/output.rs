//! Buffers standard output and standard error, and remembers whether to exit with status 1.

use std::fmt::{Arguments, Display};
use std::io::{self, BufWriter, IsTerminal, StderrLock, StdoutLock, Write};

use crate::escape;

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct Output {
    results: BufWriter<StdoutLock<'static>>,
    messages: BufWriter<StderrLock<'static>>,
    is_terminal: bool,
    has_findings: bool,
    denies_warnings: bool,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self {
            results: BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock()),
            messages: BufWriter::new(io::stderr().lock()),
            is_terminal: io::stdout().is_terminal(),
            has_findings: false,
            denies_warnings: false,
        }
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.results.write_all(bytes)
    }

    /// Writes a piece of a file as it is, except that controls are escaped for a terminal.
    pub(crate) fn copy(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !self.is_terminal {
            return self.write(bytes);
        }
        self.write(escape::for_screen(&String::from_utf8_lossy(bytes)).as_bytes())
    }

    /// Writes exactly one line, whatever `text` holds.
    pub(crate) fn line(&mut self, text: &str) -> io::Result<()> {
        self.escaped(text)?;
        self.write(b"\n")
    }

    /// Writes `names` on one line, separated by tabs. A tab within a name is escaped.
    pub(crate) fn row(&mut self, names: &[&str]) -> io::Result<()> {
        for (index, name) in names.iter().enumerate() {
            if index > 0 {
                self.write(b"\t")?;
            }
            self.escaped(&name.replace('\t', "\\t"))?;
        }
        self.write(b"\n")
    }

    fn escaped(&mut self, text: &str) -> io::Result<()> {
        let text =
            if self.is_terminal { escape::for_terminal(text) } else { escape::for_line(text) };
        self.write(text.as_bytes())
    }

    pub(crate) fn json_line(&mut self, value: &impl serde::Serialize) -> io::Result<()> {
        self.write(escape::in_json(&serde_json::to_string(value)?).as_bytes())?;
        self.write(b"\n")
    }

    /// Writes a line to standard error. If that fails, the results are still written.
    pub(crate) fn message(&mut self, text: Arguments) -> io::Result<()> {
        let _ = writeln!(self.messages, "idna: {text}");
        if self.is_terminal { self.flush() } else { Ok(()) }
    }

    /// Says something about `name`, which stands at `place`.
    pub(crate) fn remark(
        &mut self,
        place: impl Display,
        name: Option<&str>,
        remark: impl Display,
    ) -> io::Result<()> {
        let name = name.map(|name| escape::quoted(name) + ": ").unwrap_or_default();
        self.message(format_args!("{place}: {name}{remark}"))
    }

    /// A remark that makes the exit status 1.
    pub(crate) fn fault(
        &mut self,
        place: impl Display,
        name: Option<&str>,
        fault: impl Display,
    ) -> io::Result<()> {
        self.note_finding();
        self.remark(place, name, fault)
    }

    /// A remark that makes the exit status 1 only under `--deny-warnings`.
    pub(crate) fn warn(
        &mut self,
        place: impl Display,
        name: Option<&str>,
        warning: impl Display,
    ) -> io::Result<()> {
        self.note_warning();
        self.remark(place, name, warning)
    }

    pub(crate) fn deny_warnings(&mut self, denies: bool) {
        self.denies_warnings = denies;
    }

    pub(crate) fn note_warning(&mut self) {
        self.has_findings |= self.denies_warnings;
    }

    pub(crate) fn note_finding(&mut self) {
        self.has_findings = true;
    }

    pub(crate) fn has_findings(&self) -> bool {
        self.has_findings
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        let result = self.results.flush();
        let _ = self.messages.flush();
        result
    }
}
