//! A ruleset's metadata, the properties that it names, and its warnings.

use idna_lgr::{Disposition, Format, Ruleset};

use crate::support::{LETTERS, assert_refused, xml};

const MARKS: &str = "<class name='a' property='gc:Mn'/><class name='b' property='gc:Mc'/>";

fn with_meta(meta: &str, rules: &str) -> String {
    xml(LETTERS, rules).replace("<unicode-version>11.0.0</unicode-version>", meta)
}

#[test]
fn a_clone_has_the_metadata_and_the_rules() {
    let meta = "<version>7</version><date>2024-02-29</date><language>sv</language>
        <language>fi</language><scope type='domain'>example</scope>
        <validity-start>2024-03-01</validity-start><validity-end>2030-01-01</validity-end>
        <unicode-version>6.3.0</unicode-version><description>A &amp; B</description>";
    let original = Ruleset::from_bytes(with_meta(meta, "")).unwrap();
    let ruleset = original.clone();
    drop(original);
    let found = ruleset.metadata();
    assert_eq!(found.format, Format::Xml);
    assert_eq!(found.version.as_deref(), Some("7"));
    assert_eq!(found.date.as_deref(), Some("2024-02-29"));
    assert_eq!(found.languages, ["sv", "fi"]);
    assert_eq!([&found.scopes[0].kind, &found.scopes[0].value], ["domain", "example"]);
    assert_eq!(found.validity_start.as_deref(), Some("2024-03-01"));
    assert_eq!(found.validity_end.as_deref(), Some("2030-01-01"));
    assert_eq!(found.unicode_version.as_deref(), Some("6.3.0"));
    assert_eq!(found.description.as_deref(), Some("A & B"));
    assert_eq!(*ruleset.disposition("abc"), Disposition::Valid);
}

#[test]
fn a_class_may_name_any_script() {
    let every_code_point = "<range first-cp='0000' last-cp='10FFFF'/>";
    for (script, within, outside) in
        [("Grek", "α", "a"), ("Latn", "é", "1"), ("Zyyy", "ー", "ア"), ("Thai", "ก", "ກ")]
    {
        let rules = format!(
            "<rule name='r'><class property='sc:{script}'/></rule><action disp='blocked' match='r'/>"
        );
        let ruleset = Ruleset::from_xml(xml(every_code_point, &rules)).unwrap();
        assert_eq!(*ruleset.disposition(within), Disposition::Blocked, "{script}");
        assert_eq!(*ruleset.disposition(outside), Disposition::Valid, "{script}");
    }
}

#[test]
fn a_later_version_of_unicode_matters_only_to_properties() {
    let later = "<unicode-version>99.0.0</unicode-version>";
    assert!(Ruleset::from_xml(with_meta(later, "")).unwrap().warnings().is_empty());
    assert_refused(with_meta(later, MARKS), 4, "needs Unicode 99.0.0");
}

#[test]
fn properties_without_a_version_of_unicode_get_one_warning() {
    let ruleset = Ruleset::from_xml(with_meta("", MARKS)).unwrap();
    let [warning] = ruleset.warnings() else { panic!("{:?}", ruleset.warnings()) };
    assert!(warning.line() == 4 && warning.to_string().contains("needs a <unicode-version>"));
}

#[test]
fn a_count_around_the_ends_of_a_label_gets_a_warning_and_is_applied() {
    let rules = "<rule name='r'><choice count='1+'>
          <rule><start/><class count='1+'>0061</class><end/></rule>
          <rule><start/><class count='1+'>0062</class><end/></rule>
        </choice></rule><action disp='invalid' not-match='r'/>";
    let ruleset = Ruleset::from_xml(xml(LETTERS, rules)).unwrap();
    let [warning] = ruleset.warnings() else { panic!("{:?}", ruleset.warnings()) };
    assert!(warning.line() == 4 && warning.to_string().contains("cannot have a count"));
    let dispositions = ["aa", "bb", "ab"].map(|label| ruleset.disposition(label).as_str());
    assert_eq!(dispositions, ["valid", "valid", "invalid"]);
}
