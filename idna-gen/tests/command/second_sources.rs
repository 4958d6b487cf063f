//! Each comparison with a second source can fail, and says when it could not run.

use std::fs;

use serde_json::Value;

use crate::mirror::Mirror;
use crate::{CONFUSABLES, DATA, PROPS, read, run};

const TYPES: &str = "security/IdentifierType.txt";

/// The first difference of `check`, as "code point: ours (source), theirs (source)".
#[track_caller]
fn first_difference(json: &str, check: &str) -> String {
    let json: Value = serde_json::from_str(json).unwrap();
    let found = json["checks"].as_array().unwrap().iter().find(|it| it["check"] == check).unwrap();
    let it = &found["differences"][0];
    let value = |side: &str| it[side].get("value").unwrap_or(&it[side]["mapping"]).to_string();
    format!(
        "{}: {} ({}), {} ({})",
        it["first"],
        value("derived"),
        it["decided_by"],
        value("published"),
        it["published_in"]
    )
    .replace('"', "")
}

#[test]
fn a_difference_names_the_code_point_both_values_and_both_files() {
    #[rustfmt::skip]
    let faults = [
        (DATA, "SMALL S;Ll", "SMALL S;Lo", "general_category",
            "U+0073: Lo (UnicodeData.txt), Ll (DerivedGeneralCategory.txt)"),
        (DATA, "Mn;230", "Mn;220", "combining_class",
            "U+0308: 220 (UnicodeData.txt), 230 (DerivedCombiningClass.txt)"),
        ("ucd/extracted/DerivedBidiClass.txt", "NSM", "R", "bidi_class",
            "U+0308: R (DerivedBidiClass.txt), NSM (UnicodeData.txt)"),
        ("ucd/extracted/DerivedJoiningType.txt", "0308 ; T", "0308 ; D", "joining_type",
            "U+0308: D (DerivedJoiningType.txt), T (ArabicShaping.txt)"),
        (PROPS, "0308 ; NFC", "00C4 ; Full_Composition_Exclusion\n0308 ; NFC", "composition_exclusions",
            "U+00C4: yes (DerivedNormalizationProps.txt), no (CompositionExclusions.txt and UnicodeData.txt)"),
        (DATA, "0061 0308", "0073 0308", "decompositions",
            "U+00E4: NFD of U+00E4 is U+0073 U+0308 (UnicodeData.txt), \
             NFD of U+00E4 is U+0061 U+0308, line 4 (NormalizationTest.txt)"),
        (DATA, "SHARP S;Ll;0;L;", "SHARP S;Ll;0;L;0073 0308", "decompositions",
            "U+00DF: NFD of U+00DF is U+0073 U+0308 (UnicodeData.txt), \
             NFD of U+00DF is U+00DF, as it has no row (NormalizationTest.txt)"),
        (PROPS, "0308 ; NFC_QC; M", "0308 ; NFC_QC; N", "quick_check",
            "U+0308: Maybe (UnicodeData.txt and the exclusions), No (DerivedNormalizationProps.txt)"),
        (TYPES, "00DF ; Recommended", "00DF ; Obsolete", "identifier_status",
            "U+00DF: Allowed (IdentifierStatus.txt), Restricted (IdentifierType.txt)"),
        (TYPES, "2488 ; Not_NFKC", "2488 ; Not_XID", "identifier_type",
            "U+2488: Not_NFKC (UnicodeData.txt, PropList.txt and DerivedCoreProperties.txt), \
             Not_XID (IdentifierType.txt)"),
        (CONFUSABLES, "03C2 ; 0073", "03C2 ; 03C3", "prototypes",
            "U+03C2: [U+03C3] (its row of confusables.txt), [U+0061] (confusables.txt, applied to that again)"),
        (CONFUSABLES, "03C3 ; 0061", "03C3 ; 0031", "intentional_pairs",
            "U+0061: [U+0061] (confusables.txt), [U+0031] (the skeleton of its partner in intentional.txt)"),
        (CONFUSABLES, "03C2 ; 0073", "03C2 ; 00AD", "idempotence",
            "U+03C2: [U+00AD] (its skeleton by confusables.txt), [] (the skeleton of that by confusables.txt)"),
    ];
    for (file, old, new, check, expected) in faults {
        let json = run(Mirror::new().edit(file, old, new), "verify --json").is(1, &[]).stdout;
        assert_eq!(first_difference(&json, check), expected);
    }
}

