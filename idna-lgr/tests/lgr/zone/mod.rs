//! A zone's decisions. `model::zone` compares them with plain enumeration.

mod holders;
mod names;

use std::sync::RwLock;
use std::thread;

use idna_lgr::{
    Application, Decision, Disposition, Fault, Related, Ruleset, Tie, Zone, ZoneBuilder,
};

use crate::support::{LETTERS, ruleset};

fn german() -> Ruleset {
    Ruleset::from_xml(include_str!("../../../examples/sample.xml")).unwrap()
}

fn cyrillic() -> Ruleset {
    ruleset("<range first-cp='0430' last-cp='045F'/>", "")
}

/// A table of `a` to `z`, in which `a` and `b` are variants of each other with the type `kind`.
fn twins(kind: &str) -> Ruleset {
    let a = format!("<char cp='0061'><var cp='0062' type='{kind}'/></char>");
    let b = format!("<char cp='0062'><var cp='0061' type='{kind}'/></char>");
    ruleset(&format!("{a}{b}<range first-cp='0063' last-cp='007A'/>"), "")
}

/// Each entry is a label, perhaps with a colon and its holder.
fn filled(builder: ZoneBuilder, entries: &[&str]) -> Zone {
    let mut zone = builder.build();
    for entry in entries {
        let (label, holder) = split(entry);
        zone.insert(label, holder).unwrap();
    }
    zone
}

fn split(entry: &str) -> (&str, Option<&str>) {
    entry.split_once(':').map_or((entry, None), |(label, holder)| (label, Some(holder)))
}

fn application(entry: &str) -> Application<'_> {
    let (label, holder) = split(entry);
    Application::new(label).holder(holder)
}

fn decide<'z>(zone: &'z Zone, entry: &str) -> Decision<'z> {
    zone.decide(application(entry)).unwrap()
}

fn labels(related: &[Related]) -> Vec<&str> {
    related.iter().map(|related| &*related.u_label).collect()
}

#[test]
fn one_accepting_table_is_enough() {
    let letters = ruleset(LETTERS, "");
    let zone = Zone::builder().table(cyrillic()).table(german()).table(letters).build();
    for (label, tables) in [("книги", &[0][..]), ("bücher", &[1]), ("buch", &[1, 2])] {
        let decision = decide(&zone, label);
        assert!(decision.is_accepted(), "{decision:?}");
        assert_eq!((&*decision.tables, decision.disposition), (tables, Some(&Disposition::Valid)));
    }
    let mixed = decide(&zone, "üи");
    let refusing = mixed.faults.iter().map(|fault| match fault {
        Fault::Table { table, reason } => (*table, reason.code_point.unwrap()),
        other => panic!("{other}"),
    });
    assert_eq!(Vec::from_iter(refusing), [(0, 'ü'), (1, 'и'), (2, 'ü'), (2, 'и')]);
    assert_eq!((mixed.u_label.as_deref(), mixed.a_label), (Some("üи"), None));
}

#[test]
fn idna2008_refuses_what_a_table_accepts() {
    let zone = Zone::builder().table(german()).build();
    let decision = decide(&zone, "ab--c");
    assert!(matches!(decision.faults[..], [Fault::Idna2008(_)]), "{decision:?}");
    assert_eq!((decision.disposition, decision.a_label), (Some(&Disposition::Invalid), None));
    for label in ["", "xn--", "xn--abc-", "XN--TDA", &"a".repeat(64), &"ü".repeat(5000)] {
        assert!(!decide(&zone, label).is_accepted(), "{label}");
    }
    assert_eq!(decide(&zone, "xn--tda").u_label.as_deref(), Some("ü"));
    assert!(!decide(&Zone::builder().u_labels_only().build(), "plain").is_accepted());
}

#[test]
fn any_ruleset_makes_a_collision_but_only_a_table_makes_a_label_valid() {
    let builder = Zone::builder().table(cyrillic());
    let zone = filled(builder.clone().collisions_by(twins("blocked")), &["a"]);
    assert_eq!(labels(&decide(&zone, "b").collides_with), ["a"]);
    assert!(!decide(&zone, "c").is_accepted() && decide(&zone, "и").is_accepted());

    let zone = filled(builder.table(german()).table(twins("blocked")), &["a", "masse"]);
    for (label, taken) in [("b", "a"), ("maße", "masse"), ("a", "a")] {
        let decision = decide(&zone, label);
        assert_eq!((labels(&decision.collides_with), decision.a_label), (vec![taken], None));
        assert!(zone.check(application(label)).unwrap().is_accepted());
    }
}

#[test]
fn a_lookalike_is_a_warning_with_a_table_and_a_collision_without() {
    let taken = ["scope", "modern", "аре"];
    let zone = filled(Zone::builder().table(cyrillic()).table(german()), &taken);
    for (label, lookalikes) in [("ѕсоре", &["scope"][..]), ("ape", &["аре"]), ("modem", &[])]
    {
        let decision = decide(&zone, label);
        assert!(decision.is_accepted(), "{decision:?}");
        assert_eq!(labels(&decision.looks_like), lookalikes);
        assert_eq!(Vec::from_iter(zone.looks_like(label)), lookalikes);
    }
    for builder in [Zone::builder(), Zone::builder().collisions_by(german())] {
        let zone = filled(builder, &taken);
        for label in ["ѕсоре", "ape", "modem"] {
            assert_eq!(decide(&zone, label).collides_with[0].tie, Tie::LooksLike);
        }
    }
}

#[test]
fn a_batch_warns_of_earlier_labels_that_it_accepted() {
    let zone = filled(Zone::builder().table(german()).table(cyrillic()), &["busse"]);
    let mut batch = zone.batch();
    for (label, rivals) in [
        ("masse", ""),
        ("maße", "masse"),
        ("masse", "masse maße"),
        ("scope", ""),
        ("ѕсоре", "scope"),
        ("buße", ""),
        ("buße", ""),
    ] {
        let decision = batch.decide(application(label)).unwrap();
        assert_eq!(labels(&decision.contends_with).join(" "), rivals, "{label}");
        assert_eq!(decision.is_accepted(), label != "buße");
    }
    assert_eq!(zone.len(), 1);
}

#[test]
fn groups_are_joined_across_rulesets() {
    let builder = Zone::builder().table(german()).collisions_by(twins("blocked"));
    let zone = filled(builder, &["c", "bss", "aß", "d", "ass"]);
    assert_eq!(zone.groups().unwrap(), [["bss", "aß", "ass"]]);
    let zone = filled(Zone::builder(), &["ѕсоре", "modem", "scope", "other", "modern"]);
    assert_eq!(zone.groups().unwrap(), [["ѕсоре", "scope"], ["modem", "modern"]]);
}

#[test]
fn of_threads_that_apply_for_variants_one_wins() {
    let zone = RwLock::new(Zone::builder().table(twins("blocked")).build());
    thread::scope(|scope| {
        for label in ["aa", "ab", "ba", "bb"] {
            let zone = &zone;
            scope.spawn(move || {
                let mut zone = zone.write().unwrap();
                if decide(&zone, label).is_accepted() {
                    zone.insert(label, None).unwrap();
                }
            });
        }
    });
    assert_eq!(zone.read().unwrap().len(), 1);
}
