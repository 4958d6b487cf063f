//! What Unicode published: IdnaMappingTable.txt and Idna2008.txt. No derivation reads these.

use std::path::Path;

use crate::base::code_point::CodePointMap;
use crate::data::files::{Document, Documents, Optional};
use crate::data::table::{Category, Idna2008Status, MappingTable, Status};
use crate::{DataFile, Release, Result, Version};

#[derive(Clone, Debug)]
pub(crate) struct Published {
    pub(crate) table: Optional<PublishedTable>,
    pub(crate) categories: Optional<CodePointMap<Category>>,
}

#[derive(Clone, Debug)]
pub(crate) struct PublishedTable {
    pub(crate) entries: MappingTable,
    pub(crate) idna2008_status: CodePointMap<Idna2008Status>,
}

impl Published {
    pub(crate) fn read(files: &Documents) -> Result<Self> {
        Ok(Self {
            table: files.parse(DataFile::IdnaMappingTable, mapping_table)?,
            categories: files.parse(DataFile::Idna2008, categories)?,
        })
    }
}

impl PublishedTable {
    /// Reads the table of `version` at `path`, and returns it with the file's SHA-256 digest.
    pub(crate) fn read_file(path: &Path, version: Version) -> Result<(Self, String)> {
        let document = Document::read(DataFile::IdnaMappingTable, path)?;
        document.check(Release::Final(version))?;
        document.check_format()?;
        Ok((mapping_table(&document)?, document.sha256))
    }

    pub(crate) fn unmarked(entries: MappingTable) -> Self {
        Self { entries, idna2008_status: CodePointMap::filled(Idna2008Status::Unmarked) }
    }
}

fn mapping_table(document: &Document) -> Result<PublishedTable> {
    let mut table = PublishedTable::unmarked(MappingTable::all_disallowed());
    document.for_each_range(|row, range| {
        let status: Status = row.value(1, "status")?;
        let mapping = row.sequence(2)?;
        // A deviation may map to nothing.
        if status != Status::Deviation && status.has_mapping() == mapping.is_empty() {
            let verb = if mapping.is_empty() { "needs a" } else { "takes no" };
            return Err(row.error(format!("the status `{status}` {verb} mapping")));
        }
        for cp in range.iter() {
            table.entries.set(cp, status, &mapping);
        }
        table.idna2008_status.fill(range, row.value(3, "IDNA2008 status")?);
        Ok(())
    })?;
    Ok(table)
}

fn categories(document: &Document) -> Result<CodePointMap<Category>> {
    let mut categories = CodePointMap::filled(Category::Unassigned);
    document.for_each_range(|row, range| {
        categories.fill(range, row.value(1, "IDNA2008 category")?);
        Ok(())
    })?;
    Ok(categories)
}
