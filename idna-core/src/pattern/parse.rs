//! Parses a pattern. A URL, an IP address and a name with a port each get an error of their own.

use super::{Pattern, PatternKind};
use crate::error::guard;
use crate::limits::DNS_NAME_BYTES;
use crate::standards::host::ends_in_number;
use crate::standards::uts46::length::count_dots;
use crate::{Error, Profile, Rule};

/// The characters that end the host of a URL.
const URL_MARKS: [char; 4] = [':', '/', '?', '#'];

/// # Patterns
impl Profile {
    /// Converts `text` to a [`Pattern`], whose name is checked as [`Self::name`] checks it.
    ///
    /// # Errors
    ///
    /// The first four rules in this table apply under every profile, even one that allows these
    /// characters in a name.
    ///
    /// | Rule | Examples |
    /// | --- | --- |
    /// | [`Rule::PatternIsUrl`] | `https://example.com`, `example.com/path` |
    /// | [`Rule::PatternIsIpAddress`] | `192.0.2.1`, `10.0.0.0/8`, `[::1]`, `example.123` |
    /// | [`Rule::PatternHasPort`] | `example.com:443` |
    /// | [`Rule::MisplacedWildcard`] | `a.*.de`, `w*ü.de`, `*` |
    /// | [`Rule::NameTooLong`] | `*.` before a name that leaves no room for another label |
    /// | Any other | The name breaks that rule of the profile. |
    ///
    /// A slash in a name under `arpa` is left to the profile, since RFC 2317 puts one there.
    ///
    /// # Examples
    ///
    /// ```
    /// use idna_core::{Profile, Rule};
    ///
    /// assert!(Profile::ZONE.pattern("*.0/25.2.0.192.in-addr.arpa").is_ok());
    /// assert_eq!(Profile::DNS.pattern("a.*.de").unwrap_err().rule(), Rule::MisplacedWildcard);
    /// ```
    pub fn pattern(&self, text: &str) -> Result<Pattern, Error> {
        guard::check_input(text.as_bytes())?;
        // Mapping turns some characters into `*`, `.` or `:`, so the kind is read from the mapped text.
        let mapped = self.mapped(text);
        let kind = kind_of(&mapped);
        let mapped_name = &mapped[kind.prefix().len()..];
        let prefix_labels = usize::from(kind != PatternKind::Exact);
        let typed_name = match text.split_once(|c| self.is_separator(c)) {
            Some((_, rest)) if kind != PatternKind::Exact => rest,
            _ => text,
        };
        let name = self.name(typed_name).map_err(|error| match error.label() {
            Some(label) => error.in_label(prefix_labels + label),
            None => error,
        });

        if let Some(rule) = address_rule(mapped_name) {
            // `℀` maps to `a/c`, which looks like a URL although the user typed none. The name's own
            // error is then more useful, since it points at `℀`.
            if rule == Rule::PatternIsUrl && !text.contains(URL_MARKS) {
                name?;
            }
            return Err(Error::new(rule));
        }
        if let Some(star) = mapped_name.find('*') {
            let label = prefix_labels + count_dots(&mapped_name[..star]);
            return Err(Error::new(Rule::MisplacedWildcard).in_label(label));
        }
        let name = name?;
        if kind == PatternKind::Wildcard && "*.".len() + name.as_str().len() > DNS_NAME_BYTES {
            return Err(Error::new(Rule::NameTooLong));
        }
        Ok(Pattern { name: name.into_owned(), kind })
    }
}

fn kind_of(mapped: &str) -> PatternKind {
    if mapped.starts_with("*.") {
        PatternKind::Wildcard
    } else if mapped.starts_with('.') {
        PatternKind::Subtree
    } else {
        PatternKind::Exact
    }
}

/// The rule that `text` breaks if it is a URL, an IP address or a name with a port.
fn address_rule(text: &str) -> Option<Rule> {
    let is_reverse_name = text.trim_end_matches('.').ends_with(".arpa");
    let has_path = text.contains(['?', '#']) || text.contains('/') && !is_reverse_name;
    if is_ip_address(text) {
        Some(Rule::PatternIsIpAddress)
    } else if has_path {
        Some(Rule::PatternIsUrl)
    } else {
        let (_, after_colon) = text.split_once(':')?;
        let is_port = is_decimal(after_colon) || after_colon == "*";
        Some(if is_port { Rule::PatternHasPort } else { Rule::PatternIsUrl })
    }
}

/// The address may have a port, or the length of a network prefix.
fn is_ip_address(text: &str) -> bool {
    let address = without_number_after('/', text);
    let ipv4 = without_number_after(':', address);
    is_ipv6(address) || ends_in_number(ipv4) && !ipv4.contains(URL_MARKS)
}

/// Only the characters are checked, which is enough to choose the message.
fn is_ipv6(text: &str) -> bool {
    let text = text.strip_prefix('[').unwrap_or(text);
    // `%` starts a zone identifier (RFC 4007, 11).
    let address = text.split([']', '%']).next().unwrap_or(text);
    address.matches(':').count() >= 2
        && address.chars().all(|c| c.is_ascii_hexdigit() || c == ':' || c == '.')
}

fn without_number_after(mark: char, text: &str) -> &str {
    match text.rsplit_once(mark) {
        Some((before, number)) if is_decimal(number) => before,
        _ => text,
    }
}

fn is_decimal(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
