//! Whole-script confusables (UTS #39, 4.1).

use alloc::vec;
use alloc::vec::Vec;

use idna_core::Status;

use super::mixing::resolved_scripts;
use super::skeleton::skeleton;
use crate::data::{Entry, Replacement, ScriptSet, augmented_scripts, sources_starting_with};

/// The scripts of the whole-script confusables of `text`.
///
/// Such a confusable is a single-script text that has the same skeleton, and whose resolved script
/// set has nothing in common with that of `text` (section 4). So the ideograph `力` is not listed
/// for the katakana `カ`, since both are Japanese. A mixed-script text has none, by the same
/// definition.
///
/// Only code points that are valid in a name are tried. A confusable is missed if it has the same
/// skeleton only after marks from different code points are reordered.
///
/// ```
/// use idna_security::text::whole_script_confusables;
///
/// assert!(whole_script_confusables("ѕсоре").iter().any(|script| script.code() == "Latn"));
/// assert!(whole_script_confusables("pаypal").is_empty());
/// ```
pub fn whole_script_confusables(text: &str) -> ScriptSet {
    let own = resolved_scripts(text);
    if own.is_empty() {
        return ScriptSet::NONE;
    }
    let sets = sets_of_confusables(&skeleton(text));
    sets.into_iter().filter(|set| !set.intersects(own)).fold(ScriptSet::NONE, ScriptSet::union)
}

/// The distinct resolved script sets of the single-script texts that have `skeleton`.
fn sets_of_confusables(skeleton: &str) -> Vec<ScriptSet> {
    // `sets[i]` holds the resolved script sets of the texts whose skeleton is `skeleton[..i]`.
    let mut sets = vec![Vec::new(); skeleton.len() + 1];
    sets[0].push(ScriptSet::ALL);
    for (at, c) in skeleton.char_indices() {
        let before = core::mem::take(&mut sets[at]);
        if stands_for_itself(c) {
            add_followed_by(c, &before, &mut sets[at + c.len_utf8()]);
        }
        for (source, piece) in sources_starting_with(c) {
            if skeleton[at..].starts_with(piece) {
                add_followed_by(source, &before, &mut sets[at + piece.len()]);
            }
        }
    }
    sets.pop().unwrap_or_default()
}

fn stands_for_itself(c: char) -> bool {
    matches!(Entry::of(c).replacement(), Replacement::Itself)
        && matches!(idna_core::status(c), Status::Valid | Status::Deviation(_))
}

/// Adds to `after` what each set of `before` becomes when `c` is appended to its text.
fn add_followed_by(c: char, before: &[ScriptSet], after: &mut Vec<ScriptSet>) {
    let scripts = augmented_scripts(c);
    for set in before {
        let resolved = set.intersection(scripts);
        if !resolved.is_empty() && !after.contains(&resolved) {
            after.push(resolved);
        }
    }
}
