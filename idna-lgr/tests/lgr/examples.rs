//! Particular rulesets, with the answers that the RFC gives for them.

use idna_lgr::{Cause, Disposition, Index, Ruleset, Tie};

use crate::support::{LETTERS, listed, ruleset, xml};

const SAMPLE: &str = include_str!("../../examples/sample.xml");

#[test]
fn triggers_tell_reflexive_mappings_from_kept_code_points() {
    // Section 7.2.1.
    let ruleset = ruleset(
        "<char cp='0078'><var cp='0078' type='allocatable'/><var cp='0079' type='blocked'/></char>
         <char cp='0079'><var cp='0078' type='allocatable'/></char>",
        "<action disp='blocked' any-variant='blocked'/>
         <action disp='allocatable' only-variants='allocatable'/>
         <action disp='partly' any-variant='allocatable'/>",
    );
    assert_eq!(
        ["xx", "yy"].map(|label| ruleset.disposition(label).as_str()),
        ["allocatable", "valid"]
    );
    assert_eq!(listed(ruleset.variants("xx")), "xy:blocked yx:blocked yy:blocked");
    assert_eq!(listed(ruleset.variants("yy")), "xx:allocatable xy:partly yx:partly");
}

#[test]
fn a_label_that_arises_twice_takes_the_stricter_disposition() {
    // Section 8.4, with the types both ways round.
    for (single, sequence) in [("allocatable", "blocked"), ("blocked", "allocatable")] {
        let data = format!(
            "<char cp='0061'><var cp='0061' type='{single}'/></char><char cp='0062'/>
             <char cp='0061 0062'><var cp='0061 0062' type='{sequence}'/></char>"
        );
        let ruleset = ruleset(&data, "");
        let verdict = ruleset.check("ab");
        assert_eq!((verdict.disposition, verdict.is_ambiguous), (&Disposition::Blocked, true));
        assert_eq!(verdict.reasons.len(), 1);
    }
}

#[test]
fn a_null_variant_collides_although_its_inverse_is_invalid() {
    // Section 5.3.3.
    let null = "<char cp=''><var cp='200C' type='invalid'/></char><char cp='200C'><var cp='' type='blocked'/></char>";
    let ruleset = ruleset(&format!("{LETTERS}{null}"), "");
    assert_eq!(listed(ruleset.variants("a\u{200C}b")), "ab:blocked");
    assert_eq!(listed(ruleset.variants("ab")), "");
    let mut index = Index::new(&ruleset);
    index.extend(["ab", "b\u{200C}a"]);
    let ties = ["ab", "a\u{200C}b", "ba"].map(|label| index.collisions(label).next().unwrap().tie);
    let blocked = || Disposition::Blocked;
    assert_eq!(ties, [Tie::Same, Tie::HasVariant(blocked()), Tie::IsVariant(blocked())]);
}

#[test]
fn each_property_selects_its_code_points() {
    for (property, member, other) in [
        ("gc:Mn", "\u{301}", "\u{903}"),
        ("gc:M", "\u{903}", "a"),
        ("gc:LC", "ǅ", "中"),
        ("ccc:9", "\u{94D}", "\u{93C}"),
        ("bc:AL", "ب", "א"),
        ("jt:R", "ا", "ب"),
        ("jt:U", "a", "\u{301}"),
    ] {
        let rules = format!(
            "<rule name='r'><class property='{property}'/></rule><action disp='in' match='r'/>"
        );
        let ruleset = ruleset("<range first-cp='0000' last-cp='10FFFF'/>", &rules);
        assert_eq!(
            [member, other].map(|label| ruleset.disposition(label).as_str()),
            ["in", "valid"],
            "{property}"
        );
    }
}

#[test]
fn tags_and_references_make_classes_and_rules() {
    let ruleset = ruleset(
        "<range first-cp='0061' last-cp='0063' tag='x y'/><char cp='0064' tag='y'/><char cp='0065'/>",
        "<difference name='d'><class from-tag='y'/><class from-tag='x'/></difference>
         <rule name='two'><class by-ref='d' count='2'/></rule>
         <rule name='r'><start/><choice><rule by-ref='two'/><class from-tag='none'/></choice><class from-tag='x'/></rule>
         <action disp='blocked' match='r'/>",
    );
    let dispositions =
        ["dda", "da", "ddd", "edda"].map(|label| ruleset.disposition(label).as_str());
    assert_eq!(dispositions, ["blocked", "valid", "valid", "valid"]);
}

#[test]
fn every_reason_is_given_with_its_character_and_rule() {
    let ruleset = ruleset(
        "<char cp='0061'/><char cp='0062' when='after-a'/><char cp='006C 00B7 006C'/>
         <char cp='0430'><var cp='0430' type='foreign'/></char>",
        "<rule name='after-a' comment='b follows
             a'><look-behind><char cp='0061'/></look-behind><anchor/></rule>
         <rule name='double'><char cp='0061' count='2'/></rule>
         <action disp='invalid' match='double' comment='one is enough'/>
         <action disp='invalid' any-variant='foreign' comment='not Latin'/>",
    );
    let reasons = ruleset.check("b\u{202E}·aa\u{430}").reasons;
    assert_eq!(
        Vec::from_iter(reasons.iter().map(ToString::to_string)),
        [
            "character 1, U+0062 'b', is not allowed there: it must meet the rule \"after-a\" (b follows a)",
            "character 2, U+202E, is not in the registry's table; remove or replace it",
            "character 3, U+00B7, is allowed only within a sequence, such as U+006C 'l' U+00B7 U+006C 'l'",
            "the registry's table makes the label invalid at character 5, U+0061 'a': it is refused by the rule \"double\"; one is enough",
            "the registry's table makes the label invalid at character 6, U+0430 '\u{430}'; not Latin",
        ]
    );
    let first = &reasons[0];
    assert_eq!(
        (first.cause, first.position, first.code_point, first.rule),
        (Cause::Context, Some(0), Some('b'), Some("after-a"))
    );
}

#[test]
fn a_ruleset_is_read_however_it_was_saved() {
    let utf16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(unit));
    let marked = format!("\u{FEFF}{SAMPLE}");
    let prefixed = SAMPLE
        .replace('<', "<l:")
        .replace("<l:/", "</l:")
        .replace("<l:?", "<?")
        .replace("xmlns", "xmlns:l");
    let meta = "<meta><scope xmlns='urn:x'><a/></scope><description><![CDATA[<!DOCTYPE>]]>&lt;&#xE9;</description></meta>";
    for bytes in [
        marked.replace('\n', "\r\n").into(),
        SAMPLE.replace('\n', "\r").into(),
        SAMPLE.replace("0073 0073", " 0073\n\t&#48;073 ").into(),
        SAMPLE.replace("<data>", &format!("{meta}<!-- a --><?b?><data>")).into(),
        prefixed.into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
    ] {
        let ruleset = Ruleset::from_xml(bytes).unwrap();
        assert_eq!(
            listed(ruleset.variants("maßss")),
            "massss:allocatable massß:blocked maßß:blocked"
        );
    }
}

#[test]
fn a_ruleset_can_be_shared_between_threads() {
    let ruleset = Ruleset::from_xml(xml(LETTERS, "")).unwrap();
    let index = Index::new(&ruleset);
    assert!(std::thread::scope(|scope| scope
        .spawn(|| index.collisions("a").count() == 0)
        .join()
        .unwrap()));
}
