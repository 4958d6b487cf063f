//! Finds the candidates of a record: all that could be a name, even if escaped or split by markup.

use std::ops::Range;

use super::class::{is_dot, is_in_label, is_unspaced};
use super::edited::Edited;
use super::extent::{self, first_word, is_capitalised, prefix, starts_with_www};
use super::markup::{self, Markup};
use crate::characters::is_lowercase;
use crate::formats::record::{find_ace_prefix, span_of};
use crate::formats::top_level::TopLevelDomains;

/// Returns the first offset of interest in a text. Only candidates around such offsets are read.
pub(crate) type Find = fn(&[u8]) -> Option<usize>;

/// A record with its escapes decoded and its markup found.
pub(crate) struct Decoded<'a> {
    tlds: &'a TopLevelDomains,
    unescaped: Edited<'a>,
    /// The spans refer to the unescaped text, not to the record.
    markup: Vec<Markup>,
}

/// A longest run of labels that are joined by dots.
pub(crate) struct Candidate<'a> {
    /// Where it is in the record.
    pub(crate) span: Range<usize>,
    /// The text with its escapes decoded and its markup removed.
    pub(crate) text: &'a str,
    before: &'a str,
    after: &'a str,
    tlds: &'a TopLevelDomains,
}

impl<'a> Decoded<'a> {
    pub(crate) fn new(record: &'a [u8], tlds: &'a TopLevelDomains) -> Self {
        let unescaped = super::escapes::unescape(record);
        let markup = markup::find(&unescaped.text);
        Self { tlds, unescaped, markup }
    }

    /// Markup may stand within a name or between two, so a record that has some is read twice:
    /// first as it is displayed, and then with the markup as breaks between words.
    pub(crate) fn for_each_candidate(&self, find: Find, mut visit: impl FnMut(&Candidate)) {
        let text = &self.unescaped.text;
        if self.markup.is_empty() {
            return self.read(None, find, &mut visit);
        }
        self.read(Some(&markup::displayed(text, &self.markup)), find, &mut visit);
        self.read(Some(&markup::as_breaks(text, &self.markup)), find, &mut visit);
    }

    /// Visits the candidates in the unescaped text, or in `version`, an edited copy of it.
    fn read(&self, version: Option<&Edited>, find: Find, visit: &mut impl FnMut(&Candidate)) {
        let text = &*version.unwrap_or(&self.unescaped).text;
        let mut at = 0;
        while let Some(offset) = find(&text.as_bytes()[at..]) {
            let place = at + offset;
            // Skip ahead to the start of the run of labels that contains `place`.
            at += text[at..place].trim_end_matches(|c| is_in_label(c) || is_dot(c)).len();
            while at <= place {
                let labels = extent::labels(&text[at..], self.tlds);
                at += labels.len().max(text[at..].chars().next().map_or(1, char::len_utf8));
                let span = span_of(text, extent::trimmed(labels));
                if !span.is_empty() {
                    let unescaped = version.map_or(span.clone(), |it| it.in_source(span.clone()));
                    visit(&Candidate {
                        text: &text[span.clone()],
                        before: &text[..span.start],
                        after: &text[span.end..],
                        span: self.unescaped.in_source(unescaped),
                        tlds: self.tlds,
                    });
                }
            }
        }
    }

    /// Whether `span` of the record has an escape, or a byte that is not UTF-8.
    pub(crate) fn has_escape(&self, span: &Range<usize>) -> bool {
        self.unescaped.has_replacement(span)
    }

    /// Whether markup interrupts `span` of the record.
    pub(crate) fn has_markup(&self, span: &Range<usize>) -> bool {
        self.first_markup_in(span).is_some() && !self.is_inside_tag(span)
    }

    /// Whether all of `span` is inside one piece of markup, as the target of a link is.
    pub(crate) fn is_inside_tag(&self, span: &Range<usize>) -> bool {
        self.first_markup_in(span).is_some_and(|tag| tag.start < span.start && span.end <= tag.end)
    }

    fn first_markup_in(&self, span: &Range<usize>) -> Option<Range<usize>> {
        let in_record = |markup: &Markup| self.unescaped.in_source(markup.span.clone());
        let passed = self.markup.partition_point(|markup| in_record(markup).end <= span.start);
        self.markup.get(passed).map(in_record).filter(|markup| markup.start < span.end)
    }
}

impl Candidate<'_> {
    /// The part that could be a name. That is all of it if its context marks it as a host or it has
    /// an A-label, and otherwise the labels up to the last top-level domain.
    pub(crate) fn name(&self) -> Option<&str> {
        if self.is_host() || self.has_ace_label() {
            return Some(self.text);
        }
        self.text.rmatch_indices(is_dot).find_map(|(at, dot)| {
            let start = at + dot.len();
            let label = prefix(&self.text[start..], is_in_label);
            let end = start + first_word(label, self.tlds).len();
            let is_name = self.tlds.may_be_within(label) && !self.is_prose(&self.text[..at], label);
            is_name.then_some(&self.text[..end])
        })
    }

    /// Whether the candidate ends a path and has a file extension, as in `/docs/übersicht.md`.
    pub(crate) fn is_file(&self) -> bool {
        let is_in_path =
            self.before.strip_suffix('/').is_some_and(|path| !path.ends_with(['/', '=']));
        let extension = self.text.rsplit('.').next().unwrap_or_default();
        is_in_path && !self.after.starts_with('/') && self.tlds.is_extension(extension)
    }

    fn is_host(&self) -> bool {
        let has_dot = self.text.contains('.');
        // In `http://localhostに` the host is ASCII.
        let is_in_url = self.before.ends_with("://")
            && (has_dot || !first_word(self.text, self.tlds).eq_ignore_ascii_case("localhost"));
        let is_in_rule =
            matches!(self.before, "||" | "@@||") && !self.after.starts_with(['|', ' ']);
        let local_part = self.before.strip_suffix('@').unwrap_or_default();
        let is_in_address = local_part.ends_with(|c| is_in_label(c) || c == '"')
            && (has_dot || self.tlds.contains(self.text));
        // A configuration may have a wildcard or variable as a label: `server_name prüfung.*;`.
        let is_pattern = self.before.ends_with("*.")
            || [".*", ".$", ".{"].iter().any(|label| self.after.starts_with(label));
        is_in_url || is_in_rule || is_in_address || is_pattern || starts_with_www(self.text)
    }

    /// Prose may mention `xn--` itself, so a word with no dot counts only if it is a valid A-label.
    fn has_ace_label(&self) -> bool {
        find_ace_prefix(self.text).is_some_and(|at| {
            let label = first_word(&self.text[at..], self.tlds);
            self.text.contains('.') || idna_core::to_unicode(label).1.is_ok()
        })
    }

    /// Whether the dot between `before` and `label` ends a sentence, as in `und.Größe`, an
    /// abbreviation, as in `г.Москва`, or the number of an item, as in `2.网络配置`.
    fn is_prose(&self, before: &str, label: &str) -> bool {
        let is_abbreviation = before.starts_with(is_lowercase) && before.chars().nth(1).is_none();
        let is_number =
            before.len() <= 8 && before.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        if is_capitalised(label) {
            return is_abbreviation || !self.tlds.contains(first_word(label, self.tlds));
        }
        is_number && label.starts_with(is_unspaced) && !self.tlds.contains(label)
    }
}
