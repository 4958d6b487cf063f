//! Finding the names in a piece of text that has no spaces.

use super::{bare, filter, url};
use crate::formats::bytes::any;
use crate::formats::extent::{self, is_dot, is_in_label, prefix};
use crate::formats::record::{colour_code, span_of};
use crate::formats::top_level::is_top_level;

/// A word of a line, and the function that is given each part of it that may be a name.
///
/// Each method reads one construct from the place `at`, and returns the place after it.
pub(super) struct Word<'a, F> {
    pub(super) line: &'a str,
    pub(super) text: &'a str,
    pub(super) take: F,
}

impl<'a, F: FnMut(&'a str)> Word<'a, F> {
    pub(super) fn scan(&mut self) {
        let mut at = filter::dnsmasq_list(self.text).map_or(0, |list| {
            list.split('/').flat_map(filter::names).for_each(&mut self.take);
            span_of(self.text, list).end + 1
        });
        while let Some(c) = self.text[at..].chars().next() {
            at = match c {
                ':' => self.colon(at),
                '@' => self.at_sign(at),
                '|' if self.text[at..].starts_with("||") => self.anchor(at + 2),
                '/' | '\\' => self.slash(at),
                '\x1B' => at + colour_code(&self.text.as_bytes()[at..]).unwrap_or(1),
                '#' if at == 0 => 1,
                '$' if self.text[at + 1..].starts_with(['{', '(']) => at + 1,
                '#' | '?' | '$' => self.tail(at),
                _ if is_in_label(c) => self.bare(at),
                _ => at + c.len_utf8(),
            };
        }
    }

    fn colon(&mut self, at: usize) -> usize {
        let Some(slashes) = url::slashes(&self.text[..at], &self.text[at + 1..]) else {
            return at + 1;
        };
        let authority = at + 1 + slashes;
        let start = authority + url::credentials(&self.text[authority..]);
        let host = url::host(&self.text[start..]);
        let len = url::broken_host(&self.text[start..], host).unwrap_or_else(|| {
            (self.take)(host);
            host.len()
        });
        self.port_and_tail(start + len)
    }

    /// The host of a mail address. An `@` with nothing before it may start a person's handle.
    fn at_sign(&mut self, at: usize) -> usize {
        let (host, after) = self.host_at(at + 1);
        let has_local_part = self.text[..at].ends_with(|c| is_in_label(c) || c == '"');
        if let Some(len) = url::broken_host(&self.text[at + 1..], host).filter(|_| has_local_part) {
            return at + 1 + len;
        }
        if !has_local_part || !host.contains(is_dot) || after.starts_with('@') {
            return at + 1;
        }
        // A quoted local part may hold what looks like a whole address.
        let span = span_of(self.line, host);
        if !bare::is_before_at_sign(&self.line[..span.start], &self.line[span.end..]) {
            (self.take)(host);
        }
        let end = at + 1 + host.len();
        // For scp and git, a path follows the colon.
        if after.starts_with(':') { self.tail(end) } else { end }
    }

    /// The host after the `||` of a filter rule. Tables in wikis have `||` before any word.
    fn anchor(&mut self, at: usize) -> usize {
        let start = at + usize::from(self.text[at..].starts_with('.'));
        let (host, after) = self.host_at(start);
        let is_rule = matches!(&self.text[..at], "||" | "@@||") && !after.contains("||");
        let is_whole = host.contains('.') && !after.starts_with("||") && !after.starts_with('*')
            || after.starts_with('^')
            || is_rule && (after.starts_with(['/', ':', '$', '.']) || is_top_level(host));
        if !is_whole {
            return at;
        }
        (self.take)(host);
        self.port_and_tail(start + host.len())
    }

    /// A path with no host before it may be a date in a row, so a comma or a semicolon ends it.
    fn slash(&mut self, at: usize) -> usize {
        let (before, rest) = self.text.split_at(at);
        let opens = before.is_empty() || before.ends_with(['"', '\'', '(', '=']);
        if opens && prefix(rest, url::is_slash).len() == 2 {
            return at + 2 + url::credentials(&rest[2..]);
        }
        let path = prefix(rest, |c| is_in_label(c) || "/.:".contains(c));
        if rest[path.len()..].starts_with([',', ';']) { at + path.len() } else { self.tail(at) }
    }

    fn bare(&mut self, at: usize) -> usize {
        let run = extent::labels(&self.text[at..]);
        if !any(run.as_bytes(), |byte| (byte == b'.') | (byte == b'-'))
            && !self.text[..at].ends_with('.')
        {
            return at + run.len();
        }
        let name = extent::trimmed(run);
        let span = span_of(self.line, name);
        let (before, after) = (&self.line[..span.start], &self.line[span.end..]);
        // A top-level domain may stand alone after a dot, as in `*.рф`.
        let is_suffix = before.ends_with('.') && !before.ends_with("..") && is_top_level(name);
        let is_clear =
            || !bare::has_unclear_start(before, name, after) && !bare::has_unclear_end(name);
        if (is_suffix || bare::is_name(name, after) && is_clear())
            && !bare::is_before_at_sign(before, after)
        {
            (self.take)(name);
        }
        at + run.len()
    }

    fn port_and_tail(&mut self, at: usize) -> usize {
        let end =
            at + prefix(&self.text[at..], |c| c.is_ascii_digit() || c == '.' || c == ':').len();
        if self.text[end..].starts_with(['/', '\\', '^']) { self.tail(end) } else { end }
    }

    /// Passes over a path, a query and a fragment, but not over the options of a filter rule.
    fn tail(&mut self, at: usize) -> usize {
        let tail = url::tail(&self.text[at..]);
        filter::option_lists(tail).for_each(|list| filter::names(list).for_each(&mut self.take));
        at + tail.len()
    }

    fn host_at(&self, at: usize) -> (&'a str, &'a str) {
        let host = url::host(&self.text[at..]);
        (host, &self.text[at + host.len()..])
    }
}
