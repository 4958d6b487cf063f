//! Copying a file with its names converted, under three guarantees that hold whatever a reader
//! guesses: a name is converted whole or not at all, none is left in silence, and it comes back.

mod plan;
mod second_look;
mod way_back;

use std::io::BufRead;
use std::ops::Range;

pub use plan::{Converter, Note, Topic};

use super::finder::Finder;
use super::record::shifted;
use super::scanner::{Record, ScanError, Scanner};
use plan::Plan;
use way_back::WayBack;

/// Some whole records as they were and as they now are, and what is to be said about them.
pub struct Batch<'a, R> {
    pub source: &'a [u8],
    pub text: &'a [u8],
    /// In order, with spans of `source`.
    pub notes: &'a [Note<R>],
}

pub struct Rewriter<C: Converter> {
    converter: C,
    plan: Plan<C::Remark>,
    finder: Finder,
    way_back: Option<WayBack<C>>,
    text: Vec<u8>,
    notes: Vec<Note<C::Remark>>,
    /// How many of the names that are left get a note. The others are only counted.
    listed: u64,
    left: u64,
}

impl<C: Converter> Rewriter<C> {
    pub fn new(converter: C, listed: u64) -> Self {
        let (way_back, plan) = (converter.inverse().map(WayBack::new), Plan::new());
        let (finder, text, notes) = Default::default();
        Self { converter, plan, finder, way_back, text, notes, listed, left: 0 }
    }

    pub fn next_batch<'a>(
        &'a mut self,
        scanner: &'a mut Scanner<impl BufRead>,
    ) -> Result<Option<Batch<'a, C::Remark>>, ScanError> {
        self.text.clear();
        self.notes.clear();
        let mut end = 0;
        let source = scanner.next_batch(|record| {
            end = record.start + record.bytes.len();
            self.rewrite(record);
        })?;
        self.notes.sort_by_key(|note| note.span.start);
        // The scanner ends the last record with an LF that is not in the source.
        Ok(source.map(|source| {
            let text = &self.text[..self.text.len() - (end - source.len())];
            Batch { source, text, notes: &self.notes }
        }))
    }

    /// How many possible names have been left so far.
    pub fn left(&self) -> u64 {
        self.left
    }

    #[inline]
    fn rewrite(&mut self, mut record: Record) {
        let Self { plan, finder, converter, .. } = self;
        plan.draft(record.bytes, record.found, converter);
        let is_plain = plan.look_again(record.bytes, finder, converter);
        let start = self.text.len();
        plan.write(record.bytes, &mut self.text);
        if let Some(way_back) = self.way_back.as_mut().filter(|_| !plan.edits.is_empty()) {
            if is_plain && way_back.is_sure(plan, &mut record, &self.text[start..]) {
                debug_assert!(!way_back.check(plan, &mut record, finder));
            } else if way_back.check(plan, &mut record, finder) {
                self.text.truncate(start);
                plan.write(record.bytes, &mut self.text);
            }
        }
        let is_quiet = plan.edits.iter().all(|edit| edit.remark.is_none());
        if !(is_quiet && plan.notes.is_empty() && plan.left.is_empty()) {
            self.take_notes(&record);
        }
    }

    fn take_notes(&mut self, record: &Record) {
        let Plan { edits, notes, left, .. } = &mut self.plan;
        let mut note = |span: &Range<usize>, topic| {
            self.notes.push(Note { span: shifted(span, record.start), topic })
        };
        notes.drain(..).for_each(|Note { span, topic }| note(&span, topic));
        for edit in edits.drain(..).filter(|edit| !edit.is_dropped) {
            edit.remark.into_iter().for_each(|remark| note(&edit.span, Topic::Remark(remark)));
        }
        left.sort_by_key(|(span, _)| span.start);
        let room = usize::try_from(self.listed.saturating_sub(self.left)).unwrap_or(usize::MAX);
        for (span, reason) in left.iter().take(room) {
            let reason =
                reason.unwrap_or_else(|| record.reader.why_left(record.bytes, span.clone()));
            note(span, Topic::Left(reason));
        }
        self.left += left.len() as u64;
    }
}
