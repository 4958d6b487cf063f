//! A fault in a ruleset, at a place in its text.

use std::fmt::Display;

use crate::error::{Error, Warning};
use crate::escape::in_quotes;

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

    /// Turns the offset into a line number.
    pub(super) fn locate(self, text: &[u8]) -> Error {
        Error { line: Some(1 + line_ends(text, 0, self.offset)), cause: self.cause }
    }
}

/// Turns faults into warnings, in one pass over the text.
pub(super) fn warnings(mut faults: Vec<Fault>, text: &[u8]) -> Vec<Warning> {
    faults.sort_by_key(|fault| fault.offset);
    let mut warnings = Vec::new();
    let mut line = 1;
    let mut counted = 0;
    for Fault { offset, cause } in faults {
        line += line_ends(text, counted, offset);
        counted = offset;
        warnings.push(Warning { line, cause });
    }
    warnings
}

/// Counts the line ends between two offsets. Each is LF, CRLF or CR.
fn line_ends(text: &[u8], from: usize, to: usize) -> usize {
    let ends_line = |&at: &usize| match text[at] {
        b'\r' => text.get(at + 1) != Some(&b'\n'),
        byte => byte == b'\n',
    };
    (from..to.min(text.len())).filter(ends_line).count()
}

/// Quotes the start of some text from the file, with its invisible characters escaped.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARS) {
        Some((end, _)) => in_quotes(&text[..end]) + "...",
        None => in_quotes(text),
    }
}

/// Spells code points as in `U+0073 U+0073`.
pub(super) fn spelt(code_points: &[char]) -> String {
    Vec::from_iter(code_points.iter().map(|&c| format!("U+{:04X}", u32::from(c)))).join(" ")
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
