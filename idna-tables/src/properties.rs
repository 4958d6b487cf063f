//! All the properties that UTS #46 and NFC need of a code point, in one `u32`.

use core::ops::{BitOr, BitOrAssign};

use crate::generated::flag;

/// The properties of `c`.
#[inline]
pub fn properties(c: char) -> Properties {
    Properties(value!(properties, c))
}

/// [`properties`] without inlining, so that the other lookups share one copy of its code.
#[inline(never)]
pub(crate) fn shared_properties(c: char) -> Properties {
    properties(c)
}

/// A set of properties: those of one code point, or the union over several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Properties(u32);

impl Properties {
    /// Status `mapped`. A code point with none of the four status bits is `valid`.
    pub const MAPPED: Self = Self(flag::MAPPED);
    /// Status `ignored`.
    pub const IGNORED: Self = Self(flag::IGNORED);
    /// Status `disallowed`.
    pub const DISALLOWED: Self = Self(flag::DISALLOWED);
    /// Status `deviation`.
    pub const DEVIATION: Self = Self(flag::DEVIATION);

    /// ASCII other than letters, digits and the hyphen.
    pub const NOT_LDH: Self = Self(flag::NOT_LDH);
    /// General_Category Mark.
    pub const MARK: Self = Self(flag::MARK);

    /// Bidi_Class L.
    pub const BIDI_L: Self = Self(flag::BIDI_L);
    /// Bidi_Class R or AL.
    pub const BIDI_R_OR_AL: Self = Self(flag::BIDI_R_OR_AL);
    /// Bidi_Class AN.
    pub const BIDI_AN: Self = Self(flag::BIDI_AN);
    /// Bidi_Class EN.
    pub const BIDI_EN: Self = Self(flag::BIDI_EN);
    /// Bidi_Class ES, CS, ET, ON or BN.
    pub const BIDI_NEUTRAL: Self = Self(flag::BIDI_NEUTRAL);
    /// Bidi_Class NSM.
    pub const BIDI_NSM: Self = Self(flag::BIDI_NSM);
    /// Any other Bidi_Class. RFC 5893 allows none of them.
    pub const BIDI_OTHER: Self = Self(flag::BIDI_OTHER);

    /// Joining_Type L or D.
    pub const JOINING_L_OR_D: Self = Self(flag::JOINING_L_OR_D);
    /// Joining_Type R or D.
    pub const JOINING_R_OR_D: Self = Self(flag::JOINING_R_OR_D);
    /// Joining_Type T.
    pub const JOINING_T: Self = Self(flag::JOINING_T);

    /// A Canonical_Combining_Class other than 0.
    pub const NON_STARTER: Self = Self(u8::MAX as u32);
    /// NFC_Quick_Check No.
    pub const NFC_NO: Self = Self(flag::NFC_NO);
    /// NFC_Quick_Check Maybe.
    pub const NFC_MAYBE: Self = Self(flag::NFC_MAYBE);
    /// The first of a pair that composes, other than a Hangul syllable.
    pub const COMPOSES_FORWARD: Self = Self(flag::COMPOSES_FORWARD);
    /// Has a canonical decomposition.
    pub const DECOMPOSES: Self = Self(flag::DECOMPOSES);

    /// The code point's value in the table of mappings is an offset into `TEXTS`, not a code point.
    pub(crate) const MAPS_TO_TEXT: Self = Self(flag::MAPS_TO_TEXT);
    /// The decomposition is the same single code point as the mapping, so it is not stored again.
    pub(crate) const DECOMPOSES_TO_MAPPING: Self = Self(flag::DECOMPOSES_TO_MAPPING);

    /// `self | other`, for constants.
    #[inline]
    #[must_use]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether any property is in both sets.
    #[inline]
    pub const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The Canonical_Combining_Class of one code point; meaningless for a union.
    #[inline]
    pub const fn combining_class(self) -> u8 {
        self.0 as u8
    }
}

impl BitOr for Properties {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.or(other)
    }
}

impl BitOrAssign for Properties {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = self.or(other);
    }
}
