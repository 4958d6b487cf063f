//! What a version does to names: merges, splits, examples, and the answers for a registry's list.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use super::two_versions;
use crate::mirror::{Mirror, Outcome};
use crate::{CONFUSABLES, DATA, run};

const AGES: &str = "ucd/DerivedAge.txt";

fn parse(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// `σ` stops looking like `a` and comes to look like `s` and `ς`. The ideograph U+40001 comes to
/// look like U+40000. `。` only has a new spelling.
fn with_new_lookalikes() -> Mirror {
    let mirror = two_versions();
    mirror
        .edit(CONFUSABLES, "03C3 ; 0061", "03C3 ; 0073")
        .edit(CONFUSABLES, "3002 ; 002E ; MA", "3002 ; 002D ; MA\n40001 ; 40000 ; MA")
        .edit(CONFUSABLES, "total: 3", "total: 4");
    mirror
}

#[test]
fn merges_and_splits_come_first_and_the_skeletons_are_a_count_unless_all_are_asked_for() {
    let mirror = with_new_lookalikes();
    let changes = parse(&run(&mirror, "changes 98 99 --json").is(0, &[]).stdout);
    let set = |code_points: &[&str], reach, parts| json!({ "code_points": code_points, "reach": reach, "parts": parts });
    let [a, s, final_sigma, sigma] = ["U+0061", "U+0073", "U+03C2", "U+03C3"];
    let merges = [
        set(&[s, final_sigma, sigma], "recommended", json!([[s, final_sigma], [sigma]])),
        set(&["U+40000", "U+40001"], "registrable", json!([["U+40000"], ["U+40001"]])),
    ];
    assert_eq!(changes["merges"], json!(merges));
    assert_eq!(changes["splits"], json!([set(&[a, sigma], "recommended", json!([[a], [sigma]]))]));

    let phrases = [
        "| s U+0073, ς U+03C2 + σ U+03C3 |",
        "| a U+0061 / σ U+03C3 |",
        "### Skeleton changed: 3 code points",
    ];
    let text = run(&mirror, "changes 98 99").is(0, &phrases).stdout;
    assert!(
        text.split("### ").nth(1).unwrap().starts_with("Merges: 2") && !text.contains("U+3002")
    );
    run(&mirror, "changes 98 99 --all").is(0, &phrases).is(0, &["| U+3002 "]);
}

#[test]
fn a_new_writing_system_has_a_row_although_no_file_differs() {
    let mirror = Mirror::new();
    for version in ["17.0.0", "18.0.0"] {
        mirror.add(version, version);
    }
    let phrases = ["Augmented script set changed", "a: resolved script set was Latn, is Hntl Latn"];
    run(&mirror, "changes 17 18").is(0, &phrases);
}

#[test]
fn a_value_with_no_kind_of_its_own_still_has_a_row() {
    let mirror = two_versions();
    // The crate takes `ς` and `σ` for digits of one system, and Greek stops being recommended.
    mirror
        .edit(DATA, "FINAL SIGMA;Ll", "FINAL SIGMA;Nd")
        .edit("security/IdentifierStatus.txt", "03C2..03C3 ; Allowed\n", "")
        .edit("security/IdentifierStatus.txt", "points: 12", "points: 10");
    let phrases = ["Another emitted value changed", "zero_of Some(3C2)", "| Some([Grek, Latn]) |"];
    run(&mirror, "changes 98 99").is(0, &phrases);
}

/// Gives the example of each flagged range of `changes OLD NEW` to `changes --names`, and returns
/// the kinds that were checked. `--names` prints only results and skeletons, so examples about
/// anything else, such as restriction levels, are not checked.
fn check_examples(mirror: &Path, versions: [&str; 2]) -> Vec<String> {
    let changes = |options: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_idna-gen"));
        command.arg("--from").arg(mirror).args(["changes", "--json"]).args(versions);
        let outcome = Outcome::of(command.args(options));
        assert!(outcome.status < 2, "{}", outcome.stderr);
        outcome.stdout
    };
    let mut examples = Vec::new();
    for group in parse(&changes(&[]))["changes"].as_array().unwrap() {
        for range in group["ranges"].as_array().unwrap() {
            let example = &range["example"];
            assert_eq!(group["flagged"], example["old"] != example["new"], "{range}");
            // `--names` maps a name and splits it at delimiters before it takes the skeleton. Only
            // examples of recommended characters are sure to come through that unchanged.
            if group["kind"] != "skeleton" || range["reach"] == "recommended" {
                examples.push((group["kind"].as_str().unwrap().to_owned(), example.clone()));
            }
        }
    }
    let list = tempfile::NamedTempFile::new().unwrap();
    let mut checked = Vec::new();
    for (question, option, suffix) in [
        ("to_ascii", "--profile=lenient", ""),
        ("idna2008", "--profile=idna2008", ""),
        ("skeleton", "--skeletons", "_skeleton"),
    ] {
        let asked = Vec::from_iter(examples.iter().filter(|(_, it)| it["question"] == question));
        let names = Vec::from_iter(asked.iter().map(|(_, it)| it["name"].as_str().unwrap()));
        fs::write(list.path(), names.join("\n")).unwrap();
        let printed = changes(&["--names", list.path().to_str().unwrap(), option]);
        let answers = Vec::from_iter(printed.lines().map(parse));
        for (kind, example) in asked {
            let answer = answers.iter().find(|answer| answer["name"] == example["name"]);
            let answer = answer.unwrap_or_else(|| panic!("no answer for {example}"));
            for side in ["old", "new"] {
                // `--names` gives no skeleton for a version in which the name is invalid.
                if question != "skeleton" || !answer[side].is_null() {
                    assert_eq!(answer[format!("{side}{suffix}")], example[side], "{example}");
                }
            }
            checked.push(kind.clone());
        }
    }
    checked.dedup();
    checked
}

