//! Guarantee 3: `to-ascii` undoes `to-unicode`. The edited record is read again, and an edit is
//! kept only if the inverse conversion would undo it there.

use std::ops::Range;

use super::coverage;
use super::plan::{Converter, Left, Plan};
use crate::formats::record::{is_international, read_record};
use crate::formats::scanner::Record;

const ONE_WAY: &str = "to-ascii would not convert its Unicode form back here; to see that form, \
    run the command on the name alone";

/// Cancelling an edit can change how its neighbours are read, so the check is repeated. If edits
/// still fail in the last try, all the edits of the record are cancelled.
const TRIES: usize = 3;

pub(super) fn check<C: Converter>(plan: &mut Plan<C::Remark>, record: &mut Record, inverse: &C) {
    for _ in 0..TRIES {
        if plan.edits.is_empty() {
            return;
        }
        let mut written = Vec::with_capacity(2 * record.bytes.len());
        plan.write(record.bytes, &mut written);
        let mut found = Vec::new();
        if read_record(record.reader, &written, &mut found) != Some(written.len()) {
            break;
        }
        let mut reverse = Plan::new(&written, &found, inverse);
        coverage::check(&mut reverse, &written, record.tlds, inverse);
        let count = plan.edits.len();
        keep_edits(plan, record.bytes, |span, original| {
            let restored = restored(&reverse, &written, span);
            restored.is_some_and(|restored| is_same_name(restored, original, inverse))
        });
        if plan.edits.len() == count {
            return;
        }
    }
    keep_edits(plan, record.bytes, |_, _| false);
}

/// The name at `span` of `text` after the edits of `reverse`, or `None` if it stays international.
fn restored<'a, R>(reverse: &'a Plan<R>, text: &'a [u8], span: Range<usize>) -> Option<&'a [u8]> {
    match reverse.edits.binary_search_by_key(&span.start, |edit| edit.span.start) {
        Ok(at) if reverse.edits[at].span == span => Some(reverse.edits[at].result.as_bytes()),
        _ => Some(&text[span]).filter(|name| !is_international(name)),
    }
}

/// An ASCII `original` must be restored but for case. Any other is compared by its ASCII form.
fn is_same_name(restored: &[u8], original: &[u8], inverse: &impl Converter) -> bool {
    if original.is_ascii() {
        return restored.eq_ignore_ascii_case(original);
    }
    let mut expected = String::new();
    inverse.convert(original, &mut expected);
    restored == expected.as_bytes()
}

/// Cancels each edit that changes its name and fails `comes_back`. That function is given the span
/// of the result in the edited record, and the original name.
fn keep_edits<R>(
    plan: &mut Plan<R>,
    record: &[u8],
    comes_back: impl Fn(Range<usize>, &[u8]) -> bool,
) {
    let mut read = 0;
    let mut written = 0;
    plan.edits.retain(|edit| {
        let start = written + edit.span.start - read;
        read = edit.span.end;
        written = start + edit.result.len();
        let original = &record[edit.span.clone()];
        let is_kept = original == edit.result.as_bytes() || comes_back(start..written, original);
        if !is_kept {
            plan.left.push(Left { span: edit.span.clone(), reason: Some(ONE_WAY) });
        }
        is_kept
    });
}
