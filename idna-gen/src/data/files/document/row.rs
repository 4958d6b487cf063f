//! One row of a data file, and its fields.

use std::str::FromStr;

use super::Document;
use crate::base::code_point::{CodePoint, Range};
use crate::{Error, Result};

/// No mapping in Unicode is longer than 18 code points. This limit stops a damaged file from making
/// later steps slow.
const MAX_SEQUENCE: usize = 64;

/// One line of fields separated by semicolons.
pub(crate) struct Row<'a> {
    pub(super) document: &'a Document,
    pub(crate) line: usize,
    pub(super) text: &'a str,
}

impl Row<'_> {
    /// The whole row, as one of `ucd-parse`'s types.
    pub(crate) fn parse<T: FromStr<Err = ucd_parse::Error>>(&self) -> Result<T> {
        self.text.parse().map_err(|cause| self.error(cause))
    }

    /// The field at `index`, or `""` if the row has too few fields.
    pub(crate) fn field(&self, index: usize) -> &str {
        self.text.split(';').nth(index).unwrap_or_default().trim()
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = &str> {
        self.text.split(';').map(str::trim)
    }

    pub(crate) fn field_count(&self) -> usize {
        self.text.split(';').count()
    }

    pub(crate) fn range(&self) -> Result<Range> {
        self.field(0).parse().map_err(|cause| self.error(cause))
    }

    /// A field that holds a value of `property`.
    pub(crate) fn value<T: FromStr>(&self, index: usize, property: &str) -> Result<T> {
        let text = self.field(index);
        text.parse().map_err(|_| self.error(format!("unknown {property} `{text}`")))
    }

    /// A field that holds code points separated by spaces.
    pub(crate) fn sequence(&self, index: usize) -> Result<Vec<CodePoint>> {
        self.parse_sequence(self.field(index))
    }

    /// As [`Self::sequence`], for a field that is already split off.
    pub(crate) fn parse_sequence(&self, field: &str) -> Result<Vec<CodePoint>> {
        let sequence = field.split_whitespace().map(str::parse);
        let sequence: Vec<CodePoint> =
            sequence.collect::<Result<_, _>>().map_err(|cause| self.error(cause))?;
        if sequence.len() > MAX_SEQUENCE {
            return Err(self.error(format!("a mapping is longer than {MAX_SEQUENCE} code points")));
        }
        match sequence.iter().find(|cp| cp.to_char().is_none()) {
            Some(surrogate) => {
                Err(self.error(format!("a mapping holds the surrogate {surrogate}")))
            }
            None => Ok(sequence),
        }
    }

    pub(crate) fn error(&self, cause: impl ToString) -> Error {
        self.document.error(self.line, cause)
    }
}
