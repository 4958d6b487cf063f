//! The edits to make in one record, and the messages about it.

use std::ops::Range;

use crate::formats::lexer::class::is_in_label;
use crate::formats::record::{Found, Kind, STAND_IN, is_international};
use crate::formats::zone;

/// The conversion that a command, such as `to-ascii` or `display`, applies to each name.
pub trait Converter: Sized {
    /// An error or a warning about one name.
    type Remark;

    /// Writes the converted `name` to `out`, which is empty. Writing nothing leaves it unchanged.
    fn convert(&self, name: &[u8], out: &mut String) -> Option<Self::Remark>;

    /// Whether this conversion is meant to change `name`, so that leaving it calls for a warning.
    fn wants(&self, name: &str) -> bool;

    /// The opposite conversion, if each edit must be one that it can undo.
    fn inverse(&self) -> Option<Self>;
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
    /// The name converts to this, which would make its cell a formula.
    Formula(String),
    /// The text could be a name, and was left unconverted for this reason.
    Left(&'static str),
}

pub(super) struct Edit<R> {
    pub(super) span: Range<usize>,
    pub(super) kind: Kind,
    pub(super) result: String,
    /// This is reported only if the edit is not cancelled.
    pub(super) remark: Option<Box<R>>,
}

/// A possible name that stays as it is.
pub(super) struct Left {
    pub(super) span: Range<usize>,
    /// If this is `None`, `Reader::why_left` gives the reason.
    pub(super) reason: Option<&'static str>,
}

pub(super) struct Plan<R> {
    /// In order.
    pub(super) edits: Vec<Edit<R>>,
    pub(super) notes: Vec<Note<R>>,
    /// The spans that need no further warning, in order: those with a note, and `Kind::Kept`.
    pub(super) handled: Vec<Found>,
    pub(super) left: Vec<Left>,
}

/// The converted name and any remark, or else the reason why the name is not converted.
type Outcome<R> = Result<(String, Option<Box<R>>), Topic<R>>;

impl<R> Plan<R> {
    /// Converts what a reader has `found` in `record`.
    pub(super) fn new(
        record: &[u8],
        found: &[Found],
        converter: &impl Converter<Remark = R>,
    ) -> Self {
        let mut plan =
            Self { edits: Vec::new(), notes: Vec::new(), handled: Vec::new(), left: Vec::new() };
        for found in found {
            let name = &record[found.span.clone()];
            match found.kind {
                Kind::Name | Kind::LeadingName => {
                    plan.add(name, found, convert(name, found.kind, converter))
                }
                Kind::ZoneName => plan.add(name, found, convert_parts(name, converter)),
                Kind::Left(reason) if converter.wants(&String::from_utf8_lossy(name)) => {
                    plan.left.push(Left { span: found.span.clone(), reason: Some(reason) });
                }
                Kind::Left(_) => {}
                Kind::Kept => plan.handled.push(found.clone()),
                Kind::Fault(reason) => plan.add_note(found, Topic::Fault(reason)),
                Kind::Warning(reason) => plan.add_note(found, Topic::Warning(reason)),
            }
        }
        plan
    }

    fn add(&mut self, name: &[u8], found: &Found, outcome: Outcome<R>) {
        match outcome {
            Ok((result, remark)) if is_international(name) => {
                let Found { span, kind } = found.clone();
                self.edits.push(Edit { span, kind, result, remark });
            }
            Ok((_, None)) => {}
            Ok((_, Some(remark))) => self.add_note(found, Topic::Remark(remark)),
            Err(topic) => self.add_note(found, topic),
        }
    }

    fn add_note(&mut self, found: &Found, topic: Topic<R>) {
        self.notes.push(Note { span: found.span.clone(), topic });
        self.handled.push(found.clone());
    }

    /// Adds `record` to `out`, with the edits made.
    pub(super) fn write(&self, record: &[u8], out: &mut Vec<u8>) {
        let mut copied = 0;
        for edit in &self.edits {
            out.extend_from_slice(&record[copied..edit.span.start]);
            out.extend_from_slice(edit.result.as_bytes());
            copied = edit.span.end;
        }
        out.extend_from_slice(&record[copied..]);
    }
}

fn convert<C: Converter>(name: &[u8], kind: Kind, converter: &C) -> Outcome<C::Remark> {
    let mut result = String::with_capacity(2 * name.len());
    let remark = converter.convert(name, &mut result).map(Box::new);
    // Conversion can put `=` first: `xn--=-eha` decodes to `=ü`, and the fullwidth `＝` maps to `=`.
    let is_new_formula =
        result.starts_with(['=', '+', '-', '@']) && result.as_bytes()[0] != name[0];
    match remark {
        Some(remark) if result.is_empty() => Err(Topic::Remark(remark)),
        _ if kind == Kind::LeadingName && is_new_formula => Err(Topic::Formula(result)),
        _ if keeps_syntax(name, result.as_bytes()) => Ok((result, remark)),
        _ => Err(Topic::Syntax(result)),
    }
}

/// Converts a `ZoneName`, skipping labels such as `0/26`. If one part fails, the whole name does.
fn convert_parts<C: Converter>(name: &[u8], converter: &C) -> Outcome<C::Remark> {
    let mut whole = String::new();
    let mut first_remark = None;
    let mut copied = 0;
    for part in zone::plain_parts(name) {
        let (result, remark) = convert(&name[part.clone()], Kind::Name, converter)?;
        first_remark = first_remark.or(remark);
        if is_international(&name[part.clone()]) {
            whole.push_str(&String::from_utf8_lossy(&name[copied..part.start]));
            whole.push_str(&result);
            copied = part.end;
        }
    }
    whole.push_str(&String::from_utf8_lossy(&name[copied..]));
    Ok((whole, first_remark))
}

/// Whether `result` can replace `name` without adding or moving a delimiter. Mapping can add one,
/// as `，` becomes a comma, and Punycode can move one to the start.
fn keeps_syntax(name: &[u8], result: &[u8]) -> bool {
    let ends_name = |c: char| !is_in_label(c) && c != '.' || c == STAND_IN;
    let is_syntax = |byte: &&u8| byte.is_ascii() && ends_name(char::from(**byte));
    if !result.iter().any(|byte| is_syntax(&byte)) {
        return !result.is_empty();
    }
    let has_same_syntax = name.iter().filter(is_syntax).eq(result.iter().filter(is_syntax));
    let has_same_start = name.first().filter(is_syntax) == result.first().filter(is_syntax);
    !is_international(name) || has_same_syntax && has_same_start && !name.contains(&b'"')
}
