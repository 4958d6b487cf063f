//! Packing tries and strings, and checking that each value can be read back.

use std::collections::BTreeMap;

use crate::base::code_point::{CodePoint, CodePointMap};
use crate::emit::pack::{BMP, Trie, fits};
use crate::{Error, Result};

/// The size of leaves is fixed, because a search for the best would take longer than all the rest.
const LEAF_BITS: u32 = 4;

/// Fails unless `is_right` holds for each of `code_points`.
pub(super) fn read_back(
    what: &str,
    mut code_points: impl Iterator<Item = CodePoint>,
    is_right: impl Fn(CodePoint) -> bool,
) -> Result<()> {
    match code_points.find(|&cp| !is_right(cp)) {
        Some(cp) => Err(Error::other(format!("the packed {what} of {cp} reads back wrong"))),
        None => Ok(()),
    }
}

pub(super) fn trie(what: &str, values: &CodePointMap<u16>) -> Result<Trie> {
    let trie = fits("tries", Trie::with_leaf_bits::<u16>(values, BMP, LEAF_BITS))?;
    read_back(what, CodePoint::all(), |cp| trie.get(cp) == Some(values[cp]))?;
    Ok(trie)
}

/// Distinct strings, concatenated in `all`. String `n` lies from `starts[n]` to `starts[n + 1]`.
pub(super) struct Texts {
    pub(super) all: String,
    pub(super) starts: Vec<u16>,
    indexes: BTreeMap<Vec<CodePoint>, u16>,
}

impl Texts {
    /// The indexes of the strings start at `reserved`, so the caller can give lower ones a meaning.
    pub(super) fn new(reserved: usize) -> Self {
        Self { all: String::new(), starts: vec![0; reserved + 1], indexes: BTreeMap::new() }
    }

    /// The index of `text`, or `None` if it has a surrogate or there is no room for it.
    pub(super) fn add(&mut self, text: &[CodePoint]) -> Option<u16> {
        if let Some(&index) = self.indexes.get(text) {
            return Some(index);
        }
        let index = u16::try_from(self.starts.len() - 1).ok()?;
        self.all += &text.iter().map(|cp| cp.to_char()).collect::<Option<String>>()?;
        self.starts.push(self.all.len().try_into().ok()?);
        self.indexes.insert(text.to_vec(), index);
        Some(index)
    }

    pub(super) fn get(&self, index: u16) -> Option<Vec<CodePoint>> {
        let &[start, end] = self.starts.get(usize::from(index)..)?.first_chunk()?;
        Some(self.all.get(start.into()..end.into())?.chars().map(CodePoint::of).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_are_stored_once_and_refused_when_there_is_no_room() {
        let mut texts = Texts::new(2);
        let text = ['é', 'a'].map(CodePoint::of);
        assert_eq!([texts.add(&text), texts.add(&[]), texts.add(&text)], [2, 3, 2].map(Some));
        assert_eq!(
            [texts.get(2), texts.get(3), texts.get(4)],
            [Some(text.to_vec()), Some(vec![]), None]
        );
        assert_eq!(texts.add(&[CodePoint::of('a'); 1 << 16]), None);
    }

    #[test]
    fn a_wrong_value_is_named() {
        let error = read_back("skeleton", CodePoint::all(), |cp| cp.value() != 0x430).unwrap_err();
        assert_eq!(error.to_string(), "the packed skeleton of U+0430 reads back wrong");
    }
}
