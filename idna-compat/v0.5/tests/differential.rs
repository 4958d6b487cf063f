//! The shim beside the real crate of its version. The only differences are those in docs/compat.md.

use fastrand::Rng;

/// What a call wrote, or `None` for an error.
type Answer = Option<String>;

/// Calls every function that takes a name, with the five flags in the low bits of `$flags`.
macro_rules! answers {
    ($krate:ident, $name:expr, $flags:expr) => {{
        let (name, flag): (&str, _) = ($name, |bit: u8| $flags >> bit & 1 == 1);
        let config = $krate::Config::default()
            .use_std3_ascii_rules(flag(0))
            .transitional_processing(flag(1))
            .verify_dns_length(flag(2))
            .check_hyphens(flag(3))
            .use_idna_2008_rules(flag(4));
        let if_valid =
            |(text, result): (String, Result<(), $krate::Errors>)| result.ok().map(|()| text);
        let appended = |call: fn(&mut $krate::Idna, &str, &mut String) -> _| {
            let mut out = String::from("www.");
            let result = call(&mut $krate::Idna::new(config), name, &mut out);
            if_valid((out, result))
        };
        let answers: [Answer; 8] = [
            config.to_ascii(name).ok(),
            if_valid(config.to_unicode(name)),
            appended($krate::Idna::to_ascii),
            appended($krate::Idna::to_unicode),
            appended(|idna, name, out| idna.to_ascii_inner(name, out).into()),
            $krate::domain_to_ascii(name).ok(),
            $krate::domain_to_ascii_strict(name).ok(),
            if_valid($krate::domain_to_unicode(name)),
        ];
        answers
    }};
}

/// Unicode has not changed how it treats any of these since the real crates' tables were made.
const PIECES: &[&str] = &[
    "a",
    "Z",
    "1",
    "-",
    "--",
    ".",
    ".",
    "。",
    "_",
    " ",
    "/",
    "＄",
    "ü",
    "Ü",
    "u\u{308}",
    "\u{301}",
    "ß",
    "ς",
    "\u{200C}",
    "\u{200D}",
    "\u{AD}",
    "中",
    "가",
    "א",
    "ب",
    "٣",
    "♥",
    "·",
    "⒈",
    "\u{E000}",
    "ﬁ",
    "xn--",
    "xn--tda",
    "XN--4db",
    "xn--ls8h",
    "xn--wca",
    "xn--zca",
    "xn--99",
    "abcdefghijklmnopqrstuvwxyz012",
];

fn texts(count: usize) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(46);
    (0..count).map(move |_| {
        let text: String = (0..rng.usize(..7)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        text.repeat(if rng.u8(..20) == 0 { rng.usize(2..40) } else { 1 })
    })
}

/// Whether a label starts with `xn--` and is not the one A-label of an international label.
fn has_false_a_label(name: &str, is_transitional: bool) -> bool {
    let config = peer::Config::default().transitional_processing(is_transitional);
    // A space before each label keeps the real crate from decoding it.
    let mapped = config.to_unicode(&format!(" {}", name.replace(['.', '。'], ". "))).0;
    let encoded = mapped.split(". ").map(|label| label.strip_prefix(' ').unwrap_or(label));
    encoded.filter_map(|label| label.strip_prefix("xn--")).any(|encoded| {
        peer::punycode::decode_to_string(encoded).map_or(false, |decoded| {
            decoded.is_ascii()
                || decoded.starts_with("xn--")
                || peer::punycode::encode_str(&decoded).unwrap() != encoded
        })
    })
}

#[test]
fn names_convert_alike_unless_an_a_label_is_false() {
    let mut valid = 0;
    let mut refused = 0;
    for (name, flags) in texts(20_000).zip((0..32u8).cycle()) {
        let ours = answers!(idna, &name, flags);
        let theirs = answers!(peer, &name, flags);
        valid += usize::from(ours[0].is_some());
        for (call, (ours, theirs)) in
            ours.iter().zip(&theirs).enumerate().filter(|(_, (a, b))| a != b)
        {
            let is_false = has_false_a_label(&name, call < 5 && flags & 2 != 0);
            assert!(
                is_false && ours.is_none(),
                "{name:?}, {flags:b}, {call}: {ours:?}, {theirs:?}"
            );
            refused += 1;
        }
    }
    assert!(valid > 3_000 && refused > 100, "{valid} valid, {refused} refused");
}

#[test]
fn two_names_no_longer_become_one() {
    for (name, other) in [("xn--example-.org", "example.org"), ("example.org.xn--", "example.org.")]
    {
        assert_eq!(peer::domain_to_ascii(name).unwrap(), other);
        assert!(idna::domain_to_ascii(name).is_err() && idna::domain_to_unicode(name).1.is_err());
    }
}

#[test]
fn punycode_is_alike_unless_it_is_malformed() {
    for text in texts(20_000) {
        let encoded = peer::punycode::encode_str(&text);
        let chars = Vec::from_iter(text.chars());
        assert_eq!(idna::punycode::encode_str(&text), encoded);
        assert_eq!(idna::punycode::encode(&chars), encoded);
        assert_eq!(idna::punycode::decode(&encoded.unwrap()), Some(chars));
        let theirs = peer::punycode::decode_to_string(&text).filter(|_| text.is_ascii());
        assert_eq!(idna::punycode::decode_to_string(&text), theirs, "{text:?}");
    }
}

#[test]
fn an_error_says_what_is_wrong_and_the_default_is_none() {
    let error: Box<dyn std::error::Error + Send + Sync> =
        idna::domain_to_ascii_strict("a..b").unwrap_err().into();
    assert_eq!(error.to_string(), "the name or a label is empty, or too long for the DNS");
    assert!(Result::from(idna::Errors::default()).is_ok());
}
