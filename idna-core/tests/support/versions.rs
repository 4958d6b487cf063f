//! ICU4X may have another version of Unicode than the tables. This finds where their data agrees.

use icu_normalizer::uts46::Uts46Mapper;
use icu_properties::CodePointMapData;
use icu_properties::props::{BidiClass, GeneralCategory, GeneralCategoryGroup, JoiningType};
use idna_tables::{Category, Properties as P, category, mapping, properties};

/// Compares the sets of assigned code points, which differ between any two versions of Unicode.
pub(crate) fn icu4x_has_our_version() -> bool {
    let categories = CodePointMapData::<GeneralCategory>::new();
    let is_noncharacter =
        |c: char| ('\u{FDD0}'..='\u{FDEF}').contains(&c) || c as u32 & 0xFFFE == 0xFFFE;
    let mut characters = ('\0'..=char::MAX).filter(|&c| !is_noncharacter(c));
    characters.all(|c| {
        (category(c) == Category::Unassigned) == (categories.get(c) == GeneralCategory::Unassigned)
    })
}

/// Whether both have the same mapping for `c`, and the same properties if it may be in a label.
pub(crate) fn icu4x_agrees_on(c: char) -> bool {
    let own = properties(c);
    let theirs: String = Uts46Mapper::new().map_normalize([c].into_iter()).collect();
    match mapping(c).filter(|_| own.intersects(P::MAPPED)) {
        Some(mapping) => mapping.to_string() == theirs && mapping.chars().all(has_same_properties),
        None if own.intersects(P::DISALLOWED) => theirs == "\u{FFFD}",
        None if own.intersects(P::IGNORED) => theirs.is_empty(),
        None => theirs == c.to_string() && has_same_properties(c),
    }
}

fn has_same_properties(c: char) -> bool {
    use JoiningType as J;
    let joining = CodePointMapData::<J>::new().get(c);
    let expected = [
        (bidi_flag(CodePointMapData::<BidiClass>::new().get(c)), true),
        (
            P::MARK,
            GeneralCategoryGroup::Mark.contains(CodePointMapData::<GeneralCategory>::new().get(c)),
        ),
        (P::JOINING_L_OR_D, matches!(joining, J::LeftJoining | J::DualJoining)),
        (P::JOINING_R_OR_D, matches!(joining, J::RightJoining | J::DualJoining)),
        (P::JOINING_T, joining == J::Transparent),
    ];
    expected.into_iter().all(|(flag, is_set)| properties(c).intersects(flag) == is_set)
}

fn bidi_flag(class: BidiClass) -> P {
    use BidiClass as B;
    match class {
        B::LeftToRight => P::BIDI_L,
        B::RightToLeft | B::ArabicLetter => P::BIDI_R_OR_AL,
        B::ArabicNumber => P::BIDI_AN,
        B::EuropeanNumber => P::BIDI_EN,
        B::NonspacingMark => P::BIDI_NSM,
        B::EuropeanSeparator | B::CommonSeparator | B::EuropeanTerminator => P::BIDI_NEUTRAL,
        B::OtherNeutral | B::BoundaryNeutral => P::BIDI_NEUTRAL,
        _ => P::BIDI_OTHER,
    }
}
