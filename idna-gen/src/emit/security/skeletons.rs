//! The skeleton of each code point by itself, the folds of the loose skeleton, and the base
//! letters.
//!
//! ```text
//!  leaf:  | ENDS_OPEN | STARTS_OPEN | 14 bits: UNCHANGED, HANGUL or the index of a text |
//! ```
//!
//! A code point *starts open* or *ends open* if its NFD or its skeleton has no starter at that end.
//! The skeleton of a string is the skeletons of its code points concatenated, unless one that ends
//! open is followed by one that starts open. Canonical ordering may then move marks between the
//! two.

use std::collections::BTreeMap;

use super::packing::{self, Texts};
use crate::Result;
use crate::base::code_point::{CodePoint, CodePointMap, Range, SparseMap};
use crate::data::ucd::hangul::{LEADING, SYLLABLES, TRAILING, VOWELS};
use crate::emit::pack::{Trie, fits};
use crate::lookalikes::model::Model;
use crate::lookalikes::replacements::Replacements;

pub(super) const UNCHANGED: u16 = 0;
/// The skeleton is the skeletons of the syllable's jamo, concatenated.
pub(super) const HANGUL: u16 = 1;
pub(super) const STARTS_OPEN: u16 = 1 << 14;
pub(super) const ENDS_OPEN: u16 = 1 << 15;

type ByCodePoint = SparseMap<Vec<CodePoint>>;

/// Code points in ascending order, each with the index of a text.
type Indexed = Vec<(CodePoint, u16)>;

pub(super) struct Skeletons {
    pub(super) trie: Trie,
    pub(super) texts: Texts,
    pub(super) folds: Indexed,
    pub(super) base_letters: Indexed,
    /// The valid code points that differ from their skeleton, sorted by skeleton.
    pub(super) sources: Vec<CodePoint>,
}

impl Skeletons {
    pub(super) fn new(model: &Model, replacements: &Replacements) -> Result<Self> {
        let changed = changed(model);
        let mut texts = Texts::new(usize::from(HANGUL) + 1);
        let leaves = fits("skeletons", leaves(model, &changed, &mut texts))?;
        let skeletons = Self {
            trie: packing::trie("skeleton", &leaves)?,
            folds: indexed("loose fold", &replacements.folds, &mut texts)?,
            base_letters: indexed("base letter", &replacements.base_letters, &mut texts)?,
            sources: sources(model, &changed),
            texts,
        };
        // The trie has been read back whole, so only the leaves that point to a text are left.
        packing::read_back("skeleton", model.changing.iter(), |cp| {
            skeletons.get(cp) == Some(model.skeleton(&[cp]))
        })?;
        Ok(skeletons)
    }

    pub(super) fn bytes(&self) -> usize {
        let texts = self.texts.all.len() + 2 * self.texts.starts.len();
        let replacements = 6 * (self.folds.len() + self.base_letters.len());
        self.trie.bytes() + texts + replacements + 4 * self.sources.len()
    }

    fn get(&self, cp: CodePoint) -> Option<Vec<CodePoint>> {
        match self.trie.get(cp)? & !(STARTS_OPEN | ENDS_OPEN) {
            UNCHANGED => Some(vec![cp]),
            index => self.texts.get(index),
        }
    }
}

/// Adds the text of each code point to `texts`, and reads it back.
fn indexed(what: &str, values: &ByCodePoint, texts: &mut Texts) -> Result<Indexed> {
    let mut indexes = BTreeMap::new();
    for (cp, text) in values.iter() {
        indexes.insert(cp, fits("skeletons", texts.add(text))?);
    }
    packing::read_back(what, indexes.keys().copied(), |cp| {
        texts.get(indexes[&cp]).as_ref() == values.get(cp)
    })?;
    Ok(indexes.into_iter().collect())
}

/// The skeletons that differ from their code point, except those of Hangul syllables.
fn changed(model: &Model) -> ByCodePoint {
    let skeletons = model.changing.iter().map(|cp| (cp, model.skeleton(&[cp])));
    skeletons.filter(|(cp, skeleton)| skeleton[..] != [*cp]).collect()
}

fn leaves(model: &Model, changed: &ByCodePoint, texts: &mut Texts) -> Option<CodePointMap<u16>> {
    let classes = &model.ucd.normalizer.combining_class;
    let unchanged = |cp| if classes[cp] == 0 { UNCHANGED } else { STARTS_OPEN | ENDS_OPEN };
    let mut leaves = CodePointMap::from_fn(unchanged);

    for (cp, skeleton) in changed.iter() {
        let index = texts.add(skeleton).filter(|&index| index < STARTS_OPEN - 1)?;
        leaves[cp] =
            index | edges(model, &model.ucd.normalizer.nfd(&[cp])) | edges(model, skeleton);
    }
    let jamo = [LEADING, VOWELS, TRAILING].into_iter().flat_map(Range::iter);
    let mut edges_of_any_jamo = 0;
    for cp in jamo {
        edges_of_any_jamo |= leaves[cp] & (STARTS_OPEN | ENDS_OPEN);
    }
    leaves.fill(SYLLABLES, HANGUL | edges_of_any_jamo);
    Some(leaves)
}

/// The bits `STARTS_OPEN` and `ENDS_OPEN` for `text`. An empty text has both, since the marks on
/// either side of it become adjacent.
fn edges(model: &Model, text: &[CodePoint]) -> u16 {
    let is_starter = |&cp: &CodePoint| model.ucd.normalizer.combining_class[cp] == 0;
    let bit_unless =
        |edge: Option<&CodePoint>, bit| if edge.is_some_and(is_starter) { 0 } else { bit };
    bit_unless(text.first(), STARTS_OPEN) | bit_unless(text.last(), ENDS_OPEN)
}

fn sources(model: &Model, changed: &ByCodePoint) -> Vec<CodePoint> {
    let changing = changed.iter().map(|(cp, _)| cp);
    let mut sources: Vec<_> = changing.filter(|&cp| model.is_valid(cp)).collect();
    sources.sort_by_key(|&cp| changed.get(cp));
    sources
}
