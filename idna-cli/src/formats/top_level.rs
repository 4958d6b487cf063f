//! The top-level domains, which tell a bare name such as `bücher.de` from `größe.txt`.

use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};
use std::sync::LazyLock;

use super::record::has_ace_prefix;

/// Those of the root zone, in Unicode form. `.ci/top-level-domains` checks and renews the list.
const DELEGATED: &str = include_str!("top_level.txt");

/// Those that are reserved (RFC 2606, 6762 and 9476) or usual in private networks, and the eleven
/// that IANA set up to test international names.
const UNDELEGATED: &str = "example invalid localhost test local alt \
    corp home internal lan localdomain \
    إختبار آزمایشی 测试 測試 испытание परीक्षा δοκιμή 테스트 טעסט テスト பரிட்சை";

/// These are far more often the extension of a file, as in `übersicht.md`.
const EXTENSIONS: [&str; 6] = ["md", "mov", "py", "sh", "so", "zip"];

static ALL: LazyLock<HashSet<&str, BuildHasherDefault<Fnv>>> =
    LazyLock::new(|| DELEGATED.split_whitespace().chain(UNDELEGATED.split(' ')).collect());

/// The longest label of the DNS.
const MAX_LABEL_BYTES: usize = 63;

pub(super) fn is_extension(label: &str) -> bool {
    EXTENSIONS.iter().any(|extension| label.eq_ignore_ascii_case(extension))
}

/// Any label that starts with `xn--` counts, as no ordinary word does.
pub fn is_top_level(label: &str) -> bool {
    let may_map = || label.bytes().any(|byte| !matches!(byte, b'a'..=b'z' | b'0'..=b'9'));
    has_ace_prefix(label.as_bytes())
        || label.len() <= MAX_LABEL_BYTES
            && (ALL.contains(label) || may_map() && ALL.contains(&*idna_core::to_unicode(label).0))
}

/// Whether `label` is a top-level domain, perhaps with more after it that is not the rest of a word:
/// text in a script that has no spaces, or anything after a sign.
pub(super) fn starts_with_top_level(label: &str) -> bool {
    let may_follow = |c: char| !c.is_alphabetic() || c >= '\u{E00}' && !('Ḁ'..='ῼ').contains(&c);
    let ends = label.char_indices().skip(2).take_while(|&(at, _)| at <= MAX_LABEL_BYTES);
    is_top_level(label)
        || ends
            .filter(|&(_, c)| may_follow(c) && !c.is_ascii_digit())
            .any(|(at, _)| is_top_level(&label[..at]))
}

/// FNV-1a is quick on short keys, and no input can crowd a set that never grows.
#[derive(Default)]
struct Fnv(u64);

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        self.0 = bytes.iter().fold(self.0, step);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 << 32
    }
}
