use idna_core::{Error, Form, Profile};
use proptest::prelude::*;

use crate::names;

#[test]
fn an_error_is_small_and_copy() {
    fn size<T: Copy + Send + Sync>() -> usize {
        std::mem::size_of::<T>()
    }
    assert_eq!(size::<Result<(), Error>>(), 16);
}

#[test]
fn a_message_says_where_what_and_how_to_mend_it() {
    for (name, message) in [
        ("a.b_c", "label 2 contains U+005F '_'; of ASCII, use only letters, digits and hyphens"),
        (
            "a\u{202E}b",
            "label 1 contains U+202E, which is not valid in a domain name; remove or replace it",
        ),
        ("a.b.\u{301}", "label 3 starts with the combining mark U+0301; put a letter before it"),
        ("xn--0", "label 1 is not valid Punycode; check it for a typing error"),
        ("a.", "the name ends with a dot; remove it"),
        (&"ü".repeat(2_001), "label 1 is longer than the limit of 2000 code points; shorten it"),
    ] {
        assert_eq!(Profile::STRICT.to_ascii(name).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_message_says_what_the_text_looks_like_where_removing_a_character_would_not_help() {
    for (text, looks_like) in [
        ("example.com:443", "a name with a port"),
        ("https://example.com/", "a URL"),
        ("example.com/path", "a URL"),
        ("localhost:80", "another address"),
        ("[2001:db8::1]", "another address"),
        ("*.example.com", "a wildcard pattern"),
        ("me@example.com", "a mail address"),
        ("b%C3%BCcher.de", "percent-encoded"),
    ] {
        for profile in [Profile::HOST, Profile::STRICT] {
            let message = profile.validate(text).unwrap_err().to_string();
            assert!(message.contains(looks_like) && !message.contains("remove"), "{message}");
        }
    }
}

#[test]
fn no_message_shows_a_right_to_left_or_invisible_character_that_was_not_mapped() {
    use idna_tables::{BidiClass, bidi_class};

    for c in '\u{80}'..='\u{1FFFF}' {
        let is_unsafe = matches!(bidi_class(c), BidiClass::R | BidiClass::Al | BidiClass::Bn);
        if is_unsafe {
            let result = Profile::DNS.allow_mapping(false).validate(&c.to_string());
            assert!(result.err().iter().all(|error| !error.to_string().contains(c)), "{c:?}");
        }
    }
}

#[test]
fn diagnose_lists_every_violation_in_its_place() {
    let violations = Profile::STRICT.diagnose("1a.-Ü_\u{200D}.א", Form::Ascii).violations;
    let place = |e: &Error| {
        (e.code().unwrap(), e.label().unwrap(), e.position().unwrap(), e.code_point().unwrap())
    };
    assert_eq!(
        violations.iter().map(place).collect::<Vec<_>>(),
        [
            ("B1", 0, 0, '1'),
            ("V3", 1, 0, '-'),
            ("U1", 1, 2, '_'),
            ("C2", 1, 3, '\u{200D}'),
            ("B1", 1, 0, '-')
        ]
    );
}

#[test]
fn locate_gives_what_was_typed() {
    for (name, marked) in [
        ("℀.de", "[℀].de"),
        ("ﬃ\u{AD}u\u{308}。ﬃ\u{A0}b c", "ﬃ\u{AD}u\u{308}。ﬃ[\u{A0}]b c"),
        ("a-b－", "a-b[－]"),
        ("a=\u{AD}\u{338}b", "a[=\u{AD}\u{338}]b"),
        ("\u{301}\u{323}\u{323}a", "\u{301}[\u{323}]\u{323}a"),
        ("a.XN--A.de", "a.[XN--A].de"),
        ("xn--aü.de", "xn--a[ü].de"),
        ("a.\u{AD}.de", "a.[\u{AD}].de"),
        ("a.。de", "a.[。]de"),
        ("a．", "a[．]"),
    ] {
        let profile = Profile::IDNA2008.allow_root_dot(false);
        let range = profile.locate(name, &profile.validate(name).unwrap_err()).unwrap();
        let before = &name[..range.start];
        let after = &name[range.end..];
        assert_eq!(format!("{before}[{}]{after}", &name[range]), marked);
    }
}

#[test]
fn locate_gives_nothing_for_a_whole_name_or_for_another_name() {
    let locate =
        |name: &str, of: &str| Profile::DNS.locate(name, &Profile::DNS.validate(of).unwrap_err());
    let long = "a.".repeat(200);
    assert_eq!(
        [locate("", ""), locate(&long, &long), locate("a", "a.b c"), locate("abc", "a c")],
        [None, None, None, None]
    );
}

#[test]
fn profiles_are_equal_by_their_rules_and_parse_by_name() {
    let named = [
        Profile::DNS,
        Profile::HOST,
        Profile::STRICT,
        Profile::LENIENT,
        Profile::URL,
        Profile::IDNA2008,
        Profile::ZONE,
    ];
    assert_eq!(
        ["dns", "Host", "STRICT", "lenient", "url", "idna2008", "zone"].map(str::parse),
        named.map(Ok)
    );
    assert_eq!(std::collections::HashSet::from(named).len(), named.len());
    assert_eq!(Profile::HOST.check_bidi(false).check_bidi(true), Profile::HOST);
    assert_ne!(Profile::STRICT.allow_root_dot(true), Profile::IDNA2008);
    assert_eq!(
        "".parse::<Profile>().unwrap_err().to_string(),
        "no profile has this name; give host, dns, zone, strict, idna2008, url, or lenient"
    );
}

proptest! {
    #![proptest_config(names::seeded(3_000))]

    #[test]
    fn an_error_points_into_the_unicode_form_and_prints_safely(name in names::name()) {
        let diagnosis = Profile::IDNA2008.diagnose(&name, Form::Unicode);
        for error in diagnosis.violations {
            if let (Some(label), Some(position)) = (error.label(), error.position()) {
                let label = diagnosis.output.split('.').nth(label).unwrap();
                assert_eq!(label.chars().nth(position), error.code_point());
            }
            let is_unsafe = |c: char| c.is_control() || ('\u{2028}'..='\u{202E}').contains(&c) || c == 'א';
            assert!(!error.to_string().contains(is_unsafe), "{error:?}");
        }
    }
}
