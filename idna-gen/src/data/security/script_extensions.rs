//! Script_Extensions (UAX #24, section 3), as sets of four-letter codes.

use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::files::{Document, Row};
use crate::data::ucd::{ScriptAliases, ScriptCode, listed};

#[derive(Clone, Debug)]
pub(crate) struct ScriptExtensions {
    /// Each distinct value, with its codes in alphabetical order. Some may be unused.
    pub(crate) sets: Vec<Vec<String>>,
    /// For each code point, the index of its value in `sets`.
    pub(crate) indexes: CodePointMap<u16>,
}

impl ScriptExtensions {
    /// A code point that ScriptExtensions.txt does not list has its Script alone.
    pub(super) fn read(
        extensions: &Document,
        scripts: &Document,
        aliases: &Document,
    ) -> Result<Self> {
        let aliases = ScriptAliases::parse(aliases)?;
        let mut sets = vec![vec![ScriptCode::UNKNOWN.to_string()]];
        let mut index_of = |row: &Row| index_in(&mut sets, row, set_of(row, &aliases)?);
        let by_script = listed(scripts, CodePointMap::filled(0), &mut index_of)?;
        let indexes = listed(extensions, by_script, index_of)?;
        Ok(Self { sets, indexes })
    }

    pub(crate) fn of(&self, cp: CodePoint) -> &[String] {
        &self.sets[usize::from(self.indexes[cp])]
    }
}

fn set_of(row: &Row, aliases: &ScriptAliases) -> Result<Vec<String>> {
    let code = |name| Ok(aliases.code(row, name)?.to_string());
    let mut set = row.field(1).split_whitespace().map(code).collect::<Result<Vec<_>>>()?;
    set.sort_unstable();
    set.dedup();
    if set.is_empty() { Err(row.error("the row names no script")) } else { Ok(set) }
}

/// Adds `set` to `sets` if it is new.
fn index_in(sets: &mut Vec<Vec<String>>, row: &Row, set: Vec<String>) -> Result<u16> {
    /// Unicode has a few hundred sets. The limit stops a damaged file from slowing the search.
    const MAX_SETS: u16 = 4_096;
    if let Some(index) = sets.iter().rposition(|known| *known == set) {
        return Ok(index as u16);
    }
    if sets.len() == usize::from(MAX_SETS) {
        return Err(row.error(format!("there are more than {MAX_SETS} sets of scripts")));
    }
    sets.push(set);
    Ok(sets.len() as u16 - 1)
}
