//! `changes --names`: the names of a list that two versions treat differently.

use std::io::{self, Write};
use std::path::Path;

use super::affected::{Comparison, Listed};
use super::collisions::{Index, Key, MAX_NAMES_FOR_ALL_PAIRS, Pair};
use super::edition::{Edition, Profile};
use super::list::{Line, List};
use super::security::{self, SecurityChanges};
use crate::base::parallel;
use crate::base::text::{count, plural};
use crate::{Error, Folder, Result, Verdict};

/// How many unreadable lines are reported without `--all`. A file in the wrong encoding may fail on
/// every line.
const MAX_MESSAGES: usize = 10;

/// How many sets of colliding names are processed together.
const SETS_AT_ONCE: usize = 256;

/// Pairs are written once this many are waiting. With `--all`, those of a single set of names may be
/// too many to hold in memory.
const PAIRS_AT_ONCE: usize = 4096;

/// Which names to check, and how.
pub(crate) struct ListOptions<'a> {
    pub(crate) path: &'a Path,
    pub(crate) encoding: Option<&'a str>,
    pub(crate) profile: Profile,
    pub(crate) skeletons: bool,
    pub(crate) json: bool,
    /// Whether to list every colliding pair and every unreadable line, however many there are.
    pub(crate) all: bool,
}

pub(crate) fn list_affected([old, new]: &[Folder; 2], options: &ListOptions) -> Result<Verdict> {
    let list = List::open(options.path, options.encoding)?;
    if !options.skeletons {
        let read = |folder| Edition::read(folder, options.profile);
        let (old, new) = parallel::join(|| read(old), || read(new));
        let comparison = Comparison { editions: [&old?, &new?], security: None };
        return Run::new(&comparison, options).check(list);
    }
    let read = |folder| security::read(folder, options.profile);
    let (old, new) = parallel::join(|| read(old), || read(new));
    let (old, old_data) = old?;
    let (new, new_data) = new?;
    let editions = [&old, &new];
    let security = Some(SecurityChanges::new(editions, [&old_data, &new_data])?);
    Run::new(&Comparison { editions, security }, options).check(list)
}

struct Run<'a> {
    comparison: &'a Comparison<'a>,
    is_json: bool,
    lists_all: bool,
    index: Index,
    totals: Totals,
}

#[derive(Default)]
struct Totals {
    names: usize,
    affected: usize,
    invalid_in_both: usize,
    unreadable_lines: usize,
    pairs: usize,
    listed_pairs: usize,
}

/// What one name adds to the output and to the index.
struct Examined<'a> {
    listed: Listed<'a>,
    output: Option<String>,
    key: Option<Key>,
    is_invalid_in_both: bool,
}

impl<'a> Run<'a> {
    fn new(comparison: &'a Comparison<'a>, options: &ListOptions) -> Self {
        Self {
            comparison,
            is_json: options.json,
            lists_all: options.all,
            index: Index::default(),
            totals: Totals::default(),
        }
    }

    fn check(mut self, mut list: List) -> Result<Verdict> {
        while let Some(lines) = list.next_lines()? {
            if !write(&self.check_lines(&list.path, &lines))? {
                return Ok(Verdict::Finding);
            }
        }
        if !self.write_collisions()? {
            return Ok(Verdict::Finding);
        }
        self.conclude()
    }

    /// Returns false if the pipe has been closed.
    fn write_collisions(&mut self) -> Result<bool> {
        let comparison = self.comparison;
        let mut index = std::mem::take(&mut self.index);
        let mut waiting = Vec::new();
        for candidates in index.candidates().chunks(SETS_AT_ONCE) {
            let sets = parallel::map(candidates, |names| names.by_skeleton(comparison));
            for set in sets.iter().flatten() {
                self.totals.pairs += set.count_pairs();
                for member in 1..set.count_names() {
                    waiting.extend(set.pairs_of(member, self.lists_all));
                    if waiting.len() >= PAIRS_AT_ONCE {
                        if !self.write_pairs(&waiting)? {
                            return Ok(false);
                        }
                        waiting.clear();
                    }
                }
            }
        }
        self.write_pairs(&waiting)
    }

