//! Rulesets that are within the limits and costly to use. A call must either give the right answer
//! or fail safely: it never accepts the label, and never reports it free of collisions.

use idna_lgr::{Application, Cause, Disposition, Index, Ruleset, Tie, Zone};

use super::{han, times};
use crate::support::{LETTERS, ruleset};

fn a(count: usize) -> String {
    "a".repeat(count)
}

/// Operators that take over 100,000 steps on a long label, and never match.
fn slow_operators() -> String {
    format!("<choice>{}</choice><char cp='0030'/>", "<any count='63'/>".repeat(2490))
}

/// The labels of `len` letters from `a` and `b`.
fn words(len: usize) -> impl Iterator<Item = String> {
    (0..1 << len).map(move |n| format!("{n:0len$b}").replace('0', "a").replace('1', "b"))
}

/// Runs of `a` map to each other with nine types, so very many paths spell one variant.
fn many_paths() -> Ruleset {
    let run = |len| "0061 ".repeat(len).trim_end().to_owned();
    let data = times(16, |i| {
        let variants = times(17, |n| format!("<var cp='{}' type='t{}'/>", run(n), (n + i) % 9));
        format!("<char cp='{}'>{variants}</char>", run(i + 1))
    });
    let actions = times(9, |n| format!("<action disp='blocked' any-variant='t{n}' match='r'/>"));
    ruleset(&data, &format!("<rule name='r'><char cp='0030'/></rule>{actions}"))
}

#[test]
fn a_costly_comparison_never_denies_a_collision() {
    let ruleset = many_paths();
    assert_eq!(*ruleset.disposition(&a(63)), Disposition::Valid);
    assert!(ruleset.try_variant_of("aa", "a").unwrap().is_some());
    assert!(ruleset.try_variant_of(&a(62), &a(63)).is_err());
    assert_eq!(ruleset.variant_of(&a(62), &a(63)).unwrap().disposition, Disposition::Blocked);

    let mut index = Index::new(&ruleset);
    index.extend([a(62), a(63), a(1)]);
    let ties = Vec::from_iter(index.collisions(&a(63)).map(|collision| collision.tie));
    assert!(matches!(ties[..], [Tie::Undecided(_), Tie::Same, Tie::Undecided(_)]), "{ties:?}");
    assert_eq!(index.groups(), [[0, 1, 2]]);
    let mut undecided = index.try_groups().unwrap_err();
    assert_eq!(undecided.label, a(63));
    // The message shows a combining mark as it is, and escapes a control character.
    undecided.label = "कु\u{1B}".to_owned();
    assert!(undecided.to_string().starts_with("cannot tell what \"कु\\u{1b}\" collides"));

    let mut zone = Zone::builder().collisions_by(ruleset.clone()).build();
    zone.insert(&a(62), None).unwrap();
    let error = zone.decide(Application::new(&a(63))).unwrap_err();
    assert!(error.to_string().contains("limit of work"), "{error}");
}

#[test]
fn a_costly_label_is_never_accepted() {
    // A context is tested afresh at each position. These rules never match, so each `not-when`
    // holds and every mapping applies.
    let slow = slow_operators();
    let context =
        |n| format!("<rule name='r{n}'><look-behind>{slow}</look-behind><anchor/></rule>");
    let contexts = times(4, context);
    let variants = times(4, |n| format!("<var cp='0061' not-when='r{n}'/>"));
    let ruleset = ruleset(&format!("<char cp='0061'>{variants}</char>"), &contexts);
    assert_eq!(*ruleset.disposition("a"), Disposition::Valid);
    let verdict = ruleset.check(&a(63));
    assert_eq!(Vec::from_iter(verdict.reasons.iter().map(|r| r.cause)), [Cause::OutOfBudget]);
    assert_eq!([verdict.disposition, ruleset.disposition(&a(63))], [&Disposition::Invalid; 2]);
    assert!(matches!(Vec::from_iter(ruleset.variants(&a(63)))[..], [Err(_)]));
    assert!(ruleset.variant_of(&a(63), &a(62)).is_some());
    assert!(Zone::builder().table(ruleset).build().decide(Application::new(&a(63))).is_err());
}

#[test]
fn a_label_whose_reasons_cost_too_much_is_still_refused() {
    // The budget is charged for the rule's name once for each reason, and 200 reasons exhaust it.
    let name = "r".repeat(400_000);
    let actions = times(4, |n| {
        format!("<action disp='invalid' any-variant='t' match='{name}' comment='note {n}'/>")
    });
    let data = "<char cp='0061'><var cp='0061' type='t'/></char>";
    let ruleset = ruleset(data, &format!("<rule name='{name}'><any/></rule>{actions}"));
    assert_eq!(ruleset.check("a").reasons.len(), 4);
    let verdict = ruleset.check(&a(63));
    assert_eq!(*verdict.disposition, Disposition::Invalid);
    assert_eq!(Vec::from_iter(verdict.reasons.iter().map(|r| r.cause)), [Cause::OutOfBudget]);
    assert!(Zone::builder().table(ruleset).build().check(Application::new(&a(63))).is_err());
}

