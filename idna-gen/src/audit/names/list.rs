//! Reads a list of names as a stream, in any encoding and with any line endings.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{Decoder, Encoding};

use crate::{Error, Result};

/// A longer line is not held in memory.
const MAX_LINE_BYTES: usize = 1 << 16;
/// Punycode takes quadratic time, and no name in the DNS has over 253 bytes.
pub(super) const MAX_NAME_BYTES: usize = 4096;
const CHUNK_BYTES: usize = 1 << 18;

/// No host name holds these, and they separate the fields of tables, hosts files, zones and URLs.
const SEPARATORS: [char; 13] =
    [' ', '\t', ',', ';', '|', '"', '\'', '\u{201C}', '\u{201D}', '/', ':', '@', '?'];

pub(super) struct Line {
    pub(super) number: usize,
    text: String,
}

impl Line {
    /// Every field before a `#` comment, or why the line cannot be read. Fields that are not names,
    /// such as numbers, do no harm, since only those that a version affects are reported.
    pub(super) fn names(&self) -> Result<impl Iterator<Item = &str>, String> {
        let data = self.text.split('#').next().unwrap_or_default();
        // Files that were joined have byte-order marks within them.
        let is_padding = |c: char| c.is_whitespace() || c == '\u{FEFF}';
        let fields = data.split(SEPARATORS).map(move |field| field.trim_matches(is_padding));
        if self.text.len() > MAX_LINE_BYTES {
            Err(format!("it has more than {MAX_LINE_BYTES} bytes"))
        } else if data.contains([char::REPLACEMENT_CHARACTER, '\0']) {
            Err("it is not text in this encoding; name the file's own with --encoding, such as \
                 windows-1252 or utf-16le"
                .to_owned())
        } else if data.len() > MAX_NAME_BYTES && fields.clone().any(|f| f.len() > MAX_NAME_BYTES) {
            Err(format!("it has a name of more than {MAX_NAME_BYTES} bytes"))
        } else {
            Ok(fields.filter(|field| !field.is_empty()))
        }
    }
}

pub(super) struct List {
    pub(super) path: PathBuf,
    /// `None` after the end of the file.
    input: Option<Box<dyn Read>>,
    decoder: Decoder,
    unfinished: Line,
    follows_return: bool,
}

impl List {
    /// `-` is standard input. A byte-order mark overrides `encoding`.
    pub(super) fn open(path: &Path, encoding: Option<&str>) -> Result<Self> {
        let label = encoding.unwrap_or("utf-8");
        let encoding = Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            Error::other(format!("`{label}` is not an encoding such as windows-1252 or utf-16le"))
        })?;
        let (input, path): (Box<dyn Read>, _) = if path == Path::new("-") {
            (Box::new(io::stdin()), Path::new("standard input"))
        } else {
            (Box::new(File::open(path).map_err(|error| Error::io(path, error))?), path)
        };
        Ok(Self {
            path: path.to_owned(),
            input: Some(input),
            decoder: encoding.new_decoder(),
            unfinished: Line { number: 1, text: String::new() },
            follows_return: false,
        })
    }

    /// The lines that one read completes, or `None` after the last.
    pub(super) fn next_lines(&mut self) -> Result<Option<Vec<Line>>> {
        let Some(input) = &mut self.input else { return Ok(None) };
        let mut bytes = vec![0; CHUNK_BYTES];
        let length = input.read(&mut bytes).map_err(|error| Error::io(&self.path, error))?;
        let room = self.decoder.max_utf8_buffer_length(length).unwrap_or_default();
        let mut text = String::with_capacity(room);
        // With that much room the decoder takes all of the input.
        let _ = self.decoder.decode_to_string(&bytes[..length], &mut text, length == 0);
        if length == 0 {
            self.input = None;
            text.push('\n');
        }
        Ok(Some(self.split(&text)))
    }

    /// A line ends with LF, CRLF or CR.
    fn split(&mut self, text: &str) -> Vec<Line> {
        let mut lines = Vec::new();
        for piece in text.split_inclusive(['\n', '\r']) {
            let completes_crlf = self.follows_return && piece == "\n";
            self.follows_return = piece.ends_with('\r');
            if completes_crlf {
                continue;
            }
            if self.unfinished.text.len() <= MAX_LINE_BYTES {
                self.unfinished.text += piece.trim_end_matches(['\n', '\r']);
            }
            if piece.ends_with(['\n', '\r']) {
                let next = Line { number: self.unfinished.number + 1, text: String::new() };
                lines.push(std::mem::replace(&mut self.unfinished, next));
            }
        }
        lines
    }
}
