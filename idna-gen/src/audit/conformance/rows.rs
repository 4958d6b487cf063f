//! Reading the rows of IdnaTest.txt and IdnaTestV2.txt. Each file's header describes its format.

use crate::Result;
use crate::audit::reference::{Text, code_points};
use crate::base::code_point::CodePoint;
use crate::data::files::{DataFile, Document};

/// No source in Unicode's files has 1,000 bytes. The bound keeps a damaged row cheap.
const MAX_ROW_BYTES: usize = 8192;

pub(super) struct Row<'a> {
    pub(super) line: usize,
    /// The row as the file has it, without its comment.
    pub(super) text: &'a str,
    pub(super) source: Text,
    pub(super) expectations: Vec<(Operation, Expected)>,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
pub(super) enum Operation {
    ToUnicode,
    #[strum(to_string = "ToASCII")]
    ToAscii,
    #[strum(to_string = "transitional ToASCII")]
    TransitionalToAscii,
}

#[derive(Clone)]
pub(super) struct Expected {
    /// `None` where the file gives no string.
    pub(super) text: Option<Text>,
    pub(super) is_error: bool,
}

/// A source and what is expected of it, or why the row cannot be read.
type Parsed = Result<(Text, Vec<(Operation, Expected)>), String>;

pub(super) fn read(document: &Document, file: DataFile) -> Result<Vec<Row<'_>>> {
    let is_first_format = file == DataFile::IdnaTest;
    let comment = if is_first_format { "\t#" } else { "#" };
    let parse = if is_first_format { first_format } else { second_format };
    let mut rows = Vec::new();
    for (line, text) in document.raw_lines().filter(|(_, text)| !trim(text).starts_with('#')) {
        let text = trim(text.split_once(comment).map_or(text, |(data, _)| data));
        if text.len() > MAX_ROW_BYTES {
            return Err(document.error(line, format!("the row has over {MAX_ROW_BYTES} bytes")));
        } else if !text.is_empty() {
            let (source, expectations) =
                parse(text).map_err(|cause| document.error(line, cause))?;
            rows.push(Row { line, text, source, expectations });
        }
    }
    if rows.is_empty() { Err(document.error_at_end("the file has no rows")) } else { Ok(rows) }
}

/// IdnaTest.txt. A field ends at a semicolon and a tab, since some sources hold a bare semicolon.
fn first_format(row: &str) -> Parsed {
    let row = format!("{row}\t");
    let fields: Vec<_> = row.split(";\t").map(trim).collect();
    let ([kind, source, unicode, ascii] | [kind, source, unicode, ascii, _]) = fields[..] else {
        return Err(format!("expected 4 or 5 fields, and found {}", fields.len()));
    };
    if let Some(unknown) = fields.get(4).filter(|mark| !["NV8", "XV8", ""].contains(mark)) {
        return Err(format!("unknown field `{unknown}`: expected NV8 or XV8"));
    }
    let expected = |field: &str, blank: Expected| match field {
        "" => Ok::<_, String>(blank),
        _ if field.starts_with('[') => Ok(Expected { text: None, is_error: has_codes(field)? }),
        _ => Ok(Expected { text: Some(unescape(field)?), is_error: false }),
    };
    let source = unescape(source)?;
    let unicode = expected(unicode, Expected { text: Some(source.clone()), is_error: false })?;
    let ascii = expected(ascii, unicode.clone())?;
    let operations: &[_] = match kind {
        "N" => &[Operation::ToAscii],
        "T" => &[Operation::TransitionalToAscii],
        "B" => &[Operation::ToAscii, Operation::TransitionalToAscii],
        _ => return Err(format!("unknown type `{kind}`; it must be T, N or B")),
    };
    let to_ascii = operations.iter().map(|&operation| (operation, ascii.clone()));
    Ok((source, [(Operation::ToUnicode, unicode)].into_iter().chain(to_ascii).collect()))
}

/// IdnaTestV2.txt. A blank string or status repeats that of the operation before it.
fn second_format(row: &str) -> Parsed {
    // The files of 11.0.0 to 13.0.0 were saved with `?` for each lone surrogate. Such a row still
    // expects the error A3, which only a surrogate causes.
    let row = if row.contains("A3]") { row.replace('?', r"\x{DC00}") } else { row.to_owned() };
    let fields: Vec<_> = row.split(';').map(trim).collect();
    if fields.len() != 7 {
        return Err(format!("expected 7 fields, and found {}", fields.len()));
    }
    let source = unescape(fields[0])?;
    let mut text = source.clone();
    let mut is_error = false;
    let mut expectations = Vec::new();
    let operations = [Operation::ToUnicode, Operation::ToAscii, Operation::TransitionalToAscii];
    for (operation, pair) in operations.into_iter().zip(fields[1..].chunks(2)) {
        if !pair[0].is_empty() {
            text = unescape(pair[0])?;
        }
        if !pair[1].is_empty() {
            is_error = has_codes(pair[1])?;
        }
        expectations.push((operation, Expected { text: Some(text.clone()), is_error }));
    }
    Ok((source, expectations))
}

fn trim(text: &str) -> &str {
    text.trim_matches([' ', '\t'])
}

/// Whether a status such as `[B5, B6]` names an error. Which errors it names is only informative.
fn has_codes(status: &str) -> Result<bool, String> {
    let codes = status.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let codes = codes.ok_or_else(|| format!("`{status}` is not a status such as [B1]"))?;
    Ok(!trim(codes).is_empty())
}

/// Reads `\uXXXX`, `\x{X}` and `""`. Two escaped surrogates in a row may stand for one code point.
fn unescape(field: &str) -> Result<Text, String> {
    let mut rest = if field == "\"\"" { "" } else { field };
    let mut text = Text::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.extend(code_points(plain));
        let (hex, after) = match escape.strip_prefix('u') {
            Some(digits) => digits.split_at_checked(4),
            None => escape.strip_prefix("x{").and_then(|digits| digits.split_once('}')),
        }
        .ok_or_else(|| format!("`{field}` has an escape that is neither \\uXXXX nor \\x{{X}}"))?;
        push_or_pair(&mut text, hex.parse()?);
        rest = after;
    }
    Ok([text, code_points(rest)].concat())
}

fn push_or_pair(text: &mut Text, cp: CodePoint) {
    match (text.last().map(|high| high.value()), cp.value()) {
        (Some(high @ 0xD800..=0xDBFF), low @ 0xDC00..=0xDFFF) => {
            text.pop();
            let value = 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
            text.push(CodePoint::new(value).expect("a surrogate pair encodes a code point"));
        }
        _ => text.push(cp),
    }
}
