//! Script, by the four-letter codes that PropertyValueAliases.txt gives as its short names.

use std::collections::BTreeMap;
use std::fmt;

use super::properties::listed;
use crate::Result;
use crate::base::code_point::CodePointMap;
use crate::data::files::{Document, Row};

/// Four ASCII letters, such as `Latn`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScriptCode([u8; 4]);

impl ScriptCode {
    /// The script of a code point that Scripts.txt does not list.
    pub(crate) const UNKNOWN: Self = Self(*b"Zzzz");

    pub(super) fn new(code: &str) -> Option<Self> {
        let letters: [u8; 4] = code.as_bytes().try_into().ok()?;
        letters.iter().all(u8::is_ascii_alphabetic).then_some(Self(letters))
    }

    pub(crate) fn as_str(&self) -> &str {
        str::from_utf8(&self.0).expect("a code is ASCII")
    }
}

impl fmt::Display for ScriptCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// The code for each name of a script. Scripts.txt uses the long names and ScriptExtensions.txt
/// the codes, so both are keys.
pub(crate) struct ScriptAliases(BTreeMap<String, ScriptCode>);

impl ScriptAliases {
    pub(crate) fn parse(aliases: &Document) -> Result<Self> {
        let mut codes = BTreeMap::new();
        for row in aliases.rows().filter(|row| row.field(0) == "sc") {
            let text = row.field(1);
            let code = ScriptCode::new(text).ok_or_else(|| {
                row.error(format!("`{text}` is not a script code of four letters"))
            })?;
            codes.extend(row.fields().skip(1).map(|name| (name.to_owned(), code)));
        }
        Ok(Self(codes))
    }

    /// The code of the script that `row` calls `name`.
    pub(crate) fn code(&self, row: &Row, name: &str) -> Result<ScriptCode> {
        self.0.get(name).copied().ok_or_else(|| {
            row.error(format!("the script `{name}` is not in PropertyValueAliases.txt"))
        })
    }
}

pub(super) fn read(scripts: &Document, aliases: &Document) -> Result<CodePointMap<ScriptCode>> {
    let aliases = ScriptAliases::parse(aliases)?;
    let unknown = CodePointMap::filled(ScriptCode::UNKNOWN);
    listed(scripts, unknown, |row| aliases.code(row, row.field(1)))
}
