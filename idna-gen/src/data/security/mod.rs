//! The data of UTS #39, from which the tables of idna-security are made.

mod identifier_type;
mod script_extensions;

pub(crate) use identifier_type::{IdentifierStatus, IdentifierType, IdentifierTypes};
pub(crate) use script_extensions::ScriptExtensions;

use super::files::{Absent, DataFile, Document, Documents, Optional, Row};
use super::ucd::normalize::Normalizer;
use super::ucd::{enumerated, insert_once};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, Range, SparseMap};

#[derive(Clone, Debug)]
pub(crate) struct Security {
    /// The rows of confusables.txt, from each source to its prototype.
    pub(crate) prototypes: SparseMap<Vec<CodePoint>>,
    pub(crate) status: CodePointMap<IdentifierStatus>,
    pub(crate) types: CodePointMap<IdentifierTypes>,
    pub(crate) script_extensions: ScriptExtensions,
    /// The rows of intentional.txt, which only a check reads.
    pub(crate) intentional: Optional<Vec<(CodePoint, Vec<CodePoint>)>>,
}

impl Security {
    /// The data is absent if any file that gives values to the tables is.
    pub(crate) fn read(files: &Documents) -> Result<Optional<Self>> {
        let [confusables, status, types, extensions, scripts, aliases] = match required(files) {
            Ok(documents) => documents,
            Err(absent) => return Ok(Optional(Err(absent))),
        };
        Ok(Optional::present(Self {
            prototypes: prototypes(confusables)?,
            status: enumerated(status, "Identifier_Status")?,
            types: enumerated(types, "Identifier_Type")?,
            script_extensions: ScriptExtensions::read(extensions, scripts, aliases)?,
            intentional: files.parse(DataFile::Intentional, intentional_pairs)?,
        }))
    }

    /// The internal skeleton of UTS #39, section 4.
    pub(crate) fn skeleton(
        &self,
        normalizer: &Normalizer,
        default_ignorable: &CodePointSet,
        text: &[CodePoint],
    ) -> Vec<CodePoint> {
        let mut decomposed = normalizer.nfd(text);
        decomposed.retain(|&cp| !default_ignorable.contains(cp));
        normalizer.nfd(&self.prototypes.apply_to_all(&decomposed))
    }
}

fn required<'a>(files: &'a Documents) -> Result<[&'a Document; 6], Absent> {
    Ok([
        files.get(DataFile::Confusables)?,
        files.get(DataFile::IdentifierStatus)?,
        files.get(DataFile::IdentifierType)?,
        files.get(DataFile::ScriptExtensions)?,
        files.get(DataFile::Scripts)?,
        files.get(DataFile::PropertyValueAliases)?,
    ])
}

fn prototypes(document: &Document) -> Result<SparseMap<Vec<CodePoint>>> {
    let mut prototypes = SparseMap::default();
    for row in document.rows() {
        let (source, prototype) = pair(&row)?;
        // The file once had other types of mapping, which the skeleton must not use.
        if !matches!(row.field(2), "MA" | "") {
            return Err(row.error(format!("unknown type `{}`: expected `MA`", row.field(2))));
        }
        insert_once(&mut prototypes, &row, Range { first: source, last: source }, &prototype)?;
    }
    Ok(prototypes)
}

/// A file with no rows is refused here. It has no end mark, and its check would pass on nothing.
fn intentional_pairs(document: &Document) -> Result<Vec<(CodePoint, Vec<CodePoint>)>> {
    let pairs: Vec<_> = document.rows().map(|row| pair(&row)).collect::<Result<_>>()?;
    if pairs.is_empty() { Err(document.error_at_end("the file has no rows")) } else { Ok(pairs) }
}

fn pair(row: &Row) -> Result<(CodePoint, Vec<CodePoint>)> {
    match (&row.sequence(0)?[..], row.sequence(1)?) {
        (&[source], target) if !target.is_empty() => Ok((source, target)),
        _ => Err(row.error("expected one code point, a semicolon, and at least one more")),
    }
}
