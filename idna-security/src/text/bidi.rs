//! The order in which a left-to-right paragraph shows a name (UAX #9), and the bidi skeleton.
//!
//! A valid name has no bidi control, so there are no embeddings and the whole text is one
//! isolating run sequence at level 0, with L at both its ends.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use idna_tables::BidiClass::{self, Al, An, Bn, Cs, En, Es, Et, L, Nsm, R};
use idna_tables::{Properties, bidi_class};

use super::skeleton::skeleton;
use crate::data::{Flags, flags};

/// A text that has none of these properties is displayed in the order in which it is typed.
pub(crate) const RIGHT_TO_LEFT: Properties = Properties::BIDI_R_OR_AL.or(Properties::BIDI_AN);

/// The skeleton of `text` as UTS #39, section 4, defines it: the internal [`skeleton()`] of
/// its [`display_order`].
///
/// ```
/// use idna_security::text::{bidi_skeleton, skeleton};
///
/// // Both are displayed as a stroke, a 2 and an alef.
/// let (one, other) = ("\u{5D0}12", "\u{5D0}2\u{5D5}");
/// assert_eq!(bidi_skeleton(one), bidi_skeleton(other));
/// assert_ne!(skeleton(one), skeleton(other));
/// ```
pub fn bidi_skeleton(text: &str) -> String {
    skeleton(&display_order(text))
}

/// The characters of `text` from left to right, as a left-to-right paragraph shows them, with each
/// mark after its base (UAX #9, through L3). The result is for making keys, never for showing.
///
/// Brackets are not paired (N0) and symbols are not mirrored (L4). Controls for embeddings,
/// overrides and isolates count as spaces, as do tabs and line ends. No name that IDNA2008 allows
/// has any of these.
///
/// ```
/// use idna_security::text::display_order;
///
/// assert_eq!(display_order("\u{5D0}\u{5D1}12.com"), "12\u{5D1}\u{5D0}.com");
/// ```
pub fn display_order(text: &str) -> Cow<'_, str> {
    let may_move = |c| idna_tables::properties(c).intersects(RIGHT_TO_LEFT);
    if !text.is_ascii() && text.chars().any(may_move) { reorder(text).into() } else { text.into() }
}

fn reorder(text: &str) -> String {
    // X9 takes the boundary neutrals out of the rules. Each stays with the character before it.
    let mut classes: Vec<_> = text.chars().map(bidi_class).filter(|&class| class != Bn).collect();
    resolve_weak_types(&mut classes);
    resolve_neutral_types(&mut classes);
    let mut levels = classes.into_iter().map(implicit_level);
    let mut level = 0;
    let mut line = Vec::with_capacity(text.len());
    for c in text.chars() {
        if bidi_class(c) != Bn {
            level = levels.next().unwrap_or(level);
        }
        line.push((c, level));
    }
    reverse_levels(&mut line);
    put_marks_after_their_base(&mut line);
    line.into_iter().map(|(c, _)| c).collect()
}

/// W1 to W7. W6 needs no step, because the later rules take any other class for a neutral.
fn resolve_weak_types(classes: &mut [BidiClass]) {
    marks_take_the_class_of_their_base(classes);
    with_last_strong(classes, |class, strong| match (class, strong) {
        // W2
        (En, Al) => An,
        // W3
        (Al, _) => R,
        _ => class,
    });
    separators_join_numbers(classes);
    terminators_join_numbers(classes);
    // W7
    with_last_strong(classes, |class, strong| if (class, strong) == (En, L) { L } else { class });
}

/// W1.
fn marks_take_the_class_of_their_base(classes: &mut [BidiClass]) {
    let mut base = L;
    for class in classes {
        if *class == Nsm {
            *class = base;
        } else {
            base = *class;
        }
    }
}

/// Replaces each class by what `rule` makes of it and of the last strong class up to it.
fn with_last_strong(classes: &mut [BidiClass], rule: impl Fn(BidiClass, BidiClass) -> BidiClass) {
    let mut strong = L;
    for class in classes {
        if matches!(*class, L | R | Al) {
            strong = *class;
        }
        *class = rule(*class, strong);
    }
}

/// W4.
fn separators_join_numbers(classes: &mut [BidiClass]) {
    for at in 2..classes.len() {
        if let [En, Es | Cs, En] | [An, Cs, An] = classes[at - 2..=at] {
            classes[at - 1] = classes[at];
        }
    }
}

/// W5.
fn terminators_join_numbers(classes: &mut [BidiClass]) {
    for run in classes.split_mut(|class| !matches!(class, En | Et)) {
        if run.contains(&En) {
            run.fill(En);
        }
    }
}

/// N1 and N2: neutrals go right to left only if both their sides do. Numbers count as R.
fn resolve_neutral_types(classes: &mut [BidiClass]) {
    let mut before = L;
    let mut start = 0;
    for at in 0..classes.len() {
        let after = classes[at];
        if matches!(after, L | R | En | An) {
            classes[start..at].fill(if before != L && after != L { R } else { L });
            before = after;
            start = at + 1;
        }
    }
    classes[start..].fill(L);
}

/// I1.
fn implicit_level(class: BidiClass) -> u8 {
    match class {
        R => 1,
        En | An => 2,
        _ => 0,
    }
}

/// L2.
fn reverse_levels(line: &mut [(char, u8)]) {
    for lowest in [2, 1] {
        for run in line.split_mut(|&(_, level)| level < lowest) {
            run.reverse();
        }
    }
}

/// L3.
fn put_marks_after_their_base(line: &mut [(char, u8)]) {
    for run in line.split_mut(|&(_, level)| level != 1) {
        for marks_and_base in run.split_inclusive_mut(|&(c, _)| !flags(c).has(Flags::MARK)) {
            marks_and_base.reverse();
        }
    }
}
