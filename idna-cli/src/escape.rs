//! Escapes users' text, so that it cannot send commands to a terminal or reorder a line.

use std::borrow::Cow;

use idna_tables::GeneralCategory::{Zl, Zp};
use idna_tables::general_category;

use crate::characters::{is_bidi_control, is_control, is_printable};

/// A message quotes at most this many characters of a name.
const QUOTED_CHARS: usize = 80;

/// Whether `c` is a control character, a line or paragraph separator, or a Bidi_Control.
pub(crate) fn is_dangerous(c: char) -> bool {
    is_control(c) || is_bidi_control(c) || matches!(general_category(c), Zl | Zp)
}

pub(crate) fn for_terminal(text: &str) -> Cow<'_, str> {
    replace(text, is_dangerous, |c| c.escape_default().to_string())
}

/// Like [`for_terminal`], but for the text of a file, which keeps its tabs and line ends.
pub(crate) fn for_screen(text: &str) -> String {
    let needs_escape = |c| is_dangerous(c) && !matches!(c, '\t' | '\n' | '\r');
    // A CR alone would let the next line overwrite this one.
    replace(text, needs_escape, |c| c.escape_default().to_string())
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

/// Escapes only line breaks, so that a result in a pipe or a file stays on one line.
pub(crate) fn for_line(text: &str) -> Cow<'_, str> {
    match memchr::memchr2(b'\n', b'\r', text.as_bytes()) {
        Some(_) => text.replace('\n', "\\n").replace('\r', "\\r").into(),
        None => text.into(),
    }
}

/// serde_json escapes only U+0000 to U+001F, so this escapes the other dangerous characters.
pub(crate) fn in_json(json: &str) -> Cow<'_, str> {
    replace(json, is_dangerous, |c| format!("\\u{:04x}", u32::from(c)))
}

/// Puts `text` in quotes, and escapes each invisible character.
pub(crate) fn visible(text: &str) -> String {
    let escape = |c: char| match c {
        '\0' => r"\0".into(),
        _ if is_printable(c) && !matches!(c, '"' | '\\') => c.to_string(),
        _ => c.escape_default().to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

/// Like [`visible`], but cuts a long text short.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARS) {
        Some((end, _)) => visible(&text[..end]) + "...",
        None => visible(text),
    }
}

fn replace(text: &str, needs: fn(char) -> bool, escape: fn(char) -> String) -> Cow<'_, str> {
    if !text.contains(needs) {
        return text.into();
    }
    text.chars().map(|c| if needs(c) { escape(c) } else { c.into() }).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_terminal_gets_joiners_but_no_controls() {
        assert_eq!(
            super::for_terminal("\x1B[2J\u{9B}\u{202E}ب\u{200C}"),
            "\\u{1b}[2J\\u{9b}\\u{202e}ب\u{200C}"
        );
        assert_eq!(super::for_screen("a\t\x1Bb\r\nc\r"), "a\t\\u{1b}b\nc\n");
    }
}
