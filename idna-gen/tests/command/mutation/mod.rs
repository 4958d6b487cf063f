//! The mutation test: whenever one edit to an input changes the emitted bytes, `verify` must fail.
//! An edit that changes them and passes is a survivor, and must be to a value that both `verify`
//! and the manual list as having no second source. Lost rows, zeroed blocks and cut files must be
//! noticed even if they change no byte.

mod damage;
mod edit;

use std::fs;
use std::path::{Path, PathBuf};

use idna_gen::{DataFile, Dataset, Errata, Folder, Follow, Purpose, Release, Tables, Version};
use rayon::prelude::*;

use crate::mirror::Mirror;
use damage::{Damage, Kind};
use edit::{Edit, Editor, range_of};

/// One version's files.
struct Inputs {
    release: Release,
    texts: Vec<(DataFile, String)>,
}

/// What `verify` printed, and what was emitted.
struct Passed {
    printed: String,
    emitted: [Vec<u8>; 2],
}

impl Inputs {
    fn read(root: &Path, version: Version) -> Self {
        let release = Release::Final(version);
        let text = |file: DataFile| {
            let bytes = fs::read(root.join(file.path(release))).unwrap();
            (file, String::from_utf8_lossy(&bytes).into_owned())
        };
        Self { release, texts: Purpose::Emit.files(release).into_iter().map(text).collect() }
    }

    fn text(&self, wanted: DataFile) -> &str {
        &self.texts.iter().find(|(file, _)| *file == wanted).unwrap().1
    }

    /// `None` if `verify` fails or refuses the files.
    fn run(&self, changed: Option<(DataFile, Vec<u8>)>) -> Option<Passed> {
        // Reading a folder makes this check too, and most damage needs no more.
        if let Some((file, bytes)) = &changed {
            file.check(self.release, bytes).ok()?;
        }
        let root = tempfile::tempdir().unwrap();
        for (file, text) in &self.texts {
            let path = root.path().join(file.path(self.release));
            let changed = changed.as_ref().filter(|(changed, _)| changed == file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, changed.map_or(text.as_bytes(), |(_, bytes)| bytes)).unwrap();
        }
        let folder = Folder::open(root.path(), Some(self.release)).ok()?;
        let dataset = Dataset::read(&folder, Purpose::Emit).ok()?;
        let verification = idna_gen::verify(&dataset).ok()?;
        if verification.verdict(Errata::Accept) != idna_gen::Verdict::AllWell {
            return None;
        }
        let out = ["core", "security"].map(|name| root.path().join(name));
        let tables = verification.emit(Follow::Derivation).unwrap().unwrap();
        tables.write_with_security(&out[0], &out[1]).unwrap();
        let emitted = out.map(|folder| fs::read(folder.join(Tables::FILE_NAME)).unwrap());
        Some(Passed { printed: verification.to_string(), emitted })
    }

    /// `count` edits to each file, and four times as many to UnicodeData.txt, since four of its
    /// fields are edited.
    fn edits(&self, seed: u64, count: usize) -> Vec<Edit> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut edits = Vec::new();
        for (file, text) in &self.texts {
            let Some(editor) = Editor::new(*file, text) else { continue };
            let count = if *file == DataFile::UnicodeData { 4 * count } else { count };
            edits.extend((0..count).map(|_| editor.edit(&mut rng)));
        }
        edits
    }

    /// The survivors among `edits` that are not to a value with no second source.
    fn unexcused<'a>(&self, edits: &'a [Edit]) -> Vec<&'a Edit> {
        let clean = self.run(None).expect("the files verify as they are");
        let changed = |edit: &Edit| {
            let passed = self.run(Some((edit.file, edit.applied_to(self.text(edit.file)))))?;
            Some(passed.emitted != clean.emitted)
        };
        let results: Vec<_> = edits.par_iter().map(changed).collect();
        let count = |result| results.iter().filter(|&&it| it == result).count();
        let caught = count(None);
        let harmless = count(Some(false));
        let survived = count(Some(true));
        println!(
            "{}: {} edits, {caught} caught, {harmless} changed no byte, {survived} survived",
            self.release,
            edits.len()
        );
        let survivors = edits.iter().zip(&results).filter(|(_, result)| **result == Some(true));
        let is_excused = |edit| self.excuse(edit).is_some_and(|row| is_listed(row, &clean.printed));
        survivors.map(|(edit, _)| edit).filter(|edit| !is_excused(edit)).collect()
    }

    /// Damages each file in each way, and returns the damage that ought to be noticed and is not.
    fn unnoticed_damage(&self, seed: u64) -> Vec<Damage> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let of_file = |(file, text): &(_, String)| Damage::of_each_kind(*file, text, &mut rng);
        let all: Vec<_> = self.texts.iter().flat_map(of_file).collect();
        println!("{}: {} lost rows, zeroed blocks and cuts", self.release, all.len());
        let passes = |damage: &Damage| {
            self.run(Some((damage.file, damage.applied_to(self.text(damage.file))))).is_some()
        };
        all.into_par_iter().filter(|damage| self.must_notice(damage) && passes(damage)).collect()
    }

    /// Lost rows cannot be detected in a file that has neither a total nor an end mark. Such files
    /// are covered by the edits in `edit.rs`, some of which delete a row.
    fn must_notice(&self, damage: &Damage) -> bool {
        let text = self.text(damage.file);
        match damage.kind {
            Kind::LostRow => {
                matches!(damage.file, DataFile::UnicodeData | DataFile::Idna2008)
                    || text.contains("# Total code points")
                    || text.contains("# total")
            }
            Kind::ZeroedBlock => true,
            Kind::Cut => damage.file != DataFile::Intentional,
        }
    }

    /// The row of `verify` that must say "no second source" if `edit` is to survive.
    fn excuse(&self, edit: &Edit) -> Option<&'static str> {
        let of_the_ucd = |row: &str| {
            ["Not_Character", "Deprecated", "Default_Ignorable", "Not_NFKC", "Not_XID"]
                .map(|it| row.contains(it))
        };
        match edit.file {
            DataFile::DerivedBidiClass if !self.touches_assigned(edit) => {
                Some("Unassigned Bidi_Class")
            }
            DataFile::Scripts => Some("Script"),
            DataFile::ScriptExtensions | DataFile::PropertyValueAliases => {
                Some("Script_Extensions")
            }
            DataFile::Confusables => Some("Confusables"),
            DataFile::IdentifierType if of_the_ucd(&edit.old) == of_the_ucd(&edit.new) => {
                Some("Identifier usage")
            }
            _ => None,
        }
    }

    fn touches_assigned(&self, edit: &Edit) -> bool {
        let Some(touched) = &edit.touched else { return false };
        let rows = self.text(DataFile::UnicodeData).lines();
        rows.filter_map(|row| range_of(row.split(';').next()?))
            .any(|cp| touched.contains(cp.start()))
    }
}

