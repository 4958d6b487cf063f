//! The names in a cell: one name, a list of names, or the hosts of URLs and mail addresses.

use std::net::IpAddr;
use std::ops::Range;

use crate::characters::{is_alphanumeric, is_white_space};
use crate::formats::lexer::class::{is_clause_end, is_dot, is_in_label};
use crate::formats::lexer::extent::prefix;
use crate::formats::record::{Found, Kind, is_international, readable, shifted, span_of};
use crate::formats::text;
use crate::formats::top_level::TopLevelDomains;
use crate::url;

pub(super) fn find_names(
    row: &[u8],
    span: Range<usize>,
    tlds: &TopLevelDomains,
    found: &mut Vec<Found>,
) {
    let bytes = &row[span.clone()];
    let cell = &*readable(bytes);
    let earlier = found.len();
    let is_address = only_host(cell).is_some();
    if !is_address && (bytes.contains(&b'@') || bytes.contains(&b':') && cell.contains("://")) {
        text::find_names(bytes, cell, tlds, found);
    } else if !is_address && is_list(cell) {
        found.extend(items(cell).filter_map(|item| name_in(item, cell, bytes)));
    } else if !cell.is_empty() {
        found.extend(name_in(cell, cell, bytes));
    }
    for found in &mut found[earlier..] {
        if found.span.start == 0 && found.kind == Kind::Name {
            found.kind = Kind::LeadingName;
        }
        found.span = shifted(&found.span, span.start);
    }
}

/// `item` as a name, or its host if it is a URL or a mail address. `cell` is `bytes` as text.
fn name_in(item: &str, cell: &str, bytes: &[u8]) -> Option<Found> {
    let Some(host) = only_host(item) else { return Some(Kind::Name.at(span_of(cell, item))) };
    let span = span_of(cell, host);
    is_international(&bytes[span.clone()]).then(|| Kind::Name.at(span))
}

/// Each item must have a dot, so that a name with a stray space in it is not taken for two.
pub(super) fn is_list(cell: &str) -> bool {
    cell[prefix(cell, is_in_label).len()..].contains(separates_items)
        && items(cell).next().is_some()
        && items(cell).all(|item| item.contains(is_dot))
}

/// The items of a list, without the IP addresses that a list of name servers often has.
fn items(cell: &str) -> impl Iterator<Item = &str> {
    let is_name = |item: &&str| item.contains(is_alphanumeric) && item.parse::<IpAddr>().is_err();
    cell.split(separates_items).filter(is_name)
}

/// White space, commas and the like, and the brackets and quotes of a list that a program printed.
fn separates_items(c: char) -> bool {
    !is_dot(c)
        && !is_in_label(c)
        && (is_white_space(c) || is_clause_end(c) || ",;|[]{}\"'".contains(c))
}

/// The host, if `cell` is exactly one URL, mail address or name with a port.
fn only_host(cell: &str) -> Option<&str> {
    memchr::memchr3(b'/', b'@', b':', cell.as_bytes())?;
    let scheme = prefix(cell, |c| c.is_ascii_alphanumeric() || matches!(c, '+' | '-'));
    let after_scheme = cell[scheme.len()..].strip_prefix("://").or(cell.strip_prefix("//"));
    let authority = url::authority(after_scheme.unwrap_or(cell));
    let (host, port) = url::host_and_port(authority);
    let is_address = after_scheme.is_some() || authority.contains('@') || host.contains('.');
    let is_one =
        !cell.contains([' ', '\t', '\n', '\r', '"', '<', '|']) && cell.matches("://").count() <= 1;
    let is_whole = !authority.contains([',', ';', '('])
        && (host.starts_with('[') || !host.contains(':'))
        && port.bytes().all(|byte| byte.is_ascii_digit());
    (is_address && is_one && is_whole).then_some(host)
}
