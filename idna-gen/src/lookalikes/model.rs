//! All that the tables of idna-security are made from.

use crate::Result;
use crate::Ucd;
use crate::base::code_point::{CodePoint, CodePointSet};
use crate::data::security::{IdentifierStatus, Security};
use crate::data::table::{MappingTable, Status};
use crate::data::ucd::GeneralCategory;
use crate::data::ucd::hangul::SYLLABLES;

pub(crate) struct Model<'a> {
    pub(crate) ucd: &'a Ucd,
    pub(crate) security: &'a Security,
    pub(crate) table: &'a MappingTable,
    default_ignorable: &'a CodePointSet,
    /// The code points that may differ from their skeleton, except the Hangul syllables.
    pub(crate) changing: CodePointSet,
}

impl<'a> Model<'a> {
    pub(crate) fn new(
        ucd: &'a Ucd,
        security: &'a Security,
        table: &'a MappingTable,
    ) -> Result<Self> {
        let default_ignorable = ucd.default_ignorable.get()?;
        let normalizer = &ucd.normalizer;
        let decomposing =
            normalizer.decompositions.iter().map(|(cp, _)| cp).filter(|&cp| normalizer.has_nfd(cp));
        let sources = security.prototypes.iter().map(|(cp, _)| cp);
        let changing = decomposing.chain(sources).chain(default_ignorable.iter());
        let changing = changing.filter(|&cp| !SYLLABLES.contains(cp)).collect();
        Ok(Self { ucd, security, table, default_ignorable, changing })
    }

    pub(crate) fn skeleton(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        self.security.skeleton(&self.ucd.normalizer, self.default_ignorable, text)
    }

    #[inline]
    pub(crate) fn is_allowed(&self, cp: CodePoint) -> bool {
        self.security.status[cp] == IdentifierStatus::Allowed
    }

    /// Whether `cp` can be in the Unicode form of a name.
    pub(crate) fn is_valid(&self, cp: CodePoint) -> bool {
        matches!(self.table.statuses[cp].without_std3(), Status::Valid | Status::Deviation)
    }

    /// UTS #39, section 5.4, counts the enclosing marks too.
    pub(crate) fn is_nonspacing(&self, cp: CodePoint) -> bool {
        matches!(self.ucd.general_category[cp], GeneralCategory::Mn | GeneralCategory::Me)
    }
}
