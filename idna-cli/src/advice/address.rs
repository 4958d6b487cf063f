//! Recognizes a URL, a mail address, a name with a port or an IP address, and finds its host.

use std::net::{Ipv4Addr, Ipv6Addr};

use idna_cli::url::{authority, host_and_port, is_special_scheme};
use idna_core::{AsciiSet, Profile};

use crate::formats::is_top_level;

/// Schemes that are followed by a number. Without this list, `tel:110` would be a host with a port.
const NUMERIC_SCHEMES: [&str; 4] = ["tel", "fax", "sms", "isbn"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Host<'a> {
    Name(&'a str),
    IpAddress,
    /// The host is missing or invalid, or programs would disagree about it.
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
    /// What kind of address `text` is, if any. The caller has split its line at white space.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        if is_ip_address(text) {
            return Some(Self::Ip);
        }
        with_scheme(text).or_else(|| without_scheme(text))
    }
}

/// Reads text that starts with a scheme, or with `//` as a URL without a scheme does.
fn with_scheme(text: &str) -> Option<Address<'_>> {
    if let Some(rest) = text.strip_prefix("//") {
        return match host_of(authority(rest)) {
            // Text such as `//todo` is more likely a comment.
            Host::Name(name) if !name.contains('.') => None,
            host => Some(Address::Url(host)),
        };
    }
    let (scheme, rest) = text.split_once(':')?;
    if scheme.eq_ignore_ascii_case("mailto") {
        let address = rest.split('?').next()?;
        return Some(Address::Mail(mail_host(address)));
    }
    if scheme.eq_ignore_ascii_case("file") {
        return Some(Address::Url(Host::Unclear));
    }
    if is_special_scheme(scheme) {
        let rest = rest.trim_start_matches(['/', '\\']);
        return Some(Address::Url(host_of(authority(rest))));
    }
    if !is_scheme(scheme) {
        return None;
    }
    let rest = rest.strip_prefix("//")?;
    let authority = authority(rest);
    // A backslash ends the host only in the URL Standard's special schemes, such as `https`.
    // Programs disagree about it in the others.
    if rest[authority.len()..].starts_with('\\') {
        return Some(Address::Url(Host::Unclear));
    }
    Some(Address::Url(host_of(authority)))
}

/// RFC 3986, 3.1.
fn is_scheme(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
}

/// Reads text such as `example.com/path`, `me@example.com` or `example.com:443`.
fn without_scheme(text: &str) -> Option<Address<'_>> {
    if authority(text).len() < text.len() {
        return host_before_path(text).map(Address::Url);
    }
    let Host::Name(name) = host_of(text) else { return None };
    if text.contains('@') {
        let is_mail = !text.starts_with('@') && !text.contains(':');
        return is_mail.then(|| Address::Mail(mail_host(text)));
    }
    let is_numeric_scheme = NUMERIC_SCHEMES.iter().any(|scheme| name.eq_ignore_ascii_case(scheme));
    let has_port = text.contains(':') && !text.ends_with(':') && !is_numeric_scheme;
    has_port.then_some(Address::WithPort(name))
}

/// The host of a URL that has no scheme. Text such as `and/or` is no URL, so the part before the
/// path must be an IP address, have a port, or pass [`looks_like_host`].
fn host_before_path(text: &str) -> Option<Host<'_>> {
    let (authority, tail) = text.split_at(authority(text).len());
    // A mail address may have a `#` or a `?` before its `@`.
    let may_be_mail = !tail.starts_with('/') && tail.contains('@');
    if may_be_mail || is_reverse_name(text) {
        return None;
    }
    let host = host_of(authority);
    let is_host = match host {
        Host::Name(name) => {
            looks_like_host(name) || matches!(without_scheme(authority), Some(Address::WithPort(_)))
        }
        Host::IpAddress => is_ip_address(authority),
        Host::Unclear => false,
    };
    is_host.then_some(host)
}

