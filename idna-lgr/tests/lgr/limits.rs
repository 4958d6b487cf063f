//! What is past a limit is refused, and nothing within them takes exponential time.

mod cost;

use idna_lgr::{Cause, Disposition, Index, MAX_RULESET_BYTES, Ruleset};

use crate::support::{LETTERS, assert_refused, listed, ruleset, xml};

fn times(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn han(number: usize) -> String {
    format!("{:04X}", 0x4E00 + number)
}

/// Checks that `make` gives a good ruleset at `limit`, and a refused one just past it.
#[track_caller]
fn assert_limit(limit: usize, line: usize, make: impl Fn(usize) -> String) {
    Ruleset::from_xml(make(limit)).unwrap();
    assert_refused(make(limit + 1), line, "than the limit of");
}

#[test]
fn the_limits_on_the_data_hold() {
    let data = |data: String| xml(&data, "");
    assert_limit(16, 3, |n| data(format!("<char cp='{}'/>", "0061 ".repeat(n))));
    assert_limit(10_000, 3, |n| data(times(n, |i| format!("<char cp='0061 {}'/>", han(i)))));
    assert_limit(256, 3, |n| {
        data(format!("<char cp='0061'>{}</char>", times(n, |i| format!("<var cp='{}'/>", han(i)))))
    });
    assert_limit(31, 3, |n| {
        data(format!("<char cp='0061' {}/>", times(n, |i| format!("xmlns:a{i}='a' "))))
    });
    let error = Ruleset::from_xml(vec![b' '; MAX_RULESET_BYTES + 1]).unwrap_err();
    assert_eq!(error.to_string(), "it is larger than the limit of 16 MiB");
}

#[test]
fn the_limits_on_the_rules_hold() {
    let rules = |rules: String| xml(LETTERS, &rules);
    let chain =
        |first: &str, n, link: fn(usize) -> String| rules(first.to_owned() + &times(n, link));
    assert_limit(97, 4, |n| {
        rules(format!("<rule name='r'>{}{}</rule>", "<rule>".repeat(n), "</rule>".repeat(n)))
    });
    assert_limit(99, 4, |n| {
        chain("<rule name='r0'/>", n, |i| {
            format!("<rule name='r{}'><any/><rule by-ref='r{i}'/></rule>", i + 1)
        })
    });
    assert_limit(99, 4, |n| {
        chain("<class name='c0'>0061</class>", n, |i| {
            format!("<complement name='c{}'><class by-ref='c{i}'/></complement>", i + 1)
        })
    });
    assert_limit(10_000, 4, |n| rules("<action disp='valid'/>".repeat(n)));
    assert_limit(100, 4, |n| rules("<action disp='valid' any-variant='x'/>".repeat(n)));
}

#[test]
fn the_limit_on_combinations_of_types_spares_plain_actions() {
    let typed = |n, condition: &str| {
        let mappings = times(n, |i| format!("<var cp='{}' type='t{i}'/>", han(i)));
        let actions = times(n, |i| format!("<action disp='d{i}' any-variant='t{i}' {condition}/>"));
        xml(&format!("<char cp='0061'>{mappings}</char>"), &format!("<rule name='r'/>{actions}"))
    };
    assert_limit(10, 4, |n| typed(n, "match='r'"));
    Ruleset::from_xml(typed(100, "")).unwrap();
}

#[test]
fn a_label_and_its_variants_have_at_most_63_code_points() {
    let ruleset = ruleset("<char cp='0061'/><char cp='0062'><var cp='0061 0061'/></char>", "");
    let causes =
        |len| Vec::from_iter(ruleset.check(&"a".repeat(len)).reasons.iter().map(|r| r.cause));
    assert_eq!([0, 63, 64].map(causes), [vec![Cause::Length], vec![], vec![Cause::Length]]);
    assert_eq!([61, 62].map(|len| ruleset.variants(&("a".repeat(len) + "b")).count()), [1, 0]);
}

#[test]
fn nested_counts_and_references_do_not_multiply() {
    let nested = "<rule count='1+'><any count='0:1'/>".repeat(40) + &"</rule>".repeat(40);
    let doubled = times(90, |i| {
        format!("<rule name='r{}'><rule by-ref='r{i}'/><rule by-ref='r{i}'/></rule>", i + 1)
    });
    let unions = times(90, |i| {
        format!("<union name='c{}'><class by-ref='c{i}'/><class by-ref='c{i}'/></union>", i + 1)
    });
    let choices = times(90, |i| {
        format!(
            "<rule name='a{}'><choice><rule by-ref='a{i}'/><rule by-ref='a{i}'/></choice></rule>",
            i + 1
        )
    });
    let rules = format!(
        "<rule name='r0'><char cp='0061' count='0:1'/></rule>{doubled}<class name='c0'>0062</class>{unions}
         <rule name='a0'><anchor/><look-ahead><end/></look-ahead></rule>{choices}
         <rule name='r'>{nested}<rule by-ref='r90' count='1000000000000000000000+'/><class by-ref='c90'/></rule>
         <action disp='blocked' match='r'/>"
    );
    let ruleset =
        ruleset("<char cp='0061' not-when='a90'/><range first-cp='0062' last-cp='0063'/>", &rules);
    let dispositions =
        ["a", "b", "c"].map(|last| ruleset.disposition(&("a".repeat(62) + last)).as_str());
    assert_eq!(dispositions, ["invalid", "blocked", "valid"]);
}

const TWINS: &str = "<char cp='0061'><var cp='0062' type='allocatable'/></char><char cp='0062'/>";

#[test]
fn the_walk_skips_what_cannot_be_allocatable() {
    let data = "<char cp='0061'><var cp='0062' type='b'/><var cp='0063' type='blocked'/></char><char cp='0062'/><char cp='0063'/>";
    let by_type = ruleset(data, "<action disp='allocatable' only-variants='b'/>");
    let mix = |a, b| {
        format!(
            "<rule name='r{a}'><char cp='{a} {b}'/></rule><action disp='invalid' match='r{a}'/>"
        )
    };
    let by_rule = ruleset(TWINS, &(mix("0061", "0062") + &mix("0062", "0061")));
    for ruleset in [by_type, by_rule] {
        assert_eq!(
            listed(ruleset.allocatable_variants(&"a".repeat(63))),
            "b".repeat(63) + ":allocatable"
        );
    }
}

#[test]
fn a_rule_about_the_end_does_not_cut_the_walk_short() {
    let rules = "<rule name='r'><char cp='0062'/><end/></rule><action disp='invalid' match='r'/>";
    assert_eq!(listed(ruleset(TWINS, rules).variants("aa")), "ba:allocatable");
}

#[test]
fn a_fruitless_walk_says_that_it_gave_up() {
    let ruleset = ruleset(
        TWINS,
        "<rule name='r'><start/><char cp='0061' count='1+'/><end/></rule><action disp='invalid' not-match='r'/>",
    );
    let items = Vec::from_iter(ruleset.allocatable_variants(&"a".repeat(63)));
    assert!(matches!(items[..], [Err(_)]), "{items:?}");
}

#[test]
fn a_key_that_would_double_at_each_step_still_finds_collisions() {
    let doubling = times(60, |i| {
        format!(
            "<char cp='{}'><var cp='{next} {next}' type='blocked'/></char>",
            han(i),
            next = han(i + 1)
        )
    });
    let ruleset = ruleset(&format!("{TWINS}{doubling}"), "");
    let mut index = Index::new(&ruleset);
    index.extend(["a\u{4E00}", "b\u{4E01}\u{4E01}", "a\u{4E02}"]);
    assert_eq!(index.groups(), [[0, 1]]);
    assert_eq!(*ruleset.disposition("a\u{4E02}"), Disposition::Valid);
}
