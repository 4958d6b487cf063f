//! All the permutations of a label, as the paths through a graph (section 8.2).
//!
//! The nodes are the positions in the label. There is an edge for each element that is allowed at
//! a position, and for each of its mappings that is defined there. Each edge carries some code
//! points, and a path *spells* the code points of its edges, in order. A text is matched by
//! following all the paths that spell it at once, as in a nondeterministic automaton.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::budget::Budget;
use crate::label::{Matcher, Text};
use crate::model::{Element, Mapping, Trace};
use crate::{Disposition, Ruleset};

/// The graph of one label. Its results are meaningless once the budget is spent.
pub(crate) struct Lattice<'r> {
    pub(super) ruleset: &'r Ruleset,
    /// The label, and after it the targets of the mappings.
    text: Vec<char>,
    /// The length of the label.
    len: usize,
    /// Each edge is stored as a [`Path`] whose `node` is the edge's end and whose `rest` is all its
    /// code points.
    edges: Vec<Path>,
    /// The edges from node `n` are `edges[starts[n]..starts[n + 1]]`.
    starts: Vec<usize>,
}

/// A path that reaches `node` once it has spelt the rest of its last edge.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Path {
    pub(super) node: usize,
    /// The start and end in [`Lattice::text`] of the code points that are still to be spelt.
    rest: (usize, usize),
    pub(super) trace: Trace,
}

impl Path {
    fn has_arrived(&self) -> bool {
        self.rest.0 == self.rest.1
    }
}

/// The strictest disposition among the ways to make a label (section 8.4).
#[derive(Clone, Copy)]
pub(crate) struct Outcome<'r> {
    pub(crate) disposition: &'r Disposition,
    pub(crate) is_ambiguous: bool,
}

/// Gives the mappings of an element that become edges, besides its reflexive ones.
type MappingsOf = fn(&Element) -> &[Mapping];

impl<'r> Lattice<'r> {
    /// The graph of all the permutations of `label`. Returns `None` for an invalid label, which has
    /// no variants (section 8.2, step 6).
    pub(crate) fn of_variants(
        ruleset: &'r Ruleset,
        label: &str,
        budget: &mut Budget,
    ) -> Option<Self> {
        let text = Text::new(label)?;
        let mut matcher = Matcher::new(ruleset, &text, budget);
        matcher.is_valid_original().then(|| Self::new(&mut matcher, Element::substitutions))
    }

    /// The ways in which a label maps to itself.
    pub(crate) fn of_identity(matcher: &mut Matcher<'r, '_>) -> Self {
        Self::new(matcher, |_| &[])
    }

    /// If the ruleset can insert code points, each position has a node before the insertion and a
    /// node after it, so that a path inserts at most once there.
    fn new(matcher: &mut Matcher<'r, '_>, mappings_of: MappingsOf) -> Self {
        let ruleset = matcher.ruleset;
        let label = matcher.label;
        let len = label.len();
        let edges = Vec::with_capacity(4 * len);
        let starts = Vec::with_capacity(len + 2);
        let mut lattice = Self { ruleset, text: label.to_vec(), len, edges, starts };
        let nodes_per_position = 1 + usize::from(ruleset.repertoire.null.is_some());
        for at in 0..=len {
            if let Some(null) = &ruleset.repertoire.null {
                lattice.add_insertions(matcher, null, mappings_of, at);
            }
            lattice.starts.push(lattice.edges.len());
            for element in ruleset.repertoire.prefixes_of(&label[at..], matcher.budget) {
                let end = at + element.source.len();
                lattice.add_element(
                    matcher,
                    element,
                    mappings_of,
                    at..end,
                    end * nodes_per_position,
                );
            }
        }
        lattice.starts.push(lattice.edges.len());
        matcher.budget.spend(4 * lattice.edges.len() + lattice.text.len());
        lattice
    }

    fn add_insertions(
        &mut self,
        matcher: &mut Matcher<'r, '_>,
        null: &'r Element,
        mappings_of: MappingsOf,
        at: usize,
    ) {
        self.starts.push(self.edges.len());
        let node = self.starts.len();
        self.edges.push(Path { node, ..Path::default() });
        if matcher.holds(null.context, at..at) {
            self.add_mappings(matcher.defined(mappings_of(null), at..at), node);
        }
    }

    fn add_element(
        &mut self,
        matcher: &mut Matcher<'r, '_>,
        element: &'r Element,
        mappings_of: MappingsOf,
        place: Range<usize>,
        node: usize,
    ) {
        if matcher.holds(element.context, place.clone()) {
            let before = self.edges.len();
            let rest = (place.start, place.end);
            for mapping in matcher.defined(element.reflexive(), place.clone()) {
                self.edges.push(Path {
                    node,
                    rest,
                    trace: self.ruleset.actions.effect_of(mapping),
                });
            }
            if self.edges.len() == before {
                self.edges.push(Path { node, rest, trace: Trace::UNMAPPED });
            }
            self.add_mappings(matcher.defined(mappings_of(element), place), node);
        }
    }

