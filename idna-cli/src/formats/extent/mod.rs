//! How far a name can reach when only the text around it can tell. When in doubt, it reaches on.

mod class;

pub use class::surely_labels;
pub(super) use class::{Class, class, is_unspaced, surely_letters};

use super::record::has_ace_prefix;
use super::top_level::is_top_level;

#[inline]
pub(super) fn is_in_label(c: char) -> bool {
    class(c) != Class::Boundary
}

/// The dot, and the wide ones that UTS #46 maps to it.
#[inline]
pub(super) fn is_dot(c: char) -> bool {
    matches!(c, '.' | '。' | '．' | '｡')
}

#[inline]
pub(super) fn prefix(text: &str, is_part: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !is_part(c)).unwrap_or(text.len())]
}

/// The labels at the start of `text` that single dots join, without a word that touches the last.
pub(super) fn labels(text: &str) -> &str {
    let sure = if text.starts_with('.') { "" } else { surely_labels(text) };
    let sure = sure.strip_suffix('.').unwrap_or(sure);
    let mut start = sure.bytes().rposition(|byte| byte == b'.').map_or(0, |dot| dot + 1);
    let mut end = sure.len() + prefix(&text[sure.len()..], is_in_label).len();
    while let Some(rest) = text[end..].strip_prefix(is_dot).filter(|_| end > 0) {
        let (label, previous) = (prefix(rest, is_in_label), (start > 0).then(|| &text[start..end]));
        if label.is_empty() || !text[end..].starts_with('.') && !wide_dot_joins(previous, rest) {
            break;
        }
        start = text.len() - rest.len();
        end = start + label.len();
    }
    &text[..if start > 0 { start + without_touching_word(&text[start..end]).len() } else { end }]
}

/// A wide dot ends a sentence, unless the name still lacks its top-level domain and one follows.
fn wide_dot_joins(previous: Option<&str>, rest: &str) -> bool {
    let is_last = |label: &str| !label.contains(char::is_uppercase) && is_top_level(label);
    let mut labels =
        rest.split_inclusive(|c| !is_in_label(c)).take(4).scan(true, |goes_on, piece| {
            let label = without_ending(prefix(piece, is_in_label));
            std::mem::replace(goes_on, piece.ends_with(is_dot)).then_some(label)
        });
    match previous.is_some_and(is_top_level) {
        true => labels.next().is_some_and(|country| country.len() == 2 && is_last(country)),
        false => labels.any(is_last),
    }
}

/// The `com` of `com에서`, `com’s` or `com-Seite`.
pub(super) fn without_touching_word(label: &str) -> &str {
    let skipped = if has_ace_prefix(label.as_bytes()) { "xn--".len() } else { 0 };
    if label.bytes().skip(skipped).all(|byte| byte.is_ascii_alphanumeric()) {
        return label;
    }
    let word = first_word(label);
    let is_touched = match label[word.len()..].strip_prefix('-') {
        _ if word.is_empty() || word.len() == label.len() => false,
        Some(rest) => rest.starts_with(char::is_uppercase) && is_top_level(word),
        None => word.is_ascii() || is_top_level(word),
    };
    if is_touched { word } else { label }
}

/// The letters up to a hyphen, a symbol, or a change to or from a script whose words touch names.
/// An invisible character ends them only where it parts a top-level domain from another word.
pub(super) fn first_word(label: &str) -> &str {
    let touches = |c| is_unspaced(c) || matches!(c, '가'..='힣');
    let first = label.trim_start_matches(is_invisible).starts_with(touches);
    let is_a_label = has_ace_prefix(label.as_bytes());
    let is_letter = |c| match c {
        '-' => is_a_label,
        _ => matches!(class(c), Class::Letter | Class::Unspaced) && touches(c) == first,
    };
    let word = prefix(label, |c| is_letter(c) || is_invisible(c)).trim_end_matches(is_invisible);
    let visible = prefix(word, is_letter);
    let is_parted = visible.len() < word.len() && is_top_level(visible) && !is_top_level(word);
    if is_parted { visible } else { word }
}

fn is_invisible(c: char) -> bool {
    class(c) == Class::Invisible
}

/// Without the dashes, quotes and emphasis marks that may follow a name.
pub(super) fn without_ending(name: &str) -> &str {
    name.trim_end_matches(|c| matches!(c, '_' | '.') || is_decoration(c))
}

/// Without those on either side, and without the prefix that Hebrew and Arabic join to a Latin word.
pub(super) fn trimmed(labels: &str) -> &str {
    let is_plain = |byte: Option<u8>| byte.is_none_or(|byte| byte.is_ascii_alphanumeric());
    if is_plain(labels.bytes().next()) && is_plain(labels.bytes().next_back()) {
        return labels;
    }
    let name = without_ending(labels);
    let is_emphasised = labels[name.len()..].starts_with('_');
    let first = &name[..name.bytes().position(|byte| byte == b'.').unwrap_or(name.len())];
    let is_latin = first.ends_with(|c: char| c.is_ascii_alphabetic());
    let is_prefix = |c| is_latin && matches!(c, '\u{590}'..='\u{6FF}');
    let is_opening = |c| is_decoration(c) || is_emphasised && c == '_' || is_prefix(c);
    let rest = name.trim_start_matches(is_opening);
    // A sign alone is a label, as in `⇔.ws`, but a quote or a control is not.
    let is_sign = |c| matches!(c, '§' | '¶' | '†'..='•' | '‰'..='⁞' | '←'..) && !is_invisible(c);
    let sign = name[..name.len() - rest.len()].find(is_sign).filter(|_| rest.starts_with('.'));
    sign.map_or(rest.trim_start_matches('.'), |at| &name[at..])
}

fn is_decoration(c: char) -> bool {
    c == '-' || matches!(class(c), Class::Punctuation | Class::Invisible)
}
