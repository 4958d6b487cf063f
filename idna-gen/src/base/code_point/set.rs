//! A set of code points.

use super::{CodePoint, Range};

/// One bit for each code point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodePointSet(Vec<u64>);

impl CodePointSet {
    pub(crate) fn matching(predicate: impl Fn(CodePoint) -> bool) -> Self {
        CodePoint::all().filter(|&cp| predicate(cp)).collect()
    }

    pub(crate) fn of(chars: impl IntoIterator<Item = char>) -> Self {
        chars.into_iter().map(CodePoint::of).collect()
    }

    #[inline]
    pub(crate) fn contains(&self, cp: CodePoint) -> bool {
        self.0[cp.0 as usize / 64] >> (cp.0 % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn insert(&mut self, cp: CodePoint) {
        self.0[cp.0 as usize / 64] |= 1 << (cp.0 % 64);
    }

    pub(crate) fn insert_range(&mut self, range: Range) {
        for (index, bits) in words_of(range) {
            self.0[index] |= bits;
        }
    }

    /// The lowest member in `range`.
    pub(crate) fn first_in(&self, range: Range) -> Option<CodePoint> {
        let mut members = words_of(range).map(|(index, bits)| (index as u32, self.0[index] & bits));
        let (index, bits) = members.find(|&(_, bits)| bits != 0)?;
        Some(CodePoint(index * 64 + bits.trailing_zeros()))
    }

    pub(crate) fn count_in(&self, range: Range) -> usize {
        words_of(range).map(|(index, bits)| (self.0[index] & bits).count_ones() as usize).sum()
    }

    pub(crate) fn add(&mut self, other: &Self) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word |= other;
        }
    }

    pub(crate) fn subtract(&mut self, other: &Self) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word &= !other;
        }
    }

    pub(crate) fn complement(&self) -> Self {
        Self(self.0.iter().map(|word| !word).collect())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = CodePoint> {
        let used_words = (0..).zip(&self.0).filter(|&(_, &word)| word != 0);
        let candidates = used_words.flat_map(|(index, _)| index * 64..(index + 1) * 64);
        candidates.map(CodePoint).filter(|&cp| self.contains(cp))
    }
}

/// The index of each word that `range` touches, with the bits of it that the range covers.
fn words_of(range: Range) -> impl Iterator<Item = (usize, u64)> {
    let first = range.first.0;
    let last = range.last.0;
    (first / 64..last / 64 + 1).map(move |index| {
        let from_first = u64::MAX << first.saturating_sub(index * 64);
        let to_last = u64::MAX >> (index * 64 + 63).saturating_sub(last);
        (index as usize, from_first & to_last)
    })
}

impl Default for CodePointSet {
    fn default() -> Self {
        Self(vec![0; CodePoint::COUNT / 64])
    }
}

impl FromIterator<CodePoint> for CodePointSet {
    fn from_iter<I: IntoIterator<Item = CodePoint>>(members: I) -> Self {
        let mut set = Self::default();
        members.into_iter().for_each(|cp| set.insert(cp));
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_covers_exactly_its_code_points_across_words() {
        for (first, last) in [(0, 0), (63, 64), (5, 9), (64, 127), (1, 200), (0x10_FFC0, 0x10_FFFF)]
        {
            let range = Range { first: CodePoint(first), last: CodePoint(last) };
            let mut set = CodePointSet::default();
            assert_eq!(set.first_in(range), None);
            set.insert_range(range);
            assert!(set.iter().eq(range.iter()), "{range}");
            assert_eq!(set.first_in(Range { first: range.last, ..range }), Some(range.last));
        }
    }
}
