//! A literal model of UTS #39 that reads Unicode's files itself, and shares no code with the
//! generator.

use std::collections::{BTreeSet, HashMap};

use idna_security::{augmented_scripts, identifier_types, is_allowed, text};

use super::files::{property, rows, sequence};
use crate::random;

pub(super) struct Model {
    classes: HashMap<char, u8>,
    decompositions: HashMap<char, Vec<char>>,
    ignorable: HashMap<char, &'static str>,
    prototypes: HashMap<char, Vec<char>>,
}

impl Model {
    pub(super) fn read() -> Self {
        let mut classes = HashMap::new();
        let mut decompositions = HashMap::new();
        for row in rows("ucd/UnicodeData.txt") {
            let is_canonical = !row[5].is_empty() && !row[5].starts_with('<');
            for c in sequence(&row[0]) {
                if row[3] != "0" {
                    classes.insert(c, row[3].parse().unwrap());
                }
                if is_canonical {
                    decompositions.insert(c, sequence(&row[5]));
                }
            }
        }
        let ignorable = property("ucd/DerivedCoreProperties.txt", |name| {
            name == "Default_Ignorable_Code_Point"
        });
        let confusables = rows("security/confusables.txt");
        let prototypes =
            confusables.iter().map(|row| (sequence(&row[0])[0], sequence(&row[1]))).collect();
        Self { classes, decompositions, ignorable, prototypes }
    }

    pub(super) fn skeleton(&self, text: &str) -> String {
        let visible =
            self.nfd(text.chars()).into_iter().filter(|c| !self.ignorable.contains_key(c));
        let replaced =
            visible.flat_map(|c| self.prototypes.get(&c).cloned().unwrap_or_else(|| vec![c]));
        self.nfd(replaced).into_iter().collect()
    }

    pub(super) fn nfd(&self, text: impl Iterator<Item = char>) -> Vec<char> {
        let mut text: Vec<_> = text.flat_map(|c| self.decompose(c)).collect();
        let class = |c| self.classes.get(&c).copied().unwrap_or(0);
        while let Some(at) =
            text.windows(2).position(|two| class(two[0]) > class(two[1]) && class(two[1]) > 0)
        {
            text.swap(at, at + 1);
        }
        text
    }

    fn decompose(&self, c: char) -> Vec<char> {
        if ('\u{AC00}'..='\u{D7A3}').contains(&c) {
            let s = c as u32 - 0xAC00;
            let jamo = [0x1100 + s / 588, 0x1161 + s % 588 / 28, 0x11A7 + s % 28];
            return jamo
                .into_iter()
                .filter(|&jamo| jamo != 0x11A7)
                .filter_map(char::from_u32)
                .collect();
        }
        let parts = self.decompositions.get(&c);
        parts.map_or_else(
            || vec![c],
            |parts| parts.iter().flat_map(|&part| self.decompose(part)).collect(),
        )
    }

    fn first_difference(&self, mut texts: impl Iterator<Item = String>) -> Option<String> {
        texts.find(|text| text::skeleton(text) != self.skeleton(text))
    }
}

#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn skeletons_are_those_of_the_model() {
    let mut model = Model::read();
    assert_eq!(model.first_difference(('\0'..=char::MAX).map(String::from)), None);

    let marks: BTreeSet<_> = model.classes.keys().copied().collect();
    let changing =
        model.prototypes.keys().chain(model.decompositions.keys()).chain(model.ignorable.keys());
    let changing: BTreeSet<_> = changing.chain(&marks).copied().collect();
    let among_marks = changing.iter().map(|c| format!("é{c} {c}\u{334} q\u{345}{c}\u{323}"));
    assert_eq!(
        model.first_difference(
            among_marks.flat_map(|all| all.split(' ').map(String::from).collect::<Vec<_>>())
        ),
        None
    );
    let mixture: Vec<_> =
        changing.iter().chain(marks.iter().cycle().take(changing.len())).copied().collect();
    assert_eq!(model.first_difference(random::texts(&mixture, 100_000)), None);
    println!(
        "skeletons: as the model's for every code point, {} of them among marks, and 100000 random texts",
        changing.len()
    );

    model.prototypes.insert('a', vec!['b']);
    assert_eq!(
        model.first_difference(('\0'..='z').map(String::from)).as_deref(),
        Some("a"),
        "a planted fault"
    );
}

