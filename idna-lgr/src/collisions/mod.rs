//! Finding the labels of a set that collide with another (section 8.5).

mod key;

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Debug, Formatter};
use std::hash::BuildHasher;
use std::iter::successors;

use crate::{Disposition, Ruleset};
use key::Key;

/// A set of labels, such as those of a zone, in which to find collisions.
///
/// Two labels collide if either is a [variant](Ruleset::variant_of) of the other. Labels with the
/// same key are the candidates, and each is then confirmed, so no collision is missed or made up.
/// A label that the ruleset calls invalid may be added: it can still be a variant of another.
///
/// ```
/// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
/// let mut zone = idna_lgr::Index::new(&ruleset);
/// zone.extend(["bücher", "strasse"]);
/// assert_eq!(zone.collisions("straße").next().unwrap().label, "strasse");
/// assert_eq!(zone.collisions("bucher").count(), 0);
/// # Ok::<(), idna_lgr::Error>(())
/// ```
pub struct Index<'r> {
    ruleset: &'r Ruleset,
    key: Key,
    /// The labels, one after another.
    text: String,
    entries: Vec<Entry>,
    /// The latest label for each hash of a key.
    latest: HashMap<u64, usize>,
}

struct Entry {
    end: usize,
    /// The label before this one that has the same hash.
    earlier: Option<usize>,
}

/// A label of an [`Index`] that stands in the way of a new one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Collision<'i> {
    /// The label in the index.
    pub label: &'i str,
    /// How the new label is tied to it.
    pub tie: Tie,
}

/// How a new label is tied to one in an [`Index`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tie {
    /// They are the same label.
    Same,
    /// The new label is a variant of the other, with this disposition.
    IsVariant(Disposition),
    /// The new label is no variant of the other, but has it as a variant, with this disposition.
    HasVariant(Disposition),
}

impl<'r> Index<'r> {
    /// An empty index.
    pub fn new(ruleset: &'r Ruleset) -> Self {
        let key = Key::new(&ruleset.repertoire);
        Self { ruleset, key, text: String::new(), entries: Vec::new(), latest: HashMap::new() }
    }

    /// Adds a label in its Unicode form. Adding it again changes no answer.
    pub fn insert(&mut self, label: &str) {
        let earlier = self.latest.insert(self.hash(label), self.entries.len());
        self.text.push_str(label);
        self.entries.push(Entry { end: self.text.len(), earlier });
    }

    /// The labels that are `label` or collide with it, in the order in which they were added.
    pub fn collisions(&self, label: &str) -> impl Iterator<Item = Collision<'_>> {
        let latest = self.latest.get(&self.hash(label));
        let candidates = latest.into_iter().flat_map(|&latest| self.candidates(latest));
        let collision =
            move |(_, other)| Some(Collision { label: other, tie: self.tie(label, other)? });
        candidates.filter_map(collision)
    }

    /// The groups of labels that collisions join, directly or through other labels of the group.
    ///
    /// A label is given as the number of insertions before its first one. Groups and their labels
    /// are in that order.
    ///
    /// ```
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// let mut zone = idna_lgr::Index::new(&ruleset);
    /// zone.extend(["maße", "bücher", "masse"]);
    /// assert_eq!(zone.groups(), [[0, 2]]);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let shared = self.latest.values().filter(|&&latest| self.entries[latest].earlier.is_some());
        let groups = shared.flat_map(|&latest| self.groups_among(latest));
        let mut groups = Vec::from_iter(groups.filter(|group| group.len() > 1));
        groups.iter_mut().for_each(|group| group.sort_unstable());
        groups.sort_unstable();
        groups
    }

    fn groups_among(&self, latest: usize) -> Vec<Vec<usize>> {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for (number, label) in self.candidates(latest) {
            let collides = |&other: &usize| self.tie(label, self.label(other)).is_some();
            let joined = groups.extract_if(.., |group| group.iter().any(collides));
            let mut group = joined.reduce(|a, b| [a, b].concat()).unwrap_or_default();
            group.push(number);
            groups.push(group);
        }
        groups
    }

    fn tie(&self, new: &str, other: &str) -> Option<Tie> {
        let variant = |of, label| self.ruleset.variant_of(of, label).map(|found| found.disposition);
        ((new == other).then_some(Tie::Same))
            .or_else(|| variant(other, new).map(Tie::IsVariant))
            .or_else(|| variant(new, other).map(Tie::HasVariant))
    }

    /// The distinct labels that have the hash of `latest`, from the earliest.
    fn candidates(&self, latest: usize) -> impl Iterator<Item = (usize, &str)> {
        let numbers = Vec::from_iter(successors(Some(latest), |&n| self.entries[n].earlier));
        let mut seen = HashSet::new();
        let labels = numbers.into_iter().rev().map(|number| (number, self.label(number)));
        labels.filter(move |&(_, label)| seen.insert(label))
    }

    fn label(&self, number: usize) -> &str {
        let start = number.checked_sub(1).map_or(0, |before| self.entries[before].end);
        &self.text[start..self.entries[number].end]
    }

    fn hash(&self, label: &str) -> u64 {
        let mut key = String::with_capacity(2 * label.len());
        self.key.for_each(label.chars(), |c| key.push(c));
        self.latest.hasher().hash_one(key)
    }
}

impl<T: AsRef<str>> Extend<T> for Index<'_> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, labels: I) {
        labels.into_iter().for_each(|label| self.insert(label.as_ref()));
    }
}

impl Debug for Index<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Index").field("insertions", &self.entries.len()).finish_non_exhaustive()
    }
}
