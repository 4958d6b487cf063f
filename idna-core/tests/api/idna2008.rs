use idna_core::Rule::*;
use idna_core::idna2008::{self, Category, Request, labels_equal, lookup, register, register_with};
use idna_core::{Error, Profile};
use proptest::prelude::*;

use crate::{names, rule};

#[test]
fn each_contextual_rule_passes_and_fails() {
    for (good, bad, broken) in [
        ("क्\u{200C}ष", "क\u{200C}ष", ZeroWidthNonJoiner),
        ("ب\u{64E}\u{200C}ا", "ا\u{200C}ب", ZeroWidthNonJoiner),
        ("क्\u{200D}ष", "ب\u{200D}ا", ZeroWidthJoiner),
        ("l·l", "l·a", MiddleDot),
        ("l·l", "·l", MiddleDot),
        ("\u{375}α", "α\u{375}", GreekKeraia),
        ("א\u{5F3}", "\u{5F3}א", HebrewGeresh),
        ("א\u{5F4}ב", "ب\u{5F4}ב", HebrewGeresh),
        ("・aか", "a・b", KatakanaMiddleDot),
        ("中・", "・ー", KatakanaMiddleDot),
    ] {
        assert_eq!(rule(register(Request::ULabel(good))), None, "{good}");
        assert_eq!(rule(register(Request::ULabel(bad))), Some(broken), "{bad}");
    }
}

/// Any label with both kinds breaks the bidi rule as well.
#[test]
fn the_two_kinds_of_arabic_digits_do_not_mix() {
    let profile = Profile::IDNA2008.check_bidi(false);
    assert_eq!(
        ["ب٠١", "ب۰۱", "ب٠۱"].map(|name| rule(profile.to_ascii(name))),
        [None, None, Some(MixedArabicIndicDigits)]
    );
}

#[test]
fn registration_maps_nothing_and_tests_everything() {
    for (label, broken) in [
        ("Bücher", Idna2008Disallowed),
        ("u\u{308}", NotNfc),
        ("♥", Idna2008Disallowed),
        ("ü.de", FullStop),
        ("üb--c", HyphensInThirdAndFourth),
        ("-ü", HyphenAtEdge),
        ("\u{301}ü", LeadingMark),
        ("אa", BidiRtlContent),
        ("plain", NotULabel),
        ("", EmptyLabel),
        (&"ü".repeat(58), LabelTooLong),
    ] {
        assert_eq!(rule(register(Request::ULabel(label))), Some(broken), "{label}");
    }
    assert_eq!(register(Request::ULabel(&"ü".repeat(57))).unwrap().a_label.len(), 63);
    assert_eq!(
        rule(register(Request::ULabel("1ü"))),
        None,
        "the bidi rule is for right-to-left labels"
    );
}

#[test]
fn an_unassigned_code_point_is_named_as_such() {
    let c = ('\0'..).find(|&c| idna2008::category(c) == Category::Unassigned).unwrap().to_string();
    assert_eq!(
        [rule(register(Request::ULabel(&c))), rule(lookup(&c))],
        [Some(Idna2008Unassigned); 2]
    );
}

#[test]
fn an_a_label_is_decoded_and_checked_against_its_u_label() {
    for (a_label, broken) in [
        ("bcher-kva", NotALabel),
        ("xn--Bcher-kva", ALabelNotLowercase),
        ("xn--bücher", PunycodeNotAscii),
        ("xn--abc-", NeedlessPunycode),
        ("xn--0", InvalidPunycode),
        ("xn--g6h", Idna2008Disallowed),
        ("xn--zca.de", FullStop),
    ] {
        assert_eq!(rule(register(Request::ALabel(a_label))), Some(broken), "{a_label}");
    }
    let pair = |u_label| rule(register(Request::Pair { u_label, a_label: "xn--tda" }));
    assert_eq!(["ü", "u\u{308}", "Ü"].map(pair), [None, Some(LabelMismatch), Some(LabelMismatch)]);
}

#[test]
fn a_registrys_restrictions_see_only_valid_labels() {
    #[derive(Debug, PartialEq)]
    struct Refusal(String);
    impl From<Error> for Refusal {
        fn from(error: Error) -> Self {
            Self(format!("{:?}", error.rule()))
        }
    }
    let refusal =
        |label| register_with(Request::ULabel(label), |label| Err(Refusal(label.a_label.clone())));
    assert_eq!(refusal("ü"), Err(Refusal("xn--tda".into())));
    assert_eq!(refusal("Ü"), Err(Refusal("Idna2008Disallowed".into())));
}

#[test]
fn lookup_is_more_permissive_than_registration() {
    assert_eq!(lookup("WWW.a·b.-ü.XN--TDA.").unwrap(), "WWW.xn--ab-0ea.xn----eha.xn--tda.");
    for (name, broken) in [
        ("a.üb--c", HyphensInThirdAndFourth),
        ("a.u\u{308}", NotNfc),
        ("a.xn--u-ccb", NotNfc),
        ("a.a\u{200D}", ZeroWidthJoiner),
        ("a.b c", Idna2008Disallowed),
        ("א.1a", BidiFirst),
        ("a.xn--0", InvalidPunycode),
        // A malformed A-label does not hide an error in an earlier label.
        ("a.b c.xn--0", Idna2008Disallowed),
        ("a.1a.xn--0.א", BidiFirst),
        ("a..b", EmptyLabel),
    ] {
        assert_eq!(
            lookup(name).map_err(|error| (error.rule(), error.label())),
            Err((broken, Some(1))),
            "{name}"
        );
    }
}

#[test]
fn labels_compare_in_one_form() {
    for (a, b, equal) in [
        ("xn--tda", "XN--TDA", true),
        ("xn--TDA", "ü", true),
        ("ü", "u\u{308}", false),
        ("xn--bcher-kva", "Bücher", false),
        ("tda", "ü", false),
        ("xn--g6h", "♥", true),
    ] {
        assert_eq!([labels_equal(a, b), labels_equal(b, a)], [Ok(equal); 2], "{a} {b}");
    }
}

proptest! {
    #![proptest_config(names::seeded(5_000))]

    #[test]
    fn what_is_registered_is_found_in_either_form(text in names::label()) {
        if let Ok(label) = register(Request::ULabel(&text)) {
            assert_eq!(register(Request::ALabel(&label.a_label)).as_ref(), Ok(&label));
            assert_eq!([lookup(&text).unwrap(), lookup(&label.a_label).unwrap()], [label.a_label.as_str(); 2]);
            assert_eq!(Profile::IDNA2008.to_ascii(&text).unwrap(), label.a_label);
        }
    }

    #[test]
    fn the_profile_is_preprocessing_then_lookup_with_the_tests_of_registration(name in names::name()) {
        let passes = |label: &str| if label.is_ascii() { label.is_empty() || Profile::STRICT.to_ascii(label).is_ok() } else { register(Request::ULabel(label)).is_ok() };
        let preprocessed = idna2008::preprocess(&name).ok().filter(|name| name.split('.').all(passes));
        let expected = preprocessed.as_ref().and_then(|name| lookup(name).ok());
        assert_eq!(Profile::IDNA2008.to_ascii(&name).ok(), expected);
    }
}
