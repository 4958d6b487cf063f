use idna_core::Rule::*;
use idna_core::cidnuc::{decode_label, decode_name, encode_label, encode_name};
use proptest::prelude::*;

use crate::{names, rule};

#[test]
fn both_modes_encode_and_decode() {
    for (text, encoded) in
        [("мир", "aq8aq6dqqa"), ("a中", "aq83aagctrn"), ("𠮷", "aq83dmefx5x"), ("_a", "aq8abpwc")]
    {
        assert_eq!(encode_label(text).unwrap(), encoded);
        assert_eq!(decode_label(&encoded.to_uppercase()).unwrap(), text);
    }
}

#[test]
fn nfc_reaches_what_uts46_would_map() {
    for (text, nfc) in [
        ("U\u{308}", "Ü"),
        ("\u{212B}", "Å"),
        ("\u{958}", "क\u{93C}"),
        ("\u{2F868}", "\u{36FC}"),
        ("ﬁ", "ﬁ"),
    ] {
        assert_eq!(decode_label(&encode_label(text).unwrap()).unwrap(), nfc);
    }
}

#[test]
fn thirty_seven_octets_fit() {
    let two_octet_mode = |len: usize| format!("a{}", "中".repeat(len - 1));
    assert_eq!(
        [&"м".repeat(36), &two_octet_mode(18)].map(|text| encode_label(text).unwrap().len()),
        [63; 2]
    );
    assert_eq!(
        [&"м".repeat(37), &two_octet_mode(19)].map(|text| rule(encode_label(text))),
        [Some(CidnucTooLong); 2]
    );
}

#[test]
fn plain_labels_and_table_1_are_refused() {
    for label in ["", "Abc-1", "\u{212A}"] {
        assert_eq!(rule(encode_label(label)), Some(CidnucPlainLabel), "{label:?}");
    }
    for c in ['.', ' ', '\u{2028}', '\u{2029}', '\n', '\u{200D}', '\u{E000}'] {
        assert_eq!(encode_label(&format!("ü{c}")).unwrap_err().code_point(), Some(c));
    }
}

#[test]
fn only_the_canonical_encoding_decodes() {
    for (label, broken, why) in [
        ("aqü", CidnucNoTag, "no tag"),
        ("aq8", CidnucMalformed, "no header"),
        ("aq8a0", CidnucMalformed, "not Base32"),
        ("aq83dmaa", CidnucMalformed, "a lone surrogate"),
        ("aq83aapyaa", CidnucMalformed, "half a unit"),
        ("aq8ad6ca", CidnucIllegalCharacter, "a space"),
        ("aq83aapy", CidnucNotCanonical, "needless two-octet mode"),
        ("aq83aahkayi", CidnucNotCanonical, "not NFC"),
        ("aq8abqq", CidnucNotCanonical, "a plain label"),
        ("aq8aq6dqqb", CidnucNotCanonical, "padding that is not zero"),
        ("aq83aagctrna", CidnucNotCanonical, "a spare digit"),
    ] {
        assert_eq!(rule(decode_label(label)), Some(broken), "{why}");
    }
}

#[test]
fn names_convert_label_by_label() {
    assert_eq!(encode_name("WWW.мир.").unwrap(), "WWW.aq8aq6dqqa.");
    assert_eq!(decode_name("WWW.aq8aq6dqqa."), ("WWW.мир.".into(), Ok(())));
    assert_eq!(encode_name("a.b c").unwrap_err().label(), Some(1));
    assert_eq!(idna_core::to_unicode("aq8aq6dqqa").0, "aq8aq6dqqa");
}

proptest! {
    #![proptest_config(names::seeded(5_000))]

    #[test]
    fn each_text_has_one_encoding(text in names::label(), label in "aq8[a-z2-7]{0,12}") {
        if let Ok(encoded) = encode_label(&text) {
            assert_eq!(decode_label(&encoded).unwrap(), idna_core::to_nfc(&text).unwrap());
        }
        if let Ok(decoded) = decode_label(&label) {
            assert_eq!(encode_label(&decoded).unwrap(), label);
        }
    }
}
