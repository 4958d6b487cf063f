//! Files as auditors have them: an archive of the UCD, and a mapping table from elsewhere.

mod drafts;
mod fields;
mod iana;
mod unicodetools;

use std::fs;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use crate::mirror::Mirror;
use crate::{TABLE, read, run};

/// The files of the UCD as an archive, below `prefix`.
fn zipped(mirror: &Mirror, prefix: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for folder in ["", "extracted/"] {
        let entries = mirror.file("ucd").join(folder).read_dir().unwrap().map(|it| it.unwrap());
        for entry in entries.filter(|entry| entry.path().is_file()) {
            let name = format!("{prefix}{folder}{}", entry.file_name().display());
            zip.start_file(name, SimpleFileOptions::default()).unwrap();
            zip.write_all(&fs::read(entry.path()).unwrap()).unwrap();
        }
    }
    zip.finish().unwrap().into_inner()
}

/// Replaces the files of the UCD by `archive`, at `path`.
fn replace_ucd(mirror: &Mirror, path: &str, archive: &[u8]) {
    fs::remove_dir_all(mirror.file("ucd")).unwrap();
    fs::create_dir(mirror.file("ucd")).unwrap();
    fs::write(mirror.file(path), archive).unwrap();
}

#[test]
fn an_archive_gives_the_same_result_as_its_files() {
    let checks = |text: String| text.split_once('\n').unwrap().1.to_owned();
    let clean = checks(run(&Mirror::new(), "verify").stdout);
    for (prefix, path, from) in [
        ("", "UCD.zip", "99.0.0/UCD.zip"),
        ("", "ucd/UCD.zip", "99.0.0/ucd/UCD.zip"),
        ("My files/ucd/", "UCD.zip", "99.0.0"),
    ] {
        let mirror = Mirror::new();
        replace_ucd(&mirror, path, &zipped(&mirror, prefix));
        assert_eq!(
            checks(run(&mirror, &format!("verify --complete --from {from}")).is(0, &[]).stdout),
            clean
        );
    }
}

#[test]
fn a_damaged_archive_is_named_with_its_cause() {
    let mirror = Mirror::new();
    let whole = zipped(&mirror, "");
    let bad_row = zipped(mirror.edit("ucd/Blocks.txt", "40000..", "4000X.."), "");
    // The central directory has an entry's checksum 30 bytes before its name, and its size 22.
    let name = whole.windows(15).rposition(|it| it == b"UnicodeData.txt").unwrap();
    let with = |offset: usize, bytes: [u8; 4]| {
        [&whole[..name - offset], &bytes, &whole[name - offset + 4..]].concat()
    };
    for (archive, message) in [
        (bad_row, "UCD.zip/Blocks.txt:2: `4000X` is not a code point"),
        (whole[..whole.len() / 2].to_vec(), "UCD.zip is neither a folder nor a whole zip archive"),
        (with(30, [1, 2, 3, 4]), "UCD.zip/UnicodeData.txt: Invalid checksum"),
        (
            with(22, (65_u32 << 20).to_le_bytes()),
            "UCD.zip/UnicodeData.txt: the file is larger than 64 MiB",
        ),
    ] {
        fs::write(mirror.file("UCD.zip"), archive).unwrap();
        run(&mirror, "verify --from 99.0.0/UCD.zip").is(2, &[message]);
    }
}

#[test]
fn a_table_from_elsewhere_is_checked_against_the_version_in_its_header() {
    let mirror = Mirror::new();
    mirror.add("100.0.0", "100.0.0");
    let table = read(&mirror, &format!("99.0.0/{TABLE}"));
    fs::remove_file(mirror.file(TABLE)).unwrap();
    let verify = |text: &str, more: &str| {
        fs::write(mirror.root().join("theirs.txt"), text).unwrap();
        run(&mirror, &format!("verify --table theirs.txt{more}"))
    };
    verify(&table, "").is(0, &["Unicode 99.0.0", "with the mapping table theirs.txt"]);
    verify(&table.replace("00AD ; ignored", "00AD ; valid"), "").is(1, &["U+00AD"]);
    verify(&table, " 100").is(2, &["theirs.txt:1: mixed versions"]);
    verify(table.split_once('\n').unwrap().1, "").is(2, &["theirs.txt:1: the header names no"]);
}

#[test]
fn a_derived_row_ends_where_the_age_changes() {
    let mirror = Mirror::new();
    run(&mirror, "derive").is(0, &["\n002D..002E    ; valid", "\n202E          ; disallowed"]);
    mirror.edit("ucd/DerivedAge.txt", "002D..002E ; 1.1", "002D ; 1.1\n002E ; 2.0");
    run(&mirror, "derive").is(0, &["\n002D          ; valid"]);
}

#[test]
fn a_table_from_elsewhere_may_have_no_marks_at_all_but_not_a_wrong_one() {
    let mirror = Mirror::new();
    let unmarked = read(&mirror, &format!("99.0.0/{TABLE}")).replace(" ; ; NV8", "");
    let verify = |text: &str, more: &str| {
        fs::write(mirror.root().join("theirs.txt"), text).unwrap();
        run(&mirror, &format!("verify --table theirs.txt{more}"))
    };
    verify(&unmarked, "")
        .is(0, &["not run: this copy of the table has no NV8", "\nPartial: ", "lack of data"]);
    verify(&unmarked, " --complete").is(1, &["the result is partial"]);
    verify(&unmarked.replace("0061 ; valid", "0061 ; valid ; ; NV8"), "").is(1, &["U+2665"]);
}

#[test]
fn derived_idna2008_rows_are_spelt_as_unicode_spells_them_and_can_stand_in_for_its_file() {
    let mirror = Mirror::new();
    let path = mirror.file("idna/Idna2008.txt");
    fs::remove_file(&path).unwrap();
    let rows = [
        "\n0000..002C  ; UNASSIGNED  # <reserved-0000>..<reserved-002C>\n",
        "\n200C..200D  ; CONTEXTJ    # ",
        "\n40000..40FFF; PVALID      # ",
        "IDEOGRAPH-40FFF\n",
    ];
    fs::write(&path, run(&mirror, "derive --idna2008").is(0, &rows).stdout).unwrap();
    run(&mirror, "verify --complete").is(0, &[]);
    fs::remove_file(mirror.file("ucd/Blocks.txt")).unwrap();
    run(&mirror, "derive --idna2008").is(2, &["Blocks.txt is not in"]);
}
