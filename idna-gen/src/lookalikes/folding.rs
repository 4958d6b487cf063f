//! The loose skeleton, and how far a code point resembles ASCII.

use std::collections::BTreeMap;

use super::model::Model;
use super::shapes::{Likeness, SHAPES};
use crate::base::code_point::{CodePoint, CodePointSet, SparseMap};
use crate::data::table::Status;

/// One fold can lead to another, as from `0` to `O` to `o`. Real data needs at most three in a row.
/// This limit ends the recursion if prototypes and mappings form a cycle.
const MAX_FOLDS: usize = 5;

type Shape = (Likeness, &'static str);

pub(crate) struct Folding<'a> {
    model: &'a Model<'a>,
    /// The entries of `SHAPES`. Each is stored under its own code point, and under the exemplar
    /// that replaces that code point in skeletons.
    shapes: SparseMap<Shape>,
}

impl<'a> Folding<'a> {
    pub(crate) fn new(model: &'a Model<'a>) -> Self {
        let mut shapes = BTreeMap::new();
        for (cp, shape) in listed_shapes() {
            shapes.insert(cp, shape);
            // An exemplar that is already ASCII is not given another shape.
            if let [exemplar] = without_marks(model, model.skeleton(&[cp]))[..]
                && !exemplar.is_ascii()
            {
                shapes.entry(exemplar).or_insert(shape);
            }
        }
        Self { model, shapes: shapes.into_iter().collect() }
    }

    /// A quick test that rules out most code points. If it is false, no fold turns `cp` into ASCII.
    pub(crate) fn may_resemble_ascii(&self, cp: CodePoint) -> bool {
        cp.is_ascii() || self.model.changing.contains(cp) || self.shapes.get(cp).is_some()
    }

    /// The skeleton of `cp`, folded by case and by the shapes whose likeness is `weakest` or
    /// closer.
    pub(crate) fn resemblance(&self, cp: CodePoint, weakest: Likeness) -> Vec<CodePoint> {
        let text = self.shape(cp, weakest).unwrap_or_else(|| vec![cp]);
        self.fold_text(&text, weakest, MAX_FOLDS)
    }

    /// What the loose skeleton has in place of each exemplar that it does not simply keep or drop.
    /// Only the exemplars that the skeleton of a name can hold are listed.
    pub(crate) fn loose_folds(&self) -> BTreeMap<CodePoint, Vec<CodePoint>> {
        let model = self.model;
        let prototypes = model.security.prototypes.iter().filter(|&(cp, _)| model.is_valid(cp));
        let reachable = prototypes.flat_map(|(cp, _)| model.skeleton(&[cp]));
        let ascii = CodePoint::all().take_while(|cp| cp.is_ascii());
        let exemplars: CodePointSet =
            reachable.chain(ascii).chain(self.shapes.iter().map(|(cp, _)| cp)).collect();
        let fold = |cp| (cp, without_marks(model, self.fold(cp, Likeness::Loose, MAX_FOLDS)));
        let folds = exemplars.iter().filter(|&cp| !model.is_nonspacing(cp)).map(fold);
        folds.filter(|(cp, folded)| folded[..] != [*cp]).collect()
    }

    /// `folds` is how many more folds may follow one another.
    fn fold_text(&self, text: &[CodePoint], weakest: Likeness, folds: usize) -> Vec<CodePoint> {
        self.model.skeleton(text).into_iter().flat_map(|cp| self.fold(cp, weakest, folds)).collect()
    }

    fn fold(&self, exemplar: CodePoint, weakest: Likeness, folds: usize) -> Vec<CodePoint> {
        // The mapping of UTS #46 folds case, and the compatibility forms that some prototypes have.
        let entry = self.model.table.get(exemplar);
        let mapping =
            || (entry.status.without_std3() == Status::Mapped).then(|| entry.mapping.to_vec());
        match self.shape(exemplar, weakest).or_else(mapping) {
            // The prototype of the kana voicing mark is its half-width form, which maps back to it.
            Some(text) if text.iter().all(|&cp| self.model.is_nonspacing(cp)) => text,
            Some(text) if folds > 0 => self.fold_text(&text, weakest, folds - 1),
            _ => vec![exemplar],
        }
    }

    fn shape(&self, cp: CodePoint, weakest: Likeness) -> Option<Vec<CodePoint>> {
        let (_, ascii) = self.shapes.get(cp).filter(|(likeness, _)| *likeness <= weakest)?;
        Some(ascii.chars().map(CodePoint::of).collect())
    }
}

pub(crate) fn without_marks(model: &Model, mut text: Vec<CodePoint>) -> Vec<CodePoint> {
    text.retain(|&cp| !model.is_nonspacing(cp));
    text
}

fn listed_shapes() -> Vec<(CodePoint, Shape)> {
    let mut shapes = Vec::new();
    for &(likeness, row) in SHAPES {
        for &(chars, ascii) in row {
            for c in chars.chars() {
                shapes.push((CodePoint::of(c), (likeness, ascii)));
            }
        }
    }
    shapes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shape_is_listed_once_and_leads_from_beyond_ascii_to_ascii() {
        let mut seen = CodePointSet::default();
        for (cp, (_, ascii)) in listed_shapes() {
            assert!(!seen.contains(cp) && !cp.is_ascii() && ascii.is_ascii(), "{cp}");
            seen.insert(cp);
        }
    }
}
