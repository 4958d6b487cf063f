//! The Unicode data of [idna-core](https://docs.rs/idna-core), all of one version.
//!
//! idna-gen derives the data from the Unicode Character Database and checks it against the tables
//! that Unicode published. A program links only the tables that its lookups need.
//!
//! ```
//! use idna_tables::{Mapping, Properties};
//!
//! assert!(idna_tables::properties('Ä').intersects(Properties::MAPPED));
//! assert_eq!(idna_tables::mapping('Ä'), Some(Mapping::Char('ä')));
//! ```

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

#[rustfmt::skip]
mod generated;
#[macro_use]
mod trie;
mod enumerated;
#[cfg(test)]
mod listing;
mod mapping;
mod normalization;
mod properties;
mod script_code;
mod values;

pub use enumerated::{BidiClass, GeneralCategory, JoiningType};
pub use mapping::{Mapping, mapping};
pub use normalization::{composition, decomposition};
pub use properties::{Properties, properties};
pub use script_code::{ScriptCode, script_code};
pub use values::{Category, Script};

/// The Unicode version of every table: major, minor and update.
pub const UNICODE_VERSION: (u8, u8, u8) = generated::UNICODE_VERSION;

/// The IDNA2008 category of `c`.
pub fn category(c: char) -> Category {
    value!(categories, c)
}

/// The Script of `c`, if it is one that RFC 5892 names. [`script_code()`] tells all scripts apart.
pub fn script(c: char) -> Script {
    value!(scripts, c)
}

/// The General_Category of `c`.
///
/// ```
/// use idna_tables::{general_category, GeneralCategory};
///
/// assert_eq!(general_category('ü'), GeneralCategory::Ll);
/// assert_eq!(general_category('\u{301}').short_name(), "Mn");
/// ```
pub fn general_category(c: char) -> GeneralCategory {
    value!(general_categories, c)
}

/// The Bidi_Class of `c`. [`Properties`] has only the groups of classes that RFC 5893 needs.
pub fn bidi_class(c: char) -> BidiClass {
    value!(bidi_classes, c)
}

/// The Joining_Type of `c`.
pub fn joining_type(c: char) -> JoiningType {
    value!(joining_types, c)
}

/// Whether table 1 of draft-hoffman-idn-cidnuc-03 forbids `c`.
pub fn is_illegal_in_cidnuc(c: char) -> bool {
    value!(cidnuc_illegal, c)
}

#[cfg(test)]
mod tests {
    use core::mem::size_of_val as size;

    use crate::generated::{mappings as m, pairs, properties as p};

    #[test]
    fn the_tables_of_uts46_and_nfc_fit_64_kib() {
        let properties = size(&p::TOP) + size(&p::MIDDLE) + size(&p::LEAVES) + size(&p::VALUES);
        let mappings = size(&m::TOP) + size(&m::MIDDLE) + size(&m::LEAVES) + m::TEXTS.len();
        let pairs = size(&pairs::DECOMPOSITIONS) + size(&pairs::COMPOSITIONS);
        assert!(properties + mappings + pairs <= 64 << 10, "{properties} + {mappings} + {pairs}");
    }
}
