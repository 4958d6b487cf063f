//! Within DNS limits a conversion allocates only the string that it returns. If it borrows its input
//! or writes to the caller's buffer, it allocates nothing.

use allocation_counter::measure;
use idna_core::{Name, NameMap, Profile, Rule};
use proptest::prelude::*;

use crate::names;

fn allocations(run: impl FnOnce()) -> u64 {
    measure(run).count_total
}

fn assert_allocates_only_results(name: &str, profile: Profile) {
    let ascii = profile.to_ascii(name);
    let unicode = profile.to_unicode(name).0;
    let is_new = |output: &str| u64::from(output != name && !output.is_empty());
    assert_eq!(
        allocations(|| drop(profile.to_ascii(name))),
        ascii.as_deref().map_or(0, is_new),
        "{name:?}"
    );
    assert_eq!(allocations(|| drop(profile.to_unicode(name))), is_new(&unicode), "{name:?}");
    let mut buffer = String::with_capacity(2048);
    let into_buffer = || {
        assert_eq!(profile.to_ascii_into(name, &mut buffer).is_ok(), ascii.is_ok());
        let _ = profile.to_unicode_into(name, &mut buffer);
    };
    assert_eq!(allocations(into_buffer), 0, "{name:?}");
}

#[test]
fn the_longest_names_stay_on_the_stack() {
    for (letter, times) in
        [("𠮷", 55), ("u\u{308}", 55), ("ᾂ", 24), ("ǖ", 55), ("\u{1100}\u{1161}\u{11A8}", 54)]
    {
        let name = vec![letter.repeat(times); 4].join(".");
        let ascii = idna_core::to_ascii(&name).unwrap();
        assert_allocates_only_results(&name, Profile::DNS);
        assert_allocates_only_results(&ascii, Profile::DNS);
    }
}

/// Every kind of profile that has DNS lengths.
const BOUNDED: [Profile; 5] = [
    Profile::HOST,
    Profile::IDNA2008,
    Profile::DNS.transitional_processing(true),
    Profile::URL.verify_dns_length(true),
    Profile::LENIENT.verify_dns_length(true).ignore_invalid_punycode(true),
];

fn assert_never_allocates(name: &str) {
    for profile in BOUNDED {
        let expected = profile.to_ascii(name);
        let mut text = String::with_capacity(254);
        let calls = || {
            assert_eq!(profile.validate(name).is_ok(), expected.is_ok());
            assert_eq!(profile.to_ascii_in(name, &mut [0; 254]).ok(), expected.as_deref().ok());
            assert_eq!(profile.write_ascii(name, &mut text).is_ok(), expected.is_ok());
        };
        assert_eq!(allocations(calls), 0, "{name:?}, {profile:?}");
    }
}

#[test]
fn no_length_of_any_kind_of_label_or_name_needs_the_heap() {
    let units = [
        "a",
        "ü",
        "ᾂ",
        "ǖ",
        "\u{344}",
        "\u{301}\u{323}",
        "ﷺ",
        "\u{AD}",
        ".",
        "ü.",
        "1.",
        "xn--tda.",
    ];
    for count in [13, 14, 59, 60, 63, 64, 80, 81, 120, 121, 240, 241, 600, 2_001] {
        for text in units.map(|unit| unit.repeat(count)) {
            let encoded = idna_core::punycode::encode(&text).unwrap_or_default();
            for name in
                [format!("1.ᾂ{text}"), format!("xn--{text}"), format!("xn--{encoded}"), text]
            {
                assert_never_allocates(&name);
            }
        }
    }
    assert_never_allocates(&"a".repeat(idna_core::MAX_INPUT_BYTES + 1));
}

#[test]
fn a_buffer_or_writer_that_is_too_small_is_an_error() {
    struct Full;
    impl std::fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    for (profile, name) in [(Profile::HOST, "abcdefg"), (Profile::HOST, "Ü"), (Profile::URL, "Ü")]
    {
        let mut buffer = [0; 6];
        assert_eq!(crate::rule(profile.to_ascii_in(name, &mut buffer)), Some(Rule::BufferTooSmall));
        assert_eq!(buffer, [0; 6]);
        assert_eq!(crate::rule(profile.write_ascii(name, &mut Full)), Some(Rule::WriteFailed));
        assert_eq!(crate::rule(profile.write_unicode(name, &mut Full)), Some(Rule::WriteFailed));
    }
}

#[test]
fn a_canonical_name_and_its_parents_are_borrowed() {
    let calls = || {
        let name = Name::try_from("www.xn--bcher-kva.de.").unwrap();
        assert!(name.ancestors().all(|zone| name.is_within(&zone) && zone <= name));
        assert!(name.parent().unwrap().to_wire_in(&mut [0; 255]).is_ok());
    };
    assert_eq!(allocations(calls), 0);
}

#[test]
fn a_value_outlives_the_name_that_found_it_and_the_lookup_allocates_nothing() {
    fn find<'a>(map: &'a NameMap<u8>, text: &str) -> Option<&'a u8> {
        map.get(&Name::try_from(text).ok()?)
    }
    let map = NameMap::from_iter([("*.evil.example".parse().unwrap(), 1)]);
    assert_eq!(allocations(|| assert_eq!(find(&map, "a.b.evil.example"), Some(&1))), 0);
}

proptest! {
    #![proptest_config(names::seeded(5_000))]

    #[test]
    fn valid_and_invalid_names(name in names::name()) {
        assert_never_allocates(&name);
        let ascii = Profile::LENIENT.diagnose(&name, idna_core::Form::Ascii).output;
        if ascii.len() <= 253 && ascii.split('.').all(|label| label.len() <= 63) {
            for profile in [Profile::DNS, Profile::STRICT.transitional_processing(true), Profile::URL, Profile::IDNA2008] {
                assert_allocates_only_results(&name, profile);
            }
        }
    }
}
