//! Tests on both sides of each length or position at which a fast path changes its method.

use crate::{
    assert_like_model, assert_named_profiles_like_model, for_each_case, named_profiles, punycode,
    section4,
};

#[test]
fn every_length_around_the_boundaries() {
    for len in (0..=70).chain(124..=130).chain(238..=242).chain(250..=258) {
        for letter in ["a", "A", "ü", "Ж", "中", "𠮷", "א", "u\u{308}", "a.", "ab-c.d"] {
            let text: String = letter.chars().cycle().take(len).collect();
            let encoded = format!("xn--{}", punycode::encode(&text));
            for name in [format!("{text}."), format!("{text}ü"), format!("ü.{text}"), text, encoded]
            {
                assert_named_profiles_like_model(&name);
            }
        }
    }
}

#[test]
fn every_place_in_an_ascii_name() {
    let (profile, flags) = named_profiles()[2];
    for len in 0..=68 {
        let plain: String =
            "abcdefghijklmnopqrstuvwxyz0123456789".chars().cycle().take(len).collect();
        for (head, tail) in (0..=len).map(|at| plain.split_at(at)) {
            for odd in
                [".", "..", "-", "--", ".-", "-.", "Z", "/", "\u{E}", "é", ".xn--a.", ".xn--zca."]
            {
                assert_like_model(&format!("{head}{odd}{tail}"), profile, flags);
            }
        }
    }
}

#[test]
fn every_ascii_character_in_each_kind_of_label() {
    for c in '\0'..='\u{80}' {
        for name in [
            "@",
            "a@",
            "ab@cd",
            "abcdefgh@.i",
            "Abcdefghijklmnopq@r",
            "ü@a.b",
            "ü.a@b",
            "א.a@",
            "@.א",
            "@a.א",
            "@ü.א",
            "xn--a@b-hoa",
            "xn--zc@",
        ] {
            assert_named_profiles_like_model(&name.replace('@', &c.to_string()));
        }
    }
}

/// The encoder orders four code points at a time, and the decoder moves sixteen.
#[test]
fn every_number_of_distinct_code_points_in_every_direction() {
    let (profile, flags) = named_profiles()[1];
    for (first, step) in [('ა', 1), ('一', 1), ('一', 331), ('𠀀', 7)] {
        for (len, basic) in
            (1..=36).flat_map(|len| [0, 1, 15, 16, 17, 33].map(|basic| (len, basic)))
        {
            for stride in [1, 36, 11] {
                let others = (1..=len)
                    .filter_map(|at| char::from_u32(first as u32 + at * stride % 37 * step));
                let text: String = others.chain("a".repeat(basic).chars()).collect();
                assert_like_model(
                    &format!("{text}.xn--{}", punycode::encode(&text)),
                    profile,
                    flags,
                );
            }
        }
    }
}

/// `validate` only estimates the length of an A-label, so each alphabet is tried on both sides of
/// 63 bytes.
#[test]
fn labels_of_one_alphabet_that_only_just_fit() {
    let (profile, flags) = named_profiles()[1];
    let alphabets = [
        "абвгдежзиклмнопрстуфхцчшщыэюяёђѣ",
        "абвя-",
        "aàéñüőž",
        "कखगचटतपयरसह",
        "אבגשת",
        "一中国網龥",
    ];
    for_each_case(10, |maker| {
        let alphabet = alphabets[maker.within(0..alphabets.len())];
        let name = maker.text(alphabet, 12..56);
        let ascii = section4::to_ascii(section4::processing(&name, flags), flags);
        assert_eq!(profile.validate(&name).is_ok(), ascii.1.is_empty(), "{name}");
    });
}

/// For input of more than 333 bytes, ToASCII does not stop at the first error. For input or output of
/// more than 1,024 bytes, the general path takes over.
#[test]
fn long_names_with_a_fault_at_either_end() {
    for len in (328..=338).chain(1_016..=1_028) {
        for labels in ["abc.", "ü.", "xn--tda.", "א."] {
            let name = labels.repeat(len / labels.len()) + &"a".repeat(len % labels.len());
            for name in [format!("a b.{name}"), format!("{name}\u{200D}"), name] {
                assert_named_profiles_like_model(&name);
            }
        }
    }
}

/// The fast path names a forbidden character as the error without reading the rest of its label.
#[test]
fn a_forbidden_character_with_every_kind_of_neighbour() {
    let texts = [
        "", "a", "-", "ab--", "xn--", "1.", "א", "א.", "_", "\u{301}", "\u{338}", "u\u{308}",
        "\u{FFFD}", "\u{200D}",
    ];
    for (before, after) in texts.into_iter().flat_map(|before| texts.map(|after| (before, after))) {
        for forbidden in [" ", "<", "=", "／"] {
            assert_named_profiles_like_model(&format!("{before}{forbidden}{after}"));
        }
    }
}
