//! Tables in the formats of RFC 3743 and RFC 4290, and plain lists.

use idna_lgr::{Disposition, Format, Index, Ruleset};

use crate::support::listed;

#[track_caller]
fn table(text: &str) -> Ruleset {
    Ruleset::from_bytes(text).unwrap()
}

fn warnings(ruleset: &Ruleset) -> Vec<String> {
    ruleset.warnings().iter().map(ToString::to_string).collect()
}

fn collides(ruleset: &Ruleset, held: &str, new: &str) -> bool {
    let mut index = Index::new(ruleset);
    index.insert(held);
    index.collisions(new).count() == 1
}

#[test]
fn a_list_gives_the_repertoire_alone() {
    let list = table("# Letters\nU+0061\nu+00e4 # ä\n0x0062\n0063\nU+20000\nU+0064 U+0331");
    assert_eq!(list.metadata().format, Format::List);
    assert_eq!(*list.disposition("aäbc\u{20000}d\u{331}"), Disposition::Valid);
    assert_eq!(*list.disposition("d"), Disposition::Invalid);
    assert_eq!(listed(list.variants("aä")), "");
}

#[test]
fn the_variants_of_rfc_4290_are_blocked() {
    let text = "U+0061|U+0061\nU+0065|\nU+0073\nU+00DF|U+0073-U+0073\nU+00E4|U+0061:U+0061-U+0065";
    let german = table(text);
    assert_eq!(german.metadata().format, Format::Rfc4290);
    assert_eq!(*german.disposition("aäß"), Disposition::Valid);
    assert_eq!(listed(german.variants("ä")), "a:blocked ae:blocked");
    assert!(collides(&german, "aß", "ass") && collides(&german, "ass", "aß"));
}

#[test]
fn only_a_variant_made_of_preferred_variants_is_allocatable() {
    // The preferred variant of a and of b is b. That of c is c, and d has none.
    let text = "0061(1);0062(1,2);0062(2),0063(1, 2)\n0062;0062;0061\n0063;0063;\n0064(1);;";
    let ruleset = table(text);
    assert_eq!(ruleset.metadata().format, Format::Rfc3743);
    assert_eq!(listed(ruleset.variants("ac")), "bc:allocatable cc:blocked");
    assert_eq!(listed(ruleset.allocatable_variants("aab")), "bbb:allocatable");
    assert_eq!(listed(ruleset.variants("b")), "a:blocked");
    assert_eq!(listed(ruleset.variants("ad")), "bd:blocked cd:blocked");
    for original in ["a", "b", "abcd"] {
        assert_eq!(*ruleset.disposition(original), Disposition::Valid);
    }
}

#[test]
fn four_columns_give_simplified_and_traditional_variants_that_do_not_mix() {
    let ruleset = table("0061;0062;0063;0064\n0062;0062;0062;\n0063\n0064;;");
    assert_eq!(listed(ruleset.allocatable_variants("aab")), "bbb:allocatable ccb:allocatable");
    assert_eq!(ruleset.variant_of("aa", "bc").unwrap().disposition, Disposition::Blocked);

    let with_last_semicolon = table("0061;0061;0062;\n0062;0062;0061;");
    assert_eq!(listed(with_last_semicolon.variants("a")), "b:blocked");
}

#[test]
fn a_variant_without_a_row_is_no_label_but_collides() {
    for text in ["U+0061|U+0430", "U+0061;;U+0430"] {
        let ruleset = table(text);
        let verdict = ruleset.check("\u{430}");
        assert_eq!(*verdict.disposition, Disposition::Invalid);
        assert!(verdict.reasons[0].to_string().contains("only as a variant"), "{verdict:?}");
        assert_eq!(listed(ruleset.variants("a")), "\u{430}:blocked");
        assert!(collides(&ruleset, "a", "\u{430}") && collides(&ruleset, "\u{430}", "a"));
    }
}

