//! Matching rules (sections 6.2 to 6.4), without backtracking.
//!
//! An operator takes the set of positions at which it may start, and gives the set at which it can
//! then end. Position `n` lies before the label's code point `n`.

use std::collections::BTreeMap;
use std::iter::from_fn;
use std::ops::Range;

use crate::Ruleset;
use crate::budget::Budget;
use crate::limits::LABEL_CODE_POINTS;
use crate::model::{Class, ClassId, Context, Count, Operator, OperatorId, Rule};

/// Bit `n` stands for position `n`.
type Positions = u64;

/// Marks a class that was not tried yet. No real result has every bit set, since no code point
/// follows the last position.
const NOT_YET_KNOWN: Positions = Positions::MAX;

/// The result of a rule is cached if finding it tried more operators than this.
const WORTH_CACHING: usize = 256;

/// A label, with the results of the classes and rules that were tried on it.
///
/// Its answers mean nothing once the budget is spent.
pub(crate) struct Matcher<'r, 'l> {
    pub(crate) ruleset: &'r Ruleset,
    pub(crate) label: &'l [char],
    pub(crate) budget: &'l mut Budget,
    /// How many operators were tried so far.
    tried: usize,
    /// The positions that have a code point after them.
    inner: Positions,
    /// A Bloom filter of the label's code points, which rules out most literals at once.
    filter: u64,
    /// The code points whose context is being tested.
    anchor: Range<usize>,
    /// For each class, the positions before its members.
    members: Vec<Positions>,
    /// The cached results of each [`Operator::Cached`].
    rows: Vec<Row>,
    /// The cached results of costly rules, since many actions or mappings can name one rule. The
    /// key is the rule's operator, and the anchor's start and end.
    results: BTreeMap<(usize, usize, usize), Positions>,
}

/// Where one [`Operator::Cached`] ends, for each position from which it was tried.
#[derive(Clone)]
struct Row {
    anchor: Range<usize>,
    ends: [Option<Positions>; LABEL_CODE_POINTS + 1],
}

impl Row {
    const BLANK: Self = Self { anchor: 0..0, ends: [None; LABEL_CODE_POINTS + 1] };
}

impl<'r, 'l> Matcher<'r, 'l> {
    /// The label has at most [`LABEL_CODE_POINTS`] code points.
    pub(crate) fn new(ruleset: &'r Ruleset, label: &'l [char], budget: &'l mut Budget) -> Self {
        budget.spend(label.len() + ruleset.rules.classes.len());
        Self {
            ruleset,
            label,
            budget,
            tried: 0,
            inner: (1 << label.len()) - 1,
            filter: label.iter().fold(0, |filter, &c| filter | filter_bit(c)),
            anchor: 0..0,
            members: vec![NOT_YET_KNOWN; ruleset.rules.classes.len()],
            rows: Vec::new(),
            results: BTreeMap::new(),
        }
    }

    /// The first position at which a match of `rule` ends, if it matches anywhere.
    pub(crate) fn first_end(&mut self, rule: &Rule) -> Option<usize> {
        each_position(self.rule_ends(rule, 0..0)).next()
    }

    /// Whether the context holds for the code points at `anchor` (section 6.4.1).
    #[inline]
    pub(crate) fn holds(&mut self, context: Option<Context>, anchor: Range<usize>) -> bool {
        self.budget.spend(1);
        context.is_none_or(|Context { rule, must_match }| {
            let rule = &self.ruleset.rules.contexts[rule as usize];
            (self.rule_ends(rule, anchor) != 0) == must_match
        })
    }

    /// The positions at which a match of `rule` ends, wherever it starts.
    fn rule_ends(&mut self, rule: &Rule, anchor: Range<usize>) -> Positions {
        let anchor = if rule.has_anchor { anchor } else { 0..0 };
        let key = (rule.operator.0, anchor.start, anchor.end);
        if !self.results.is_empty() {
            self.budget.spend(4);
            if let Some(&ends) = self.results.get(&key) {
                return ends;
            }
        }
        self.anchor = anchor;
        let tried_before = self.tried;
        let ends = self.ends(rule.operator, self.inner << 1 | 1);
        if self.tried - tried_before > WORTH_CACHING {
            self.results.insert(key, ends);
        }
        ends
    }