#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn statuses_and_types_are_those_of_the_files() {
    let allowed = property("security/IdentifierStatus.txt", |status| status == "Allowed");
    let types = property("security/IdentifierType.txt", |types| types != "Not_Character");
    for c in '\0'..=char::MAX {
        assert_eq!(is_allowed(c), allowed.contains_key(&c), "{c:?}");
        let expected: BTreeSet<_> = types.get(&c).unwrap_or(&"Not_Character").split(' ').collect();
        assert_eq!(identifier_types(c).collect::<BTreeSet<_>>(), expected, "{c:?}");
    }
    println!("Identifier_Status and Identifier_Type: as in the files for every code point");
}

#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn script_sets_are_those_of_the_files() {
    let aliases = rows("ucd/PropertyValueAliases.txt");
    let codes: HashMap<_, _> =
        aliases.iter().filter(|row| row[0] == "sc").map(|row| (&*row[2], &*row[1])).collect();
    let scripts = property("ucd/Scripts.txt", |_| true);
    let extensions = property("ucd/ScriptExtensions.txt", |_| true);
    let mut checked = HashMap::new();
    for c in '\0'..=char::MAX {
        let value = extensions
            .get(&c)
            .copied()
            .unwrap_or_else(|| scripts.get(&c).map_or("Zzzz", |name| codes[name]));
        let first = checked.entry(value).or_insert_with(|| {
            assert_eq!(augmented_scripts(c).to_string(), augmented(value), "{c:?}");
            augmented_scripts(c)
        });
        assert_eq!(augmented_scripts(c), *first, "{c:?}");
    }
    println!("augmented script sets: as the model's for every code point");
}

fn augmented(extensions: &str) -> String {
    let with_systems = |code| match code {
        "Zyyy" | "Zinh" => vec!["all"],
        "Hani" => vec![code, "Hanb", "Hntl", "Jpan", "Kore"],
        "Latn" => vec![code, "Hntl"],
        "Hira" | "Kana" => vec![code, "Jpan"],
        "Hang" => vec![code, "Kore"],
        "Bopo" => vec![code, "Hanb"],
        _ => vec![code],
    };
    let exists = |code: &&str| *code != "Hntl" || idna_security::UNICODE_VERSION >= (18, 0, 0);
    let codes: BTreeSet<_> = extensions.split(' ').flat_map(with_systems).filter(exists).collect();
    Vec::from_iter(codes).join(" ")
}

/// The tables store only the zero of each system of digits, and assume that its digits follow it in
/// order. This checks that against Unicode's numeric values.
#[test]
#[ignore = "needs Unicode's files: set UCD_MIRROR and run .ci/confusables"]
fn systems_of_digits_are_those_of_the_numeric_values() {
    let digit = |row: &Vec<String>| (sequence(&row[0])[0], row[6].parse::<u32>().unwrap());
    let digits: Vec<_> =
        rows("ucd/UnicodeData.txt").iter().filter(|row| row[2] == "Nd").map(digit).collect();
    for (&(a, a_value), &(b, b_value)) in
        digits.iter().flat_map(|a| digits.iter().map(move |b| (a, b)))
    {
        let has_two_zeros = a as u32 - a_value != b as u32 - b_value;
        assert_eq!(
            text::has_mixed_numbers(&String::from_iter([a, b])),
            has_two_zeros,
            "{a:?} {b:?}"
        );
    }
    println!("mixed numbers: as the model's for every pair of {} digits", digits.len());
}
