//! The harness of the benchmarks, and the names that they convert.

mod lists;
mod made;
mod peer;
mod race;
#[cfg(feature = "criterion")]
mod suite;
mod varied;

use std::collections::BTreeMap;

use icu_properties::props::Script;
use icu_properties::{CodePointMapData, PropertyNamesLong};

pub use lists::Lists;
pub use peer::CProgram;
pub use race::{Runner, race};
#[cfg(feature = "criterion")]
pub use suite::Suite;

impl Lists {
    /// Reads the lists from the folder that `IDNA_BENCH_LISTS` names, or else generates them.
    pub fn from_env() -> Result<Self, String> {
        match std::env::var_os("IDNA_BENCH_LISTS") {
            Some(folder) => Self::read(folder.as_ref()),
            None => Ok(made::lists()),
        }
    }
}

/// Groups Unicode or `xn--` names by the script of their first letter that is not ASCII.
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

// The manual's Rust examples run as doctests here. A published crate could not include these files,
// because they are outside its package.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/library.md")]
struct Manual;
