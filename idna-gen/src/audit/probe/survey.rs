//! A name for each code point, which shows its status and its mapping.

use super::letters::{Letters, Role};
use super::question::{Question, Topic};
use crate::Result;
use crate::audit::reference::{Processor, has_right_to_left};
use crate::base::code_point::{CodePoint, Range, runs};
use crate::data::ucd::GeneralCategory;

/// NUL, and whatever some language takes for the end of a line.
const UNSENDABLE: [char; 11] = [
    '\0', '\n', '\u{B}', '\u{C}', '\r', '\u{1C}', '\u{1D}', '\u{1E}', '\u{85}', '\u{2028}',
    '\u{2029}',
];

/// A longer stretch of unassigned or private-use code points is sampled.
const LONG_GAP: usize = 8192;

/// Which code points to send.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Coverage {
    SampleLongGaps,
    Every,
}

pub(super) struct Survey {
    /// A sample of each run of code points with the same age and status. Only these choose the
    /// version, so that the big blocks of ideographs do not dominate.
    pub(super) for_version: Vec<Question>,
    pub(super) rest: Vec<Question>,
}

pub(super) fn questions(
    newest: &Processor,
    letters: &Letters,
    coverage: Coverage,
) -> Result<Survey> {
    let age = newest.ucd.age.get()?;
    let statuses = &newest.derivation.table.statuses;
    let mut for_version = Vec::new();
    let mut rest = Vec::new();
    for (run, _) in runs(CodePoint::all().map(|cp| (cp, (age[cp], statuses[cp])))) {
        let is_long_gap_to_skip = coverage == Coverage::SampleLongGaps
            && run.len() > LONG_GAP
            && is_unassigned_or_private(newest, run.last);
        for cp in run.iter() {
            let questions = if is_in_sample(run, cp) {
                &mut for_version
            } else if is_long_gap_to_skip {
                continue;
            } else {
                &mut rest
            };
            if let Some(question) = question(newest, letters, cp) {
                questions.push(question);
            }
        }
    }
    Ok(Survey { for_version, rest })
}

/// Whether `cp` is unassigned or for private use.
pub(super) fn is_unassigned_or_private(data: &Processor, cp: CodePoint) -> bool {
    matches!(data.ucd.general_category[cp], GeneralCategory::Cn | GeneralCategory::Co)
}

fn is_in_sample(run: Range, cp: CodePoint) -> bool {
    cp.value() - run.first.value() < 32 || cp.value().is_multiple_of(256) || cp == run.last
}

/// Between two letters of its own direction, a valid code point breaks no rule about labels.
fn question(newest: &Processor, letters: &Letters, cp: CodePoint) -> Option<Question> {
    let c = cp.to_char().filter(|c| !UNSENDABLE.contains(c))?;
    let entry = newest.derivation.table.get(cp);
    let result = if entry.status.has_mapping() { entry.mapping } else { &[cp] };
    let is_right_to_left = has_right_to_left(newest, result);
    let letter = letters.get(if is_right_to_left { Role::RightToLeft } else { Role::LeftToRight });
    Some(Question::about(c, Topic::Status, String::from_iter([letter, c, letter])))
}
