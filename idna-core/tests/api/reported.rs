//! Inputs of kinds that other IDNA libraries have got wrong, under `lenient` and `strict`.

use std::collections::BTreeSet;

use idna_core::{Form, Profile, UNICODE_VERSION};

/// The ASCII form, or the IdnaTestV2.txt codes in brackets.
fn outcome(profile: Profile, input: &str) -> String {
    let violations = profile.diagnose(input, Form::Ascii).violations;
    let codes: BTreeSet<_> = violations.iter().map(|error| error.code().unwrap()).collect();
    assert_eq!(profile.to_ascii(input).err(), violations.first().copied());
    profile
        .to_ascii(input)
        .map_or_else(|_| format!("[{}]", Vec::from_iter(codes).join(" ")), String::from)
}

#[track_caller]
fn each(input: &str, lenient: &str, strict: &str) {
    assert_eq!(
        [outcome(Profile::LENIENT, input), outcome(Profile::STRICT, input)],
        [lenient, strict]
    );
}

#[track_caller]
fn both(input: &str, expected: &str) {
    each(input, expected, expected);
}

#[test]
fn an_a_label_must_encode_more_than_ascii() {
    both("xn--example-.org", "[P4]");
    each("example.org.xn--", "[P4]", "[A4_2 P4]");
}

#[test]
fn malformed_punycode_fails() {
    both("xn--\u{304C}-", "[P4]");
    both("xn--ls8h=", "[P4]");
    both("xn---9uc", "[P4]");
}

#[test]
fn punycode_neither_wraps_nor_passes_the_last_code_point() {
    both("xn--55555577", "[P4]");
    both("xn--0000h", "[P4]");
}

#[test]
fn a_decoded_label_is_validated_and_never_mapped_or_decoded_again() {
    each("xn--xn--zca-hia", "[V4]", "[V2 V4]");
    both("xn--8i7caa", "[V7]");
}

#[test]
fn the_bidi_rule_covers_every_mapped_label_but_the_root() {
    both("a\u{2135}b", "[B5]");
    both("\u{627}.1x", "[B1]");
    each("\u{64A}.", "xn--mhb.", "[A4_2]");
}

#[test]
fn one_valid_joiner_excuses_nothing_else() {
    both("\u{915}\u{94D}\u{200C}\u{627}", "[B5 B6]");
    both("\u{915}\u{94D}\u{200C}\u{937}a\u{200C}b", "[C1]");
}

#[test]
fn nfc_reorders_composes_hangul_and_keeps_planes_apart() {
    both("\u{E1}\u{323}", "xn--lsa752l");
    both("\u{C4D4}\u{11B6}", "xn--pb5b");
    both("\u{10041}\u{301}", "xn--lsa7770k");
}

#[test]
fn mapping_is_todays_and_reaches_a_labels() {
    both("xn--NXASMQ6B", "xn--nxasmq6b");
    both("\u{1E9E}", "xn--zca");
    both("\u{2F868}.com", "xn--snl.com");
}

#[test]
fn ascii_rules_and_lengths_apply_after_mapping() {
    each("\u{2477}", "(4)", "[U1]");
    each("\u{2100}.com", "a/c.com", "[U1]");
    each("\u{AD}", "", "[A4_1 A4_2]");
    both(&"\u{FF41}".repeat(63), &"a".repeat(63));
}

#[test]
fn only_strict_refuses_names_that_are_common_in_the_dns() {
    each("r2---sn-huoa-cvhl.example", "r2---sn-huoa-cvhl.example", "[V2]");
    each("_dmarc.b\u{FC}cher.example", "_dmarc.xn--bcher-kva.example", "[U1]");
}

#[test]
fn all_tables_are_of_one_version() {
    let is_18 = UNICODE_VERSION >= (18, 0, 0);
    // The Bidi_Class of this mark went from NSM to L.
    let is_nsm = idna_tables::bidi_class('\u{1B3A}') == idna_tables::BidiClass::Nsm;
    both("\u{5D0}\u{1B3A}", if is_nsm { "xn--4db870i" } else { "[B2 B3]" });
    // This code point is assigned only from Unicode 18 on.
    both("\u{3D000}", if is_18 { "xn--d47r" } else { "[V7]" });
}
