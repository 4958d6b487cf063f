//! Classifies characters by whether they can be part of a name in running text.

use idna_core::LABEL_SEPARATORS;
use idna_tables::GeneralCategory::*;
use idna_tables::{
    Category, Mapping, Properties, category, general_category, mapping, properties, script_code,
};

use crate::characters::{is_bidi_control, is_white_space};
use crate::formats::record::STAND_IN;

/// Programs draw these between the columns of a table. No property tells them from other symbols.
const TABLE_BARS: [char; 3] = ['│', '┃', '║'];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// A letter, mark, digit, hyphen or underscore. Most disallowed characters count too, so that a
    /// name that contains one is reported as invalid, and not converted in part.
    Letter,
    /// An emoji or another symbol.
    Symbol,
    /// A character that the mapping drops, such as the soft hyphen.
    Invisible,
    /// Punctuation that mostly stands beside a name, but may be within one, as in `надвор’е.бел`.
    Punctuation,
    /// White space, or punctuation that always ends a label.
    Boundary,
}

const ASCII_CLASSES: [Class; 128] = {
    let mut classes = [Class::Boundary; 128];
    let mut code = 0;
    while code < classes.len() {
        if matches!(code as u8 as char, 'a'..='z' | 'A'..='Z' | '0'..='9' | '-' | '_' | STAND_IN) {
            classes[code] = Class::Letter;
        }
        code += 1;
    }
    classes['*' as usize] = Class::Punctuation;
    classes
};

#[inline]
pub(crate) fn class(c: char) -> Class {
    if c.is_ascii() { ASCII_CLASSES[c as usize] } else { class_beyond_ascii(c) }
}

fn class_beyond_ascii(c: char) -> Class {
    if is_invisible(c) {
        return Class::Invisible;
    }
    let general = general_category(c);
    if matches!(general, Lu | Ll | Lt | Lm | Lo | Mn | Mc | Me | Nd | Nl) {
        return Class::Letter;
    }
    let is_disallowed = properties(c).intersects(Properties::DISALLOWED);
    let plain = plain_form(c);
    match general {
        // IDNA2008 allows a few punctuation marks and symbols, such as the middle dot of Catalan.
        _ if !matches!(category(c), Category::Disallowed | Category::Unassigned) => Class::Letter,
        _ if is_white_space(c) || is_dot(c) || TABLE_BARS.contains(&c) => Class::Boundary,
        _ if plain.is_ascii() && !plain.is_ascii_alphanumeric() => class(plain),
        Ps | Pe | Po if is_disallowed || is_of_unspaced_script(plain) => Class::Boundary,
        Pc | Pd | Ps | Pe | Pi | Pf | Po => Class::Punctuation,
        _ if is_bidi_control(c) => Class::Punctuation,
        _ if is_disallowed => Class::Letter,
        _ => Class::Symbol,
    }
}

/// Whether `c` is of an *unspaced* script: one that puts no spaces between words, like Han or Thai.
/// A character that several scripts share counts if one of them is unspaced and none is Latin.
fn is_of_unspaced_script(c: char) -> bool {
    let is_unspaced = |code: &str| {
        matches!(code, "Hani" | "Hira" | "Kana" | "Thai" | "Laoo" | "Tibt" | "Mymr" | "Khmr")
    };
    match script_code(c).short_name() {
        "Zyyy" | "Zinh" => {
            let scripts = idna_security::augmented_scripts(c);
            let has = |is_sought: fn(&str) -> bool| scripts.iter().any(|it| is_sought(it.code()));
            has(is_unspaced) && !has(|code| code == "Latn")
        }
        code => is_unspaced(code),
    }
}

/// The one character that `c` is mapped to, such as `,` for the fullwidth comma, or else `c`.
pub(crate) fn plain_form(c: char) -> char {
    match mapping(c) {
        Some(Mapping::Char(plain)) => plain,
        _ => c,
    }
}

#[inline]
pub(crate) fn is_in_label(c: char) -> bool {
    class(c) != Class::Boundary
}

#[inline]
pub(crate) fn is_dot(c: char) -> bool {
    LABEL_SEPARATORS.contains(&c)
}

/// Whether `c` is a letter of a script that puts no spaces between words.
pub(crate) fn is_unspaced(c: char) -> bool {
    !c.is_ascii() && is_of_unspaced_script(c) && class(c) == Class::Letter
}

#[inline]
pub(crate) fn is_spaced_letter(c: char) -> bool {
    (c.is_ascii() || !is_of_unspaced_script(c)) && class(c) == Class::Letter
}

pub(crate) fn is_invisible(c: char) -> bool {
    !c.is_ascii() && properties(c).intersects(Properties::IGNORED)
}

/// Whether a word in the script of `c` may stand next to a name with no space between. That is so
/// in the unspaced scripts, and in Korean, which attaches particles to a name: `a.com에서`.
pub(crate) fn may_touch_name(c: char) -> bool {
    !c.is_ascii() && (is_unspaced(c) || script_code(c).short_name() == "Hang")
}

pub(crate) fn is_right_to_left(c: char) -> bool {
    properties(c).intersects(Properties::BIDI_R_OR_AL)
}

/// Whether `c` is non-ASCII punctuation that ends a clause, such as `，`, `。` or `！`.
pub(crate) fn is_clause_end(c: char) -> bool {
    !c.is_ascii()
        && class(c) == Class::Boundary
        && general_category(c) == Po
        && (matches!(plain_form(c), ',' | ';' | '!' | '?') || is_of_unspaced_script(c))
}
