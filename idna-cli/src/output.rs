//! Standard output and standard error, buffered, and whether anything was found.

use std::io::{self, BufWriter, IsTerminal, StderrLock, StdoutLock, Write};

use crate::escape;

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct Output {
    results: BufWriter<StdoutLock<'static>>,
    messages: BufWriter<StderrLock<'static>>,
    is_terminal: bool,
    has_findings: bool,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self {
            results: BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock()),
            messages: BufWriter::new(io::stderr().lock()),
            is_terminal: io::stdout().is_terminal(),
            has_findings: false,
        }
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.results.write_all(bytes)
    }

    /// Exactly one line, whatever `text` holds.
    pub(crate) fn line(&mut self, text: &str) -> io::Result<()> {
        let text =
            if self.is_terminal { escape::for_terminal(text) } else { escape::for_line(text) };
        self.write(text.as_bytes())?;
        self.write(b"\n")
    }

    pub(crate) fn json_line(&mut self, value: &impl serde::Serialize) -> io::Result<()> {
        self.write(escape::in_json(&serde_json::to_string(value)?).as_bytes())?;
        self.write(b"\n")
    }

    /// A failure of standard error does not stop the results.
    pub(crate) fn message(&mut self, text: std::fmt::Arguments) -> io::Result<()> {
        let _ = writeln!(self.messages, "idna: {text}");
        if self.is_terminal { self.flush() } else { Ok(()) }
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