#[test]
fn a_row_that_cannot_be_read_is_an_error_with_its_line() {
    let many =
        |separator| Vec::from_iter((0x100..0x201).map(|n| format!("{n:04X}"))).join(separator);
    let cases = [
        ("U+00E", "\"U+00E\" is not a code point"),
        ("cafe", "not a code point"),
        ("U+00E4 LATIN SMALL LETTER", "put a # before"),
        ("U+00E4\tU+0061", "not a code point"),
        ("U+00E4,U+0061", "not a code point"),
        ("U+00E4(1", "not a code point"),
        ("U+0062..U+007A", "a range"),
        ("U+0062-U+007A", "or join those of a sequence"),
        ("Version one", "not a code point"),
        ("U+D800", "surrogate"),
        ("U+110000", "past 10FFFF"),
        ("U+00E4|U+0062:", "is missing"),
        ("U+00E4|U+0062-", "not a code point"),
        (";U+0062;", "is missing"),
        ("U+00E4;U+0062,,U+0063;", "is missing"),
        ("U+00E4;;;;", "more than 4 columns"),
        ("U+0061|U+0062", "U+0061 has two rows"),
        ("\u{1B}[2J\u{202E}", r#""\u{1b}[2J\u{202e}""#),
        (&many(" "), "limit of 16"),
        (&format!("U+00E4|{}", many(":")), "limit of 256"),
    ];
    for (row, cause) in cases {
        let error = Ruleset::from_bytes(format!("# Table\r\nU+0061\r{row}\nU+0078")).unwrap_err();
        assert!(error.line() == Some(3) && error.to_string().contains(cause), "{row}: {error}");
    }
}

#[test]
fn a_file_that_is_no_single_table_is_refused() {
    for (text, message) in [
        ("U+0061|U+0062\nU+0062;;U+0061", "line 2: the table has rows with the |"),
        ("0061;0062;0063;0064\n0062;0062;0061", "line 2: the row has variants, but not the four"),
        (&"0061\n".repeat(250_001), "line 250001: the table has more rows than the limit"),
        ("# Nothing\nVersion 1 20240101", "line 1: the table has no row"),
        ("\u{FEFF} \n", "line 1: the file is empty"),
        ("<HTML><pre>\nU+0061", "line 1: it looks like a web page"),
    ] {
        let error = Ruleset::from_bytes(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_row_within_the_comment_of_another_gets_a_warning() {
    let ruleset = table("U+0061 # A U+0062 # B U+0063 ## C\nU+0063 # like U+0064\n# U+0065 # E");
    let [warning] = &warnings(&ruleset)[..] else { panic!("{:?}", ruleset.warnings()) };
    assert!(warning.starts_with("line 1: U+0062 is not in the table"), "{warning}");
    assert_eq!(*ruleset.disposition("b"), Disposition::Invalid);

    for (text, count) in [
        ("U+0061 # A U+0062|U+0061", 1),
        ("0061(1);; # A 0062(1);; # B", 1),
        ("0061;; # A 0062;0062;", 1),
        ("0061;; # added in 2012; # see U+0062;", 0),
    ] {
        assert_eq!(warnings(&table(text)).len(), count, "{text}");
    }
}

#[test]
fn digits_without_a_prefix_may_be_in_lower_case() {
    for text in ["4e00(1);4e00(1);\ncafe(2);;", "4e00\nCAFE"] {
        assert_eq!(*table(text).disposition("\u{4E00}\u{CAFE}"), Disposition::Valid, "{text}");
    }
}

#[test]
fn a_table_is_the_same_however_it_is_saved() {
    let text = "# Tabelle für ß\nU+0073;;\nU+00DF;U+0073 U+0073;  # ß\n";
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{FEFF}{text}");
    let files: [Vec<u8>; 10] = [
        text.into(),
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', "\u{A0}\t\n\n\u{FEFF} ").into(),
        text.replace(';', " ; ").to_ascii_lowercase().into(),
        text.chars().map(|c| c as u8).collect(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
    ];
    for file in files {
        let ruleset = Ruleset::from_bytes(&file).unwrap();
        assert_eq!(listed(ruleset.variants("sß")), "sss:blocked", "{file:?}");
        assert_eq!(listed(ruleset.variants("ß")), "ss:allocatable", "{file:?}");
        assert_eq!(warnings(&ruleset), [""; 0]);
    }
}
