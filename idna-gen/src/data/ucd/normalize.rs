//! Normalization (UAX #15) on the data of the version being read. A library's normalizer would
//! bring its own Unicode version into the derivation.

use std::collections::BTreeMap;

use super::hangul;
use crate::base::code_point::{CodePoint, CodePointMap, CodePointSet, SparseMap};

/// Expanding one code point takes 19 steps at most in Unicode; far more means a cycle.
const MAX_EXPANSION_STEPS: usize = 128;

/// Decomposition_Mapping, one level deep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Decomposition {
    Singleton(CodePoint),
    Pair(CodePoint, CodePoint),
    Compatibility(Vec<CodePoint>),
}

impl Decomposition {
    pub(crate) fn mapping(&self) -> Vec<CodePoint> {
        match self {
            Self::Singleton(only) => vec![*only],
            Self::Pair(first, second) => vec![*first, *second],
            Self::Compatibility(all) => all.clone(),
        }
    }
}

/// NFC_Quick_Check (UAX #15, section 9).
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
pub(crate) enum QuickCheck {
    #[strum(to_string = "Yes", serialize = "Y")]
    Yes,
    #[strum(to_string = "No", serialize = "N")]
    No,
    #[strum(to_string = "Maybe", serialize = "M")]
    Maybe,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Equivalence {
    Canonical,
    Compatibility,
}

#[derive(Debug, thiserror::Error)]
#[error("the decomposition of {0} does not end")]
pub(crate) struct Endless(pub(crate) CodePoint);

#[derive(Clone, Debug)]
pub(crate) struct Normalizer {
    pub(crate) combining_class: CodePointMap<u8>,
    /// Without the Hangul syllables, whose decomposition is arithmetic.
    pub(crate) decompositions: SparseMap<Decomposition>,
    pub(crate) full_composition_exclusion: CodePointSet,
    /// The primary composites, again without Hangul.
    pub(crate) compositions: BTreeMap<(CodePoint, CodePoint), CodePoint>,
    /// The code points that are the second of a pair that composes, Hangul included.
    seconds: CodePointSet,
    full_canonical: SparseMap<Vec<CodePoint>>,
    full_compatibility: SparseMap<Vec<CodePoint>>,
}

impl Normalizer {
    pub(crate) fn new(
        combining_class: CodePointMap<u8>,
        decompositions: SparseMap<Decomposition>,
        full_composition_exclusion: CodePointSet,
    ) -> Result<Self, Endless> {
        let expand_all = |equivalence| {
            let expanded = |(cp, _)| Ok((cp, expand(&decompositions, cp, equivalence)?));
            decompositions.iter().map(expanded).collect::<Result<_, _>>()
        };
        let mut compositions = BTreeMap::new();
        for (cp, decomposition) in decompositions.iter() {
            if let Decomposition::Pair(first, second) = *decomposition
                && !full_composition_exclusion.contains(cp)
            {
                compositions.insert((first, second), cp);
            }
        }
        let jamo = hangul::VOWELS.iter().chain(hangul::TRAILING.iter());
        Ok(Self {
            seconds: compositions.keys().map(|&(_, second)| second).chain(jamo).collect(),
            compositions,
            full_canonical: expand_all(Equivalence::Canonical)?,
            full_compatibility: expand_all(Equivalence::Compatibility)?,
            combining_class,
            decompositions,
            full_composition_exclusion,
        })
    }

    /// Whether `cp` has a listed decomposition of either kind. A Hangul syllable has none.
    #[inline]
    pub(crate) fn decomposes(&self, cp: CodePoint) -> bool {
        self.decompositions.get(cp).is_some()
    }

    /// Whether NFD changes `cp` on its own.
    #[inline]
    pub(crate) fn has_nfd(&self, cp: CodePoint) -> bool {
        hangul::SYLLABLES.contains(cp) || self.canonical(cp).is_some()
    }

