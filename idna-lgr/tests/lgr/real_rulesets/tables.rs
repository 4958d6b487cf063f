//! Registries' tables in text, and ICANN's rulesets that break RFC 7940. `IDN_TABLES` names their
//! folder. Each case was worked out from the rows that its comment names.

use std::collections::BTreeSet;
use std::fs;

use idna_lgr::{Disposition, Format, Ruleset};

use super::{folder, read_folder};
use crate::support::listed;

/// A file, its format, the number of its warnings, labels that it allows, and labels that it refuses.
const CASES: [(&str, Format, usize, &str, &str); 10] = [
    // It has U+00E9 and U+0142, but neither U+00DF nor U+00FC.
    ("text/list-latin.txt", Format::List, 0, "café łza a-1", "straße bücher"),
    // Five rows, among them that of U+03B1, stand inside the comments of others.
    ("text/list-greek.txt", Format::List, 5, "βγδ-1 ΐ", "βα abc"),
    ("text/rfc4290-german.txt", Format::Rfc4290, 0, "straße strasse öl", "café"),
    // It has neither U+067E nor U+06CC. Its rule against a leading digit is only a comment.
    ("text/rfc4290-arabic.txt", Format::Rfc4290, 0, "عربي 1ب", "پ عربی"),
    ("text/rfc4290-arabic.xml", Format::Xml, 0, "عربي ب1", "پ عربی 1ب"),
    ("text/rfc3743-chinese.txt", Format::Rfc3743, 0, "中国 中國 a1", "あ"),
    // It has U+56FD, but not U+53D1. Its rule on U+30FC is only a comment.
    ("text/rfc3743-japanese.txt", Format::Rfc3743, 0, "日本国 テスト ー", "发 한"),
    ("text/rfc3743-korean.txt", Format::Rfc3743, 0, "한국 가-1", "国 ㄱ"),
    // It has no digits, and its one rule refuses a leading mark.
    ("irregular/msr-4-wle-rules-25jan19-en.xml", Format::Xml, 1, "abc a\u{301} 中", "a1 \u{301}a"),
    // It lacks U+067E, and refuses a leading digit.
    (IRREGULAR_ARABIC, Format::Xml, 1, "عربية", "پة 1ب"),
];

const IRREGULAR_ARABIC: &str = "irregular/lgr-second-level-arabic-language-31may22-en.xml";

fn load(name: &str) -> Ruleset {
    Ruleset::from_bytes(fs::read(folder("IDN_TABLES").join(name)).unwrap()).unwrap()
}

fn is_valid(ruleset: &Ruleset, label: &str) -> bool {
    *ruleset.disposition(label) != Disposition::Invalid
}

#[test]
#[ignore = "needs registries' tables: IDN_TABLES=FOLDER bash .ci/rulesets"]
fn every_table_loads_and_has_its_cases() {
    let files = read_folder("IDN_TABLES");
    assert!(files.keys().eq(BTreeSet::from(CASES.map(|case| case.0))), "{:?}", files.keys());
    for (name, format, warnings, allowed, refused) in CASES {
        let ruleset = &files[name].1;
        assert_eq!(ruleset.metadata().format, format, "{name}");
        assert_eq!(ruleset.warnings().len(), warnings, "{name}: {:?}", ruleset.warnings());
        for label in allowed.split(' ') {
            assert_eq!(*ruleset.disposition(label), Disposition::Valid, "{name}: {label}");
        }
        for label in refused.split(' ') {
            assert!(!is_valid(ruleset, label), "{name}: {label}");
        }
    }
}

#[test]
#[ignore = "needs registries' tables: IDN_TABLES=FOLDER bash .ci/rulesets"]
fn a_text_table_allows_as_many_code_points_as_it_has_rows() {
    for (name, (text, ruleset)) in read_folder("IDN_TABLES") {
        if ruleset.metadata().format != Format::Xml {
            let starts_row = |c: char| c == 'U' || c.is_ascii_hexdigit();
            let rows = text.lines().filter(|line| line.starts_with(starts_row));
            let allowed = ('\0'..=char::MAX).filter(|c| is_valid(&ruleset, &c.to_string()));
            assert_eq!(allowed.count(), rows.count(), "{name}");
        }
    }
}

#[test]
#[ignore = "needs registries' tables: IDN_TABLES=FOLDER bash .ci/rulesets"]
fn variants_follow_the_rows() {
    // U+00DF has the variant U+0073 U+0073, and no row says the reverse.
    let german = load("text/rfc4290-german.txt");
    assert_eq!(listed(german.variants("größe")), "grösse:blocked");
    assert_eq!(listed(german.variants("grösse")), "");

    // U+570B prefers U+56FD, which prefers itself. U+56EF and U+5700 are their other variants.
    let chinese = load("text/rfc3743-chinese.txt");
    assert_eq!(listed(chinese.variants("中國")), "中囯:blocked 中国:allocatable 中圀:blocked");
    assert_eq!(listed(chinese.variants("中国")), "中囯:blocked 中圀:blocked 中國:blocked");
    // U+4E7E prefers itself and U+5E72, and U+9AEE prefers U+53D1.
    assert_eq!(listed(chinese.allocatable_variants("乾髮")), "乾发:allocatable 干发:allocatable");

    // U+0643 has the variant U+06A9, and U+064A has U+06CC. The rule with the irregular count keeps
    // a variant within one language, and no language has both U+0643 and U+06CC.
    let arabic = load(IRREGULAR_ARABIC);
    assert!(arabic.variant_of("\u{643}\u{64A}", "\u{6A9}\u{6CC}").is_some());
    assert!(arabic.variant_of("\u{643}\u{64A}", "\u{643}\u{6CC}").is_none());

    // The rows of these two name no other code point.
    assert_eq!(listed(load("text/rfc3743-japanese.txt").variants("日本国")), "");
    assert_eq!(listed(load("text/rfc3743-korean.txt").variants("한국")), "");
}

#[test]
#[ignore = "needs registries' tables: IDN_TABLES=FOLDER bash .ci/rulesets"]
fn the_arabic_table_is_the_same_as_text_and_as_xml() {
    let text = load("text/rfc4290-arabic.txt");
    let xml = load("text/rfc4290-arabic.xml");
    let variants = |ruleset: &Ruleset, label: &str| {
        Vec::from_iter(ruleset.variants(label).map(|variant| variant.unwrap().label))
    };
    let mut code_points = 0;
    let mut mappings = 0;
    for c in '\0'..=char::MAX {
        // Between two letters with no variants, none of the rules in the XML refuses anything.
        let label = format!("ب{c}ب");
        assert_eq!(is_valid(&text, &label), is_valid(&xml, &label), "{c:?}");
        if is_valid(&text, &label) {
            assert_eq!(variants(&text, &label), variants(&xml, &label), "{c:?}");
            code_points += 1;
            mappings += variants(&text, &label).len();
        }
    }
    assert_eq!((code_points, mappings), (57, 38));
}
