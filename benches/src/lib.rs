//! The names that the benchmarks convert.

mod made;

use std::collections::BTreeMap;
use std::path::Path;

use icu_properties::props::Script;
use icu_properties::{CodePointMapData, PropertyNamesLong};

/// Five lists of names.
pub struct Lists {
    /// Where they came from.
    pub source: String,
    /// ASCII in small letters.
    pub ascii: Vec<String>,
    /// ASCII with capitals.
    pub ascii_mixed_case: Vec<String>,
    /// International names, mapped and in NFC.
    pub unicode: Vec<String>,
    /// The same with capitals, other dots and decomposed letters.
    pub unicode_as_typed: Vec<String>,
    /// The same in ASCII form.
    pub a_labels: Vec<String>,
}

impl Lists {
    /// From the folder that `IDNA_BENCH_LISTS` names, or else made from a fixed seed.
    pub fn from_env() -> Result<Self, String> {
        std::env::var_os("IDNA_BENCH_LISTS")
            .map_or_else(|| Ok(made::lists()), |folder| Self::read(folder.as_ref()))
    }

    fn read(folder: &Path) -> Result<Self, String> {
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

/// Groups names, in either form, by the script of their first letter that is not ASCII.
pub fn by_script(names: &[String]) -> BTreeMap<&'static str, Vec<String>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for name in names {
        let unicode = idna_core::to_unicode(name).0;
        let mut scripts = unicode
            .chars()
            .filter(|c| !c.is_ascii())
            .map(|c| CodePointMapData::<Script>::new().get(c));
        let script = scripts.find(|script| ![Script::Common, Script::Inherited].contains(script));
        let script = script.and_then(|script| PropertyNamesLong::<Script>::new().get(script));
        groups.entry(script.unwrap_or("Common")).or_default().push(name.clone());
    }
    groups
}

// The manual's examples run as tests here, as this crate is never packaged without them.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/library.md")]
struct Manual;