    /// Returns false if the pipe has been closed.
    fn write_pairs(&mut self, pairs: &[Pair]) -> Result<bool> {
        self.totals.listed_pairs += pairs.len();
        let lines = parallel::map(pairs, |pair| pair.to_line(self.comparison, self.is_json));
        write(&lines.concat())
    }

    /// Returns the output for `lines`, adds them to the totals, and reports those that are unreadable.
    fn check_lines(&mut self, path: &Path, lines: &[Line]) -> String {
        let mut text = String::new();
        for (line, names) in lines.iter().zip(parallel::map(lines, |line| self.examine(line))) {
            let names = match names {
                Ok(names) => names,
                Err(cause) => {
                    self.report_unreadable(path, line, &cause);
                    continue;
                }
            };
            for Examined { listed, output, key, is_invalid_in_both } in names {
                self.totals.names += 1;
                if is_invalid_in_both {
                    self.totals.invalid_in_both += 1;
                }
                if let Some(output) = output {
                    self.totals.affected += 1;
                    text += &output;
                }
                if let Some(key) = key {
                    self.index.insert(listed, key);
                }
            }
        }
        text
    }

    fn report_unreadable(&mut self, path: &Path, line: &Line, cause: &str) {
        self.totals.unreadable_lines += 1;
        if self.lists_all || self.totals.unreadable_lines <= MAX_MESSAGES {
            let cause = format!("the line was not checked, as {cause}");
            eprintln!("{}", Error::damaged(path, line.number, cause));
        }
    }

    fn examine<'b>(&self, line: &'b Line) -> Result<Vec<Examined<'b>>, String> {
        let examine = |name| {
            let listed = Listed { line: line.number, name };
            let report = self.comparison.report(listed);
            let output = (!report.effects.is_empty()).then(|| report.to_line(self.is_json));
            let is_invalid_in_both = report.is_invalid_in_both();
            Examined { listed, output, key: Key::of(&report), is_invalid_in_both }
        };
        Ok(line.names()?.map(examine).collect())
    }

    fn conclude(&self) -> Result<Verdict> {
        let totals = &self.totals;
        let [old, new] = self.comparison.editions;
        eprintln!(
            "Moving from {} to {} affects {} of {}, with {}.",
            old.version(),
            new.version(),
            count(totals.affected),
            plural(totals.names, "name"),
            new.profile
        );
        if totals.invalid_in_both > 0 {
            let names = plural(totals.invalid_in_both, "name");
            eprintln!("Invalid in both versions, and so not listed: {names}.");
        }
        if self.comparison.security.is_some() {
            eprintln!("It makes {} of names collide.", plural(totals.pairs, "pair"));
            eprintln!("Skeletons were compared, but loose and bidi skeletons were not.");
        } else {
            eprintln!("Skeletons were not compared. --skeletons does that, from 16.0.0 on.");
        }
        if totals.listed_pairs < totals.pairs {
            eprintln!(
                "Only {} of the pairs are listed: where more than {MAX_NAMES_FOR_ALL_PAIRS} names \
                 share a skeleton, each is listed with one other. --all lists every pair.",
                count(totals.listed_pairs)
            );
        }
        if totals.unreadable_lines > 0 {
            let lines = plural(totals.unreadable_lines, "line");
            return Err(Error::other(format!("{lines} could not be read")));
        }
        Ok(Verdict::finding_if(totals.affected > 0))
    }
}

/// Writes to standard output. Returns false if the pipe has been closed, as by `head`.
fn write(text: &str) -> Result<bool> {
    match io::stdout().write_all(text.as_bytes()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Error::io(Path::new("standard output"), error)),
    }
}
