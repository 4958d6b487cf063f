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
