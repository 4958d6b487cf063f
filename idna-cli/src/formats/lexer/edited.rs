//! A copy of a text with some pieces replaced, whose offsets can be mapped back to the original.

use std::borrow::Cow;
use std::ops::Range;

pub(crate) struct Edited<'a> {
    pub(crate) text: Cow<'a, str>,
    /// In order.
    replacements: Vec<Replacement>,
}

struct Replacement {
    text: Range<usize>,
    source: Range<usize>,
}

impl<'a> Edited<'a> {
    /// Each of `changes` is a span of `source` and its replacement. They must be in order.
    pub(super) fn new(
        source: Cow<'a, str>,
        changes: impl Iterator<Item = (Range<usize>, impl AsRef<str>)>,
    ) -> Self {
        let mut text = String::new();
        let mut replacements = Vec::new();
        let mut copied = 0;
        for (span, new) in changes {
            text.push_str(&source[copied..span.start]);
            copied = span.end;
            let start = text.len();
            text.push_str(new.as_ref());
            replacements.push(Replacement { text: start..text.len(), source: span });
        }
        let text = if replacements.is_empty() { source } else { (text + &source[copied..]).into() };
        Self { text, replacements }
    }

    /// Maps `span` of the copy to the source. Text that was deleted just at its ends is excluded.
    pub(crate) fn in_source(&self, span: Range<usize>) -> Range<usize> {
        let before_start = self.replacements.partition_point(|it| it.text.end <= span.start);
        let before_end = self.replacements.partition_point(|it| it.text.start < span.end);
        let place = |at: usize, passed: usize| match self.replacements[..passed].last() {
            Some(last) => last.source.end + at.saturating_sub(last.text.end),
            None => at,
        };
        place(span.start, before_start)..place(span.end, before_end)
    }

    /// Whether anything was replaced within `span` of the source.
    pub(crate) fn has_replacement(&self, span: &Range<usize>) -> bool {
        let passed = self.replacements.partition_point(|it| it.source.end <= span.start);
        self.replacements.get(passed).is_some_and(|next| next.source.start < span.end)
    }
}
