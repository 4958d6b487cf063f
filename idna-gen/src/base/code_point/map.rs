//! Maps from code points.

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};

use super::{CodePoint, CodePointSet, Range};

/// A value for every code point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodePointMap<T>(Vec<T>);

impl<T: Copy> CodePointMap<T> {
    pub(crate) fn filled(value: T) -> Self {
        Self(vec![value; CodePoint::COUNT])
    }

    pub(crate) fn from_fn(value_of: impl FnMut(CodePoint) -> T) -> Self {
        Self(CodePoint::all().map(value_of).collect())
    }

    pub(crate) fn fill(&mut self, range: Range, value: T) {
        self.0[range.first.0 as usize..=range.last.0 as usize].fill(value);
    }

    pub(crate) fn values(&self) -> &[T] {
        &self.0
    }

    /// How many code points have each value.
    pub(crate) fn counts(&self) -> BTreeMap<T, usize>
    where
        T: Ord,
    {
        let mut counts = BTreeMap::new();
        for run in self.0.chunk_by(|a, b| a == b) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        counts
    }
}

impl<T> Index<CodePoint> for CodePointMap<T> {
    type Output = T;

    #[inline]
    fn index(&self, cp: CodePoint) -> &T {
        &self.0[cp.0 as usize]
    }
}

impl<T> IndexMut<CodePoint> for CodePointMap<T> {
    #[inline]
    fn index_mut(&mut self, cp: CodePoint) -> &mut T {
        &mut self.0[cp.0 as usize]
    }
}

/// A value for a few code points. Most lookups find nothing, and the bit set `keys` answers those
/// without searching the tree.
#[derive(Clone, Debug)]
pub(crate) struct SparseMap<T> {
    keys: CodePointSet,
    values: BTreeMap<CodePoint, T>,
}

impl<T> SparseMap<T> {
    #[inline]
    pub(crate) fn get(&self, cp: CodePoint) -> Option<&T> {
        if self.keys.contains(cp) { self.values.get(&cp) } else { None }
    }

    /// Returns the value that `cp` had.
    pub(crate) fn insert(&mut self, cp: CodePoint, value: T) -> Option<T> {
        self.keys.insert(cp);
        self.values.insert(cp, value)
    }

    pub(crate) fn remove(&mut self, cp: CodePoint) {
        self.values.remove(&cp);
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (CodePoint, &T)> {
        self.values.iter().map(|(&cp, value)| (cp, value))
    }
}

impl SparseMap<Vec<CodePoint>> {
    /// What `cp` maps to, which is itself unless it is listed.
    pub(crate) fn apply<'a>(&'a self, cp: &'a CodePoint) -> &'a [CodePoint] {
        self.get(*cp).map_or(std::slice::from_ref(cp), Vec::as_slice)
    }

    pub(crate) fn apply_to_all(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        let mut result = Vec::with_capacity(text.len());
        for cp in text {
            result.extend_from_slice(self.apply(cp));
        }
        result
    }
}

impl<T> Default for SparseMap<T> {
    fn default() -> Self {
        Self { keys: CodePointSet::default(), values: BTreeMap::new() }
    }
}

impl<T> FromIterator<(CodePoint, T)> for SparseMap<T> {
    fn from_iter<I: IntoIterator<Item = (CodePoint, T)>>(entries: I) -> Self {
        let mut map = Self::default();
        for (cp, value) in entries {
            map.insert(cp, value);
        }
        map
    }
}
