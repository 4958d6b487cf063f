//! The `idna-gen` command on a small, made-up version of Unicode.

mod changes;
mod export;
mod lost_rows;
#[path = "../support/mirror.rs"]
mod mirror;
mod mutation;
mod names;
mod old_versions;
mod published;
mod report;
mod second_sources;
mod sources;

use std::fs;
use std::process::Command;

use mirror::{Mirror, Outcome};

const TABLE: &str = "idna/IdnaMappingTable.txt";
const PROPS: &str = "ucd/DerivedNormalizationProps.txt";
const CONFUSABLES: &str = "security/confusables.txt";
const DATA: &str = "ucd/UnicodeData.txt";

fn run(mirror: &Mirror, arguments: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_idna-gen"));
    command.current_dir(mirror.root()).args(arguments.split(' '));
    Outcome::of(if arguments.contains("--from") {
        &mut command
    } else {
        command.args(["--from", "."])
    })
}

fn read(mirror: &Mirror, path: &str) -> String {
    fs::read_to_string(mirror.root().join(path)).unwrap()
}

#[test]
fn an_unseen_version_verifies_and_emits_the_same_tables_every_time() {
    let mirror = Mirror::new();
    // The version that ICU4X carries changes with the lock file.
    let printed = run(&mirror, "verify").is(0, &[]).stdout;
    let (before, rest) = printed.split_once("it carries Unicode ").unwrap();
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    insta::assert_snapshot!(format!("{before}it carries Unicode VERSION{after}"));
    run(&mirror, "emit 99 --out a").is(0, &[]);
    run(&mirror, "emit 99.0 --out b --from 99.0.0").is(0, &[]);
    assert_eq!(read(&mirror, "a/generated.rs"), read(&mirror, "b/generated.rs"));
    run(&mirror, "verify --tables a/generated.rs").is(0, &["is what the generator emits"]);

    fs::write(
        mirror.root().join("b/generated.rs"),
        read(&mirror, "a/generated.rs").replace("(99, 0, 0)", "(99, 0, 1)"),
    )
    .unwrap();
    run(&mirror, "verify --tables b/generated.rs").is(1, &["was edited"]);
    run(&mirror, "verify --security-tables a/security/generated.rs")
        .is(0, &["is what the generator emits"]);
    run(&mirror, "verify --security-tables a/generated.rs")
        .is(1, &["is not what the generator emits"]);
    mirror.edit("ucd/Scripts.txt", "Greek", "Latin");
    run(&mirror, "verify --tables a/generated.rs").is(1, &["is not what the generator emits"]);
}

#[test]
fn the_derivation_needs_no_published_table_and_can_stand_in_for_it() {
    let mirror = Mirror::new();
    fs::remove_file(mirror.file(TABLE)).unwrap();
    run(&mirror, "verify").is(2, &["IdnaMappingTable.txt is not in"]);
    fs::write(mirror.file(TABLE), run(&mirror, "derive").is(0, &[]).stdout).unwrap();
    run(&mirror, "verify").is(0, &[]);
}

#[test]
fn a_change_in_any_input_is_a_finding_that_names_the_code_point() {
    for (file, old, new, phrases) in [
        (TABLE, "00AD ; ignored", "00AD ; disallowed", ["U+00AD", "SOFT HYPHEN", "Step 6.4"]),
        (TABLE, "mapped ; 00E4", "mapped ; 0061", ["U+00C4", "U+00E4", "U+0061"]),
        (TABLE, "40FFF ; valid", "40FFF ; ignored", ["U+40000..U+40FFF", "4,096", "Step 6.5"]),
        (TABLE, " ; ; NV8", "", ["U+2665", "NV8", "HEART"]),
        (PROPS, "NFKC_CF; 00E4", "NFKC_CF; 0073", ["U+00C4", "NFKC_Casefold", "Step 6.6"]),
        (
            DATA,
            "SIGMA;Ll;0;L;;;;;N;;;;;\n1E9E",
            "SIGMA;Co;0;L;;;;;N;;;;;\n1E9E",
            ["U+03C3", "disallowed", "Step 6.3"],
        ),
        (
            "ucd/CaseFolding.txt",
            "03C2; C; 03C3",
            "03C2; C; 0061",
            ["U+03C2", "NFKC_Casefold", "U+0061"],
        ),
        (
            "idna/Idna2008.txt",
            "2665 ; DISALLOWED",
            "2665 ; PVALID",
            ["U+2665", "PVALID", "DISALLOWED"],
        ),
    ] {
        run(Mirror::new().edit(file, old, new), "verify").is(1, &phrases);
    }
}

