//! The 32-bit word that holds all the properties that UTS #46 and NFC need of a code point. Its
//! layout is defined here and emitted as constants.
//!
//! ```text
//!  31                       8 7                         0
//! |  a bit for each `Flag`   | Canonical_Combining_Class |
//! ```
//!
//! Each value of a property has a bit of its own. So idna-core can OR together the words of a
//! label, and skip any rule whose characters the label does not have.

use super::model::Model;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet};
use crate::data::table::Status;
use crate::data::ucd::normalize::QuickCheck;
use crate::data::ucd::{BidiClass, JoiningType};
use crate::derive::idna2003::is_ldh;

#[derive(Clone, Copy, Debug, strum::EnumIter, strum::Display)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub(crate) enum Flag {
    // The status; valid has no bit.
    Mapped = 8,
    Ignored,
    Disallowed,
    Deviation,
    /// The mapping is not a single code point of the BMP.
    MapsToText,
    /// ASCII other than letters, digits and the hyphen.
    NotLdh,
    Mark,
    // Bidi_Class, as far as RFC 5893 tells classes apart.
    BidiL,
    BidiROrAl,
    BidiAn,
    BidiEn,
    BidiNeutral,
    BidiNsm,
    BidiOther,
    // Joining_Type, as far as RFC 5892 tells types apart.
    JoiningLOrD,
    JoiningROrD,
    JoiningT,
    /// NFC_Quick_Check=No.
    NfcNo,
    /// NFC_Quick_Check=Maybe.
    NfcMaybe,
    /// The first of a pair that composes.
    ComposesForward,
    /// Has a canonical decomposition.
    Decomposes,
    /// Its canonical decomposition equals its mapping, so only the mapping is stored.
    DecomposesToMapping,
}

impl Flag {
    pub(crate) fn bit(self) -> u32 {
        1 << self as u32
    }
}

pub(super) struct Words<'a> {
    model: &'a Model<'a>,
    quick_check: CodePointMap<QuickCheck>,
    composes_forward: CodePointSet,
}

impl<'a> Words<'a> {
    pub(super) fn new(model: &'a Model) -> Self {
        let normalizer = &model.ucd.normalizer;
        Self { model, quick_check: normalizer.quick_check(), composes_forward: normalizer.firsts() }
    }

    pub(super) fn word(&self, cp: CodePoint) -> u32 {
        let ucd = self.model.ucd;
        let entry = self.model.table.get(cp);
        let status = entry.status.without_std3();
        let joining_type = self.model.joining_type[cp];
        let decomposes = ucd.normalizer.has_nfd(cp);
        let flags = [
            (Flag::Mapped, status == Status::Mapped),
            (Flag::Ignored, status == Status::Ignored),
            (Flag::Disallowed, status == Status::Disallowed),
            (Flag::Deviation, status == Status::Deviation),
            (Flag::MapsToText, status.has_mapping() && single_bmp(entry.mapping).is_none()),
            (Flag::NotLdh, cp.is_ascii() && !is_ldh(cp)),
            (Flag::Mark, ucd.general_category[cp].is_mark()),
            (bidi_flag(self.model.bidi_class[cp]), true),
            (Flag::JoiningLOrD, matches!(joining_type, JoiningType::L | JoiningType::D)),
            (Flag::JoiningROrD, matches!(joining_type, JoiningType::R | JoiningType::D)),
            (Flag::JoiningT, joining_type == JoiningType::T),
            (Flag::NfcNo, self.quick_check[cp] == QuickCheck::No),
            (Flag::NfcMaybe, self.quick_check[cp] == QuickCheck::Maybe),
            (Flag::ComposesForward, self.composes_forward.contains(cp)),
            (Flag::Decomposes, decomposes),
            (Flag::DecomposesToMapping, decomposes && self.model.decomposes_to_mapping(cp)),
        ];
        let mut word = ucd.normalizer.combining_class[cp].into();
        for (flag, is_set) in flags {
            if is_set {
                word |= flag.bit();
            }
        }
        word
    }
}

pub(super) fn single_bmp(mapping: &[CodePoint]) -> Option<u16> {
    match mapping {
        [only] => only.value().try_into().ok(),
        _ => None,
    }
}

fn bidi_flag(class: BidiClass) -> Flag {
    use BidiClass::*;
    match class {
        L => Flag::BidiL,
        R | Al => Flag::BidiROrAl,
        An => Flag::BidiAn,
        En => Flag::BidiEn,
        Es | Cs | Et | On | Bn => Flag::BidiNeutral,
        Nsm => Flag::BidiNsm,
        _ => Flag::BidiOther,
    }
}
