//! Guarantees 1 and 2: no name is converted in part, and none is left unreported. An edit that
//! covers only part of a candidate is cancelled, and a candidate that no edit covers is reported.

use std::ops::Range;

use super::plan::{Converter, Edit, Left, Plan};
use crate::formats::lexer::candidates::{Candidate, Decoded};
use crate::formats::record::{Found, Kind, find_international};
use crate::formats::text::HAS_MARKUP;
use crate::formats::top_level::TopLevelDomains;

const IN_PART: &str = "the text next to it may belong to the name, and a name is never converted \
    in part; put a space on each side of the name";
const ESCAPED: &str = "it is escaped, percent-encoded or defanged; decode the text first, or run \
    the command on the decoded name alone";

pub(super) fn check<R>(
    plan: &mut Plan<R>,
    record: &[u8],
    tlds: &TopLevelDomains,
    converter: &impl Converter,
) {
    let decoded = Decoded::new(record, tlds);
    let mut cancelled = Vec::new();
    decoded.for_each_candidate(find_international, |candidate| {
        let span = &candidate.span;
        let next = plan.handled.partition_point(|found| found.span.end <= span.start);
        let handled = plan.handled.get(next).filter(|found| found.span.start < span.end);
        let mut is_covered = handled.is_some_and(|found| covers(found, span, &decoded));
        let first = plan.edits.partition_point(|edit| edit.span.end <= span.start);
        for edit in plan.edits[first..].iter().take_while(|edit| edit.span.start < span.end) {
            // A name inside a tag is not part of the candidate that the tag interrupts.
            if decoded.is_inside_tag(&edit.span) && !decoded.is_inside_tag(span) {
                continue;
            }
            let Some(reason) = reason_to_cancel(edit, span, handled, &decoded) else {
                is_covered = true;
                continue;
            };
            cancelled.push(edit.span.start);
            if converter.wants(&String::from_utf8_lossy(&record[edit.span.clone()])) {
                plan.left.push(Left { span: span.clone(), reason: Some(reason) });
            }
        }
        if !is_covered && is_wanted(candidate, &record[span.clone()], converter) {
            let is_text = str::from_utf8(&record[span.clone()]).is_ok();
            let reason = markup_or_escape(span, &decoded).filter(|_| is_text);
            plan.left.push(Left { span: span.clone(), reason });
        }
    });
    cancelled.sort_unstable();
    plan.edits.retain(|edit| cancelled.binary_search(&edit.span.start).is_err());
}

/// Whether `handled`, which overlaps `candidate`, makes a warning about the candidate needless.
fn covers(handled: &Found, candidate: &Range<usize>, decoded: &Decoded) -> bool {
    let rest = handled.span.end..candidate.end;
    rest.is_empty() || is_kept_prefix(handled) && markup_or_escape(&rest, decoded).is_none()
}

fn is_kept_prefix(handled: &Found) -> bool {
    matches!(handled.kind, Kind::Kept | Kind::Warning(_))
}

/// Whether to report `candidate`. A percent-encoded file name in a URL is too common to report.
fn is_wanted(candidate: &Candidate, spelling: &[u8], converter: &impl Converter) -> bool {
    let is_encoded_file = || spelling.is_ascii() && spelling.contains(&b'%') && candidate.is_file();
    candidate.name().is_some_and(|name| converter.wants(name)) && !is_encoded_file()
}

/// `candidate` overlaps `edit`, and `handled` is the first handled span within the candidate.
fn reason_to_cancel<R>(
    edit: &Edit<R>,
    candidate: &Range<usize>,
    handled: Option<&Found>,
    decoded: &Decoded,
) -> Option<&'static str> {
    let follows_kept_labels =
        handled.is_some_and(|kept| is_kept_prefix(kept) && kept.span.end + 1 == edit.span.start);
    let start = if follows_kept_labels { edit.span.start } else { candidate.start };
    let both = start.min(edit.span.start)..candidate.end.max(edit.span.end);
    // The zone reader has already checked the escapes in a `ZoneName`.
    let reason = markup_or_escape(&both, decoded).filter(|_| edit.kind != Kind::ZoneName);
    reason.or((both != edit.span).then_some(IN_PART))
}

/// The reason to report if `span` contains markup or an escape.
fn markup_or_escape(span: &Range<usize>, decoded: &Decoded) -> Option<&'static str> {
    if decoded.has_markup(span) {
        return Some(HAS_MARKUP);
    }
    decoded.has_escape(span).then_some(ESCAPED)
}
