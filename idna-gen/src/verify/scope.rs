//! What each check does and does not prove.

use super::Subject;

/// What a check shows when it passes, and what it leaves open.
#[derive(PartialEq)]
pub(crate) struct Scope {
    pub(crate) proves: &'static str,
    pub(crate) limit: &'static str,
}

impl Subject {
    pub(crate) fn scope(self) -> Scope {
        use Subject::*;
        const NOTHING: &str = "Nothing is compared.";
        const SAME_FAULT: &str = "It does not find a fault that both files have.";
        let (proves, limit) = match self {
            MappingTable => (
                "Section 6 of UTS #46 gives the published status and mapping of every code \
                 point.",
                "It does not judge whether those steps are good rules.",
            ),
            Idna2008Categories => (
                "RFC 5892 gives the category that Idna2008.txt lists for every code point.",
                "It does not show what IANA has registered. Unicode has no such file before \
                 6.1.0.",
            ),
            Idna2008Status => (
                "The table marks exactly the valid code points that IDNA2008 disallows.",
                "That an earlier version allowed U+19DA, the one XV8 code point, is a constant in \
                 the generator.",
            ),
            NfkcCasefold => (
                "NFKC_Casefold, from which most mappings are derived, follows from the \
                 decompositions, case folding and default ignorables.",
                "It does not show that those three are right.",
            ),
            UnicodeDataVersion => (
                "UnicodeData.txt, which names no version, lists the same code points as \
                 DerivedAge.txt.",
                "It says nothing of the values in that file.",
            ),
            GeneralCategory => (
                "UnicodeData.txt and DerivedGeneralCategory.txt agree on every code point.",
                SAME_FAULT,
            ),
            CombiningClass => (
                "UnicodeData.txt and DerivedCombiningClass.txt agree on every code point.",
                SAME_FAULT,
            ),
            BidiClass => (
                "DerivedBidiClass.txt and UnicodeData.txt agree on every assigned code point.",
                "It does not cover unassigned code points.",
            ),
            JoiningType => (
                "DerivedJoiningType.txt agrees with ArabicShaping.txt and its defaults on every \
                 code point.",
                SAME_FAULT,
            ),
            CompositionExclusions => (
                "Full_Composition_Exclusion follows from CompositionExclusions.txt and the \
                 decompositions.",
                SAME_FAULT,
            ),
            Decompositions => (
                "The generator's normalizer passes NormalizationTest.txt, and changes no code \
                 point that the file leaves out.",
                "It covers the full decompositions, not the single steps that lead to them.",
            ),
            QuickCheck => (
                "The values that follow from the decompositions are those that \
                 DerivedNormalizationProps.txt lists.",
                SAME_FAULT,
            ),
            Icu4x => (
                "This row stands for all the comparisons with ICU4X when they cannot run.",
                "ICU4X carries one version of Unicode.",
            ),
            Icu4xGeneralCategory
            | Icu4xCombiningClass
            | Icu4xBidiClass
            | Icu4xJoiningType
            | Icu4xCompositionExclusions
            | Icu4xDecompositions
            | Icu4xDefaultIgnorable
            | Icu4xScript
            | Icu4xScriptExtensions => (
                "The data compiled into ICU4X has the same value for every code point.",
                "ICU4X was made from Unicode's files too, so it shares their faults.",
            ),
            Uts39 => (
                "This row stands for all the checks of UTS #39 when they cannot run.",
                "Nothing is then shown of the tables of idna-security.",
            ),
            IdentifierStatus => (
                "A character is Allowed if and only if its type is Recommended or Inclusion.",
                "It does not show that the right characters are allowed.",
            ),
            IdentifierType => (
                "Not_Character, Deprecated, Default_Ignorable, Not_NFKC and Not_XID follow from \
                 the UCD.",
                "It does not cover the other seven types.",
            ),
            Prototypes => (
                "No prototype in confusables.txt holds a code point that has a prototype \
                 itself.",
                "It does not show that any two characters look alike.",
            ),
            IntentionalPairs => (
                "The two sides of each row of intentional.txt have the same skeleton.",
                "It covers fewer than a hundred pairs.",
            ),
            Idempotence => (
                "From 18.0.0 on, the skeleton of each code point is its own skeleton.",
                "It does not cover strings.",
            ),
            DecompositionSteps => (
                NOTHING,
                "Only UnicodeData.txt gives the single steps of a canonical decomposition. The \
                 normalization that they lead to is checked.",
            ),
            UnassignedBidiClass => (
                NOTHING,
                "Only DerivedBidiClass.txt gives the class of an unassigned code point. It can \
                 change which errors an invalid name gets and the bidi skeleton of such text, but \
                 makes no name valid.",
            ),
            Script => (
                NOTHING,
                "Only Scripts.txt and PropertyValueAliases.txt give the scripts. The contextual \
                 rules of IDNA2008 and the rules in a registry's table depend on them.",
            ),
            ScriptExtensions => (
                NOTHING,
                "Only ScriptExtensions.txt, Scripts.txt and PropertyValueAliases.txt give the \
                 sets of scripts that idna-security uses.",
            ),
            Confusables => (NOTHING, "Only confusables.txt says which characters look alike."),
            IdentifierUsage => (
                NOTHING,
                "Only IdentifierType.txt says whether a character is of the type Exclusion, \
                 Obsolete, Technical, Uncommon_Use or Limited_Use, and which allowed ones are \
                 Inclusion.",
            ),
            OwnLookalikes => (
                NOTHING,
                "This list is the project's judgement, and not Unicode's data. The loose skeleton \
                 and the rules for display use it, and the exact skeleton does not.",
            ),
            CharacterNames => (
                NOTHING,
                "Only UnicodeData.txt gives the names, from which idna-security learns the letter \
                 that a Latin character is based on.",
            ),
            FileVersions => (
                "No file names another version in its header. Such a file is an error, except in \
                 a draft.",
                "It does not show that a header is true.",
            ),
            Pins => (
                "Each input has the SHA-256 digest that the checkout recorded when it fetched the \
                 file.",
                "It does not show who wrote the file.",
            ),
            Stability => (
                "Every code point that the previous published table did not disallow has kept its \
                 status and mapping, as section 5 of UTS #46 promises.",
                "It does not cover the other properties that make a name valid, such as Bidi_Class.",
            ),
            SecondSources => (
                "This row stands for all the checks that need Unicode's files, when there are \
                 none.",
                "ICU4X states each fact only once.",
            ),
            GeneratedTables | SecurityTables => (
                "The committed file is byte for byte what the generator emits.",
                "It does not show that the crate reads the file correctly.",
            ),
            CompiledTables | CompiledSecurity => (
                "Each lookup of the compiled crate returns the generator's value for every \
                 code point but the surrogates, which Rust cannot pass to it.",
                "It covers one build on one machine, and not the algorithms that use the values. \
                 It composes only the characters that occur in some decomposition.",
            ),
            Conformance => (
                "idna-core gives the results and the error codes of IdnaTestV2.txt, and the NFC \
                 of NormalizationTest.txt.",
                "These are samples of names, and a row with a lone surrogate cannot run.",
            ),
            LibraryTests => (
                "Each library that is listed in the result passes its ordinary tests.",
                "It leaves out the tests that need other files or programs.",
            ),
            TypedData => (
                "No literal in the code of a shipped crate names a character beyond ASCII, except \
                 in the files that ucd/typed-data.txt lists.",
                "It does not show that the listed files are right. It misses a character that is \
                 computed, is a decimal number, or has the same number as a UTF-8 mask. It \
                 does not read dependencies, such as encoding_rs and html-escape in the command.",
            ),
        };
        Scope { proves, limit }
    }
}
