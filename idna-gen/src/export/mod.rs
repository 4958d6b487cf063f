//! The checked data for other programs: as lookups by code point, as JSON and as text.

mod caveats;
mod json;
mod lookups;
mod sections;
mod text;

pub use caveats::Unchecked;
pub use lookups::Status;
pub use sections::Property;

use crate::base::code_point::CodePointMap;
use crate::data::table::{Category, MappingTable};
use crate::data::ucd::{BidiClass, JoiningType, ScriptCode};
use crate::{Follow, Result, Ucd, Verification};

/// All the Unicode data that UTS #46 and IDNA2008 need, from one version, and checked.
///
/// ```
/// use idna_gen::{BidiClass, Category, Dataset, Status};
///
/// // With files: Dataset::read(&Folder::open(path, None)?, Purpose::Export)?
/// let dataset = Dataset::from_icu4x()?;
/// let data = idna_gen::verify(&dataset)?.export()?.expect("no check has a finding");
///
/// assert_eq!(data.status('ß'), Status::Deviation);
/// assert_eq!(data.mapping('ß').as_deref(), Some("ss"));
/// assert_eq!(data.idna2008('♥'), Category::Disallowed);
/// assert_eq!(data.bidi_class('א'), BidiClass::R);
/// assert_eq!(data.script('ж'), "Cyrl");
/// assert_eq!(data.decomposition('ǖ').as_deref(), Some("ü\u{304}"));
/// for unchecked in data.unchecked() {
///     println!("{}: {}", unchecked.key, unchecked.reason);
/// }
/// # Ok::<(), idna_gen::Error>(())
/// ```
#[derive(Debug)]
pub struct Export<'a> {
    ucd: &'a Ucd,
    table: MappingTable,
    categories: CodePointMap<Category>,
    bidi_class: &'a CodePointMap<BidiClass>,
    joining_type: &'a CodePointMap<JoiningType>,
    script: &'a CodePointMap<ScriptCode>,
    unchecked: Vec<Unchecked>,
    notes: Vec<String>,
}

impl<'a> Verification<'a> {
    /// The derived data, for lookups or to be written out. Returns `None` if a check has failed, or
    /// if the files are a draft that mixes versions.
    ///
    /// It is an error if a file that gives values is missing. [`Purpose::Export`] reads them all.
    ///
    /// [`Purpose::Export`]: crate::Purpose::Export
    pub fn export(&self) -> Result<Option<Export<'a>>> {
        if !self.allows(Follow::Derivation) {
            return Ok(None);
        }
        let ucd = self.dataset.ucd();
        Ok(Some(Export {
            ucd,
            table: self.derivation.table.clone(),
            categories: self.idna2008.get()?.categories.clone(),
            bidi_class: ucd.bidi_class.get()?,
            joining_type: ucd.joining_type.get()?,
            script: ucd.script_code.get()?,
            unchecked: caveats::unchecked(self),
            notes: caveats::notes(self),
        }))
    }
}
