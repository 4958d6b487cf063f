//! Seeded names for property tests: mostly valid, with every kind of trouble mixed in.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        // While ICU4X has another Unicode version, the differential tests pass over many names.
        max_global_rejects: 100 * cases,
        rng_seed: RngSeed::Fixed(46),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Each holds what one script's labels are made of, with its marks, digits and joiners.
const ALPHABETS: &[&str] = &[
    "abcxyzn019-",
    "abcXYZN019-_",
    "abelnosuäöüßéčł-1·",
    "aeiuAEUÄÖẞİﬁ\u{300}\u{301}\u{308}\u{323}\u{327}ｅ\u{AD}",
    "αβγοςσάϊΐΑΣΆ\u{375}\u{301}\u{345}",
    "абвгдеийёАЙ\u{306}-",
    "אבגדש\u{5B4}\u{5BC}\u{5F3}1-ℵ",
    "ابتدلمنوهی\u{64E}\u{653}\u{654}\u{200C}٠١۱۲1-ﻻ",
    "कषनरािे\u{93C}\u{94D}\u{200C}\u{200D}\u{958}",
    "கனஒெோ\u{BD7}\u{BCD}কোা",
    "กขมะำ\u{E34}\u{E38}\u{E48}ཀ\u{F71}\u{F72}\u{F73}",
    "中国網络例かはカ\u{3099}ｶﾞ・ー𠮷\u{2F868}",
    "한국가각\u{1100}\u{1161}\u{11A8}ㄱㅏ",
    "♥☃😀≠=<\u{338}𐐀𐐨𝐀\u{11099}\u{110BA}\u{1E900}a",
];

const TROUBLE: &[&str] = &[
    "-",
    "--",
    "xn--",
    "XN--",
    "ｘｎ--",
    ".",
    "。",
    "．",
    "｡",
    " ",
    "/",
    "_",
    "*",
    "@",
    "[",
    "`",
    "{",
    "\0",
    "\r",
    "\u{E}",
    "\u{10}",
    "\u{7F}",
    "\u{80}",
    "0",
    "A",
    "a",
    "ü",
    "א",
    "٠",
    "\u{301}",
    "\u{AD}",
    "\u{200C}",
    "\u{200D}",
    "\u{202E}",
    "\u{FFFD}",
    "\u{10FFFF}",
    "⒈",
    "⑴",
    "℀",
    "ﷺ",
    "\u{212A}",
];

/// Lengths at which a fast path or a DNS limit changes the way.
const BOUNDARIES: [usize; 9] = [4, 8, 16, 32, 48, 59, 64, 128, 240];

fn length() -> impl Strategy<Value = usize> {
    let near_boundary =
        (select(&BOUNDARIES[..]), 0..5usize).prop_map(|(at, offset)| at + offset - 2);
    prop_oneof![12 => 1..8usize, 3 => 0..24usize, 1 => near_boundary]
}

fn word() -> impl Strategy<Value = String> {
    (select(ALPHABETS), length()).prop_flat_map(|(alphabet, len)| {
        let letter = select(alphabet.chars().collect::<Vec<_>>());
        prop::collection::vec(letter, len).prop_map(String::from_iter)
    })
}

fn troubled(text: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let trouble = prop_oneof![4 => select(TROUBLE).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    (text, prop::option::weighted(0.15, trouble), any::<prop::sample::Index>()).prop_map(
        |(mut text, trouble, at)| {
            let places: Vec<_> =
                text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
            text.insert_str(*at.get(&places), &trouble.unwrap_or_default());
            text
        },
    )
}

pub(crate) fn label() -> impl Strategy<Value = String> {
    let encoded = || {
        troubled(word())
            .prop_map(|word| format!("xn--{}", idna_core::punycode::encode(&word).unwrap()))
    };
    troubled(prop_oneof![
        8 => word(),
        3 => "[a-z]{2,10}",
        4 => encoded(),
        1 => encoded().prop_map(|label| label.to_ascii_uppercase()),
        1 => "xn--[a-z0-9-]{0,9}",
    ])
}

pub(crate) fn name() -> impl Strategy<Value = String> {
    let labels = prop_oneof![20 => prop::collection::vec(label(), 1..4), 1 => prop::collection::vec(label(), 4..30)];
    (labels, prop::bool::weighted(0.1))
        .prop_map(|(labels, root)| labels.join(".") + if root { "." } else { "" })
}
