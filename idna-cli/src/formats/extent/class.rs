//! The part that a character can play in a name that stands in running text.

use idna_core::idna2008::{Category, category};
use idna_core::{Status, status};

use crate::formats::bytes::{is_word_byte, position_of_pair};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// A letter, mark, digit, hyphen or underscore. A character that no name may have counts too,
    /// so that the name around it is reported and not converted in part.
    Letter,
    /// A letter of a script in which a word may touch a name with no space between them.
    Unspaced,
    /// An emoji or another symbol.
    Symbol,
    /// A character that the mapping drops, such as the soft hyphen.
    Invisible,
    /// Punctuation that mostly stands beside a name, but may be within one, as in `надвор’е.бел`.
    Punctuation,
    /// White space, or punctuation that always ends a label.
    Boundary,
}

static ASCII: [Class; 128] = {
    let (mut classes, mut at) = ([Class::Boundary; 128], 0);
    while at < classes.len() {
        if matches!(at as u8, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_') {
            classes[at] = Class::Letter;
        }
        at += 1;
    }
    classes[b'*' as usize] = Class::Punctuation;
    classes
};

#[inline]
pub(crate) fn class(c: char) -> Class {
    match c {
        ..='\x7F' => ASCII[c as usize],
        // The commonest letters need no lookup.
        'ß'..='ö' | 'ø'..='ʯ' | 'α'..='ω' | 'Ѐ'..='ҁ' | 'א'..='ת' | 'ء'..='ي' | '가'..='힣' => {
            Class::Letter
        }
        'ก'..='ฮ' | 'ぁ'..='ゖ' | 'ァ'..='ヺ' | '一'..='鿿' => Class::Unspaced,
        _ => class_beyond_ascii(c),
    }
}

/// The start of `text` whose bytes alone show that it has only parts of labels and single dots.
#[inline]
pub fn surely_labels(text: &str) -> &str {
    up_to(text, |byte, next| {
        let is_single_dot = (byte == b'.') & (next != b'.');
        byte.is_ascii() & !is_word_byte(byte) & !is_single_dot
            | (byte == 0xC2)
            | (byte == 0xCD)
            | (byte == 0xE2)
            | (byte == 0xEF)
            | (byte == 0xD8) & (next < 0xA0)
            | (byte == 0xE1) & (next == 0x9A)
            | (byte == 0xE3) & (next == 0x80)
    })
}

/// The start of `text` whose bytes alone show that it has only letters: most of Latin and Cyrillic.
#[inline]
pub(crate) fn surely_letters(text: &str) -> &str {
    up_to(text, |byte, next| {
        let is_latin = (byte.wrapping_sub(0xC3) < 7) & !((byte == 0xC3) & (next | 0x20 == 0xB7));
        !(is_word_byte(byte) | (byte & 0xC0 == 0x80) | is_latin | (byte | 1 == 0xD1))
    })
}

#[inline(always)]
fn up_to(text: &str, is_end: impl Fn(u8, u8) -> bool + Copy) -> &str {
    &text[..position_of_pair(text.as_bytes(), is_end).unwrap_or(text.len())]
}

fn class_beyond_ascii(c: char) -> Class {
    let letter = if is_unspaced(c) { Class::Unspaced } else { Class::Letter };
    if matches!(category(c), Category::Pvalid | Category::ContextJ | Category::ContextO) {
        return letter;
    }
    match status(c) {
        _ if is_boundary(c) => Class::Boundary,
        _ if is_punctuation(c) => Class::Punctuation,
        Status::Ignored => Class::Invisible,
        _ if c.is_alphanumeric() || matches!(c, '‐' | '‑' | '－' | '＿') => letter,
        Status::Disallowed => Class::Letter,
        _ => Class::Symbol,
    }
}

fn is_boundary(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{37E}' | '\u{60C}' | '\u{61B}' | '…' | '─'..='▟'
            | '、'..='〃' | '〈'..='】' | '〔'..='〛' | '〝'..='〟' | '\u{FE10}'..='\u{FE6F}'
            | '！'..='，' | '．' | '／' | '：'..='＠' | '［'..='＾' | '｛'..='､')
}

fn is_punctuation(c: char) -> bool {
    matches!(c, '¡' | '§' | '«' | '²'..='´' | '¶' | '¹' | '»' | '¿' | '\u{387}' | '〜'
        | '\u{55A}'..='\u{55F}' | '։' | '\u{5BE}' | '\u{61C}'..='\u{61F}' | '\u{6D4}'
        | '।' | '॥' | '၊' | '။' | '፡'..='፨' | '។' | '←'..='⇿' | '■'..='◿'
        | '\u{200E}' | '\u{200F}' | '\u{2012}'..='\u{205E}' | '\u{2066}'..='⁹')
}

/// Thai, Lao, Tibetan, Myanmar, Khmer, the kana and Han.
pub(crate) fn is_unspaced(c: char) -> bool {
    matches!(c, '\u{E00}'..='\u{109F}' | '\u{1780}'..='\u{17FF}' | '\u{3005}'..='\u{30FF}'
        | '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{FF66}'..='\u{FF9F}'
        | '\u{20000}'..='\u{3FFFF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No boundary is beyond U+FFFF, and no quick letter is.
    #[test]
    fn the_quick_tests_agree_with_the_classes() {
        for c in '\0'..='\u{10100}' {
            let text = c.to_string();
            assert!(
                surely_labels(&text).is_empty() || c == '.' || class(c) != Class::Boundary,
                "{c:?}"
            );
            assert!(surely_letters(&text).is_empty() || class(c) == Class::Letter, "{c:?}");
        }
    }
}
