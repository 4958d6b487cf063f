//! Refusing a protected name that still has the punctuation of the list that it came from.
//!
//! UTS #46 finds `paypal.com,` and `"paypal.com"` valid, but no real name would match either.

use idna_core::{AsciiSet, Error, Profile};

use super::brand::registered_part;

/// These separate the fields of a list, or a URL's scheme and port from its host.
const DELIMITERS: [char; 3] = [',', ';', ':'];

/// `name` is a valid name or pattern under `profile`. `unicode` is its Unicode form, without any
/// `*.` or root dot.
pub(super) fn refuse_stray_ascii(
    profile: &Profile,
    name: &str,
    unicode: &str,
) -> Result<(), Error> {
    if let Some(stray) = find_stray(unicode) {
        // This crate cannot construct an `Error`. So convert the name under a profile that forbids
        // the character, which also gives its label and position.
        let others = AsciiSet::ALL.without(stray.encode_utf8(&mut [0; 4]));
        profile.allowed_ascii(others).pattern(name)?;
    }
    Ok(())
}

/// Subdomains may have other punctuation, as `0/25.2.0.192.in-addr.arpa` does.
fn find_stray(name: &str) -> Option<char> {
    let is_punctuation = |c: char| c.is_ascii_punctuation() && !matches!(c, '-' | '_' | '.');
    let is_blank = |c: &char| *c == ' ' || c.is_ascii_control();
    name.chars()
        .find(|c| DELIMITERS.contains(c))
        .or_else(|| registered_part(name).chars().find(|&c| is_punctuation(c)))
        .or_else(|| name.chars().next().filter(is_blank))
        .or_else(|| name.chars().next_back().filter(is_blank))
}
