//! Which files each command needs.

use super::DataFile;
use crate::Release;
use crate::base::version::Rules;

/// What a command is going to do, which decides the files that it reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// Deriving the mapping table.
    Derive,
    /// Running every check.
    Verify,
    /// Running every check and generating the tables; also explaining a code point.
    Emit,
    /// Listing the changes between versions.
    Changes,
    /// Comparing IDNA2003, UTS #46 and IDNA2008.
    Compare,
    /// Running the conformance tests.
    Conformance,
    /// Every file of the release.
    Everything,
    /// Processing names by UTS #46, section 4, with the derived table.
    Process,
    /// Running every check and exporting the data.
    Export,
    /// Running every check, and the library's conformance tests if their file is there.
    Report,
    /// Comparing a later version's mapping table with this one's.
    Stability,
}

impl Purpose {
    /// The files of `release` that this purpose needs.
    pub fn files(self, release: Release) -> Vec<DataFile> {
        use strum::IntoEnumIterator;
        let wanted = |&file: &DataFile| file.applies_to(release) && self.needs(file, release);
        DataFile::iter().filter(wanted).collect()
    }

    /// Whether a command can go on without `file`, as long as it says what it left out.
    #[doc(hidden)]
    pub fn is_optional(self, file: DataFile, release: Release) -> bool {
        use DataFile::*;
        if file.is_second_source() || file.is_for_security_only() || file == PropertyValueAliases {
            return true;
        }
        // Unicode makes this file later than the mapping table.
        if file == Idna2008 && release == Release::Draft {
            return true;
        }
        match self {
            Self::Verify => matches!(file, DerivedBidiClass | DerivedJoiningType | Scripts),
            Self::Changes => file == Scripts,
            Self::Report => file == IdnaTestV2,
            Self::Stability => file == IdnaMappingTable,
            _ => false,
        }
    }

    fn needs(self, file: DataFile, release: Release) -> bool {
        use DataFile::*;
        let for_mapping =
            matches!(file, UnicodeData | DerivedNormalizationProps | PropList | DerivedAge)
                || has_old_rules(release) && file == NormalizationCorrections;
        let for_derivation = for_mapping
            || matches!(file, Blocks | CaseFolding | DerivedCoreProperties | HangulSyllableType);
        let for_processing =
            for_derivation || matches!(file, DerivedBidiClass | DerivedJoiningType | Scripts);
        let for_security = file.is_for_security_only() && Confusables.applies_to(release);
        let for_tables = for_processing
            || matches!(file, IdnaMappingTable | PropertyValueAliases)
            || for_security;
        match self {
            Self::Derive => for_derivation,
            Self::Verify | Self::Emit | Self::Export => {
                for_tables || file == Idna2008 || file.is_second_source()
            }
            Self::Changes => for_tables && file != Intentional,
            Self::Compare => for_derivation || file == NormalizationCorrections,
            Self::Conformance => matches!(file, IdnaTest | IdnaTestV2 | NormalizationTest),
            Self::Process => for_processing || file == NormalizationCorrections,
            Self::Report => Self::Emit.needs(file, release) || file == IdnaTestV2,
            Self::Stability => file == IdnaMappingTable,
            Self::Everything => true,
        }
    }
}

fn has_old_rules(release: Release) -> bool {
    matches!(release, Release::Final(version) if Rules::of(version) != Rules::Revision35)
}
