//! Errata and the rules of revision 12, on the made-up files under the number of an old version.

use std::fs;

use crate::mirror::Mirror;
use crate::run;

/// The made-up UCD as 6.2.0, with a NO-BREAK SPACE, a SPACE, and U+19DA as the real version has it.
/// The published files are what `derive` prints.
fn unicode_6_2() -> Mirror {
    let mirror = Mirror::new();
    mirror.add("6.2.0", "6.2.0");
    let edit = |file, old: &str, rows: &str| {
        mirror.edit(&format!("../6.2.0/ucd/{file}.txt"), old, &format!("{rows}\n{old}"));
    };
    edit("UnicodeData", "002D;", "0020;SPACE;Zs;0;L;;;;;N;;;;;");
    edit("UnicodeData", "00AD;", "00A0;NO-BREAK SPACE;Zs;0;L;<noBreak> 0020;;;;N;;;;;");
    edit("UnicodeData", "1E9E;", "19DA;THAM DIGIT ONE;No;0;L;;;;;N;;;;;");
    edit("DerivedAge", "# EOF", "0020 ; 1.1\n00A0 ; 1.1\n19DA ; 5.2");
    edit("DerivedNormalizationProps", "00AD ; NFKC_CF", "00A0 ; NFKC_CF; 0020");
    edit("DerivedNormalizationProps", "00AD ; Changes", "00A0 ; Changes_When_NFKC_Casefolded");
    edit("extracted/DerivedGeneralCategory", "# EOF", "0020 ; Zs\n00A0 ; Zs\n19DA ; No");
    edit("NormalizationTest", "00C4;00C4", "00A0;00A0;00A0;0020;0020;");
    mirror.edit("../6.2.0/ucd/DerivedAge.txt", "; 99.0", "; 6.2");
    publish(&mirror, "6.2.0/IdnaMappingTable.txt", &run(&mirror, "derive 6.2").is(0, &[]).stdout);
    mirror
}

fn publish(mirror: &Mirror, path: &str, text: &str) {
    let path = mirror.root().join("idna").join(path);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

#[test]
fn revision_12_has_statuses_for_what_only_the_std3_rules_disallow() {
    let mirror = unicode_6_2();
    run(&mirror, "explain U+00A0 6.2").is(0, &["revision 12", "disallowed_STD3_mapped -> U+0020"]);
    run(&mirror, "explain U+0020 6.2").is(0, &["disallowed_STD3_valid"]);
}

#[test]
fn an_erratum_is_reported_by_every_command_and_is_a_finding_only_under_strict() {
    let mirror = unicode_6_2();
    let categories = run(&mirror, "derive 6.2 --idna2008").is(0, &[]).stdout;
    let row = categories.lines().find(|line| line.starts_with("19DA")).unwrap();
    let as_published = categories.replace(row, "19DA ; PVALID");
    publish(&mirror, "idna2008derived/Idna2008-6.2.0.txt", &as_published);

    let erratum = "known erratum `tham-digit-one-pvalid`";
    run(&mirror, "verify 6.2").is(0, &[erratum, "U+19DA", "no difference but a known erratum"]);
    run(&mirror, "verify 6.2 --strict").is(1, &[erratum, "--strict counts"]);
    run(&mirror, "emit 6.2 --out out").is(0, &[erratum]);
    assert!(crate::read(&mirror, "out/generated.rs").contains(erratum));
    run(&mirror, "export 6.2").is(0, &["not as published, at the erratum tham-digit-one-pvalid"]);
    run(&mirror, "report 6.2 --out audit.html").is(0, &["but a known erratum"]);
}
