//! The planted faults, with the exit status that each command must give.

use std::fs;

use super::scene::Scene;
use crate::{PINS, TABLES};

const TABLE: &str = "idna/IdnaMappingTable.txt";
const PREVIOUS_TABLE: &str = "../98.0.0/idna/IdnaMappingTable.txt";
const CONFUSABLES: &str = "security/confusables.txt";

pub(super) struct Fault {
    pub(super) name: &'static str,
    pub(super) plant: fn(&Scene),
    /// The rows that find it. A command that exits with 1 must show each of them.
    pub(super) rows: &'static [&'static str],
    /// In the order of `COMMANDS`: verify, with --complete, with --compiled, with --all, then emit,
    /// export, report and bump.
    pub(super) statuses: [i32; 8],
}

pub(super) const FAULTS: [Fault; 15] = [
    Fault { name: "none", plant: |_| {}, rows: &[], statuses: [0, 0, 0, 0, 0, 0, 0, 0] },
    Fault {
        name: "published values that are not the derived ones",
        plant: spoil_published_values,
        rows: &["Mapping table", "IDNA2008 categories", "NV8/XV8 marks", "NFKC_Casefold"],
        statuses: [1, 1, 1, 1, 1, 1, 1, 1],
    },
    Fault {
        name: "second sources that disagree",
        plant: spoil_second_sources,
        rows: &[
            "General_Category",
            "Combining class",
            "Bidi_Class",
            "Joining_Type",
            "Composition exclusions",
            "Decompositions",
            "NFC_Quick_Check",
        ],
        statuses: [1, 1, 1, 1, 1, 1, 1, 1],
    },
    Fault {
        name: "files of UTS #39 that disagree",
        plant: spoil_uts39,
        rows: &[
            "Identifier_Status",
            "Identifier_Type",
            "Prototypes",
            "Intentional pairs",
            "Skeleton idempotence",
        ],
        statuses: [1, 1, 1, 1, 1, 1, 1, 1],
    },
    Fault {
        name: "a missing second source",
        plant: |scene| fs::remove_file(scene.mirror.file("ucd/ArabicShaping.txt")).unwrap(),
        rows: &["Joining_Type"],
        statuses: [0, 1, 0, 0, 0, 0, 0, 1],
    },
    Fault {
        name: "a file of another version",
        plant: |scene| _ = scene.mirror.edit("ucd/DerivedAge.txt", "-99.0.0", "-98.0.0"),
        rows: &["File versions"],
        statuses: [2, 2, 2, 2, 2, 2, 2, 2],
    },
    Fault {
        name: "a UnicodeData.txt of another version",
        plant: |scene| {
            scene.mirror.edit("ucd/UnicodeData.txt", "0073;SMALL S", "0074;SMALL T");
            scene.repin();
        },
        rows: &["UnicodeData version"],
        statuses: [2, 2, 2, 2, 2, 2, 2, 2],
    },
    Fault {
        name: "tables from a file that contradicts its pin",
        plant: Scene::ship_without_a_confusable,
        rows: &["Pins"],
        statuses: [0, 1, 0, 0, 0, 0, 1, 2],
    },
    Fault {
        name: "a deleted pin",
        plant: |scene| {
            let pins = scene.checkout.read(PINS).unwrap();
            let others: Vec<_> = pins.lines().filter(|line| !line.ends_with(CONFUSABLES)).collect();
            scene.checkout.write(PINS, &others.join("\n"));
        },
        rows: &["Pins"],
        statuses: [0, 1, 0, 0, 0, 0, 0, 0],
    },
    Fault {
        name: "a previous table that contradicts its pin",
        plant: |scene| _ = scene.mirror.edit(PREVIOUS_TABLE, "# EOF", "# Edited\n# EOF"),
        rows: &["Pins"],
        statuses: [0, 1, 0, 0, 0, 0, 1, 2],
    },
    Fault {
        name: "a valid code point that becomes disallowed",
        plant: |scene| {
            scene.disallow_the_heart();
            scene.ship_unchecked();
        },
        rows: &["Stability"],
        statuses: [1, 1, 1, 1, 1, 1, 1, 1],
    },
    Fault {
        name: "edited tables",
        plant: |scene| {
            for file in [TABLES, "idna-security/src/generated.rs"] {
                scene.checkout.write(file, &(scene.checkout.read(file).unwrap() + "\n"));
            }
        },
        rows: &["Generated tables", "Security tables"],
        statuses: [1, 1, 1, 1, 0, 0, 1, 0],
    },
    Fault {
        name: "crates that list no values and run no conformance file",
        plant: |scene| {
            for package in ["idna-tables", "idna-security", "idna-core"] {
                scene.checkout.write(&format!("{package}/Cargo.toml"), "");
            }
        },
        rows: &["Compiled idna-tables", "Compiled idna-security"],
        statuses: [0, 0, 1, 0, 0, 0, 1, 1],
    },
    Fault {
        name: "a library that fails its tests",
        plant: |scene| {
            scene.checkout.write("idna-core/Cargo.toml", "");
            scene.checkout.write("broken", "");
        },
        rows: &["Conformance of idna-core", "The libraries' tests"],
        statuses: [0, 0, 0, 0, 0, 0, 1, 1],
    },
    Fault {
        name: "a letter that is typed in a file outside the inventory",
        plant: |scene| scene.checkout.write("idna-cli/src/main.rs", "const LETTER: char = 'é';"),
        rows: &["Typed data"],
        statuses: [1, 1, 1, 1, 0, 0, 1, 1],
    },
];

fn spoil_published_values(scene: &Scene) {
    // Both tables change, so that the stability promise holds.
    for table in [TABLE, PREVIOUS_TABLE] {
        scene.mirror.edit(table, "00AD ; ignored", "00AD ; disallowed");
    }
    scene.mirror.edit(TABLE, " ; ; NV8", "");
    scene.mirror.edit("idna/Idna2008.txt", "2665 ; DISALLOWED", "2665 ; PVALID");
    scene.mirror.edit("ucd/CaseFolding.txt", "03C2; C; 03C3", "03C2; C; 0061");
    scene.repin();
}

fn spoil_second_sources(scene: &Scene) {
    scene
        .mirror
        .edit("ucd/extracted/DerivedGeneralCategory.txt", "0073 ; Ll", "0073 ; Lo")
        .edit("ucd/extracted/DerivedCombiningClass.txt", "230", "220")
        .edit("ucd/UnicodeData.txt", "Mn;230;NSM", "Mn;230;L")
        .edit("ucd/ArabicShaping.txt", "; C;", "; D;")
        .edit("ucd/CompositionExclusions.txt", "# EOF", "00C4\n# EOF")
        .edit("ucd/NormalizationTest.txt", "00E4;00E4;0061 0308", "00E4;00E4;0073 0308")
        .edit("ucd/DerivedNormalizationProps.txt", "0308 ; NFC_QC; M", "0308 ; NFC_QC; N");
    scene.repin();
}

fn spoil_uts39(scene: &Scene) {
    scene
        .mirror
        .edit("security/IdentifierType.txt", "00DF ; Recommended", "00DF ; Not_XID")
        .edit(CONFUSABLES, "03C2 ; 0073", "03C2 ; 03C3")
        .edit("security/intentional.txt", "0061 ; 03C3", "0073 ; 03C3");
    scene.repin();
}
