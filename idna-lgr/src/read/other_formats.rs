//! Saying what a file looks like when it is no ruleset.

use super::fault::{Fault, Result};

const ADVICE: &str = "only the XML of RFC 7940 is read";

/// Refuses text that does not start as XML does.
pub(super) fn refuse(text: &str) -> Result<()> {
    let content = text.trim_start();
    let opening = String::from_iter(content.chars().take(16)).to_ascii_lowercase();
    let (offset, kind) = match content.chars().next() {
        None => return Err(Fault::new(0, "the file is empty")),
        _ if opening.starts_with("<!doctype html") || opening.starts_with("<html") => {
            (text.len() - content.len(), "a web page")
        }
        Some('<') => return Ok(()),
        Some(_) => first_row(text).unwrap_or((text.len() - content.len(), "plain text")),
    };
    Err(Fault::new(offset, format_args!("it looks like {kind}; {ADVICE}")))
}

/// The most telling row of an older table, and the kind of table that has such rows.
fn first_row(text: &str) -> Option<(usize, &'static str)> {
    let lines = text.split_inclusive(['\n', '\r']).scan(0, |end, line| {
        *end += line.len();
        Some((*end - line.len(), line.split('#').next().unwrap_or_default().trim()))
    });
    let rows = Vec::from_iter(
        lines.filter_map(|(at, line)| Some((at, after_code_point(line)?))).take(10_000),
    );
    let with = |marks: &[char], kind| {
        rows.iter()
            .find(|(_, rest)| rest.trim_start().starts_with(marks))
            .map(|&(at, _)| (at, kind))
    };
    with(&['|'], "an IDN table in the older format of RFC 4290")
        .or_else(|| with(&['(', ';'], "an IDN table in the older format of RFC 3743"))
        .or_else(|| rows.first().map(|&(at, _)| (at, "an older IDN table, a list of code points")))
}

fn after_code_point(line: &str) -> Option<&str> {
    let digits =
        ["U+", "u+", "0x"].iter().find_map(|prefix| line.strip_prefix(prefix)).unwrap_or(line);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    let is_code_point = (4..=6).contains(&(digits.len() - rest.len()));
    (is_code_point && !rest.starts_with(char::is_alphanumeric)).then_some(rest)
}
