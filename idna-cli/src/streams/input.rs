//! Opening a file or standard input, and turning its encoding into UTF-8.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use anyhow::{Context, Result, bail};
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::escape;
use crate::fault::Fault;

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct Input {
    /// The input as UTF-8. If it was UTF-8 already, it is not validated. If it was decoded from
    /// another encoding, U+FFFD replaces each invalid sequence.
    pub(crate) bytes: BufReader<Box<dyn Read>>,
    pub(crate) encoding: &'static Encoding,
    /// The input was UTF-8 with a byte-order mark, which is not in `bytes`.
    pub(crate) had_utf8_mark: bool,
    /// What messages call the input.
    pub(crate) name: String,
}

impl Input {
    pub(crate) fn open(path: Option<&Path>, declared: Option<&'static Encoding>) -> Result<Self> {
        let path = path.filter(|_| !is_standard_input(path));
        let name =
            path.map_or("standard input".into(), |path| escape::visible(&path.to_string_lossy()));
        let (start, source) = read_start(path).with_context(|| format!("cannot read {name}"))?;
        let (encoding, mark) =
            encoding_of(&start, declared).with_context(|| format!("cannot read {name}"))?;
        let mut source: Box<dyn Read> =
            Box::new(io::Cursor::new(start[mark..].to_vec()).chain(source));
        if encoding != UTF_8 {
            source = Box::new(
                DecodeReaderBytesBuilder::new()
                    .encoding(Some(encoding))
                    .bom_sniffing(false)
                    .build(source),
            );
        }
        let bytes = BufReader::with_capacity(BUFFER_BYTES, source);
        Ok(Self { bytes, encoding, had_utf8_mark: encoding == UTF_8 && mark > 0, name })
    }
}

pub(crate) fn is_standard_input(path: Option<&Path>) -> bool {
    path.is_none_or(|path| path == Path::new("-"))
}

/// The text of `bytes`, which come from an [`Input`] that had this encoding.
#[inline]
pub(crate) fn decoded<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<&'a str, Fault> {
    let is_intact = |text: &&str| encoding == UTF_8 || !text.contains(char::REPLACEMENT_CHARACTER);
    str::from_utf8(bytes).ok().filter(is_intact).ok_or_else(|| Fault::undecodable(encoding.name()))
}

/// Returns the first bytes and a reader of the rest. It reads enough for a byte-order mark, but does
/// not wait for more once a line has ended.
fn read_start(path: Option<&Path>) -> io::Result<(Vec<u8>, Box<dyn Read>)> {
    let mut source: Box<dyn BufRead> = match path {
        Some(path) => Box::new(BufReader::new(File::open(path)?)),
        None => Box::new(io::stdin().lock()),
    };
    let mut start = Vec::new();
    while start.len() < 4 && !start.contains(&b'\n') {
        let chunk = source.fill_buf()?;
        if chunk.is_empty() {
            // If we read again, a terminal would wait for a second Ctrl-D.
            return Ok((start, Box::new(io::empty())));
        }
        start.extend_from_slice(chunk);
        let len = chunk.len();
        source.consume(len);
    }
    Ok((start, source))
}

/// The encoding, and the length of its byte-order mark.
fn encoding_of(
    start: &[u8],
    declared: Option<&'static Encoding>,
) -> Result<(&'static Encoding, usize)> {
    if start.starts_with(b"\xFF\xFE\0\0") || start.starts_with(b"\0\0\xFE\xFF") {
        bail!("it is UTF-32; save it as UTF-8");
    }
    let found = Encoding::for_bom(start).or(declared.map(|encoding| (encoding, 0)));
    if let (None, Some(label)) = (found, unmarked_utf16(start)) {
        bail!(
            "its zero bytes suggest UTF-16; pass --encoding {label}, or --encoding utf-8 if it is not"
        );
    }
    Ok(found.unwrap_or((UTF_8, 0)))
}

/// Recognises UTF-16 without a byte-order mark, and returns its name. In any script, UTF-16 has a
/// zero byte beside each dot and each line end, and other encodings do not.
fn unmarked_utf16(start: &[u8]) -> Option<&'static str> {
    let is_ending = |byte: &u8| matches!(byte, b'.' | b'\n' | b'\r');
    let endings = start.iter().filter(|byte| is_ending(byte)).count();
    let beside_zero = |at: usize| {
        start.chunks_exact(2).filter(|unit| is_ending(&unit[at]) && unit[1 - at] == 0).count()
    };
    let threshold = (endings / 2 + 1).max(2);
    if beside_zero(0) >= threshold {
        Some("utf-16le")
    } else if beside_zero(1) >= threshold {
        Some("utf-16be")
    } else {
        None
    }
}
