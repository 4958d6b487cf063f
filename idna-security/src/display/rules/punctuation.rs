//! Characters that a reader could take for the punctuation of a name or a URL.

use super::label::{Context, Label, Verdict, forbid};
use super::{cjk, top_level};
use crate::data::{Flags, ScriptSet, augmented_scripts, flags};
use crate::display::reason::Reason;

/// Unicode allows a few dots, hyphens and apostrophes that all scripts share. They are shown only
/// where a language needs them to spell its words.
#[inline]
pub(super) fn punctuation_is_in_context(label: &Label) -> Verdict {
    if !label.any.has(Flags::PUNCTUATION) {
        return Ok(());
    }
    let is_wrong =
        |at: Context| flags(at.c).has(Flags::PUNCTUATION) && !is_needed_by_spelling(at, label);
    forbid(Reason::Punctuation, label.find_in_context(is_wrong))
}

fn is_needed_by_spelling(Context { before, c, after }: Context, label: &Label) -> bool {
    const CYRILLIC: ScriptSet = ScriptSet::of(&["Cyrl"]);
    let is_in = |c: Option<char>, scripts| {
        c.map_or(false, |c| !c.is_ascii() && augmented_scripts(c).intersects(scripts))
    };
    match c {
        // Catalan writes l·l (RFC 5892, A.3). To other readers the middle dot ends a label.
        '\u{B7}' => (before, after) == (Some('l'), Some('l')) && top_level::of(label.name) == "cat",
        // Japanese separates words with the katakana middle dot (RFC 5892, A.7).
        // At an end of the label it separates nothing, so Latin may stand beside it.
        '\u{30FB}' if is_in(before, ScriptSet::CJK) || is_in(after, ScriptSet::CJK) => true,
        '\u{30FB}' => (before.is_none() || after.is_none()) && cjk::is_plainly_cjk(label.text),
        // Ukrainian and Belarusian have an apostrophe within words.
        '\u{2BC}' => is_in(before, CYRILLIC) && is_in(after, CYRILLIC),
        _ => false,
    }
}

/// RFC 5891, 4.2.3.1. Most profiles skip this rule because real ASCII host names break it, but
/// IDNA2008 lets no registry accept an international label that does.
#[inline]
pub(super) fn hyphens_are_in_place(label: &Label) -> Verdict {
    let text = label.text;
    let mut rest = text.chars();
    let has_third_and_fourth = rest.nth(1).is_some() && rest.as_str().starts_with("--");
    let is_wrong = has_third_and_fourth || text.starts_with('-') || text.ends_with('-');
    forbid(Reason::Hyphen, is_wrong.then_some('-'))
}
