//! Whole names, and labels as a zone's list spells them.

use idna_core::idna2008::Request;
use idna_lgr::NameError::{NotJustBelow, NotOneLabel, OutsideZone, WholeName};
use idna_lgr::{Fault, NameError, Zone};

use super::{decide, filled};

/// The label that `name` takes, which is empty if it takes none.
fn taken(zone: &Zone, name: &str) -> Result<String, NameError> {
    let held = zone.clone().insert(name, None)?;
    Ok(held.map(|held| held.u_label.into()).unwrap_or_default())
}

#[test]
fn a_name_takes_the_label_just_below_the_zone() {
    let zone = Zone::builder().name("COM.xn--p1ai.").unwrap().build();
    for (name, label) in [
        ("Bär", Ok("bär")),
        ("com", Ok("com")),
        ("XN--BR-VIA.com.рф", Ok("bär")),
        ("bär。Com。РФ。", Ok("bär")),
        ("_dmarc.www.bär.com.XN--P1AI.", Ok("bär")),
        ("*.bär.com.рф", Ok("bär")),
        ("xn--abc-.com.рф", Ok("xn--abc-")),
        ("com.рф", Ok("")),
        ("bär.", Err(OutsideZone)),
        ("рф.", Err(OutsideZone)),
        ("bär.xcom.рф", Err(OutsideZone)),
        ("bär.xn--com-.рф", Err(OutsideZone)),
        ("bär.com.рф..", Err(OutsideZone)),
        ("", Err(NotOneLabel)),
        (".com.рф", Err(NotOneLabel)),
        ("a..b.com.рф", Err(NotOneLabel)),
        ("a.com.рф b.com.рф", Err(NotOneLabel)),
        ("a.com.рф,1", Err(NotOneLabel)),
    ] {
        assert_eq!(taken(&zone, name), label.map(String::from), "{name}");
    }
}

#[test]
fn the_root_and_a_zone_without_a_name_differ() {
    let root = Zone::builder().name(".").unwrap().build();
    let unnamed = Zone::builder().build();
    assert_eq!(["ee.", "a.ee", "."].map(|name| taken(&root, name).unwrap()), ["ee", "ee", ""]);
    assert_eq!(
        ["ee.", "a.ee"].map(|name| taken(&unnamed, name)),
        [Ok("ee".into()), Err(WholeName)]
    );
    for name in ["", "a..b", "a b", "xn--a"] {
        assert!(Zone::builder().name(name).is_err(), "{name}");
    }
}

#[test]
fn an_application_is_just_below_the_zone_and_is_not_mapped() {
    let zone = filled(Zone::builder().name("ee").unwrap(), &[]);
    for name in ["bär", "bär.ee", "bär.EE.", "xn--br-via.ee"] {
        assert_eq!(decide(&zone, name).a_label.as_deref(), Some("xn--br-via"), "{name}");
    }
    let pair = Request::Pair { u_label: "bär.ee", a_label: "xn--br-via.ee" };
    assert!(zone.decide(pair.into()).unwrap().is_accepted());
    assert!(!decide(&zone, "Bär.ee").is_accepted());
    for (name, error) in
        [("bär.se", OutsideZone), ("a.bär.ee", NotJustBelow), ("ee.", NotJustBelow)]
    {
        assert_eq!(decide(&zone, name).faults, [Fault::Name(error)], "{name}");
    }
}

#[test]
fn a_deeper_name_does_not_free_the_label_above_it() {
    let mut zone = filled(Zone::builder().name("ee").unwrap(), &["a.com.ee", "b.com.ee"]);
    assert_eq!((zone.len(), zone.remove("a.com.ee")), (1, Err(NotJustBelow)));
    assert_eq!([zone.remove("COM.ee"), zone.remove("com")], [Ok(true), Ok(false)]);
    assert!(zone.is_empty());
}
