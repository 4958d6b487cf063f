//! Every conversion of a profile. The fast paths must agree with `diagnose`, which uses none of them.

#![no_main]

use idna_core::{AsciiSet, Form, Profile};

fn profile(choice: u8, flips: u16) -> Profile {
    let setters = [
        Profile::check_hyphens,
        Profile::check_bidi,
        Profile::check_joiners,
        Profile::use_std3_ascii_rules,
        Profile::transitional_processing,
        Profile::verify_dns_length,
        Profile::ignore_invalid_punycode,
        Profile::allow_root_dot,
        Profile::bidi_exempts_service_labels,
        Profile::bidi_exempts_ascii_labels,
        Profile::allow_mapping,
    ];
    let custom = Profile::DNS.allowed_ascii(AsciiSet::LDH.with("_*"));
    let bases = [
        Profile::DNS,
        Profile::LENIENT,
        Profile::STRICT,
        Profile::URL,
        Profile::IDNA2008,
        Profile::HOST,
        Profile::ZONE,
        custom,
    ];
    let mut profile = bases[usize::from(choice & 7) % bases.len()];
    if choice >= 128 {
        for (bit, set) in setters.into_iter().enumerate() {
            profile = set(profile, flips >> bit & 1 == 1);
        }
    }
    profile
}

fn check(profile: Profile, name: &str) {
    let [ascii, unicode] = [Form::Ascii, Form::Unicode].map(|form| profile.diagnose(name, form));
    let first =
        |violations: &[idna_core::Error]| violations.first().map_or(Ok(()), |&error| Err(error));
    assert_eq!(
        profile.to_ascii(name),
        first(&ascii.violations).map(|()| ascii.output.as_str().into())
    );
    assert_eq!(
        profile.to_unicode(name),
        (unicode.output.as_str().into(), first(&unicode.violations))
    );
    assert_eq!(profile.to_ascii_into(name, &mut String::new()), first(&ascii.violations));
    assert_eq!(profile.to_unicode_into(name, &mut String::new()), first(&unicode.violations));
    let is_control = |c| matches!(c, '\0'..='\x1F' | '\x7F'..='\u{9F}');
    assert!(ascii.violations.iter().all(|error| !error.to_string().contains(is_control)));
    if ascii.violations.is_empty() && ascii.output.len() <= idna_core::MAX_INPUT_BYTES {
        assert!(ascii.output.is_ascii());
        assert_eq!(profile.to_ascii(&ascii.output).as_deref(), Ok(&*ascii.output));
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, flips, name @ ..] = data else { return };
    let profile = profile(*choice, u16::from_le_bytes([*flips, choice >> 3]));
    match str::from_utf8(name) {
        Ok(name) => check(profile, name),
        Err(_) => assert!(
            profile.to_ascii_bytes(name).is_err() && profile.to_unicode_bytes(name).1.is_err()
        ),
    }
});
