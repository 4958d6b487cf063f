//! Section 8 of RFC 7940 taken literally: every permutation is written out, and rules backtrack.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::made::{Action, Element, Made, Node, Test};

const STRICTEST_FIRST: [&str; 6] =
    ["invalid", "blocked", "own", "allocatable", "activated", "valid"];

#[derive(Clone, Default)]
struct Permutation {
    label: String,
    types: BTreeSet<&'static str>,
    has_unmapped: bool,
    has_substitution: bool,
}

/// The strictest disposition, and whether the permutations differ in disposition.
pub(super) type Outcome = (&'static str, bool);

impl Made {
    pub(super) fn disposition(&self, label: &str) -> Outcome {
        let Some(split) = self.greedy_split(label) else { return ("invalid", false) };
        let mut kept = Permutation { label: label.into(), ..Permutation::default() };
        for (element, place) in split {
            for way in self.ways(element, label, place) {
                if !way.has_substitution {
                    kept = Permutation { label: label.into(), ..kept.then(&way) };
                }
            }
        }
        let greedy = self.evaluate(&kept);
        let identities =
            self.permutations(label, 0).into_iter().filter(|way| !way.has_substitution);
        let merged = self.merge(identities).remove(label);
        merged.filter(|_| greedy != "invalid").unwrap_or((greedy, false))
    }

    pub(super) fn variants(&self, label: &str) -> BTreeMap<String, Outcome> {
        let is_valid = self.disposition(label).0 != "invalid";
        let others =
            self.permutations(label, 0).into_iter().filter(|p| is_valid && p.label != label);
        self.merge(others)
    }

    fn merge(&self, permutations: impl Iterator<Item = Permutation>) -> BTreeMap<String, Outcome> {
        let mut merged = BTreeMap::<String, Outcome>::new();
        for permutation in permutations.filter(|p| self.greedy_split(&p.label).is_some()) {
            let new = self.evaluate(&permutation);
            if new != "invalid" {
                let (old, differs) = merged.entry(permutation.label).or_insert((new, false));
                *differs |= *old != new;
                *old =
                    STRICTEST_FIRST.into_iter().find(|&name| name == *old || name == new).unwrap();
            }
        }
        merged
    }

    fn allowed_at(&self, label: &str, at: usize) -> impl Iterator<Item = (&Element, Range<usize>)> {
        (self.elements.iter().filter(move |element| label[at..].starts_with(&element.source)))
            .map(move |element| (element, at..at + element.source.len()))
            .filter(move |(element, place)| self.holds(element.context, label, place))
    }

    fn greedy_split(&self, label: &str) -> Option<Vec<(&Element, Range<usize>)>> {
        let (mut split, mut at) = (Vec::new(), 0);
        while at < label.len() || split.is_empty() {
            let longest = self.allowed_at(label, at).max_by_key(|(_, place)| place.len());
            let (element, place) = longest.filter(|(_, place)| !place.is_empty())?;
            at = place.end;
            split.push((element, place));
        }
        Some(split)
    }

    /// What one element can become.
    fn ways(&self, element: &Element, label: &str, place: Range<usize>) -> Vec<Permutation> {
        let defined = element.mappings.iter().filter(|m| self.holds(m.1, label, &place));
        let mut ways = Vec::from_iter(defined.map(|(target, _, kind)| Permutation {
            label: target.clone(),
            types: kind.iter().copied().collect(),
            has_unmapped: false,
            has_substitution: *target != element.source,
        }));
        if ways.iter().all(|way| way.has_substitution) {
            let label = element.source.clone();
            ways.push(Permutation { label, has_unmapped: true, ..Permutation::default() });
        }
        ways
    }

    fn permutations(&self, label: &str, at: usize) -> Vec<Permutation> {
        let mut insertions = vec![Permutation::default()];
        let mut rests = Vec::from_iter((at == label.len()).then(Permutation::default));
        for (element, place) in self.allowed_at(label, at) {
            let ways = self.ways(element, label, place.clone());
            if place.is_empty() {
                insertions.extend(ways.into_iter().filter(|way| way.has_substitution));
            } else {
                rests.extend(product(&ways, &self.permutations(label, place.end)));
            }
        }
        product(&insertions, &rests)
    }

    /// Sections 8.3 and 7.6.
    fn evaluate(&self, permutation: &Permutation) -> &'static str {
        let has = |name| permutation.types.contains(name);
        let explicit = self.actions.iter().find(|action| self.fires(action, permutation));
        (explicit.map(|action| action.disposition))
            .or_else(|| ["invalid", "blocked", "allocatable"].into_iter().find(|&name| has(name)))
            .unwrap_or(if has("activated") && !has("valid") { "activated" } else { "valid" })
    }

    fn fires(&self, action: &Action, permutation: &Permutation) -> bool {
        let Permutation { label, types, has_unmapped, .. } = permutation;
        let is_triggered = action.trigger.as_ref().is_none_or(|(quantifier, listed)| {
            let all = !types.is_empty() && types.iter().all(|kind| listed.contains(kind));
            match *quantifier {
                "any-variant" => types.iter().any(|kind| listed.contains(kind)),
                "all-variants" => all,
                _ => all && !has_unmapped,
            }
        });
        is_triggered && self.holds(action.condition, label, &(0..0))
    }

    fn holds(&self, test: Test, label: &str, anchor: &Range<usize>) -> bool {
        test.is_none_or(|(rule, must_match)| {
            let subject = Subject { label, anchor };
            must_match
                == (0..=label.len()).any(|at| !subject.ends(&self.rules[rule], at).is_empty())
        })
    }
}

