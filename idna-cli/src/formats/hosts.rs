//! Hosts files: an address, the names that it has, and perhaps a comment after `#`.

use std::net::Ipv6Addr;
use std::ops::Range;

use super::record::{Found, Kind, Reader, first_line, is_international, span_of, trim};

const NO_ADDRESS: &str =
    "the line does not start with an IP address; for a plain list of names, leave out --in";

const IN_COMMENT: &str = "it is in a comment; to convert comments too, use --in text";
const IN_FIELD: &str = "it is not a whole field after an address; put spaces around the name";

pub(super) struct Hosts;

impl Reader for Hosts {
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize> {
        let line = first_line(bytes)?;
        let entry = &line[..memchr::memchr(b'#', line).unwrap_or(line.len())];
        let mut fields = fields(entry);
        if fields.next().is_some_and(|first| is_address(&entry[first])) {
            found.extend(fields.map(|name| Kind::Name.at(name)));
        } else if entry.split(u8::is_ascii_whitespace).any(is_international) {
            let span = trim(entry, 0..entry.len());
            if !span.is_empty() {
                found.push(Kind::Fault(NO_ADDRESS).at(span));
            }
        }
        Some(line.len() + 1)
    }

    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str {
        if record[..span.start].contains(&b'#') { IN_COMMENT } else { IN_FIELD }
    }
}

fn fields(entry: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let pieces = entry.split(|byte| matches!(byte, b' ' | b'\t'));
    pieces.map(move |piece| trim(entry, span_of(entry, piece))).filter(|field| !field.is_empty())
}

/// Resolvers also take short forms of IPv4 such as `0`, and an IPv6 zone as in `fe80::1%lo0`.
fn is_address(field: &[u8]) -> bool {
    let is_ipv6 = |text: &str| {
        text.split_once('%').map_or(text, |(address, _)| address).parse::<Ipv6Addr>().is_ok()
    };
    field.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.'))
        || str::from_utf8(field).is_ok_and(is_ipv6)
}
