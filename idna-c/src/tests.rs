//! Tests that run without libidn2. Each expects libidn2's answer, unless it says otherwise.

use alloc::format;
use alloc::string::String;

use crate::buffers::{AsciiName, MAX_LABEL, Scratch};
use crate::code::Code::*;
use crate::code::Result;
use crate::flags::Flags;
use crate::unicode::UnicodeName;

const NFC_INPUT: i32 = 1;
const TRANSITIONAL: i32 = 4;
const STD3: i32 = 32;
const NO_TR46: i32 = 64;
const NO_ROUND_TRIP: i32 = 128;

fn string(bytes: &[u8]) -> String {
    str::from_utf8(bytes).unwrap().into()
}

fn lookup(name: &str, flags: i32) -> Result<String> {
    let mut out = AsciiName::new();
    crate::lookup::lookup(name.as_bytes(), Flags(flags), &mut out).map(|()| string(&out))
}

fn to_unicode(name: &str) -> Result<String> {
    let mut out = UnicodeName::new();
    crate::unicode::to_unicode(name.as_bytes(), &mut out).map(|()| string(&out))
}

fn register(u_label: Option<&str>, a_label: Option<&str>) -> Result<String> {
    let u_label = u_label.map(str::as_bytes);
    let a_label = a_label.map(str::as_bytes);
    crate::register::register(u_label, a_label, Flags(0), &mut [0; MAX_LABEL])
        .map(|label| string(label.unwrap()))
}

fn assert_lookups(cases: &[(&str, i32, Result<&str>)]) {
    for &(name, flags, expected) in cases {
        assert_eq!(lookup(name, flags), expected.map(String::from), "{name:?} with {flags}");
    }
}

#[test]
fn the_flags_choose_the_processing() {
    assert_lookups(&[
        ("_dmarc.Faß.de.", 0, Ok("_dmarc.xn--fa-hia.de.")),
        ("Faß.de", TRANSITIONAL, Ok("fass.de")),
        ("Faß.de", NO_TR46, Err(Disallowed)),
        ("♥", 0, Err(Disallowed)),
        ("♥", TRANSITIONAL, Ok("xn--g6h")),
        ("xn--g6h", 0, Err(Disallowed)),
        ("xn--g6h", NO_ROUND_TRIP, Ok("xn--g6h")),
        ("u\u{308}", NO_TR46, Err(NotNfc)),
        ("u\u{308}.DE", NO_TR46 | NFC_INPUT, Ok("xn--tda.DE")),
        ("ü b", 0, Err(ALabelRoundtripFailed)),
        ("1.א", 0, Ok("1.xn--4db")),
        ("a", TRANSITIONAL | NO_TR46, Err(InvalidFlags)),
    ]);
}

#[test]
fn errors_come_in_the_order_of_libidn2() {
    assert_lookups(&[
        ("-a.\u{308}", 0, Err(LeadingCombining)),
        ("\u{308}.-a", 0, Err(HyphenStartEnd)),
        ("♥.-a", 0, Err(HyphenStartEnd)),
        ("xn--9999999999999.-a", 0, Err(PunycodeOverflow)),
        ("a\u{200D}.♥", 0, Err(ContextJ)),
        ("a\u{200D}♥", 0, Err(Disallowed)),
    ]);
}

#[test]
fn long_input_gets_the_same_error_as_in_libidn2() {
    assert_lookups(&[
        (&"a.".repeat(127), 0, Ok(&"a.".repeat(127))),
        (&("a.".repeat(126) + "aa"), 0, Err(TooBigDomain)),
        (&"a".repeat(64), 0, Err(TooBigLabel)),
        (&"ü".repeat(58), 0, Err(PunycodeBigOutput)),
        (&("\u{AD}".repeat(100_000) + "a"), 0, Ok("a")),
        (&("ü".repeat(100_000) + "♥"), NO_TR46, Err(Disallowed)),
        (&format!("a{}", "\u{301}\u{323}".repeat(20_000)), NO_TR46, Err(NotNfc)),
    ]);
}

#[test]
fn decoding_tests_only_the_lengths() {
    assert_eq!(to_unicode("XN--BCHER-KVA.xn--g6h.-ü."), Ok("BüCHER.♥.-ü.".into()));
    assert_eq!(to_unicode("xn--abc-"), Err(PunycodeBadInput));
    assert_eq!(to_unicode(&"ü".repeat(64)), Err(TooBigLabel));
    assert_eq!(to_unicode(&"a.".repeat(128)), Err(TooBigDomain));
}

#[test]
fn registration_takes_either_form_or_both() {
    assert_eq!(register(Some("ü"), None), Ok("xn--tda".into()));
    assert_eq!(register(Some("ü"), Some("xn--tda")), Ok("xn--tda".into()));
    assert_eq!(register(Some("ä"), Some("xn--tda")), Err(UALabelMismatch));
    assert_eq!(register(None, Some("XN--TDA")), Err(InvalidALabel));
    assert_eq!(register(Some("a·b"), None), Err(ContextO));
}

/// This covers the code points that are too new for libidn2 to judge.
#[test]
fn every_code_point_converts_as_in_idna_core() {
    let mut accepted = 0;
    for name in ('\u{80}'..='\u{3_FFFF}').map(|c| format!("{c}")) {
        if let Ok(ascii) = idna_core::Profile::IDNA2008.to_ascii(&name) {
            assert_eq!(lookup(&name, 0).as_deref(), Ok(&*ascii), "{name:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 140_000);
}

#[test]
fn input_that_libidn2_turns_into_another_name_is_refused() {
    assert_eq!(lookup("a_b.de", STD3), Err(Disallowed));
    assert_eq!(lookup("a⑴.de", STD3), Err(Disallowed));
    assert_eq!(to_unicode("xn--tda_"), Err(PunycodeBadInput));
    assert_eq!(crate::text::from_utf32(&[97, 0, 98], &mut Scratch::new()), Err(EncodingError));
    assert_eq!(crate::text::from_utf32(&[97, 0, 0], &mut Scratch::new()), Ok(&b"a"[..]));
}

/// U+11099 U+110BA composes to U+1109A, but libidn2's quick check does not see that.
#[test]
fn a_mark_after_a_supplementary_letter_is_not_composed_under_nfc_input() {
    let label = "\u{11099}\u{110BA}".as_bytes();
    let mut buffer = [0; MAX_LABEL];
    assert_eq!(
        crate::register::register(Some(label), None, Flags(NFC_INPUT), &mut buffer),
        Err(NotNfc)
    );
}

#[test]
fn the_header_states_our_version_and_that_of_unicode() {
    let header = include_str!("../include/idn2.h");
    let (major, minor, update) = idna_tables::UNICODE_VERSION;
    for line in [
        format!("#define IDNA_C_VERSION \"{}\"", env!("CARGO_PKG_VERSION")),
        format!("#define IDNA_C_UNICODE_VERSION \"{major}.{minor}.{update}\""),
    ] {
        assert!(header.lines().any(|found| found == line), "include/idn2.h lacks: {line}");
    }
}