#[test]
fn a_finding_is_json_too_and_stops_emit_unless_it_is_told_to_follow() {
    let mirror = Mirror::new();
    mirror.edit(TABLE, "mapped ; 00E4", "mapped ; 0061");
    let json: serde_json::Value =
        serde_json::from_str(&run(&mirror, "verify --json").is(1, &[]).stdout).unwrap();
    insta::assert_snapshot!(format!("{:#}", json["checks"][0]));
    run(&mirror, "emit --out out").is(1, &["Nothing was emitted"]);
    assert!(!mirror.root().join("out").exists());
    run(&mirror, "emit --out out --follow-published").is(0, &[]);
    assert!(read(&mirror, "out/generated.rs").contains("// --follow-published: Mapping table"));
}

#[test]
fn damage_is_named_by_file_line_and_cause() {
    for (file, old, new, message) in [
        (
            TABLE,
            "41000..10FFFF ; disallowed\n",
            "",
            "IdnaMappingTable.txt:35: the file is truncated",
        ),
        (TABLE, "002D..002E", "002C..002E", "IdnaMappingTable.txt:3: U+002C..U+002E overlaps"),
        (TABLE, "0031 ; valid\n", "", "IdnaMappingTable.txt:5: a gap"),
        (
            TABLE,
            "ignored",
            "ignored\x1B",
            "IdnaMappingTable.txt:13: unknown status `ignored\\u{1b}`",
        ),
        (
            TABLE,
            "mapped ; 0061",
            "mapped ; D800",
            "IdnaMappingTable.txt:7: a mapping holds the surrogate",
        ),
        (TABLE, "-99.0.0", "-98.0.0", "IdnaMappingTable.txt:1: mixed versions"),
        (PROPS, "# EOF", "", "DerivedNormalizationProps.txt:25: the file is truncated"),
        (DATA, "0073;", "0074;", "UnicodeData.txt:6: mixed versions or a damaged file"),
        (DATA, "10FFFD;", "10FFFD,", "UnicodeData.txt:24: expected 15 fields between semicolons"),
        (DATA, "Mn;230", "Mn;256", "UnicodeData.txt:11: unknown Canonical_Combining_Class"),
        (DATA, "Ideograph, Last>", "Ideograph>", "UnicodeData.txt:22: a range has no end"),
        (DATA, "0061 0308", "00E4 0308", "UnicodeData.txt:10:"),
        (
            "ucd/NormalizationTest.txt",
            "3002;3002;",
            "3002;",
            "NormalizationTest.txt:6: expected five",
        ),
        ("ucd/ArabicShaping.txt", "; C;", "; X;", "ArabicShaping.txt:3: unknown Joining_Type"),
        ("ucd/Scripts.txt", "Greek", "Geek", "Scripts.txt:11: the script `Geek` is not in"),
        ("security/confusables.txt", "# total", "#", "confusables.txt:6: the file is truncated"),
        ("security/confusables.txt", "03C2", "03C3", "confusables.txt:3: U+03C3 overlaps"),
        (
            "security/IdentifierType.txt",
            "Exclusion",
            "Excluded",
            "IdentifierType.txt:21: unknown Identifier_Type",
        ),
        (
            "security/IdentifierStatus.txt",
            "# Total",
            "#",
            "IdentifierStatus.txt:14: the file is truncated",
        ),
        ("ucd/PropList.txt", "# ", "<html>", "PropList.txt:1: this is a web page"),
    ] {
        run(Mirror::new().edit(file, old, new), "verify").is(2, &[message]);
    }
}

#[test]
fn files_with_a_byte_order_mark_and_crlf_read_like_clean_ones() {
    let mirror = Mirror::new();
    let clean = run(&mirror, "verify").stdout;
    for path in [TABLE, PROPS, DATA].map(|file| mirror.file(file)) {
        fs::write(
            &path,
            format!("\u{FEFF}{}", fs::read_to_string(&path).unwrap().replace('\n', "\r\n")),
        )
        .unwrap();
    }
    assert_eq!(run(&mirror, "verify").is(0, &[]).stdout, clean);
}

#[test]
fn explain_names_the_step_however_the_code_point_is_typed() {
    let mirror = Mirror::new();
    insta::assert_snapshot!(run(&mirror, "explain U+FE12").is(0, &[]).stdout);
    for typed in ["U+2488", "2488", "⒈"] {
        run(&mirror, &format!("explain {typed}"))
            .is(0, &["disallowed (Step 6.3)", "has U+002E DOT"]);
    }
    run(&mirror, "explain 110000").is(2, &["is not one code point"]);
}
