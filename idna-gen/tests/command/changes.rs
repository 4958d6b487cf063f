//! `changes` between two made-up versions.

use std::fs;

use crate::mirror::Mirror;
use crate::{CONFUSABLES, DATA, PROPS, TABLE, run};

mod effects;

/// A mirror in which 98.0.0 and 99.0.0 are the same, until the test edits 99.0.0.
fn two_versions() -> Mirror {
    let mirror = Mirror::new();
    mirror.add("98.0.0", "98.0.0");
    mirror
}

#[test]
fn changes_flags_what_affects_existing_names() {
    let mirror = two_versions();
    mirror.edit("ucd/extracted/DerivedBidiClass.txt", "NSM", "L");
    run(&mirror, "changes 98 99").is(0, &["holds", "Bidi class changed", "U+0308"]);
    mirror.edit(TABLE, "mapped ; 00E4", "mapped ; 0061");
    insta::assert_snapshot!(run(&mirror, "changes 98 99").is(1, &[]).stdout);
    run(&mirror, "changes 98 99 --json").is(1, &["\"stability_breaches\": 1"]);
}

#[test]
fn each_property_in_the_tables_has_its_kind_of_change() {
    let mirror = two_versions();
    mirror
        .edit("ucd/Scripts.txt", "03C2..03C3 ; Greek", "03C2 ; Latin\n03C3 ; Greek")
        .edit(DATA, "0061 0308", "0073 0308")
        .edit(DATA, "SOFT HYPHEN;Cf", "SOFT HYPHEN;Po")
        .edit(PROPS, "0308 ; NFC_QC", "00E4 ; Full_Composition_Exclusion\n0308 ; NFC_QC")
        .edit(CONFUSABLES, "03C3 ; 0061", "03C3 ; 0031")
        .edit("security/IdentifierStatus.txt", "00DF ; Allowed\n", "")
        .edit("security/IdentifierStatus.txt", "points: 12", "points: 11")
        .edit("security/IdentifierType.txt", "00DF ; Recommended", "00DF ; Obsolete");
    let json: serde_json::Value =
        serde_json::from_str(&run(&mirror, "changes 98 99 --json").is(0, &[]).stdout).unwrap();
    let describe = |group: &serde_json::Value| {
        let first = &group["ranges"][0];
        format!(
            "{} {} {}: {} to {}",
            group["kind"], group["flagged"], first["first"], first["old"], first["new"]
        )
        .replace('"', "")
    };
    let groups: Vec<_> = json["changes"].as_array().unwrap().iter().map(describe).collect();
    assert_eq!(
        groups,
        [
            "idna2008_category true U+00E4: PVALID to DISALLOWED",
            "script true U+03C2: Greek to none that ContextO names",
            "decomposition true U+00E4: U+0061 U+0308 to U+0073 U+0308",
            "composition_exclusion true U+00E4: no to yes",
            "skeleton true U+00E4: U+0061 U+0308 to U+0073 U+0308",
            "identifier_status true U+00DF: Allowed to Restricted",
            "script_extensions true U+03C2: Grek to Latn",
            "augmented_scripts true U+03C2: Grek to Hntl Latn",
            "script_property true U+03C2: Grek to Latn",
            "resemblance true U+00DF: LOOSELY_ASCII, folds to U+0062 to folds to U+0062",
            "other_value true U+0061: composition [(308, E4)] to composition []",
            "quick_check false U+00E4: Yes to No",
            "composition false U+0061: yes to no",
            "identifier_type false U+00DF: Recommended to Obsolete",
            "not_valid false U+00AD: General_Category Cf to General_Category Po",
        ]
    );
}

#[test]
fn what_cannot_be_compared_is_named() {
    let mirror = two_versions();
    fs::remove_dir_all(mirror.file("security")).unwrap();
    run(&mirror, "changes 98 99")
        .is(0, &["UTS #39 were not compared", "confusables.txt is not in"]);
}