#[test]
fn the_reference_processor_gives_both_answers_of_each_example() {
    let mirror = Mirror::new();
    let [bidi, joining] =
        ["BidiClass", "JoiningType"].map(|it| format!("ucd/extracted/Derived{it}.txt"));
    // Both versions get the characters that the examples need beside them.
    mirror
        .edit(DATA, "03C2;", "0375;KERAIA;Sk;0;ON;;;;;N;;;;;\n03C2;")
        .edit(DATA, "1E9E;", "05D0;ALEF;Lo;0;R;;;;;N;;;;;\n1820;JOINS;Lo;0;L;;;;;N;;;;;\n1E9E;")
        .edit(AGES, "1E9E ;", "0375 ; 1.1\n05D0 ; 1.1\n1820 ; 3.0\n1E9E ;")
        .edit(&bidi, "0308 ; NSM", "0308 ; NSM\n05D0 ; R")
        .edit(&joining, "0308 ; T", "0308 ; T\n1820 ; D");
    mirror.add("98.0.0", "98.0.0");
    for file in [DATA, AGES, &bidi, &joining] {
        let text = fs::read_to_string(mirror.file(file)).unwrap().replace("99.0.0", "98.0.0");
        fs::write(mirror.root().join("98.0.0").join(file), text).unwrap();
    }
    mirror
        .edit(&bidi, "2665 ; ON", "2665 ; L")
        .edit(&joining, "1820 ; D", "1820 ; D\n0073 ; D")
        .edit(DATA, "SHARP S;Ll;0", "SHARP S;Ll;9")
        .edit(DATA, "0061 0308", "0073 0308")
        .edit(DATA, "FINAL SIGMA;Ll", "FINAL SIGMA;Mc")
        .edit("ucd/Scripts.txt", "03C2..03C3 ; Greek", "03C2 ; Greek\n03C3 ; Latin");
    let kinds = [
        "bidi_class",
        "joining_type",
        "combining_class",
        "mark",
        "decomposition",
        "other_value",
        "script",
        "skeleton",
    ];
    assert_eq!(check_examples(mirror.root(), ["98", "99"]), kinds);
}

mod published {
    #[test]
    #[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored published::"]
    fn every_flagged_range_from_17_to_18_has_an_example_that_holds() {
        let mirror = std::env::var_os("UCD_MIRROR").expect("UCD_MIRROR names a folder");
        let checked = super::check_examples(mirror.as_ref(), ["17", "18"]);
        assert_eq!(checked, ["bidi_class", "skeleton"]);
    }
}

fn with_list(mirror: &Mirror, list: &str, options: &str) -> Outcome {
    fs::write(mirror.root().join("list"), list).unwrap();
    run(mirror, &format!("changes 98 99 --names list {options}"))
}

