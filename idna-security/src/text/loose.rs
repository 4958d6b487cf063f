//! The loose skeleton, which is this project's and not Unicode's.

use alloc::string::String;

use super::skeleton::skeleton_into;
use crate::data::{Flags, flags, fold_of};

/// The [`skeleton`](super::skeleton()) of `text` without its nonspacing marks, and with capitals,
/// small capitals and some other shapes folded to the ASCII that they resemble.
///
/// Texts that have the same skeleton have the same loose skeleton.
///
/// ```
/// use idna_security::text::loose_skeleton;
///
/// assert_eq!(loose_skeleton("tést-0"), loose_skeleton("test-o"));
/// assert_eq!(loose_skeleton("теѕт"), loose_skeleton("test"));
/// ```
pub fn loose_skeleton(text: &str) -> String {
    let mut out = String::with_capacity(2 * text.len() + 8);
    loose_skeleton_into(text, &mut out);
    out
}

/// [`loose_skeleton`], appending to `buffer`.
///
/// ```
/// use idna_security::text::{loose_skeleton, loose_skeleton_into};
///
/// let mut key = String::from("v18:");
/// loose_skeleton_into("tést", &mut key);
/// assert_eq!(key, format!("v18:{}", loose_skeleton("test")));
/// ```
pub fn loose_skeleton_into(text: &str, buffer: &mut String) {
    let start = buffer.len();
    skeleton_into(text, buffer);
    // Most skeletons have only small ASCII letters, digits and punctuation, which do not fold.
    if buffer[start..].bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'-'..=b'9')) {
        return;
    }
    let may_change = |c| c == '\'' || flags(c).has(Flags::FOLDS | Flags::NONSPACING);
    if let Some(unchanged) = buffer[start..].find(may_change) {
        let rest = buffer.split_off(start + unchanged);
        fold(&rest, buffer, start);
    }
}

/// Folds the `rest` of a skeleton. What comes before it is already in `out`, from `start` on.
fn fold(rest: &str, out: &mut String, start: usize) {
    for c in rest.chars() {
        let flags = flags(c);
        // The skeleton of ґ is r and an apostrophe. The apostrophe stands for the letter's upturned
        // stroke, so it is dropped like a mark.
        let is_upturn = c == '\'' && out[start..].ends_with('r');
        let folded = if flags.has(Flags::FOLDS) { fold_of(c) } else { None };
        if let Some(folded) = folded {
            out.push_str(folded);
        } else if !flags.has(Flags::NONSPACING) && !is_upturn {
            out.push(c);
        }
    }
}