#[test]
fn a_new_mapping_is_shown_with_the_names_of_its_characters() {
    let mirror = two_versions();
    mirror.edit(
        TABLE,
        "1E9F..200B ; disallowed",
        "1E9F ; mapped ; 0073 0061\n1EA0..200B ; disallowed",
    );
    let phrases = ["Newly mapped", "| mapped -> U+0073 U+0061 | lookup |", "-> SMALL S + SMALL A"];
    run(&mirror, "changes 98 99").is(0, &phrases);

    // Programs that read the JSON rely on `new` being the status alone.
    let json = run(&mirror, "changes 98 99 --json").is(0, &[]).stdout;
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let range = &json["changes"][0]["ranges"][0];
    assert_eq!(range["new"], "mapped");
    assert_eq!(range["new_code_points"], serde_json::json!(["U+0073", "U+0061"]));
}

#[test]
fn what_can_be_registered_comes_first_and_all_shows_the_rest() {
    let mirror = two_versions();
    // In the order of code points: a letter in use, a symbol, and rare letters.
    let rows: String = (0x40000..).step_by(2).take(100).map(|cp| format!("{cp:X} ; R\n")).collect();
    mirror.edit(
        "ucd/extracted/DerivedBidiClass.txt",
        "2665 ; ON\n",
        &format!("2665 ; R\n{rows}0073 ; R\n"),
    );
    let rows = |arguments| -> Vec<String> {
        let text = run(&mirror, arguments).is(0, &[]).stdout;
        let table = text.split("### Bidi class changed").nth(1).unwrap();
        let table = table.split("<details>").next().unwrap();
        let rows = table.lines().filter(|line| line.starts_with("| U+") || line.starts_with("And"));
        rows.map(|row| Vec::from_iter(row.split_whitespace()).join(" ")).collect()
    };
    let first = rows("changes 98 99");
    let all = rows("changes 98 99 --all");
    assert!(first[0].starts_with("| U+0073 | L | R | recommended |"), "{first:?}");
    assert!(first[1].starts_with("| U+40000 | L | R | registrable |"));
    assert_eq!(first[100], "And 2 more rows, with 1 registrable code point, which `--all` lists.");
    assert_eq!((&all[..100], all.len()), (&first[..100], 102));
    assert!(all[101].starts_with("| U+2665 | ON | R | lookup |"));
}

#[test]
fn all_with_json_says_that_the_json_is_always_complete() {
    let mirror = two_versions();
    mirror.edit(TABLE, "mapped ; 00E4", "mapped ; 0061");
    let plain = run(&mirror, "changes 98 99 --json").is(1, &[]);
    let all = run(&mirror, "changes 98 99 --json --all").is(1, &["the JSON is always complete"]);
    assert_eq!(all.stdout, plain.stdout);
    assert!(!plain.stderr.contains("--all"), "{}", plain.stderr);
}

#[test]
fn a_name_whose_skeleton_changes_is_listed_or_the_output_says_that_none_was_compared() {
    let mirror = two_versions();
    mirror.edit(CONFUSABLES, "03C3 ; 0061", "03C3 ; 0031");
    fs::write(mirror.root().join("list"), "sa\nsσ\nxn--s-0mb\nσ\u{202E}\n").unwrap();
    let command = "changes 98 99 --names list";
    run(&mirror, command).is(0, &["affects 0 of 4 names", "Skeletons were not compared"]);
    run(&mirror, &format!("{command} --skeletons")).is(
        1,
        &[
            "line 2: sσ: its skeleton was sa, is s1: U+03C3 SIGMA: skeleton was \"U+0061\", is \"U+0031\"",
            "line 3: xn--s-0mb: its skeleton was sa, is s1",
            "affects 2 of 4 names",
        ],
    );
    let phrases = [r#""property":"skeleton""#, r#""old_skeleton":"sa","new_skeleton":"s1""#];
    run(&mirror, &format!("{command} --skeletons --json")).is(1, &phrases);
    fs::remove_file(mirror.file("security/confusables.txt")).unwrap();
    run(&mirror, &format!("{command} --skeletons")).is(2, &["confusables.txt is not in"]);
}
