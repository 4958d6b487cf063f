//! A table for a property that has few distinct values.

use super::trie::Trie;
use crate::base::code_point::{CodePoint, CodePointMap};

/// A trie of indexes into a short list of values.
#[derive(Clone, Debug)]
pub(crate) struct Palette<T> {
    pub(crate) trie: Trie,
    pub(crate) values: Vec<T>,
}

impl<T: Copy + PartialEq> Palette<T> {
    /// `None` if there are more values than a byte can index.
    pub(crate) fn new(direct: u32, value_of: impl Fn(CodePoint) -> T) -> Option<Self> {
        Self::packed_by(value_of, |indexes| Trie::smallest::<u8>(indexes, direct))
    }

    /// As [`Self::new`], but with a fixed size of leaf. That is quicker than searching for the best
    /// size, and good enough for a table that few programs link.
    pub(crate) fn with_leaf_bits(bits: u32, value_of: impl Fn(CodePoint) -> T) -> Option<Self> {
        Self::packed_by(value_of, |indexes| Trie::with_leaf_bits::<u8>(indexes, 0, bits))
    }

    fn packed_by(
        value_of: impl Fn(CodePoint) -> T,
        pack: impl Fn(&CodePointMap<u16>) -> Option<Trie>,
    ) -> Option<Self> {
        let mut values = Vec::new();
        let mut index = 0;
        let indexes = CodePointMap::from_fn(|cp| {
            let value = value_of(cp);
            if values.get(index) != Some(&value) {
                index = values.iter().position(|&known| known == value).unwrap_or(values.len());
                if index == values.len() {
                    values.push(value);
                }
            }
            index as u16
        });
        (values.len() <= 256).then_some(Self { trie: pack(&indexes)?, values })
    }

    pub(crate) fn bytes(&self) -> usize {
        self.trie.bytes() + size_of_val(self.values.as_slice())
    }

    #[inline]
    pub(crate) fn get(&self, cp: CodePoint) -> Option<T> {
        self.values.get(usize::from(self.trie.get(cp)?)).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_in_any_plane_read_back() {
        let value_of =
            |cp: CodePoint| if cp.value() % 0x1_0000 < 300 { cp.value() % 251 } else { 0 };
        for direct in [0, 0x1_0000] {
            let palette = Palette::new(direct, value_of).unwrap();
            assert!(CodePoint::all().all(|cp| palette.get(cp) == Some(value_of(cp))));
            assert!(palette.trie.bytes() < 12_000, "{}", palette.trie.bytes());
        }
    }

    #[test]
    fn too_many_values_are_refused() {
        assert!(Palette::new(0, |cp| cp.value().min(256)).is_none());
    }
}
