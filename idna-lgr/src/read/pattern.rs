//! Putting match operators together, within the constraints of sections 6.3.3, 6.3.8 and 6.4.2.

use super::fault::{Fault, Result, ensure, quoted};
use super::tag::Tag;
use crate::limits::{LABEL_CODE_POINTS, NESTING};
use crate::model::{Count, Operator, OperatorId};

/// The number of places where a match can start in the longest label: before each code point, and
/// at the end.
const POSITIONS: usize = LABEL_CODE_POINTS + 1;

/// The results of an operator that is repeated or referred to are cached if matching it could take
/// more steps than this.
const CHEAP: usize = 256;

/// An operator, with a summary of it and of the operators nested in it.
#[derive(Clone, Copy)]
pub(super) struct Pattern {
    pub(super) id: OperatorId,
    pub(super) has_start: bool,
    pub(super) has_end: bool,
    pub(super) has_anchor: bool,
    depth: usize,
    /// The most steps that it takes to match once.
    cost: usize,
}

#[derive(Default)]
pub(super) struct Patterns {
    pub(super) operators: Vec<Operator>,
    /// The violations of the RFC that are accepted, because the ruleset's meaning is still clear.
    pub(super) warnings: Vec<Fault>,
    /// The number of [`Operator::Cached`] operators so far. Each has a row in the matcher's cache.
    rows: usize,
}

impl Patterns {
    pub(super) fn leaf(&mut self, operator: Operator) -> Pattern {
        let pattern = Pattern {
            id: OperatorId(self.operators.len()),
            has_start: matches!(operator, Operator::Start),
            has_end: matches!(operator, Operator::End),
            has_anchor: matches!(operator, Operator::Anchor),
            depth: 1,
            cost: 1,
        };
        self.operators.push(operator);
        pattern
    }

    pub(super) fn sequence(&mut self, tag: &Tag, parts: &[Pattern]) -> Result<Pattern> {
        ensure!(
            !parts.iter().skip(1).any(|part| part.has_start),
            tag,
            "<start> must come first in its rule"
        );
        ensure!(
            !parts.iter().rev().skip(1).any(|part| part.has_end),
            tag,
            "<end> must come last in its rule"
        );
        ensure!(
            parts.iter().filter(|part| part.has_anchor).count() <= 1,
            tag,
            "the rule has a second <anchor>"
        );
        match *parts {
            [only] => Ok(only),
            _ => self.combine(tag, Operator::Sequence, parts),
        }
    }

    pub(super) fn choice(&mut self, tag: &Tag, parts: &[Pattern]) -> Result<Pattern> {
        ensure!(parts.len() >= 2, tag, "<choice> needs two or more alternatives");
        self.combine(tag, Operator::Choice, parts)
    }

    fn combine(
        &mut self,
        tag: &Tag,
        operator: fn(Box<[OperatorId]>) -> Operator,
        parts: &[Pattern],
    ) -> Result<Pattern> {
        let whole = self.leaf(operator(parts.iter().map(|part| part.id).collect()));
        let whole = parts.iter().fold(whole, |whole, part| Pattern {
            id: whole.id,
            has_start: whole.has_start || part.has_start,
            has_end: whole.has_end || part.has_end,
            has_anchor: whole.has_anchor || part.has_anchor,
            depth: whole.depth.max(part.depth + 1),
            cost: whole.cost + part.cost,
        });
        within_nesting(tag, whole)
    }

    /// Applies the attribute `count`, if the tag has one.
    pub(super) fn counted(&mut self, tag: &Tag, part: Pattern) -> Result<Pattern> {
        let Some(text) = tag.get("count") else { return Ok(part) };
        let Some(count) = count(text) else {
            let forms = "write n, n+ or n:m, where n is at most m and a fixed count is not 0";
            return Err(tag.fault(format_args!("{} is not a count; {forms}", quoted(text))));
        };
        if part.has_start || part.has_end || part.has_anchor {
            let breach = "what holds a <start>, <end> or <anchor> cannot have a count";
            // `start` and `end` match at only one position, so a count whose minimum is 1 still has
            // a clear meaning.
            ensure!(!part.has_anchor && count.least == 1, tag, "{breach}");
            let reading = "it is repeated as in a regular expression";
            self.warnings.push(tag.fault(format_args!("{breach} (RFC 7940, 6.3.3); {reading}")));
        }
        let part = if part.cost * count.most > CHEAP { self.cached(part) } else { part };
        let id = self.leaf(Operator::Repeat(part.id, count)).id;
        within_nesting(
            tag,
            Pattern { id, depth: part.depth + 1, cost: part.cost * count.most, ..part },
        )
    }

    /// The pattern to use where other rules refer to `rule`. It is cached if it is costly.
    pub(super) fn shared(&mut self, rule: Pattern) -> Pattern {
        if rule.cost > CHEAP { self.cached(rule) } else { rule }
    }

    fn cached(&mut self, part: Pattern) -> Pattern {
        let operator = part.id;
        let row = self.rows;
        let has_anchor = part.has_anchor;
        self.rows += 1;
        let id = self.leaf(Operator::Cached { operator, row, has_anchor }).id;
        Pattern { id, cost: POSITIONS, ..part }
    }
}

fn within_nesting(tag: &Tag, pattern: Pattern) -> Result<Pattern> {
    ensure!(pattern.depth <= NESTING, tag, "rules are nested deeper than the limit of {NESTING}");
    Ok(pattern)
}

/// Section 6.3.3.
fn count(text: &str) -> Option<Count> {
    let number = |digits: &str| {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(usize::MAX))
    };
    let (least, most) = match (text.strip_suffix('+'), text.split_once(':')) {
        (Some(least), _) => (number(least)?, usize::MAX),
        (None, Some((least, most))) => (number(least)?, number(most)?),
        (None, None) => (number(text)?, number(text)?),
    };
    (least <= most && most > 0)
        .then(|| Count { least: least.min(POSITIONS), most: most.min(POSITIONS) })
}
