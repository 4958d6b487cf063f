//! Skeletons, safe display and protected names.

#![no_main]

use idna_core::PatternKind;
use idna_security::{Profile, Protected, display_with, text};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (name, other) = input.split_once(' ').unwrap_or((input, input));
    check_text(input);
    for profile in [Profile::DNS, Profile::LENIENT, Profile::URL] {
        check_display(&profile, name);
        check_protected(profile, name, other);
    }
});

fn check_text(input: &str) {
    if let Ok(nfc) = idna_core::to_nfc(input) {
        assert_eq!(text::skeleton(&nfc), text::skeleton(input));
        assert_eq!(text::loose_skeleton(&nfc), text::loose_skeleton(input));
        let is_allowed =
            |text| text::restriction_level(text) != text::RestrictionLevel::Unrestricted;
        assert_eq!(is_allowed(&nfc), is_allowed(input));
    }
    let sorted = |text: &str| {
        let mut chars = Vec::from_iter(text.chars());
        chars.sort_unstable();
        chars
    };
    assert_eq!(sorted(&text::display_order(input)), sorted(input));
    assert!(!text::whole_script_confusables(input).intersects(text::resolved_scripts(input)));
}

fn check_display(profile: &Profile, name: &str) {
    let shown = display_with(profile, name);
    assert!(!shown.as_str().chars().any(char::is_control));
    if shown.error().is_some() {
        return assert!(shown.as_str().is_ascii());
    }
    for label in shown.as_str().split('.').filter(|label| !label.is_ascii()) {
        assert!(text::restriction_level(label) <= text::RestrictionLevel::HighlyRestrictive);
        assert!(!text::has_mixed_numbers(label));
    }
    if !name.contains(|c: char| c.is_ascii_control()) {
        assert_eq!(profile.to_unicode(shown.as_str()), profile.to_unicode(name));
    }
}

fn check_protected(profile: Profile, name: &str, other: &str) {
    let mut protected = Protected::new(profile);
    if protected.insert(name).is_err() {
        return;
    }
    let kept = protected.display(other).kept().len();
    assert!(kept >= display_with(&profile, other).kept().len());
    assert!(protected.display_under_any_suffix(other).kept().len() >= kept);

    let pattern = profile.pattern(name).ok().filter(|pattern| pattern.kind() != PatternKind::Exact);
    if let Some(pattern) = pattern {
        assert_eq!(protected.imitated_by(pattern.name().as_str()), Ok(vec![]));
        return;
    }
    assert_eq!(protected.imitated_by(name), Ok(vec![]));
    assert_eq!(protected.imitations_under_any_suffix(name), (vec![], Ok(())));
    check_imitations(&protected, &profile, name, other);
}

fn check_imitations(protected: &Protected, profile: &Profile, name: &str, other: &str) {
    let (found, result) = protected.imitations(other);
    let (unicode, expected) = profile.to_unicode(other);
    assert_eq!(result, expected);
    assert!(protected.imitations_under_any_suffix(other).0.len() >= found.len());
    if result.is_err() {
        return;
    }
    assert!(protected.imitations(&format!("xn--a.{other}")).0.len() >= found.len());

    // An imitation must be found if each label, in display order, has the protected one's loose skeleton.
    let own = profile.to_unicode(name).0;
    let [own, unicode] = [&own, &unicode].map(|name| name.strip_suffix('.').unwrap_or(name));
    let key = |label| text::loose_skeleton(&text::display_order(label));
    if own != unicode && own.split('.').map(key).eq(unicode.split('.').map(key)) {
        assert_eq!(found, [name]);
    }
}
