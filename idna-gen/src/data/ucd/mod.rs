//! The character properties that the derivations read, from Unicode's files or from ICU4X.

pub(crate) mod hangul;
pub(crate) mod icu;
mod names;
pub(crate) mod nfkc_casefold;
pub(crate) mod normalize;
mod properties;
mod read;
mod script_code;
mod unicode_data;
mod values;

pub(crate) use names::Names;
pub(crate) use properties::{Blocks, Correction, PropList, enumerated, insert_once, listed};
pub(crate) use read::read;
pub(crate) use script_code::{ScriptAliases, ScriptCode};
pub(crate) use values::Script;
pub use values::{BidiClass, GeneralCategory, JoiningType};

use crate::Version;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, SparseMap};
use crate::data::files::Optional;
use crate::data::ucd::normalize::{Normalizer, QuickCheck};

/// The properties of one version of the Unicode Character Database.
///
/// It holds nothing from the IDNA files, so a stage that takes only this cannot read them.
#[derive(Clone, Debug)]
pub struct Ucd {
    pub(crate) version: Version,
    pub(crate) names: Names,
    pub(crate) general_category: CodePointMap<GeneralCategory>,
    pub(crate) normalizer: Normalizer,
    pub(crate) nfkc_casefold: SparseMap<Vec<CodePoint>>,
    pub(crate) changes_when_nfkc_casefolded: CodePointSet,
    /// NFC_Quick_Check as DerivedNormalizationProps.txt lists it. It is used only to check the
    /// values that `normalizer` computes, which go into the tables.
    pub(crate) listed_quick_check: SparseMap<QuickCheck>,
    /// Bidi_Class as UnicodeData.txt lists it. It is used only to check `bidi_class`.
    pub(crate) listed_bidi_class: CodePointMap<Option<BidiClass>>,
    pub(crate) prop_list: PropList,
    pub(crate) age: Optional<CodePointMap<Option<Version>>>,
    pub(crate) corrections: Optional<Vec<Correction>>,
    pub(crate) blocks: Optional<Blocks>,
    pub(crate) case_folding: Optional<SparseMap<Vec<CodePoint>>>,
    pub(crate) default_ignorable: Optional<CodePointSet>,
    pub(crate) xid_continue: Optional<CodePointSet>,
    /// Hangul_Syllable_Type L, V or T.
    pub(crate) conjoining_jamo: Optional<CodePointSet>,
    pub(crate) script: Optional<CodePointMap<Script>>,
    /// The full Script property. `script` has only the values that the ContextO rules name.
    pub(crate) script_code: Optional<CodePointMap<ScriptCode>>,
    pub(crate) bidi_class: Optional<CodePointMap<BidiClass>>,
    pub(crate) joining_type: Optional<CodePointMap<JoiningType>>,
}

impl Ucd {
    #[inline]
    pub(crate) fn is_unassigned(&self, cp: CodePoint) -> bool {
        self.general_category[cp] == GeneralCategory::Cn
    }

    /// The Name of `cp`, or its code point label if it has none (Unicode, section 4.8).
    pub(crate) fn name_or_label(&self, cp: CodePoint) -> String {
        let label = match self.general_category[cp] {
            GeneralCategory::Cc => "control",
            GeneralCategory::Co => "private-use",
            GeneralCategory::Cs => "surrogate",
            GeneralCategory::Cn if self.prop_list.noncharacter.contains(cp) => "noncharacter",
            GeneralCategory::Cn => "reserved",
            _ => return self.names.name_property(cp),
        };
        format!("<{label}-{:04X}>", cp.value())
    }
}
