//! The lists, and reading them from a folder.

use std::path::Path;

/// Five lists of names.
pub struct Lists {
    /// Where they came from.
    pub source: String,
    /// ASCII in lower case.
    pub ascii: Vec<String>,
    /// ASCII with capitals.
    pub ascii_mixed_case: Vec<String>,
    /// International names, mapped and in NFC.
    pub unicode: Vec<String>,
    /// The international names with capitals, other dots and decomposed letters.
    pub unicode_as_typed: Vec<String>,
    /// The international names in ASCII form.
    pub a_labels: Vec<String>,
}

impl Lists {
    pub(crate) fn read(folder: &Path) -> Result<Self, String> {
        let list = |name: &str| -> Result<Vec<String>, String> {
            let path = folder.join(format!("{name}.txt"));
            let text =
                std::fs::read_to_string(&path).map_err(|error| format!("{path:?}: {error}"))?;
            let lines = text.trim_start_matches('\u{FEFF}').lines().map(str::trim);
            Ok(lines.filter(|line| !line.is_empty()).map(String::from).collect())
        };
        Ok(Self {
            source: format!("the lists in {folder:?}"),
            ascii: list("ascii")?,
            ascii_mixed_case: list("ascii-mixed-case")?,
            unicode: list("unicode")?,
            unicode_as_typed: list("unicode-as-typed")?,
            a_labels: list("a-labels")?,
        })
    }
}
