//! Searching a file for everything that could be a name. A search changes nothing, so a wrong guess
//! does no harm.

use std::io::BufRead;
use std::ops::Range;

use anyhow::Result;

use super::csv::CsvOptions;
use super::lexer::candidates::{Decoded, Find};
use super::lexer::class::{Class, class, is_dot, is_right_to_left, may_touch_name};
use super::record::{Found, Kind};
use super::scanner::{FileFormat, Record, Scanner, Syntax};
use super::zone::Origin;

/// Is given the place of a possible name and its plain spelling, and says whether it is a hit.
type IsHit<'a> = &'a mut dyn FnMut(usize, &str) -> bool;

/// Where names are sought.
enum Scope {
    Everywhere,
    /// In the chosen columns, and in all of a row whose columns cannot be told.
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

    /// Returns the records that are at hand, after giving `is_hit` each possible name in them, with
    /// its place and without its escapes and markup. If one is no hit, its likely parts are tried.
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
    // The hits that have markup in them, whose pieces are not tried again.
    let mut joined = Vec::<Range<usize>>::new();
    decoded.for_each_candidate(find, |candidate| {
        let span = &candidate.span;
        let next = joined.get(joined.partition_point(|hit| hit.end < span.end));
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
            joined.push(span.clone());
        }
    });
}

/// The first dot that has more than digits after it, or the first character that may be a wide dot.
fn find_dot(text: &[u8]) -> Option<usize> {
    let is_before_label = |at: usize| {
        let next = text[at + 1..].iter().find(|byte| !byte.is_ascii_digit());
        next.is_some_and(|&byte| !byte.is_ascii() || class(byte.into()) == Class::Letter)
    };
    (0..text.len()).find(|&at| !text[at].is_ascii() || text[at] == b'.' && is_before_label(at))
}

/// Whether more than digits follow a dot, which rules out addresses and version numbers.
fn has_suffix(text: &str) -> bool {
    let (_, rest) = text.split_once(is_dot).unwrap_or_default();
    rest.contains(|c| !matches!(c, '0'..='9' | '.'))
}

/// As in `请访问example.com`, `see—example.com` and `log_example.com`.
fn may_join_words(c: char) -> bool {
    match class(c) {
        Class::Letter if c.is_ascii() => c == '_',
        Class::Letter => may_touch_name(c) || is_right_to_left(c),
        Class::Invisible => false,
        _ => c != '.',
    }
}

/// Tries each relative name of a zone with the origin after it, and returns their places.
fn search_relative_names(record: &Record, origin: &mut Origin, is_hit: IsHit) -> Vec<usize> {
    let is_origin =
        record.bytes.get(..7).is_some_and(|start| start.eq_ignore_ascii_case(b"$ORIGIN"));
    let is_name = |found: &&Found| matches!(found.kind, Kind::Name | Kind::ZoneName);
    let mut places = Vec::new();
    for Found { span, .. } in record.found.iter().filter(is_name) {
        // The reader leaves a final dot out of the span.
        let name =
            &record.bytes[span.start..span.end + usize::from(record.bytes[span.end] == b'.')];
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
