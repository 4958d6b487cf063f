//! The values that are to be packed.

use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::{Category, MappingTable};
use crate::data::ucd::normalize::Decomposition;
use crate::data::ucd::{BidiClass, GeneralCategory, JoiningType, Script, ScriptCode};
use crate::{Result, Ucd};

/// All that goes into the tables.
pub(crate) struct Model<'a> {
    pub(crate) ucd: &'a Ucd,
    pub(crate) table: &'a MappingTable,
    pub(crate) categories: &'a CodePointMap<Category>,
    pub(crate) bidi_class: &'a CodePointMap<BidiClass>,
    pub(crate) joining_type: &'a CodePointMap<JoiningType>,
    pub(crate) script: &'a CodePointMap<Script>,
}

impl<'a> Model<'a> {
    pub(crate) fn new(
        ucd: &'a Ucd,
        table: &'a MappingTable,
        categories: &'a CodePointMap<Category>,
    ) -> Result<Self> {
        let bidi_class = ucd.bidi_class.get()?;
        let joining_type = ucd.joining_type.get()?;
        Ok(Self { ucd, table, categories, bidi_class, joining_type, script: ucd.script.get()? })
    }

    /// Without PropertyValueAliases.txt no script has a code, and the emitted header says so.
    #[inline]
    pub(crate) fn script_code(&self, cp: CodePoint) -> ScriptCode {
        self.ucd.script_code.get().map_or(ScriptCode::UNKNOWN, |codes| codes[cp])
    }

    /// Whether `cp` canonically decomposes to one code point, and UTS #46 maps it to the same one.
    pub(super) fn decomposes_to_mapping(&self, cp: CodePoint) -> bool {
        let decomposition = self.ucd.normalizer.decompositions.get(cp);
        matches!(decomposition, Some(&Decomposition::Singleton(to)) if self.table.get(cp).mapping == [to])
    }

    /// draft-hoffman-idn-cidnuc-03, table 1.
    #[inline]
    pub(crate) fn is_illegal_in_cidnuc(&self, cp: CodePoint) -> bool {
        use GeneralCategory::*;
        cp == CodePoint::of('.')
            || matches!(self.ucd.general_category[cp], Zs | Zl | Zp | Cc | Cf | Co)
    }
}
