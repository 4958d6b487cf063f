//! The derived property of IDNA2008 (RFC 5892), from the UCD alone.

use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, SparseMap};
use crate::data::files::Absent;
use crate::data::table::{Category, Idna2008Status, Status};
use crate::data::ucd::GeneralCategory;
use crate::{Ucd, Version};

/// The test of section 3 that decides a category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum Rule {
    #[strum(to_string = "RFC 5892, 2.6 Exceptions (F)")]
    Exceptions,
    #[strum(to_string = "RFC 5892, 2.7 BackwardCompatible (G)")]
    BackwardCompatible,
    #[strum(to_string = "RFC 5892, 2.10 Unassigned (J)")]
    Unassigned,
    #[strum(to_string = "RFC 5892, 2.5 LDH (E)")]
    Ldh,
    #[strum(to_string = "RFC 5892, 2.8 JoinControl (H)")]
    JoinControl,
    #[strum(to_string = "RFC 5892, 2.2 Unstable (B)")]
    Unstable,
    #[strum(to_string = "RFC 5892, 2.3 IgnorableProperties (C)")]
    IgnorableProperties,
    #[strum(to_string = "RFC 5892, 2.4 IgnorableBlocks (D)")]
    IgnorableBlocks,
    #[strum(to_string = "RFC 5892, 2.9 OldHangulJamo (I)")]
    OldHangulJamo,
    #[strum(to_string = "RFC 5892, 2.1 LetterDigits (A)")]
    LetterDigits,
    #[strum(to_string = "RFC 5892, 3, in no category")]
    Otherwise,
}

#[derive(Clone, Debug)]
pub(crate) struct Idna2008 {
    pub(crate) categories: CodePointMap<Category>,
    pub(crate) decided_by: CodePointMap<Rule>,
}

pub(crate) fn derive(ucd: &Ucd) -> Result<Idna2008, Absent> {
    let tests = Tests {
        ucd,
        case_folding: ucd.case_folding.get()?,
        default_ignorable: ucd.default_ignorable.get()?,
        ignorable_blocks: ucd.blocks.get()?.named(&IGNORABLE_BLOCKS),
        old_hangul_jamo: ucd.conjoining_jamo.get()?,
    };
    let both = CodePointMap::from_fn(|cp| tests.derived_property(cp));
    Ok(Idna2008 {
        categories: CodePointMap::from_fn(|cp| both[cp].0),
        decided_by: CodePointMap::from_fn(|cp| both[cp].1),
    })
}

/// Section 2.4.
const IGNORABLE_BLOCKS: [&str; 3] = [
    "Combining Diacritical Marks for Symbols",
    "Musical Symbols",
    "Ancient Greek Musical Notation",
];

/// Section 2.7. The RFC and its successors have left it empty.
const BACKWARD_COMPATIBLE: &[(CodePoint, Category)] = &[];

struct Tests<'a> {
    ucd: &'a Ucd,
    case_folding: &'a SparseMap<Vec<CodePoint>>,
    default_ignorable: &'a CodePointSet,
    ignorable_blocks: CodePointSet,
    old_hangul_jamo: &'a CodePointSet,
}