    /// The positions at which `operator` can end, if it starts at one of `from`.
    fn ends(&mut self, operator: OperatorId, from: Positions) -> Positions {
        if !self.budget.spend(1) {
            return 0;
        }
        self.tried += 1;
        match &self.ruleset.rules.operators[operator.0] {
            Operator::Any => (from & self.inner) << 1,
            Operator::Start => from & 1,
            Operator::End => from & (self.inner + 1),
            Operator::Anchor => (from >> self.anchor.start & 1) << self.anchor.end,
            Operator::Literal(text) => self.literal(text, from),
            Operator::Class(class) => (from & self.members_of(*class)) << 1,
            Operator::Sequence(parts) => self.sequence(parts, from),
            Operator::Choice(parts) => parts.iter().fold(0, |to, &part| to | self.ends(part, from)),
            Operator::Repeat(part, count) => self.repeat(*part, *count, from),
            &Operator::Cached { operator, row, has_anchor } => {
                self.prepare_row(row, has_anchor);
                each_position(from).fold(0, |to, start| to | self.cached_ends(operator, row, start))
            }
        }
    }

    fn literal(&mut self, text: &[char], from: Positions) -> Positions {
        if self.filter & filter_bit(text[0]) == 0 {
            return 0;
        }
        self.budget.spend(from.count_ones() as usize / 2);
        let is_at = |&at: &usize| self.label[at] == text[0] && self.label[at..].starts_with(text);
        each_position(from & self.inner).filter(is_at).fold(0, |to, at| to | 1 << (at + text.len()))
    }

    fn sequence(&mut self, parts: &[OperatorId], from: Positions) -> Positions {
        let step = |from, &part| Some(self.ends(part, from)).filter(|&to| to != 0);
        parts.iter().try_fold(from, step).unwrap_or(0)
    }

    fn repeat(&mut self, part: OperatorId, count: Count, mut from: Positions) -> Positions {
        for _ in 0..count.least {
            match self.ends(part, from) {
                to if to == from => break,
                to => from = to,
            }
        }
        let mut reached = from;
        for _ in count.least..count.most {
            from = self.ends(part, from) & !reached;
            if from == 0 {
                break;
            }
            reached |= from;
        }
        reached
    }

    /// Makes room for a row of the cache, and clears it if it holds results for another anchor.
    fn prepare_row(&mut self, row: usize, has_anchor: bool) {
        if self.rows.len() <= row {
            self.budget.spend_bytes((row + 1 - self.rows.len()) * size_of::<Row>());
            self.rows.resize(row + 1, Row::BLANK);
        }
        if has_anchor && self.rows[row].anchor != self.anchor {
            self.budget.spend(LABEL_CODE_POINTS);
            self.rows[row] = Row { anchor: self.anchor.clone(), ..Row::BLANK };
        }
    }

    fn cached_ends(&mut self, operator: OperatorId, row: usize, start: usize) -> Positions {
        self.budget.spend(1);
        let ends = self.rows[row].ends[start].unwrap_or_else(|| self.ends(operator, 1 << start));
        *self.rows[row].ends[start].insert(ends)
    }

    /// The positions before the members of `class`.
    #[inline]
    fn members_of(&mut self, class: ClassId) -> Positions {
        if self.members[class.0] == NOT_YET_KNOWN {
            self.members[class.0] = self.find_members(class);
        }
        self.members[class.0]
    }

    fn find_members(&mut self, class: ClassId) -> Positions {
        self.budget.spend(self.label.len());
        match self.ruleset.rules.classes[class.0] {
            Class::Ranges(ref ranges) => {
                self.budget.spend(self.label.len() * (ranges.len() + 1).ilog2() as usize / 2);
                self.positions_where(|c| {
                    let first = ranges.partition_point(|range| *range.end() < c);
                    ranges.get(first).is_some_and(|range| *range.start() <= c)
                })
            }
            Class::Property(property) => self.positions_where(|c| property.holds_for(c)),
            Class::Complement(a) => self.inner & !self.members_of(a),
            Class::Union(ref parts) => {
                self.budget.spend(parts.len());
                parts.iter().fold(0, |all, &a| all | self.members_of(a))
            }
            Class::Intersection(a, b) => self.members_of(a) & self.members_of(b),
            Class::Difference(a, b) => self.members_of(a) & !self.members_of(b),
            Class::SymmetricDifference(a, b) => self.members_of(a) ^ self.members_of(b),
        }
    }

    fn positions_where(&self, is_member: impl Fn(char) -> bool) -> Positions {
        self.label.iter().rfold(0, |later, &c| later << 1 | Positions::from(is_member(c)))
    }
}

fn filter_bit(c: char) -> u64 {
    1 << (u32::from(c) % u64::BITS)
}

fn each_position(mut positions: Positions) -> impl Iterator<Item = usize> {
    from_fn(move || {
        let first = (positions != 0).then(|| positions.trailing_zeros() as usize);
        positions &= positions.wrapping_sub(1);
        first
    })
}
