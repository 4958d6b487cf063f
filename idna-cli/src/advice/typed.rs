//! Traces an error back to the text that was typed, as in `"℀" maps to "a/c", so label 1 …`.

use idna_core::{Error, Profile, punycode};

use super::Setting;
use crate::escape;
use crate::fault::{self, spell};

/// The message for `error`. If the fault appears only after mapping, NFC or decoding, the message
/// starts with the part of the input that caused it.
pub(super) fn explain(error: Error, name: &str, profile: &Profile, setting: Setting) -> String {
    let typed = profile.locate(name, &error).map(|range| &name[range]);
    let is_wildcard = error.code_point() == Some('*') && profile.pattern(name).is_ok();
    if is_wildcard && setting == Setting::List {
        return "this is a wildcard pattern, not one name; to convert it, pass --patterns".into();
    }
    match typed.and_then(|typed| cause(typed, error.code_point(), profile)) {
        Some(cause) => format!("{cause}, so {}", sentence(error, setting)),
        None => sentence(error, setting),
    }
}

/// The library's message, and the flag that would allow the name if the command has that flag.
pub(crate) fn sentence(error: Error, setting: Setting) -> String {
    let words = fault::words(error);
    if error.is_exemptible() && setting != Setting::WithoutFlags {
        format!("{words}, or exempt ASCII labels with --bidi-exempts-ascii-labels")
    } else {
        words
    }
}

/// Says how mapping, NFC or decoding made the code point `at_fault` out of the text that was
/// `typed`. Gives `None` if the user typed that code point itself.
fn cause(typed: &str, at_fault: Option<char>, profile: &Profile) -> Option<String> {
    let mapped: String = typed.chars().flat_map(|c| profile.map_code_point(c)).collect();
    let Some(at_fault) = at_fault else {
        return mapped.is_empty().then(|| format!("{} maps to nothing", code_points(typed)));
    };
    let decoded = mapped.strip_prefix("xn--").and_then(|encoded| punycode::decode(encoded).ok());
    if let Some(decoded) = decoded {
        Some(format!("{} decodes to {}", escape::quoted(typed), describe(&decoded)))
    } else if typed.eq_ignore_ascii_case(&at_fault.to_string()) {
        None
    } else if typed.chars().count() > 1 {
        Some(format!("{} combine", code_points(typed)))
    } else {
        Some(format!("{} maps to {}", describe(typed), describe(&mapped)))
    }
}

/// Quotes `text`. A single character also gets its code point, as it may be invisible or look like
/// another.
fn describe(text: &str) -> String {
    if text == " " {
        return "a space".into();
    }
    let quoted = escape::quoted(text);
    let is_escaped = quoted.contains('\\');
    if text.chars().count() != 1 {
        quoted
    } else if is_escaped {
        code_points(text)
    } else {
        format!("{} {quoted}", code_points(text))
    }
}

/// Lists the first few code points of `text` as `U+XXXX`.
fn code_points(text: &str) -> String {
    const MOST: usize = 8;
    let mut parts = Vec::from_iter(text.chars().take(MOST).map(spell));
    if text.chars().count() > MOST {
        parts.push("...".into());
    }
    parts.join(" ")
}
