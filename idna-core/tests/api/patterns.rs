//! What a pattern refuses, and names that are read as they are.

use idna_core::{MAX_INPUT_BYTES, Name, Pattern, Profile, Rule};

use crate::rule;

const PROFILES: [Profile; 7] = [
    Profile::HOST,
    Profile::DNS,
    Profile::ZONE,
    Profile::STRICT,
    Profile::IDNA2008,
    Profile::URL,
    Profile::LENIENT,
];

#[track_caller]
fn assert_refused(texts: &[&str], expected: Rule, words: &str) {
    for text in texts {
        for profile in PROFILES {
            let error = profile.pattern(text).unwrap_err();
            assert_eq!(error.rule(), expected, "{text}");
            assert!(error.to_string().contains(words), "{error}");
        }
    }
}

#[test]
fn every_profile_refuses_what_could_never_match_and_says_what_it_is() {
    let wildcards = [
        "a.*.de",
        "w*ü.de",
        "*.*.de",
        "**.de",
        "*",
        "*de",
        "a.*",
        ".*.de",
        "a.＊.de",
        "xn--*-dha.de",
    ];
    assert_refused(&wildcards, Rule::MisplacedWildcard, "wildcard");
    let ports = ["a.de:443", "*.a.de:443", ".a.de:", "localhost:*", "a.de：８０", "cafe:80"];
    assert_refused(&ports, Rule::PatternHasPort, "port");
    let urls = [
        "https://a.de/",
        "*://*.a.de/*",
        "http://192.0.2.1",
        "a.de/",
        "a.de/1",
        "a.de/v1.2",
        "a.de:80/x",
        "a.de?q",
        "mailto:me@a.de",
        "https://a.arpa",
    ];
    assert_refused(&urls, Rule::PatternIsUrl, "URL");
    let addresses = [
        "192.0.2.1",
        "192.0.2.1:80",
        "10.0.0.0/8",
        "*.0.2.1",
        "0x7f.1",
        "１２７。０。０。１",
        "::1",
        "[::1]:80",
        "fe80::1%eth0",
        "2001:DB8::/32",
    ];
    assert_refused(&addresses, Rule::PatternIsIpAddress, "IP address");
    assert_refused(&["", ".", "*."], Rule::EmptyName, "empty");
    assert_refused(&["..de", "*..de"], Rule::EmptyLabel, "label 2");
    assert_refused(&[&"a".repeat(MAX_INPUT_BYTES + 1)], Rule::InputLimit, "limit");
}

#[test]
fn a_wildcard_leaves_room_for_a_label() {
    let of_labels = |prefix: &str, count| (prefix.to_owned() + &vec!["a"; count].join(".")).parse();
    let longest: Name = ["a"; 127].join(".").parse().unwrap();
    for pattern in [of_labels("*.", 126), of_labels(".", 127)] {
        assert!(Pattern::matches(&pattern.unwrap(), &longest));
    }
    assert_eq!(rule(of_labels("*.", 127)), Some(Rule::NameTooLong));
}

#[test]
fn an_error_is_located_in_the_whole_pattern() {
    for (text, fault) in [("＊。a.℀.de", "℀"), (".a.b c", " "), ("*.a.w*ü.de", "w*ü")] {
        let error = text.parse::<Pattern>().unwrap_err();
        assert_eq!(Profile::HOST.locate(text, &error).map(|range| &text[range]), Some(fault));
    }
}

#[test]
fn without_mapping_each_change_has_its_rule() {
    let profile = Profile::DNS.allow_mapping(false);
    for (name, expected) in [
        ("ｇood.example", Rule::NeedsMapping),
        ("go\u{200B}od.example", Rule::NeedsMapping),
        ("good。example", Rule::NeedsMapping),
        ("bÜcher.de", Rule::NeedsMapping),
        ("bu\u{308}cher.de", Rule::NotNfc),
    ] {
        let (unicode, result) = profile.to_unicode(name);
        assert_eq!((&*unicode, rule(result)), (name, Some(expected)));
    }
    assert_eq!(rule(profile.pattern("＊.example")), Some(Rule::NeedsMapping));
    assert_eq!(
        rule(profile.transitional_processing(true).to_ascii("faß")),
        Some(Rule::NeedsMapping)
    );
}

#[cfg(feature = "serde")]
#[test]
fn serde_writes_a_string_and_checks_one() {
    let patterns: Vec<Pattern> = serde_json::from_str(r#"["*.Bücher.de", ".a."]"#).unwrap();
    assert_eq!(serde_json::to_string(&patterns).unwrap(), r#"["*.xn--bcher-kva.de",".a."]"#);
    let message = serde_json::from_str::<Pattern>(r#""a.de:80""#).unwrap_err().to_string();
    assert!(message.starts_with("invalid host pattern: the name has a port"), "{message}");
}
