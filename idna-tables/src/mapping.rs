//! The mapping values of UTS #46, section 5.

use core::fmt;

use crate::generated::mappings::TEXTS;
use crate::properties::{Properties, shared_properties};

/// The mapping of `c`, if its status is `mapped` or `deviation`.
pub fn mapping(c: char) -> Option<Mapping> {
    let properties = shared_properties(c);
    if !properties.intersects(Properties::MAPPED | Properties::DEVIATION) {
        return None;
    }
    let value = leaf!(mappings, c);
    if !properties.intersects(Properties::MAPS_TO_TEXT) {
        return char::from_u32(value.into()).map(Mapping::Char);
    }
    // One byte of length comes before each text.
    let start = usize::from(value) + 1;
    let length = usize::from(*TEXTS.as_bytes().get(start - 1)?);
    TEXTS.get(start..start + length).map(Mapping::Text)
}

/// What a code point is replaced with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mapping {
    /// One code point. The tables use this form only within the Basic Multilingual Plane.
    Char(char),
    /// Anything else. It is empty for the joiners.
    Text(&'static str),
}

impl Mapping {
    /// The code points, in order.
    #[inline]
    pub fn chars(self) -> impl Iterator<Item = char> {
        let (first, rest) = match self {
            Self::Char(c) => (Some(c), ""),
            Self::Text(text) => (None, text),
        };
        first.into_iter().chain(rest.chars())
    }
}

impl fmt::Display for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for c in self.chars() {
            fmt::Write::write_char(f, c)?;
        }
        Ok(())
    }
}