impl Permutation {
    fn then(&self, next: &Self) -> Self {
        Self {
            label: self.label.clone() + &next.label,
            types: &self.types | &next.types,
            has_unmapped: self.has_unmapped || next.has_unmapped,
            has_substitution: self.has_substitution || next.has_substitution,
        }
    }
}

fn product(firsts: &[Permutation], rests: &[Permutation]) -> Vec<Permutation> {
    firsts.iter().flat_map(|first| rests.iter().map(|rest| first.then(rest))).collect()
}

struct Subject<'a> {
    label: &'a str,
    anchor: &'a Range<usize>,
}

impl Subject<'_> {
    fn ends(&self, node: &Node, at: usize) -> BTreeSet<usize> {
        let rest = &self.label[at..];
        let only = |holds: bool, end| BTreeSet::from_iter(holds.then_some(end));
        match node {
            Node::Plain("start", _) => only(at == 0, at),
            Node::Plain("end", _) => only(rest.is_empty(), at),
            Node::Plain("anchor", _) => only(at == self.anchor.start, self.anchor.end),
            Node::Plain("choice", parts) => {
                parts.iter().flat_map(|part| self.ends(part, at)).collect()
            }
            Node::Plain("rule" | "look-behind" | "look-ahead", parts) => {
                self.after(parts.iter(), at)
            }
            Node::Literal(text) => only(rest.starts_with(text), at + text.len()),
            Node::Counted(node, least, most) => (*least..=most.unwrap_or(least + rest.len()))
                .flat_map(|times| self.after(std::iter::repeat_n(&**node, times), at))
                .collect(),
            class => only(rest.starts_with(|c| is_member(class, c)), at + 1),
        }
    }

    fn after<'n>(&self, parts: impl Iterator<Item = &'n Node>, at: usize) -> BTreeSet<usize> {
        parts.fold([at].into(), |starts, part| {
            starts.iter().flat_map(|&at| self.ends(part, at)).collect()
        })
    }
}

fn is_member(class: &Node, c: char) -> bool {
    match class {
        Node::Listed(members) => members.contains(c),
        Node::Plain(name, parts) => {
            match (*name, &Vec::from_iter(parts.iter().map(|p| is_member(p, c)))[..]) {
                ("any", []) => true,
                ("complement", [a]) => !a,
                ("union", [a, b]) => a | b,
                ("intersection", [a, b]) => a & b,
                ("difference", [a, b]) => a & !b,
                ("symmetric-difference", [a, b]) => a ^ b,
                _ => unreachable!("{name} is no class"),
            }
        }
        _ => unreachable!("it is no class"),
    }
}
