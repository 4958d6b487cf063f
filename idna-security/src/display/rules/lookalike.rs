//! Labels that pass for ASCII from end to end: the whole-script confusables that matter in a name.

use super::label::{Label, Verdict, forbid};
use super::top_level;
use crate::data::{Flags, ScriptSet};
use crate::display::reason::Reason;
use crate::text::loose_skeleton;

/// The generic top-level domains of RFC 1591, which every reader knows.
const WELL_KNOWN: [&str; 7] = ["com", "edu", "gov", "int", "mil", "net", "org"];

/// Some real top-level domains, such as `рус` and `ευ`, look like ASCII. So a last label of up to
/// this many letters is kept as Punycode only if it looks like one of [`WELL_KNOWN`].
const LONGEST_LOOKALIKE_TOP_LEVEL: usize = 3;

#[inline]
pub(super) fn does_not_pass_for_ascii(label: &Label) -> Verdict {
    if label.all.has(Flags::LOOSELY_ASCII) { check_ascii_lookalike(label) } else { Ok(()) }
}

/// Checks a label whose loose skeleton is ASCII.
fn check_ascii_lookalike(label: &Label) -> Verdict {
    if label.scripts.intersects(ScriptSet::LATIN) {
        return latin_letters_are_expected(label);
    }
    let top_level = top_level::of(label.name);
    let culprit = label.beyond_ascii().next();
    // The addresses are compared, because an earlier label may have the same text.
    let is_top_level = core::ptr::eq(label.text, top_level);
    if is_top_level {
        if imitates_a_top_level_domain(label) {
            return forbid(Reason::AsciiLookalike, culprit);
        }
    } else if let Some(reason) = likeness(label) {
        if !top_level::is_written_in(top_level, label.scripts) {
            return forbid(reason, culprit);
        }
    }
    Ok(())
}

/// Whether `label` passes for a number or for a word. Its loose skeleton is known to be ASCII.
fn likeness(label: &Label) -> Option<Reason> {
    let is_like_letters = label.all.has(Flags::LIKE_ASCII);
    if label.all.has(Flags::LIKE_DIGIT) && (label.any.has(Flags::DIGIT) || !is_like_letters) {
        return Some(Reason::DigitLookalike);
    }
    // In a label of Russian letters, к, п and т do not count as look-alikes. Otherwise everyday
    // words such as курс would be kept as Punycode. The range is written out because Unicode has no
    // property for the Russian alphabet.
    let could_be_russian = || label.beyond_ascii().all(|c| matches!(c, 'а'..='я'));
    let is_near = label.all.has(Flags::NEARLY_ASCII) && !could_be_russian();
    // Cyrillic ѕ and ӏ are rare in legitimate words. So in a label that has one, even letters that
    // only resemble small capitals count as look-alikes.
    let has_rare_letter = || label.text.contains(['ѕ', 'ӏ']);
    (is_like_letters || is_near || has_rare_letter()).then_some(Reason::AsciiLookalike)
}

fn imitates_a_top_level_domain(label: &Label) -> bool {
    if label.text.chars().count() > LONGEST_LOOKALIKE_TOP_LEVEL {
        return likeness(label).is_some();
    }
    let key = loose_skeleton(label.text);
    WELL_KNOWN.iter().any(|known| loose_skeleton(known) == key)
}

/// Checks a Latin label that looks like ASCII because of letters such as `ɣ` and `þ`. A label with
/// an accented letter is accepted, since the accent shows that it is not ASCII.
fn latin_letters_are_expected(label: &Label) -> Verdict {
    if !label.all.has(Flags::LIKE_ASCII) {
        return Ok(());
    }
    // Danish, French and Turkish use these as freely as accents, under any top-level domain.
    for c in label.beyond_ascii().filter(|c| !matches!(c, 'æ' | 'œ' | 'ı')) {
        let countries = top_level::countries_that_write(c);
        if countries.is_empty() {
            return Err((Reason::AsciiLookalike, c));
        }
        if !countries.contains(&top_level::of(label.name)) {
            return Err((Reason::TopLevelLetter, c));
        }
    }
    Ok(())
}
