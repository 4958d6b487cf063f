//! `Profile::HOST`, and how it compares with the `DnsName` of rustls.

use idna_core::{Name, Profile, Rule};
use proptest::prelude::*;
use rustls_pki_types::DnsName;

use crate::{names, rule};

#[test]
fn what_a_shell_or_a_resolver_would_misread_is_refused_in_any_spelling() {
    for (name, expected) in [
        ("＄（id）.de", Rule::ForbiddenAscii),
        ("*.example", Rule::ForbiddenAscii),
        ("a\r\nb", Rule::ForbiddenAscii),
        ("－o.de", Rule::HyphenAtEdge),
        ("ü-.de", Rule::HyphenAtEdge),
        ("xn----dha.de", Rule::HyphenAtEdge),
        ("127.0.0.1", Rule::EndsInNumber),
        ("１２７。０。０。１。", Rule::EndsInNumber),
        ("2130706433", Rule::EndsInNumber),
        ("ü.09", Rule::EndsInNumber),
        ("0X7F", Rule::EndsInNumber),
        ("a.0\u{AD}x", Rule::EndsInNumber),
    ] {
        assert_eq!(rule(Profile::HOST.to_ascii(name)), Some(expected), "{name}");
        assert_eq!(rule(Profile::HOST.try_to_unicode(name)), Some(expected), "{name}");
    }
    for name in ["r3---sn.de", "_a._b.de.", "1.2.3.de", "0x7g", "1e3", "1-2", "1_", "1ü", "_a.مصر"]
    {
        assert_eq!(Profile::HOST.validate(name), Ok(()), "{name}");
    }
    assert_eq!(Profile::HOST.validate("a.b.1.").unwrap_err().label(), Some(2));
}

#[test]
fn rustls_counts_a_root_dot_that_a_name_leaves_out() {
    let longest = format!("{}a.", "a.".repeat(126));
    assert!(DnsName::try_from(&*longest).is_err());
    assert!(DnsName::try_from(Name::try_from(&*longest).unwrap().as_str()).is_ok());
}

#[test]
fn rustls_also_accepts_invalid_a_labels_and_breaks_of_the_bidi_rule() {
    for name in ["xn--0.de", "xn--a.de", "xn----dha.de", "163.xn--wgbh1c"] {
        assert!(DnsName::try_from(name).is_ok() && Profile::HOST.validate(name).is_err(), "{name}");
    }
}

fn assert_rustls_agrees(text: &str) {
    match Name::try_from(text) {
        Ok(name) => assert!(DnsName::try_from(name.as_str()).is_ok(), "{text:?}"),
        Err(_) if text.to_ascii_lowercase().contains("xn--") => {}
        Err(_) => assert!(DnsName::try_from(text).is_err(), "{text:?}"),
    }
}

proptest! {
    #![proptest_config(names::seeded(5_000))]

    #[test]
    fn rustls_accepts_every_host_and_without_a_labels_nothing_else(
        name in names::name(),
        ascii in "[01xXfg_.-]{0,6}",
    ) {
        for text in [name.clone(), format!("{name}.{ascii}"), ascii].iter() { assert_rustls_agrees(text); }
    }
}
