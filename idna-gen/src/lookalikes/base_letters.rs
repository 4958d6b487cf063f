//! The ASCII letter that a Latin letter is made from, as its Unicode name says: `ⱸ` is LATIN SMALL
//! LETTER E WITH NOTCH. Many such letters have neither a decomposition nor a prototype.
//!
//! Only the search for imitations of protected names uses this. No stored key depends on it.

use std::collections::BTreeMap;

use super::model::Model;
use crate::base::code_point::CodePoint;

const PREFIXES: [&str; 2] = ["LATIN SMALL LETTER ", "LATIN LETTER SMALL CAPITAL "];

/// Words before the letter that leave its outline as it is, unlike TURNED or REVERSED.
const STYLES: [&str; 4] = ["BARRED ", "BLACKLETTER ", "DOTLESS ", "SCRIPT "];

type Texts = BTreeMap<CodePoint, Vec<CodePoint>>;

/// The loose skeleton of the base letter, for each valid letter whose own loose skeleton differs.
///
/// If the letter's loose skeleton is one non-ASCII character, that character is listed too, so
/// that the base letter holds for everything that Unicode finds confusable with the letter.
pub(super) fn base_letters(model: &Model, folds: &Texts) -> Texts {
    let mut of_letters = Texts::new();
    let mut of_exemplars = Texts::new();
    for (range, name) in &model.ucd.names.0 {
        let letter = range.first;
        let Some(base) = base_in_name(name) else { continue };
        if !model.is_valid(letter) {
            continue;
        }
        let own = loose_skeleton(model, folds, letter);
        let base = loose_skeleton(model, folds, CodePoint::of(base));
        if own == base {
            continue;
        }
        if let [exemplar] = own[..]
            && !exemplar.is_ascii()
        {
            of_exemplars.entry(exemplar).or_insert_with(|| base.clone());
        }
        of_letters.insert(letter, base);
    }
    // A character's own name overrides that of another letter which resembles it.
    of_exemplars.extend(of_letters);
    of_exemplars
}

fn base_in_name(name: &str) -> Option<char> {
    let rest = PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix))?;
    let rest = STYLES.iter().find_map(|style| rest.strip_prefix(style)).unwrap_or(rest);
    let letter = rest.split_once(" WITH ").map_or(rest, |(letter, _)| letter);
    match letter.as_bytes() {
        &[capital @ b'A'..=b'Z'] => Some(char::from(capital.to_ascii_lowercase())),
        _ => None,
    }
}

fn loose_skeleton(model: &Model, folds: &Texts, cp: CodePoint) -> Vec<CodePoint> {
    let mut loose = Vec::new();
    for exemplar in model.skeleton(&[cp]) {
        if let Some(folded) = folds.get(&exemplar) {
            loose.extend(folded);
        } else if !model.is_nonspacing(exemplar) {
            loose.push(exemplar);
        }
    }
    loose
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_a_base_only_if_it_names_one_upright_ascii_letter() {
        for (name, base) in [
            ("LATIN SMALL LETTER E WITH NOTCH", Some('e')),
            ("LATIN SMALL LETTER X WITH LONG LEFT LEG WITH SERIF", Some('x')),
            ("LATIN SMALL LETTER SCRIPT G WITH CROSSED-TAIL", Some('g')),
            ("LATIN LETTER SMALL CAPITAL BARRED B", Some('b')),
            ("LATIN SMALL LETTER TURNED R WITH TAIL", None),
            ("LATIN SMALL LETTER ESH WITH CURL", None),
            ("LATIN SMALL LETTER R ROTUNDA", None),
            ("CYRILLIC SMALL LETTER U WITH MACRON", None),
        ] {
            assert_eq!(base_in_name(name), base, "{name}");
        }
    }
}
