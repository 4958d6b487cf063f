//! What IDNA2003 does to a single code point: Nameprep (RFC 3491) on the tables of RFC 3454.

use stringprep::tables;

use crate::base::code_point::{CodePoint, CodePointMap, SparseMap};
use crate::data::ucd::normalize::{Decomposition, Normalizer};
use crate::{Error, Result, Ucd, Version};

/// IDNA2003 is fixed to this version.
pub(crate) const UNICODE_3_2: Version = Version::new(3, 2, 0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Treatment<'a> {
    Valid,
    /// The mapping is empty for a code point that is ignored.
    Mapped(&'a [CodePoint]),
    Prohibited,
    Unassigned,
}

pub(crate) struct Idna2003<'a> {
    age: &'a CodePointMap<Option<Version>>,
    mapping: SparseMap<Vec<CodePoint>>,
}

impl<'a> Idna2003<'a> {
    pub(crate) fn new(ucd: &'a Ucd) -> Result<Self> {
        let age = ucd.age.get()?;
        let normalizer = normalizer_of_3_2(ucd)?;
        let assigned = CodePoint::all().filter(|&cp| is_in_3_2(age[cp]));
        let mapping = assigned.filter_map(|cp| Some((cp, map_and_normalize(&normalizer, cp)?)));
        Ok(Self { age, mapping: mapping.collect() })
    }

    pub(crate) fn treatment(&self, cp: CodePoint, use_std3_ascii_rules: bool) -> Treatment<'_> {
        // RFC 3490, 4.1, step 3.
        let breaks_std3 = |cp: CodePoint| use_std3_ascii_rules && cp.is_ascii() && !is_ldh(cp);
        if !is_in_3_2(self.age[cp]) {
            Treatment::Unassigned
        } else if self.mapping.apply(&cp).iter().any(|&cp| is_prohibited(cp) || breaks_std3(cp)) {
            Treatment::Prohibited
        } else {
            self.mapping.get(cp).map_or(Treatment::Valid, |value| Treatment::Mapped(value))
        }
    }
}

/// A letter, digit or hyphen.
pub(crate) fn is_ldh(cp: CodePoint) -> bool {
    cp.to_char().is_some_and(|c| c.is_ascii_alphanumeric() || c == '-')
}

pub(crate) fn is_in_3_2(age: Option<Version>) -> bool {
    age.is_some_and(|age| age <= UNICODE_3_2)
}

/// A normalizer for the characters of Unicode 3.2, as IDNA2003 requires. It is that of `ucd`, with
/// the decompositions that were corrected after 3.2 set back to their old values.
pub(crate) fn normalizer_of_3_2(ucd: &Ucd) -> Result<Normalizer> {
    let Normalizer { combining_class, mut decompositions, full_composition_exclusion, .. } =
        ucd.normalizer.clone();
    for correction in ucd.corrections.get()?.iter().filter(|c| c.corrected_in > UNICODE_3_2) {
        decompositions.insert(correction.code_point, Decomposition::Singleton(correction.original));
    }
    Normalizer::new(combining_class, decompositions, full_composition_exclusion)
        .map_err(|endless| Error::other(format!("NormalizationCorrections.txt: {endless}")))
}

/// RFC 3491, sections 3 (tables B.1 and B.2) and 4. `None` if nothing changes.
fn map_and_normalize(normalizer: &Normalizer, cp: CodePoint) -> Option<Vec<CodePoint>> {
    let c = cp.to_char()?;
    if tables::commonly_mapped_to_nothing(c) {
        return Some(Vec::new());
    }
    if !normalizer.decomposes(cp) && tables::case_fold_for_nfkc(c).eq([c]) {
        return None;
    }
    let folded: Vec<_> = tables::case_fold_for_nfkc(c).map(CodePoint::of).collect();
    Some(normalizer.nfkc(&folded)).filter(|value| *value != [cp])
}

/// RFC 3491, section 5.
pub(crate) fn is_prohibited(cp: CodePoint) -> bool {
    let Some(c) = cp.to_char() else { return true }; // C.5
    tables::non_ascii_space_character(c) // C.1.2
        || tables::non_ascii_control_character(c) // C.2.2
        || tables::private_use(c) // C.3
        || tables::non_character_code_point(c) // C.4
        || tables::inappropriate_for_plain_text(c) // C.6
        || tables::inappropriate_for_canonical_representation(c) // C.7
        || tables::change_display_properties_or_deprecated(c) // C.8
        || tables::tagging_character(c) // C.9
}
