//! What the rows for pins, stability and typed data say.

use std::fs;

use super::scene::Scene;
use crate::{PINS, TABLES};

const INVENTORY: &str = "ucd/typed-data.txt";

#[test]
fn a_file_that_contradicts_or_lacks_its_pin_is_named_and_never_verified() {
    let scene = Scene::new();
    let json = scene.run("verify --json --from MIRROR").is(0, &["\"partial\": false"]).stdout;
    assert!(!json.contains("\"pinned\": false"), "{json}");
    scene.ship_without_a_confusable();
    let phrases = ["not the pinned one for confusables.txt", "\nPartial: "];
    scene.run("verify --from MIRROR").is(0, &phrases);

    fs::remove_file(scene.checkout.0.path().join(PINS)).unwrap();
    scene.run("verify --from MIRROR").is(0, &["\nPartial: "]);
    scene.run("verify --complete --from MIRROR").is(1, &["ucd/99.0.0.sha256"]);
    scene.run("report --out audit.html --from MIRROR").is(0, &["pins do not confirm every input"]);
}

#[test]
fn a_report_is_partial_if_any_input_has_lost_its_pin() {
    let scene = Scene::new();
    let report = || scene.run("report --out audit.html --from MIRROR");
    let unconfirmed = "the pins do not confirm every input";
    assert!(!report().is(0, &[]).stderr.contains(unconfirmed));
    for (file, input) in [(PINS, "confusables.txt"), ("ucd/98.0.0.sha256", "IdnaMappingTable.txt")]
    {
        let pins = scene.checkout.read(file).unwrap();
        let others: Vec<_> = pins.lines().filter(|line| !line.ends_with(input)).collect();
        scene.checkout.write(file, &others.join("\n"));
        report().is(0, &["Partial: ", unconfirmed]);
        scene.checkout.write(file, &pins);
    }
}

#[test]
fn a_breach_stops_a_bump_until_it_is_accepted_and_then_stays_on_record() {
    let scene = Scene::new();
    let before = scene.checkout.read(TABLES);
    scene.disallow_the_heart();
    let phrases = [
        "U+2665 HEART",
        "before:    valid (IdnaMappingTable.txt of 98.0.0)",
        "pass --accept-breach",
    ];
    scene.run("bump 99 --follow-published").is(1, &phrases);
    assert_eq!(scene.checkout.read(TABLES), before);

    scene.run("bump 99 --accept-breach").is(0, &[]);
    assert!(scene.checkout.read(TABLES).unwrap().contains("\n// --accept-breach: Stability"));
    let is_emitted = "idna-tables/src/generated.rs is what the generator emits";
    scene.run("verify").is(1, &["U+2665", is_emitted]);
    fs::remove_dir_all(scene.mirror.root().join("98.0.0")).unwrap();
    scene.run("verify --from MIRROR").is(1, &["records \"Stability: broken since", is_emitted]);

    scene.mirror.edit("idna/Idna2008.txt", "2665 ; DISALLOWED", "2665 ; PVALID");
    scene.run("bump 99 --repin --accept-breach").is(1, &["pass --follow-published"]);
}

#[test]
fn a_bump_that_skips_a_version_is_compared_with_the_shipped_one_too() {
    let scene = Scene::new();
    scene.mirror.add("100.0.0", "100.0.0");
    scene.mirror.add("101.0.0", "101.0.0");
    scene.run("fetch 100").is(0, &[]);
    scene.mirror.edit("idna/IdnaMappingTable.txt", "00AD ; ignored", "00AD ; valid");
    scene.repin();
    scene.run("bump 101").is(1, &["U+00AD", "IdnaMappingTable.txt of 99.0.0"]);
}

#[test]
fn without_the_previous_version_stability_is_not_run_and_nothing_is_partial() {
    let scene = Scene::new();
    fs::remove_dir_all(scene.mirror.root().join("98.0.0")).unwrap();
    let phrases = ["not run: it needs the mapping table of the previous version", "\nVerified: "];
    scene.run("verify --complete").is(0, &phrases);
    scene.run("report --out audit.html").is(0, &["Stability was not checked"]);
}

#[test]
fn the_table_of_all_versions_has_each_outcome_under_its_heading() {
    let scene = Scene::new();
    scene.mirror.edit("idna/Idna2008.txt", "2665 ; DISALLOWED", "2665 ; PVALID");
    scene.mirror.edit("ucd/extracted/DerivedGeneralCategory.txt", "03C3 ; Ll", "03C3 ; Lo");
    fs::remove_file(scene.mirror.file("ucd/NormalizationTest.txt")).unwrap();
    scene.checkout.write(TABLES, &(scene.checkout.read(TABLES).unwrap() + "\n"));
    let printed = scene.run("verify --all --from MIRROR").is(1, &["FINDING in 1 of 2"]).stdout;
    let table = "\
version  rules                   mapping     IDNA2008    properties  NFC         ICU4X       UTS #39     committed   pins        stability
98.0.0   revision 35             same        same        same        same        -           same        -           same        -
99.0.0   revision 35             same        DIFFERS 1   DIFFERS 2   not run     -           same        FAILED      unpinned    same
";
    assert!(printed.starts_with(table), "{printed}");
}

#[test]
fn a_folder_that_starts_late_is_partial_and_one_with_a_hole_is_refused() {
    let scene = Scene::new();
    scene.run("verify --all --from MIRROR").is(0, &["Partial", "no version before 98.0.0"]);
    scene.run("verify --all --complete --from MIRROR").is(2, &["5.2.0"]);
    scene.mirror.add("17.0.0", "17.0.0");
    scene.run("verify --all --from MIRROR").is(2, &["18.0.0"]);
}

#[test]
fn typed_data_passes_only_in_a_listed_file_and_the_report_prints_the_list() {
    let scene = Scene::new();
    let file = "idna-compat/v0.5/src/rules/dots.rs";
    scene.checkout.write(file, "// A dot.\nconst DOT: u32 = 0x3002;");
    scene.checkout.write("idna-core/src/lib.rs", "#[cfg(test)]\nmod samples;");
    for unshipped in ["idna-core/src/samples.rs", "idna-core/tests/a.rs", "idna-gen/src/lib.rs"] {
        scene.checkout.write(unshipped, "const LETTER: char = 'é';");
    }
    scene.run("verify").is(1, &[&format!("FAILED: {file}:2 has 0x3002; use the tables")]);

    scene
        .checkout
        .write(INVENTORY, &format!("\u{FEFF}# List\r\n{file} ; UTS #46, 2.3 ; a <dot>\r\n"));
    scene.run("report --out audit.html").is(0, &[]);
    let row = format!("<td>{file}</td><td>a &lt;dot&gt;</td><td>UTS #46, 2.3</td>");
    assert!(scene.checkout.read("audit.html").unwrap().contains(&row));

    scene.checkout.write("idna-cli/src/letters.txt", "a\né\n");
    fs::remove_file(scene.checkout.0.path().join(file)).unwrap();
    scene.run("verify").is(1, &["letters.txt:2 has é", "dots.rs, which does not exist"]);
    for line in ["a.rs ; our judgement", "a.rs ; Unicode ; dots", "a.rs ; our judgement ;"] {
        scene.checkout.write(INVENTORY, &format!("\n{line}\n"));
        scene.run("verify").is(2, &["typed-data.txt:2: "]);
    }
}
