//! A key that is the same for a label and each of its variants.
//!
//! It is a substitution on code points that makes both sides of every mapping equal, whatever their
//! contexts. The index label of section 8.5 can miss collisions where sequences overlap, and this
//! cannot. A coarser substitution only gives more candidates, so erasing a code point is always safe.

use std::collections::BTreeSet;

use crate::model::{CharMap, Repertoire};

/// Past these, the code points of all mappings that change a label's length are erased.
const LONGEST_IMAGE: usize = 64;
const MOST_STEPS: usize = 20_000_000;

/// Two texts that must get the same key.
type Equation = [Vec<char>; 2];

#[derive(Default)]
pub(super) struct Key {
    places: CharMap,
    /// What code points become. No code point within these has an image itself.
    images: Vec<Vec<char>>,
}

impl Key {
    pub(super) fn new(repertoire: &Repertoire) -> Self {
        let mappings = repertoire.elements().flat_map(|element| {
            element.substitutions().iter().map(|mapping| [&*element.source, &*mapping.target])
        });
        let (simple, others): (Vec<_>, Vec<_>) = mappings.partition(|m| matches!(m, [[_], [_]]));
        let mut sets = VariantSets::default();
        simple.iter().for_each(|[source, target]| sets.unite(source[0], target[0]));
        let mut leaders = |side: &[char]| side.iter().map(|&c| sets.leader(c)).collect();
        let equations = BTreeSet::from_iter(others.iter().map(|sides| sides.map(&mut leaders)));
        let mut key = Self::solving(&equations).unwrap_or_else(|| Self::erasing(&equations));
        for c in simple.iter().flatten().map(|side| side[0]) {
            let leader = sets.leader(c);
            if leader != c && key.places.get(c).is_none() {
                key.define(c, key.apply(&[leader]));
            }
        }
        key
    }

    /// Visits the code points of the key of `text`.
    pub(super) fn for_each(&self, text: impl Iterator<Item = char>, mut visit: impl FnMut(char)) {
        text.for_each(|c| match self.places.get(c) {
            Some(place) => self.images[place].iter().copied().for_each(&mut visit),
            None => visit(c),
        });
    }

    fn apply(&self, text: &[char]) -> Vec<char> {
        let mut image = Vec::new();
        self.for_each(text.iter().copied(), |c| image.push(c));
        image
    }

    fn define(&mut self, c: char, image: Vec<char>) {
        self.places.insert(c, self.images.len());
        self.images.push(image);
    }

    /// Each step removes a code point from all keys, so this ends. Short equations go first, since
    /// they often settle the long ones.
    fn solving(equations: &BTreeSet<Equation>) -> Option<Self> {
        let (mut key, mut steps) = (Self::default(), 0);
        let mut equations = Vec::from_iter(equations);
        equations.sort_by_key(|[a, b]| a.len() + b.len());
        for [a, b] in equations {
            while let Some((c, image)) = next_substitution(&key.apply(a), &key.apply(b)) {
                steps += key.substitute(c, image)?;
                (steps <= MOST_STEPS).then_some(())?;
            }
        }
        Some(key)
    }

    /// Returns the steps that it took, or `None` if an image grew too long.
    fn substitute(&mut self, c: char, image: Vec<char>) -> Option<usize> {
        for earlier in self.images.iter_mut().filter(|earlier| earlier.contains(&c)) {
            *earlier = Vec::from_iter(earlier.split(|&other| other == c)).join(&*image);
        }
        self.define(c, image);
        let mut lengths = self.images.iter().map(Vec::len);
        lengths.try_fold(0, |steps, len| (len <= LONGEST_IMAGE).then_some(steps + 1 + len))
    }

    fn erasing(equations: &BTreeSet<Equation>) -> Self {
        let mut key = Self::default();
        let code_points = BTreeSet::from_iter(equations.iter().flatten().flatten());
        code_points.into_iter().for_each(|&c| key.define(c, Vec::new()));
        key
    }
}

/// A substitution that brings two texts nearer, or `None` if they are equal.
fn next_substitution(mut a: &[char], mut b: &[char]) -> Option<(char, Vec<char>)> {
    while !a.is_empty() && a.first() == b.first() {
        (a, b) = (&a[1..], &b[1..]);
    }
    while !a.is_empty() && a.last() == b.last() {
        (a, b) = (&a[..a.len() - 1], &b[..b.len() - 1]);
    }
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let &first = long.first()?;
    Some(match *short {
        [c] if !long.contains(&c) => (c, long.to_vec()),
        [] | [_] => (first, Vec::new()),
        [c, ..] => (c, vec![first]),
    })
}

/// The sets of code points that one-to-one mappings join, as a forest.
#[derive(Default)]
struct VariantSets {
    parents: CharMap,
}

impl VariantSets {
    fn parent(&self, c: char) -> Option<char> {
        self.parents.get(c).and_then(|parent| char::from_u32(parent as u32))
    }

    fn leader(&mut self, mut c: char) -> char {
        while let Some(parent) = self.parent(c) {
            let grandparent = self.parent(parent).unwrap_or(parent);
            self.parents.insert(c, grandparent as usize);
            c = grandparent;
        }
        c
    }

    fn unite(&mut self, a: char, b: char) {
        let (a, b) = (self.leader(a), self.leader(b));
        if a != b {
            self.parents.insert(a.max(b), a.min(b) as usize);
        }
    }
}
