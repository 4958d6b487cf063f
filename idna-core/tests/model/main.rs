//! Checks that the library, with its fast paths, agrees with a literal model of UTS #46.
//!
//! `.ci/cross` builds these tests with Rust 1.63 and no cargo, so they use no other crate.

mod boundaries;
mod locate;
#[path = "../support/maker.rs"]
mod maker;
mod names;
mod nfc;
mod patterns;
mod punycode;
mod section4;
mod url;

use std::borrow::Cow;

use idna_core::{AsciiSet, Error, Form, Profile, Rule};
use maker::Maker;
use section4::Flags;

const URL_FORBIDDEN: &str = "\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0B\x0C\r\x0E\x0F\x10\x11\x12\x13\x14\
    \x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F #%/:<>?@[\\]^|\x7F";

const HOST_FORBIDDEN: &str = "\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0B\x0C\r\x0E\x0F\x10\x11\x12\x13\x14\
    \x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F !\"#$%&'()*+,/:;<=>?@[\\]^`{|}~\x7F";

const ZONE_FORBIDDEN: &str = "\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0B\x0C\r\x0E\x0F\x10\x11\x12\x13\x14\
    \x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F \\\x7F";

/// The arguments of [`flags_of`] that give every setting of the flags.
const SETTINGS: std::ops::Range<usize> = 0..1 << 12;

fn flags_of(bits: u16) -> Flags {
    let bit = |index: u16| bits >> index & 1 == 1;
    Flags {
        check_hyphens: bit(0),
        check_bidi: bit(1),
        check_joiners: bit(2),
        use_std3_ascii_rules: bit(3),
        transitional_processing: bit(4),
        verify_dns_length: bit(5),
        ignore_invalid_punycode: bit(6),
        allow_root_dot: bit(7),
        forbidden: if bit(8) { URL_FORBIDDEN } else { "" },
        bidi_exempts_service_labels: bit(9),
        bidi_exempts_ascii_labels: bit(10),
        refuses_mapping: bit(11),
        is_host: false,
    }
}

fn named_profiles() -> [(Profile, Flags); 6] {
    let lenient = Flags { check_bidi: true, check_joiners: true, ..Flags::default() };
    let lengths = Flags { verify_dns_length: true, ..lenient };
    let dns = Flags { allow_root_dot: true, bidi_exempts_service_labels: true, ..lengths };
    [
        (Profile::LENIENT, lenient),
        (Profile::DNS, Flags { forbidden: URL_FORBIDDEN, ..dns }),
        (Profile::STRICT, Flags { check_hyphens: true, use_std3_ascii_rules: true, ..lengths }),
        (Profile::HOST, Flags { forbidden: HOST_FORBIDDEN, is_host: true, ..dns }),
        (
            Profile::ZONE,
            Flags { forbidden: ZONE_FORBIDDEN, bidi_exempts_ascii_labels: true, ..dns },
        ),
        (
            Profile::DNS.allow_mapping(false),
            Flags { forbidden: URL_FORBIDDEN, refuses_mapping: true, ..dns },
        ),
    ]
}

fn profile_of(flags: Flags) -> Profile {
    Profile::LENIENT
        .allowed_ascii(AsciiSet::ALL.without(flags.forbidden))
        .check_hyphens(flags.check_hyphens)
        .check_bidi(flags.check_bidi)
        .bidi_exempts_service_labels(flags.bidi_exempts_service_labels)
        .bidi_exempts_ascii_labels(flags.bidi_exempts_ascii_labels)
        .check_joiners(flags.check_joiners)
        .use_std3_ascii_rules(flags.use_std3_ascii_rules)
        .transitional_processing(flags.transitional_processing)
        .verify_dns_length(flags.verify_dns_length)
        .ignore_invalid_punycode(flags.ignore_invalid_punycode)
        .allow_root_dot(flags.allow_root_dot)
        .allow_mapping(!flags.refuses_mapping)
}

fn code(error: &Error) -> &'static str {
    error.code().unwrap_or(match error.rule() {
        Rule::EndsInNumber => "number",
        Rule::NeedsMapping => "mapping",
        _ => "forbidden",
    })
}

/// `diagnose` must give the model's string and errors, and each conversion its first error.
fn assert_like_model(name: &str, profile: Profile, flags: Flags) {
    let processed = section4::processing(name, flags);
    let [ascii, unicode] = [Form::Ascii, Form::Unicode].map(|form| {
        let model = if form == Form::Ascii { section4::to_ascii } else { section4::to_unicode };
        let found = profile.diagnose(name, form);
        let codes = found.violations.iter().map(code).collect();
        assert_eq!(
            (found.output.clone(), codes),
            model(processed.clone(), flags),
            "{form:?} of {name:?}, {flags:?}"
        );
        (found.output, found.violations.first().map_or(Ok(()), |&error| Err(error)))
    });
    let to_ascii = profile.to_ascii(name);
    let to_unicode = profile.to_unicode(name);
    assert_eq!(to_ascii, ascii.1.map(|()| ascii.0.as_str().into()), "{name:?}, {flags:?}");
    assert_eq!(to_unicode, (unicode.0.as_str().into(), unicode.1), "{name:?}, {flags:?}");
    for output in to_ascii.iter().chain([&to_unicode.0]) {
        assert_eq!(matches!(output, Cow::Borrowed(_)), output == name, "{name:?}");
    }
    assert_eq!(profile.try_to_unicode(name), to_unicode.1.map(|()| to_unicode.0));
    assert_callers_output_like(
        name,
        profile,
        unicode.1.map(|()| &*unicode.0),
        to_ascii.as_deref().map_err(|&error| error),
    );
    let mut buffer = String::from(">");
    assert_eq!(profile.to_ascii_into(name, &mut buffer), ascii.1);
    assert_eq!(profile.to_unicode_into(name, &mut buffer), unicode.1);
    assert_eq!(buffer, format!(">{}{}", to_ascii.unwrap_or_default(), unicode.0));
}

