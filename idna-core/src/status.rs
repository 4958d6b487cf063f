//! What the IDNA Mapping Table says of a code point (UTS #46, section 5).

use idna_tables::{Mapping, Properties};

/// The status of `c` in the IDNA Mapping Table, with its mapping.
///
/// ```
/// use idna_core::{status, Status};
///
/// assert_eq!(status('ü'), Status::Valid);
/// assert!(matches!(status('ﬁ'), Status::Mapped(to) if to.to_string() == "fi"));
/// ```
#[inline]
pub fn status(c: char) -> Status {
    let properties = properties(c);
    match idna_tables::mapping(c) {
        Some(mapping) if properties.intersects(Properties::DEVIATION) => Status::Deviation(mapping),
        Some(mapping) => Status::Mapped(mapping),
        None if properties.intersects(Properties::IGNORED) => Status::Ignored,
        None if properties.intersects(Properties::DISALLOWED) => Status::Disallowed,
        None => Status::Valid,
    }
}

/// [`idna_tables::properties`] without inlining. Code outside the hot loops calls this, so that a
/// program has fewer copies of the lookup.
#[inline(never)]
pub(crate) fn properties(c: char) -> Properties {
    idna_tables::properties(c)
}

/// The code point `n` if it is below U+D800. The compiler can then shorten the lookup of its properties.
#[inline(always)]
pub(crate) fn below_surrogates(n: u32) -> Option<char> {
    if n < 0xD800 { char::from_u32(n) } else { None }
}

/// The union of the properties of `text`. A rule about a property that is not in it can be skipped.
#[inline(never)]
pub(crate) fn union(text: &[char]) -> Properties {
    let mut union = Properties::default();
    for &c in text {
        union |= idna_tables::properties(c);
    }
    union
}

/// A status of the IDNA Mapping Table. The table disallows no ASCII, though a profile may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// Kept as it is.
    Valid,
    /// Removed.
    Ignored,
    /// Replaced.
    Mapped(Mapping),
    /// Kept, or replaced under transitional processing.
    Deviation(Mapping),
    /// Makes the name invalid.
    Disallowed,
}
