//! The files that Unicode publishes, and where each version keeps them.

use crate::{Release, Version};

/// A file that Unicode publishes. Each variant has the name of its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumIter, strum::Display)]
#[non_exhaustive]
pub enum DataFile {
    /// Names, General_Category, Canonical_Combining_Class and decompositions.
    UnicodeData,
    /// NFKC_Casefold and the composition exclusions.
    DerivedNormalizationProps,
    /// Bidi_Control and other binary properties.
    PropList,
    /// The version that assigned each code point.
    DerivedAge,
    /// Decompositions that were corrected after their release.
    NormalizationCorrections,
    /// Block.
    Blocks,
    /// Case_Folding.
    CaseFolding,
    /// Default_Ignorable_Code_Point.
    DerivedCoreProperties,
    /// Hangul_Syllable_Type.
    HangulSyllableType,
    /// Script.
    Scripts,
    /// Bidi_Class.
    DerivedBidiClass,
    /// Joining_Type.
    DerivedJoiningType,
    /// The published UTS #46 table.
    IdnaMappingTable,
    /// The published IDNA2008 categories.
    Idna2008,
    /// The UTS #46 conformance tests.
    IdnaTestV2,
    /// The normalization conformance tests.
    NormalizationTest,
    /// The UTS #46 conformance tests of Unicode 6.0.0 to 10.0.0.
    IdnaTest,
    /// General_Category, to check UnicodeData against.
    DerivedGeneralCategory,
    /// Canonical_Combining_Class, to check UnicodeData against.
    DerivedCombiningClass,
    /// Joining_Type, to check DerivedJoiningType against.
    ArabicShaping,
    /// The composition exclusions that do not follow from UnicodeData.
    CompositionExclusions,
    /// The four-letter codes of the scripts.
    PropertyValueAliases,
    /// Script_Extensions.
    ScriptExtensions,
    /// The prototypes of UTS #39.
    #[strum(to_string = "confusables")]
    Confusables,
    /// The pairs of UTS #39 that are meant to look the same.
    #[strum(to_string = "intentional")]
    Intentional,
    /// Identifier_Status.
    IdentifierStatus,
    /// Identifier_Type.
    IdentifierType,
}

impl DataFile {
    pub(crate) fn name(self) -> String {
        format!("{self}.txt")
    }

    /// The path below `https://www.unicode.org/Public/`.
    ///
    /// ```
    /// use idna_gen::DataFile::IdnaMappingTable;
    /// assert_eq!(IdnaMappingTable.path("16".parse()?), "idna/16.0.0/IdnaMappingTable.txt");
    /// assert_eq!(IdnaMappingTable.path("17".parse()?), "17.0.0/idna/IdnaMappingTable.txt");
    /// # Ok::<(), idna_gen::Error>(())
    /// ```
    pub fn path(self, release: Release) -> String {
        let name = self.name();
        let is_before_17 = release.is_before(Version::new(17, 0, 0));
        let in_own_folder = |folder| {
            if is_before_17 {
                format!("{folder}/{release}/{name}")
            } else {
                format!("{release}/{folder}/{name}")
            }
        };
        if self == Self::Idna2008 && is_before_17 {
            format!("idna/idna2008derived/Idna2008-{release}.txt")
        } else if self.is_of_idna() {
            in_own_folder("idna")
        } else if self.is_of_uts39() {
            in_own_folder("security")
        } else if self.is_extracted() {
            format!("{release}/ucd/extracted/{name}")
        } else {
            format!("{release}/ucd/{name}")
        }
    }

    /// Whether `release` has this file in a form that this crate uses.
    pub(crate) fn applies_to(self, release: Release) -> bool {
        let since = |major, minor| !release.is_before(Version::new(major, minor, 0));
        match self {
            Self::Idna2008 => since(6, 1),
            Self::IdnaTest => since(6, 0) && !since(11, 0),
            Self::IdnaTestV2 => since(11, 0),
            _ if self.is_for_security_only() => since(16, 0),
            _ => true,
        }
    }

    /// Whether this file is needed only for idna-security, and not for idna-tables.
    pub(crate) fn is_for_security_only(self) -> bool {
        self.is_of_uts39() || self == Self::ScriptExtensions
    }

    pub(crate) fn is_of_uts39(self) -> bool {
        use DataFile::*;
        matches!(self, Confusables | Intentional | IdentifierStatus | IdentifierType)
    }

    pub(super) fn is_of_idna(self) -> bool {
        use DataFile::*;
        matches!(self, IdnaMappingTable | IdnaTest | IdnaTestV2 | Idna2008)
    }

    /// Whether the UCD keeps this file in its folder `extracted`.
    pub(super) fn is_extracted(self) -> bool {
        use DataFile::*;
        matches!(
            self,
            DerivedBidiClass | DerivedJoiningType | DerivedGeneralCategory | DerivedCombiningClass
        )
    }

    /// Whether this file is read only to check another, so that no table takes a value from it.
    pub(crate) fn is_second_source(self) -> bool {
        use DataFile::*;
        matches!(
            self,
            DerivedGeneralCategory
                | DerivedCombiningClass
                | ArabicShaping
                | CompositionExclusions
                | NormalizationTest
        )
    }
}
