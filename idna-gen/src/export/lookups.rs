//! The exported values, by code point.

use super::{Export, Unchecked};
use crate::Version;
use crate::base::code_point::CodePoint;
use crate::data::table::{self, Category};
use crate::data::ucd::{BidiClass, GeneralCategory, JoiningType};

/// A status in the IDNA Mapping Table (UTS #46, section 5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    /// The code point stays as it is.
    Valid,
    /// The code point is removed.
    Ignored,
    /// The code point is replaced by its mapping.
    Mapped,
    /// The code point is replaced under Transitional_Processing, and is otherwise valid.
    Deviation,
    /// The code point is not allowed.
    Disallowed,
}

impl Status {
    /// Converts a status from the table of any version to one of today's five.
    pub(super) fn of(status: table::Status) -> Self {
        use table::Status::*;
        match status {
            Valid | DisallowedStd3Valid => Self::Valid,
            Ignored => Self::Ignored,
            Mapped | DisallowedStd3Mapped => Self::Mapped,
            Deviation => Self::Deviation,
            Disallowed => Self::Disallowed,
        }
    }
}

impl Export<'_> {
    /// The version of Unicode that every value is from.
    pub fn version(&self) -> Version {
        self.ucd.version
    }

    /// The values that were compared with no second source.
    pub fn unchecked(&self) -> &[Unchecked] {
        &self.unchecked
    }

    /// The status of `c` in the mapping table, without UseSTD3ASCIIRules.
    pub fn status(&self, c: char) -> Status {
        Status::of(self.table.statuses[CodePoint::of(c)])
    }

    /// Whether `c` has one of the two `disallowed_STD3_*` statuses, which disallow it only under
    /// UseSTD3ASCIIRules. Only the tables from 6.0.0 to 15.1.0 have those.
    pub fn has_std3_status(&self, c: char) -> bool {
        let status = self.table.statuses[CodePoint::of(c)];
        status != status.without_std3()
    }

    /// What replaces `c`, if it is mapped or a deviation. The two joiners map to nothing.
    pub fn mapping(&self, c: char) -> Option<String> {
        let entry = self.table.get(CodePoint::of(c));
        entry.status.has_mapping().then(|| string(entry.mapping))
    }

    /// The derived property of IDNA2008 (RFC 5892, section 3).
    pub fn idna2008(&self, c: char) -> Category {
        self.categories[CodePoint::of(c)]
    }

    /// The General_Category of `c`.
    pub fn general_category(&self, c: char) -> GeneralCategory {
        self.ucd.general_category[CodePoint::of(c)]
    }

    /// The Bidi_Class of `c`.
    pub fn bidi_class(&self, c: char) -> BidiClass {
        self.bidi_class[CodePoint::of(c)]
    }

    /// The Joining_Type of `c`.
    pub fn joining_type(&self, c: char) -> JoiningType {
        self.joining_type[CodePoint::of(c)]
    }

    /// The short name of the Script of `c`, such as `Latn`. It is a string and not an enum, because
    /// most versions of Unicode add scripts.
    pub fn script(&self, c: char) -> &str {
        self.script[CodePoint::of(c)].as_str()
    }

    /// The Canonical_Combining_Class of `c`.
    pub fn combining_class(&self, c: char) -> u8 {
        self.ucd.normalizer.combining_class[CodePoint::of(c)]
    }

    /// One step of the canonical decomposition of `c`. Hangul syllables have none here, as theirs
    /// is arithmetic.
    pub fn decomposition(&self, c: char) -> Option<String> {
        self.ucd.normalizer.canonical(CodePoint::of(c)).map(|step| string(&step.mapping()))
    }

    /// Whether NFC never composes `c`, which is Full_Composition_Exclusion.
    pub fn composition_exclusion(&self, c: char) -> bool {
        self.ucd.normalizer.full_composition_exclusion.contains(CodePoint::of(c))
    }
}

/// The readers refuse a mapping or a decomposition that holds a surrogate, so nothing is dropped.
fn string(text: &[CodePoint]) -> String {
    text.iter().filter_map(|cp| cp.to_char()).collect()
}