/// Only a label of more than 240 code points, mapped and decomposed, may change the error.
fn assert_callers_output_like(
    name: &str,
    profile: Profile,
    unicode: Result<&str, Error>,
    ascii: Result<&str, Error>,
) {
    let verdict = profile.validate(name);
    if verdict != ascii.map(drop) {
        let is_too_long = |label: &str| label.len() > 63 && nfc::nfd(label).len() > 240;
        let mapped = String::from_iter(name.chars().flat_map(|c| profile.map_code_point(c)));
        let forms = [mapped, profile.diagnose(name, Form::Unicode).output];
        assert!(
            forms.join(".").split('.').any(is_too_long),
            "{verdict:?} for {name:?}, {profile:?}"
        );
        assert!(verdict.is_err() && ascii.is_err(), "{name:?}, {profile:?}");
    }
    let ascii = verdict.and(ascii);
    let mut written = String::new();
    assert_eq!(profile.to_ascii_in(name, &mut vec![0; ascii.map_or(0, str::len)]), ascii);
    assert_eq!(profile.write_ascii(name, &mut written), verdict);
    assert_eq!(profile.write_unicode(name, &mut written), unicode.map(drop));
    assert_eq!(written, [ascii.unwrap_or_default(), unicode.unwrap_or_default()].concat());
}

fn assert_named_profiles_like_model(name: &str) {
    for (profile, flags) in named_profiles() {
        assert_like_model(name, profile, flags);
    }
}

/// Runs `check` on cases from fixed seeds. Tests with different `series` get different cases.
fn for_each_case(series: u64, mut check: impl FnMut(&mut Maker)) {
    for case in 0..12_000 {
        check(&mut Maker(series << 32 | case));
    }
}

#[test]
fn every_setting_of_the_flags() {
    for_each_case(1, |maker| {
        let flags = flags_of(maker.within(SETTINGS) as u16);
        assert_like_model(&maker.name(), profile_of(flags), flags);
    });
}

/// Tests the flag against its documentation, independently of how the model applies it.
#[test]
fn without_mapping_exactly_the_names_that_it_would_change_are_refused() {
    let mut changed_names = 0;
    for_each_case(10, |maker| {
        let name = maker.name();
        let flags = Flags { refuses_mapping: false, ..flags_of(maker.within(SETTINGS) as u16) };
        let mapping = profile_of(flags);
        let no_mapping = mapping.allow_mapping(false);
        if section4::normalized(&name, flags) == name.to_ascii_lowercase() {
            assert_eq!(no_mapping.to_ascii(&name), mapping.to_ascii(&name), "{name:?}");
            assert_eq!(no_mapping.to_unicode(&name), mapping.to_unicode(&name), "{name:?}");
        } else {
            changed_names += 1;
            assert!(no_mapping.to_ascii(&name).is_err(), "{name:?}");
            assert!(no_mapping.try_to_unicode(&name).is_err(), "{name:?}");
        }
    });
    assert!(changed_names > 1_000);
}

#[test]
fn the_unambiguous_form_of_an_invalid_name_is_invalid_too() {
    for_each_case(11, |maker| {
        let name = maker.name();
        let profile = profile_of(flags_of(maker.within(SETTINGS) as u16));
        let (unicode, result) = profile.to_unicode_unambiguous(&name);
        assert_eq!(result, profile.to_unicode(&name).1);
        let is_form_of_valid_name = profile.try_to_unicode(&unicode).as_ref() == Ok(&unicode);
        assert!(result.is_ok() || !is_form_of_valid_name, "{name:?} gives {unicode:?}");
    });
}

#[test]
fn the_named_profiles() {
    for_each_case(2, |maker| assert_named_profiles_like_model(&maker.name()));
}

#[test]
fn hosts_whose_last_label_is_nearly_a_number() {
    let (profile, flags) = named_profiles()[3];
    for_each_case(9, |maker| {
        let name = maker.name();
        let last = maker.text("0009xXfg１\u{AD}.-ü", 1..5);
        assert_like_model(&format!("{name}.{last}"), profile, flags);
        assert_like_model(&last, profile, flags);
    });
}

#[test]
fn valid_names_convert_idempotently_and_round_trip() {
    for_each_case(3, |maker| {
        let name = maker.name();
        if let Ok(ascii) = idna_core::to_ascii(&name) {
            let (unicode, result) = idna_core::to_unicode(&name);
            assert_eq!(result, Ok(()), "{name:?}");
            for form in [&ascii, &unicode] {
                assert_eq!(idna_core::to_ascii(form).as_ref(), Ok(&ascii));
                assert_eq!(idna_core::to_unicode(form), (unicode.clone(), Ok(())));
            }
        }
    });
}

#[test]
fn raw_punycode_and_nfc() {
    for_each_case(4, |maker| {
        let text = maker.label();
        let digits = maker.text("abcdefkpuyzAKZ0123456789-", 0..13);
        let encoded = idna_core::punycode::encode(&text).unwrap();
        assert_eq!(encoded, punycode::encode(&text));
        assert_eq!(idna_core::punycode::decode(&encoded).as_ref(), Ok(&text));
        assert_eq!(
            idna_core::punycode::decode(&digits).ok(),
            punycode::decode(&digits),
            "{digits}"
        );
        assert_eq!(idna_core::to_nfc(&text).unwrap(), nfc::nfc(&text));
    });
}
