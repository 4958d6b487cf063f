//! Saying how what the user typed came to have a fault.

use idna_core::{Error, Profile, punycode};

use super::Setting;
use crate::escape;
use crate::fault::{self, spell};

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

/// The library's message, with the flag that would lift the error if the command has that flag.
pub(crate) fn sentence(error: Error, setting: Setting) -> String {
    let words = fault::words(error);
    if error.is_exemptible() && setting != Setting::WithoutFlags {
        format!("{words}, or exempt ASCII labels with --bidi-exempts-ascii-labels")
    } else {
        words
    }
}

/// How what was `typed` came to have the fault, if the fault cannot be seen in it.
fn cause(typed: &str, culprit: Option<char>, profile: &Profile) -> Option<String> {
    let mapped: String = typed.chars().flat_map(|c| profile.map_code_point(c)).collect();
    let Some(culprit) = culprit.map(String::from) else {
        return mapped.is_empty().then(|| format!("{} maps to nothing", spell_all(typed)));
    };
    match mapped.strip_prefix("xn--").and_then(|encoded| punycode::decode(encoded).ok()) {
        Some(decoded) => {
            Some(format!("{} decodes to {}", escape::quoted(typed), describe(&decoded)))
        }
        None if typed.eq_ignore_ascii_case(&culprit) => None,
        None if typed.chars().count() > 1 => Some(format!("{} combine", spell_all(typed))),
        None => Some(format!("{} maps to {}", describe(typed), describe(&mapped))),
    }
}

/// A single character is given by its number too, as it may be invisible or look like another.
fn describe(text: &str) -> String {
    let quoted = escape::quoted(text);
    match text.chars().count() {
        _ if text == " " => "a space".into(),
        1 if quoted.contains('\\') => spell_all(text),
        1 => format!("{} {quoted}", spell_all(text)),
        _ => quoted,
    }
}

fn spell_all(text: &str) -> String {
    const MOST: usize = 8;
    let more = text.chars().nth(MOST).map(|_| "...".into());
    Vec::from_iter(text.chars().take(MOST).map(spell).chain(more)).join(" ")
}
