//! Properties of code points, learnt from idna-core by asking it about small names.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use idna_core::{Error, Form, Profile, Rule};

/// Within the limit on a label.
const CHUNK: usize = 1_000;

pub(crate) fn violations(name: &str) -> Vec<Error> {
    Profile::LENIENT.diagnose(name, Form::Unicode).violations
}

fn breaks(name: &str, rule: Rule) -> bool {
    violations(name).iter().any(|error| error.rule() == rule)
}

/// A label that starts with a digit breaks the bidi rule only beside right-to-left text.
pub(crate) fn has_right_to_left(text: &str) -> bool {
    let others: Vec<char> = text.chars().filter(|c| !c.is_ascii()).collect();
    others
        .chunks(CHUNK)
        .any(|chunk| breaks(&format!("1{}", String::from_iter(chunk)), Rule::BidiFirst))
}

pub(crate) fn is_mark(c: char) -> bool {
    !c.is_ascii() && breaks(&format!("{c}"), Rule::LeadingMark)
}

/// The direction of a label (RFC 5893).
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    LeftToRight,
    RightToLeft,
}

/// The two classes of numbers that a right-to-left label may not mix.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Number {
    European,
    Arabic,
}

impl Direction {
    /// Condition 1.
    fn of_first(c: char) -> Option<Self> {
        let direction =
            if has_right_to_left(&format!("{c}")) { Self::RightToLeft } else { Self::LeftToRight };
        (!breaks(&format!("{c}.א"), Rule::BidiFirst)).then_some(direction)
    }

    /// Conditions 2 and 5.
    fn allows(self, c: char) -> bool {
        match self {
            Self::LeftToRight => !breaks(&format!("中{c}.א"), Rule::BidiLtrContent),
            Self::RightToLeft => !breaks(&format!("א{c}"), Rule::BidiRtlContent),
        }
    }

    /// Conditions 3 and 6. A nonspacing mark passes, as it leaves the end to what is before it.
    fn may_end_with(self, c: char) -> bool {
        match self {
            Self::LeftToRight => !breaks(&format!("中{c}.א"), Rule::BidiLtrEnd),
            Self::RightToLeft => !breaks(&format!("א{c}"), Rule::BidiRtlEnd),
        }
    }
}

/// Only Bidi_Class NSM leaves the end to the hyphen before it.
fn is_nonspacing(c: char) -> bool {
    violations(&format!("א-{c}"))
        .iter()
        .any(|error| error.rule() == Rule::BidiRtlEnd && error.position() == Some(1))
}

impl Number {
    fn of(c: char) -> Option<Self> {
        let mixes = |other| breaks(&format!("א{other}{c}"), Rule::BidiMixedNumbers);
        mixes('٠').then_some(Self::European).or_else(|| mixes('1').then_some(Self::Arabic))
    }
}

/// The places at which `label` breaks the bidi rule.
pub(crate) fn bidi_faults(label: &[char]) -> Vec<usize> {
    let direction = match label.first().map(|&c| Direction::of_first(c)) {
        None => return Vec::new(),
        Some(None) => return alloc::vec![0],
        Some(Some(direction)) => direction,
    };
    let end = label.iter().rposition(|&c| !is_nonspacing(c));
    let number = |c| if direction == Direction::RightToLeft { Number::of(c) } else { None };
    let first_number = label.iter().find_map(|&c| number(c));
    let is_fault = |&(at, &c): &(usize, &char)| {
        !direction.allows(c)
            || Some(at) == end && !direction.may_end_with(c)
            || number(c).map_or(false, |own| Some(own) != first_number)
    };
    label.iter().enumerate().filter(is_fault).map(|(at, _)| at).collect()
}