#[test]
fn a_list_of_costly_variants_stops_short_and_says_why() {
    // The rule refuses nothing, but finding a variant costs more steps than the budget gets back
    // for it.
    let rules =
        format!("<rule name='r'>{}</rule><action disp='invalid' match='r'/>", slow_operators());
    let ruleset = ruleset("<char cp='0061'><var cp='0062'/></char><char cp='0062'/>", &rules);
    let items = Vec::from_iter(ruleset.variants(&a(63)).take(1000));
    assert!(items[0].is_ok());
    let error = items.last().unwrap().as_ref().unwrap_err();
    assert!(error.to_string().contains("too much work"), "{error}");
}

#[test]
fn a_rule_that_many_actions_name_is_tried_once() {
    let rule = format!("<rule name='r'>{}</rule>", slow_operators());
    let rules = rule + &"<action disp='invalid' match='r'/>".repeat(5000);
    assert_eq!(*ruleset(LETTERS, &rules).disposition(&a(63)), Disposition::Valid);
}

#[test]
fn a_long_comment_is_quoted_once_and_in_part() {
    let rule = format!("<rule name='r' comment='{}'><any/></rule>", "x".repeat(1_000_000));
    let ruleset = ruleset(LETTERS, &(rule + &"<action disp='invalid' match='r'/>".repeat(9000)));
    let reasons = ruleset.check("a").reasons;
    assert_eq!((reasons.len(), reasons[0].cause), (1, Cause::Action));
    assert!(reasons[0].to_string().len() < 1000);
}

#[test]
fn many_mappings_to_sequences_leave_unrelated_labels_apart() {
    let pair = |n| format!("{:04X} {:04X}", 0x61 + n % 26, 0x61 + n / 26 % 26);
    let data = times(3700, |n| format!("<char cp='{}'><var cp='{}'/></char>", han(n), pair(n)));
    let ruleset = ruleset(&format!("{LETTERS}{data}"), "");
    let mut index = Index::new(&ruleset);
    index.extend(words(12).chain([a(10) + "\u{4E00}"]));
    assert_eq!(index.try_groups().unwrap(), [[0, 4096]]);
}

#[test]
fn many_labels_that_share_a_key_without_colliding_stop_the_search() {
    // `a` and `b` are not variants of each other, but both are variants of `c`, so they share a
    // key.
    let data =
        "<char cp='0061'/><char cp='0062'/><char cp='0063'><var cp='0061'/><var cp='0062'/></char>";
    let mut zone = Zone::builder().table(ruleset(data, "")).build();
    let mut words = words(10);
    for word in words.by_ref().take(1000) {
        zone.insert(&word, None).unwrap();
    }
    let last = "b".repeat(10);
    assert!(zone.decide(Application::new(&last)).unwrap().is_accepted());
    zone.insert(&words.next().unwrap(), None).unwrap();
    let error = zone.decide(Application::new(&last)).unwrap_err();
    assert!(error.to_string().starts_with("more than 1000 labels share"), "{error}");
    zone.insert(&last, None).unwrap();
    assert_eq!(zone.groups().unwrap_err().label, last);
}

#[test]
fn a_batch_of_labels_that_all_collide_lists_the_first_hundred() {
    let data = "<char cp='0061'><var cp='0062'/></char><char cp='0062'><var cp='0061'/></char>";
    let zone = Zone::builder().table(ruleset(data, "")).build();
    let mut batch = zone.batch();
    for (earlier, word) in words(8).enumerate() {
        let decision = batch.decide(Application::new(&word)).unwrap();
        assert_eq!(decision.contends_with.len(), earlier.min(100));
    }
}

#[test]
fn a_repeated_label_is_one_candidate() {
    let ruleset = ruleset("<char cp='0061'><var cp='0062'/></char><char cp='0062'/>", "");
    let mut index = Index::new(&ruleset);
    for _ in 0..160_000 {
        index.insert("a");
        assert_eq!(index.collisions("a").count(), 1);
    }
    index.insert("b");
    assert_eq!(index.groups(), [[0, 160_000]]);
    assert_eq!(index.len(), 160_001);
    assert_eq!([159_999, 160_000, 160_001].map(|at| index.get(at)), [Some("a"), Some("b"), None]);
}
