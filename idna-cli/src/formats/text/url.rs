//! The parts of a URL or a path that stands in running text.

use super::bare::{has_unclear_end, runs_into_sentence};
use crate::formats::bytes::{is_word_byte, position};
use crate::formats::extent::{self, is_dot, is_in_label, prefix};
use crate::formats::top_level::is_top_level;
use crate::url::is_special_scheme;

pub(super) fn is_slash(c: char) -> bool {
    c == '/' || c == '\\'
}

/// How many bytes of `after` come before the authority, if the colon between `before` and `after`
/// ends the scheme of a URL that has one.
pub(super) fn slashes(before: &str, after: &str) -> Option<usize> {
    let slashes = prefix(after, is_slash);
    let scheme = &before[before.trim_end_matches(|c: char| c.is_ascii_alphanumeric()).len()..];
    // JSON may escape each slash. One letter before a colon is a drive of Windows.
    let has_authority = matches!(slashes, "//" | r"\/\/") && scheme.len() != 1;
    (has_authority || is_special_scheme(scheme) && !slashes.is_empty()).then_some(slashes.len())
}

/// The length of the user name and password at the start of `text`, with their `@`.
pub(super) fn credentials(text: &str) -> usize {
    let first_mark =
        position(text.as_bytes(), |byte| (byte == b'@') | (byte == b'/') | (byte == b'\\'));
    if first_mark.is_none_or(|at| text.as_bytes()[at] != b'@') {
        return 0;
    }
    let authority = prefix(text, |c| !is_slash(c) && !matches!(c, '?' | '#' | '|') && !ends_url(c));
    authority.rfind('@').map_or(0, |at| at + 1)
}

/// The host at the start of `text`, which follows `://`, `@` or `||`. It is empty if its end is
/// unclear. A host may have a wildcard or percent-encoding.
pub(super) fn host(text: &str) -> &str {
    let sure = extent::surely_labels(text).len();
    let run =
        &text[..sure + prefix(&text[sure..], |c| is_in_label(c) || is_dot(c) || c == '%').len()];
    let is_closed = matches!(
        text.as_bytes()[run.len()..],
        [b'/' | b'\\' | b'^' | b'$', ..] | [b':', b'0'..=b'9', ..]
    );
    if is_closed && run.ends_with(|c| c < '\u{800}') {
        return run.strip_suffix('.').unwrap_or(run);
    }
    let host = extent::without_ending(extent::labels(run));
    let has_top_level = || host.rsplit_once(is_dot).is_some_and(|(_, last)| is_top_level(last));
    match () {
        () if is_closed && (host == run || !has_top_level()) => run,
        () if runs_into_sentence(host) || has_unclear_end(&host.replace(is_dot, ".")) => &host[..0],
        () => host,
    }
}

/// The length of `text` up to the end of its authority, if `host`, which starts it, is cut short by
/// a sign that no host name has, as in `l'été.fr`.
pub(super) fn broken_host(text: &str, host: &str) -> Option<usize> {
    let is_sign =
        |c| matches!(c, '\'' | '+' | '!' | '~' | '=' | '&' | '！' | '＋' | '～' | '＝' | '＆');
    let goes_on = text[host.len()..].strip_prefix(is_sign)?.starts_with(is_in_label);
    let is_complete = host.rsplit_once('.').is_some_and(|(_, last)| is_top_level(last));
    (goes_on && !is_complete)
        .then(|| prefix(text, |c| is_in_label(c) || c == '.' || is_sign(c)).len())
}

/// The path, query and fragment at the start of `text`.
pub(super) fn tail(text: &str) -> &str {
    let plain =
        position(text.as_bytes(), |byte| !is_word_byte(byte) & (byte != b'/') & (byte != b'.'));
    let (plain, mut depth) = (plain.unwrap_or(text.len()), 0_usize);
    let end = text[plain..].char_indices().map(|(at, c)| (plain + at, c)).find(|&(at, c)| {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            // This bracket was opened before the URL, as in a link of Markdown.
            ')' | ']' => return true,
            '\'' => return text[at + 1..].starts_with([',', ';']),
            _ => {}
        }
        ends_url(c)
    });
    &text[..end.map_or(text.len(), |(at, _)| at)]
}

fn ends_url(c: char) -> bool {
    c.is_whitespace()
        || matches!(
            c,
            '"' | '<' | '>' | '`' | '\x1B' | '“' | '”' | '«' | '»' | '，' | '；' | '、' | '。'
        )
}