/// Whether `text` is a name for reverse lookup of IPv4. RFC 2317 puts slashes in such names.
pub(super) fn is_reverse_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.trim_end_matches('.').to_ascii_lowercase().ends_with(".in-addr.arpa")
}

fn host_of(authority: &str) -> Host<'_> {
    let (host, port) = host_and_port(authority);
    if !port.is_empty() && !is_port(port) {
        return Host::Unclear;
    }
    match within_square_brackets(host) {
        Some(address) if address.parse::<Ipv6Addr>().is_ok() => Host::IpAddress,
        _ => name_or_ipv4(host),
    }
}

fn mail_host(address: &str) -> Host<'_> {
    match address.split_once('@') {
        Some((local_part, host)) if !local_part.is_empty() => name_or_ipv4(host),
        _ => Host::Unclear,
    }
}

/// As in the URL Standard, a host that ends in a number is read as an IPv4 address. That has up to
/// four parts, of which the last fills the remaining bytes, so `0x7f.1` is 127.0.0.1.
fn name_or_ipv4(host: &str) -> Host<'_> {
    const NAMES: Profile = Profile::DNS.allowed_ascii(AsciiSet::LDH.with("_*")).check_bidi(false);
    let Ok(ascii) = NAMES.to_ascii(host) else { return Host::Unclear };
    let numbers = Vec::from_iter(ascii.trim_end_matches('.').split('.').map(ipv4_number));
    let [ref leading @ .., Some(last)] = numbers[..] else { return Host::Name(host) };
    let is_byte = |number: &Option<u64>| number.is_some_and(|number| number < 256);
    let last_fits = leading.len() < 4 && last < 1 << (32 - 8 * leading.len());
    if last_fits && leading.iter().all(is_byte) { Host::IpAddress } else { Host::Unclear }
}

/// Reads one part of an IPv4 address. An invalid number, such as the octal `09`, gives `u64::MAX`.
fn ipv4_number(label: &str) -> Option<u64> {
    let (digits, radix) = match label.strip_prefix("0x") {
        Some(digits) => (digits, 16),
        None if label.starts_with('0') => (label, 8),
        None => (label, 10),
    };
    if !digits.chars().all(|c| c.is_digit(radix.max(10))) {
        return None;
    }
    // The added zero makes `0x` alone mean 0, as it does in the URL Standard.
    Some(u64::from_str_radix(&format!("0{digits}"), radix).unwrap_or(u64::MAX))
}

/// Whether `name` ends in a known top-level domain, starts with `www.`, or is `localhost`.
fn looks_like_host(name: &str) -> bool {
    let unicode = idna_core::to_unicode(name).0;
    let last = unicode.trim_end_matches('.').rsplit_once('.').map(|(_, last)| last);
    last.is_some_and(is_top_level) || unicode.starts_with("www.") || unicode == "localhost"
}

fn is_port(text: &str) -> bool {
    !text.starts_with('+') && text.parse::<u16>().is_ok()
}

/// The address may be followed by a number, as in `10.0.0.0/8`, `[::1]:53` or `192.0.2.1#53`.
fn is_ip_address(text: &str) -> bool {
    if is_bare_ip_address(text) {
        return true;
    }
    match text.rsplit_once([':', '/', '#']) {
        Some((address, number)) => is_port(number) && is_bare_ip_address(address),
        None => false,
    }
}

fn is_bare_ip_address(text: &str) -> bool {
    let address = within_square_brackets(text).unwrap_or(text);
    // `%` starts the zone identifier of an IPv6 address (RFC 4007, 11).
    let without_zone = address.split('%').next().unwrap_or(address);
    address.parse::<Ipv4Addr>().is_ok() || without_zone.parse::<Ipv6Addr>().is_ok()
}

fn within_square_brackets(text: &str) -> Option<&str> {
    text.strip_prefix('[')?.strip_suffix(']')
}
