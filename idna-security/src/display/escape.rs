//! Escaping invalid names and control characters.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use idna_core::{MAX_INPUT_BYTES, Profile};

/// An invalid name in printable ASCII, or the empty string if it is longer than
/// [`MAX_INPUT_BYTES`].
///
/// The output of a failed conversion is not used, because it can be another, valid name:
/// `xn--example-.com` gives `example.com`. So a label that has no Punycode form is written as it
/// came, with escapes.
#[cold]
pub(super) fn invalid_name(profile: &Profile, name: &str) -> String {
    if name.len() > MAX_INPUT_BYTES {
        return String::new();
    }
    let label = |label| match profile.to_ascii(label) {
        Ok(ascii) if ascii.contains("xn--") => escape(&ascii, is_unprintable_or_unicode),
        _ => escape(label, is_unprintable_or_unicode),
    };
    name.split('.').map(label).collect::<Vec<_>>().join(".")
}

/// Some profiles let ASCII control characters into a valid name, and a terminal would obey them.
pub(super) fn controls(name: Cow<'_, str>) -> Cow<'_, str> {
    // Unlike `any`, this has no early exit, so the compiler can test many bytes at once.
    let has_controls = name.bytes().fold(false, |any, byte| any | byte.is_ascii_control());
    if has_controls { escape(&name, |c| c.is_ascii_control()).into() } else { name }
}

/// A backslash is escaped too. Otherwise it could be mistaken for the start of an escape, or for
/// the end of the host in a URL.
fn is_unprintable_or_unicode(c: char) -> bool {
    !c.is_ascii_graphic() || c == '\\'
}

fn escape(text: &str, needs_escape: fn(char) -> bool) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if needs_escape(c) { out.extend(c.escape_unicode()) } else { out.push(c) }
    }
    out
}
