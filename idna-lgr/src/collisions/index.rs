//! A set of labels under one ruleset.

use std::fmt::{self, Debug, Formatter};
use std::iter::once;

use super::chains::Chains;
use super::key::Key;
use super::search::{Search, Tie, Undecided, groups_among};
use crate::Ruleset;
use crate::budget::Budget;

/// A set of labels in which to find collisions under one ruleset. To decide on applications, use
/// a [`Zone`](crate::Zone), which also applies IDNA2008 and finds look-alikes.
///
/// Two labels collide if either is a [variant](Ruleset::variant_of) of the other. Such labels
/// always have the same [collision key](crate#cost), so a search tests only the labels with that
/// key. A label that the ruleset calls invalid may be added: it can still be a variant of another.
///
/// Each insertion has an index, which is 0 for the first. A label that is inserted again is stored
/// once, and is identified by the index of its first insertion.
///
/// ```
/// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
/// let mut zone = idna_lgr::Index::new(&ruleset);
/// zone.extend(["bücher", "strasse"]);
/// assert_eq!(zone.collisions("straße").next().unwrap().label, "strasse");
/// assert_eq!(zone.collisions("bucher").count(), 0);
/// assert_eq!((zone.len(), zone.get(1)), (2, Some("strasse")));
/// # Ok::<(), idna_lgr::Error>(())
/// ```
pub struct Index<'r> {
    ruleset: &'r Ruleset,
    key: Key,
    /// The distinct labels, one after another.
    text: String,
    /// Where the label of each insertion starts and ends in `text`.
    spans: Vec<(usize, usize)>,
    by_key: Chains,
    /// Finds repeated labels. To save memory, it leaves out the first label with each key, which
    /// `by_key` finds at once.
    by_label: Chains,
}

/// A label of an [`Index`] that is the same as a new one, or collides with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Collision<'i> {
    /// The label in the index.
    pub label: &'i str,
    /// How the new label is related to it.
    pub tie: Tie,
}

impl<'r> Index<'r> {
    /// An empty index.
    pub fn new(ruleset: &'r Ruleset) -> Self {
        Self {
            ruleset,
            key: Key::new(&ruleset.repertoire),
            text: String::new(),
            spans: Vec::new(),
            by_label: Chains::default(),
            by_key: Chains::default(),
        }
    }

    /// Adds a label in its Unicode form. Adding it again changes no collision and no group.
    pub fn insert(&mut self, label: &str) {
        let key = self.key.of(label);
        if let Some(first) = self.by_key.get(&key).next() {
            let mut candidates = once(first).chain(self.by_label.get(label));
            if let Some(same) = candidates.find(|&index| self.label(index) == label) {
                self.spans.push(self.spans[same]);
                return;
            }
            self.by_label.insert(label, self.spans.len());
        }
        self.by_key.insert(&key, self.spans.len());
        self.spans.push((self.text.len(), self.text.len() + label.len()));
        self.text.push_str(label);
    }

    /// The number of insertions, repeats included. Every index below it has a [label](Self::get).
    pub fn len(&self) -> usize {
        self.spans.len()
    }

    /// Whether nothing has been inserted.
    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    /// The label of the insertion with this index.
    pub fn get(&self, index: usize) -> Option<&str> {
        (index < self.len()).then(|| self.label(index))
    }

    /// The labels that are `label` or collide with it, in the order in which they were added.
    ///
    /// Once the [limit on work](crate#cost) is exceeded, each remaining candidate is
    /// [`Tie::Undecided`].
    pub fn collisions(&self, label: &str) -> impl Iterator<Item = Collision<'_>> {
        let mut search = Search::new(self.ruleset, label);
        let mut budget = Budget::new();
        self.by_key.get(&self.key.of(label)).filter_map(move |index| {
            let label = self.label(index);
            let tie = match search.tie(label, &mut budget) {
                Ok(tie) => tie?,
                Err(cause) => Tie::Undecided(cause),
            };
            Some(Collision { label, tie })
        })
    }

    /// The groups of labels that collide, directly or through other labels of the group.
    ///
    /// Each label is given by its index. Groups and their labels are in the order of insertion.
    /// If the [limit on work](crate#cost) is exceeded, labels that may collide are put in one
    /// group. [`Self::try_groups`] gives an error instead.
    ///
    /// ```
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// let mut zone = idna_lgr::Index::new(&ruleset);
    /// zone.extend(["maße", "bücher", "masse"]);
    /// assert_eq!(zone.groups(), [[0, 2]]);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let mut groups = Vec::new();
        for candidates in self.by_key.shared() {
            match groups_among(self.ruleset, &candidates, |index| self.label(index)) {
                Ok(confirmed) => groups.extend(confirmed),
                Err(_) => groups.push(candidates),
            }
        }
        sorted(groups)
    }

    /// The [groups](Self::groups), or an error at the first label that exceeds the limit on work.
    pub fn try_groups(&self) -> Result<Vec<Vec<usize>>, Undecided> {
        let mut groups = Vec::new();
        for candidates in self.by_key.shared() {
            groups.extend(groups_among(self.ruleset, &candidates, |index| self.label(index))?);
        }
        Ok(sorted(groups))
    }

    fn label(&self, index: usize) -> &str {
        let (start, end) = self.spans[index];
        &self.text[start..end]
    }
}

fn sorted(mut groups: Vec<Vec<usize>>) -> Vec<Vec<usize>> {
    for group in &mut groups {
        group.sort_unstable();
    }
    groups.sort_unstable();
    groups
}

impl<T: AsRef<str>> Extend<T> for Index<'_> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, labels: I) {
        for label in labels {
            self.insert(label.as_ref());
        }
    }
}

impl Debug for Index<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Index").field("insertions", &self.len()).finish_non_exhaustive()
    }
}
