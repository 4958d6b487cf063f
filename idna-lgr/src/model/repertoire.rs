//! The code points and sequences of a ruleset, with their variant mappings (section 5).

use std::iter::successors;
use std::ops::RangeInclusive;

use super::char_map::CharMap;
use crate::budget::Budget;

/// A `when` or a `not-when` (section 5.2).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Context {
    /// An index into [`super::Rules::contexts`].
    pub(crate) rule: u32,
    pub(crate) must_match: bool,
}

/// The number of a variant type (section 5.3.2).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(pub(crate) u32);

/// A `var` (section 5.3).
pub(crate) struct Mapping {
    pub(crate) target: Box<[char]>,
    pub(crate) variant_type: Option<TypeId>,
    pub(crate) context: Option<Context>,
}

/// A `char` or a `range`.
pub(crate) struct Element {
    /// For a range, this is its first code point.
    pub(crate) source: Box<[char]>,
    pub(crate) context: Option<Context>,
    /// The reflexive mappings come first.
    mappings: Box<[Mapping]>,
    reflexive_count: usize,
    /// The next longest element that starts with the same code point.
    shorter: Option<usize>,
    /// The cost in budget steps of trying this element and all the shorter ones.
    steps: usize,
}

impl Element {
    pub(crate) fn new(
        source: Box<[char]>,
        context: Option<Context>,
        mut mappings: Vec<Mapping>,
    ) -> Self {
        mappings.sort_by_key(|mapping| mapping.target != source);
        let reflexive_count = mappings.partition_point(|mapping| mapping.target == source);
        let steps = 1 + source.len() / 4;
        Self { source, context, mappings: mappings.into(), reflexive_count, shorter: None, steps }
    }

    /// The mappings to itself (section 5.3.4).
    pub(crate) fn reflexive(&self) -> &[Mapping] {
        &self.mappings[..self.reflexive_count]
    }

    /// The mappings to anything other than itself.
    pub(crate) fn substitutions(&self) -> &[Mapping] {
        &self.mappings[self.reflexive_count..]
    }
}

#[derive(Default)]
pub(crate) struct Repertoire {
    elements: Vec<Element>,
    /// The longest element that starts with each code point.
    longest: CharMap,
    /// The `char` with an empty `cp`, whose mappings insert code points (section 5.3.3).
    pub(crate) null: Option<Element>,
}

impl Repertoire {
    /// Adds the element for each code point of `range`. If a code point has an element already, it
    /// is returned as the error.
    pub(crate) fn add(
        &mut self,
        range: RangeInclusive<char>,
        element: Element,
    ) -> Result<(), char> {
        let index = self.elements.len();
        self.elements.push(element);
        for c in range {
            if self.longest.insert(c, index).is_some() {
                return Err(c);
            }
        }
        Ok(())
    }

    /// Adds all the sequences. Call it after all the single code points have been added.
    pub(crate) fn add_sequences(&mut self, mut sequences: Vec<Element>) {
        sequences.sort_by_key(|element| element.source.len());
        for mut element in sequences {
            element.shorter = self.longest.insert(element.source[0], self.elements.len());
            element.steps += element.shorter.map_or(0, |shorter| self.elements[shorter].steps);
            self.elements.push(element);
        }
    }

    /// The elements with which `text` starts, the longest first.
    #[inline]
    pub(crate) fn prefixes_of<'a, 't>(
        &'a self,
        text: &'t [char],
        budget: &mut Budget,
    ) -> impl Iterator<Item = &'a Element> + use<'a, 't> {
        let element = |index: usize| &self.elements[index];
        let longest = text.first().and_then(|&c| self.longest.get(c)).map(element);
        let longest = longest.filter(|longest| budget.spend(longest.steps));
        successors(longest, move |longer| longer.shorter.map(element))
            .filter(move |element| element.source.len() == 1 || starts_with(text, &element.source))
    }

    pub(crate) fn elements(&self) -> impl Iterator<Item = &Element> {
        self.elements.iter().chain(&self.null)
    }

    /// The shortest sequence that contains `c`.
    pub(crate) fn sequence_with(&self, c: char, budget: &mut Budget) -> Option<&[char]> {
        let sources = self.elements.iter().rev().map(|element| &*element.source);
        let sequences = sources.take_while(|source| source.len() > 1 && budget.spend(2));
        sequences.filter(|source| source.contains(&c)).last()
    }
}

/// Sequences are short and mostly differ early, so this loop beats a call of `memcmp`.
fn starts_with(text: &[char], prefix: &[char]) -> bool {
    text.len() >= prefix.len() && text.iter().zip(prefix).all(|(a, b)| a == b)
}
