//! Chinese, Japanese and Korean labels, which may mix scripts and so need rules of their own.

use super::label::{Context, Label, Verdict, forbid};
use crate::data::{Flags, ScriptSet, augmented_scripts, flags};
use crate::display::reason::Reason;

const HIRAGANA: ScriptSet = ScriptSet::of(&["Hira"]);
const KATAKANA: ScriptSet = ScriptSet::of(&["Kana"]);

/// Among Latin letters, `一` reads as a hyphen and `ノ` as a slash. Next to a character that cannot
/// be mistaken for ASCII they do not, so `一生gamer` is shown.
#[inline]
pub(super) fn no_stroke_beside_latin(label: &Label) -> Verdict {
    // This rule is only for labels that mix scripts, which have an empty script set. The earlier
    // rules refuse every mixture except ASCII with CJK, so the code below can assume that one.
    if !label.scripts.is_empty() {
        return Ok(());
    }
    let text = label.text;
    let last = text.split(|c: char| c.is_ascii()).count() - 1;
    for (index, run) in text.split(|c: char| c.is_ascii()).enumerate() {
        let is_between_ascii = 0 < index && index < last;
        if passes_for_ascii(run, is_between_ascii, text) {
            return forbid(Reason::Stroke, run.chars().next());
        }
    }
    Ok(())
}

/// Whether every character of `run`, a maximal run of non-ASCII characters in `label`, passes for
/// ASCII.
fn passes_for_ascii(run: &str, is_between_ascii: bool, label: &str) -> bool {
    // Japanese names often start or end with a middle dot, where it separates no words.
    let is_ornament = !is_between_ascii && run.chars().all(|c| c == '・') && is_plainly_cjk(label);
    // These pass for a slash too, but at an end they are more likely the particle "to".
    let is_slash = |c| is_between_ascii && matches!(c, 'へ' | 'ヘ');
    !run.is_empty() && !is_ornament && run.chars().all(|c| is_stroke(c) || is_slash(c))
}

/// Whether `c` passes for ASCII or for punctuation. `ん` counts because it passes for a slash, and
/// Japanese never writes it after a Latin letter.
fn is_stroke(c: char) -> bool {
    c == 'ん' || flags(c).has(Flags::LOOSELY_ASCII | Flags::PUNCTUATION)
}

/// Whether `label` has a character that no reader takes for anything but CJK.
pub(super) fn is_plainly_cjk(label: &str) -> bool {
    label.chars().any(|c| !c.is_ascii() && !is_stroke(c) && is_in(Some(c), ScriptSet::CJK))
}

#[inline]
pub(super) fn kana_are_in_place(label: &Label) -> Verdict {
    if !label.any.has(Flags::KANA) {
        return Ok(());
    }
    forbid(Reason::MisplacedKana, label.find_in_context(is_out_of_place))
}

fn is_out_of_place(Context { before, c, after }: Context) -> bool {
    let follows = |kana| is_in(before, kana);
    let precedes = |kana| is_in(after, kana);
    let starts = before.is_none();
    match c {
        // The prolonged sound mark lengthens a kana. Elsewhere it reads as a hyphen or as 一.
        'ー' => !follows(HIRAGANA.union(KATAKANA)),
        // The ideograph 一 passes for that mark in a katakana word.
        '一' => follows(KATAKANA) && (after.is_none() || precedes(KATAKANA)),
        // An iteration mark repeats a kana of its own kind. Elsewhere it reads as a backslash.
        'ゝ' | 'ゞ' => !follows(HIRAGANA),
        'ヽ' | 'ヾ' => !follows(KATAKANA),
        // These look the same in hiragana and katakana, so each can hide in a word of the other
        // kind. Hiragana へ may end a label, because it is also the particle "to".
        'へ' | 'べ' | 'ぺ' => is_only(after, KATAKANA) && (starts || follows(KATAKANA)),
        'ヘ' | 'ベ' | 'ペ' if after.is_none() => is_only(before, HIRAGANA),
        'ヘ' | 'ベ' | 'ペ' => !precedes(KATAKANA) && precedes(HIRAGANA) && !follows(KATAKANA),
        _ => false,
    }
}

/// Whether `c` is of one of the `wanted` scripts. Characters that all scripts share, such as
/// digits, do not count.
fn is_in(c: Option<char>, wanted: ScriptSet) -> bool {
    c.map(augmented_scripts)
        .map_or(false, |scripts| !scripts.is_all() && scripts.intersects(wanted))
}

/// Whether `c` is of one kind of kana and not, like `ー`, of both.
fn is_only(c: Option<char>, kana: ScriptSet) -> bool {
    is_in(c, kana) && !is_in(c, HIRAGANA.union(KATAKANA).without(kana))
}
