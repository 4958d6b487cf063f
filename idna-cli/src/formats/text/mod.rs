//! Free text: prose, logs and filter lists. `docs/files.md` says how a name is recognised.

mod bare;
mod filter;
mod url;
mod word;

use std::borrow::Cow;
use std::ops::Range;

use super::bytes::{contains, position};
use super::record::{
    Found, Kind, Reader, find_international, first_line, is_international, span_of,
};
use word::Word;

const WILDCARD: &str = "a label with a wildcard in it has no other form; use * as a whole label";
const NOT_UTF_8: &str = "this line is the first that is not valid UTF-8, so names may be missed; \
                         give the encoding, as in --encoding windows-1252";

#[derive(Default)]
pub(super) struct Text {
    has_warned: bool,
}

impl Reader for Text {
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize> {
        let line = first_line(bytes)?;
        if find_international(line).is_none() {
            return Some(line.len() + 1);
        }
        let text = readable(line);
        if matches!(text, Cow::Owned(_)) && !std::mem::replace(&mut self.has_warned, true) {
            found.push(Kind::Warning(NOT_UTF_8).at(0..0));
        }
        find_names(line, &text, found);
        Some(line.len() + 1)
    }

    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str {
        let [before, name, after] = [0..span.start, span.clone(), span.end..record.len()]
            .map(|part| readable(&record[part]));
        let word = before.rsplit(char::is_whitespace).next().unwrap_or_default();
        match () {
            () if filter::hiding_rule_list(&before).is_some() => "it is in the selector of a rule",
            () if bare::is_before_at_sign(&before, &after) => "it is before the @ of an address",
            () if word.replace("://", "").contains(['/', '\\', '?', '#', '$', '%']) => {
                "it is in a path, a query or an option"
            }
            () if bare::has_unclear_start(&before, &name, &after) => {
                "the text does not show where it starts"
            }
            () if bare::has_unclear_end(&name) || bare::runs_into_sentence(&name) => {
                "the text does not show where it ends"
            }
            () => "it could as well be a file name or words",
        }
    }
}

/// `text` is `line` made [`readable`].
pub(super) fn find_names(line: &[u8], text: &str, found: &mut Vec<Found>) {
    let mut take = |name: &str| found.extend(judge(line, span_of(text, name)));
    if let Some(list) = filter::hiding_rule_list(text) {
        return filter::names(list).for_each(take);
    }
    let mut end = 0;
    while let Some(at) = find_international(&line[end..]).map(|at| end + at) {
        let start =
            line[..at].iter().rposition(u8::is_ascii_whitespace).map_or(0, |space| space + 1);
        end = position(&line[at..], is_space).map_or(line.len(), |len| at + len);
        if may_have_name(&line[start..end]) {
            Word { line: text, text: &text[start..end], take: &mut take }.scan();
        }
    }
}

/// [`u8::is_ascii_whitespace`] with no branch.
#[inline(always)]
fn is_space(byte: u8) -> bool {
    (byte == b' ') | (byte.wrapping_sub(b'\t') < 5) & (byte != 0x0B)
}

/// A quick test that passes over most words. Without an `xn--`, a name needs a dot or another sign.
fn may_have_name(word: &[u8]) -> bool {
    word[..word.len() - 1]
        .iter()
        .any(|byte| matches!(byte, b'.' | b':' | b'=' | b'@' | b'|' | b'-'))
}

/// `line` with a letter in place of each byte that is not UTF-8, so that a name in another
/// encoding is still found, and then reported.
pub(super) fn readable(line: &[u8]) -> Cow<'_, str> {
    let mend =
        |chunk: std::str::Utf8Chunk| chunk.valid().to_owned() + &"q".repeat(chunk.invalid().len());
    str::from_utf8(line).map_or_else(|_| line.utf8_chunks().map(mend).collect(), Cow::Borrowed)
}

/// Names that are not international are passed over, since text is full of things that only look
/// like names.
fn judge(line: &[u8], span: Range<usize>) -> Option<Found> {
    let name = &line[span.clone()];
    let is_pattern = |label: &[u8]| label.contains(&b'*') && is_international(label);
    let has_pattern = contains(name, b'*') && name.split(|&byte| byte == b'.').any(is_pattern);
    let kind = if has_pattern { Kind::Fault(WILDCARD) } else { Kind::Name };
    is_international(name).then(|| kind.at(span))
}
