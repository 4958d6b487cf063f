//! Decides which labels of a name in a zone file are converted.

use std::ops::Range;

use super::items::find_unescaped;
use crate::formats::record::{Found, Kind, has_ace_prefix, is_international, shifted};

const MIXED_LABEL: &str =
    "an international label cannot be converted while it has an escape, a slash or a $";
const ESCAPED_LABEL: &str = "an international label is written in escapes; write its letters, or \
                             its xn-- form, without them";
const LOCAL_PART: &str = "the first label of a mailbox is the part before the @, which is not a \
                          domain name and is not converted; choose a mailbox whose local part is ASCII";

/// No valid name is longer than this, even in escapes, so a longer origin is cut off.
const MAX_ORIGIN_BYTES: usize = 1024;

/// The name that `$ORIGIN` sets, and that completes a name with no final dot.
#[derive(Default)]
pub(in crate::formats) struct Origin(Vec<u8>);

impl Origin {
    pub(in crate::formats) fn set(&mut self, name: &[u8]) {
        self.0 = self.complete(name);
        self.0.truncate(MAX_ORIGIN_BYTES);
    }

    pub(in crate::formats) fn complete(&self, name: &[u8]) -> Vec<u8> {
        match name {
            b"@" => self.0.clone(),
            _ if name.ends_with(b".") || self.0.is_empty() => name.to_vec(),
            _ => [name, b".", &self.0].concat(),
        }
    }
}

/// The offset of a DNS-SD service such as `_ipp._tcp` in `name`. If the service is in the origin,
/// the offset is just past the end of `name`.
fn service_start(name: &[u8], origin: &Origin) -> Option<usize> {
    if !name.contains(&b'_') && !origin.0.contains(&b'_') {
        return None;
    }
    let whole = origin.complete(name).to_ascii_lowercase();
    let (service, _) = labels(&whole).zip(labels(&whole).skip(1)).find(|(service, protocol)| {
        whole[service.start] == b'_' && matches!(&whole[protocol.clone()], b"_tcp" | b"_udp")
    })?;
    Some(service.start.min(name.len() + 1))
}

/// Adds a name to `found`, except for a DNS-SD instance, which stays UTF-8 (RFC 6763, 4.1.1).
pub(super) fn name(bytes: &[u8], item: Range<usize>, origin: &Origin, found: &mut Vec<Found>) {
    let service = service_start(&bytes[item.clone()], origin).unwrap_or(0);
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

/// A final dot only marks the name as absolute. It is left out, so that no profile refuses it.
fn domain(bytes: &[u8], span: Range<usize>, found: &mut Vec<Found>) {
    let name = match bytes.get(span.clone()).unwrap_or_default() {
        [] | [b'@' | b'.'] => return,
        whole @ [name @ .., last, b'.'] if !matches!(last, b'.' | b'\\') => &whole[..=name.len()],
        name => name,
    };
    let kind = if is_special(name) { kind_of_special(name) } else { Kind::Name };
    found.push(kind.at(span.start..span.start + name.len()));
}

fn kind_of_special(name: &[u8]) -> Kind {
    for label in labels(name).map(|label| &name[label]) {
        if has_escaped_international(label) {
            return Kind::Fault(ESCAPED_LABEL);
        }
        if is_special(label) && is_international(label) {
            return Kind::Fault(MIXED_LABEL);
        }
    }
    Kind::ZoneName
}

/// The DNS allows labels that no host name has, such as `0/26` and `My\ Printer`.
fn is_special(text: &[u8]) -> bool {
    text.iter().any(|byte| matches!(byte, b'\\' | b'/' | b'$'))
}

/// Whether an escape in `name` stands for a byte beyond ASCII, or for part of a label's `xn--`.
pub(super) fn has_escaped_international(name: &[u8]) -> bool {
    let hides_it = |label: &[u8]| {
        let octets = octets(label);
        !octets.is_ascii() && label.is_ascii() || has_ace_prefix(&octets) && !has_ace_prefix(label)
    };
    name.contains(&b'\\') && labels(name).any(|label| hides_it(&name[label]))
}

/// `label` with its escapes decoded (RFC 1035, section 5.1).
fn octets(mut label: &[u8]) -> Vec<u8> {
    let mut octets = Vec::new();
    loop {
        let (octet, len) = match *label {
            [b'\\', a, b, c, ..] if [a, b, c].iter().all(u8::is_ascii_digit) => {
                (String::from_utf8_lossy(&[a, b, c]).parse().unwrap_or(u8::MAX), 4)
            }
            [b'\\', octet, ..] => (octet, 2),
            [octet, ..] => (octet, 1),
            [] => return octets,
        };
        octets.push(octet);
        label = &label[len..];
    }
}

/// The runs of labels between the special ones.
pub(in crate::formats) fn plain_parts(name: &[u8]) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    let mut start = 0;
    for special in labels(name).filter(|label| is_special(&name[label.clone()])) {
        parts.push(start..special.start.saturating_sub(1));
        start = special.end + 1;
    }
    parts.push(start..name.len());
    parts.retain(|part| !part.is_empty());
    parts
}

fn labels(name: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let end = |start| find_unescaped(name, start, |byte| byte == b'.').unwrap_or(name.len());
    std::iter::successors(Some(0..end(0)), move |last| {
        (last.end < name.len()).then(|| last.end + 1..end(last.end + 1))
    })
}
