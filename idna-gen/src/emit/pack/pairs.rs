//! Canonical decompositions and compositions. Both use one list, which is sorted for decomposing
//! and has an index that is sorted for composing.

use super::model::Model;
use crate::base::code_point::CodePoint;
use crate::data::ucd::normalize::Decomposition;

pub(crate) struct Pairs {
    /// Each entry is three code points of 21 bits: a character, and the two that it decomposes to.
    /// The last is 0 if it decomposes to only one. The entries are in ascending order.
    pub(crate) decompositions: Vec<u64>,
    /// The index in `decompositions` of each primary composite, sorted by the pair that composes.
    pub(crate) compositions: Vec<u16>,
}

impl Pairs {
    pub(crate) const FIELD_BITS: u32 = 21;

    pub(super) fn new(model: &Model) -> Option<Self> {
        let normalizer = &model.ucd.normalizer;
        let entry = |(cp, decomposition): (CodePoint, &Decomposition)| match *decomposition {
            Decomposition::Pair(first, second) => Some(join([cp, first, second])),
            Decomposition::Singleton(only) if !model.decomposes_to_mapping(cp) => {
                Some(join([cp, only, CodePoint::of('\0')]))
            }
            _ => None,
        };
        let decompositions: Vec<u64> = normalizer.decompositions.iter().filter_map(entry).collect();
        let index = |(&(first, second), &cp)| {
            decompositions.binary_search(&join([cp, first, second])).ok()?.try_into().ok()
        };
        let compositions = normalizer.compositions.iter().map(index).collect::<Option<_>>()?;
        Some(Self { decompositions, compositions })
    }

    pub(crate) fn bytes(&self) -> usize {
        8 * self.decompositions.len() + 2 * self.compositions.len()
    }

    pub(super) fn decomposition(&self, cp: CodePoint) -> Option<Decomposition> {
        let index =
            self.decompositions.binary_search_by_key(&Some(cp), |&entry| field(entry, 2)).ok()?;
        let entry = self.decompositions[index];
        Some(match (field(entry, 1)?, field(entry, 0)?) {
            (only, second) if second.value() == 0 => Decomposition::Singleton(only),
            (first, second) => Decomposition::Pair(first, second),
        })
    }

    pub(super) fn composition(&self, first: CodePoint, second: CodePoint) -> Option<CodePoint> {
        let entry = |index: u16| self.decompositions[usize::from(index)];
        let parts = |&index: &u16| field(entry(index), 1).zip(field(entry(index), 0));
        let found = self.compositions.binary_search_by_key(&Some((first, second)), parts).ok()?;
        field(entry(self.compositions[found]), 2)
    }
}

fn join(fields: [CodePoint; 3]) -> u64 {
    fields.iter().fold(0, |entry, cp| entry << Pairs::FIELD_BITS | u64::from(cp.value()))
}

/// Index 0 is the least significant field.
fn field(entry: u64, index: u32) -> Option<CodePoint> {
    CodePoint::new((entry >> (index * Pairs::FIELD_BITS)) as u32 % (1 << Pairs::FIELD_BITS))
}
