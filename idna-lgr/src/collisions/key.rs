//! The collision key, which is the same for a label and each of its variants.
//!
//! A label's key is made by replacing each code point by a string, its image. The images are chosen
//! so that both sides of every mapping get the same key, whatever the mapping's context. For
//! example, if `ß` maps to `ss`, the image of `ß` is `ss`.
//!
//! The index label of section 8.5 can miss collisions where sequences overlap, and this key cannot.
//! Giving more labels the same key only adds candidates, so an empty image is always safe.

use std::collections::BTreeSet;

use super::sets::Sets;
use crate::budget::Budget;
use crate::model::{CharMap, Repertoire};

/// The most code points in an image.
const LONGEST_IMAGE: usize = 64;

/// The steps for storing or rewriting an equation, besides those for its code points.
const EQUATION_STEPS: usize = 64;

/// The source and the target of a mapping, which must get the same key. Once each code point is
/// replaced by the leader of its variant set, the two form an *equation* for the [`Solver`].
type Sides<'r> = [&'r [char]; 2];

/// Computes the collision keys of labels under one ruleset.
#[derive(Default)]
pub(crate) struct Key {
    /// The index of each code point's image. A code point that has none is its own image.
    places: CharMap,
    /// Each image is final: its code points are their own images.
    images: Vec<Vec<char>>,
}

impl Key {
    /// Code points that map to each other one to one form a *variant set*, and share the image of
    /// its leader. The mappings to or from a sequence then decide the images of the leaders.
    pub(crate) fn new(repertoire: &Repertoire) -> Self {
        let mut variant_sets = Sets::new();
        let mut with_sequences = Vec::new();
        for element in repertoire.elements() {
            for mapping in element.substitutions() {
                match [&*element.source, &*mapping.target] {
                    [&[source], &[target]] => variant_sets.unite(source, target),
                    sides => with_sequences.push(sides),
                }
            }
        }
        let solved = Self::solving(&with_sequences, &mut variant_sets);
        let mut key = solved.unwrap_or_else(|| Self::erasing(&with_sequences, &mut variant_sets));
        for set in variant_sets.into_groups() {
            let leader = set[0];
            let place = key.places.get(leader).unwrap_or_else(|| key.define(leader, vec![leader]));
            for &c in &set[1..] {
                key.places.insert(c, place);
            }
        }
        key
    }

    pub(crate) fn of(&self, label: &str) -> String {
        let mut key = String::with_capacity(2 * label.len());
        for c in label.chars() {
            match self.places.get(c) {
                Some(place) => key.extend(&self.images[place]),
                None => key.push(c),
            }
        }
        key
    }

    fn apply(&self, text: &[char]) -> Vec<char> {
        let mut image = Vec::new();
        for &c in text {
            match self.places.get(c) {
                Some(place) => image.extend(&self.images[place]),
                None => image.push(c),
            }
        }
        image
    }

    /// Gives `c` an image, and returns its index in `images`.
    fn define(&mut self, c: char, image: Vec<char>) -> usize {
        self.places.insert(c, self.images.len());
        self.images.push(image);
        self.images.len() - 1
    }

    /// Gives images to code points, one at a time, until both sides of each mapping have the same
    /// key. This terminates, because a code point that gets an image no longer occurs in any key.
    /// Returns `None` if that costs too much, or an image grows too long.
    fn solving(mappings: &[Sides], variant_sets: &mut Sets<char>) -> Option<Self> {
        let mut budget = Budget::new();
        let mut equations = BTreeSet::new();
        for [a, b] in mappings {
            let len = a.len() + b.len();
            if !budget.spend(EQUATION_STEPS + 16 * len) {
                return None;
            }
            let mut leaders =
                |side: &[char]| side.iter().map(|&c| variant_sets.leader(c)).collect();
            // Short equations go first, since solving them often solves the long ones too.
            equations.insert((len, leaders(a), leaders(b)));
        }
        let mut solver = Solver { key: Self::default(), in_images: BTreeSet::new(), budget };
        for (_, a, b) in &equations {
            solver.equate(Vec::as_slice(a), Vec::as_slice(b))?;
        }
        Some(solver.key)
    }

    /// The fallback if [`Self::solving`] fails. It gives an empty image to every code point of
    /// these mappings, so both sides of each get the empty key.
    fn erasing(mappings: &[Sides], variant_sets: &mut Sets<char>) -> Self {
        let mut key = Self { places: CharMap::default(), images: vec![Vec::new()] };
        for &c in mappings.iter().flatten().copied().flatten() {
            if key.places.insert(c, 0).is_none() {
                key.places.insert(variant_sets.leader(c), 0);
            }
        }
        key
    }
}

/// Builds a key one substitution at a time, until the sides of each mapping are equal.
struct Solver {
    key: Key,
    /// Includes every code point that occurs in an image. If another code point gets an image, the
    /// earlier images need not be rewritten.
    in_images: BTreeSet<char>,
    budget: Budget,
}

impl Solver {
    fn equate(&mut self, a: &[char], b: &[char]) -> Option<()> {
        loop {
            let a = self.key.apply(a);
            let b = self.key.apply(b);
            if !self.budget.spend(EQUATION_STEPS + a.len() + b.len()) {
                return None;
            }
            let Some((c, image)) = next_substitution(&a, &b) else { return Some(()) };
            self.substitute(c, image)?;
        }
    }

    fn substitute(&mut self, c: char, image: Vec<char>) -> Option<()> {
        if image.len() > LONGEST_IMAGE {
            return None;
        }
        if self.in_images.remove(&c) {
            for earlier in &mut self.key.images {
                if earlier.contains(&c) {
                    *earlier = Vec::from_iter(earlier.split(|&other| other == c)).join(&*image);
                    self.budget.spend(EQUATION_STEPS);
                }
                if earlier.len() > LONGEST_IMAGE || !self.budget.spend(1 + earlier.len()) {
                    return None;
                }
            }
        }
        self.in_images.extend(&image);
        self.key.define(c, image);
        Some(())
    }
}

/// A substitution that is a step towards making two texts equal, or `None` if they are equal.
fn next_substitution(mut a: &[char], mut b: &[char]) -> Option<(char, Vec<char>)> {
    while !a.is_empty() && a.first() == b.first() {
        a = &a[1..];
        b = &b[1..];
    }
    while !a.is_empty() && a.last() == b.last() {
        a = &a[..a.len() - 1];
        b = &b[..b.len() - 1];
    }
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let &first = long.first()?;
    Some(match *short {
        [c] if !long.contains(&c) => (c, long.to_vec()),
        [] | [_] => (first, Vec::new()),
        [c, ..] => (c, vec![first]),
    })
}
