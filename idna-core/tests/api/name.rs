//! Cases for `Name` that the model's names do not reach.

use std::collections::HashSet;

use idna_core::{Name, Profile, Rule};

use crate::rule;

#[test]
fn a_zone_comes_just_before_its_names_although_a_hyphen_sorts_before_a_dot() {
    let ordered =
        ["de", "a.de", "_x.a.de", "b.a.de", "Z.a.de.", "a-b.de", "ab.de", "ü.de", "a.org"];
    let names = ordered.map(|text| text.parse::<Name>().unwrap());
    assert!(names.windows(2).all(|pair| pair[0] < pair[1]));
}

#[test]
fn a_set_of_owned_names_is_searched_with_a_borrowed_one() {
    let zones: HashSet<Name<'static>> = ["Bücher.de".parse().unwrap()].into();
    let text = String::from("www.xn--bcher-kva.de.");
    assert!(Name::try_from(&*text).unwrap().ancestors().any(|zone| zones.contains(&zone)));
}

#[test]
fn a_child_has_exactly_one_more_label_and_is_checked_as_a_whole() {
    let name: Name = "مصر.".parse().unwrap();
    assert_eq!(String::from(name.child("_DMARC").unwrap()), "_dmarc.xn--wgbh1c.");
    for (label, expected) in [
        ("a.b", Rule::FullStop),
        ("a。", Rule::FullStop),
        ("", Rule::EmptyLabel),
        ("*", Rule::ForbiddenAscii),
        ("163", Rule::BidiFirst),
    ] {
        assert_eq!(rule(name.child(label)), Some(expected), "{label}");
    }
    let longest: Name = ["a"; 127].join(".").parse().unwrap();
    assert_eq!(rule(longest.child("a")), Some(Rule::NameTooLong));
}

#[test]
fn the_escaped_form_is_that_of_a_zone_file() {
    let name = Profile::LENIENT.name("\0 \x1B\x7F.\\010.\"();@$.*_/.ü").unwrap();
    let expected = r#"\000\032\027\127.\\010.\"\(\)\;\@\$.*_/.xn--tda"#;
    assert_eq!(name.escaped().to_string(), expected);
}

#[test]
fn the_url_profile_gives_names_within_dns_lengths_and_no_false_unicode() {
    assert_eq!(rule(Profile::URL.name("a..b")), Some(Rule::EmptyLabel));
    assert_eq!(rule(Profile::URL.name(&"a".repeat(64))), Some(Rule::LabelTooLong));
    let name = Profile::URL.name("xn--apple-.xn--a.xn--tda.").unwrap();
    assert_eq!(name.to_unicode(), "xn--apple-.xn--a.ü");
}

#[test]
fn each_fault_of_the_wire_form_has_its_rule() {
    let of_len =
        |last: u8| [&b"\x01a".repeat(126), &[last][..], &vec![b'a'; last.into()], b"\0"].concat();
    assert_eq!(Name::from_wire(&of_len(1)).unwrap().to_wire().len(), 255);
    for (wire, expected) in [
        (&b""[..], Rule::WireMalformed),
        (b"\x01a", Rule::WireMalformed),
        (b"\x03a\0", Rule::WireMalformed),
        (b"\x01a\0\0", Rule::WireMalformed),
        (&[&[64][..], &[b'a'; 64], b"\0"].concat(), Rule::WireMalformed),
        (b"\x01a\xC0\x0C", Rule::WireCompressed),
        (b"\0", Rule::EmptyName),
        (b"\x03a.b\0", Rule::FullStop),
        (b"\x02a.\0", Rule::FullStop),
        ("\x05a。b\0".as_bytes(), Rule::WireNotAscii),
        (b"\x01*\0", Rule::ForbiddenAscii),
        (&of_len(2), Rule::NameTooLong),
        (&b"\x01a".repeat(100_000), Rule::NameTooLong),
    ] {
        assert_eq!(rule(Name::from_wire(wire)), Some(expected), "{wire:?}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_writes_a_string_and_checks_one() {
    let names: Vec<Name> = serde_json::from_reader(&br#"["B\u00FCcher.de.", "a"]"#[..]).unwrap();
    assert_eq!(serde_json::to_string(&names).unwrap(), r#"["xn--bcher-kva.de.","a"]"#);
    let message = |json| serde_json::from_str::<Name>(json).unwrap_err().to_string();
    assert!(message(r#""a b""#).starts_with("invalid host name: label 1 contains U+0020"));
    assert!(message("1").contains("expected a host name"));
}
