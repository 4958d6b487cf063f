//! The derivation of the mapping table (UTS #46, section 6), from the UCD alone.
//!
//! `revision35.rs` has the current steps, and can be read beside the specification. `revision12.rs`
//! has what differs for Unicode 5.2.0 to 15.1.0. `idna2008.rs` derives the categories of RFC 5892.

mod definitions;
mod derivation;
pub(crate) mod idna2003;
pub(crate) mod idna2008;
mod published_format;
mod revision12;
mod revision35;

pub(crate) use definitions::SetDefinition;
pub use derivation::Derivation;
pub(crate) use derivation::{Run, Step};
pub(crate) use revision35::{is_label_separator, outside_base_valid_set};

use crate::base::version::Rules;
use crate::{Result, Ucd};

/// Derives the mapping table by the rules that were in force for the version of `ucd`.
///
/// ```
/// let icu4x = idna_gen::Dataset::from_icu4x()?;
/// let table = idna_gen::derive(icu4x.ucd())?.to_published_format(icu4x.ucd());
/// assert!(table.contains("\n00DF          ; deviation  ; 0073 0073"));
/// # Ok::<(), idna_gen::Error>(())
/// ```
pub fn derive(ucd: &Ucd) -> Result<Derivation> {
    match Rules::of(ucd.version) {
        Rules::Revision35 => Ok(by_revision_35(ucd)),
        older => revision12::derive(ucd, older),
    }
}

/// Derives the mapping table by today's rules, whatever the version of `ucd`.
pub(crate) fn by_revision_35(ucd: &Ucd) -> Derivation {
    Derivation::of_one_run(Rules::Revision35, revision35::run(ucd))
}
