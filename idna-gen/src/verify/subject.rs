//! What each check is about.

/// A row of `verify`. In JSON it is spelled in snake case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Subject {
    #[strum(to_string = "Mapping table")]
    MappingTable,
    #[strum(to_string = "IDNA2008 categories")]
    Idna2008Categories,
    #[strum(to_string = "NV8/XV8 marks")]
    Idna2008Status,
    #[strum(to_string = "NFKC_Casefold")]
    NfkcCasefold,
    #[strum(to_string = "UnicodeData version")]
    UnicodeDataVersion,
    #[strum(to_string = "General_Category")]
    GeneralCategory,
    #[strum(to_string = "Combining class")]
    CombiningClass,
    #[strum(to_string = "Bidi_Class")]
    BidiClass,
    #[strum(to_string = "Joining_Type")]
    JoiningType,
    #[strum(to_string = "Composition exclusions")]
    CompositionExclusions,
    #[strum(to_string = "Decompositions")]
    Decompositions,
    #[strum(to_string = "NFC_Quick_Check")]
    QuickCheck,
    #[strum(to_string = "ICU4X")]
    Icu4x,
    #[strum(to_string = "ICU4X General_Category")]
    Icu4xGeneralCategory,
    #[strum(to_string = "ICU4X combining class")]
    Icu4xCombiningClass,
    #[strum(to_string = "ICU4X Bidi_Class")]
    Icu4xBidiClass,
    #[strum(to_string = "ICU4X Joining_Type")]
    Icu4xJoiningType,
    #[strum(to_string = "ICU4X exclusions")]
    Icu4xCompositionExclusions,
    #[strum(to_string = "ICU4X decompositions")]
    Icu4xDecompositions,
    #[strum(to_string = "ICU4X default ignorables")]
    Icu4xDefaultIgnorable,
    #[strum(to_string = "ICU4X Script")]
    Icu4xScript,
    #[strum(to_string = "ICU4X Script_Extensions")]
    Icu4xScriptExtensions,
    #[strum(to_string = "UTS #39")]
    Uts39,
    #[strum(to_string = "Identifier_Status")]
    IdentifierStatus,
    #[strum(to_string = "Identifier_Type")]
    IdentifierType,
    #[strum(to_string = "Prototypes")]
    Prototypes,
    #[strum(to_string = "Intentional pairs")]
    IntentionalPairs,
    #[strum(to_string = "Skeleton idempotence")]
    Idempotence,
    #[strum(to_string = "Decomposition steps")]
    DecompositionSteps,
    #[strum(to_string = "Unassigned Bidi_Class")]
    UnassignedBidiClass,
    #[strum(to_string = "Script")]
    Script,
    #[strum(to_string = "Script_Extensions")]
    ScriptExtensions,
    #[strum(to_string = "Confusables")]
    Confusables,
    #[strum(to_string = "Identifier usage")]
    IdentifierUsage,
    #[strum(to_string = "Our own look-alikes")]
    OwnLookalikes,
    #[strum(to_string = "Character names")]
    CharacterNames,
    #[strum(to_string = "Second sources")]
    SecondSources,
    #[strum(to_string = "File versions")]
    FileVersions,
    #[strum(to_string = "Pins")]
    Pins,
    #[strum(to_string = "Stability")]
    Stability,
    #[strum(to_string = "Generated tables")]
    GeneratedTables,
    #[strum(to_string = "Security tables")]
    SecurityTables,
    #[strum(to_string = "Compiled idna-tables")]
    CompiledTables,
    #[strum(to_string = "Compiled idna-security")]
    CompiledSecurity,
    #[strum(to_string = "Conformance of idna-core")]
    Conformance,
    #[strum(to_string = "The libraries' tests")]
    LibraryTests,
    #[strum(to_string = "Typed data")]
    TypedData,
}

/// Related checks, which share a column in the table of all versions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Group {
    Mapping,
    Idna2008,
    Properties,
    Normalization,
    Icu4x,
    Uts39,
    /// The values that have no second source.
    Unchecked,
    Pins,
    Stability,
    /// The committed tables and the code.
    Checkout,
}

impl Subject {
    pub(crate) fn group(self) -> Group {
        use Subject::*;
        match self {
            MappingTable | Idna2008Status | NfkcCasefold => Group::Mapping,
            Idna2008Categories => Group::Idna2008,
            UnicodeDataVersion | GeneralCategory | CombiningClass | BidiClass | JoiningType
            | SecondSources | FileVersions => Group::Properties,
            CompositionExclusions | Decompositions | QuickCheck => Group::Normalization,
            Icu4x
            | Icu4xGeneralCategory
            | Icu4xCombiningClass
            | Icu4xBidiClass
            | Icu4xJoiningType
            | Icu4xCompositionExclusions
            | Icu4xDecompositions
            | Icu4xDefaultIgnorable
            | Icu4xScript
            | Icu4xScriptExtensions => Group::Icu4x,
            Uts39 | IdentifierStatus | IdentifierType | Prototypes | IntentionalPairs
            | Idempotence => Group::Uts39,
            DecompositionSteps | UnassignedBidiClass | Script | ScriptExtensions | Confusables
            | IdentifierUsage | OwnLookalikes | CharacterNames => Group::Unchecked,
            Pins => Group::Pins,
            Stability => Group::Stability,
            GeneratedTables | SecurityTables | CompiledTables | CompiledSecurity | Conformance
            | LibraryTests | TypedData => Group::Checkout,
        }
    }

    /// Whether only the tables of idna-security depend on what is checked.
    pub(crate) fn is_for_security(self) -> bool {
        use Subject::*;
        self.group() == Group::Uts39
            || matches!(
                self,
                Icu4xScriptExtensions
                    | ScriptExtensions
                    | Confusables
                    | IdentifierUsage
                    | OwnLookalikes
                    | CharacterNames
                    | SecurityTables
                    | CompiledSecurity
            )
    }

    /// Whether `--follow-published` lets this check fail without stopping the command. It does if
    /// one side of the comparison is a normative file, or is a generated file that is about to be
    /// replaced. It does not if two files of the UCD disagree, as nothing says which one is right.
    pub(crate) fn has_published_side(self) -> bool {
        matches!(self.group(), Group::Mapping | Group::Idna2008 | Group::Uts39)
            || matches!(self, Self::GeneratedTables | Self::SecurityTables)
    }

    /// What the two values of a difference are called.
    pub(crate) fn sides(self) -> [&'static str; 2] {
        if self == Self::Stability { ["now", "before"] } else { ["derived", "published"] }
    }
}
