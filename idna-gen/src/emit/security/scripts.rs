//! Augmented script sets (UTS #39, section 5.1), as bit sets.

use std::collections::BTreeSet;

use crate::Version;
use crate::base::code_point::CodePoint;
use crate::lookalikes::model::Model;

/// The code of a writing system, and the scripts that it uses.
type WritingSystem = (&'static str, &'static [&'static str]);

pub(crate) fn writing_systems(version: Version) -> Vec<WritingSystem> {
    let mut systems: Vec<WritingSystem> = vec![
        ("Hanb", &["Bopo", "Hani"]),
        ("Jpan", &["Hani", "Hira", "Kana"]),
        ("Kore", &["Hang", "Hani"]),
    ];
    // Unicode 18 added the writing system of Han with Latin.
    if version >= Version::new(18, 0, 0) {
        systems.push(("Hntl", &["Hani", "Latn"]));
    }
    systems
}

/// Common and Inherited, which stand for every script.
pub(crate) fn means_all(code: &str) -> bool {
    matches!(code, "Zyyy" | "Zinh")
}

pub(super) struct Scripts {
    /// In alphabetical order. The index of a code is its bit.
    pub(super) codes: Vec<String>,
    /// One set for each value of Script_Extensions, at the same index.
    pub(super) sets: Vec<Vec<u64>>,
    /// The scripts that have an Allowed character of their own, which UAX #31 calls Recommended.
    pub(super) recommended: Vec<u64>,
}

impl Scripts {
    pub(super) fn new(model: &Model) -> Self {
        let extensions = &model.security.script_extensions;
        let scripts =
            extensions.sets.iter().flatten().map(String::as_str).filter(|code| !means_all(code));
        let systems = writing_systems(model.ucd.version);
        let codes: BTreeSet<_> = scripts.chain(systems.iter().map(|&(code, _)| code)).collect();
        let codes: Vec<_> = codes.into_iter().map(str::to_owned).collect();
        let allowed =
            CodePoint::all().filter(|&cp| model.is_allowed(cp)).map(|cp| extensions.of(cp));
        let own: BTreeSet<_> = allowed.filter(|set| set.len() == 1).flatten().collect();
        Self {
            sets: extensions.sets.iter().map(|set| augmented(&codes, &systems, set)).collect(),
            recommended: bits(&codes, |code| own.contains(code)),
            codes,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        4 * self.codes.len() + self.sets.len() * size_of_val(&self.recommended[..])
    }
}

fn augmented(codes: &[String], systems: &[WritingSystem], set: &[String]) -> Vec<u64> {
    if set.iter().any(|code| means_all(code)) {
        return vec![u64::MAX; codes.len().div_ceil(64)];
    }
    let is_used = |scripts: &[&str]| set.iter().any(|script| scripts.contains(&script.as_str()));
    let is_added =
        |code: &str| systems.iter().any(|&(system, uses)| system == code && is_used(uses));
    bits(codes, |code| set.contains(code) || is_added(code))
}

fn bits(codes: &[String], is_member: impl Fn(&String) -> bool) -> Vec<u64> {
    let word = |codes: &[String]| {
        codes.iter().rev().fold(0, |word, code| word << 1 | u64::from(is_member(code)))
    };
    codes.chunks(64).map(word).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_gains_the_writing_systems_that_use_its_scripts() {
        let codes = ["Hanb", "Hani", "Jpan", "Kana", "Kore", "Latn"].map(String::from);
        let systems = writing_systems(Version::new(17, 0, 0));
        let set = |code: &str| augmented(&codes, &systems, &[code.to_owned()]);
        assert_eq!(
            [set("Hani"), set("Kana"), set("Latn")],
            [[0b01_0111], [0b00_1100], [0b10_0000]]
        );
        assert_eq!(set("Zinh"), [u64::MAX]);
    }

    #[test]
    fn han_and_latin_share_a_writing_system_from_unicode_18() {
        let codes = ["Hani", "Hntl", "Kana", "Latn"].map(String::from);
        let sets = |major| {
            let systems = writing_systems(Version::new(major, 0, 0));
            ["Hani", "Kana", "Latn"].map(|code| augmented(&codes, &systems, &[code.to_owned()])[0])
        };
        assert_eq!((sets(17), sets(18)), ([0b0001, 0b0100, 0b1000], [0b0011, 0b0100, 0b1010]));
    }
}
