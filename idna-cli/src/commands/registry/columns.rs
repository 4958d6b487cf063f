//! The columns of a line in a registry's list: a label or a name, and perhaps a tab and its holder.

use crate::escape;
use crate::fault::Fault;
use crate::streams::trim_name;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) name: &'a str,
    pub(super) holder: Option<&'a str>,
}

/// Splits the lines of one list, and remembers what its earlier lines were like.
pub(super) struct Columns<'z> {
    zone_name: Option<&'z str>,
    has_holders: bool,
    has_warned_of_order: bool,
}

impl<'z> Columns<'z> {
    pub(super) fn new(zone_name: Option<&'z str>) -> Self {
        Self { zone_name, has_holders: false, has_warned_of_order: false }
    }

    pub(super) fn split<'a>(&mut self, line: &'a str) -> Result<Line<'a>, Fault> {
        let refuse = |cause| Err(Fault::not_one_name(format!("{} {cause}", escape::quoted(line))));
        let text = trim_name(line);
        let Some((name, holder)) = text.split_once('\t') else {
            // In a list without holders, a leading tab is only indentation.
            let starts_with_tab = line.trim_start_matches(' ').starts_with('\t');
            if self.has_holders && starts_with_tab && !text.is_empty() {
                return refuse("has no label before the tab; add the label, or remove the tab");
            }
            return Ok(Line { name: unquoted_name(text), holder: None });
        };
        // With more columns we cannot tell which is the holder. Taking a date or a TTL for it would
        // give a label's variants to a stranger.
        if holder.contains('\t') {
            return refuse("has more than two columns; give only the label, a tab and its holder");
        }
        self.has_holders = true;
        Ok(Line { name: unquoted_name(trim_name(name)), holder: Some(unquoted(trim_name(holder))) })
    }

    /// A warning for the first line whose holder is a domain name and whose first column is not.
    pub(super) fn warning_if_swapped(&mut self, line: Line) -> Option<&'static str> {
        if self.has_warned_of_order || !self.is_name(line.holder?) || self.is_name(line.name) {
            return None;
        }
        self.has_warned_of_order = true;
        Some("its holder looks like a domain name; the label must be in the first column")
    }

    /// Whether `cell` is an A-label or a name in the zone. A mail address is neither.
    fn is_name(&self, cell: &str) -> bool {
        let cell = cell.trim_end_matches('.').to_ascii_lowercase();
        if cell.starts_with("xn--") {
            return true;
        }
        let Some(zone) = self.zone_name else { return false };
        let suffix = format!(".{}", zone.trim_end_matches('.').to_ascii_lowercase());
        cell.ends_with(&suffix) && !cell.contains('@')
    }
}

/// A spreadsheet may put any cell in quotes.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, trim_name)
}

/// An empty name keeps its quotes, so that it is refused and not taken for a blank line.
fn unquoted_name(cell: &str) -> &str {
    let name = unquoted(cell);
    if name.is_empty() { cell } else { name }
}
