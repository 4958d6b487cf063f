//! Combining marks that a reader would not see, or would not expect (UTS #39, 5.4).

use idna_tables::decomposition;

use super::label::{Label, Verdict};
use crate::data::{Entry, Flags, Replacement, ScriptSet, augmented_scripts, properties};
use crate::display::reason::Reason;

const MOST_NONSPACING_MARKS: usize = 4;

const DOT_ABOVE: char = '\u{307}';

/// The Canonical_Combining_Class of marks that stand above their letter.
const ABOVE: u8 = 230;

#[inline]
pub(super) fn marks_are_visible_and_in_place(label: &Label) -> Verdict {
    if label.any.has(Flags::MARK) { check_each_mark(label.text) } else { Ok(()) }
}

fn check_each_mark(text: &str) -> Verdict {
    // A valid label does not start with a mark, so these first values are never used.
    let mut base = '-';
    let mut previous = '-';
    let mut nonspacing = 0;
    for c in text.chars() {
        let (flags, scripts) = properties(c);
        nonspacing = if flags.has(Flags::NONSPACING) { nonspacing + 1 } else { 0 };
        if !flags.has(Flags::MARK) {
            base = c;
        } else if nonspacing > MOST_NONSPACING_MARKS || c == previous || carries(base, c) {
            return Err((Reason::RepeatedMark, c));
        } else if !belongs_on(base, scripts) {
            return Err((Reason::MisplacedMark, c));
        } else if merges_with(base, c) {
            return Err((Reason::HiddenMark, c));
        }
        previous = c;
    }
    Ok(())
}

/// Whether NFC has already composed `mark` into `base`.
fn carries(base: char, mark: char) -> bool {
    decomposition(base).map_or(false, |(rest, last)| last == Some(mark) || carries(rest, mark))
}

/// A mark of no particular script is taken for a Latin, Greek or Cyrillic diacritic.
/// No mark goes on a hyphen or an ASCII digit.
fn belongs_on(base: char, scripts_of_mark: ScriptSet) -> bool {
    const ALPHABETS: ScriptSet = ScriptSet::of(&["Cyrl", "Grek", "Latn"]);
    let wanted = if scripts_of_mark.is_all() { ALPHABETS } else { scripts_of_mark };
    let scripts = augmented_scripts(base);
    !scripts.is_all() && scripts.intersects(wanted.intersection(ScriptSet::HAN_AND_LATIN_APART))
}

/// A dot above replaces the dot of `i` or `j`, and is lost in the stem of `l`. Any mark above
/// replaces that dot too, so under such a mark a dotless letter cannot be told from a dotted one.
fn merges_with(base: char, mark: char) -> bool {
    if idna_tables::properties(mark).combining_class() != ABOVE {
        return false;
    }
    match Entry::of(base).replacement() {
        Replacement::Text(skeleton) if mark == DOT_ABOVE => skeleton.starts_with(['i', 'j', 'l']),
        Replacement::Text(skeleton) => matches!(skeleton, "i" | "j") && is_latin(base),
        _ => mark == DOT_ABOVE && matches!(base, 'i' | 'j' | 'l'),
    }
}

/// Keeps Cyrillic `і` from being treated as a dotless `ı`. Both have the skeleton `i`, but `і` has
/// a dot, and Ukrainian writes an accent above it to show stress.
fn is_latin(c: char) -> bool {
    augmented_scripts(c).intersects(ScriptSet::LATIN)
}
