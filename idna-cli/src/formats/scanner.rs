//! Splits a stream into records in constant memory, and runs a format's reader on each.

use std::io::BufRead;
use std::ops::Range;

use anyhow::{Result, ensure};

use super::csv::{Csv, CsvOptions, SAMPLE_LINES};
use super::hosts::Hosts;
use super::record::{Found, Reader, first_line, read_record};
use super::text::Text;
use super::top_level::TopLevelDomains;
use super::zone::Zone;

/// The longest record, without its line end.
const MAX_RECORD_BYTES: usize = 1 << 20;

const UNCLOSED: &str = "a quote or a parenthesis of the record is never closed";

pub struct FileFormat {
    pub syntax: Syntax,
    pub tlds: TopLevelDomains,
}

pub enum Syntax {
    Csv(CsvOptions),
    Hosts,
    Zone,
    Text,
    /// Lines in which no name is sought, for a caller that searches them itself.
    Lines,
}

/// One record, with its line end, and what was found in it, in order.
pub(super) struct Record<'a> {
    /// The offset of the record in the bytes that `next_batch` returns.
    pub(super) start: usize,
    pub(super) bytes: &'a [u8],
    pub(super) found: &'a [Found],
    pub(super) reader: &'a mut dyn Reader,
    pub(super) tlds: &'a TopLevelDomains,
}

pub struct Scanner<R> {
    window: Window<R>,
    reader: Box<dyn Reader>,
    tlds: TopLevelDomains,
    found: Vec<Found>,
    /// How many bytes at the start of the window were in the last batch.
    scanned: usize,
}

impl<R: BufRead> Scanner<R> {
    pub fn new(source: R, format: &FileFormat) -> Result<Self> {
        let mut window = Window { source, bytes: Vec::new(), has_ended: false };
        let tlds = format.tlds.clone();
        let reader: Box<dyn Reader> = match &format.syntax {
            Syntax::Csv(options) => Box::new(Csv::new(window.sample()?, options, tlds.clone())?),
            Syntax::Hosts => Box::new(Hosts),
            Syntax::Zone => Box::new(Zone::default()),
            Syntax::Text => Box::new(Text { tlds: tlds.clone(), has_warned: false }),
            Syntax::Lines => Box::new(Lines),
        };
        Ok(Self { window, reader, tlds, found: Vec::new(), scanned: 0 })
    }

    /// Visits the complete records in the buffer and returns their bytes, waiting for input only if
    /// there are none. The last record is visited with a line end even if the input lacks one. An
    /// error concerns the first record that has not been returned yet.
    pub(super) fn next_batch(&mut self, mut visit: impl FnMut(Record)) -> Result<Option<&[u8]>> {
        self.window.bytes.drain(..self.scanned);
        self.scanned = 0;
        loop {
            while let Some(len) = self.read_record() {
                let start = self.scanned;
                let reader = &mut *self.reader;
                self.scanned += len;
                let bytes = &self.window.bytes[start..self.scanned];
                visit(Record { start, bytes, found: &self.found, reader, tlds: &self.tlds });
            }
            if self.scanned > 0 {
                let read = self.window.bytes.len() - usize::from(self.window.has_ended);
                return Ok(Some(&self.window.bytes[..self.scanned.min(read)]));
            }
            ensure!(
                self.window.bytes.len() <= MAX_RECORD_BYTES,
                "the record is longer than the limit of {MAX_RECORD_BYTES} bytes; \
                 look for a missing line end, quote or parenthesis"
            );
            if self.window.has_ended {
                ensure!(self.window.bytes.is_empty(), UNCLOSED);
                return Ok(None);
            }
            self.window.fill()?;
        }
    }

    fn read_record(&mut self) -> Option<usize> {
        let rest = &self.window.bytes[self.scanned..];
        let allowed = &rest[..rest.len().min(MAX_RECORD_BYTES + 1)];
        if let Some(len) = read_record(&mut *self.reader, allowed, &mut self.found) {
            return Some(len);
        }
        if !self.window.has_ended || rest.is_empty() || rest.len() > MAX_RECORD_BYTES {
            return None;
        }
        self.found = vec![self.reader.unclosed(rest)?];
        Some(rest.len())
    }
}

/// The input that has been read and not yet handed on.
struct Window<R> {
    source: R,
    /// When the input ends, an LF is added, so that the last record ends like any other.
    bytes: Vec<u8>,
    has_ended: bool,
}

impl<R: BufRead> Window<R> {
    fn fill(&mut self) -> Result<()> {
        let chunk = self.source.fill_buf()?;
        let len = chunk.len();
        self.has_ended = len == 0;
        self.bytes.extend_from_slice(if self.has_ended { b"\n" } else { chunk });
        self.source.consume(len);
        Ok(())
    }

    /// The first [`SAMPLE_LINES`] non-empty lines, however the input is cut into chunks.
    fn sample(&mut self) -> Result<&[u8]> {
        let is_line_end = |byte: u8| matches!(byte, b'\n' | b'\r');
        let mut len = 0;
        let mut lines = 0;
        while lines < SAMPLE_LINES && len <= MAX_RECORD_BYTES {
            if len < self.bytes.len() {
                if len > 0 && is_line_end(self.bytes[len]) && !is_line_end(self.bytes[len - 1]) {
                    lines += 1;
                }
                len += 1;
            } else if self.has_ended {
                break;
            } else {
                self.fill()?;
            }
        }
        Ok(&self.bytes[..len])
    }
}

struct Lines;

impl Reader for Lines {
    fn read(&mut self, bytes: &[u8], _: &mut Vec<Found>) -> Option<usize> {
        first_line(bytes).map(|line| line.len() + 1)
    }

    fn why_left(&self, _: &[u8], _: Range<usize>) -> &'static str {
        "no name was sought"
    }
}
