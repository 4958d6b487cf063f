//! The check of *typed data*: facts about characters beyond ASCII that someone has typed into the
//! source of a shipped crate. Generating the tables for a new version does not update them, so
//! every file that has any must be listed in `ucd/typed-data.txt`, the *inventory*.

mod inventory;
mod literals;
mod sources;

use std::path::Path;

pub(crate) use inventory::Inventory;

use super::Outcome;
use crate::Result;
use crate::base::error::printable;
use crate::base::text::plural;

/// Reads the shipped source of the checkout at `root`, and compares it with the inventory.
pub(crate) fn check(root: &Path) -> Result<Outcome> {
    let inventory = Inventory::read(root)?;
    let files = sources::read_all(root)?;
    let mut faults = Vec::new();
    for file in &files {
        if let Some(literal) = &file.first_literal
            && !inventory.has(&file.name)
        {
            faults.push(format!("{}:{} has {}", file.name, literal.line, literal.text));
        }
    }
    if !faults.is_empty() {
        faults.push(format!("use the tables, or list the file in {}", Inventory::FILE));
    }
    for item in &inventory.items {
        if !root.join(&item.file).is_file() {
            faults.push(format!("{} lists {}, which does not exist", Inventory::FILE, item.file));
        }
    }
    if !faults.is_empty() {
        return Ok(Outcome::Failed { detail: printable(&faults.join("; ")) });
    }
    let read = plural(files.len(), "shipped file");
    Ok(Outcome::Same { detail: format!("none outside {}, in {read}", Inventory::FILE) })
}
