//! How the display policy fares on names that others have judged or registered.

use idna_security::{Protected, Shown, display};

use super::files::{lines, path_in};

/// A row of the table made from Chromium's test of IDN display.
struct Case {
    name: String,
    verdict: String,
    kind: String,
}

fn chromium_cases() -> Vec<Case> {
    let case = |line: &String| match line.split('\t').collect::<Vec<_>>()[..] {
        [name, verdict, kind] => {
            Case { name: name.into(), verdict: verdict.into(), kind: kind.into() }
        }
        _ => panic!("expected a name, a verdict and a kind, with tabs between: {line:?}"),
    };
    lines(&path_in("CHROMIUM_DISPLAY")).iter().map(case).collect()
}

pub(super) fn is_shown(shown: &Shown) -> bool {
    shown.error().is_none() && shown.kept().is_empty()
}

/// Prints how many names pass and lists those that fail, and says whether the count reaches
/// `floor`.
fn report(title: &str, results: Vec<(&Case, bool)>, floor: usize) -> bool {
    let passed = results.iter().filter(|(_, passes)| *passes).count();
    println!("{title}: {passed} of {} (floor {floor})", results.len());
    for (case, _) in results.iter().filter(|(_, passes)| !passes) {
        let reasons: Vec<_> = display(&case.name).kept().iter().map(ToString::to_string).collect();
        println!(
            "    {} {} {}",
            case.kind,
            idna_core::to_unicode(&case.name).0,
            reasons.join("; ")
        );
    }
    passed >= floor
}

#[test]
#[ignore = "needs the cases: set CHROMIUM_DISPLAY and CHROMIUM_PROTECTED, and run .ci/confusables"]
fn chromium_cases_reach_the_floors() {
    let (cases, mut protected) = (chromium_cases(), Protected::default());
    for name in lines(&path_in("CHROMIUM_PROTECTED")) {
        protected.insert(&name).unwrap();
    }
    let judged = |verdict: &'static str| cases.iter().filter(move |case| case.verdict == verdict);
    let (imitations, others): (Vec<_>, Vec<_>) =
        judged("unsafe").partition(|case| case.kind == "top-domain");
    let others = others.into_iter().map(|case| (case, !is_shown(&display(&case.name))));
    let imitations =
        imitations.into_iter().map(|case| (case, !is_shown(&protected.display(&case.name))));
    let safe = judged("safe").filter(|case| !matches!(&*case.name, "" | "."));
    let safe = safe.map(|case| (case, is_shown(&protected.display(&case.name))));
    let invalid = judged("invalid").map(|case| (case, display(&case.name).as_str().is_ascii()));
    let reached = [
        report("unsafe names kept as Punycode, with no protected names", others.collect(), 282),
        report("imitations of protected names kept as Punycode", imitations.collect(), 68),
        report("safe names shown", safe.collect(), 91),
        report("invalid names not shown as Unicode", invalid.collect(), judged("invalid").count()),
    ];
    assert_eq!(reached, [true; 4]);
}

#[test]
#[ignore = "needs a list of honest names: set REAL_ZONES and run .ci/confusables"]
fn false_alarms_are_at_most_one_in_500() {
    let names = lines(&path_in("REAL_ZONES"));
    let alarms: Vec<_> = names.iter().filter(|name| !is_shown(&display(name))).collect();
    println!("false alarms on real names: {} of {} (at most 0.2%)", alarms.len(), names.len());
    for name in &alarms {
        let reasons: Vec<_> = display(name).kept().iter().map(ToString::to_string).collect();
        println!("    {} {}", idna_core::to_unicode(name).0, reasons.join("; "));
    }
    assert!(!names.is_empty() && alarms.len() * 500 <= names.len());
}