/// Whether both `verify` and the manual say that `row` has no second source.
fn is_listed(row: &str, printed: &str) -> bool {
    let manual =
        fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/auditing.md")).unwrap();
    let section = manual.split("\n## ").find(|it| it.starts_with("Values with no second source"));
    let is_row = |line: &str| {
        line.strip_prefix(row).is_some_and(|rest| rest.trim_start().starts_with("no second source"))
    };
    printed.lines().any(is_row) && section.unwrap().contains(&format!("| {row} |"))
}

fn made_up() -> Inputs {
    Inputs::read(Mirror::new().root(), Version::new(99, 0, 0))
}

#[test]
fn no_edit_to_the_made_up_version_survives_unless_it_is_listed() {
    let inputs = made_up();
    let edits = inputs.edits(1, 2);
    let unexcused = inputs.unexcused(&edits);
    assert!(unexcused.is_empty(), "{unexcused:#?}");
}

#[test]
fn damage_to_the_made_up_version_is_noticed() {
    let unnoticed = made_up().unnoticed_damage(1);
    assert!(unnoticed.is_empty(), "{unnoticed:#?}");
}

#[test]
fn an_edit_survives_once_its_second_source_is_gone() {
    let mut inputs = made_up();
    inputs.texts.retain(|(file, _)| *file != DataFile::ArabicShaping);
    let old = "0308 ; T".to_owned();
    let new = "0308 ; D".to_owned();
    let edits = [Edit { file: DataFile::DerivedJoiningType, line: 4, old, new, touched: None }];
    assert_eq!(inputs.unexcused(&edits).len(), 1);
}

/// `MUTATION_SEED` and `MUTATION_EDITS`, the number for each file, give another or a longer run.
#[test]
#[ignore = "needs Unicode's files: UCD_MIRROR=FOLDER cargo test -p idna-gen -- --ignored mutation::"]
fn no_edit_to_a_real_version_survives_unless_it_is_listed() {
    let root = PathBuf::from(std::env::var_os("UCD_MIRROR").expect("UCD_MIRROR names a mirror"));
    let number = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let tables = concat!(env!("CARGO_MANIFEST_DIR"), "/../idna-tables/src/generated.rs");
    let shipped = Tables::version_of(tables.as_ref()).unwrap();
    let icu4x: Version = icu_properties_data::unicode_tag!().parse().unwrap();
    let other = Version::released().filter(|&it| it != shipped && it != icu4x).last().unwrap();
    for inputs in [shipped, other].map(|version| Inputs::read(&root, version)) {
        let edits = inputs.edits(number("MUTATION_SEED", 1) as u64, number("MUTATION_EDITS", 5));
        let unexcused = inputs.unexcused(&edits);
        assert!(unexcused.is_empty(), "{unexcused:#?}");
        let unnoticed = inputs.unnoticed_damage(number("MUTATION_SEED", 1) as u64);
        assert!(unnoticed.is_empty(), "{unnoticed:#?}");
    }
}
