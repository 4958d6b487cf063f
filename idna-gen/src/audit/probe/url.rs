//! The steps that the URL Standard puts around ToASCII, in its domain parser and its host parser.
//! Each step has a flag, since libraries take some of them and leave others to their callers.

use std::net::{Ipv4Addr, Ipv6Addr};

use percent_encoding::percent_decode_str;

use crate::audit::reference::{
    Flag, Flags, Processor, Rule, Violation, code_points, is_forbidden_in_url, string,
};

const INVALID_IPV4: Rule =
    Rule::Rfc("URL Standard, 3.5: a host that ends in a number must be an IPv4 address");
const INVALID_IPV6: Rule =
    Rule::Rfc("URL Standard, 3.5: a host that starts with a bracket must be an IPv6 address");

/// The host parser (section 3.5). With none of the URL Standard's flags, this is ToASCII alone.
pub(super) fn parse_host(data: &Processor, input: &str, flags: Flags) -> Result<String, Violation> {
    let parses_addresses = flags.has(Flag::ParseIpAddresses);
    if parses_addresses && input.starts_with('[') {
        return parse_ipv6(input).ok_or(violation(INVALID_IPV6));
    }
    let domain = if flags.has(Flag::DecodePercentEscapes) {
        percent_decode_str(input).decode_utf8_lossy()
    } else {
        input.into()
    };
    let ascii_domain = parse_domain(data, &domain, flags)?;
    if parses_addresses && ends_in_a_number(&ascii_domain) {
        return parse_ipv4(&ascii_domain).ok_or(violation(INVALID_IPV4));
    }
    Ok(ascii_domain)
}

/// The domain parser, which does not decode or validate a name that is all ASCII.
fn parse_domain(data: &Processor, domain: &str, flags: Flags) -> Result<String, Violation> {
    let name = code_points(domain);
    if !(flags.has(Flag::OnlyLowercaseAsciiNames) && domain.is_ascii()) {
        return data.to_ascii(&name, flags).map(|text| string(&text));
    }
    if flags.has(Flag::ForbidUrlCodePoints) && name.into_iter().any(is_forbidden_in_url) {
        return Err(violation(Rule::UrlCodePoint));
    }
    Ok(domain.to_ascii_lowercase())
}

/// The standard library's spelling differs from the URL Standard's only for an address that maps
/// an IPv4 address, and `probe` sends none.
fn parse_ipv6(input: &str) -> Option<String> {
    let address: Ipv6Addr = input.strip_prefix('[')?.strip_suffix(']')?.parse().ok()?;
    Some(format!("[{address}]"))
}

fn ends_in_a_number(domain: &str) -> bool {
    let Some(last) = parts(domain).pop() else { return false };
    let is_decimal = !last.is_empty() && last.bytes().all(|byte| byte.is_ascii_digit());
    is_decimal || parse_ipv4_number(last).is_some()
}

/// Each part but the last is one byte of the address. The last fills the bytes that remain.
fn parse_ipv4(domain: &str) -> Option<String> {
    let numbers: Vec<u64> =
        parts(domain).into_iter().map(parse_ipv4_number).collect::<Option<_>>()?;
    let (&last, leading) = numbers.split_last()?;
    if leading.len() > 3 || last >= 1 << (8 * (4 - leading.len())) {
        return None;
    }
    let mut bytes = u32::try_from(last).ok()?.to_be_bytes();
    for (byte, &number) in bytes.iter_mut().zip(leading) {
        *byte = u8::try_from(number).ok()?;
    }
    Some(Ipv4Addr::from(bytes).to_string())
}

/// `part` is in lower case. A number too large for any address saturates.
fn parse_ipv4_number(part: &str) -> Option<u64> {
    if part.is_empty() {
        return None;
    }
    let (digits, radix) = if let Some(digits) = part.strip_prefix("0x") {
        (digits, 16)
    } else if let Some(digits) = part.strip_prefix('0') {
        (digits, 8)
    } else {
        (part, 10)
    };
    let mut number: u64 = 0;
    for digit in digits.chars() {
        number = number.saturating_mul(radix.into()).saturating_add(digit.to_digit(radix)?.into());
    }
    Some(number)
}

/// The labels, without an empty last one.
fn parts(domain: &str) -> Vec<&str> {
    domain.strip_suffix('.').unwrap_or(domain).split('.').collect()
}

fn violation(rule: Rule) -> Violation {
    Violation { rule, label: None, code_point: None }
}
