//! Classes of characters, from our generated tables.
//!
//! The methods of `char` and `str` use the toolchain's version of Unicode, which may differ from
//! that of our tables. `clippy.toml` forbids them, and these take their place.

use idna_tables::GeneralCategory::{
    Cc, Cf, Cn, Co, Ll, Lm, Lo, Lt, Lu, Mc, Me, Mn, Nd, Nl, No, Zl, Zp, Zs,
};
use idna_tables::{BidiClass, Mapping, bidi_class, general_category};

/// It usually starts a file, but can start any line of files that were concatenated.
pub const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// General_Category Letter.
pub fn is_letter(c: char) -> bool {
    matches!(general_category(c), Lu | Ll | Lt | Lm | Lo)
}

/// General_Category Letter, Mark or Number.
pub fn is_alphanumeric(c: char) -> bool {
    matches!(general_category(c), Lu | Ll | Lt | Lm | Lo | Mn | Mc | Me | Nd | Nl | No)
}

/// General_Category Uppercase_Letter.
pub fn is_uppercase(c: char) -> bool {
    general_category(c) == Lu
}

/// General_Category Lowercase_Letter.
pub fn is_lowercase(c: char) -> bool {
    general_category(c) == Ll
}

/// General_Category Control.
pub fn is_control(c: char) -> bool {
    general_category(c) == Cc
}

/// The White_Space property: the separators, and the controls that make a space or end a line.
#[inline]
pub fn is_white_space(c: char) -> bool {
    if c.is_ascii() {
        return matches!(c, '\t'..='\r' | ' ');
    }
    match general_category(c) {
        Zs | Zl | Zp => true,
        Cc => bidi_class(c) == BidiClass::B,
        _ => false,
    }
}

/// The Bidi_Control property: the invisible format characters that have a direction.
pub fn is_bidi_control(c: char) -> bool {
    general_category(c) == Cf
        && bidi_class(c) != BidiClass::Bn
        && idna_security::identifier_types(c).any(|name| name == "Default_Ignorable")
}

/// Whether `c` is the space, or is assigned and is no separator, control or format character.
pub fn is_printable(c: char) -> bool {
    c == ' ' || !matches!(general_category(c), Cc | Cf | Cn | Co | Zs | Zl | Zp)
}

/// `text` without the white space and the byte-order marks at its ends.
#[inline]
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c| is_white_space(c) || c == '\u{FEFF}')
}

/// The pieces of `text` between white space.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_white_space).filter(|word| !word.is_empty())
}

/// `text` after the mapping of UTS #46, which removes differences of case and width.
pub fn fold_case(text: &str) -> String {
    let mut folded = String::new();
    for c in text.chars() {
        folded.extend(idna_tables::mapping(c).unwrap_or(Mapping::Char(c)).chars());
    }
    folded
}

#[cfg(test)]
mod tests {
    use super::*;

    fn all(is_member: fn(char) -> bool) -> String {
        ('\0'..='\u{FFFF}').filter(|&c| is_member(c)).collect()
    }

    #[test]
    fn white_space_is_what_the_toolchain_says() {
        assert_eq!(all(is_white_space), all(char::is_whitespace));
    }

    #[test]
    fn the_bidi_controls_are_the_twelve_of_uax9() {
        let marks = "\u{61C}\u{200E}\u{200F}";
        let embeddings = "\u{202A}\u{202B}\u{202C}\u{202D}\u{202E}";
        let isolates = "\u{2066}\u{2067}\u{2068}\u{2069}";
        assert_eq!(all(is_bidi_control), [marks, embeddings, isolates].concat());
    }

    #[test]
    fn a_letter_of_unicode_18_is_a_letter() {
        assert!(is_letter('\u{1DF40}') && is_printable('\u{1DF40}'));
    }
}
