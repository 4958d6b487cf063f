//! Compares the tables with ICU4X's, and checks what the library assumes of them.

#[path = "support/versions.rs"]
mod versions;

use std::io::Write;

use icu_normalizer::properties::{
    CanonicalCombiningClassMap, CanonicalComposition, CanonicalDecomposition, Decomposed,
};
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;
use idna_tables::{Category, Properties as P, category, mapping, properties};

fn assigned_in_both() -> impl Iterator<Item = char> {
    let theirs = CodePointMapData::<GeneralCategory>::new();
    ('\0'..=char::MAX).filter(move |&c| {
        category(c) != Category::Unassigned && theirs.get(c) != GeneralCategory::Unassigned
    })
}

/// `cargo xtask verify --compiled` compares the tables with the generator's values in any version.
#[test]
fn statuses_and_properties_are_those_of_icu4x_if_it_has_our_version() {
    if !versions::icu4x_has_our_version() {
        // The harness would hide what `eprintln!` writes.
        let note = b"NOT RUN: the statuses beside those of ICU4X, which has another version.\n";
        return std::io::stderr().write_all(note).unwrap();
    }
    let differing: Vec<_> = ('\0'..=char::MAX).filter(|&c| !versions::icu4x_agrees_on(c)).collect();
    assert!(differing.is_empty(), "{differing:?}");
}

/// Unicode promises never to change these.
#[test]
fn normalization_data_is_that_of_icu4x() {
    for c in assigned_in_both().filter(|c| !('가'..='힣').contains(c)) {
        let theirs = match CanonicalDecomposition::new().decompose(c) {
            Decomposed::Default => None,
            Decomposed::Singleton(only) => Some((only, None)),
            Decomposed::Expansion(first, second) => Some((first, Some(second))),
        };
        assert_eq!(idna_tables::decomposition(c), theirs, "{c:?}");
        assert_eq!(
            properties(c).combining_class(),
            CanonicalCombiningClassMap::new().get_u8(c),
            "{c:?}"
        );
        if let Some((first, Some(second))) = theirs {
            assert_eq!(
                idna_tables::composition(first, second),
                CanonicalComposition::new().compose(first, second)
            );
        }
    }
}

#[test]
fn ascii_is_valid_but_for_capitals_which_map_to_small_letters() {
    for c in '\0'..='\x7F' {
        let lower = c.is_ascii_uppercase().then(|| c.to_ascii_lowercase().to_string());
        assert_eq!(mapping(c).map(|to| to.to_string()), lower);
        // The table of 5.2.0 has UseSTD3ASCIIRules built in.
        let is_std3_only = idna_tables::UNICODE_VERSION.0 == 5 && !c.is_ascii_alphanumeric();
        assert!(
            is_std3_only || !properties(c).intersects(P::IGNORED | P::DISALLOWED | P::MARK),
            "{c:?}"
        );
    }
}

/// ToASCII relies on this when it stops at the first error of a short name.
#[test]
fn mapping_and_normalization_make_at_most_six_code_points_of_a_byte() {
    fn decomposed(c: char) -> usize {
        idna_tables::decomposition(c)
            .map_or(1, |(first, second)| decomposed(first) + second.map_or(0, decomposed))
    }
    for c in '\0'..=char::MAX {
        let mapped = mapping(c).map_or(0, |to| to.chars().map(decomposed).sum());
        assert!(mapped.max(decomposed(c)) <= 6 * c.len_utf8(), "{c:?}");
    }
}

/// The fast path assumes the bidi classes of letters, digits and the hyphen, without a lookup. The
/// joiner rules run only on a label that has a deviation character.
#[test]
fn letters_digits_hyphens_and_joiners_have_the_properties_that_are_assumed() {
    let classes = P::BIDI_R_OR_AL | P::BIDI_AN | P::BIDI_NSM | P::BIDI_OTHER;
    let others = P::NOT_LDH | P::DEVIATION | P::NON_STARTER | P::NFC_NO | P::NFC_MAYBE;
    for (characters, class) in
        [('a'..='z', P::BIDI_L), ('0'..='9', P::BIDI_EN), ('-'..='-', P::BIDI_NEUTRAL)]
    {
        for own in characters.map(properties) {
            assert!(own.intersects(class) && !own.intersects(classes | others));
        }
    }
    assert!(['\u{200C}', '\u{200D}'].iter().all(|&c| properties(c).intersects(P::DEVIATION)));
}

#[test]
fn only_the_label_separators_map_to_a_full_stop() {
    let with_dot = ('\0'..=char::MAX)
        .filter_map(|c| Some((c, mapping(c)?.to_string())))
        .filter(|(_, to)| to.contains('.'));
    assert_eq!(with_dot.collect::<Vec<_>>(), ['。', '．', '｡'].map(|c| (c, ".".to_owned())));
}
