//! What is to change in one record, and what is to be said about it.

use std::ops::Range;

use crate::formats::bytes::{any, is_word_byte};
use crate::formats::record::{Found, Kind, is_international};
use crate::formats::zone;

/// What a command makes of a name.
pub trait Converter: Sized {
    /// What it may have to say about one.
    type Remark;

    /// Replaces `out` with what is to stand for `name`. If it leaves `out` empty, the name stays.
    fn convert(&self, name: &[u8], out: &mut String) -> Option<Self::Remark>;

    /// Whether the user would have wanted `name` to change.
    fn wants(&self, name: &str) -> bool;

    /// The converter that must be able to undo each change.
    fn inverse(&self) -> Option<Self>;

    /// Whether this inverse is sure to give back the short, plain ASCII name that became `unicode`.
    /// If it is not sure, it is run.
    fn is_sure_to_undo(&self, _unicode: &str) -> bool {
        false
    }
}

pub struct Note<R> {
    pub span: Range<usize>,
    pub topic: Topic<R>,
}

pub enum Topic<R> {
    Remark(Box<R>),
    Fault(&'static str),
    Warning(&'static str),
    /// The name converts to this, which could change the meaning of the text around it.
    Syntax(String),
    /// It could be a name, and was left for this reason.
    Left(&'static str),
}

pub(super) struct Edit<R> {
    pub(super) span: Range<usize>,
    pub(super) kind: Kind,
    /// Where the new text is in [`Plan::results`].
    pub(super) result: Range<usize>,
    /// This is said only if the edit is made.
    pub(super) remark: Option<Box<R>>,
    /// A guarantee forbids it.
    pub(super) is_dropped: bool,
}

pub(super) struct Plan<R> {
    pub(super) edits: Vec<Edit<R>>,
    pub(super) results: String,
    pub(super) notes: Vec<Note<R>>,
    /// The spans that are reported already, or that the format itself keeps.
    pub(super) settled: Vec<Found>,
    /// The possible names that stay, each with the reason unless only the reader knows it.
    pub(super) left: Vec<(Range<usize>, Option<&'static str>)>,
    converted: String,
}

impl<R> Plan<R> {
    pub(super) fn new() -> Self {
        let (edits, results, notes, settled, left, converted) = Default::default();
        Self { edits, results, notes, settled, left, converted }
    }

    /// Starts again with what a reader has `found` in `record`.
    #[inline]
    pub(super) fn draft(
        &mut self,
        record: &[u8],
        found: &[Found],
        converter: &impl Converter<Remark = R>,
    ) {
        self.edits.clear();
        self.results.clear();
        self.notes.clear();
        self.settled.clear();
        self.left.clear();
        for found in found {
            match found.kind {
                Kind::Name | Kind::ZoneName => {
                    self.name(&record[found.span.clone()], found, converter)
                }
                Kind::Kept => self.settled.push(found.clone()),
                Kind::Fault(reason) => self.settle(found, Topic::Fault(reason)),
                Kind::Warning(reason) => self.settle(found, Topic::Warning(reason)),
            }
        }
    }

    #[inline]
    fn name(&mut self, name: &[u8], found: &Found, converter: &impl Converter<Remark = R>) {
        let start = self.results.len();
        let outcome = match found.kind {
            Kind::ZoneName => self.convert_parts(name, converter),
            _ => self.convert(name, converter),
        };
        match outcome {
            Ok(remark) if is_international(name) => {
                let (span, kind, result) =
                    (found.span.clone(), found.kind, start..self.results.len());
                self.edits.push(Edit { span, kind, result, remark, is_dropped: false });
            }
            Ok(None) => {}
            Ok(Some(remark)) => self.settle(found, Topic::Remark(remark)),
            Err(topic) => self.settle(found, topic),
        }
    }

    /// Adds the result to `results`.
    #[inline]
    fn convert(&mut self, name: &[u8], converter: &impl Converter<Remark = R>) -> Outcome<R> {
        let remark = converter.convert(name, &mut self.converted).map(Box::new);
        if !keeps_syntax(name, self.converted.as_bytes()) {
            let refusal = remark.filter(|_| self.converted.is_empty()).map(Topic::Remark);
            return Err(refusal.unwrap_or_else(|| Topic::Syntax(self.converted.clone())));
        }
        self.results.push_str(&self.converted);
        Ok(remark)
    }

    /// Converts the labels on each side of those that stay. If one part fails, the whole does.
    fn convert_parts(&mut self, name: &[u8], converter: &impl Converter<Remark = R>) -> Outcome<R> {
        let (mut copied, mut first_remark) = (0, None);
        for part in zone::plain_parts(name) {
            self.results.push_str(&String::from_utf8_lossy(&name[copied..part.start]));
            let start = self.results.len();
            first_remark = first_remark.or(self.convert(&name[part.clone()], converter)?);
            copied = part.end;
            if !is_international(&name[part.clone()]) {
                self.results.truncate(start);
                copied = part.start;
            }
        }
        self.results.push_str(&String::from_utf8_lossy(&name[copied..]));
        Ok(first_remark)
    }

    fn settle(&mut self, found: &Found, topic: Topic<R>) {
        self.notes.push(Note { span: found.span.clone(), topic });
        self.settled.push(found.clone());
    }

    /// Adds `record` to `out`, with the edits that are not dropped.
    #[inline]
    pub(super) fn write(&self, record: &[u8], out: &mut Vec<u8>) {
        let mut copied = 0;
        for edit in self.edits.iter().filter(|edit| !edit.is_dropped) {
            out.extend_from_slice(&record[copied..edit.span.start]);
            out.extend_from_slice(&self.results.as_bytes()[edit.result.clone()]);
            copied = edit.span.end;
        }
        out.extend_from_slice(&record[copied..]);
    }
}

/// A name is converted, perhaps with a remark, or stays.
type Outcome<R> = Result<Option<Box<R>>, Topic<R>>;

/// Whether `converted` can stand where `name` did. Mapping can make a delimiter, as `，` becomes a
/// comma, and Punycode can move a `=` to the start, where a spreadsheet takes it for a formula.
#[inline]
fn keeps_syntax(name: &[u8], converted: &[u8]) -> bool {
    let is_plain =
        |byte: u8| is_word_byte(byte) | (byte == b'.') | (byte == b'*') | !byte.is_ascii();
    if !any(converted, |byte| !is_plain(byte)) {
        return !converted.is_empty();
    }
    let is_syntax = |byte: &&u8| !is_plain(**byte);
    let has_same_syntax = name.iter().filter(is_syntax).eq(converted.iter().filter(is_syntax));
    let has_same_start = name.first().filter(is_syntax) == converted.first().filter(is_syntax);
    !is_international(name) || has_same_syntax && has_same_start && !name.contains(&b'"')
}
