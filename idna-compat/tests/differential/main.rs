//! Checks that every function and option gives the same result as in the real `idna` crate.

#![allow(deprecated)]

#[path = "../../../idna-core/tests/support/names.rs"]
mod names;
#[macro_use]
mod observer;
#[path = "../../../idna-core/tests/support/versions.rs"]
mod versions;

use proptest::prelude::*;

observer!(ours, idna);
observer!(theirs, peer);

/// The combinations of deny list, hyphens and DNS length (45), times those of `Config`'s flags (16).
const SETTINGS: usize = 45 * 16;

/// Whether `name` is ASCII, and has an ASCII label that breaks the bidi rule. If the real crate is asked
/// to keep the A-labels of such a name as Punycode, it calls the name valid, or panics in a debug build.
fn trips_the_real_crate(name: &[u8]) -> bool {
    let (unicode, result) = idna_core::Profile::LENIENT.to_unicode_bytes(name);
    let label = result.err().and_then(|error| unicode.split('.').nth(error.label()?));
    name.is_ascii() && label.map_or(false, str::is_ascii)
}

fn assert_alike(name: &[u8], setting: usize) {
    for (call, (ours, theirs)) in
        ours::observe(name, setting).iter().zip(theirs::observe(name, setting)).enumerate()
    {
        assert_eq!(
            *ours,
            theirs,
            "call {call} of setting {setting} on {:?}",
            String::from_utf8_lossy(name)
        );
    }
}

fn is_in_both_versions(name: &str) -> bool {
    let decoded = idna_core::Profile::LENIENT.to_unicode(name).0;
    name.chars().chain(decoded.chars()).all(versions::icu4x_agrees_on)
}

proptest! {
    #![proptest_config(names::seeded(6_000))]

    #[test]
    fn generated_names(name in names::name(), setting in 0..SETTINGS) {
        prop_assume!(is_in_both_versions(&name));
        assert_alike(name.as_bytes(), setting);
    }

    #[test]
    fn bytes_that_may_not_be_utf8(name in names::name(), cut in 0..12usize, setting in 0..SETTINGS) {
        let bytes = [&name.as_bytes()[..cut.min(name.len())], b"a.b"].concat();
        prop_assume!(is_in_both_versions(&String::from_utf8_lossy(&bytes)));
        assert_alike(&bytes, setting);
    }

    #[test]
    fn raw_punycode(label in names::label()) {
        let text = label.trim_start_matches("xn--");
        assert_eq!(ours::punycode(text), theirs::punycode(text));
    }
}

#[test]
fn every_code_point() {
    let compared: Vec<_> =
        ('\0'..=char::MAX).filter(|&c| versions::icu4x_agrees_on(c)).map(String::from).collect();
    for name in &compared {
        assert_eq!(idna::domain_to_ascii(name).ok(), peer::domain_to_ascii(name).ok(), "{name:?}");
    }
    assert!(compared.len() >= if versions::icu4x_has_our_version() { 1_112_064 } else { 500_000 });
}

#[test]
fn the_crates_limits_and_its_reading_of_criterion_4() {
    let a_label = |text: String| format!("xn--{}", peer::punycode::encode_str(&text).unwrap());
    let mut names = vec![
        "xn--xn---ooa".to_owned(),
        "ab--c.ü".to_owned(),
        "ü.".repeat(25_000),
        "a".repeat(70_000),
        "ü".repeat(35_000),
        format!("-{}", "a".repeat(1_500)),
        format!("xn--{}-99", "a".repeat(1_500)),
    ];
    for len in [999, 1_000, 1_001, 1_998, 1_999, 2_001] {
        names.extend(["ü".repeat(len), "ａ".repeat(len), a_label("ü".repeat(len))]);
    }
    names.extend((785..=800).map(|len| a_label(('一'..).step_by(23).take(len).collect())));
    for name in names {
        for setting in [0, 7, 29] {
            assert_alike(name.as_bytes(), setting);
        }
    }
}

/// Short pieces that change how a label is read, in every order.
#[test]
fn every_three_pieces() {
    const PIECES: [&str; 17] = [
        "", "a", "A", "1", "-", "--", ".", "。", "xn--", "xn--4db", "_", "<", "\u{338}", "\u{AD}",
        "א", "٠", "\u{200C}",
    ];
    let count = PIECES.len();
    for number in 0..count.pow(3) {
        let name = [1, count, count * count].map(|unit| PIECES[number / unit % count]).concat();
        assert_alike(name.as_bytes(), number * 7 % SETTINGS);
    }
}

/// A long label is normalized in pieces, and a long name outgrows the buffers on the stack.
#[test]
fn a_fault_or_an_accent_at_each_place_of_a_long_name() {
    let marks = "\u{301}\u{323}\u{327}\u{300}".repeat(4);
    for unit in ["é", "\u{1100}\u{1161}", "a", "ü.", "1."] {
        for odd in ["<\u{338}", "＜\u{AD}\u{338}", "<é", "／", "\u{11A8}", &marks, ".xn--99.", "א"]
        {
            for count in (0..30).chain([119, 120, 121, 239, 240, 241]) {
                let name = unit.repeat(count) + odd + unit;
                assert_alike(name.as_bytes(), 2 + 5 * count);
            }
        }
    }
}

#[test]
fn transitional_processing_maps_every_deviation() {
    let is_deviation = |&c: &char| matches!(idna_core::status(c), idna_core::Status::Deviation(_));
    for c in ('\0'..='\u{FFFF}').filter(is_deviation).chain(['ẞ']) {
        for setting in 0..4 {
            assert_alike(format!("a{c}b").as_bytes(), setting);
        }
    }
}

#[test]
fn a_sink_that_fails_is_reported() {
    struct Full;
    impl std::fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    use idna::uts46::*;
    let result = Uts46::new().process(
        b"A",
        AsciiDenyList::URL,
        Hyphens::Allow,
        ErrorPolicy::FailFast,
        |_, _, _| true,
        &mut Full,
        None,
    );
    assert_eq!(result, Err(ProcessingError::SinkError));
}

#[test]
fn deny_lists_are_built_and_refused_alike() {
    for list in ["", "_", "a", "Z", "0", "-", ".", "ü"] {
        let ours = std::panic::catch_unwind(|| idna::AsciiDenyList::new(false, list));
        assert_eq!(
            ours.is_ok(),
            std::panic::catch_unwind(|| peer::AsciiDenyList::new(false, list)).is_ok()
        );
    }
    assert!(idna::AsciiDenyList::new(true, "%#/:<>?@[\\]^|") == idna::AsciiDenyList::URL);
    assert_eq!(idna::Errors::default().to_string(), peer::Errors::default().to_string());
}

/// The differences that docs/compat.md lists.
#[test]
fn only_the_real_crate_takes_raw_punycode_past_2000_code_points() {
    let text = "ü".repeat(2_001);
    assert_eq!(
        (idna::punycode::encode_str(&text).is_some(), peer::punycode::encode_str(&text).is_some()),
        (false, true)
    );
}

#[test]
fn a_name_that_breaks_the_bidi_rule_is_invalid_however_it_is_shown() {
    let uts46 = idna::uts46::Uts46::new();
    let deny = idna::AsciiDenyList::URL;
    assert!(trips_the_real_crate(b"0a.xn--4db"));
    assert!(
        uts46
            .to_user_interface(b"0a.xn--4db", deny, idna::uts46::Hyphens::Allow, |_, _, _| false)
            .1
            .is_err()
    );
}
