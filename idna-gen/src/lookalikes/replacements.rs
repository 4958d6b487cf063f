//! What idna-security puts in place of a character, beyond the skeleton of UTS #39.

use super::base_letters::base_letters;
use super::folding::Folding;
use super::model::Model;
use crate::base::code_point::{CodePoint, SparseMap};

pub(crate) struct Replacements {
    /// What the loose skeleton has in place of a character of the UTS #39 skeleton.
    pub(crate) folds: SparseMap<Vec<CodePoint>>,
    /// The loose skeleton of the ASCII letter that a character is made from.
    pub(crate) base_letters: SparseMap<Vec<CodePoint>>,
}

impl Replacements {
    pub(crate) fn new(model: &Model, folding: &Folding) -> Self {
        let folds = folding.loose_folds();
        let base_letters = base_letters(model, &folds);
        Self {
            folds: folds.into_iter().collect(),
            base_letters: base_letters.into_iter().collect(),
        }
    }
}
