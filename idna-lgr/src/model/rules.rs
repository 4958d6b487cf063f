//! Classes and rules (section 6).

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::property::Property;

#[derive(Clone, Copy)]
pub(crate) struct ClassId(pub(crate) usize);

#[derive(Clone, Copy)]
pub(crate) struct OperatorId(pub(crate) usize);

/// A set of code points (section 6.2).
pub(crate) enum Class {
    /// The ranges are in order, and do not overlap.
    Ranges(Box<[RangeInclusive<char>]>),
    Property(Property),
    Complement(ClassId),
    Union(Box<[ClassId]>),
    Intersection(ClassId, ClassId),
    Difference(ClassId, ClassId),
    SymmetricDifference(ClassId, ClassId),
}

impl Class {
    pub(crate) fn of_ranges(mut ranges: Vec<RangeInclusive<char>>) -> Self {
        ranges.sort_unstable_by_key(|range| *range.start());
        ranges.dedup_by(|next, kept| {
            let touches = u32::from(*next.start()) <= u32::from(*kept.end()) + 1;
            if touches {
                *kept = *kept.start()..=*kept.end().max(next.end());
            }
            touches
        });
        Self::Ranges(ranges.into())
    }
}

/// A match operator (section 6.3.2). Look-behind and look-ahead are sequences beside the anchor.
pub(crate) enum Operator {
    Any,
    Start,
    End,
    Anchor,
    Literal(Box<[char]>),
    Class(ClassId),
    Sequence(Box<[OperatorId]>),
    Choice(Box<[OperatorId]>),
    Repeat(OperatorId, Count),
    /// An operator whose result from each position is cached, in the matcher's row with this number.
    /// Without the cache, the costs of nested counts and references would multiply.
    Cached {
        operator: OperatorId,
        row: usize,
        has_anchor: bool,
    },
}

/// How often an operator matches (section 6.3.3). Both numbers are capped at the number of
/// positions in the longest label, since further repeats cannot change the result.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    pub(crate) least: usize,
    pub(crate) most: usize,
}

/// A rule with a name.
pub(crate) struct Rule {
    pub(crate) name: Box<str>,
    pub(crate) comment: Option<Box<str>>,
    pub(crate) operator: OperatorId,
    pub(crate) has_end: bool,
    pub(crate) has_anchor: bool,
}

#[derive(Default)]
pub(crate) struct Rules {
    pub(crate) classes: Vec<Class>,
    pub(crate) operators: Vec<Operator>,
    /// The rules that a `when` or a `not-when` names.
    pub(crate) contexts: Vec<Arc<Rule>>,
}
