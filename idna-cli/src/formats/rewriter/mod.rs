//! Copying a file with its names converted, under the three guarantees of `docs/files.md`.
//!
//! `plan` converts what the format's reader found in a record. `coverage` and `round_trip` then
//! cancel the edits that would break a guarantee.

mod coverage;
mod plan;
mod round_trip;

use std::io::BufRead;
use std::ops::Range;

use anyhow::Result;

pub use plan::{Converter, Note, Topic};

use super::record::shifted;
use super::scanner::{Record, Scanner};
use plan::Plan;

/// Some whole records before and after conversion, and the messages about them.
pub struct Batch<'a, R> {
    pub source: &'a [u8],
    pub text: &'a [u8],
    /// In order, with spans of `source`.
    pub notes: &'a [Note<R>],
}

pub struct Rewriter<C: Converter> {
    converter: C,
    inverse: Option<C>,
    text: Vec<u8>,
    notes: Vec<Note<C::Remark>>,
    /// The most unconverted names that get a note. Any further ones are only counted.
    listed: u64,
    /// How many possible names have been left unconverted so far.
    pub left: u64,
}

impl<C: Converter> Rewriter<C> {
    pub fn new(converter: C, listed: u64) -> Self {
        let inverse = converter.inverse();
        Self { converter, inverse, text: Vec::new(), notes: Vec::new(), listed, left: 0 }
    }

    pub fn next_batch<'a>(
        &'a mut self,
        scanner: &'a mut Scanner<impl BufRead>,
    ) -> Result<Option<Batch<'a, C::Remark>>> {
        self.text.clear();
        self.notes.clear();
        let mut end = 0;
        let source = scanner.next_batch(|record| {
            end = record.start + record.bytes.len();
            self.rewrite(record);
        })?;
        let Some(source) = source else { return Ok(None) };
        self.notes.sort_by_key(|note| note.span.start);
        // The scanner ends the last record with an LF that is not in the source.
        let text = &self.text[..self.text.len() - (end - source.len())];
        Ok(Some(Batch { source, text, notes: &self.notes }))
    }

    fn rewrite(&mut self, mut record: Record) {
        let mut plan = Plan::new(record.bytes, record.found, &self.converter);
        coverage::check(&mut plan, record.bytes, record.tlds, &self.converter);
        if let Some(inverse) = &self.inverse {
            round_trip::check(&mut plan, &mut record, inverse);
        }
        plan.write(record.bytes, &mut self.text);
        self.take_notes(plan, &record);
    }

    fn take_notes(&mut self, mut plan: Plan<C::Remark>, record: &Record) {
        let mut note = |span: &Range<usize>, topic| {
            self.notes.push(Note { span: shifted(span, record.start), topic });
        };
        for Note { span, topic } in plan.notes {
            note(&span, topic);
        }
        for edit in plan.edits {
            if let Some(remark) = edit.remark {
                note(&edit.span, Topic::Remark(remark));
            }
        }
        // A name may be here several times: from the reader, and from each pass of the lexer.
        plan.left.sort_by_key(|left| left.span.start);
        plan.left.dedup_by(|later, earlier| later.span.start < earlier.span.end);
        for left in plan.left {
            self.left += 1;
            if self.left <= self.listed {
                let ask_reader = || record.reader.why_left(record.bytes, left.span.clone());
                note(&left.span, Topic::Left(left.reason.unwrap_or_else(ask_reader)));
            }
        }
    }
}