#[test]
fn a_list_of_pairs_with_no_rows_is_damaged() {
    let mirror = Mirror::new();
    mirror.edit("security/intentional.txt", "0061 ; 03C3", "");
    run(&mirror, "verify").is(2, &["intentional.txt:", "the file has no rows"]);
}

#[test]
fn the_published_tables_cannot_settle_a_disagreement_within_the_ucd() {
    let mirror = Mirror::new();
    mirror.edit(DATA, "Mn;230", "Mn;220");
    let outcome = run(&mirror, "emit --out out --follow-published")
        .is(1, &["Two statements of a property disagree"]);
    assert!(
        !outcome.stderr.contains("pass --follow-published") && !mirror.root().join("out").exists()
    );
}

#[test]
fn a_result_that_lacks_a_file_is_partial_and_fails_only_if_it_must_be_complete() {
    run(&Mirror::new(), "verify --complete --json").is(0, &["\"partial\": false"]);
    for file in
        ["ucd/CaseFolding.txt", "idna/Idna2008.txt", "ucd/NormalizationTest.txt", CONFUSABLES]
    {
        let mirror = Mirror::new();
        fs::remove_file(mirror.file(file)).unwrap();
        let absent = format!("not run: {} is not in", file.rsplit('/').next().unwrap());
        let text = run(&mirror, "verify --strict").is(0, &[&absent]).stdout;
        assert!(text.lines().last().unwrap().starts_with("Partial: "), "{text}");
        run(&mirror, "verify --complete --json").is(1, &["\"partial\": true", "\"missing_file\""]);
    }
}

#[test]
fn a_folder_with_no_second_sources_and_no_security_files_emits_the_same_tables() {
    let mirror = Mirror::new();
    run(&mirror, "emit --out whole").is(0, &[]);
    fs::remove_dir_all(mirror.file("security")).unwrap();
    for name in [
        "ArabicShaping",
        "CompositionExclusions",
        "NormalizationTest",
        "extracted/DerivedGeneralCategory",
    ] {
        fs::remove_file(mirror.file(&format!("ucd/{name}.txt"))).unwrap();
    }
    run(&mirror, "emit --out part").is(0, &["Partial", "no tables for idna-security"]);
    assert_eq!(read(&mirror, "part/generated.rs"), read(&mirror, "whole/generated.rs"));
    run(&mirror, "explain 61").is(0, &["unknown without confusables.txt"]);
}

/// The made-up files are far from any real version, so every comparison must find that.
#[test]
fn files_of_the_version_that_icu4x_carries_are_compared_with_it() {
    let (mirror, version) = (Mirror::new(), icu_properties_data::unicode_tag!());
    let version = version.parse::<idna_gen::Version>().unwrap().to_string();
    mirror.add(&version, &version);
    let json = run(&mirror, &format!("verify {version} --json")).is(1, &[]).stdout;
    for (check, expected) in [
        ("general_category", "U+0000: Cn (UnicodeData.txt), Cc"),
        ("combining_class", "U+0300: 0 (UnicodeData.txt), 230"),
        ("bidi_class", "U+0000: L (DerivedBidiClass.txt), BN"),
        ("joining_type", "U+0300: U (DerivedJoiningType.txt), T"),
        ("composition_exclusions", "U+0340: no (DerivedNormalizationProps.txt), yes"),
        ("decompositions", "U+00C0: [] (UnicodeData.txt), [U+0041,U+0300]"),
        ("default_ignorable", "U+034F: no (DerivedCoreProperties.txt), yes"),
        ("script", "U+0000: Zzzz (Scripts.txt), Zyyy"),
        ("script_extensions", "U+0000: Zzzz (ScriptExtensions.txt and Scripts.txt), Zyyy"),
    ] {
        assert_eq!(
            first_difference(&json, &format!("icu4x_{check}")),
            format!("{expected} (ICU4X)")
        );
    }
}
