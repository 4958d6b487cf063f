//! What section 4 reads of one version.

use super::era::Era;
use super::flags::{Flag, Flags};
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::{Entry, Status};
use crate::data::ucd::{BidiClass, JoiningType};
use crate::derive::by_revision_35;
use crate::{Dataset, Derivation, Folder, Purpose, Result, Ucd};

/// One version's properties, derived table and rules.
#[derive(Clone)]
pub(crate) struct Processor {
    pub(crate) ucd: Ucd,
    pub(crate) derivation: Derivation,
    pub(crate) bidi_class: CodePointMap<BidiClass>,
    pub(crate) joining_type: CodePointMap<JoiningType>,
    pub(crate) era: Era,
}

impl Processor {
    /// Reads the UCD in `folder` and derives its table. The published table is not read.
    pub(crate) fn read(folder: &Folder) -> Result<Self> {
        Self::new(Dataset::read(folder, Purpose::Process)?.ucd)
    }

    pub(crate) fn new(ucd: Ucd) -> Result<Self> {
        Ok(Self {
            bidi_class: ucd.bidi_class.get()?.clone(),
            joining_type: ucd.joining_type.get()?.clone(),
            derivation: crate::derive(&ucd)?,
            era: Era::of(ucd.version),
            ucd,
        })
    }

    /// The same characters, with the table and the rules that revision 35 would give them.
    pub(crate) fn under_todays_rules(self) -> Self {
        Self { derivation: by_revision_35(&self.ucd), era: Era::of(Era::TODAY), ..self }
    }

    /// The row of `cp` in the table. Older tables have two statuses that depend on
    /// UseSTD3ASCIIRules (revision 12, section 5), and `flags` settles those.
    pub(crate) fn entry(&self, cp: CodePoint, flags: Flags) -> Entry<'_> {
        let entry = self.derivation.table.get(cp);
        match entry.status {
            Status::DisallowedStd3Valid | Status::DisallowedStd3Mapped
                if flags.has(Flag::UseStd3AsciiRules) =>
            {
                Entry { status: Status::Disallowed, mapping: &[] }
            }
            status => Entry { status: status.without_std3(), ..entry },
        }
    }

    /// Whether the General_Category of `cp` is Mark.
    pub(crate) fn is_mark(&self, cp: CodePoint) -> bool {
        self.ucd.general_category[cp].is_mark()
    }

    pub(crate) fn combining_class(&self, cp: CodePoint) -> u8 {
        self.ucd.normalizer.combining_class[cp]
    }
}
