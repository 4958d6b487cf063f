//! The internal skeleton (UTS #39, section 4).

use alloc::string::String;

use super::nfd;
use crate::data::{Entry, Replacement};

/// The internal skeleton of `text`: NFD, without default ignorables, with each code point replaced
/// by its prototype, and NFD again. Two texts are confusable if their skeletons are equal.
///
/// ```
/// use idna_security::text::skeleton;
///
/// assert_eq!(skeleton("ѕсоре"), skeleton("scope"));
/// assert_eq!(skeleton("m1"), skeleton("rnl"));
/// ```
pub fn skeleton(text: &str) -> String {
    // Few skeletons are more than twice as long as their text.
    let mut out = String::with_capacity(2 * text.len() + 8);
    skeleton_into(text, &mut out);
    out
}

/// [`skeleton`], appending to `buffer`.
///
/// ```
/// use idna_security::text::{skeleton, skeleton_into};
///
/// let mut key = String::from("v18:");
/// skeleton_into("ѕсоре", &mut key);
/// assert_eq!(key, format!("v18:{}", skeleton("scope")));
/// ```
pub fn skeleton_into(text: &str, buffer: &mut String) {
    let start = buffer.len();
    if concatenate(text, buffer) == Order::MayNeedReordering {
        buffer.truncate(start);
        step_by_step(text, buffer);
    }
}

#[derive(PartialEq)]
enum Order {
    Canonical,
    MayNeedReordering,
}

/// Joins the skeletons of the code points, which is the skeleton of the text unless two marks meet.
/// It stops if they do, because they may need reordering.
#[inline]
fn concatenate(text: &str, out: &mut String) -> Order {
    let mut previous = Entry::PLAIN;
    for c in text.chars() {
        let entry = Entry::of(c);
        if previous.may_reorder_with(entry) {
            return Order::MayNeedReordering;
        }
        previous = entry;
        push(c, entry, out);
    }
    Order::Canonical
}

/// The steps as the standard gives them. The table's texts are decomposed already, and that of a
/// default ignorable is empty.
#[cold]
fn step_by_step(text: &str, out: &mut String) {
    let mut chars = nfd::nfd(text);
    let start = out.len();
    for c in chars.drain(..) {
        push(c, Entry::of(c), out);
    }
    chars.extend(out.drain(start..));
    nfd::reorder(&mut chars);
    out.extend(chars);
}

// Without the attribute, the call takes about a tenth of the time of a skeleton.
#[inline(always)]
fn push(c: char, entry: Entry, out: &mut String) {
    match entry.replacement() {
        Replacement::Itself => out.push(c),
        Replacement::Text(text) => out.push_str(text),
        Replacement::HangulSyllable => push_syllable(c, out),
    }
}

fn push_syllable(syllable: char, out: &mut String) {
    nfd::for_each_jamo(syllable, |jamo| match Entry::of(jamo).replacement() {
        Replacement::Text(text) => out.push_str(text),
        _ => out.push(jamo),
    });
}
