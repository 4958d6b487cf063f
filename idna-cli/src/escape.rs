//! Keeping users' text from driving a terminal or reordering a line.

use std::borrow::Cow;

/// The most of a name that a message quotes.
const QUOTED_CHARS: usize = 80;

/// Controls, line and paragraph separators, and Bidi_Control.
pub(crate) fn is_dangerous(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

pub(crate) fn for_terminal(text: &str) -> Cow<'_, str> {
    replace(text, is_dangerous, |c| c.escape_default().to_string())
}

/// For a pipe or a file only what would start a new line is escaped.
pub(crate) fn for_line(text: &str) -> Cow<'_, str> {
    match memchr::memchr2(b'\n', b'\r', text.as_bytes()) {
        Some(_) => text.replace('\n', "\\n").replace('\r', "\\r").into(),
        None => text.into(),
    }
}

/// serde_json leaves all but the first 32 controls as they are.
pub(crate) fn in_json(json: &str) -> Cow<'_, str> {
    replace(json, is_dangerous, |c| format!("\\u{:04x}", u32::from(c)))
}

/// In quotes, with all that is invisible escaped.
pub(crate) fn visible(text: &str) -> String {
    let escape = |c: char| match c {
        '\'' => c.to_string(),
        // Marks are visible on their base, and `escape_debug` escapes one only at the start.
        _ => format!(" {c}").escape_debug().skip(1).collect(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

/// [`visible`], cut short.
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
    }
}
