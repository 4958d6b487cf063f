//! The greedy rule for anything that could be a name. It knows no format, and reads through escapes.

mod escapes;

use std::ops::Range;

pub(super) use escapes::may_start_escape;

use super::extent::{self, is_dot, is_in_label, is_unspaced, prefix};
use super::record::{find_ace_prefix, span_of};
use super::top_level::{is_extension, is_top_level, starts_with_top_level};

#[derive(Default)]
pub(crate) struct Finder {
    /// The text without its escapes. U+FFFD stands for bytes that are not UTF-8.
    text: String,
    /// The places in `text` and in the source that follow each escape.
    resumptions: Vec<(usize, usize)>,
}

/// As many labels as dots join.
pub(crate) struct Run<'a> {
    /// Where it is in the source.
    pub span: Range<usize>,
    pub text: &'a str,
    before: &'a str,
    after: &'a str,
}

impl Finder {
    /// The runs around the places that `find` gives, which searches the text without its escapes.
    pub(crate) fn runs(&self, find: fn(&[u8]) -> Option<usize>) -> impl Iterator<Item = Run<'_>> {
        let (text, mut at, mut sought) = (self.text.as_str(), 0, None);
        let runs = std::iter::from_fn(move || {
            if sought.is_none_or(|sought| sought < at) {
                let place = at + find(&text.as_bytes()[at..])?;
                at += text[at..place].trim_end_matches(|c| is_in_label(c) || is_dot(c)).len();
                sought = Some(place);
            }
            let labels = extent::labels(&text[at..]);
            at += labels.len().max(text[at..].chars().next()?.len_utf8());
            Some(extent::trimmed(labels))
        });
        runs.filter(|run| !run.is_empty()).map(|run| {
            let Range { start, end } = span_of(text, run);
            let span = self.in_source(start)..self.in_source(end);
            Run { span, text: run, before: &text[..start], after: &text[end..] }
        })
    }

    /// Whether an escape ends within `span` of the source.
    pub(super) fn has_escape(&self, span: &Range<usize>) -> bool {
        let passed = self.resumptions.partition_point(|&(_, source)| source <= span.start);
        self.resumptions.get(passed).is_some_and(|&(_, source)| source <= span.end)
    }

    /// Turns to a new text.
    pub(crate) fn read(&mut self, source: &[u8]) {
        self.text.clear();
        self.resumptions.clear();
        if let Ok(text) = str::from_utf8(source) {
            return self.add(text, 0);
        }
        let mut start = 0;
        for chunk in source.utf8_chunks() {
            self.add(chunk.valid(), start);
            start += chunk.valid().len() + chunk.invalid().len();
            self.text.extend(chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER));
            self.resumptions.push((self.text.len(), start));
        }
    }

    /// Adds `part`, which is at `start` in the source.
    fn add(&mut self, part: &str, start: usize) {
        let mut copied = 0;
        while let Some(plain) = part[copied..].bytes().position(may_start_escape) {
            self.text.push_str(&part[copied..copied + plain]);
            copied += plain;
            if let Some(len) = escapes::read(&part.as_bytes()[copied..], &mut self.text) {
                copied += len;
                self.resumptions.push((self.text.len(), start + copied));
            } else {
                self.text.push(part.as_bytes()[copied].into());
                copied += 1;
            }
        }
        self.text.push_str(&part[copied..]);
    }

    fn in_source(&self, at: usize) -> usize {
        let passed = &self.resumptions[..self.resumptions.partition_point(|&(text, _)| text <= at)];
        passed.last().map_or(at, |(text, source)| source + at - text)
    }
}

impl Run<'_> {
    /// The part that could be a name: all of it if something marks it as a host, and otherwise the
    /// labels up to the last top-level domain.
    pub(super) fn name(&self) -> Option<&str> {
        if self.is_host() || self.has_a_label() {
            return Some(self.text);
        }
        self.text.rmatch_indices(is_dot).find_map(|(at, dot)| {
            let label = prefix(&self.text[at + dot.len()..], is_in_label);
            let name = &self.text[..at + dot.len() + extent::first_word(label).len()];
            (starts_with_top_level(label) && !is_prose(&self.text[..at], label)).then_some(name)
        })
    }

    /// Whether it ends a path, and its top-level domain is likelier the extension of a file.
    pub(super) fn is_file(&self) -> bool {
        let is_in_path =
            self.before.strip_suffix('/').is_some_and(|path| !path.ends_with(['/', '=']));
        let extension = self.text.rsplit('.').next().unwrap_or_default();
        is_in_path && !self.after.starts_with('/') && is_extension(extension)
    }

    fn is_host(&self) -> bool {
        let has_dot = self.text.contains('.');
        let local_part = self.before.strip_suffix('@').unwrap_or_default();
        // In `http://localhostに` the host is ASCII.
        self.before.ends_with("://")
            && (has_dot || !extent::without_touching_word(self.text).is_ascii())
            || matches!(self.before, "||" | "@@||") && !self.after.starts_with(['|', ' '])
            || local_part.ends_with(|c| is_in_label(c) || c == '"')
                && (has_dot || is_top_level(self.text))
            || self.text.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."))
    }

    /// Text about IDNA mentions the prefix, so a word alone must be valid.
    fn has_a_label(&self) -> bool {
        find_ace_prefix(self.text).is_some_and(|at| {
            let label = extent::first_word(&self.text[at..]);
            self.text.contains('.') || idna_core::to_unicode(label).1.is_ok()
        })
    }
}

/// An abbreviation before a proper noun, as in `г.Москва`, or an item of a list, as in `2.网络配置`.
fn is_prose(before: &str, label: &str) -> bool {
    let is_capitalised =
        label.starts_with(char::is_uppercase) && label.contains(char::is_lowercase);
    let is_number =
        before.len() <= 8 && before.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    is_capitalised && before.starts_with(char::is_lowercase) && before.chars().nth(1).is_none()
        || is_number && label.starts_with(is_unspaced) && !is_top_level(label)
}