    pub(crate) fn nfd(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        hangul::decompose(self.reorder(self.full_canonical.apply_to_all(text)))
    }

    pub(crate) fn nfkd(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        hangul::decompose(self.reorder(self.full_compatibility.apply_to_all(text)))
    }

    /// Hangul syllables are left whole, as they would only be composed again.
    pub(crate) fn nfc(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        self.compose(&self.reorder(self.full_canonical.apply_to_all(text)))
    }

    pub(crate) fn nfkc(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        self.compose(&self.reorder(self.full_compatibility.apply_to_all(text)))
    }

    /// Decomposition_Mapping, if it is canonical.
    #[inline]
    pub(crate) fn canonical(&self, cp: CodePoint) -> Option<&Decomposition> {
        self.decompositions.get(cp).filter(|any| !matches!(any, Decomposition::Compatibility(_)))
    }

    /// NFC_Quick_Check of every code point. It is Maybe for a character that can compose with the
    /// one before it. That is the second character of a composing pair or, since Unicode 16.0, a
    /// composite whose decomposition begins with such a character.
    pub(crate) fn quick_check(&self) -> CodePointMap<QuickCheck> {
        let begins_with_second =
            |&cp: &CodePoint| self.nfd(&[cp]).first().is_some_and(|&f| self.seconds.contains(f));
        let composites = self.compositions.values().copied().filter(begins_with_second);
        let mut values = CodePointMap::filled(QuickCheck::Yes);
        for cp in self.seconds.iter().chain(composites) {
            values[cp] = QuickCheck::Maybe;
        }
        for cp in self.full_composition_exclusion.iter() {
            values[cp] = QuickCheck::No;
        }
        values
    }

    /// The code points that come first in some pair that composes, except Hangul syllables.
    pub(crate) fn firsts(&self) -> CodePointSet {
        self.compositions.keys().map(|&(first, _)| first).chain(hangul::LEADING.iter()).collect()
    }

    /// The Canonical Ordering Algorithm (Unicode, 3.11, D109).
    fn reorder(&self, mut text: Vec<CodePoint>) -> Vec<CodePoint> {
        for marks in text.split_mut(|&cp| self.combining_class[cp] == 0) {
            marks.sort_by_key(|&cp| self.combining_class[cp]);
        }
        text
    }

    /// The Canonical Composition Algorithm (D117).
    fn compose(&self, text: &[CodePoint]) -> Vec<CodePoint> {
        let mut result: Vec<CodePoint> = Vec::with_capacity(text.len());
        let mut starter = None;
        for &cp in text {
            let class = self.combining_class[cp];
            if let Some(at) = starter
                && self.seconds.contains(cp)
                && result[at + 1..].last().is_none_or(|&last| self.combining_class[last] < class)
                && let Some(composite) = self.composite(result[at], cp)
            {
                result[at] = composite;
                continue;
            }
            if class == 0 {
                starter = Some(result.len());
            }
            result.push(cp);
        }
        result
    }

    fn composite(&self, first: CodePoint, second: CodePoint) -> Option<CodePoint> {
        hangul::compose(first, second).or_else(|| self.compositions.get(&(first, second)).copied())
    }
}

fn expand(
    decompositions: &SparseMap<Decomposition>,
    cp: CodePoint,
    equivalence: Equivalence,
) -> Result<Vec<CodePoint>, Endless> {
    let mut pending = vec![cp];
    let mut result = Vec::new();
    for _ in 0..MAX_EXPANSION_STEPS {
        let Some(next) = pending.pop() else { return Ok(result) };
        match decompositions.get(next) {
            Some(&Decomposition::Singleton(only)) => pending.push(only),
            Some(&Decomposition::Pair(first, second)) => pending.extend([second, first]),
            Some(Decomposition::Compatibility(all))
                if equivalence == Equivalence::Compatibility =>
            {
                pending.extend(all.iter().rev());
            }
            _ => result.push(next),
        }
    }
    Err(Endless(cp))
}
