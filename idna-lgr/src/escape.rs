//! Writing a user's text into a message.

use idna_tables::general_category;

/// Puts `text` in double quotes, with its invisible characters escaped. `{:?}` would choose those
/// characters by the standard library's version of Unicode.
pub(crate) fn in_quotes(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        let is_invisible = c != ' ' && general_category(c).short_name().starts_with(['C', 'Z']);
        if is_invisible || c == '"' || c == '\\' {
            quoted.extend(c.escape_default());
        } else {
            quoted.push(c);
        }
    }
    quoted.push('"');
    quoted
}
