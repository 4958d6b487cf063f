//! Running a reader over a stream, in constant memory.

use std::io::{self, BufRead};

use super::csv::{Csv, CsvOptions, LayoutError, SAMPLE_LINES};
use super::hosts::Hosts;
use super::record::{Found, Lines, Reader, read_record};
use super::text::Text;
use super::zone::Zone;

/// The longest record, without its line end.
const MAX_RECORD_BYTES: usize = 1 << 20;

pub enum FileFormat {
    Csv(CsvOptions),
    Hosts,
    Zone,
    Text,
    /// Lines in which no name is sought, for a caller that searches them itself.
    Lines,
}

/// One record, with its line end, and what was found in it, in order.
pub struct Record<'a> {
    /// Where it starts in its batch.
    pub start: usize,
    pub bytes: &'a [u8],
    pub found: &'a [Found],
    pub(super) reader: &'a mut dyn Reader,
}

/// Why the scan cannot go on. A record at fault is the one after the last batch.
#[derive(Debug)]
pub enum ScanError {
    Read(io::Error),
    Layout(LayoutError),
    Overlong,
    Unclosed,
}

pub struct Scanner<R> {
    window: Window<R>,
    reader: Box<dyn Reader>,
    found: Vec<Found>,
    /// How many bytes at the start of the window were in the last batch.
    scanned: usize,
}

impl<R: BufRead> Scanner<R> {
    pub fn new(source: R, format: &FileFormat) -> Result<Self, ScanError> {
        let mut window = Window { source, bytes: Vec::new(), has_ended: false };
        let reader: Box<dyn Reader> = match format {
            FileFormat::Csv(options) => {
                Box::new(Csv::new(window.sample()?, options).map_err(ScanError::Layout)?)
            }
            FileFormat::Hosts => Box::new(Hosts),
            FileFormat::Zone => Box::new(Zone::default()),
            FileFormat::Text => Box::new(Text::default()),
            FileFormat::Lines => Box::new(Lines),
        };
        Ok(Self { window, reader, found: Vec::new(), scanned: 0 })
    }

    /// Visits the records that are at hand, and returns their bytes. It waits for input only if
    /// there is none. The last record is visited with a line end even if the input lacks one.
    pub fn next_batch(
        &mut self,
        mut visit: impl FnMut(Record),
    ) -> Result<Option<&[u8]>, ScanError> {
        self.window.bytes.drain(..self.scanned);
        self.scanned = 0;
        loop {
            while let Some(len) = self.read_record() {
                let (start, reader) = (self.scanned, &mut *self.reader);
                self.scanned += len;
                let bytes = &self.window.bytes[start..self.scanned];
                visit(Record { start, bytes, found: &self.found, reader });
            }
            match self.window.bytes.len() {
                _ if self.scanned > 0 => return Ok(Some(self.window.as_read(self.scanned))),
                len if len > MAX_RECORD_BYTES => return Err(ScanError::Overlong),
                0 if self.window.has_ended => return Ok(None),
                _ if self.window.has_ended => return Err(ScanError::Unclosed),
                _ => self.window.fill()?,
            }
        }
    }

    fn read_record(&mut self) -> Option<usize> {
        let rest = &self.window.bytes[self.scanned..];
        let allowed = &rest[..rest.len().min(MAX_RECORD_BYTES + 1)];
        read_record(&mut *self.reader, allowed, &mut self.found).or_else(|| {
            let is_last = self.window.has_ended && (1..=MAX_RECORD_BYTES).contains(&rest.len());
            self.found = vec![is_last.then(|| self.reader.unclosed(rest))??];
            Some(rest.len())
        })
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
    fn fill(&mut self) -> Result<(), ScanError> {
        let chunk = self.source.fill_buf().map_err(ScanError::Read)?;
        let len = chunk.len();
        self.has_ended = len == 0;
        self.bytes.extend_from_slice(if self.has_ended { b"\n" } else { chunk });
        self.source.consume(len);
        Ok(())
    }

    /// The first `len` bytes, without the LF that was added.
    fn as_read(&self, len: usize) -> &[u8] {
        &self.bytes[..len.min(self.bytes.len() - usize::from(self.has_ended))]
    }

    /// The first lines. They are the same however the input is cut into chunks.
    fn sample(&mut self) -> Result<&[u8], ScanError> {
        let (mut len, mut lines) = (0, 0);
        while lines < SAMPLE_LINES && len <= MAX_RECORD_BYTES {
            match self.bytes[len.saturating_sub(1)..] {
                _ if len == self.bytes.len() && self.has_ended => break,
                _ if len == self.bytes.len() => {
                    self.fill()?;
                    continue;
                }
                [b'\n' | b'\r', ..] => {}
                [_, b'\n' | b'\r', ..] => lines += 1,
                _ => {}
            }
            len += 1;
        }
        Ok(&self.bytes[..len])
    }
}

impl std::fmt::Display for ScanError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Read(error) => error.fmt(f),
            Self::Layout(error) => error.fmt(f),
            Self::Overlong => write!(
                f,
                "the record is longer than the limit of {MAX_RECORD_BYTES} bytes; \
                 look for a missing line end, quote or parenthesis"
            ),
            Self::Unclosed => f.write_str("a quote or a parenthesis of the record is never closed"),
        }
    }
}

impl std::error::Error for ScanError {}
