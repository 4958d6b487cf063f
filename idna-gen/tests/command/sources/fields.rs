//! No field of a row is passed over.

use std::fs;

use idna_gen::{DataFile, Purpose, Release, Version};

use crate::mirror::Mirror;
use crate::{CONFUSABLES, DATA, PROPS, TABLE, run};

#[test]
fn one_field_too_many_is_an_error_in_every_file_whose_rows_have_a_fixed_number() {
    use DataFile::*;
    let mirror = Mirror::new();
    let release = Release::Final(Version::new(99, 0, 0));
    for file in Purpose::Verify.files(release) {
        // A row with every field that the format has, and then one more.
        let row = match file {
            PropertyValueAliases => continue,
            UnicodeData => "0021;MARK;Po;0;ON;;;;;N;;;;;;new",
            CompositionExclusions => "0021 ; new",
            DerivedCoreProperties => "0021 ; Math ; new",
            DerivedNormalizationProps => "0021 ; NFKC_CF ; 0061 ; new",
            CaseFolding => "0021; C; 0061; new",
            Confusables => "0021 ; 0061 ; MA ; new",
            IdnaMappingTable => "0021 ; valid ; ; NV8 ; new",
            ArabicShaping => "0021; MARK; U; No_Joining_Group; new",
            NormalizationTest => "0021;0021;0021;0021;0021;new",
            _ => "0021 ; value ; new",
        };
        let path = mirror.root().join(file.path(release));
        let clean = fs::read_to_string(&path).unwrap();
        let mut lines: Vec<&str> = clean.lines().collect();
        // The totals must still hold, so the row replaces one of a single code point.
        match lines.iter().position(|line| line.find([' ', ';']) == Some(4) && !line.contains('#'))
        {
            Some(index) => lines[index] = row,
            None => lines.insert(1, row),
        }
        let line = 1 + lines.iter().position(|&line| line == row).unwrap();
        fs::write(&path, lines.join("\n")).unwrap();
        let cause = if file == UnicodeData { "expected 15 fields" } else { "unknown field `new`" };
        run(&mirror, "verify").is(2, &[&format!("{file}.txt:{line}: {cause}")]);
        fs::write(&path, clean).unwrap();
    }
}

#[test]
fn a_value_that_no_parser_would_read_is_an_error() {
    let scripts = "ucd/Scripts.txt";
    let bidi = "ucd/extracted/DerivedBidiClass.txt";
    for (file, old, new, message) in [
        (CONFUSABLES, "0073 ; MA", "0073 ; SL", "confusables.txt:2: unknown type `SL`"),
        (PROPS, "00AD ; NFKC_CF;", "00AD ; NFKC_CF", "Props.txt:3: expected 3 fields"),
        (PROPS, "Casefolded\n", "Casefolded ; No\n", "Props.txt:12: unknown field `No`"),
        ("ucd/Blocks.txt", "; New Ideographs", "", "Blocks.txt:2: expected 2 fields"),
        ("ucd/NormalizationTest.txt", "@Part1", "@Part1;0061", "Test.txt:2: unknown field `0061`"),
        (DATA, "Last>;Lo", "Last>;So", "UnicodeData.txt:23: the end of a range has other values"),
        (bidi, "Left_To_Right", "Left_To_Right; new", "Class.txt:2: unknown field `new`"),
        (bidi, "0000..10FFFF", "0000..FFFF", "Class.txt:2: the first `@missing` line must cover"),
        (
            scripts,
            "002D",
            "# @missing: 0000..10FFFF; Latin\n002D",
            "Scripts.txt:2: unknown default `Latin`",
        ),
    ] {
        run(Mirror::new().edit(file, old, new), "verify").is(2, &[message]);
    }
}

#[test]
fn empty_fields_at_the_end_and_a_new_property_are_no_error() {
    let mirror = Mirror::new();
    mirror.edit(TABLE, "NV8", "NV8 ; ;");
    mirror.edit("ucd/DerivedCoreProperties.txt", "# EOF", "0061 ; New_Property ; Value\n# EOF");
    run(&mirror, "verify --complete").is(0, &[]);
}
