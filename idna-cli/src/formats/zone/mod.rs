//! Zone files, which RFC 1035 calls master files.

mod items;
mod names;
mod types;

use std::ops::Range;

pub(super) use names::{Origin, plain_parts};

use super::record::{Found, Kind, Reader, first_line, is_international, shifted};
use types::Field;

const NO_TYPE: &str = "a record type should stand here; an owner must start at the left margin";
const UNKNOWN_TYPE: &str = "this is not a known class or record type, so the record is left";
const UNKNOWN_DIRECTIVE: &str = "this directive is unknown or lacks a field, so it is left";
const TOO_FEW: &str = "the record lacks a field, so it is left";
const MISPLACED: &str = "no name can stand in this field, so the record is left";
const OPEN_STRING: &str = "the string is not closed on its line, so the lines in it are left";
const OPEN_PARENTHESIS: &str = "a parenthesis is never closed, so the rest of the file is left";
const IN_STRING: &str = "it is in a string, or in other data that is not read as a name; run the \
    command on the name alone, and put the result there";
const IN_COMMENT: &str = "it is in a comment, which servers ignore; change it by hand if you wish";

#[derive(Default)]
pub(super) struct Zone {
    items: Vec<Range<usize>>,
    origin: Origin,
}

/// The error is the fault that says where the entry is malformed, and why.
type Parsed = Result<(), Found>;

impl Reader for Zone {
    /// A malformed entry with international text is copied and reported. Others are not reported.
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize> {
        let len = items::split(bytes, &mut self.items)?;
        let earlier = found.len();
        let parsed = match items::open_string(bytes, &self.items) {
            Some(string) => Err(Kind::Fault(OPEN_STRING).at(string)),
            None => Entry { bytes, origin: &mut self.origin, found }.read(&self.items),
        };
        if let Some(fault) = parsed.err().filter(|_| self.has_international_text(bytes)) {
            found.truncate(earlier);
            found.push(fault);
        }
        Some(len)
    }

    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str {
        let mut items = Vec::new();
        items::split(record, &mut items);
        if items.iter().any(|item| item.contains(&span.start)) { IN_STRING } else { IN_COMMENT }
    }

    fn unclosed(&mut self, rest: &[u8]) -> Option<Found> {
        let fault = match items::open_string(rest, &self.items) {
            Some(string) => Kind::Fault(OPEN_STRING).at(string),
            None => Kind::Fault(OPEN_PARENTHESIS).at(0..first_line(rest)?.len()),
        };
        self.has_international_text(rest).then_some(fault)
    }
}

impl Zone {
    fn has_international_text(&self, bytes: &[u8]) -> bool {
        let mut words =
            self.items.iter().flat_map(|item| bytes[item.clone()].split(u8::is_ascii_whitespace));
        words.any(|word| is_international(word) || names::has_escaped_international(word))
    }
}

struct Entry<'a> {
    bytes: &'a [u8],
    origin: &'a mut Origin,
    found: &'a mut Vec<Found>,
}

impl Entry<'_> {
    fn read(&mut self, items: &[Range<usize>]) -> Parsed {
        let [first, rest @ ..] = items else { return Ok(()) };
        let whole = first.start..rest.last().unwrap_or(first).end;
        match self.bytes[first.start] {
            b'$' => self.directive(first, rest, whole),
            _ if matches!(self.bytes[0], b' ' | b'\t') => self.record(items, whole),
            _ => {
                self.name(first);
                self.record(rest, whole)
            }
        }
    }

    fn directive(
        &mut self,
        keyword: &Range<usize>,
        rest: &[Range<usize>],
        whole: Range<usize>,
    ) -> Parsed {
        let is = |known: &[u8]| self.bytes[keyword.clone()].eq_ignore_ascii_case(known);
        match rest {
            [origin, ..] if is(b"$ORIGIN") => {
                self.name(origin);
                self.origin.set(&self.bytes[origin.clone()]);
            }
            [_file] if is(b"$INCLUDE") => {}
            [_file, origin, ..] if is(b"$INCLUDE") => self.name(origin),
            // BIND's `$GENERATE` has a range of numbers, and then the template of a record.
            [_range, owner, record @ ..] if is(b"$GENERATE") => {
                self.name(owner);
                return self.record(&self.unquoted(record), whole);
            }
            _ => return Err(Kind::Fault(UNKNOWN_DIRECTIVE).at(whole)),
        }
        Ok(())
    }

    /// Splits the last item of `record`, since `$GENERATE` quotes data that has several fields.
    fn unquoted(&self, record: &[Range<usize>]) -> Vec<Range<usize>> {
        let [head @ .., data] = record else { return Vec::new() };
        let mut items = Vec::new();
        let line = [&self.bytes[data.clone()], b"\n"].concat();
        if items::split(&line, &mut items) != Some(line.len()) {
            return record.to_vec();
        }
        head.iter().cloned().chain(items.iter().map(|item| shifted(item, data.start))).collect()
    }

    /// Reads the items that follow the owner: TTL, class, type and data.
    fn record(&mut self, items: &[Range<usize>], whole: Range<usize>) -> Parsed {
        let text = |item: &Range<usize>| &self.bytes[item.clone()];
        let skipped = items.iter().take_while(|item| types::is_ttl_or_class(text(item))).count();
        let too_few = Err(Kind::Fault(TOO_FEW).at(whole));
        let [mnemonic, data @ ..] = &items[skipped..] else { return too_few };
        let reason = || if is_international(text(mnemonic)) { NO_TYPE } else { UNKNOWN_TYPE };
        let fields = types::fields_of(text(mnemonic))
            .ok_or_else(|| Kind::Fault(reason()).at(mnemonic.clone()))?;
        match data {
            // After `\#` the data is in hexadecimal (RFC 3597, section 5).
            [first, ..] if text(first) == b"\\#" => Ok(()),
            _ if data.len() < types::required_and_rest(fields).0.len() => too_few,
            _ => self.data(fields, data),
        }
    }

    fn data(&mut self, fields: &[Field], data: &[Range<usize>]) -> Parsed {
        let (required, rest) = types::required_and_rest(fields);
        for (field, item) in required.iter().chain(std::iter::repeat(&rest)).zip(data) {
            let text = &self.bytes[item.clone()];
            match field {
                Field::Other if is_international(text) => {
                    return Err(Kind::Fault(MISPLACED).at(item.clone()));
                }
                Field::Other | Field::Text | Field::Texts => {}
                Field::Gateway if text.contains(&b':') => {}
                Field::Name | Field::Names | Field::Gateway => self.name(item),
                Field::Mailbox => names::mailbox(self.bytes, item.clone(), self.found),
            }
        }
        Ok(())
    }

    fn name(&mut self, item: &Range<usize>) {
        names::name(self.bytes, item.clone(), self.origin, self.found);
    }
}
