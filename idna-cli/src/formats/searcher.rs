//! Everything in a file that could be a name, for a command that changes nothing and so loses
//! nothing by a wrong guess.

use std::io::BufRead;
use std::ops::Range;

use super::csv::CsvOptions;
use super::extent::{Class, class, is_dot};
use super::finder::Finder;
use super::record::{Found, Kind};
use super::scanner::{FileFormat, Record, ScanError, Scanner};

/// An origin is a name, so a longer one is not kept.
const MAX_ORIGIN_BYTES: usize = 1024;

/// Where names are sought.
enum Scope {
    Everywhere,
    /// In the chosen columns, and in all of a row whose columns cannot be told.
    Cells,
    /// Everywhere in a zone, whose relative names are completed with this origin.
    Zone(String),
}

pub struct Searcher<R> {
    scanner: Scanner<R>,
    search: Search,
}

struct Search {
    scope: Scope,
    finder: Finder,
}

impl<R: BufRead> Searcher<R> {
    pub fn new(source: R, format: FileFormat) -> Result<Self, ScanError> {
        let (format, scope) = match format {
            FileFormat::Csv(options) if !options.columns.is_empty() => {
                (FileFormat::Csv(CsvOptions { takes_whole_cells: true, ..options }), Scope::Cells)
            }
            FileFormat::Zone => (format, Scope::Zone(String::new())),
            _ => (FileFormat::Lines, Scope::Everywhere),
        };
        let search = Search { scope, finder: Finder::default() };
        Ok(Self { scanner: Scanner::new(source, &format)?, search })
    }

    /// Returns the records that are at hand, after giving `is_hit` each possible name in them, with
    /// its place and without its escapes. If one is no hit, its likely parts are tried.
    pub fn next_batch(
        &mut self,
        mut is_hit: impl FnMut(usize, &str) -> bool,
    ) -> Result<Option<&[u8]>, ScanError> {
        self.scanner.next_batch(|record| {
            self.search.record(&record, &mut |at, name| is_hit(record.start + at, name))
        })
    }
}

impl Search {
    fn record(&mut self, record: &Record, is_hit: &mut impl FnMut(usize, &str) -> bool) {
        let has_fault = record.found.iter().any(|found| matches!(found.kind, Kind::Fault(_)));
        let whole = 0..record.bytes.len();
        match &mut self.scope {
            Scope::Cells if !has_fault => {
                record
                    .found
                    .iter()
                    .for_each(|cell| self.part(record.bytes, cell.span.clone(), is_hit));
            }
            Scope::Zone(origin) => {
                let completed = relative_names(record, origin, is_hit);
                let is_new = |at: usize| completed.binary_search(&at).is_err();
                self.part(record.bytes, whole, &mut |at, name| is_new(at) && is_hit(at, name));
            }
            _ => self.part(record.bytes, whole, is_hit),
        }
    }

    fn part(
        &mut self,
        bytes: &[u8],
        part: Range<usize>,
        is_hit: &mut impl FnMut(usize, &str) -> bool,
    ) {
        // A cell may be a name of one label.
        let find = if matches!(self.scope, Scope::Cells) { |_: &[u8]| Some(0) } else { find_dot };
        self.finder.read(&bytes[part.clone()]);
        for run in self.finder.runs(find) {
            let at = part.start + run.span.start;
            if (has_suffix(run.text) || run.span.len() == part.len()) && !is_hit(at, run.text) {
                let parts =
                    run.text.split(may_join_words).take_while(|part| part.len() < run.text.len());
                parts.filter(|part| has_suffix(part)).for_each(|part| _ = is_hit(at, part));
            }
        }
    }
}

/// The first dot that has more than digits after it, or the first character that may be a wide dot.
fn find_dot(text: &[u8]) -> Option<usize> {
    memchr::memchr3_iter(b'.', 0xE3, 0xEF, text).find(|&at| {
        let next = text[at + 1..].iter().find(|byte| !byte.is_ascii_digit());
        next.is_some_and(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'-' | b'_' | 0x80..))
    })
}

/// Whether more than digits follow a dot, which rules out addresses and version numbers.
fn has_suffix(text: &str) -> bool {
    text.split_once(is_dot)
        .is_some_and(|(_, rest)| rest.bytes().any(|byte| !matches!(byte, b'0'..=b'9' | b'.')))
}

/// As in `请访问example.com`, `see—example.com` and `log_example.com`.
fn may_join_words(c: char) -> bool {
    matches!(c, '_' | '。' | '가'..='힣')
        || matches!(class(c), Class::Unspaced | Class::Symbol | Class::Punctuation)
}

/// Tries each relative name with the origin after it, and returns their places.
fn relative_names(
    record: &Record,
    origin: &mut String,
    is_hit: &mut impl FnMut(usize, &str) -> bool,
) -> Vec<usize> {
    let is_origin =
        record.bytes.get(..7).is_some_and(|start| start.eq_ignore_ascii_case(b"$ORIGIN"));
    let mut places = Vec::new();
    for Found { span, .. } in
        record.found.iter().filter(|found| matches!(found.kind, Kind::Name | Kind::ZoneName))
    {
        let mut name = String::from_utf8_lossy(&record.bytes[span.clone()]).into_owned();
        if record.bytes[span.end] != b'.' && !origin.is_empty() {
            name.extend([".", origin]);
            is_hit(span.start, &name);
            places.push(span.start);
        }
        if is_origin && name.len() <= MAX_ORIGIN_BYTES {
            *origin = name;
        }
    }
    places
}
