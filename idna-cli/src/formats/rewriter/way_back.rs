//! The third guarantee. The record is read again as it would be written, and an edit is made only
//! if the inverse conversion would undo it there.

use std::ops::Range;

use super::plan::{Converter, Plan};
use crate::formats::bytes::{is_word_byte, position_of_pair};
use crate::formats::finder::Finder;
use crate::formats::record::{Found, Kind, is_international, read_record};
use crate::formats::scanner::Record;

const ONE_WAY: &str = "to-ascii would not convert its Unicode form back here";

/// Leaving one name can change how the next is read. After this many tries, all are left.
const TRIES: usize = 3;

/// A name that is no longer than a label of the DNS is within every limit on length.
const SHORT_NAME_BYTES: usize = 63;

pub(super) struct WayBack<C: Converter> {
    inverse: C,
    written: Vec<u8>,
    found: Vec<Found>,
    plan: Plan<C::Remark>,
    expected: String,
}

impl<C: Converter> WayBack<C> {
    pub(super) fn new(inverse: C) -> Self {
        let (written, found, expected) = Default::default();
        Self { inverse, written, found, plan: Plan::new(), expected }
    }

    /// A quick test that [`Self::check`] would drop nothing from a plain record. The reader must
    /// find each name again in `written`, but the inverse need not run: a label has only one
    /// encoding in Punycode (RFC 3492, section 1.1). Debug builds check that the two agree.
    #[inline]
    pub(super) fn is_sure(
        &mut self,
        plan: &Plan<C::Remark>,
        record: &mut Record,
        written: &[u8],
    ) -> bool {
        let is_read = read_record(record.reader, written, &mut self.found) == Some(written.len());
        let (mut found, mut read, mut end) = (self.found.iter(), 0, 0);
        is_read
            && self.found.len() == record.found.len()
            && plan.edits.iter().all(|edit| {
                let start = end + edit.span.start - read;
                (read, end) = (edit.span.end, start + edit.result.len());
                found.any(|found| found.span == (start..end) && found.kind == Kind::Name)
                    && is_short_and_plain(&record.bytes[edit.span.clone()])
                    && self.inverse.is_sure_to_undo(&plan.results[edit.result.clone()])
            })
    }

    /// Drops the edits that would not be undone, and returns whether there were any.
    pub(super) fn check(
        &mut self,
        plan: &mut Plan<C::Remark>,
        record: &mut Record,
        finder: &mut Finder,
    ) -> bool {
        let earlier = plan.left.len();
        self.drop_one_way_edits(plan, record, finder);
        plan.left.len() > earlier
    }

    fn drop_one_way_edits(
        &mut self,
        plan: &mut Plan<C::Remark>,
        record: &mut Record,
        finder: &mut Finder,
    ) {
        for _ in 0..TRIES {
            self.written.clear();
            plan.write(record.bytes, &mut self.written);
            if self.written == record.bytes {
                return;
            }
            if read_record(record.reader, &self.written, &mut self.found)
                != Some(self.written.len())
            {
                break;
            }
            self.plan.draft(&self.written, &self.found, &self.inverse);
            self.plan.look_again(&self.written, finder, &self.inverse);
            if drop_edits(plan, record.bytes, |span, original| !self.undoes(span, original)) == 0 {
                return;
            }
        }
        drop_edits(plan, record.bytes, |_, _| true);
    }

    /// Whether the text at `span` of what would be written leads back to the name `original`.
    fn undoes(&mut self, span: Range<usize>, original: &[u8]) -> bool {
        let (edits, result) = (&self.plan.edits, &self.written[span.clone()]);
        let back = match edits.get(edits.partition_point(|edit| edit.span.start < span.start)) {
            Some(edit) if edit.span == span && !edit.is_dropped => {
                &self.plan.results.as_bytes()[edit.result.clone()]
            }
            _ if is_international(result) => return false,
            _ => result,
        };
        // A name that was not in ASCII cannot come back as it was typed, but must stay the same name.
        back.eq_ignore_ascii_case(original)
            || !original.is_ascii() && {
                self.inverse.convert(original, &mut self.expected);
                back == self.expected.as_bytes()
            }
    }
}

/// Whether `name` is short, and has only letters, digits, hyphens and underscores in labels that
/// are not empty.
#[inline]
fn is_short_and_plain(name: &[u8]) -> bool {
    let is_odd = |byte, next| !is_word_byte(byte) & ((byte != b'.') | (next == b'.') | (next == 0));
    name.len() <= SHORT_NAME_BYTES
        && !name.starts_with(b".")
        && position_of_pair(name, is_odd).is_none()
}

/// Drops and counts the edits that fail, given their span in what would be written and the old text.
fn drop_edits<R>(
    plan: &mut Plan<R>,
    record: &[u8],
    mut fails: impl FnMut(Range<usize>, &[u8]) -> bool,
) -> usize {
    let (mut read, mut written, earlier) = (0, 0, plan.left.len());
    for edit in plan.edits.iter_mut().filter(|edit| !edit.is_dropped) {
        let start = written + edit.span.start - read;
        (read, written) = (edit.span.end, start + edit.result.len());
        let (old, new) = (&record[edit.span.clone()], &plan.results[edit.result.clone()]);
        if old != new.as_bytes() && fails(start..written, old) {
            edit.is_dropped = true;
            plan.left.push((edit.span.clone(), Some(ONE_WAY)));
        }
    }
    plan.left.len() - earlier
}
