//! Differential tests against the `idna` crate, on what both Unicode versions agree on.

use idna_core::{Form, Profile, Rule};
use peer::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
use proptest::prelude::*;

use crate::{names, versions};

const SETTINGS: [(Profile, AsciiDenyList, Hyphens, DnsLength); 3] = [
    (
        Profile::DNS.bidi_exempts_service_labels(false),
        AsciiDenyList::URL,
        Hyphens::Allow,
        DnsLength::VerifyAllowRootDot,
    ),
    (Profile::LENIENT, AsciiDenyList::EMPTY, Hyphens::Allow, DnsLength::Ignore),
    (Profile::STRICT, AsciiDenyList::STD3, Hyphens::Check, DnsLength::Verify),
];

/// Only valid output is compared: the crate puts U+FFFD in the rest.
fn assert_alike(
    name: &str,
    (profile, deny, hyphens, length): (Profile, AsciiDenyList, Hyphens, DnsLength),
) {
    let theirs = Uts46::new().to_ascii(name.as_bytes(), deny, hyphens, length);
    assert_eq!(profile.to_ascii(name).ok(), theirs.ok(), "{name:?}");
    // Its ToUnicode never reports empty labels.
    let ours = profile.verify_dns_length(false).to_unicode(name);
    let theirs = Uts46::new().to_unicode(name.as_bytes(), deny, hyphens);
    assert_eq!(ours.1.ok().map(|()| ours.0), theirs.1.ok().map(|()| theirs.0), "{name:?}");
}

#[test]
fn every_code_point() {
    let compared: Vec<char> =
        ('\0'..=char::MAX).filter(|&c| versions::icu4x_agrees_on(c)).collect();
    for &c in &compared {
        assert_alike(&c.to_string(), SETTINGS[0]);
        if idna_core::status(c) != idna_core::Status::Disallowed {
            assert_alike(&format!("a{c}"), SETTINGS[1]);
            assert_alike(&format!("ب{c}\u{200C}ب"), SETTINGS[2]);
        }
    }
    assert!(compared.len() >= if versions::icu4x_has_our_version() { 1_112_064 } else { 500_000 });
}

fn breaks_criterion_4(name: &str) -> bool {
    Profile::LENIENT
        .diagnose(name, Form::Unicode)
        .violations
        .iter()
        .any(|error| error.rule() == Rule::AcePrefix)
}

/// The one disagreement. UTS #46, 4.1, criterion 4 forbids `xn--` at the start of a decoded label.
#[test]
fn the_crate_accepts_a_label_that_was_encoded_twice() {
    assert!(breaks_criterion_4("xn--xn---ooa"));
    assert_eq!(peer::domain_to_ascii("xn--xn---ooa").unwrap(), "xn--xn---ooa");
}

proptest! {
    #![proptest_config(names::seeded(20_000))]

    #[test]
    fn generated_names(name in names::name()) {
        let decoded = Profile::LENIENT.to_unicode(&name).0;
        prop_assume!(name.chars().chain(decoded.chars()).all(versions::icu4x_agrees_on));
        prop_assume!(!breaks_criterion_4(&name));
        for setting in SETTINGS { assert_alike(&name, setting); }
    }
}