#[test]
fn names_that_now_collide_are_paired_although_only_one_key_changed() {
    let mirror = with_new_lookalikes();
    // `as` and `aς` collided before, and `xn--a-0mb` is `aσ` again.
    let list = "aσ\nas\naς\nxn--a-0mb\naa\nss\n";
    let text = with_list(&mirror, list, "--skeletons").is(1, &["2 pairs of names collide"]).stdout;
    assert_eq!(
        Vec::from_iter(text.lines().filter(|line| line.contains("collides"))),
        [
            "line 1: aσ: now collides with line 2: as: both have the skeleton as",
            "line 1: aσ: now collides with line 3: aς: both have the skeleton as",
        ]
    );
    let printed = with_list(&mirror, list, "--skeletons --json").stdout;
    let pair = parse(printed.lines().last().unwrap());
    assert_eq!(pair["effects"], json!(["collision"]));
    assert_eq!(pair["collides_with"], json!({ "line": 3, "name": "aς" }));
    assert_eq!(pair["causes"][0]["code_point"], "U+03C3");
}

#[test]
fn a_root_dot_neither_hides_a_collision_nor_makes_a_second_name() {
    let phrases = [
        "line 1: aσ.: now collides with line 2: as: both have the skeleton as\n",
        "1 pair of names collide",
    ];
    with_list(&with_new_lookalikes(), "aσ.\nas\nas.\n", "--skeletons").is(1, &phrases);
}

#[test]
fn names_that_neither_version_accepts_are_counted() {
    let phrases = ["affects 0 of 2 names", "Invalid in both versions, and so not listed: 1 name."];
    with_list(&two_versions(), "as\n-a\n", "--profile strict").is(0, &phrases);
}

#[test]
fn among_many_names_with_one_skeleton_each_is_paired_once_and_all_pairs_are_counted() {
    let spell = |n: u32| String::from_iter((0..6).map(|bit| ['s', 'σ'][(n >> bit & 1) as usize]));
    let list = Vec::from_iter((0..64).map(spell)).join("\n");
    let phrases = ["2,016 pairs of names collide", "Only 63 of the pairs are listed"];
    with_list(&with_new_lookalikes(), &list, "--skeletons").is(1, &phrases);
}

#[test]
fn all_lists_every_pair_however_many_names_share_a_skeleton() {
    // These 128 names make more pairs than are written at a time.
    let spell = |n: u32| String::from_iter((0..7).map(|bit| ['s', 'σ'][(n >> bit & 1) as usize]));
    let list = Vec::from_iter((0..128).map(spell)).join("\n");
    let outcome = with_list(&with_new_lookalikes(), &list, "--skeletons --all")
        .is(1, &["8,128 pairs of names collide"]);
    let mut pairs = Vec::from_iter(outcome.stdout.lines().filter(|it| it.contains("collides")));
    assert_eq!(pairs.len(), 8128);
    pairs.sort_unstable();
    pairs.dedup();
    assert_eq!(pairs.len(), 8128);
    assert!(!outcome.stderr.contains("--all"), "{}", outcome.stderr);
}

#[test]
fn a_name_that_may_be_shown_differently_is_listed_unless_it_is_ascii() {
    let mirror = two_versions();
    mirror
        .edit("security/IdentifierStatus.txt", "0073 ; Allowed\n", "")
        .edit("security/IdentifierStatus.txt", "points: 12", "points: 11")
        .edit("ucd/ScriptExtensions.txt", "0308 ; Grek Latn", "0308 ; Grek Latn\n40000 ; Latn");
    let phrases = [
        "line 2: sä: it may be shown differently: U+0073 SMALL S: Identifier_Status was \"Allowed\"",
        "Script_Extensions was \"News\", is \"Latn\"",
        "affects 2 of 4 names",
    ];
    with_list(&mirror, "sa.ä\nsä\n\u{40000}\nä\n", "--skeletons").is(1, &phrases);
}

#[test]
fn the_profile_idna2008_sees_a_change_that_uts46_does_not() {
    let mirror = two_versions();
    mirror.edit(DATA, "HEART <SCRIPT>;So", "HEART <SCRIPT>;Lo");
    with_list(&mirror, "♥.a.\n", "--profile strict").is(0, &["affects 0 of 1"]);
    let phrases =
        ["was invalid, is xn--g6h.a.", "IDNA2008 category was \"DISALLOWED\", is \"PVALID\""];
    with_list(&mirror, "♥.a.\n", "--profile idna2008").is(1, &phrases);
    run(&mirror, "explain --name ♥.a 98 --profile idna2008")
        .is(0, &["may be DISALLOWED", "since 99"]);
}
