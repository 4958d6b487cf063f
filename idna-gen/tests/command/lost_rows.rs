//! A file that has lost rows is refused, by the totals and end marks that it states.

use std::fs;

use idna_gen::{DataFile, Release};

use crate::mirror::Mirror;
use crate::{CONFUSABLES, DATA, TABLE, run};

#[test]
fn a_lost_row_stops_verify_and_emit() {
    for (file, old, new, message) in [
        (
            CONFUSABLES,
            "3002 ; 002E ; MA\n",
            "",
            "confusables.txt:4: the total is 3, but the file has 2",
        ),
        (CONFUSABLES, "\n3002 ; 002E ; MA", " #\0\0\0\0", "confusables.txt:3: zero bytes"),
        (
            "security/IdentifierType.txt",
            "2665 ; Technical Not_XID\n",
            "",
            "IdentifierType.txt:21: the total is 4,117",
        ),
        (TABLE, "0031 ; valid\n", "# Total code points: 49\n", "IdnaMappingTable.txt:6: a gap"),
        (
            DATA,
            "10FFFD;PRIVATE;Co;0;L;;;;;N;;;;;",
            "# 10FFFD",
            "UnicodeData.txt:24: the file is truncated",
        ),
    ] {
        let mirror = Mirror::new();
        run(mirror.edit(file, old, new), "verify --complete").is(2, &[message]);
        run(&mirror, "emit --out out").is(2, &[message]);
        assert!(!mirror.root().join("out").exists());
    }
}

const BIDI_CLASSES: &str = "\
# DerivedBidiClass-99.0.0.txt
# @missing: 0000..10FFFF; Left_To_Right
# @missing: 0590..05FF; Right_To_Left
0041..005A ; L
0061 ; L
# The above property value applies to 1113972 code points not listed here.
# Total code points: 1113999
05D0..05D1 ; R
# The above property value applies to 110 code points not listed here.
# Total code points: 112
0031 ; EN
# Total code points: 1
# EOF
";

/// The message for `text` as a copy of `file`, or an empty one if it passes.
fn refusal(file: DataFile, text: &str) -> String {
    file.check(Release::Draft, text.as_bytes()).err().map(|it| it.to_string()).unwrap_or_default()
}

#[test]
fn every_total_of_a_file_is_checked() {
    assert_eq!(refusal(DataFile::DerivedBidiClass, BIDI_CLASSES), "");
    for (old, new, message) in [
        (
            "0061 ; L\n",
            "",
            ":6: the total is 1,113,999 code points, but the section from line 4 has 1,113,998",
        ),
        ("05D0..05D1", "05D0..05D2", ":10: the total is 112 code points"),
        ("0031 ; EN\n", "", ":11: the total is 1 code point, but the section has 0"),
        ("# Total code points: 1\n", "", ":11: no `Total` line follows the rows from here on"),
        ("points: 112", "points: many", ":10: no number follows"),
        (
            "# @missing: 0590..05FF; Right_To_Left\n",
            "",
            ":5: the `@missing` lines give no value to",
        ),
        ("0031 ; EN\n# Total code points: 1\n", "", ":6: the `@missing` lines give no value to"),
        ("# EOF\n", "# EOF\n0032 ; EN\n", ":14: the file is truncated: no `# EOF` follows"),
    ] {
        let found = refusal(DataFile::DerivedBidiClass, &BIDI_CLASSES.replace(old, new));
        assert!(found.contains(message), "{found:?} lacks {message:?}");
    }
}

#[test]
fn the_exclusions_count_the_code_points_that_they_only_quote() {
    let text = "# CompositionExclusions-99.0.0.txt\n# A. Listed\n0958 # QA\n# Total code points: 1\n\
                # 0340..0341 [2] TONES\n# Total code points: 2\n# EOF\n";
    assert_eq!(refusal(DataFile::CompositionExclusions, text), "");
    let lost = refusal(DataFile::CompositionExclusions, &text.replace("0958 # QA\n", ""));
    assert!(lost.contains(":3: the total is 1 code point"), "{lost}");
}

#[test]
fn only_what_a_killed_run_has_left_is_cleared_from_the_folder_of_a_result() {
    let mirror = Mirror::new();
    let [ours, theirs] = [".partial-aB3xY9", ".partial-notes.txt"].map(|it| mirror.root().join(it));
    for command in ["emit --out .", "report --out report.html"] {
        for path in [&ours, &theirs] {
            fs::write(path, "").unwrap();
        }
        run(&mirror, command).is(0, &[]);
        assert_eq!((ours.exists(), theirs.exists()), (false, true), "{command}");
    }
}
