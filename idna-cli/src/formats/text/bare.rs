//! Decides whether text outside any URL, mail address or filter rule is a name (a *bare* name).

use crate::characters::is_white_space;
use crate::formats::lexer::class::{
    Class, class, is_clause_end, is_dot, is_in_label, is_invisible, is_right_to_left,
    is_spaced_letter, is_unspaced, may_touch_name,
};
use crate::formats::lexer::extent::{is_capitalised, prefix, starts_with_www};
use crate::formats::record::has_ace_label;
use crate::formats::top_level::TopLevelDomains;

/// RFC 5321, section 4.5.3.1.1.
const MAX_LOCAL_PART_BYTES: usize = 64;

/// Whether `text` looks like a name. `after` is the rest of its line.
pub(super) fn is_name(text: &str, after: &str, tlds: &TopLevelDomains) -> bool {
    let Some((rest, last)) = text.rsplit_once('.') else {
        return has_ace_label(text.as_bytes()) && idna_core::to_unicode(text).1.is_ok();
    };
    // The space after a sentence is missing, as in `schön.Es regnet`.
    let starts_sentence = is_capitalised(last);
    let is_list_item = rest.len() <= 2 && rest.bytes().all(|byte| byte.is_ascii_digit());
    // `größe.map(x)` is a method call, but a log may have `bücher.de(192.0.2.1)`.
    let is_call = after.starts_with('(') && !after[1..].starts_with(|c: char| c.is_ascii_digit());
    let is_word = tlds.is_extension(last) || starts_sentence || is_list_item || is_call;
    starts_with_www(rest) || has_ace_label(text.as_bytes()) || !is_word && tlds.contains(last)
}

/// Whether the name could as well start elsewhere, as in `请访问example.com` or `l’été.fr`.
pub(super) fn has_unclear_start(before: &str, name: &str, after: &str) -> bool {
    let first = prefix(name, |c| c != '.');
    // The bracket may close a variable or markup that is part of the name, as in `${env}büro.de`.
    let follows_bracket = before.ends_with([')', ']', '}']);
    // A leading Hebrew or Arabic letter may be a preposition before the name, as in `בexample.de`.
    let has_preposition =
        first.starts_with(is_right_to_left) && first.contains(|c: char| c.is_ascii_alphabetic());
    if follows_bracket || has_preposition {
        return true;
    }
    let rest = &first[prefix(first, |c| is_spaced_letter(c) || is_invisible(c)).len()..];
    if rest.is_empty() {
        return false;
    }
    // `rest` starts with punctuation, a symbol or an unspaced script, where a word could end.
    let has_break =
        rest.contains(|c| is_spaced_letter(c) || is_dot(c) || class(c) == Class::Punctuation);
    let has_bullet = first.starts_with(|c| class(c) == Class::Symbol) && rest.contains(is_unspaced);
    let is_in_sentence = before.ends_with(is_clause_end)
        || before.is_empty() && after.starts_with(continues_unspaced);
    has_break || has_bullet || is_in_sentence || may_be_clause(before, first, after)
}

/// Whether the label `first` may begin with ordinary words, as in `请访问例子.中国`. This needs a
/// label of at least three characters, and a name that makes up a whole line or clause.
fn may_be_clause(before: &str, first: &str, after: &str) -> bool {
    if !first.starts_with(is_unspaced) || first.chars().nth(2).is_none() {
        return false;
    }
    let before = before.trim_end_matches(|c| is_white_space(c) || "#>-*/".contains(c));
    let after = after.trim_start_matches(|c| is_white_space(c) || ".!?".contains(c));
    let before_stop = before.strip_suffix([',', '.', '!', '?']).unwrap_or_default();
    let starts_clause =
        before.is_empty() || before.ends_with(is_clause_end) || before_stop.ends_with(is_unspaced);
    starts_clause && after.chars().next().is_none_or(continues_unspaced)
}

fn continues_unspaced(c: char) -> bool {
    is_clause_end(c) || is_unspaced(c)
}

/// Whether the name could as well end elsewhere, as in `a.com和b.com` or `例子.中国了解`.
pub(super) fn has_unclear_end(name: &str, after: &str, tlds: &TopLevelDomains) -> bool {
    if may_go_on(after) {
        return true;
    }
    let Some((head, last)) = name.rsplit_once('.') else { return name.contains(is_unspaced) };
    let is_unknown = |label: &str| !label.is_ascii() && !tlds.contains(label);
    let may_end_word = |c| may_touch_name(c) || class(c) != Class::Letter && !is_invisible(c);
    if is_unknown(last) && (last.contains(may_end_word) || tlds.may_be_within(last)) {
        return true;
    }
    // The labels where a shorter name could end: from the second on, or the third after `www`.
    let mut inner = head.split('.').skip(1 + usize::from(starts_with_www(name)));
    // The space is missing after a complete name, as in `www.example.com.Über uns`.
    let runs_into_sentence = is_capitalised(last)
        && inner.clone().last().is_some_and(|label| !is_capitalised(label) && tlds.contains(label));
    runs_into_sentence
        || inner.any(|label| {
            is_unknown(label) && label.contains(may_end_word) && tlds.may_be_within(label)
        })
}

/// Whether the name may continue into `after`, as in `example.co中m`. It does not continue into a
/// word that is only Chinese, Japanese, Korean or Thai, as in `example.jpをご覧`.
fn may_go_on(after: &str) -> bool {
    let touching = prefix(after, is_in_label);
    if touching.starts_with(may_touch_name) {
        return touching.contains(|c: char| c.is_ascii_alphabetic());
    }
    touching.starts_with(|c| class(c) == Class::Letter && !matches!(c, '-' | '_'))
}

/// Whether the text between `before` and `after` is in a URL's user name or in a local part.
pub(super) fn is_before_at_sign(before: &str, after: &str) -> bool {
    let near = &after.as_bytes()[..after.len().min(MAX_LOCAL_PART_BYTES + 2)];
    memchr::memchr_iter(b'@', near).any(|at| {
        let is_local = match after[..at].strip_suffix('"') {
            Some(quoted) => {
                let is_opened = before.bytes().rev().take(MAX_LOCAL_PART_BYTES).any(|c| c == b'"');
                is_opened && !quoted.trim_end_matches('"').replace("\\\"", "").contains('"')
            }
            None => after[..at].chars().all(|c| is_in_label(c) || ".+=%'!~:".contains(c)),
        };
        is_local && after[at + 1..].starts_with(|c| is_in_label(c) || c == '[')
    })
}
