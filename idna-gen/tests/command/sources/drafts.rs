//! Drafts, whose files Unicode brings up to date one at a time.

use crate::mirror::Mirror;
use crate::{CONFUSABLES, PROPS, TABLE, run};

/// A mirror whose draft is 100.0.0, but for the headers of `old_files`.
fn draft_with(old_files: &[&str]) -> Mirror {
    let mirror = Mirror::new();
    mirror.add("draft", "100.0.0");
    for file in old_files {
        edit_draft(&mirror, file, "-100.0.0", "-99.0.0");
    }
    mirror
}

fn edit_draft(mirror: &Mirror, file: &str, old: &str, new: &str) {
    mirror.edit(&format!("../draft/{file}"), old, new);
}

#[test]
fn an_optional_file_of_another_version_is_left_out_and_the_rest_is_checked() {
    for file in [CONFUSABLES, "idna/Idna2008.txt", "ucd/ArabicShaping.txt"] {
        let mirror = draft_with(&[file]);
        let name = file.split_once('/').unwrap().1;
        let row = format!("not run: {name} is of Unicode 99.0.0, not 100.0.0, so it is left out");
        run(&mirror, "verify draft").is(0, &["Unicode 100.0.0, from", &row, "\nPartial"]);
        run(&mirror, "verify draft --complete").is(1, &[]);
        edit_draft(&mirror, TABLE, "00AD ; ignored", "00AD ; disallowed");
        run(&mirror, "verify draft").is(1, &["U+00AD"]);
    }
}

#[test]
fn a_required_file_with_an_old_header_is_read_and_the_result_is_partial() {
    for file in ["ucd/Blocks.txt", PROPS, "ucd/DerivedAge.txt", TABLE] {
        let mirror = draft_with(&[file]);
        let remark = format!("{} is of Unicode 99.0.0", file.split_once('/').unwrap().1);
        let outcome = run(&mirror, "verify draft").is(0, &["Unicode 100.0.0, from", "\nPartial"]);
        assert!(outcome.stdout.contains(&remark), "{}", outcome.stdout);
        run(&mirror, "verify draft --complete").is(1, &[]);
        edit_draft(&mirror, TABLE, "00AD ; ignored", "00AD ; disallowed");
        run(&mirror, "verify draft").is(1, &["U+00AD"]);
    }
}

#[test]
fn tables_are_not_made_from_two_versions_and_other_commands_say_that_they_read_two() {
    let mirror = draft_with(&["ucd/Blocks.txt"]);
    assert_ne!(run(&mirror, "emit draft --out out").status, 0);
    assert!(!mirror.root().join("out").exists());
    for command in ["derive draft", "changes 99 draft", "explain U+00AD draft"] {
        run(&mirror, command).is(0, &["note: Blocks.txt is of Unicode 99.0.0, not 100.0.0"]);
    }
}

#[test]
fn an_old_mapping_table_is_not_blamed_for_characters_that_came_after_it() {
    for (old_files, status) in [(&[TABLE][..], 0), (&[], 1)] {
        let mirror = draft_with(old_files);
        edit_draft(&mirror, "ucd/DerivedAge.txt", "; 99.0", "; 100.0");
        edit_draft(&mirror, TABLE, "40FFF ; valid", "40FFF ; disallowed");
        run(&mirror, "verify draft").is(status, &[]);
    }
}

#[test]
fn a_release_may_not_mix_versions() {
    for file in [CONFUSABLES, "ucd/Blocks.txt"] {
        let mirror = Mirror::new();
        mirror.edit(file, "-99.0.0", "-98.0.0");
        for command in ["verify 99", "verify --from 99.0.0"] {
            run(&mirror, command).is(2, &[":1: mixed versions"]);
        }
    }
}
