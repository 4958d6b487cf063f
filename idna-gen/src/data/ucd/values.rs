//! The values of enumerated properties, by their short names (UAX #44, 5.7).

use strum::{Display, EnumString};

/// General_Category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
pub enum GeneralCategory {
    /// Uppercase_Letter.
    Lu,
    /// Lowercase_Letter.
    Ll,
    /// Titlecase_Letter.
    Lt,
    /// Modifier_Letter.
    Lm,
    /// Other_Letter.
    Lo,
    /// Nonspacing_Mark.
    Mn,
    /// Spacing_Mark.
    Mc,
    /// Enclosing_Mark.
    Me,
    /// Decimal_Number.
    Nd,
    /// Letter_Number.
    Nl,
    /// Other_Number.
    No,
    /// Connector_Punctuation.
    Pc,
    /// Dash_Punctuation.
    Pd,
    /// Open_Punctuation.
    Ps,
    /// Close_Punctuation.
    Pe,
    /// Initial_Punctuation.
    Pi,
    /// Final_Punctuation.
    Pf,
    /// Other_Punctuation.
    Po,
    /// Math_Symbol.
    Sm,
    /// Currency_Symbol.
    Sc,
    /// Modifier_Symbol.
    Sk,
    /// Other_Symbol.
    So,
    /// Space_Separator.
    Zs,
    /// Line_Separator.
    Zl,
    /// Paragraph_Separator.
    Zp,
    /// Control.
    Cc,
    /// Format.
    Cf,
    /// Surrogate.
    Cs,
    /// Private_Use.
    Co,
    /// Unassigned.
    Cn,
}

impl GeneralCategory {
    /// `\p{M}`
    pub(crate) fn is_mark(self) -> bool {
        matches!(self, Self::Mn | Self::Mc | Self::Me)
    }

    /// `\p{C}`
    pub(crate) fn is_other(self) -> bool {
        matches!(self, Self::Cc | Self::Cf | Self::Cs | Self::Co | Self::Cn)
    }

    /// `\p{Z}`
    pub(crate) fn is_separator(self) -> bool {
        matches!(self, Self::Zs | Self::Zl | Self::Zp)
    }
}

/// Bidi_Class.
// The `@missing` lines use the long names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "UPPERCASE")]
#[non_exhaustive]
pub enum BidiClass {
    /// Left_To_Right.
    #[strum(to_string = "L", serialize = "Left_To_Right")]
    L,
    /// Right_To_Left.
    #[strum(to_string = "R", serialize = "Right_To_Left")]
    R,
    /// Arabic_Letter.
    #[strum(to_string = "AL", serialize = "Arabic_Letter")]
    Al,
    /// European_Number.
    #[strum(to_string = "EN", serialize = "European_Number")]
    En,
    /// European_Separator.
    #[strum(to_string = "ES", serialize = "European_Separator")]
    Es,
    /// European_Terminator.
    #[strum(to_string = "ET", serialize = "European_Terminator")]
    Et,
    /// Arabic_Number.
    #[strum(to_string = "AN", serialize = "Arabic_Number")]
    An,
    /// Common_Separator.
    #[strum(to_string = "CS", serialize = "Common_Separator")]
    Cs,
    /// Nonspacing_Mark.
    #[strum(to_string = "NSM", serialize = "Nonspacing_Mark")]
    Nsm,
    /// Boundary_Neutral.
    #[strum(to_string = "BN", serialize = "Boundary_Neutral")]
    Bn,
    /// Other_Neutral.
    #[strum(to_string = "ON", serialize = "Other_Neutral")]
    On,
    /// Paragraph_Separator.
    B,
    /// Segment_Separator.
    S,
    /// White_Space.
    Ws,
    /// Left_To_Right_Embedding.
    Lre,
    /// Left_To_Right_Override.
    Lro,
    /// Right_To_Left_Embedding.
    Rle,
    /// Right_To_Left_Override.
    Rlo,
    /// Pop_Directional_Format.
    Pdf,
    /// Left_To_Right_Isolate.
    Lri,
    /// Right_To_Left_Isolate.
    Rli,
    /// First_Strong_Isolate.
    Fsi,
    /// Pop_Directional_Isolate.
    Pdi,
}

/// Joining_Type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[non_exhaustive]
pub enum JoiningType {
    /// Non_Joining.
    #[strum(to_string = "U", serialize = "Non_Joining")]
    U,
    /// Join_Causing.
    C,
    /// Dual_Joining.
    D,
    /// Left_Joining.
    L,
    /// Right_Joining.
    R,
    /// Transparent.
    T,
}

/// The values of Script that the ContextO rules of RFC 5892 name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
pub(crate) enum Script {
    #[strum(to_string = "none that ContextO names")]
    Other,
    Greek,
    Hebrew,
    Hiragana,
    Katakana,
    Han,
}

impl Script {
    pub(crate) fn named(name: &str) -> Self {
        name.parse().unwrap_or(Self::Other)
    }
}
