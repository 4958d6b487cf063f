//! Telling whether text is a URL, a mail address, a name with a port or an IP address.

use std::net::{Ipv4Addr, Ipv6Addr};

use idna_cli::url::{authority, host_and_port, is_special_scheme};
use idna_core::{AsciiSet, Profile};

use crate::formats::is_top_level;

/// After these, digits are not a port.
const NUMERIC_SCHEMES: [&str; 4] = ["tel", "fax", "sms", "isbn"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Host<'a> {
    Name(&'a str),
    IpAddress,
    /// No host can be named with certainty.
    Unclear,
}

#[derive(Clone, Copy)]
pub(super) enum Address<'a> {
    Url(Host<'a>),
    Mail(Host<'a>),
    WithPort(&'a str),
    /// An IP address, perhaps with a port or the length of a prefix.
    Ip,
}

impl<'a> Address<'a> {
    /// `text` has no white space.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        if is_ip_address(text) {
            return Some(Self::Ip);
        }
        with_scheme(text).or_else(|| without_scheme(text))
    }
}

fn with_scheme(text: &str) -> Option<Address<'_>> {
    let (scheme, rest) = text.split_once(':').unwrap_or_default();
    let is = |known: &str| scheme.eq_ignore_ascii_case(known);
    let is_scheme = scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
    let host = match rest.strip_prefix("//").filter(|_| is_scheme) {
        _ if is("mailto") => return Some(Address::Mail(mail_host(rest.split('?').next()?))),
        _ if is("file") => Host::Unclear,
        _ if is_special_scheme(scheme) => host_of(authority(rest.trim_start_matches(['/', '\\']))),
        // In other schemes a backslash does not end the host, and programs disagree about it.
        Some(rest) if rest[authority(rest).len()..].starts_with('\\') => Host::Unclear,
        Some(rest) => host_of(authority(rest)),
        None => match host_of(authority(text.strip_prefix("//")?)) {
            // This is likelier a comment.
            Host::Name(name) if !name.contains('.') => return None,
            host => host,
        },
    };
    Some(Address::Url(host))
}

fn without_scheme(text: &str) -> Option<Address<'_>> {
    if authority(text).len() < text.len() {
        return host_before_path(text).map(Address::Url);
    }
    let Host::Name(name) = host_of(text) else { return None };
    let is_scheme = NUMERIC_SCHEMES.iter().any(|scheme| name.eq_ignore_ascii_case(scheme));
    match (text.contains('@'), text.contains(':')) {
        (true, false) if !text.starts_with('@') => Some(Address::Mail(mail_host(text))),
        (false, true) if !is_scheme && !text.ends_with(':') => Some(Address::WithPort(name)),
        _ => None,
    }
}

/// Without a scheme, only something that is clearly a host makes `text` a URL.
fn host_before_path(text: &str) -> Option<Host<'_>> {
    let (authority, tail) = text.split_at(authority(text).len());
    let host = host_of(authority);
    let is_clear = match host {
        // This may be a mail address with a `#` or a `?` in its local part.
        _ if !tail.starts_with('/') && tail.contains('@') => false,
        Host::Name(name) => {
            has_top_level(name) || matches!(without_scheme(authority), Some(Address::WithPort(_)))
        }
        Host::IpAddress => is_ip_address(authority),
        Host::Unclear => false,
    };
    (is_clear && !is_reverse_name(text)).then_some(host)
}

/// RFC 2317 puts slashes in the names of reverse zones.
pub(super) fn is_reverse_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.trim_end_matches('.').to_ascii_lowercase().ends_with(".in-addr.arpa")
}

fn host_of(authority: &str) -> Host<'_> {
    let (host, port) = host_and_port(authority);
    match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
        _ if !port.is_empty() && !is_port(port) => Host::Unclear,
        Some(address) if address.parse::<Ipv6Addr>().is_ok() => Host::IpAddress,
        _ => domain(host),
    }
}

fn mail_host(address: &str) -> Host<'_> {
    match address.split_once('@') {
        Some((local_part, host)) if !local_part.is_empty() => domain(host),
        _ => Host::Unclear,
    }
}

/// The URL Standard takes a host that ends in a number for IPv4, in forms such as `0x7f.1` too.
fn domain(host: &str) -> Host<'_> {
    const NAMES: Profile = Profile::DNS.allowed_ascii(AsciiSet::LDH.with("_*")).check_bidi(false);
    let Ok(ascii) = NAMES.to_ascii(host) else { return Host::Unclear };
    let numbers = Vec::from_iter(ascii.trim_end_matches('.').split('.').map(ipv4_number));
    match numbers[..] {
        [ref bytes @ .., Some(last)] => {
            let is_byte = |number: &Option<u64>| number.is_some_and(|number| number < 256);
            let fits = bytes.len() < 4 && last < 1 << (32 - 8 * bytes.len());
            if fits && bytes.iter().all(is_byte) { Host::IpAddress } else { Host::Unclear }
        }
        _ => Host::Name(host),
    }
}

/// A part of an IPv4 address. One that is a number but not a valid one gives `u64::MAX`.
fn ipv4_number(label: &str) -> Option<u64> {
    let (digits, radix) = match label.strip_prefix("0x") {
        Some(digits) => (digits, 16),
        None => (label, if label.starts_with('0') { 8 } else { 10 }),
    };
    let is_number = digits.chars().all(|c| c.is_digit(radix.max(10)));
    is_number.then(|| u64::from_str_radix(&format!("0{digits}"), radix).unwrap_or(u64::MAX))
}

fn has_top_level(name: &str) -> bool {
    let unicode = idna_core::to_unicode(name).0;
    let last = unicode.trim_end_matches('.').rsplit_once('.').map(|(_, last)| last);
    last.is_some_and(is_top_level) || unicode.starts_with("www.") || unicode == "localhost"
}

fn is_port(text: &str) -> bool {
    !text.starts_with('+') && text.parse::<u16>().is_ok()
}

fn is_ip_address(text: &str) -> bool {
    let is_bare = |text: &str| {
        let within = text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text);
        let without_zone = within.split('%').next().unwrap_or(within);
        within.parse::<Ipv4Addr>().is_ok() || without_zone.parse::<Ipv6Addr>().is_ok()
    };
    let without_number = text.rsplit_once([':', '/', '#']).filter(|(_, number)| is_port(number));
    is_bare(text) || without_number.is_some_and(|(address, _)| is_bare(address))
}
