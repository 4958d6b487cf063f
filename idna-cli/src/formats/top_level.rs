//! The known top-level domains, which tell a bare name such as `bücher.de` from `größe.txt`.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::record::has_ace_prefix;

/// The last labels of the ICANN section of the Public Suffix List, in Unicode form.
/// `.ci/top-level-domains` checks and renews the file.
const PUBLIC: &str = include_str!("top_level.txt");

/// Top-level domains that are reserved (RFC 2606, 6762 and 9476), or usual in private networks.
const PRIVATE: &str = "example invalid localhost test local alt corp home internal lan localdomain";

/// The eleven that IANA set up to test international names.
const FOR_TESTS: &str =
    "إختبار آزمایشی 测试 測試 испытание परीक्षा δοκιμή 테스트 טעסט テスト பரிட்சை";

/// Top-level domains that are more often the extension of a file, as in `übersicht.md`.
const EXTENSIONS: [&str; 6] = ["md", "mov", "py", "sh", "so", "zip"];

const MAX_LABEL_BYTES: usize = 63;

static BUILT_IN: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    [PUBLIC, PRIVATE, FOR_TESTS].into_iter().flat_map(str::split_ascii_whitespace).collect()
});

/// Whether `label` is one of the built-in top-level domains.
pub fn is_top_level(label: &str) -> bool {
    TopLevelDomains::default().contains(label)
}

/// The built-in top-level domains, and the user's.
#[derive(Clone, Default)]
pub struct TopLevelDomains {
    /// Those given with `--tld`, in Unicode form.
    pub added: Vec<String>,
}

impl TopLevelDomains {
    /// Any label that starts with `xn--` counts too, since no ordinary word starts that way.
    pub(super) fn contains(&self, label: &str) -> bool {
        if has_ace_prefix(label.as_bytes()) {
            return true;
        }
        label.len() <= MAX_LABEL_BYTES
            && (BUILT_IN.contains(label)
                || BUILT_IN.contains(&*idna_core::to_unicode(label).0)
                || self.is_added(label))
    }

    /// Whether `label` is probably the extension of a file. It is not if `--tld` named it.
    pub(super) fn is_extension(&self, label: &str) -> bool {
        EXTENSIONS.iter().any(|known| label.eq_ignore_ascii_case(known)) && !self.is_added(label)
    }

    /// Whether `label` may be a top-level domain with other text appended or inserted, as in
    /// `com了解`, `com-Seite` and `cöom`. A longer ASCII word, such as `comic`, does not count.
    pub(super) fn may_be_within(&self, label: &str) -> bool {
        let is_within_word = |at: usize| {
            label[..at].is_ascii() && label[at..].starts_with(|c: char| c.is_ascii_alphanumeric())
        };
        let ends = label.char_indices().map(|(at, _)| at).take_while(|&at| at <= MAX_LABEL_BYTES);
        self.contains(label)
            || ends.skip(2).any(|at| !is_within_word(at) && self.contains(&label[..at]))
            || self.contains(&label.replace(|c: char| !c.is_ascii() || c == '*', ""))
    }

    fn is_added(&self, label: &str) -> bool {
        self.added.iter().any(|added| *added == idna_core::to_unicode(label).0)
    }
}
