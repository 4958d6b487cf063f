use idna_core::{AsciiSet, Profile, Rule, Status, status};
use proptest::prelude::*;

use crate::{names, rule};

#[test]
fn dns_takes_service_labels_and_a_root_dot_but_no_url() {
    assert_eq!(idna_core::to_ascii("_dmarc.bücher.de.").unwrap(), "_dmarc.xn--bcher-kva.de.");
    assert_eq!(rule(idna_core::to_ascii("https://bücher.de/")), Some(Rule::ForbiddenAscii));
    assert_eq!(rule(idna_core::to_ascii("")), Some(Rule::EmptyName));
    assert_eq!(rule(idna_core::to_ascii("a..b")), Some(Rule::EmptyLabel));
    assert_eq!(rule(Profile::DNS.allow_root_dot(false).to_ascii("a.")), Some(Rule::RootDot));
}

#[test]
fn only_dns_exempts_service_labels_from_the_bidi_rule() {
    for name in ["_dmarc.مصر", "*.שלום.com", "_443._tcp.xn--wgbh1c.", "＿a-.מ", "_.＊.מ"]
    {
        assert_eq!(
            [rule(idna_core::to_ascii(name)), rule(idna_core::to_unicode(name).1)],
            [None; 2]
        );
        for profile in [Profile::LENIENT, Profile::DNS.bidi_exempts_service_labels(false)] {
            assert_eq!(rule(profile.to_ascii(name)), Some(Rule::BidiFirst), "{name}");
        }
    }
    assert_eq!(rule(Profile::URL.to_ascii("_dmarc.مصر")), Some(Rule::BidiFirst));
    for name in ["*a.مصر", "**.مصر", "_ü.مصر", "_מ.com", "xn--_-eha.مصر", "_a.163.مصر"]
    {
        assert_eq!(rule(idna_core::to_ascii(name)), Some(Rule::BidiFirst), "{name}");
    }
}

#[test]
fn an_error_is_exemptible_just_where_the_flag_helps() {
    let exempting = Profile::DNS.bidi_exempts_ascii_labels(true);
    for (name, helps) in [
        ("163.مصر", true),
        ("مصر.a-", true),
        ("１.מ", true),
        ("1ü.מ", false),
        ("a.1מ", false),
        ("1 .מ", false),
    ] {
        let error = idna_core::to_ascii(name).unwrap_err();
        assert_eq!(error.is_exemptible(), helps, "{name}");
        assert!(!error.to_string().contains("exempt"), "{error}");
        assert_eq!(exempting.to_ascii(name).is_ok(), helps, "{name}");
    }
    // Lookup takes no profile, so there is no flag to set.
    assert!(!idna_core::idna2008::lookup("163.مصر").unwrap_err().is_exemptible());
}

#[test]
fn url_trusts_a_labels_only_in_an_ascii_name() {
    assert_eq!(Profile::URL.to_ascii("XN--A.com").unwrap(), "xn--a.com");
    assert_eq!(rule(Profile::URL.to_ascii("xn--a.ß")), Some(Rule::InvalidStatus));
    assert_eq!(rule(Profile::URL.to_ascii("xn--a/")), Some(Rule::ForbiddenAscii));
    assert_eq!(rule(Profile::URL.to_ascii("\u{AD}")), Some(Rule::EmptyName));
}

#[test]
fn idna2008_maps_first_and_then_refuses_more() {
    assert_eq!(Profile::IDNA2008.to_ascii("Ｂu\u{308}cher。de.").unwrap(), "xn--bcher-kva.de.");
    for (name, expected) in [
        ("♥.net", Rule::Idna2008Disallowed),
        ("xn--g6h.net", Rule::Idna2008Disallowed),
        ("a·b.cat", Rule::MiddleDot),
        ("ü-.de", Rule::HyphenAtEdge),
        ("_a.de", Rule::Std3Ascii),
        ("א.1a", Rule::BidiFirst),
    ] {
        assert_eq!(rule(Profile::IDNA2008.to_ascii(name)), Some(expected), "{name}");
        assert_eq!(rule(Profile::IDNA2008.to_unicode(name).1), Some(expected), "{name}");
    }
    let services = Profile::IDNA2008.allowed_ascii(AsciiSet::LDH.with("_"));
    assert_eq!(services.to_ascii("_a.ü").unwrap(), "_a.xn--tda");
}

