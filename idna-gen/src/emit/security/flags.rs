//! The binary properties that the rules of idna-security test.

use super::scripts::means_all;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::security::IdentifierType;
use crate::data::ucd::GeneralCategory;
use crate::lookalikes::folding::{Folding, without_marks};
use crate::lookalikes::model::Model;
use crate::lookalikes::replacements::Replacements;
use crate::lookalikes::shapes::Likeness;

/// The flags from `Punctuation` on are set only for Allowed code points. If a label has any other
/// code point, idna-security decides to show it as Punycode before it tests these flags.
#[derive(Clone, Copy, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub(crate) enum Flag {
    /// Identifier_Status Allowed.
    Allowed,
    /// General_Category Mark.
    Mark,
    /// General_Category Mn or Me.
    Nonspacing,
    /// General_Category Nd.
    Digit,
    /// It has an entry in the table of folds, so the loose skeleton replaces it.
    Folds,
    /// It has an entry in the table of base letters.
    HasBaseLetter,
    /// Beyond ASCII, of Identifier_Type Inclusion, and either a dash or shared among scripts.
    Punctuation,
    /// Its Script_Extensions hold Hiragana or Katakana.
    Kana,
    /// It closely resembles ASCII digits, perhaps with a stroke added, or it is the hyphen.
    LikeDigit,
    /// It is ASCII, or closely resembles ASCII letters or punctuation.
    LikeAscii,
    /// It is ASCII, or resembles ASCII with `Likeness::Close` or `Likeness::Near`.
    NearlyAscii,
    /// Its loose skeleton is ASCII.
    LooselyAscii,
}

impl Flag {
    pub(crate) fn bit(self) -> u16 {
        1 << self as u16
    }

    fn bit_if(self, is_set: bool) -> u16 {
        if is_set { self.bit() } else { 0 }
    }
}

/// The bits of all the flags of each code point.
pub(crate) fn all(
    model: &Model,
    folding: &Folding,
    replacements: &Replacements,
) -> CodePointMap<u16> {
    let mut bits = CodePointMap::from_fn(|cp| {
        let if_allowed = if model.is_allowed(cp) { of_allowed(model, folding, cp) } else { 0 };
        of_category(model, cp) | if_allowed
    });
    for (cp, _) in replacements.folds.iter() {
        bits[cp] |= Flag::Folds.bit();
    }
    for (cp, _) in replacements.base_letters.iter() {
        bits[cp] |= Flag::HasBaseLetter.bit();
    }
    bits
}

fn of_category(model: &Model, cp: CodePoint) -> u16 {
    let category = model.ucd.general_category[cp];
    Flag::Mark.bit_if(category.is_mark())
        | Flag::Nonspacing.bit_if(model.is_nonspacing(cp))
        | Flag::Digit.bit_if(category == GeneralCategory::Nd)
}

fn of_allowed(model: &Model, folding: &Folding, cp: CodePoint) -> u16 {
    let scripts = model.security.script_extensions.of(cp);
    let is_shared = scripts.len() > 1 || scripts.iter().any(|code| means_all(code));
    let is_dash = model.ucd.general_category[cp] == GeneralCategory::Pd;
    let is_included = model.security.types[cp].contains(IdentifierType::Inclusion);
    let likeness = if folding.may_resemble_ascii(cp) { of_likeness(model, folding, cp) } else { 0 };
    Flag::Allowed.bit()
        | Flag::Punctuation.bit_if(!cp.is_ascii() && is_included && (is_dash || is_shared))
        | Flag::Kana.bit_if(scripts.iter().any(|code| code == "Hira" || code == "Kana"))
        | likeness
}

pub(super) fn of_likeness(model: &Model, folding: &Folding, cp: CodePoint) -> u16 {
    let like = |weakest| folding.resemblance(cp, weakest);
    let close = like(Likeness::Close);
    let loose = without_marks(model, like(Likeness::Loose));
    // The digits 0 and 1 have become `o` and `l` here. A character with an accent is read as a
    // letter, so one that decomposes does not count.
    let has_digit_shape = model.ucd.normalizer.canonical(cp).is_none()
        && is_all(&without_marks(model, close.clone()), |c| matches!(c, 'o' | 'l' | '2'..='9'));
    let has_letter_shape = is_all(&close, |c| c.is_ascii() && !c.is_ascii_digit());
    Flag::LikeDigit.bit_if(has_digit_shape || cp == CodePoint::of('-'))
        | Flag::LikeAscii.bit_if(has_letter_shape || cp.is_ascii())
        | Flag::NearlyAscii.bit_if(cp.is_ascii() || is_all(&like(Likeness::Near), |c| c.is_ascii()))
        | Flag::LooselyAscii.bit_if(is_all(&loose, |c| c.is_ascii()))
}

fn is_all(text: &[CodePoint], predicate: impl Fn(char) -> bool) -> bool {
    !text.is_empty() && text.iter().all(|cp| cp.to_char().is_some_and(&predicate))
}
