//! What the tables say of one code point, apart from its skeleton.

use core::ops::{BitAnd, BitOr};

use super::script::ScriptSet;
use crate::generated::flag;
use crate::generated::properties::{RECORDS, TYPE_NAMES, ZEROS};

/// Whether the Identifier_Status of `c` is Allowed (UTS #39, 3.1).
///
/// This is the status of the code point itself. A text can be Allowed although one of its code
/// points is not, if it is canonically equivalent to one that has only Allowed ones. To test a
/// text, use [`restriction_level`](crate::text::restriction_level).
///
/// ```
/// assert!(idna_security::is_allowed('é'));
/// assert!(!idna_security::is_allowed('♥'));
/// ```
pub fn is_allowed(c: char) -> bool {
    flags(c).has(Flags::ALLOWED)
}

/// The Identifier_Type values of `c`, which give the reasons for its status (UTS #39, 3.1).
///
/// They are spelt as in IdentifierType.txt, because each version of Unicode may add to them.
///
/// ```
/// assert!(idna_security::identifier_types('é').eq(["Recommended"]));
/// ```
pub fn identifier_types(c: char) -> impl Iterator<Item = &'static str> {
    let (_, _, types) = record(c);
    TYPE_NAMES
        .iter()
        .enumerate()
        .filter(move |(bit, _)| types >> bit & 1 != 0)
        .map(|(_, &name)| name)
}

/// The augmented script set of `c` (UTS #39, 5.1): its Script_Extensions and the writing systems
/// that use them. If its Script_Extensions is Common or Inherited, it belongs to all scripts.
///
/// ```
/// assert_eq!(idna_security::augmented_scripts('ね').to_string(), "Hira Jpan");
/// assert!(idna_security::augmented_scripts('7').is_all());
/// ```
#[inline]
pub fn augmented_scripts(c: char) -> ScriptSet {
    properties(c).1
}

#[inline]
pub(crate) fn flags(c: char) -> Flags {
    Flags(record(c).0)
}

#[inline]
pub(crate) fn properties(c: char) -> (Flags, ScriptSet) {
    let (flags, scripts, _) = record(c);
    (Flags(flags), ScriptSet::at(scripts))
}

/// The zero of the system of digits that `c` belongs to, if it is a decimal digit.
pub(crate) fn zero_of(c: char) -> Option<char> {
    if !flags(c).has(Flags::DIGIT) {
        return None;
    }
    ZEROS[..ZEROS.partition_point(|&zero| zero <= c)].last().copied()
}

/// The flags, the index of the script set, and a bit for each Identifier_Type.
#[inline]
fn record(c: char) -> (u16, u16, u16) {
    RECORDS[usize::from(leaf!(properties, c))]
}

/// Binary properties of a code point. idna-gen's `Flag` defines each.
#[derive(Clone, Copy)]
pub(crate) struct Flags(u16);

impl Flags {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const EVERY: Self = Self(u16::MAX);

    pub(crate) const ALLOWED: Self = Self(flag::ALLOWED);
    pub(crate) const MARK: Self = Self(flag::MARK);
    pub(crate) const NONSPACING: Self = Self(flag::NONSPACING);
    pub(crate) const DIGIT: Self = Self(flag::DIGIT);
    pub(crate) const PUNCTUATION: Self = Self(flag::PUNCTUATION);
    pub(crate) const KANA: Self = Self(flag::KANA);
    pub(crate) const FOLDS: Self = Self(flag::FOLDS);
    pub(crate) const HAS_BASE_LETTER: Self = Self(flag::HAS_BASE_LETTER);
    pub(crate) const LIKE_DIGIT: Self = Self(flag::LIKE_DIGIT);
    pub(crate) const LIKE_ASCII: Self = Self(flag::LIKE_ASCII);
    pub(crate) const NEARLY_ASCII: Self = Self(flag::NEARLY_ASCII);
    pub(crate) const LOOSELY_ASCII: Self = Self(flag::LOOSELY_ASCII);

    /// Whether any of `others` is set.
    #[inline]
    pub(crate) fn has(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Flags {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
