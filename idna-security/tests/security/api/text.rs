//! The algorithms of UTS #39.

use idna_security::text::{self, RestrictionLevel as Level};
use idna_security::{augmented_scripts, identifier_types, skeleton};

use crate::random;

#[test]
fn the_skeleton_takes_each_step() {
    // The expected skeleton is the concatenation of the skeletons of the code points of `steps`.
    for (input, steps) in [
        ("é", "e\u{301}"),
        ("a\u{200D}b\u{FE0F}", "ab"),
        ("ра0m1", "paOrnl"),
        ("ё", "e\u{308}"),
        ("가", "\u{1100}\u{1161}"),
        ("é\u{323}", "e\u{323}\u{301}"),
        // Dropping the grapheme joiner makes the two marks adjacent, so they are reordered.
        ("a\u{301}\u{34F}\u{323}", "a\u{323}\u{301}"),
        // The cedilla sorts first, and only then becomes a mark of the same class as the dot.
        ("q\u{323}\u{327}", "q\u{326}\u{323}"),
        ("", ""),
    ] {
        let expected: String = steps.chars().map(|c| text::skeleton(&c.to_string())).collect();
        assert_eq!(text::skeleton(input), expected, "{input:?}");
    }
    assert_ne!(text::skeleton("é"), text::skeleton("e"));
}

#[test]
fn a_key_is_that_of_the_unicode_form() {
    assert_eq!(skeleton("XN--PPLE-43D。com."), Ok(text::skeleton("apple.com.")));
    assert_eq!(idna_security::loose_skeleton("G00GLÉ.de"), Ok(text::loose_skeleton("google.de")));
    assert_eq!(skeleton("a b.com"), Err(idna_core::to_ascii("a b.com").unwrap_err()));
}

#[test]
fn the_loose_skeleton_folds_marks_case_and_shapes() {
    for (input, like) in
        [("đøłç", "dolc"), ("0", "o"), ("ʙᴀɴᴋ", "bank"), ("внмт", "bhmt"), ("ґ", "r"), ("バ", "ハ")]
    {
        assert_eq!(text::loose_skeleton(input), text::loose_skeleton(like), "{input}");
    }
    for (one, other) in [("i", "l"), ("काम", "कम"), ("a-b", "ab")] {
        assert_ne!(text::loose_skeleton(one), text::loose_skeleton(other), "{one}");
    }
}

#[test]
fn canonically_equivalent_texts_have_one_skeleton_whatever_the_buffer_holds() {
    let characters: Vec<_> =
        "aeç0ṃёґ'한\u{1100}\u{1161}\u{301}\u{323}\u{327}\u{64E}\u{34F}ガ\u{3099}".chars().collect();
    for text in random::texts(&characters, 5_000) {
        let nfc = idna_core::to_nfc(&text).unwrap();
        let mut buffer = String::from("r");
        text::loose_skeleton_into(&text, &mut buffer);
        text::skeleton_into(&text, &mut buffer);
        assert_eq!(
            buffer,
            format!("r{}{}", text::loose_skeleton(&nfc), text::skeleton(&nfc)),
            "{text:?}"
        );
    }
}

#[test]
fn script_sets_are_augmented_and_resolved() {
    for (input, scripts) in [
        ("абв1", "Cyrl"),
        ("12-", "all"),
        ("", "all"),
        ("aя", "none"),
        ("切ね", "Jpan"),
        ("切한", "Kore"),
    ] {
        assert_eq!(text::resolved_scripts(input).to_string(), scripts, "{input}");
    }
    for kana in ['ね', 'カ'] {
        assert!(augmented_scripts('ー').intersects(augmented_scripts(kana)));
    }
    assert_eq!(augmented_scripts('\u{10FFFF}').to_string(), "Zzzz");
    assert!(identifier_types('\u{10FFFF}').eq(["Not_Character"]));
}

#[test]
fn han_with_latin_is_one_script_from_unicode_18() {
    let is_one_script = idna_security::UNICODE_VERSION >= (18, 0, 0);
    for input in ["a", "中", "a中"] {
        let has_hntl = text::resolved_scripts(input).iter().any(|script| script.code() == "Hntl");
        assert_eq!(has_hntl, is_one_script, "{input}");
    }
    let level = if is_one_script { Level::SingleScript } else { Level::HighlyRestrictive };
    assert_eq!(text::restriction_level("a中"), level);
}

#[test]
fn a_text_is_allowed_up_to_canonical_equivalence() {
    // The third is Allowed in neither NFC nor NFD. The last has the Kelvin sign.
    for (input, level) in [
        ("ĕa", Level::SingleScript),
        ("\u{1112}\u{1161}\u{11AB}", Level::SingleScript),
        ("ĕ한", Level::HighlyRestrictive),
        ("ĕ♥", Level::Unrestricted),
        ("\u{1112}\u{301}\u{1161}", Level::Unrestricted),
        ("\u{212A}", Level::SingleScript),
    ] {
        assert_eq!(text::restriction_level(input), level, "{input}");
    }
}

#[test]
fn each_restriction_level_is_reached() {
    for (input, level) in [
        ("a-1", Level::AsciiOnly),
        ("я-1", Level::SingleScript),
        ("aね", Level::HighlyRestrictive),
        ("aไท", Level::ModeratelyRestrictive),
        ("aя", Level::MinimallyRestrictive),
        ("aไב", Level::MinimallyRestrictive),
        ("a♥", Level::Unrestricted),
        ("a!", Level::Unrestricted),
    ] {
        assert_eq!(text::restriction_level(input), level, "{input}");
    }
}

#[test]
fn systems_of_digits_are_told_apart_even_where_they_adjoin() {
    for (input, is_mixed) in
        [("09a", false), ("٠٩", false), ("٠۰", true), ("𝟎𝟗", false), ("𝟗𝟘", true), ("1〇", false)]
    {
        assert_eq!(text::has_mixed_numbers(input), is_mixed, "{input}");
    }
}

#[test]
fn whole_script_confusables_name_the_other_scripts() {
    let has = |input, code| {
        text::whole_script_confusables(input).iter().any(|script| script.code() == code)
    };
    assert!(has("scope-2", "Cyrl") && has("ѕсоре", "Latn") && !has("scope", "Latn"));
    assert!(has("ae", "Cyrl") && has("ӕ", "Latn"));
    assert!(!has("жук", "Latn") && !has("sсоре", "Latn") && !has("", "Latn"));
}

#[test]
fn texts_that_share_a_writing_system_are_not_whole_script_confusables() {
    for (one, other) in [("カ", "力"), ("へ", "ヘ")] {
        assert_eq!(text::skeleton(one), text::skeleton(other));
        for (input, like) in [(one, other), (other, one)] {
            let scripts = text::whole_script_confusables(input);
            assert!(!scripts.intersects(text::resolved_scripts(like)), "{input}: {scripts}");
        }
    }
}
