//! The kinds of change.

/// The order is that of the output. The kinds before `NewlyValid` are flagged for review.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
pub(super) enum Kind {
    #[strum(to_string = "Breach of the stability promise")]
    StabilityBreach,
    #[strum(to_string = "Exception that section 5 makes")]
    StabilityException,
    #[strum(to_string = "Undone by moving to an older version")]
    Undone,
    #[strum(to_string = "Bidi class changed")]
    BidiClass,
    #[strum(to_string = "Joining type changed")]
    JoiningType,
    #[strum(to_string = "Combining class changed")]
    CombiningClass,
    #[strum(to_string = "Became or ceased to be a mark")]
    Mark,
    #[strum(to_string = "IDNA2008 category changed")]
    Idna2008Category,
    #[strum(to_string = "Script changed, for the ContextO rules")]
    Script,
    #[strum(to_string = "Canonical decomposition changed")]
    Decomposition,
    #[strum(to_string = "Composition exclusion changed")]
    CompositionExclusion,
    #[strum(to_string = "Skeleton changed")]
    Skeleton,
    #[strum(to_string = "Identifier_Status changed")]
    IdentifierStatus,
    #[strum(to_string = "Script_Extensions changed")]
    ScriptExtensions,
    #[strum(to_string = "Augmented script set changed")]
    AugmentedScripts,
    #[strum(to_string = "Script changed")]
    ScriptProperty,
    #[strum(to_string = "Resemblance to ASCII changed")]
    Resemblance,
    #[strum(to_string = "Another emitted value changed")]
    OtherValue,
    #[strum(to_string = "Newly valid")]
    NewlyValid,
    #[strum(to_string = "Newly mapped")]
    NewlyMapped,
    #[strum(to_string = "Newly ignored")]
    NewlyIgnored,
    #[strum(to_string = "Newly a deviation")]
    NewlyDeviation,
    #[strum(to_string = "STD3 status changed")]
    Std3Status,
    #[strum(to_string = "Assigned in one version, with the same published status")]
    Assignment,
    #[strum(to_string = "NFC quick check changed")]
    QuickCheck,
    #[strum(to_string = "Became or ceased to be the start of a composite")]
    Composition,
    #[strum(to_string = "General category changed")]
    GeneralCategory,
    #[strum(to_string = "Became or ceased to be default ignorable")]
    DefaultIgnorable,
    #[strum(to_string = "Identifier_Type changed")]
    IdentifierType,
    #[strum(to_string = "Prototype changed, with the same skeleton")]
    Prototype,
    #[strum(to_string = "Properties changed, where not valid in both versions")]
    NotValid,
}

impl Kind {
    /// Why a maintainer must review changes of this kind. `None` if they are routine.
    pub(super) fn effect(self) -> Option<&'static str> {
        match self {
            Self::Skeleton => Some("affects stored skeletons"),
            Self::Resemblance => Some("affects loose skeletons and how names are shown"),
            Self::IdentifierStatus | Self::ScriptExtensions => Some("affects how names are shown"),
            Self::AugmentedScripts => Some("affects mixed scripts and restriction levels"),
            Self::ScriptProperty => Some("affects rulesets that name a script"),
            Self::OtherValue => Some("affects the lookup that each row names"),
            _ => (self < Self::NewlyValid).then_some("affects existing names"),
        }
    }
}