    fn add_mappings(&mut self, mappings: impl Iterator<Item = &'r Mapping>, node: usize) {
        for mapping in mappings {
            let rest = (self.text.len(), self.text.len() + mapping.target.len());
            self.text.extend(&mapping.target);
            self.edges.push(Path { node, rest, trace: self.ruleset.actions.effect_of(mapping) });
        }
    }

    pub(super) fn label(&self) -> &[char] {
        &self.text[..self.len]
    }

    pub(super) fn is_last(&self, node: usize) -> bool {
        node + 2 == self.starts.len()
    }

    /// The paths that go on from the node of `path` by one edge.
    pub(super) fn onward(
        &self,
        path: Path,
        budget: &mut Budget,
    ) -> impl Iterator<Item = Path> + use<'_, 'r> {
        let edges = &self.edges[self.starts[path.node]..self.starts[path.node + 1]];
        let edges = if budget.spend(1 + edges.len()) { edges } else { &[] };
        let join = move |effect| self.ruleset.actions.join(path.trace, effect);
        edges.iter().map(move |edge| Path { trace: join(edge.trace), ..*edge })
    }

    /// The paths that have spelt nothing yet.
    pub(super) fn start(&self, budget: &mut Budget) -> Vec<Path> {
        let mut paths = vec![Path::default()];
        self.add_null_edges(&mut paths, budget);
        paths
    }

    /// Visits each way to spell one more code point.
    pub(super) fn for_each_step(
        &self,
        paths: &[Path],
        budget: &mut Budget,
        mut visit: impl FnMut(char, Path, &mut Budget),
    ) {
        let mut spell = |path: Path, budget: &mut Budget| {
            let (at, end) = path.rest;
            let rest = if at + 1 == end { (0, 0) } else { (at + 1, end) };
            visit(self.text[at], Path { rest, ..path }, budget);
        };
        for &path in paths {
            if path.has_arrived() {
                for next in self.onward(path, budget).filter(|next| !next.has_arrived()) {
                    spell(next, budget);
                }
            } else if budget.spend(1) {
                spell(path, budget);
            }
        }
    }

    /// Fills `next` with the paths that go on to spell `c`, without duplicates.
    pub(super) fn read(&self, paths: &[Path], c: char, next: &mut Vec<Path>, budget: &mut Budget) {
        next.clear();
        self.for_each_step(paths, budget, |spelt, path, budget| {
            if spelt == c {
                store(path, next, budget);
            }
        });
        // Two comparisons are about one step.
        if budget.spend(next.len() * next.len().max(1).ilog2() as usize / 2) {
            next.sort_unstable();
            next.dedup();
        }
        self.add_null_edges(next, budget);
    }

    /// Adds the paths that go on without spelling anything (section 5.3.3).
    fn add_null_edges(&self, paths: &mut Vec<Path>, budget: &mut Budget) {
        let mut added = BTreeSet::new();
        let mut done = 0;
        while let Some(&path) = paths.get(done) {
            done += 1;
            if path.has_arrived() {
                for next in self.onward(path, budget).filter(Path::has_arrived) {
                    if budget.spend(8) && added.insert((next.node, next.trace)) {
                        store(next, paths, budget);
                    }
                }
            }
        }
    }

    /// The disposition of `candidate` as a variant. It is `None` if no path spells it, or if it is
    /// invalid.
    pub(crate) fn align(&self, candidate: &[char], budget: &mut Budget) -> Option<Outcome<'r>> {
        let mut paths = self.start(budget);
        let mut next = Vec::new();
        for &c in candidate {
            self.read(&paths, c, &mut next, budget);
            std::mem::swap(&mut paths, &mut next);
        }
        self.outcome(&paths, &mut Matcher::new(self.ruleset, candidate, budget))
    }

    pub(super) fn is_complete(&self, path: &Path) -> bool {
        path.has_arrived() && self.is_last(path.node)
    }

    /// The disposition of the label in `spelt`, which `paths` have spelt. A path that makes it
    /// invalid is dropped (section 8.2, step 5), and the other paths still count.
    pub(super) fn outcome(
        &self,
        paths: &[Path],
        spelt: &mut Matcher<'r, '_>,
    ) -> Option<Outcome<'r>> {
        let mut complete = paths.iter().filter(|path| self.is_complete(path)).peekable();
        if complete.peek().is_none() || !spelt.is_eligible() {
            return None;
        }
        let dispositions = complete.map_while(|path| {
            let disposition = spelt.disposition(path.trace);
            spelt.budget.settle(disposition).ok()
        });
        dispositions
            .filter(|disposition| **disposition != Disposition::Invalid)
            .map(|disposition| Outcome { disposition, is_ambiguous: false })
            .reduce(|a, b| Outcome {
                disposition: a.disposition.min(b.disposition),
                is_ambiguous: a.is_ambiguous || a.disposition != b.disposition,
            })
    }
}

/// Adds a path. If the list must grow, the budget first pays for the new memory.
fn store(path: Path, paths: &mut Vec<Path>, budget: &mut Budget) {
    let growth = if paths.len() == paths.capacity() { size_of_val(&**paths) } else { 0 };
    if budget.spend_bytes(growth) && budget.spend(1) {
        paths.push(path);
    }
}
