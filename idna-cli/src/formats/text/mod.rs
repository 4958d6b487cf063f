//! Running text: prose, logs and filter lists. `docs/files.md` says how a name is recognised.

mod bare;
mod filter;
mod url;
mod word;

use std::ops::Range;

use super::lexer::class::is_dot;
use super::lexer::markup::{self, Role};
use super::record::{
    Found, Kind, Reader, find_international, first_line, is_international, readable, shifted,
    span_of,
};
use super::top_level::TopLevelDomains;
use crate::characters::{is_alphanumeric, is_white_space};
use word::Word;

pub(super) const HAS_MARKUP: &str = "a tag, a colour code or other markup is within it, or joins it \
    to a word; remove the markup, or put a space between them";
const IN_SELECTOR: &str = "it is in the selector of a rule, which must match the page's own spelling; \
    change it by hand if the page has the other form";
const BEFORE_AT_SIGN: &str =
    "it is before the @ of an address, where no name is converted; change it by hand if you must";
const IN_PATH: &str = "it is in a path, a query or an option; if it is a domain name there, run \
    the command on the name alone";
const UNCLEAR_START: &str = "the text does not show where it starts; put the name in quotes, or \
    run the command on the name alone";
const UNCLEAR_END: &str = "the text does not show where it ends; put a space after the name, or \
    run the command on the name alone";
const NO_TOP_LEVEL: &str = "it may be a file name, a pattern or words; if it is a domain name, give \
    its last label to --tld, or run the command on the name alone";
const WILDCARD: &str = "a label with a wildcard cannot be converted; use * as a whole label";
const NOT_UTF_8: &str = "this line is the first that is not valid UTF-8, so names may be missed; \
    give the encoding, as in --encoding windows-1252";

pub(super) struct Text {
    pub(super) tlds: TopLevelDomains,
    /// Whether a line that is not UTF-8 has been reported.
    pub(super) has_warned: bool,
}

impl Reader for Text {
    fn read(&mut self, bytes: &[u8], found: &mut Vec<Found>) -> Option<usize> {
        let line = first_line(bytes)?;
        let text = readable(line);
        if !self.has_warned && text.as_bytes() != line {
            self.has_warned = true;
            found.push(Kind::Warning(NOT_UTF_8).at(0..0));
        }
        find_names(line, &text, &self.tlds, found);
        Some(line.len() + 1)
    }

    fn why_left(&self, record: &[u8], span: Range<usize>) -> &'static str {
        let displayed = |part: Range<usize>| {
            let text = readable(&record[part]);
            markup::displayed(&text, &markup::find(&text)).text.into_owned()
        };
        let before = displayed(0..span.start);
        let name = displayed(span.clone());
        let after = displayed(span.end..record.len());
        let word = before.rsplit(is_white_space).next().unwrap_or_default();
        let is_in_name = |c| is_alphanumeric(c) || is_dot(c);
        // Only markup separates the name from a word, so the two are displayed as one.
        let is_joined = before.ends_with(is_in_name)
            && !record[..span.start].ends_with(word.as_bytes())
            || after.starts_with(is_in_name)
                && !record[span.end..].starts_with(&after.as_bytes()[..1]);
        if filter::hiding_rule_list(&before).is_some() {
            IN_SELECTOR
        } else if bare::is_before_at_sign(&before, &after) {
            BEFORE_AT_SIGN
        } else if word.replace("://", "").contains(['/', '\\', '?', '#', '$', '%']) {
            IN_PATH
        } else if is_joined {
            HAS_MARKUP
        } else if bare::has_unclear_start(&before, &name, &after) {
            UNCLEAR_START
        } else if bare::has_unclear_end(&name, &after, &self.tlds) {
            UNCLEAR_END
        } else {
            NO_TOP_LEVEL
        }
    }
}

/// Adds the international names in `line`, the text of `bytes`, in order. The line is read as it is
/// displayed, and then the inside of each tag is read by itself.
pub(super) fn find_names(bytes: &[u8], line: &str, tlds: &TopLevelDomains, found: &mut Vec<Found>) {
    let markup = markup::find(line);
    if markup.is_empty() {
        return for_each_name(line, tlds, |span| {
            found.extend(classify(&bytes[span.clone()], span))
        });
    }
    let earlier = found.len();
    let displayed = markup::displayed(line, &markup);
    for_each_name(&displayed.text, tlds, |span| {
        let span = displayed.in_source(span);
        if displayed.has_replacement(&span) {
            found.push(Kind::Left(HAS_MARKUP).at(span));
        } else {
            found.extend(classify(&bytes[span.clone()], span));
        }
    });
    if filter::hiding_rule_list(&displayed.text).is_some() {
        return;
    }
    for tag in markup.iter().filter(|markup| markup.role != Role::Style) {
        for_each_name(&line[tag.span.clone()], tlds, |span| {
            let span = shifted(&span, tag.span.start);
            found.extend(classify(&bytes[span.clone()], span));
        });
    }
    found[earlier..].sort_by_key(|found| found.span.start);
}

fn for_each_name(line: &str, tlds: &TopLevelDomains, mut visit: impl FnMut(Range<usize>)) {
    let mut take = |name: &str| {
        if !name.is_empty() {
            visit(span_of(line, name));
        }
    };
    if let Some(list) = filter::hiding_rule_list(line) {
        return filter::names(list).for_each(take);
    }
    let bytes = line.as_bytes();
    let mut end = 0;
    while let Some(at) = find_international(&bytes[end..]).map(|offset| end + offset) {
        let start = bytes[..at].iter().rposition(u8::is_ascii_whitespace).map_or(0, |at| at + 1);
        end = at + bytes[at..].iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
        Word { line, text: &line[start..end], tlds, take: &mut take }.scan();
    }
}

/// Gives `None` for a name that is not international, since much ASCII text only looks like a name.
fn classify(name: &[u8], span: Range<usize>) -> Option<Found> {
    let is_pattern = |label: &[u8]| label.contains(&b'*') && is_international(label);
    if memchr::memchr(b'*', name).is_some() && name.split(|&byte| byte == b'.').any(is_pattern) {
        return Some(Kind::Fault(WILDCARD).at(span));
    }
    is_international(name).then(|| Kind::Name.at(span))
}
