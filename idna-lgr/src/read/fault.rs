//! A fault in a ruleset, at a place in its text.

use std::fmt::Display;

use crate::Error;

pub(super) type Result<T> = std::result::Result<T, Fault>;

/// A message quotes at most this many characters of the file.
const QUOTED_CHARS: usize = 60;

pub(super) struct Fault {
    offset: usize,
    cause: String,
}

impl Fault {
    pub(super) fn new(offset: usize, cause: impl Display) -> Self {
        Self { offset, cause: cause.to_string() }
    }

    /// XML ends a line with LF, CRLF or CR.
    pub(super) fn locate(self, text: &[u8]) -> Error {
        let ends_line = |&at: &usize| match text[at] {
            b'\r' => text.get(at + 1) != Some(&b'\n'),
            byte => byte == b'\n',
        };
        let line = 1 + (0..self.offset.min(text.len())).filter(ends_line).count();
        Error { line: Some(line), cause: self.cause }
    }
}

/// Quotes text from the file, with its invisible characters escaped.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARS) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// Returns a fault at a tag unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $tag:expr, $($cause:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($tag.fault(format_args!($($cause)+)));
        }
    };
}

pub(super) use ensure;
