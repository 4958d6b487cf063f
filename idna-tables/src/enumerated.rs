//! The values of the UCD's enumerated properties, by their short names (UAX #44, 5.7).

macro_rules! enumerated {
    ($(#[$meta:meta])* $property:ident { $($(#[$doc:meta])* $value:ident = $name:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $property {
            $($(#[$doc])* $value,)*
        }

        impl $property {
            /// The value's short name, as the UCD spells it.
            pub const fn short_name(self) -> &'static str {
                match self {
                    $(Self::$value => $name,)*
                }
            }

            /// The value that has exactly this short name.
            pub fn from_short_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$value),)*
                    _ => None,
                }
            }
        }
    };
}

enumerated! {
    /// A value of General_Category.
    GeneralCategory {
        /// Uppercase_Letter
        Lu = "Lu",
        /// Lowercase_Letter
        Ll = "Ll",
        /// Titlecase_Letter
        Lt = "Lt",
        /// Modifier_Letter
        Lm = "Lm",
        /// Other_Letter
        Lo = "Lo",
        /// Nonspacing_Mark
        Mn = "Mn",
        /// Spacing_Mark
        Mc = "Mc",
        /// Enclosing_Mark
        Me = "Me",
        /// Decimal_Number
        Nd = "Nd",
        /// Letter_Number
        Nl = "Nl",
        /// Other_Number
        No = "No",
        /// Connector_Punctuation
        Pc = "Pc",
        /// Dash_Punctuation
        Pd = "Pd",
        /// Open_Punctuation
        Ps = "Ps",
        /// Close_Punctuation
        Pe = "Pe",
        /// Initial_Punctuation
        Pi = "Pi",
        /// Final_Punctuation
        Pf = "Pf",
        /// Other_Punctuation
        Po = "Po",
        /// Math_Symbol
        Sm = "Sm",
        /// Currency_Symbol
        Sc = "Sc",
        /// Modifier_Symbol
        Sk = "Sk",
        /// Other_Symbol
        So = "So",
        /// Space_Separator
        Zs = "Zs",
        /// Line_Separator
        Zl = "Zl",
        /// Paragraph_Separator
        Zp = "Zp",
        /// Control
        Cc = "Cc",
        /// Format
        Cf = "Cf",
        /// Surrogate
        Cs = "Cs",
        /// Private_Use
        Co = "Co",
        /// Unassigned
        Cn = "Cn",
    }
}

enumerated! {
    /// A value of Bidi_Class.
    BidiClass {
        /// Left_To_Right
        L = "L",
        /// Right_To_Left
        R = "R",
        /// Arabic_Letter
        Al = "AL",
        /// European_Number
        En = "EN",
        /// European_Separator
        Es = "ES",
        /// European_Terminator
        Et = "ET",
        /// Arabic_Number
        An = "AN",
        /// Common_Separator
        Cs = "CS",
        /// Nonspacing_Mark
        Nsm = "NSM",
        /// Boundary_Neutral
        Bn = "BN",
        /// Paragraph_Separator
        B = "B",
        /// Segment_Separator
        S = "S",
        /// White_Space
        Ws = "WS",
        /// Other_Neutral
        On = "ON",
        /// Left_To_Right_Embedding
        Lre = "LRE",
        /// Left_To_Right_Override
        Lro = "LRO",
        /// Right_To_Left_Embedding
        Rle = "RLE",
        /// Right_To_Left_Override
        Rlo = "RLO",
        /// Pop_Directional_Format
        Pdf = "PDF",
        /// Left_To_Right_Isolate
        Lri = "LRI",
        /// Right_To_Left_Isolate
        Rli = "RLI",
        /// First_Strong_Isolate
        Fsi = "FSI",
        /// Pop_Directional_Isolate
        Pdi = "PDI",
    }
}

enumerated! {
    /// A value of Joining_Type.
    JoiningType {
        /// Non_Joining
        U = "U",
        /// Join_Causing
        C = "C",
        /// Dual_Joining
        D = "D",
        /// Left_Joining
        L = "L",
        /// Right_Joining
        R = "R",
        /// Transparent
        T = "T",
    }
}
