//! The Unicode properties that a class may name (section 6.2.3).

use idna_tables::{BidiClass, GeneralCategory, JoiningType, ScriptCode};
use idna_tables::{bidi_class, general_category, joining_type, properties, script_code};

#[derive(Clone, Copy)]
pub(crate) enum Property {
    GeneralCategory(GeneralCategory),
    /// The general categories that start with this letter, such as `gc:M`.
    MajorCategory(char),
    /// This is `gc:LC`.
    CasedLetter,
    Script(ScriptCode),
    CombiningClass(u8),
    BidiClass(BidiClass),
    JoiningType(JoiningType),
}

impl Property {
    /// Reads a property and a value as UAX #42 spells them, or says what is wrong with them.
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        let (name, value) = text.split_once(':').ok_or("is not of the form gc:Mn")?;
        let property = match (name, value) {
            ("gc", "LC") => Some(Self::CasedLetter),
            ("gc", "C" | "L" | "M" | "N" | "P" | "S" | "Z") => {
                value.chars().next().map(Self::MajorCategory)
            }
            ("gc", _) => GeneralCategory::from_short_name(value).map(Self::GeneralCategory),
            ("sc", _) => ScriptCode::from_short_name(value).map(Self::Script),
            ("ccc", _) => value.parse().ok().map(Self::CombiningClass),
            ("bc", _) => BidiClass::from_short_name(value).map(Self::BidiClass),
            ("jt", _) => JoiningType::from_short_name(value).map(Self::JoiningType),
            _ => {
                return Err("is not supported; use gc, sc, ccc, bc or jt, or list the code points");
            }
        };
        property.ok_or("has an unknown value; give its short form, as in gc:Mn, sc:Grek or ccc:9")
    }

    pub(crate) fn holds_for(self, c: char) -> bool {
        match self {
            Self::GeneralCategory(value) => general_category(c) == value,
            Self::MajorCategory(letter) => general_category(c).short_name().starts_with(letter),
            Self::CasedLetter => matches!(general_category(c).short_name(), "Lu" | "Ll" | "Lt"),
            Self::Script(value) => script_code(c) == value,
            Self::CombiningClass(value) => properties(c).combining_class() == value,
            Self::BidiClass(value) => bidi_class(c) == value,
            Self::JoiningType(value) => joining_type(c) == value,
        }
    }
}
