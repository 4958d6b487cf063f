//! The first two guarantees. The reader's names are compared with the lexer's candidates: an edit
//! that covers only part of a candidate is cancelled, and a candidate that no edit covers is reported.

use std::ops::Range;

use super::plan::{Converter, Edit, Left, Plan};
use crate::formats::lexer::candidates::{Candidate, Decoded};
use crate::formats::record::{Found, Kind, find_international};
use crate::formats::text::HAS_MARKUP;
use crate::formats::top_level::TopLevelDomains;

const IN_PART: &str = "more of a name may touch it, and a name is never converted in part; put a \
    space on each side of the name";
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
        let next = plan.settled.partition_point(|found| found.span.end <= span.start);
        let settled = plan.settled.get(next).filter(|found| found.span.start < span.end);
        let mut is_covered = settled.is_some_and(|found| covers(found, span, &decoded));
        let first = plan.edits.partition_point(|edit| edit.span.end <= span.start);
        for edit in plan.edits[first..].iter().take_while(|edit| edit.span.start < span.end) {
            // A link within a word has a name of its own.
            if decoded.is_inside_tag(&edit.span) && !decoded.is_inside_tag(span) {
                continue;
            }
            let Some(reason) = objection(edit, span, settled, &decoded) else {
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
            let reason = disguise(span, &decoded).filter(|_| is_text);
            plan.left.push(Left { span: span.clone(), reason });
        }
    });
    cancelled.sort_unstable();
    plan.edits.retain(|edit| cancelled.binary_search(&edit.span.start).is_err());
}

/// Whether `settled`, which overlaps `candidate`, leaves nothing more to say about it.
fn covers(settled: &Found, candidate: &Range<usize>, decoded: &Decoded) -> bool {
    let rest = settled.span.end..candidate.end;
    rest.is_empty() || keeps_labels(settled) && disguise(&rest, decoded).is_none()
}

fn keeps_labels(settled: &Found) -> bool {
    matches!(settled.kind, Kind::Kept | Kind::Warning(_))
}

/// The name of a file in a URL is percent-encoded as a matter of course.
fn is_wanted(candidate: &Candidate, spelling: &[u8], converter: &impl Converter) -> bool {
    let is_encoded_file = || spelling.is_ascii() && spelling.contains(&b'%') && candidate.is_file();
    candidate.name().is_some_and(|name| converter.wants(name)) && !is_encoded_file()
}

/// Why `edit` must not be made, given a candidate that overlaps it and the first settled span in
/// that candidate.
fn objection<R>(
    edit: &Edit<R>,
    candidate: &Range<usize>,
    settled: Option<&Found>,
    decoded: &Decoded,
) -> Option<&'static str> {
    let follows_kept_labels =
        settled.is_some_and(|kept| keeps_labels(kept) && kept.span.end + 1 == edit.span.start);
    let start = if follows_kept_labels { edit.span.start } else { candidate.start };
    let both = start.min(edit.span.start)..candidate.end.max(edit.span.end);
    // The reader of zones has dealt with the escapes in such a name.
    let disguise = disguise(&both, decoded).filter(|_| edit.kind != Kind::ZoneName);
    disguise.or((both != edit.span).then_some(IN_PART))
}

/// Why the bytes at `span` are not the plain spelling of a name, if they are not.
fn disguise(span: &Range<usize>, decoded: &Decoded) -> Option<&'static str> {
    if decoded.has_markup(span) {
        return Some(HAS_MARKUP);
    }
    decoded.has_escape(span).then_some(ESCAPED)
}
