//! Each kind of bad ruleset is refused, with its line and its cause.

use crate::support::{LETTERS, assert_refused, xml};

/// Each line has a piece of a ruleset, and after ` => ` a part of the message.
fn cases(table: &str) -> impl Iterator<Item = (&str, &str)> {
    table.trim().lines().map(|line| line.trim().split_once(" => ").unwrap())
}

#[test]
fn faults_in_the_data() {
    let table = r#"
        <!-- --> => at least one
        <char cp='0061'/><range first-cp='0060' last-cp='0062'/> => U+0061 is defined twice
        <char cp='0061 0062'/><char cp='0061  0062'/> => defined twice
        <char cp='0061'><var cp='0062'/><var cp='0062' type='x'/></char> => variant "0062" is defined twice
        <char cp='00e9'/> => upper case
        <char cp='U+0061'/> => not a code point
        <char cp='D800'/> => surrogate
        <char cp='110000'/> => past 10FFFF
        <char/> => needs the attribute cp
        <char cp=''/> => needs a <var>
        <char cp='0061' not_when='r'/> => the attribute "not_when"
        <char cp='0061' when='r' not-when='r'/> => both when and not-when
        <char cp='0061' when='r'/> => the rule "r" is not defined
        <char cp='0061 0062' tag='t'/> => single code point
        <char cp='0061' tag='t t'/> => repeats "t"
        <char cp='0061' ref='1'/> => not declared
        <char cp='0061'><var cp='0062' type='_x'/></char> => may not start with _
        <char cp='0061'><var cp='0062' type='a b'/></char> => not a name
        <range first-cp='0062' last-cp='0061'/> => backwards
        <range first-cp='0061' last-cp='0062'><var cp='0063'/></range> => cannot hold the element "var"
        <char xmlns='urn:x' cp='0061'/> => another namespace
        <char cp='0061'/>0062 => the text "0062" is out of place
        <char cp='0061'></var> => expected `</char>`
        <char cp='0061' cp='0062'/> => the attribute "cp"
        <char cp=0061/> => must be enclosed
        <char cp='0061'tag='t'/> => no space
        <char cp='0061' comment='a<b'/> => not escaped
        <char cp='0061' comment='&x;'/> => not escaped
        <char cp='0061' comment='&#27;'/> => not escaped
        <char cp='0061'/>&x; => unknown reference
        <char cp='0061'/><!-- -- --> => `--` was found in a comment"#;
    for (data, cause) in cases(table) {
        assert_refused(xml(data, ""), 3, cause);
    }
}

#[test]
fn faults_in_the_rules() {
    let table = r#"
        <rule name='r'><class by-ref='c'/></rule><class name='c'>0061</class> => class "c" is not defined above
        <rule name='r'><rule by-ref='r'/></rule> => rule "r" refers to itself
        <complement name='c'><class by-ref='c'/></complement> => class "c" refers to itself
        <rule name='r'/><rule name='s'><class by-ref='r'/></rule> => the name of a rule
        <rule name='r'/><class name='r'>0061</class> => defined twice
        <rule/> => needs the attribute name
        <rule name='r'><rule name='s'/></rule> => the attribute "name"
        <class name='c' count='2'>0061</class> => the attribute "count"
        <complement name='c'><class count='2'>0061</class></complement> => the attribute "count"
        <class name='c'/> => just one of
        <class name='c' from-tag='t'>0061</class> => just one of
        <class name='c' from-tag='t u'/> => not a name
        <class name='c' property='InSC:Virama'/> => "InSC:Virama" is not supported
        <class name='c' property='sc:Greek'/> => unknown value
        <class name='c' property='gc:mn'/> => unknown value
        <union name='c'><class>0061</class></union> => two or more
        <difference name='c'><class>0061</class></difference> => exactly two
        <complement name='c'/> => exactly one
        <complement name='c'><any/></complement> => cannot hold
        <rule name='r'><choice><any/></choice></rule> => two or more
        <rule name='r'><any count='0'/></rule> => not a count
        <rule name='r'><any count='3:2'/></rule> => not a count
        <rule name='r'><any count='*'/></rule> => not a count
        <rule name='r'><start/></rule><rule name='s'><rule by-ref='r' count='2'/></rule> => cannot have a count
        <rule name='r'><any/><start/></rule> => must come first
        <rule name='r'><rule><end/></rule><any/></rule> => must come last
        <rule name='r'><char cp=''/></rule> => empty cp
        <rule name='r'><look-ahead><any/></look-ahead></rule> => needs one <anchor>
        <rule name='r'><look-ahead/><anchor/></rule> => needs one <anchor>
        <rule name='r'><anchor/><look-ahead><rule><anchor/></rule></look-ahead></rule> => second <anchor>
        <rule name='r'><anchor/></rule><action disp='x' match='r'/> => only when and not-when
        <action disp='x' match='r'/><rule name='r'/> => not defined above
        <rule name='r'/><action disp='x' match='r' not-match='r'/> => both match and not-match
        <action disp='x' any-variant='a' all-variants='a'/> => both any-variant and all-variants
        <action disp='x' any-variant=''/> => empty
        <action/> => needs the attribute disp"#;
    for (rules, cause) in cases(table) {
        assert_refused(xml(LETTERS, rules), 4, cause);
    }
}

