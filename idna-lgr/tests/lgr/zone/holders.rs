//! Bundling a variant with the labels of its holder.

use idna_lgr::Zone;

use super::{application, decide, filled, german, labels, twins};

#[test]
fn only_the_holder_gets_an_allocatable_variant() {
    let zone = filled(Zone::builder().table(german()), &["straße:anna", "masse:anna", "fuß"]);
    let decision = decide(&zone, "strasse:anna");
    assert_eq!(labels(&decision.bundled_with), ["straße"]);
    assert_eq!(decision.a_label.as_deref(), Some("strasse"));
    for refused in
        ["strasse", "strasse:", "strasse:Anna", "straße:anna", "maße:anna", "fuss", "fuss:anna"]
    {
        let decision = decide(&zone, refused);
        assert!(!decision.is_accepted() && decision.bundled_with.is_empty(), "{refused}");
    }
}

#[test]
fn the_holder_must_have_every_label_that_collides() {
    for (taken, is_accepted) in [
        (["aßaß:anna", "assass:anna"], true),
        (["aßaß:anna", "assass:bert"], false),
        (["aßaß:anna", "assass"], false),
        (["aßaß:anna", "aßass:anna"], false),
        (["aßaß:anna", "aßaß"], true),
        (["aßaß", "aßaß:anna"], true),
        (["aßaß:anna", "aßaß:bert"], false),
        (["aßaß:bert", "aßaß:anna"], false),
    ] {
        let zone = filled(Zone::builder().table(german()), &taken);
        assert_eq!(decide(&zone, "aßass:anna").is_accepted(), is_accepted, "{taken:?}");
    }
}

#[test]
fn any_table_allocates_and_a_ruleset_for_collisions_does_not() {
    let blocking = Zone::builder().table(twins("blocked"));
    for (builder, is_accepted) in [
        (blocking.clone().table(twins("allocatable")), true),
        (blocking.collisions_by(twins("allocatable")), false),
        (Zone::builder().table(twins("allocatable")).collisions_by(twins("blocked")), true),
        (Zone::builder().collisions_by(twins("allocatable")), false),
    ] {
        assert_eq!(decide(&filled(builder, &["a:anna"]), "b:anna").is_accepted(), is_accepted);
    }
}

#[test]
fn one_applicants_bundle_does_not_contend_with_itself() {
    let zone = Zone::builder().table(twins("allocatable")).build();
    let mut batch = zone.batch();
    for (entry, bundled, rivals) in [
        ("aa:anna", "", ""),
        ("ab:anna", "aa", ""),
        ("ba:bert", "", "aa ab"),
        ("bb:anna", "", "aa ab ba"),
    ] {
        let decision = batch.decide(application(entry)).unwrap();
        assert_eq!(labels(&decision.bundled_with).join(" "), bundled, "{entry}");
        assert_eq!(labels(&decision.contends_with).join(" "), rivals, "{entry}");
    }
}
