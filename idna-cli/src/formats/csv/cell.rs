//! The name in a cell, which may be the host of a URL or of a mail address.

use std::ops::Range;

use crate::formats::bytes::any;
use crate::formats::extent::prefix;
use crate::formats::record::{Found, Kind, is_international, shifted, span_of};
use crate::formats::text;

/// Adds the names in the cell at `span` of `row`.
#[inline]
pub(super) fn find_names(row: &[u8], span: Range<usize>, found: &mut Vec<Found>) {
    let cell = &row[span.clone()];
    let is_address = any(cell, |byte| (byte == b'/') | (byte == b'@') | (byte == b':'));
    match is_address.then(|| addresses(cell)).flatten() {
        Some(hosts) => {
            found.extend(hosts.iter().map(|host| host.kind.at(shifted(&host.span, span.start))))
        }
        None => found.extend((!span.is_empty()).then(|| Kind::Name.at(span))),
    }
}

/// The international hosts, if `cell` is an address or has some.
fn addresses(cell: &[u8]) -> Option<Vec<Found>> {
    let (readable, mut found) = (text::readable(cell), Vec::new());
    match only_host(&readable).map(|host| span_of(&readable, host)) {
        Some(host) => {
            found.extend(is_international(&cell[host.clone()]).then(|| Kind::Name.at(host)))
        }
        None if readable.contains("://") || readable.contains('@') => {
            text::find_names(cell, &readable, &mut found)
        }
        None => return None,
    }
    Some(found)
}

/// If `cell` is one address and nothing else, its syntax shows where the host ends.
fn only_host(cell: &str) -> Option<&str> {
    let scheme = prefix(cell, |c| c.is_ascii_alphanumeric() || matches!(c, '+' | '-'));
    let after_scheme = cell[scheme.len()..].strip_prefix("://").or(cell.strip_prefix("//"));
    let authority = prefix(after_scheme.unwrap_or(cell), |c| !matches!(c, '/' | '\\' | '?' | '#'));
    let (host, port) =
        authority.rsplit('@').next().map(|host| host.split_once(':').unwrap_or((host, "")))?;
    let is_address = after_scheme.is_some() || authority.contains('@') || host.contains('.');
    let is_one =
        !cell.contains([' ', '\t', '\n', '\r', '"', '<', '|']) && cell.matches("://").count() <= 1;
    let is_whole =
        !authority.contains([',', ';', '(']) && port.bytes().all(|byte| byte.is_ascii_digit());
    (is_address && is_one && is_whole).then_some(host)
}
