//! Finds commas, semicolons and quotes. UTS #46 allows them, but they suggest that a line is not a
//! name.

use idna_core::{AsciiSet, Status, status};
use idna_tables::{GeneralCategory, general_category};

use crate::characters::is_alphanumeric;

/// If a line has several kinds, the one that is listed first here is reported.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Punctuation {
    /// A comma or a semicolon.
    Delimiter,
    Quote,
    /// A single quote between two letters, as in `l'été`.
    Apostrophe,
}

impl Punctuation {
    /// The kind of punctuation in `text`, not counting the characters in `expected`.
    #[inline]
    pub(super) fn of(text: &str, expected: AsciiSet) -> Option<Self> {
        // Most names have none of the bytes that start one of these characters in UTF-8.
        let may_start = |byte: u8| {
            matches!(
                byte,
                b',' | b';' | b'"' | b'\'' | b'`' | 0xC2 | 0xCD | 0xD8 | 0xE2 | 0xE3 | 0xEF
            )
        };
        if !text.bytes().fold(false, |any, byte| any | may_start(byte)) {
            return None;
        }
        let marks = text.char_indices().filter(|&(_, c)| !expected.contains(c));
        marks.filter_map(|(at, c)| Self::at(text, at, c)).min()
    }

    fn at(text: &str, at: usize, c: char) -> Option<Self> {
        let is_between_letters = || {
            text[..at].ends_with(is_alphanumeric)
                && text[at + c.len_utf8()..].starts_with(is_alphanumeric)
        };
        match c {
            '\'' | '’' if is_between_letters() => Some(Self::Apostrophe),
            _ if is_quote(c) => Some(Self::Quote),
            _ => is_delimiter(c).then_some(Self::Delimiter),
        }
    }
}

/// A comma or a semicolon, in its ASCII, Arabic or ideographic form.
pub(super) fn is_delimiter(c: char) -> bool {
    matches!(mapped_form(c), ',' | ';' | '\u{60C}' | '\u{61B}' | '、')
}

pub(super) fn is_quote(c: char) -> bool {
    /// The quotation marks that are not in the General_Category Pi or Pf.
    const OTHERS: &str = "\"'`‚„「」『』〝〞〟";
    let c = mapped_form(c);
    matches!(general_category(c), GeneralCategory::Pi | GeneralCategory::Pf) || OTHERS.contains(c)
}

/// The first character that UTS #46 maps `c` to, so that the fullwidth `，` counts as `,`.
fn mapped_form(c: char) -> char {
    match status(c) {
        Status::Mapped(to) => to.chars().next().unwrap_or(c),
        _ => c,
    }
}
