//! Telling a name that stands alone from words, abbreviations and file names that have a dot.

use crate::formats::bytes::{any, contains, is_ascii, position};
use crate::formats::extent::{self, Class, class, is_in_label, is_unspaced};
use crate::formats::record::has_ace_prefix;
use crate::formats::top_level::{is_extension, is_top_level, starts_with_top_level};

/// RFC 5321, section 4.5.3.1.1.
const MAX_LOCAL_PART_BYTES: usize = 64;

/// Whether `text`, which `after` follows, is a name.
pub(super) fn is_name(text: &str, after: &str) -> bool {
    let has_a_label = || text.as_bytes().split(|&byte| byte == b'.').any(has_ace_prefix);
    let Some(dot) = text.bytes().rposition(|byte| byte == b'.') else {
        return has_a_label() && idna_core::to_unicode(text).1.is_ok();
    };
    let (rest, last) = (&text[..dot], &text[dot + 1..]);
    let starts_with_www = rest.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."));
    is_top_level(last) && !is_likelier_a_word(rest, last, after)
        || (starts_with_www || has_a_label()) && !has_unclear_end(text) && !runs_into_sentence(text)
}

/// Whether the space is missing after a complete name, as in `www.example.com.Über uns`.
pub(super) fn runs_into_sentence(name: &str) -> bool {
    let mut labels = name.rsplit(['.']);
    labels.next().is_some_and(is_capitalised)
        && labels.next().is_some_and(|label| !is_capitalised(label) && is_top_level(label))
        && labels.next().is_some_and(|label| !label.eq_ignore_ascii_case("www"))
}

fn is_capitalised(label: &str) -> bool {
    label.starts_with(char::is_uppercase) && label.contains(char::is_lowercase)
}

fn is_likelier_a_word(rest: &str, last: &str, after: &str) -> bool {
    // The space after a sentence is missing, as in `schön.Es regnet`.
    let starts_sentence = is_capitalised(last);
    let is_list_item = rest.len() <= 2 && rest.bytes().all(|byte| byte.is_ascii_digit());
    // A log may put an address in parentheses after a name.
    let is_call = after.starts_with('(') && !after[1..].starts_with(|c: char| c.is_ascii_digit());
    is_extension(last) || starts_sentence || is_list_item || is_call
}

/// Whether the name could as well start further on, as in `请访问example.com` or `l’été.fr`.
pub(super) fn has_unclear_start(before: &str, name: &str, after: &str) -> bool {
    let letters = extent::surely_letters(name).len();
    if name[letters..].starts_with('.') {
        return false;
    }
    let first = &name[..first_dot(name).unwrap_or(name.len())];
    let rest = first[letters..]
        .trim_start_matches(|c| matches!(class(c), Class::Letter | Class::Invisible));
    let is_break = |c| matches!(class(c), Class::Letter | Class::Punctuation | Class::Boundary);
    let is_in_sentence = || {
        before.ends_with(is_clause_end) || before.is_empty() && after.starts_with(goes_on_unspaced)
    };
    !rest.is_empty()
        && (rest.contains(is_break) || is_in_sentence() || may_be_clause(before, first, after))
}

/// Whether `first`, a first label, may begin with the words of a clause, as in `请访问例子.中国`.
/// A field or a word of another script beside it shows that it does not, and so does a label that
/// is too short for both a word and a name.
fn may_be_clause(before: &str, first: &str, after: &str) -> bool {
    if !first.starts_with(is_unspaced) || first.chars().nth(2).is_none() {
        return false;
    }
    let is_stop = |c: char| matches!(c, ' ' | '\t' | '\r' | '\n' | '.' | '!' | '?');
    let is_bullet = |c: char| matches!(c, ' ' | '\t' | '\u{3000}' | '#' | '>' | '-' | '*' | '/');
    let (before, after) = (before.trim_end_matches(is_bullet), after.trim_start_matches(is_stop));
    let follows_clause = before.ends_with(is_clause_end)
        || before
            .strip_suffix([',', '.', '!', '?'])
            .is_some_and(|rest| rest.ends_with(is_unspaced));
    (before.is_empty() || follows_clause) && after.chars().next().is_none_or(goes_on_unspaced)
}

fn is_clause_end(c: char) -> bool {
    matches!(c, '，' | '、' | '；' | '。' | '！' | '？')
}

fn goes_on_unspaced(c: char) -> bool {
    is_clause_end(c) || is_unspaced(c)
}

fn first_dot(name: &str) -> Option<usize> {
    position(name.as_bytes(), |byte| byte == b'.')
}

/// Whether the name could as well end sooner, as in `a.com和b.com` or `例子.中国了解`.
pub(super) fn has_unclear_end(name: &str) -> bool {
    let Some(dot) = first_dot(name) else { return name.contains(is_unspaced) };
    let (first, rest) = (&name[..dot], &name[dot + 1..]);
    // The letters of Latin, Greek and Cyrillic, whose bytes are the others, never end a name.
    let may_end =
        |byte| (byte == 0xC2) | (byte >= 0xD5) | (byte == b'-') | (byte == b'*') | (byte == b'_');
    if is_ascii(rest.as_bytes()) || !any(name.as_bytes(), may_end) {
        return false;
    }
    if !contains(rest.as_bytes(), b'.') && is_top_level(rest) {
        return false;
    }
    let (inner, last) = rest.rsplit_once('.').unwrap_or(("", rest));
    let ends_name = |label: &str| {
        let word = extent::without_touching_word(label);
        word.len() < label.len() && is_top_level(word) && !label[word.len()..].starts_with('-')
            || first.ends_with(is_unspaced)
                && label.starts_with(is_unspaced)
                && !is_top_level(label)
                && starts_with_top_level(label)
    };
    let mut inner = inner.split('.').skip(usize::from(first.eq_ignore_ascii_case("www")));
    inner.any(|label| !label.is_ascii() && ends_name(label))
        || !last.is_ascii()
            && !is_top_level(last)
            && (last.contains(is_unspaced) || starts_with_top_level(last))
}

/// Whether the text before `after` is part of a user name or of a mail address's local part.
pub(super) fn is_before_at_sign(before: &str, after: &str) -> bool {
    let near = &after.as_bytes()[..after.len().min(MAX_LOCAL_PART_BYTES + 2)];
    contains(near, b'@')
        && memchr::memchr_iter(b'@', near).any(|at| {
            let is_local = match after[..at].strip_suffix('"') {
                Some(quoted) => {
                    let mut opening = before.bytes().rev().take(MAX_LOCAL_PART_BYTES);
                    !quoted.trim_end_matches('"').replace("\\\"", "").contains('"')
                        && opening.any(|byte| byte == b'"')
                }
                None => after[..at].chars().all(|c| is_in_label(c) || ".+=%'!~:".contains(c)),
            };
            is_local && after[at + 1..].starts_with(|c| is_in_label(c) || c == '[')
        })
}
