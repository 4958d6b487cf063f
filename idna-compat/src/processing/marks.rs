//! The validity criteria (UTS #46, 4.1) that are left to check after mapping.
//!
//! Each function replaces the code points at fault by U+FFFD, in the places where the `idna` crate
//! does, and says whether there were any. A later criterion sees the label with those replacements.

use idna_core::internals::{self, Properties, properties, properties_by_call};

use crate::options::Hyphens;

pub(super) const ERROR_MARK: char = char::REPLACEMENT_CHARACTER;

/// The `idna` crate's limit on a label that is not ASCII.
const MAX_CODE_POINTS: usize = 1_000;

/// Any of these makes a Bidi domain name (RFC 5893, 1.4).
pub(super) const RIGHT_TO_LEFT: Properties = Properties::BIDI_R_OR_AL.or(Properties::BIDI_AN);

const NUMBERS: Properties = Properties::BIDI_EN.or(Properties::BIDI_AN);

/// Marks `c` if there is one.
#[inline]
pub(super) fn mark(c: Option<&mut char>) -> bool {
    if let Some(c) = c {
        *c = ERROR_MARK;
        return true;
    }
    false
}

/// Marks `c` if there is one and it is at fault.
#[inline]
pub(super) fn mark_if(c: Option<&mut char>, is_fault: impl FnOnce(char) -> bool) -> bool {
    mark(c.filter(|c| is_fault(**c)))
}

/// Marks each code point that is at fault.
#[inline(never)]
pub(super) fn mark_all(chars: &mut [char], is_fault: &dyn Fn(char) -> bool) -> bool {
    let mut found = false;
    for c in chars {
        found |= mark_if(Some(c), is_fault);
    }
    found
}

/// Criteria 2 and 3: no hyphens in both the third and fourth place, and none at either end.
#[inline]
pub(super) fn hyphens(label: &mut [char], hyphens: Hyphens) -> bool {
    if hyphens == Hyphens::Allow {
        return false;
    }
    let at_edge =
        mark_if(label.first_mut(), |c| c == '-') | mark_if(label.last_mut(), |c| c == '-');
    if let (Hyphens::Check, [_, _, third @ '-', fourth @ '-', ..]) = (hyphens, label) {
        *third = ERROR_MARK;
        *fourth = ERROR_MARK;
        return true;
    }
    at_edge
}

/// Criterion 6: a label does not start with a combining mark.
pub(super) fn leading_mark(label: &mut [char]) -> bool {
    mark_if(label.first_mut(), |c| has(c, Properties::MARK))
}

/// Criterion 8: a joiner stands only where RFC 5892 allows it.
pub(super) fn joiners(label: &mut [char]) -> bool {
    let mut found = false;
    for at in 0..label.len() {
        if internals::is_misplaced_joiner(label, at) {
            found |= mark(label.get_mut(at));
        }
    }
    found
}

/// Marks the first code point past [`MAX_CODE_POINTS`], in a label that is not ASCII.
#[inline]
pub(super) fn length_limit(label: &mut [char]) -> bool {
    label.len() > MAX_CODE_POINTS
        && !label.iter().all(char::is_ascii)
        && mark(label.get_mut(MAX_CODE_POINTS))
}

/// Criterion 9: the bidi rule. The numbers below are its six conditions (RFC 5893, section 2).
pub(super) fn bidi(label: &mut [char]) -> bool {
    let (first, rest) = match label.split_first_mut() {
        Some((first, rest)) => (first, rest),
        None => return false,
    };
    let direction = properties_by_call(*first);
    let (mut forbidden, ends) = if direction.intersects(Properties::BIDI_L) {
        (RIGHT_TO_LEFT, Properties::BIDI_L | Properties::BIDI_EN) // 5 and 6
    } else if direction.intersects(Properties::BIDI_R_OR_AL) {
        (Properties::BIDI_L, RIGHT_TO_LEFT | Properties::BIDI_EN) // 2 and 3
    } else {
        return mark(Some(first)); // 1
    };
    forbidden |= Properties::BIDI_OTHER;
    let mut found = false;
    let mut end = None;
    for c in rest {
        let own = properties(*c);
        if own.intersects(forbidden) {
            *c = ERROR_MARK;
            found = true;
        } else if own.intersects(NUMBERS) {
            forbidden |= other_numbers(own); // 4
        }
        if !own.intersects(Properties::BIDI_NSM) {
            end = Some((c, own));
        }
    }
    found | end.map_or(false, |(c, own)| mark_if(Some(c), |_| !own.intersects(ends)))
}

fn other_numbers(number: Properties) -> Properties {
    if number.intersects(Properties::BIDI_EN) { Properties::BIDI_AN } else { Properties::BIDI_EN }
}

#[inline]
pub(super) fn has(c: char, any: Properties) -> bool {
    properties_by_call(c).intersects(any)
}
