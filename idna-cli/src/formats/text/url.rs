//! Finds where the parts of a URL end in running text, where no delimiter need follow them.

use idna_tables::{GeneralCategory, general_category};

use super::bare::has_unclear_end;
use crate::characters::{is_alphanumeric, is_white_space};
use crate::formats::lexer::class::{
    Class, class, is_clause_end, is_dot, is_in_label, may_touch_name, plain_form,
};
use crate::formats::lexer::extent::{self, prefix};
use crate::formats::top_level::TopLevelDomains;
use crate::url::{authority, is_special_scheme, without_credentials};

/// The text after `://`, `@` or `||` that belongs to a host.
pub(super) struct Host<'a> {
    pub(super) text: &'a str,
    /// Whether the text shows where the host ends.
    pub(super) is_clear: bool,
}

pub(super) fn is_slash(c: char) -> bool {
    c == '/' || c == '\\'
}

/// The length of the slashes that start `after`, if the colon between `before` and `after` ends the
/// scheme of a URL that has an authority.
pub(super) fn slashes(before: &str, after: &str) -> Option<usize> {
    let slashes = prefix(after, is_slash);
    let scheme = &before[before.trim_end_matches(|c: char| c.is_ascii_alphanumeric()).len()..];
    // JSON may escape each slash. One letter before a colon is a drive of Windows.
    let has_authority = matches!(slashes, "//" | r"\/\/") && scheme.len() != 1;
    (has_authority || is_special_scheme(scheme) && !slashes.is_empty()).then_some(slashes.len())
}

/// The length of the user name and password at the start of `text`, with their `@`.
pub(super) fn credentials(text: &str) -> usize {
    let near = authority(text);
    let authority =
        if near.contains('@') { prefix(near, |c| c != '|' && !ends_url(c)) } else { "" };
    authority.len() - without_credentials(authority).len()
}

/// The host at the start of `text`. It may have a wildcard or percent-encoding.
pub(super) fn host<'a>(text: &'a str, tlds: &TopLevelDomains) -> Host<'a> {
    let run = prefix(text, |c| is_in_label(c) || is_dot(c) || c == '%');
    let labels = || extent::without_ending(extent::labels(run, tlds));
    let is_complete = || labels().rsplit_once(is_dot).is_some_and(|(_, last)| tlds.contains(last));
    let is_closed = matches!(
        text.as_bytes()[run.len()..],
        [b'/' | b'\\' | b'^' | b'$', ..] | [b':', b'0'..=b'9', ..]
    );
    if is_closed {
        // In `https://example.com和/或` ("and/or") the slash belongs to the sentence.
        let is_clear = run.ends_with(|c| class(c) == Class::Letter && !may_touch_name(c))
            || run[labels().len()..].is_ascii()
            || !is_complete();
        return Host { text: run.strip_suffix('.').unwrap_or(run), is_clear };
    }
    // These characters normally end a host, but stopping at one would cut `l'été.fr` short.
    let is_punctuation = |c| matches!(plain_form(c), '\'' | '+' | '!' | '~' | '=' | '&');
    let name = labels();
    let after = &text[name.len()..];
    let is_cut =
        after.strip_prefix(is_punctuation).is_some_and(|rest| rest.starts_with(is_in_label));
    if is_cut && !is_complete() {
        let text = prefix(text, |c| is_in_label(c) || c == '.' || is_punctuation(c));
        return Host { text, is_clear: false };
    }
    Host { text: name, is_clear: !has_unclear_end(&name.replace(is_dot, "."), after, tlds) }
}

/// The path, query and fragment at the start of `text`.
pub(super) fn tail(text: &str) -> &str {
    let mut depth = 0_usize;
    for (at, c) in text.char_indices() {
        let rest = &text[at + c.len_utf8()..];
        match c {
            _ if c.is_ascii_alphanumeric() => {}
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            // This bracket was opened before the URL, as in a link of Markdown.
            ')' | ']' => return &text[..at],
            '\'' if rest.starts_with([',', ';']) => return &text[..at],
            _ if ends_url(c) || is_quote(c) && !rest.starts_with(is_alphanumeric) => {
                return &text[..at];
            }
            _ => {}
        }
    }
    text
}

fn ends_url(c: char) -> bool {
    matches!(c, '"' | '<' | '>') || is_white_space(c) || !c.is_ascii() && is_clause_end(c)
}

fn is_quote(c: char) -> bool {
    !c.is_ascii() && matches!(general_category(c), GeneralCategory::Pi | GeneralCategory::Pf)
}