#[test]
fn faults_in_the_metadata() {
    let table = r#"
        <unicode-version>11</unicode-version> => not a Unicode version
        <date>2023-02-29</date> => not a date
        <version/><version/> => a second <version>
        <language>de_DE</language> => not a language tag
        <scope>de</scope> => needs the attribute type
        <author/> => cannot hold
        <references><reference id='a'/></references> => may have only
        <references><reference id='1'/><reference id='1'/></references> => used twice"#;
    let with = |meta| xml(LETTERS, "").replace("<unicode-version>11.0.0</unicode-version>", meta);
    for (meta, cause) in cases(table) {
        assert_refused(with(meta), 2, cause);
    }
}

#[test]
fn faults_in_the_document() {
    let good = xml(LETTERS, "");
    assert_refused(format!("<!DOCTYPE lgr [<!ENTITY a 'b'>]>{good}"), 1, "DOCTYPE");
    assert_refused(format!("\r\n\r<?xml version='1.0'?>{good}"), 3, "must come first");
    assert_refused(format!("{good}\n{good}"), 5, "one ruleset");
    assert_refused(good.replace("</rules></lgr>", ""), 4, "ends before \"rules\" is closed");
    assert_refused(good.replace("></lgr>", ""), 4, "not found before end of input");
    assert_refused(format!("<?xml version='3'?>{good}"), 1, "unknown XML version");
    assert_refused(good.replace("lgr-1.0", "lgr-0.1"), 1, "needs xmlns");
    assert_refused(good.replace("<data>", "<rules/><data>"), 3, "in that order");
    assert_refused(good.replace("<data>", "\x1B<data>"), 3, "U+001B");
    assert_refused("<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'/>", 1, "needs a <data>");
    assert_refused(b"<lgr>\n<!-- \xE9 -->", 2, "not valid UTF-8");
    assert_refused(b"\xFF\xFE<\0\n\0a", 2, "not valid UTF-16");
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_refused("# Table\nU+0061", 1, "from_bytes reads tables in text");
    assert_refused("<!DOCTYPE html>\n<html>", 1, "a web page");
    assert_refused("<idntable/>", 1, "older draft");
    assert_refused("bücher\n", 1, "plain text");
    assert_refused(" \n", 1, "empty");
}

#[test]
fn a_ruleset_that_is_cut_short_is_refused() {
    let sample = include_str!("../../examples/sample.xml").trim_end().as_bytes();
    for len in 0..sample.len() {
        assert!(idna_lgr::Ruleset::from_xml(&sample[..len]).is_err(), "{len}");
    }
}
