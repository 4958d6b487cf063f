//! Searches a file for everything that could be a name, for `lookalikes --in`. The file is not
//! changed, so it does no harm to try text that is not a name.

use std::io::BufRead;
use std::ops::Range;

use anyhow::Result;

use super::csv::CsvOptions;
use super::lexer::candidates::{Decoded, Find};
use super::lexer::class::{Class, class, is_dot, is_right_to_left, may_touch_name};
use super::record::{Found, Kind};
use super::scanner::{FileFormat, Record, Scanner, Syntax};
use super::zone::Origin;

/// Takes the offset and the decoded text of a possible name, and says whether the caller wants it.
type IsHit<'a> = &'a mut dyn FnMut(usize, &str) -> bool;

enum Scope {
    Everywhere,
    /// In the chosen columns of a CSV file. A malformed row is searched from end to end.
    Cells,
    /// Everywhere in a zone, whose relative names are completed with this origin.
    Zone(Origin),
}

pub struct Searcher<R> {
    scanner: Scanner<R>,
    scope: Scope,
}

impl<R: BufRead> Searcher<R> {
    pub fn new(source: R, format: FileFormat) -> Result<Self> {
        let (syntax, scope) = match format.syntax {
            Syntax::Csv(options) if !options.columns.is_empty() => {
                (Syntax::Csv(CsvOptions { takes_whole_cells: true, ..options }), Scope::Cells)
            }
            Syntax::Zone => (Syntax::Zone, Scope::Zone(Origin::default())),
            _ => (Syntax::Lines, Scope::Everywhere),
        };
        Ok(Self { scanner: Scanner::new(source, &FileFormat { syntax, ..format })?, scope })
    }

    /// Calls `is_hit` for each possible name in the buffered records, and returns their bytes. If a
    /// candidate such as `log_example.com` is not a hit, its parts are tried too.
    pub fn next_batch(
        &mut self,
        mut is_hit: impl FnMut(usize, &str) -> bool,
    ) -> Result<Option<&[u8]>> {
        self.scanner.next_batch(|record| {
            self.scope.search(&record, &mut |at, name| is_hit(record.start + at, name));
        })
    }
}

impl Scope {
    fn search(&mut self, record: &Record, is_hit: IsHit) {
        let has_fault = record.found.iter().any(|found| matches!(found.kind, Kind::Fault(_)));
        let whole = 0..record.bytes.len();
        match self {
            Self::Cells if !has_fault => {
                // A cell may be a name of one label, so all of it is read.
                let find_anything = |text: &[u8]| (!text.is_empty()).then_some(0);
                for cell in record.found {
                    search(record, cell.span.clone(), find_anything, is_hit);
                }
            }
            Self::Zone(origin) => {
                let completed = search_relative_names(record, origin, is_hit);
                let is_new = |at: usize| completed.binary_search(&at).is_err();
                search(record, whole, find_dot, &mut |at, name| is_new(at) && is_hit(at, name));
            }
            _ => search(record, whole, find_dot, is_hit),
        }
    }
}

fn search(record: &Record, part: Range<usize>, find: Find, is_hit: IsHit) {
    let decoded = Decoded::new(&record.bytes[part.clone()], record.tlds);
    // Hits that markup interrupts. Their pieces come up again as candidates, and are skipped.
    let mut interrupted = Vec::<Range<usize>>::new();
    decoded.for_each_candidate(find, |candidate| {
        let span = &candidate.span;
        let next = interrupted.get(interrupted.partition_point(|hit| hit.end < span.end));
        let is_piece =
            next.is_some_and(|hit| hit.start <= span.start) && !decoded.is_inside_tag(span);
        if is_piece || !has_suffix(candidate.text) && span.len() < part.len() {
            return;
        }
        let at = part.start + span.start;
        if !is_hit(at, candidate.text) {
            let words = candidate.text.split(may_join_words).map(|word| word.trim_matches('-'));
            for word in words.filter(|&word| word != candidate.text && has_suffix(word)) {
                is_hit(at, word);
            }
        } else if decoded.has_markup(span) {
            interrupted.push(span.clone());
        }
    });
}

/// The first dot that is not part of a number, or non-ASCII byte, which may start a dot like `。`.
fn find_dot(text: &[u8]) -> Option<usize> {
    let is_before_label = |at: usize| {
        let next = text[at + 1..].iter().find(|byte| !byte.is_ascii_digit());
        next.is_some_and(|&byte| !byte.is_ascii() || class(byte.into()) == Class::Letter)
    };
    (0..text.len()).find(|&at| !text[at].is_ascii() || text[at] == b'.' && is_before_label(at))
}

/// Whether more than digits follow the first dot, which rules out IP addresses and versions.
fn has_suffix(text: &str) -> bool {
    let (_, rest) = text.split_once(is_dot).unwrap_or_default();
    rest.contains(|c| !matches!(c, '0'..='9' | '.'))
}

/// Whether `c` may join a word to a name, as in `请访问a.com`, `see—a.com` and `log_a.com`.
fn may_join_words(c: char) -> bool {
    match class(c) {
        Class::Letter if c.is_ascii() => c == '_',
        Class::Letter => may_touch_name(c) || is_right_to_left(c),
        Class::Invisible => false,
        _ => c != '.',
    }
}

/// Calls `is_hit` for each relative name with the origin appended, and returns their offsets.
fn search_relative_names(record: &Record, origin: &mut Origin, is_hit: IsHit) -> Vec<usize> {
    let is_origin =
        record.bytes.get(..7).is_some_and(|start| start.eq_ignore_ascii_case(b"$ORIGIN"));
    let is_name = |found: &&Found| matches!(found.kind, Kind::Name | Kind::ZoneName);
    let mut places = Vec::new();
    for Found { span, .. } in record.found.iter().filter(is_name) {
        // The reader leaves a final dot out of the span.
        let end = span.end + usize::from(record.bytes[span.end] == b'.');
        let name = &record.bytes[span.start..end];
        let whole = origin.complete(name);
        if whole != name {
            is_hit(span.start, String::from_utf8_lossy(&whole).trim_end_matches('.'));
            places.push(span.start);
        }
        if is_origin {
            origin.set(name);
        }
    }
    places
}
