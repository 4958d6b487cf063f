//! Makes names for property tests from a seed: mostly valid, with every kind of trouble mixed in.
//!
//! It uses no other crate, so that the model tests also build for other processors with Rust 1.63.

use std::ops::Range;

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

#[rustfmt::skip]
const TROUBLE: &[&str] = &[
    "-", "--", "xn--", "XN--", "ｘｎ--", ".", "。", "．", "｡", " ", "/", "_", "*", "@", "[", "`",
    "{", "\0", "\r", "\u{E}", "\u{10}", "\u{7F}", "\u{80}", "0", "A", "a", "ü", "א", "٠",
    "\u{301}", "\u{AD}", "\u{200C}", "\u{200D}", "\u{202E}", "\u{FFFD}", "\u{10FFFF}", "⒈",
    "⑴", "℀", "ﷺ", "\u{212A}",
];

/// Lengths at which a fast path changes its method, or a DNS limit is reached.
const BOUNDARIES: [usize; 9] = [4, 8, 16, 32, 48, 59, 64, 128, 240];

/// The state of a SplitMix64 generator. Any value is a good seed.
pub(crate) struct Maker(pub(crate) u64);

impl Maker {
    pub(crate) fn name(&mut self) -> String {
        let count = if self.percent(95) { self.within(1..4) } else { self.within(4..30) };
        let labels: Vec<_> = (0..count).map(|_| self.label()).collect();
        labels.join(".") + if self.percent(10) { "." } else { "" }
    }

    pub(crate) fn label(&mut self) -> String {
        let label = match self.within(0..17) {
            0..=7 => self.word(),
            8..=10 => self.text("abcdefghijklmnopqrstuvwxyz", 2..11),
            11..=14 => self.a_label(),
            15 => self.a_label().to_ascii_uppercase(),
            _ => format!("xn--{}", self.text("abcdefghijklmnopqrstuvwxyz0123456789-", 0..10)),
        };
        self.troubled(label)
    }

    pub(crate) fn text(&mut self, alphabet: &str, lengths: Range<usize>) -> String {
        let letters: Vec<char> = alphabet.chars().collect();
        (0..self.within(lengths)).map(|_| self.one_of(&letters)).collect()
    }

    pub(crate) fn within(&mut self, range: Range<usize>) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        range.start + ((mixed ^ mixed >> 31) % range.len() as u64) as usize
    }

    fn a_label(&mut self) -> String {
        let word = self.word();
        format!("xn--{}", idna_core::punycode::encode(&self.troubled(word)).unwrap())
    }

    fn word(&mut self) -> String {
        let alphabet = self.one_of(ALPHABETS);
        let boundary = self.one_of(&BOUNDARIES);
        match self.within(0..16) {
            0..=11 => self.text(alphabet, 1..8),
            12..=14 => self.text(alphabet, 0..24),
            _ => self.text(alphabet, boundary - 2..boundary + 3),
        }
    }

    fn troubled(&mut self, mut text: String) -> String {
        if self.percent(15) {
            let places: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
            let trouble =
                if self.percent(80) { self.one_of(TROUBLE).into() } else { self.any().to_string() };
            text.insert_str(self.one_of(&places), &trouble);
        }
        text
    }

    /// Any character, though most often one from where Unicode is dense.
    fn any(&mut self) -> char {
        let end = self.one_of(&[0x80, 0x800, 0x3400, 0x2_0000, 0x11_0000]);
        char::from_u32(self.within(0..end) as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.within(0..choices.len())]
    }

    fn percent(&mut self, chance: usize) -> bool {
        self.within(0..100) < chance
    }
}
