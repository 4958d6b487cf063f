//! Where a name starts and ends, when only the text around it can tell. In doubt, the longer name
//! is taken, since a name that is cut short would be converted in part.

use idna_tables::GeneralCategory::{Pc, Pd, Po};
use idna_tables::general_category;

use super::class::{
    Class, class, is_dot, is_in_label, is_invisible, is_right_to_left, may_touch_name,
};
use crate::characters::{is_lowercase, is_uppercase};
use crate::formats::record::{has_ace_prefix, is_international};
use crate::formats::top_level::TopLevelDomains;

/// How many labels after a *wide dot* (`。`, `．` or `｡`) are searched for a top-level domain.
const LABELS_AHEAD: usize = 4;

/// The longest start of `text` whose characters all pass `is_part`.
#[inline]
pub(crate) fn prefix(text: &str, is_part: impl Fn(char) -> bool) -> &str {
    let ascii = text.bytes().take_while(|&byte| byte.is_ascii() && is_part(byte.into())).count();
    &text[..text[ascii..].find(|c| !is_part(c)).map_or(text.len(), |at| ascii + at)]
}

/// The dot-separated labels at the start of `text`, without a word that is attached to the last.
pub(crate) fn labels<'a>(text: &'a str, tlds: &TopLevelDomains) -> &'a str {
    let mut last = 0..prefix(text, is_in_label).len();
    while let Some(rest) = text[last.end..].strip_prefix(is_dot) {
        let next = prefix(rest, is_in_label);
        let is_complete = || last.start > 0 && tlds.contains(&text[last.clone()]);
        let is_joined =
            text[last.end..].starts_with('.') || wide_dot_joins(is_complete(), rest, tlds);
        if last.is_empty() || next.is_empty() || !is_joined {
            break;
        }
        let start = text.len() - rest.len();
        last = start..start + next.len();
    }
    if last.start == 0 || text[last.clone()].bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return &text[..last.end];
    }
    without_touching_word(&text[..last.end], last.start, tlds)
}

/// Whether the wide dot before `rest` separates labels rather than sentences. `rest` must reach a
/// top-level domain. If the name already ends in one, only a country code may follow: `a.com。cn`.
fn wide_dot_joins(is_complete: bool, rest: &str, tlds: &TopLevelDomains) -> bool {
    for piece in rest.split_inclusive(|c| !is_in_label(c)).take(LABELS_AHEAD) {
        let label = without_ending(prefix(piece, is_in_label));
        let is_top_level = !label.contains(is_uppercase) && tlds.contains(label);
        if is_complete {
            return is_top_level && label.len() == 2;
        }
        if is_top_level || !piece.ends_with(is_dot) {
            return is_top_level;
        }
    }
    false
}

/// Cuts `a.com에서`, `a.com’s` and `a.com-Seite` down to `a.com`. The last label starts at `last`.
fn without_touching_word<'a>(name: &'a str, last: usize, tlds: &TopLevelDomains) -> &'a str {
    let word = first_word(&name[last..], tlds);
    let (shorter, rest) = name.split_at(last + word.len());
    let is_touched = match rest.strip_prefix('-') {
        _ if word.is_empty() || rest.is_empty() => false,
        Some(next_word) => next_word.starts_with(is_uppercase) && tlds.contains(word),
        None => tlds.contains(word) || !is_international(shorter.as_bytes()),
    };
    if is_touched { shorter } else { name }
}

/// The first word of `label`. It ends at a hyphen, a symbol, or a change of script as in `com에서`.
/// An invisible character ends it only if that separates a top-level domain from another word.
pub(crate) fn first_word<'a>(label: &'a str, tlds: &TopLevelDomains) -> &'a str {
    let may_touch = label.trim_start_matches(is_invisible).starts_with(may_touch_name);
    let is_ace = has_ace_prefix(label.as_bytes());
    let is_letter = |c| match c {
        '-' => is_ace,
        _ => class(c) == Class::Letter && may_touch_name(c) == may_touch,
    };
    let visible = prefix(label, is_letter);
    let rest = prefix(&label[visible.len()..], |c| is_letter(c) || is_invisible(c));
    let word = label[..visible.len() + rest.len()].trim_end_matches(is_invisible);
    let is_parted = visible.len() < word.len() && tlds.contains(visible) && !tlds.contains(word);
    if is_parted { visible } else { word }
}

/// `name` without the dashes, quotes and emphasis marks that may follow it.
pub(crate) fn without_ending(name: &str) -> &str {
    name.trim_end_matches(|c| matches!(c, '_' | '.') || is_decoration(c))
}

/// `labels` without the dashes, quotes and emphasis marks on either side.
pub(crate) fn trimmed(labels: &str) -> &str {
    let name = without_ending(labels);
    let is_emphasised = labels[name.len()..].starts_with('_');
    let rest = name.trim_start_matches(|c| is_decoration(c) || is_emphasised && c == '_');
    // A punctuation mark alone can be a label, as in `§.ws`, but a quote or a control cannot.
    let is_sign = |c: char| !c.is_ascii() && matches!(general_category(c), Pc | Pd | Po);
    let sign = name[..name.len() - rest.len()].find(is_sign).filter(|_| rest.starts_with('.'));
    let name = sign.map_or(rest, |at| &name[at..]);
    // Hebrew and Arabic attach prepositions to the next word. Drop one from an ASCII name.
    let latin = name.trim_start_matches(|c| is_right_to_left(c) || c == '-');
    let has_preposition = latin.len() < name.len()
        && latin.starts_with(|c: char| c.is_ascii_alphabetic())
        && !is_international(latin.as_bytes());
    if has_preposition { latin } else { name.trim_start_matches('.') }
}

fn is_decoration(c: char) -> bool {
    c == '-' || matches!(class(c), Class::Punctuation | Class::Invisible)
}

pub(crate) fn is_capitalised(label: &str) -> bool {
    label.starts_with(is_uppercase) && label.contains(is_lowercase)
}

pub(crate) fn starts_with_www(name: &str) -> bool {
    name.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."))
}
