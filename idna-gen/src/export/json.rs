//! The export as JSON.

use strum::IntoEnumIterator;

use super::{Export, Property};
use crate::{Error, Result};

impl Export<'_> {
    /// One JSON object, with `version`, `unchecked`, `notes`, and a list of ranges for each
    /// [`Property`]. A range has `first`, `last` and `value`, and a status may have a `mapping`.
    pub fn to_json(&self) -> Result<String> {
        let mut members = vec![
            format!("\"version\": \"{}\"", self.version()),
            list("unchecked", &self.unchecked)?,
            list("notes", &self.notes)?,
        ];
        for property in Property::iter() {
            members.push(list(&property.to_string(), &self.rows(property))?);
        }
        Ok(format!("{{\n  {}\n}}\n", members.join(",\n  ")))
    }
}

/// Writing one item on each line keeps the file small, and lets `grep` find a range.
fn list(key: &str, items: &[impl serde::Serialize]) -> Result<String> {
    let line = |item| serde_json::to_string(item).map(|json| format!("\n    {json}"));
    let lines = items.iter().map(line).collect::<Result<Vec<_>, _>>().map_err(Error::other)?;
    Ok(format!("\"{key}\": [{}\n  ]", lines.join(",")))
}
