//! The first two guarantees. Whatever a reader has guessed, the greedy rule reads the record again:
//! an edit that covers only part of a run is not made, and a name that no edit covers is reported.

use std::ops::Range;

use super::plan::{Converter, Edit, Plan};
use crate::formats::bytes::any;
use crate::formats::finder::{Finder, Run, may_start_escape};
use crate::formats::record::{Found, Kind, find_international, has_two_hyphens};

const IN_PART: &str = "more of a name may touch it, and a name is never converted in part";
const ESCAPED: &str = "it is escaped, percent-encoded or defanged";

impl<R> Plan<R> {
    /// Returns whether the record was so plain that the finder was not needed.
    #[inline]
    pub(super) fn look_again(
        &mut self,
        record: &[u8],
        finder: &mut Finder,
        converter: &impl Converter,
    ) -> bool {
        let is_plain = self.is_plain(record);
        if !is_plain {
            self.compare(record, finder, converter);
        }
        is_plain
    }

    /// A quick test that the finder would agree with the edits, and find nothing between them.
    #[inline]
    fn is_plain(&self, record: &[u8]) -> bool {
        if any(record, may_start_escape) {
            return false;
        }
        let mut start = 0;
        let are_plain = self.edits.iter().all(|edit| {
            let Range { start: first, end } = edit.span;
            let gap = &record[std::mem::replace(&mut start, end)..first];
            is_edge(record[..first].iter().rev())
                && is_edge(record[end..].iter())
                && has_no_name(gap)
        });
        are_plain && has_no_name(&record[start..])
    }

    fn compare(&mut self, record: &[u8], finder: &mut Finder, converter: &impl Converter) {
        finder.read(record);
        let (mut edits, mut settled) = (&mut self.edits[..], &self.settled[..]);
        for run in finder.runs(find_international) {
            let passed = edits.partition_point(|edit| edit.span.end <= run.span.start);
            edits = &mut edits[passed..];
            settled = &settled[settled.partition_point(|found| found.span.end <= run.span.start)..];
            let settled = settled.first().filter(|found| found.span.start < run.span.end);
            let mut is_seen = settled.is_some_and(|found| accounts_for(found, &run, finder));
            let mut reason = None;
            for edit in edits.iter_mut().take_while(|edit| edit.span.start < run.span.end) {
                let objection = objection(edit, &run, settled, finder);
                edit.is_dropped |= objection.is_some();
                is_seen |= objection.is_none();
                let name = || String::from_utf8_lossy(&record[edit.span.clone()]);
                reason = reason.or_else(|| objection.filter(|_| converter.wants(&name())));
            }
            match reason {
                Some(_) => self.left.push((run.span, reason)),
                None if is_seen || !is_wanted(record, &run, converter) => {}
                None => {
                    let is_text = str::from_utf8(&record[run.span.clone()]).is_ok();
                    let reason = (is_text && finder.has_escape(&run.span)).then_some(ESCAPED);
                    self.left.push((run.span, reason));
                }
            }
        }
    }
}

/// Whether `settled`, which overlaps `run`, leaves nothing more to say about it.
fn accounts_for(settled: &Found, run: &Run, finder: &Finder) -> bool {
    let rest = settled.span.end..run.span.end;
    rest.is_empty() || keeps_labels(settled) && !finder.has_escape(&rest)
}

fn keeps_labels(settled: &Found) -> bool {
    matches!(settled.kind, Kind::Kept | Kind::Warning(_))
}

/// The name of a file in a URL is percent-encoded as a matter of course.
fn is_wanted(record: &[u8], run: &Run, converter: &impl Converter) -> bool {
    let source = &record[run.span.clone()];
    let is_encoded_file = || source.is_ascii() && source.contains(&b'%') && run.is_file();
    run.name().is_some_and(|name| converter.wants(name)) && !is_encoded_file()
}

/// Why `edit` must not be made, given a run that overlaps it and the first settled span in that run.
fn objection<R>(
    edit: &Edit<R>,
    run: &Run,
    settled: Option<&Found>,
    finder: &Finder,
) -> Option<&'static str> {
    let follows_kept_labels =
        settled.is_some_and(|kept| keeps_labels(kept) && kept.span.end + 1 == edit.span.start);
    let start = if follows_kept_labels { edit.span.start } else { run.span.start };
    let both = start.min(edit.span.start)..run.span.end.max(edit.span.end);
    match edit.kind != Kind::ZoneName && finder.has_escape(&both) {
        true => Some(ESCAPED),
        false => (both != edit.span).then_some(IN_PART),
    }
}

/// Whether no label goes on in `outwards`, the bytes on one side of a name from the nearest on.
#[inline]
fn is_edge<'a>(mut outwards: impl Iterator<Item = &'a u8>) -> bool {
    let next =
        outwards.next().and_then(|byte| if *byte == b'.' { outwards.next() } else { Some(byte) });
    next.is_none_or(|byte| {
        byte.is_ascii() && !byte.is_ascii_alphanumeric() && !matches!(byte, b'-' | b'_' | b'*')
    })
}

#[inline]
fn has_no_name(gap: &[u8]) -> bool {
    find_international(gap).is_none() || has_only_words(gap)
}

/// Whether `gap` has no `xn--`, and no word with both a character beyond ASCII and a sign of a host.
fn has_only_words(gap: &[u8]) -> bool {
    // The wide dots start with the last two bytes.
    let is_sign = |byte: u8| {
        (byte == b'.')
            | (byte == b'/')
            | (byte == b'@')
            | (byte == b'|')
            | (byte == 0xE3)
            | (byte == 0xEF)
    };
    let may_be_host = |word: &[u8]| any(word, is_sign) && !word.is_ascii();
    let mut words = gap.split(|byte| matches!(byte, b' ' | b'\t' | b',' | b';'));
    !(has_two_hyphens(gap) || may_be_host(gap) && words.any(may_be_host))
}
