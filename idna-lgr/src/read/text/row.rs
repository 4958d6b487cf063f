//! One row of a text table, without its comment.

use crate::limits::{MAPPINGS, SEQUENCE_CODE_POINTS};
use crate::model::Format;
use crate::read::encoding::trim;
use crate::read::fault::quoted;

pub(super) type Sequence = Box<[char]>;

/// The error is the cause, to which the caller adds the line.
type Result<T> = std::result::Result<T, String>;

/// RFC 3743 has three columns. RFC 7940, Appendix B, describes tables with four.
const MOST_COLUMNS: usize = 4;

#[derive(PartialEq)]
pub(super) struct Row {
    /// It is `List` if the row has neither a `|` nor a `;`. Such a row may stand in any table.
    pub(super) format: Format,
    /// The first column: the code point or the sequence that the row allows.
    pub(super) source: Sequence,
    /// The variants in each column after the first.
    pub(super) columns: Vec<Vec<Sequence>>,
}

impl Row {
    pub(super) fn parse(text: &str) -> Result<Self> {
        if let Some((base, variants)) = text.split_once('|') {
            return rfc4290(base, variants);
        }
        if let Some((valid, columns)) = text.split_once(';') {
            return rfc3743(valid, columns);
        }
        // A word such as `cafe` has only hexadecimal digits, but the file is more likely a zone's list.
        if text.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Err(not_a_code_point(text));
        }
        Ok(Self { format: Format::List, source: spaced_sequence(text)?, columns: Vec::new() })
    }
}

/// RFC 4290, section 5: colons separate the variants, and hyphens join the code points of one.
fn rfc4290(base: &str, variants: &str) -> Result<Row> {
    let source = hyphenated_sequence(base)?;
    let variants = column(variants.split(':'), hyphenated_sequence)?;
    Ok(Row { format: Format::Rfc4290, source, columns: vec![variants] })
}

/// RFC 3743: commas separate the variants, and spaces join the code points of one.
fn rfc3743(valid: &str, rest: &str) -> Result<Row> {
    let source = spaced_sequence(valid)?;
    let mut columns = Vec::new();
    for text in rest.split(';') {
        if 1 + columns.len() == MOST_COLUMNS {
            return Err(format!("the row has more than {MOST_COLUMNS} columns"));
        }
        columns.push(column(split_outside_parentheses(text, ','), spaced_sequence)?);
    }
    Ok(Row { format: Format::Rfc3743, source, columns })
}

fn column<'a>(
    entries: impl Iterator<Item = &'a str>,
    sequence: impl Fn(&str) -> Result<Sequence>,
) -> Result<Vec<Sequence>> {
    let mut entries = entries.peekable();
    let mut variants = Vec::new();
    while let Some(entry) = entries.next() {
        let is_only_entry = variants.is_empty() && entries.peek().is_none();
        if is_only_entry && trim(entry).is_empty() {
            break;
        }
        if variants.len() == MAPPINGS {
            return Err(too_many_variants());
        }
        variants.push(sequence(entry)?);
    }
    Ok(variants)
}

pub(super) fn too_many_variants() -> String {
    format!("the row has more variants than the limit of {MAPPINGS}")
}

fn hyphenated_sequence(text: &str) -> Result<Sequence> {
    if text.contains('-') { sequence(text.split('-')) } else { spaced_sequence(text) }
}

/// A tab does not join code points, since it more likely separates a spreadsheet's columns.
fn spaced_sequence(text: &str) -> Result<Sequence> {
    let words = split_outside_parentheses(trim(text), ' ');
    sequence(words.filter(|word| !word.is_empty()))
}

fn sequence<'a>(words: impl Iterator<Item = &'a str>) -> Result<Sequence> {
    let mut sequence = Vec::with_capacity(1);
    for word in words {
        if sequence.len() == SEQUENCE_CODE_POINTS {
            return Err(format!(
                "the sequence is longer than the limit of {SEQUENCE_CODE_POINTS} code points; \
                 give each code point a line of its own"
            ));
        }
        sequence.push(code_point(trim(word))?);
    }
    if sequence.is_empty() {
        return Err("a code point is missing before or after a separator".into());
    }
    Ok(sequence.into())
}

/// Reads `U+56FD`, `0x56FD` or `56FD`, each with or without reference numbers such as `(1,3)`.
fn code_point(word: &str) -> Result<char> {
    let Some(digits) = without_references(word).and_then(hexadecimal_digits) else {
        return Err(not_a_code_point(word));
    };
    let value = u32::from_str_radix(digits, 16).ok();
    value
        .and_then(char::from_u32)
        .ok_or_else(|| format!("{digits} is a surrogate or is past 10FFFF"))
}

fn without_references(word: &str) -> Option<&str> {
    let Some((before, references)) = word.split_once('(') else { return Some(word) };
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    let numbers = references.strip_suffix(')')?;
    if numbers.split(',').map(trim).all(is_number) { Some(before) } else { None }
}

fn hexadecimal_digits(word: &str) -> Option<&str> {
    let digits = ["U+", "u+", "0x"].iter().find_map(|prefix| word.strip_prefix(prefix));
    let digits = digits.unwrap_or(word);
    let has_length = (4..=8).contains(&digits.len());
    (has_length && digits.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(digits)
}

fn not_a_code_point(word: &str) -> String {
    let is_pair = |separator: &str| {
        let ends = word.split_once(separator);
        ends.is_some_and(|(a, b)| {
            hexadecimal_digits(a).is_some() && hexadecimal_digits(b).is_some()
        })
    };
    let advice = if is_pair("..") {
        "give each code point of a range a line of its own"
    } else if is_pair("-") {
        "give each code point of a range a line of its own, or join those of a sequence with spaces"
    } else {
        "write one as U+00E4, and put a # before any other text"
    };
    format!("{} is not a code point; {advice}", quoted(word))
}

/// The reference numbers of a code point have commas, and perhaps spaces, of their own.
fn split_outside_parentheses(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_inside = false;
    text.split(move |c| {
        if c == '(' || c == ')' {
            is_inside = c == '(';
        }
        c == separator && !is_inside
    })
}
