//! `Name`, its wire form, `Pattern`, `NameMap`, `locate` and the calls that never allocate, beside `diagnose`.

#![no_main]

use idna_core::{Error, Form, Name, NameMap, Pattern, PatternKind, Profile};

const PROFILES: [Profile; 10] = [
    Profile::HOST,
    Profile::DNS,
    Profile::ZONE,
    Profile::DNS.allow_mapping(false),
    Profile::STRICT,
    Profile::IDNA2008,
    Profile::URL,
    Profile::LENIENT,
    Profile::URL.verify_dns_length(true),
    Profile::DNS.transitional_processing(true).ignore_invalid_punycode(true).check_bidi(false),
];

fn check_calls(profile: Profile, text: &str) {
    let diagnosis = profile.diagnose(text, Form::Ascii);
    let expected = diagnosis.violations.first().map_or(Ok(&*diagnosis.output), |&error| Err(error));
    let verdict = profile.validate(text);
    let mut written = String::new();
    assert_eq!(verdict.is_ok(), expected.is_ok());
    // `validate` may report a different error from `diagnose`, but only for a name with a long label.
    let mapped = String::from_iter(text.chars().flat_map(|c| profile.map_code_point(c)));
    if mapped.split('.').all(|label| label.chars().count() <= 60) {
        assert_eq!(verdict, expected.map(drop));
    }
    let expected = verdict.and(expected);
    assert_eq!(profile.to_ascii_in(text, &mut vec![0; diagnosis.output.len()]), expected);
    assert_eq!(profile.write_ascii(text, &mut written), verdict);
    assert_eq!(written, expected.unwrap_or_default());
    for error in diagnosis.violations.iter().take(8) {
        check_place(profile, text, error);
    }
}

fn check_place(profile: Profile, text: &str, error: &Error) {
    match profile.locate(text, error) {
        Some(range) => assert!(!text[range].is_empty()),
        None => assert!(error.label().is_none() || text.is_empty()),
    }
    // Given the error of a different name, `locate` may return any range that is within the text.
    let other = text.get(1..).unwrap_or("ü");
    assert!(profile.locate(other, error).is_none_or(|range| other.get(range).is_some()));
}

fn check_name(profile: Profile, name: &Name) {
    assert!(
        name.as_str().len() <= 253 && name.labels().all(|label| (1..=63).contains(&label.len()))
    );
    assert_eq!(profile.name(name.as_str()).as_ref(), Ok(name));
    assert_eq!(profile.name_from_wire(&name.to_wire()), Ok((name.clone(), &[][..])));
    assert_eq!(name.ancestors().count(), name.labels().count());
    assert!(name.parent().is_none_or(|parent| name.is_within(&parent) && parent < *name));
    assert_eq!(name.clone().into_parent(), name.parent());
    assert!(name.escaped().to_string().bytes().all(|byte| byte.is_ascii_graphic()));
    // A lenient profile takes names that the URL Standard does not.
    match Profile::URL.check_bidi(false).name(&name.to_unicode()) {
        Ok(again) => assert_eq!(again, *name),
        Err(_) => assert!(Profile::DNS.validate(name.as_str()).is_err()),
    }
}

/// A pattern must read back as itself, and there must be a name that it matches.
fn check_pattern(profile: Profile, pattern: &Pattern) {
    assert_eq!(profile.pattern(&pattern.to_string()).as_ref(), Ok(pattern));
    assert!(!pattern.name().as_str().contains(['*', ':', '?', '#']));
    let matched = match pattern.kind() {
        PatternKind::Wildcard => profile.child(pattern.name(), "a").unwrap(),
        _ => pattern.name().clone(),
    };
    assert!(pattern.matches(&matched));
}

/// Each line is a pattern, a name, or both.
fn check_map(profile: Profile, text: &str) {
    let patterns = Vec::from_iter(text.lines().filter_map(|line| profile.pattern(line).ok()));
    let map = NameMap::from_iter(patterns.iter().map(|pattern| (pattern.clone(), ())));
    let specificity = |pattern: &&Pattern| {
        (pattern.name().labels().count(), pattern.kind() != PatternKind::Subtree)
    };
    for name in text.lines().filter_map(|line| profile.name(line).ok()) {
        let best = patterns.iter().filter(|pattern| pattern.matches(&name)).max_by_key(specificity);
        assert_eq!(map.get_key_value(&name).map(|(pattern, ())| pattern), best);
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let profile = PROFILES[usize::from(*choice) % PROFILES.len()];
    if let Ok((name, rest)) = profile.name_from_wire(bytes) {
        assert_eq!(name.to_wire(), bytes[..bytes.len() - rest.len()].to_ascii_lowercase());
        check_name(profile, &name);
    }
    let text = String::from_utf8_lossy(bytes);
    check_calls(profile, &text);
    if let Ok(name) = profile.name(&text) {
        check_name(profile, &name);
    }
    match profile.pattern(&text) {
        Ok(pattern) => check_pattern(profile, &pattern),
        Err(error) => check_place(profile, &text, &error),
    }
    check_map(profile, &text);
    assert_eq!(profile.to_unicode_unambiguous(&text).1, profile.to_unicode(&text).1);
});
