//! Finding the names in a piece of text that has no spaces.

use super::{bare, filter, url};
use crate::formats::lexer::class::{is_dot, is_in_label};
use crate::formats::lexer::extent::{self, prefix};
use crate::formats::record::span_of;
use crate::formats::top_level::TopLevelDomains;

/// A scanner for `text`, which is one word of `line`. It calls `take` with each name that it finds.
///
/// Each method reads one construct that starts at the offset `at`, and returns the offset after it.
pub(super) struct Word<'a, F> {
    pub(super) line: &'a str,
    pub(super) text: &'a str,
    pub(super) tlds: &'a TopLevelDomains,
    pub(super) take: F,
}

impl<'a, F: FnMut(&'a str)> Word<'a, F> {
    pub(super) fn scan(&mut self) {
        let mut at = 0;
        if let Some(list) = filter::dnsmasq_list(self.text) {
            list.split('/').flat_map(filter::names).for_each(&mut self.take);
            at = span_of(self.text, list).end + 1;
        }
        while let Some(c) = self.text[at..].chars().next() {
            at = match c {
                ':' => self.colon(at),
                '@' => self.at_sign(at),
                '|' if self.text[at..].starts_with("||") => self.anchor(at + 2),
                '/' | '\\' => self.slash(at),
                '#' if at == 0 => 1,
                '$' if self.text[at + 1..].starts_with(['{', '(']) => at + 1,
                '#' | '?' | '$' => self.tail(at),
                _ if is_in_label(c) => self.bare_name(at),
                _ => at + c.len_utf8(),
            };
        }
    }

    /// The rest of a URL, if the colon ends its scheme.
    fn colon(&mut self, at: usize) -> usize {
        let Some(slashes) = url::slashes(&self.text[..at], &self.text[at + 1..]) else {
            return at + 1;
        };
        let authority = at + 1 + slashes;
        let start = authority + url::credentials(&self.text[authority..]);
        let host = url::host(&self.text[start..], self.tlds);
        if host.is_clear {
            (self.take)(host.text);
        }
        self.port_and_tail(start + host.text.len())
    }

    /// The host of a mail address. An `@` with nothing before it starts a handle such as `@jörg`.
    fn at_sign(&mut self, at: usize) -> usize {
        if !self.text[..at].ends_with(|c| is_in_label(c) || c == '"') {
            return at + 1;
        }
        let host = url::host(&self.text[at + 1..], self.tlds);
        let end = at + 1 + host.text.len();
        if !host.is_clear {
            return end;
        }
        if !host.text.contains(is_dot) || self.text[end..].starts_with('@') {
            return at + 1;
        }
        // A quoted local part may hold what looks like a whole address.
        let (before, after) = self.around(host.text);
        if !bare::is_before_at_sign(before, after) {
            (self.take)(host.text);
        }
        // For scp and git, a path follows the colon.
        if after.starts_with(':') { self.tail(end) } else { end }
    }

    /// The host after the `||` of a filter rule. `||` also separates the cells of a wiki's table.
    fn anchor(&mut self, at: usize) -> usize {
        let start = at + usize::from(self.text[at..].starts_with('.'));
        let url::Host { text: host, is_clear } = url::host(&self.text[start..], self.tlds);
        let after = &self.text[start + host.len()..];
        if !is_clear {
            return start + host.len();
        }
        let is_rule = matches!(&self.text[..at], "||" | "@@||") && !after.contains("||");
        let is_whole = host.contains('.') && !after.starts_with("||") && !after.starts_with('*')
            || after.starts_with('^')
            || is_rule && (after.starts_with(['/', ':', '$', '.']) || self.tlds.contains(host));
        if !is_whole {
            return at;
        }
        (self.take)(host);
        self.port_and_tail(start + host.len())
    }

    /// Skips a path with no host. It may be a date in CSV, so a comma or a semicolon ends it.
    fn slash(&mut self, at: usize) -> usize {
        let (before, rest) = self.text.split_at(at);
        let may_start_url = before.is_empty() || before.ends_with(['"', '\'', '(', '=']);
        if may_start_url && prefix(rest, url::is_slash).len() == 2 {
            return at + 2 + url::credentials(&rest[2..]);
        }
        let path = prefix(rest, |c| is_in_label(c) || "/.:".contains(c));
        if rest[path.len()..].starts_with([',', ';']) { at + path.len() } else { self.tail(at) }
    }

    fn bare_name(&mut self, at: usize) -> usize {
        let labels = extent::labels(&self.text[at..], self.tlds);
        let name = extent::trimmed(labels);
        let (before, after) = self.around(name);
        // A top-level domain may stand alone after a dot, as in `*.рф`.
        let is_suffix =
            before.ends_with('.') && !before.ends_with("..") && self.tlds.contains(name);
        let is_name = is_suffix
            || bare::is_name(name, after, self.tlds)
                && !bare::has_unclear_start(before, name, after)
                && !bare::has_unclear_end(name, after, self.tlds);
        if is_name && !bare::is_before_at_sign(before, after) {
            (self.take)(name);
        }
        at + labels.len()
    }

    fn port_and_tail(&mut self, at: usize) -> usize {
        let port = prefix(&self.text[at..], |c| c.is_ascii_digit() || c == '.' || c == ':');
        let end = at + port.len();
        if self.text[end..].starts_with(['/', '\\', '^']) { self.tail(end) } else { end }
    }

    /// Skips a path, a query and a fragment, but takes the names in the options of a filter rule.
    fn tail(&mut self, at: usize) -> usize {
        let tail = url::tail(&self.text[at..]);
        filter::option_lists(tail).flat_map(filter::names).for_each(&mut self.take);
        at + tail.len()
    }

    fn around(&self, name: &str) -> (&'a str, &'a str) {
        let span = span_of(self.line, name);
        (&self.line[..span.start], &self.line[span.end..])
    }
}
