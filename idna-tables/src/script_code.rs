//! The Script property in full (UAX #24), by its four-letter codes.

use core::fmt;

use crate::generated::script_codes::CODES;

const CODE_LENGTH: usize = 4;

/// The Script of `c`. That of an unassigned code point is `Zzzz`.
///
/// ```
/// use idna_tables::{ScriptCode, script_code};
///
/// assert_eq!(script_code('ж').short_name(), "Cyrl");
/// assert_eq!(Some(script_code('-')), ScriptCode::from_short_name("Zyyy"));
/// ```
pub fn script_code(c: char) -> ScriptCode {
    ScriptCode(leaf!(script_codes, c))
}

/// A value of Script. It is not an enum, because each version of Unicode adds scripts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScriptCode(u8);

impl ScriptCode {
    /// The value's short name, which is its code in ISO 15924, such as `Latn`.
    pub fn short_name(self) -> &'static str {
        let start = usize::from(self.0) * CODE_LENGTH;
        &CODES[start..start + CODE_LENGTH]
    }

    /// The value that has exactly this short name. It is `None` for a code that no code point has
    /// as its Script, such as `Hrkt` or `Jpan`.
    pub fn from_short_name(name: &str) -> Option<Self> {
        let mut codes = CODES.as_bytes().chunks(CODE_LENGTH);
        let index = codes.position(|code| code == name.as_bytes())?;
        u8::try_from(index).ok().map(Self)
    }
}

impl fmt::Debug for ScriptCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.short_name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Script, script};

    #[test]
    fn the_two_lookups_of_script_agree() {
        for c in '\0'..=char::MAX {
            let expected = match script_code(c).short_name() {
                "Grek" => Script::Greek,
                "Hebr" => Script::Hebrew,
                "Hira" => Script::Hiragana,
                "Kana" => Script::Katakana,
                "Hani" => Script::Han,
                _ => Script::Other,
            };
            assert_eq!(script(c), expected, "{c:?}");
        }
    }

    #[test]
    fn only_a_whole_code_names_a_script() {
        for index in 0..CODES.len() / CODE_LENGTH {
            let code = ScriptCode(index as u8);
            assert_eq!(ScriptCode::from_short_name(code.short_name()), Some(code));
        }
        for name in ["", "Lat", "latn", "Latin", "Jpan", &CODES[1..5]] {
            assert_eq!(ScriptCode::from_short_name(name), None, "{name}");
        }
    }
}
