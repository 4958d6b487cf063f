//! Compares skeletons, Identifier_Status and restriction levels with those of the
//! `unicode-security` crate.

use idna_security::text::{self, RestrictionLevel};
use idna_security::{UNICODE_VERSION, is_allowed};
use unicode_security::{GeneralSecurityProfile, RestrictionLevelDetection};

use crate::random;

#[test]
#[ignore = "needs tables of the same Unicode version as unicode-security: run .ci/confusables"]
fn unicode_security_agrees() {
    require_version(UNICODE_VERSION);
    let differs = |text: &str| !unicode_security::skeleton(text).eq(text::skeleton(text).chars());
    let all = || '\0'..=char::MAX;
    assert_eq!(all().filter(|c| differs(&c.to_string())).collect::<Vec<_>>(), []);
    assert_eq!(all().find(|&c| is_allowed(c) != c.identifier_allowed()), None);

    let allowed: Vec<_> = all().filter(|&c| is_allowed(c) && c < '\u{3100}').collect();
    assert_eq!(random::texts(&allowed, 50_000).find(|text| differs(text)), None);
    let characters: Vec<_> = "abé1-яαไב中ねカー한♥".chars().collect();
    for text in random::texts(&characters, 20_000) {
        assert_eq!(text::restriction_level(&text), level_of_peer(&text), "{text}");
    }
    println!("unicode-security: the same skeleton and status for every code point");
}

/// Unicode changes prototypes and statuses between versions, so across two of them a difference
/// proves nothing. `.ci/confusables` repeats this message, and does not count the check as passed.
fn require_version((major, minor, update): (u8, u8, u8)) {
    let ours = (major.into(), minor.into(), update.into());
    let theirs = unicode_security::UNICODE_VERSION;
    assert!(
        ours == theirs,
        "NOT RUN: unicode-security has Unicode {theirs:?}, and the tables {ours:?}"
    );
}

#[test]
#[should_panic(expected = "NOT RUN: unicode-security has Unicode")]
fn the_comparison_does_not_pass_across_versions() {
    require_version((5, 2, 0));
}

fn level_of_peer(text: &str) -> RestrictionLevel {
    use unicode_security::RestrictionLevel as Peer;
    let is_han_or_latin = |c| "abé1-中".contains(c);
    match text.detect_restriction_level() {
        // The peer lacks Hntl.
        Peer::HighlyRestrictive
            if UNICODE_VERSION >= (18, 0, 0) && text.chars().all(is_han_or_latin) =>
        {
            RestrictionLevel::SingleScript
        }
        Peer::ASCIIOnly => RestrictionLevel::AsciiOnly,
        Peer::SingleScript => RestrictionLevel::SingleScript,
        Peer::HighlyRestrictive => RestrictionLevel::HighlyRestrictive,
        Peer::ModeratelyRestrictive => RestrictionLevel::ModeratelyRestrictive,
        Peer::MinimallyRestrictive => RestrictionLevel::MinimallyRestrictive,
        Peer::Unrestricted => RestrictionLevel::Unrestricted,
    }
}