impl Tests<'_> {
    /// Section 3.
    fn derived_property(&self, cp: CodePoint) -> (Category, Rule) {
        if let Some(category) = exceptions(cp) {
            (category, Rule::Exceptions)
        } else if let Some(category) = backward_compatible(cp) {
            (category, Rule::BackwardCompatible)
        } else if self.unassigned(cp) {
            (Category::Unassigned, Rule::Unassigned)
        } else if ldh(cp) {
            (Category::Pvalid, Rule::Ldh)
        } else if self.join_control(cp) {
            (Category::ContextJ, Rule::JoinControl)
        } else if self.unstable(cp) {
            (Category::Disallowed, Rule::Unstable)
        } else if self.ignorable_properties(cp) {
            (Category::Disallowed, Rule::IgnorableProperties)
        } else if self.ignorable_blocks.contains(cp) {
            (Category::Disallowed, Rule::IgnorableBlocks)
        } else if self.old_hangul_jamo.contains(cp) {
            (Category::Disallowed, Rule::OldHangulJamo)
        } else if self.letter_digits(cp) {
            (Category::Pvalid, Rule::LetterDigits)
        } else {
            (Category::Disallowed, Rule::Otherwise)
        }
    }

    /// Section 2.10.
    fn unassigned(&self, cp: CodePoint) -> bool {
        self.ucd.is_unassigned(cp) && !self.ucd.prop_list.noncharacter.contains(cp)
    }

    /// Section 2.8.
    fn join_control(&self, cp: CodePoint) -> bool {
        self.ucd.prop_list.join_control.contains(cp)
    }

    /// Section 2.2.
    fn unstable(&self, cp: CodePoint) -> bool {
        let normalizer = &self.ucd.normalizer;
        (normalizer.decomposes(cp) || self.case_folding.get(cp).is_some())
            && normalizer.nfkc(&self.case_folding.apply_to_all(&normalizer.nfkc(&[cp]))) != [cp]
    }

    /// Section 2.3.
    fn ignorable_properties(&self, cp: CodePoint) -> bool {
        self.default_ignorable.contains(cp)
            || self.ucd.prop_list.white_space.contains(cp)
            || self.ucd.prop_list.noncharacter.contains(cp)
    }

    /// Section 2.1.
    fn letter_digits(&self, cp: CodePoint) -> bool {
        use GeneralCategory::*;
        matches!(self.ucd.general_category[cp], Ll | Lu | Lo | Nd | Lm | Mn | Mc)
    }
}

/// Section 2.6.
fn exceptions(cp: CodePoint) -> Option<Category> {
    match cp.value() {
        0x00DF | 0x03C2 | 0x06FD | 0x06FE | 0x0F0B | 0x3007 => Some(Category::Pvalid),
        0x00B7 | 0x0375 | 0x05F3 | 0x05F4 | 0x30FB => Some(Category::ContextO),
        0x0660..=0x0669 | 0x06F0..=0x06F9 => Some(Category::ContextO),
        0x0640 | 0x07FA | 0x302E | 0x302F | 0x3031..=0x3035 | 0x303B => Some(Category::Disallowed),
        _ => None,
    }
}

fn backward_compatible(cp: CodePoint) -> Option<Category> {
    BACKWARD_COMPATIBLE.iter().find(|(listed, _)| *listed == cp).map(|&(_, category)| category)
}

/// Section 2.5.
fn ldh(cp: CodePoint) -> bool {
    matches!(cp.to_char(), Some('-' | '0'..='9' | 'a'..='z'))
}

/// The code points that were PVALID in an earlier version. They are listed here because the UCD of
/// one version does not show that. U+19DA was a decimal digit in 5.2.0.
const ONCE_PVALID: [CodePoint; 1] = [CodePoint::of('\u{19DA}')];

/// The first table with NV8 marks.
const FIRST_WITH_NV8: Version = Version::new(6, 1, 0);
const FIRST_WITH_XV8: Version = Version::new(7, 0, 0);

/// The mark that field 3 of the mapping table should hold (UTS #46, table 2b).
pub(crate) fn status(
    version: Version,
    cp: CodePoint,
    status: Status,
    category: Category,
) -> Idna2008Status {
    let excluded =
        status == Status::Valid && category == Category::Disallowed && cp != CodePoint::of('.');
    let was_pvalid = ONCE_PVALID.contains(&cp);
    if excluded && !was_pvalid && version >= FIRST_WITH_NV8 {
        Idna2008Status::Nv8
    } else if excluded && was_pvalid && version >= FIRST_WITH_XV8 {
        Idna2008Status::Xv8
    } else {
        Idna2008Status::Unmarked
    }
}