#[test]
fn ignore_invalid_punycode_keeps_only_what_cannot_be_decoded() {
    let profile = Profile::STRICT.ignore_invalid_punycode(true);
    assert_eq!(profile.to_ascii("xn--0.ü").unwrap(), "xn--0.xn--tda");
    assert_eq!(rule(profile.to_ascii("xn--a")), Some(Rule::InvalidStatus));
    assert_eq!(rule(profile.to_ascii("xn--0_")), Some(Rule::Std3Ascii));
}

#[test]
fn a_set_of_ascii_always_holds_letters_digits_and_the_hyphen() {
    let set = AsciiSet::ALL.without("a-_ü");
    assert_eq!(
        ['a', '-', '_', '*', 'ü'].map(|c| set.contains(c)),
        [true, true, false, true, false]
    );
}

#[test]
fn each_status_comes_with_its_mapping() {
    assert_eq!(
        ['a', '\u{AD}', '\u{FFFD}'].map(status),
        [Status::Valid, Status::Ignored, Status::Disallowed]
    );
    assert!(matches!(status('ß'), Status::Deviation(to) if to.to_string() == "ss"));
    assert!(matches!(status('𐐀'), Status::Mapped(to) if to.to_string() == "𐐨"));
}

proptest! {
    #![proptest_config(names::seeded(5_000))]

    #[test]
    fn url_is_the_url_standards_algorithm(name in names::name()) {
        let result = if name.is_ascii() { Some(name.to_ascii_lowercase()) } else { Profile::LENIENT.to_ascii(&name).ok().map(String::from) };
        let is_forbidden = |c| c <= ' ' || "\x7F#%/:<>?@[\\]^|".contains(c);
        let expected = result.filter(|result| !result.is_empty() && !result.contains(is_forbidden));
        assert_eq!(Profile::URL.to_ascii(&name).ok().map(String::from), expected);

        let (unicode, result) = Profile::LENIENT.to_unicode(&name);
        let expected = if result.is_ok() { unicode } else { name.as_str().into() };
        assert_eq!(Profile::URL.to_unicode(&name), (expected, result));
    }

    #[test]
    fn bytes_convert_like_text_or_fail_as_not_utf8(name in names::name(), cut in 0..20usize) {
        let bytes = &name.as_bytes()[..cut.min(name.len())];
        let ascii = Profile::DNS.to_ascii_bytes(bytes);
        let unicode = Profile::DNS.to_unicode_bytes(bytes);
        match std::str::from_utf8(bytes) {
            Ok(text) => assert_eq!((ascii, unicode), (idna_core::to_ascii(text), idna_core::to_unicode(text))),
            Err(_) => assert_eq!([rule(ascii), rule(unicode.1)], [Some(Rule::InvalidUtf8); 2]),
        }
    }
}

#[test]
fn the_table_of_profiles_in_the_guide_is_true() {
    let lines = include_str!("../../src/guide.md").lines();
    let table = lines
        .skip_while(|line| !line.starts_with("| Profile |"))
        .take_while(|line| !line.is_empty());
    let rows = Vec::from_iter(
        table.map(|row| Vec::from_iter(row.split_terminator('|').skip(1).map(str::trim))),
    );
    assert_eq!((rows.len(), rows[0].len()), (9, 8));
    for row in &rows[2..] {
        let profile: Profile = row[0].split('`').nth(1).unwrap().parse().unwrap();
        let verdict = |name: &&str| {
            if profile.to_ascii(name.trim_matches('`')).is_ok() { "yes" } else { "no" }
        };
        assert_eq!(Vec::from_iter(rows[0][2..].iter().map(verdict)), row[2..], "{}", row[0]);
    }
}
