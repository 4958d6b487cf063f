//! Reading `ucd/typed-data.txt`, the list of the source files that have hand-written character
//! data.

use std::io::ErrorKind;
use std::path::Path;

use crate::{Error, Result};

const OUR_JUDGEMENT: &str = "our judgement";

#[derive(Debug)]
pub(crate) struct Inventory {
    pub(crate) items: Vec<Item>,
}

/// One line of the list. A file whose data comes from two sources has two lines.
#[derive(Debug)]
pub(crate) struct Item {
    /// The path below the root of the checkout, with `/`.
    pub(crate) file: String,
    /// A clause of a standard, or "our judgement".
    pub(crate) source: String,
    pub(crate) content: String,
}

impl Inventory {
    /// Where it is in a checkout.
    pub(crate) const FILE: &str = "ucd/typed-data.txt";

    /// A checkout without the file has an empty inventory, which allows no typed data.
    pub(crate) fn read(root: &Path) -> Result<Self> {
        let path = root.join(Self::FILE);
        let text = match std::fs::read_to_string(&path) {
            Ok(text) => text,
            Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
            Err(error) => return Err(Error::io(&path, error)),
        };
        let mut items = Vec::new();
        let lines = text.trim_start_matches('\u{FEFF}').lines().map(str::trim);
        for (number, line) in (1..).zip(lines) {
            if !line.is_empty() && !line.starts_with('#') {
                let item =
                    Item::parse(line).map_err(|cause| Error::damaged(&path, number, cause))?;
                items.push(item);
            }
        }
        Ok(Self { items })
    }

    pub(super) fn has(&self, file: &str) -> bool {
        self.items.iter().any(|item| item.file == file)
    }
}

impl Item {
    fn parse(line: &str) -> Result<Self, String> {
        let fields: Vec<_> = line.split(';').map(str::trim).collect();
        let [file, source, content] = fields[..] else {
            return Err("expected a file, its source and what it holds, between semicolons".into());
        };
        if file.is_empty() || content.is_empty() {
            return Err("a field is empty".into());
        }
        let cites_a_clause = source.contains(|c: char| c.is_ascii_digit());
        if source != OUR_JUDGEMENT && !cites_a_clause {
            return Err(format!(
                "`{source}` is neither a numbered clause of a standard nor `{OUR_JUDGEMENT}`"
            ));
        }
        Ok(Self { file: file.into(), source: source.into(), content: content.into() })
    }
}
