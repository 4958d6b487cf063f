//! The labels of a name in a zone, some of which are not those of a host name.

use std::ops::Range;

use super::items::find_unescaped;
use crate::formats::bytes::{any, contains};
use crate::formats::record::{Found, Kind, has_ace_prefix, is_international, shifted};

const MIXED_LABEL: &str =
    "an international label cannot be converted while it has an escape, a slash or a $";
const ESCAPED_LABEL: &str = "an international label is written in escapes; write its letters, or \
                             its xn-- form, without them";
const LOCAL_PART: &str = "the first label of a mailbox is the part before the @, which is not a \
                          domain name and has no other form";

/// How the origin starts. It matters because a relative name may be that of a DNS-SD instance.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Origin {
    #[default]
    Host,
    /// With `_tcp` or `_udp`.
    Protocol,
    /// With a service, as in `_ipp._tcp`.
    Service,
}

impl Origin {
    /// What `name`, which may be relative to `self`, is as an origin.
    pub(super) fn of(self, name: &[u8]) -> Self {
        match self.service_start(name) {
            _ if name == b"@" => self,
            Some(_) => Self::Service,
            None if labels(name).next().is_some_and(|first| is_protocol(&name[first])) => {
                Self::Protocol
            }
            None => Self::Host,
        }
    }

    /// Where the `_ipp._tcp` of `name` starts, which is past its end if the origin has it.
    fn service_start(self, name: &[u8]) -> Option<usize> {
        let origin = if name.ends_with(b".") { Self::Host } else { self };
        if origin == Self::Service || !contains(name, b'_') {
            return (origin == Self::Service).then_some(name.len() + 1);
        }
        let next = labels(name).skip(1).map(|next| is_protocol(&name[next]));
        let mut labels = labels(name).zip(next.chain([origin == Self::Protocol]));
        let is_service = |label: &Range<usize>| name[label.clone()].starts_with(b"_");
        labels
            .find(|(label, has_protocol)| *has_protocol && is_service(label))
            .map(|(label, _)| label.start)
    }
}

fn is_protocol(label: &[u8]) -> bool {
    label.eq_ignore_ascii_case(b"_tcp") || label.eq_ignore_ascii_case(b"_udp")
}

/// The label of a DNS-SD instance is UTF-8 in the DNS itself (RFC 6763, section 4.1.1).
pub(super) fn name(bytes: &[u8], item: Range<usize>, origin: Origin, found: &mut Vec<Found>) {
    let service = origin.service_start(&bytes[item.clone()]).unwrap_or(0);
    if service > 0 {
        found.push(Kind::Kept.at(item.start..item.start + service - 1));
    }
    domain(bytes, item.start + service..item.end, found);
}

pub(super) fn mailbox(bytes: &[u8], item: Range<usize>, found: &mut Vec<Found>) {
    let local_part = shifted(&labels(&bytes[item.clone()]).next().unwrap_or_default(), item.start);
    let kind =
        if bytes[local_part.clone()].is_ascii() { Kind::Kept } else { Kind::Warning(LOCAL_PART) };
    found.push(kind.at(local_part.clone()));
    domain(bytes, local_part.end + 1..item.end, found);
}

/// A final dot only marks the name as absolute, so it is left out whatever the profile says.
fn domain(bytes: &[u8], span: Range<usize>, found: &mut Vec<Found>) {
    let name = match bytes.get(span.clone()).unwrap_or_default() {
        [] | [b'@' | b'.'] => return,
        whole @ [name @ .., last, b'.'] if !matches!(last, b'.' | b'\\') => &whole[..=name.len()],
        name => name,
    };
    let fault = |label: &[u8]| match has_escaped_international(label) {
        true => Some(Kind::Fault(ESCAPED_LABEL)),
        false => (is_special(label) && is_international(label)).then_some(Kind::Fault(MIXED_LABEL)),
    };
    let kind = match is_special(name) {
        true => labels(name).find_map(|label| fault(&name[label])).unwrap_or(Kind::ZoneName),
        false => Kind::Name,
    };
    found.push(kind.at(span.start..span.start + name.len()));
}

/// The DNS allows labels that no host name has, such as `0/26` and `My\ Printer`.
fn is_special(text: &[u8]) -> bool {
    any(text, |byte| (byte == b'\\') | (byte == b'/') | (byte == b'$'))
}

/// Whether an escape in `name` stands for a byte beyond ASCII, or for part of a label's `xn--`.
pub(super) fn has_escaped_international(name: &[u8]) -> bool {
    let hides_it = |label: &[u8]| {
        let start = Vec::from_iter(octets(label).take(4).map(|(octet, _)| octet));
        has_ace_prefix(&start) && !has_ace_prefix(label)
            || octets(label).any(|(octet, spelling)| !octet.is_ascii() && spelling.is_ascii())
    };
    contains(name, b'\\') && labels(name).any(|label| hides_it(&name[label]))
}

/// Each octet of `label`, and how it is spelt (RFC 1035, section 5.1).
fn octets(mut label: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    std::iter::from_fn(move || {
        let (octet, len) = match *label {
            [b'\\', a, b, c, ..] if [a, b, c].iter().all(u8::is_ascii_digit) => {
                let add = |sum: u8, digit: &u8| sum.saturating_mul(10).saturating_add(digit - b'0');
                ([a, b, c].iter().fold(0, add), 4)
            }
            [b'\\', octet, ..] => (octet, 2),
            _ => (*label.first()?, 1),
        };
        Some((octet, label.split_off(..len)?))
    })
}

/// The runs of labels between the special ones.
pub(in crate::formats) fn plain_parts(name: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let special = labels(name).filter(|label| is_special(&name[label.clone()]));
    let mut start = 0;
    (special.chain(std::iter::once(name.len() + 1..name.len() + 1)))
        .map(move |label| {
            std::mem::replace(&mut start, label.end + 1)..label.start.saturating_sub(1)
        })
        .filter(|part| !part.is_empty())
}

fn labels(name: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let end = |start| find_unescaped(name, start, |byte| byte == b'.').unwrap_or(name.len());
    std::iter::successors(Some(0..end(0)), move |last| {
        (last.end < name.len()).then(|| last.end + 1..end(last.end + 1))
    })
}
