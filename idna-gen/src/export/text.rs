//! The export as text for `diff`.

use strum::IntoEnumIterator;

use super::sections::{Row, Value};
use super::{Export, Property};
use crate::base::code_point::spell;

impl Export<'_> {
    /// The same facts as [`Self::to_json`], with one range and its character names on each line.
    ///
    /// Each line names its property, so it can be understood alone in a `diff`. Columns are not
    /// aligned, so a change to one range does not change other lines.
    pub fn to_text(&self) -> String {
        let mut lines = vec![format!("# version: {}", self.version())];
        let unchecked = self.unchecked.iter();
        lines.extend(unchecked.map(|it| format!("# unchecked: {}: {}", it.key, it.reason)));
        lines.extend(self.notes.iter().map(|note| format!("# note: {note}")));
        for property in Property::iter() {
            lines.push(String::new());
            lines.extend(self.rows(property).iter().map(|row| self.line(property, row)));
        }
        lines.join("\n") + "\n"
    }

    fn line(&self, property: Property, row: &Row) -> String {
        let value = match &row.value {
            Value::Name(name) => name.clone(),
            Value::Number(number) => number.to_string(),
            Value::Sequence(sequence) => spell(sequence),
            Value::Flag(flag) => flag.to_string(),
        };
        let mut fields = vec![property.to_string(), row.range.to_string(), value];
        if let Some(mapping) = row.mapping {
            fields.push(spell(mapping));
        }
        if row.std3 {
            fields.push("std3".to_owned());
        }
        let line = fields.join(" ; ");
        let names = self.ucd.names.of_range(row.range);
        if names.is_empty() { line } else { format!("{line} # {names}") }
    }
}
