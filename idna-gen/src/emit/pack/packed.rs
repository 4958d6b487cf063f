//! The arrays, once they are packed.

use super::mappings::Mappings;
use super::pairs::Pairs;
use super::palette::Palette;
use crate::data::table::Category;
use crate::data::ucd::{BidiClass, GeneralCategory, JoiningType, Script, ScriptCode};

pub(crate) struct Packed {
    pub(crate) properties: Palette<u32>,
    pub(crate) mappings: Mappings,
    pub(crate) pairs: Pairs,
    pub(crate) categories: Palette<Category>,
    pub(crate) scripts: Palette<Script>,
    pub(crate) cidnuc_illegal: Palette<bool>,
    pub(crate) general_categories: Palette<GeneralCategory>,
    pub(crate) bidi_classes: Palette<BidiClass>,
    pub(crate) joining_types: Palette<JoiningType>,
    pub(crate) script_codes: Palette<ScriptCode>,
}

impl Packed {
    /// The name of each table and its size in bytes. One row is the sum of the three tables that
    /// UTS #46 and NFC need.
    pub(crate) fn sizes(&self) -> [(&'static str, usize); 11] {
        let processing = [self.properties.bytes(), self.mappings.bytes(), self.pairs.bytes()];
        [
            ("properties", processing[0]),
            ("mappings", processing[1]),
            ("pairs", processing[2]),
            ("= UTS #46 and NFC", processing.iter().sum()),
            ("categories", self.categories.bytes()),
            ("scripts", self.scripts.bytes()),
            ("cidnuc_illegal", self.cidnuc_illegal.bytes()),
            ("general_categories", self.general_categories.bytes()),
            ("bidi_classes", self.bidi_classes.bytes()),
            ("joining_types", self.joining_types.bytes()),
            ("script_codes", self.script_codes.bytes()),
        ]
    }
}
