//! Names that test the bidi class, joining type and normalization of each code point whose status
//! the command has right.
//!
//! The probe sees a property only through which names are accepted. So it cannot tell apart two
//! values that every rule treats alike, such as the bidi classes R and AL.

use std::collections::BTreeMap;

use super::letters::{Letters, Role};
use super::model::{Model, Standard};
use super::question::{Answered, Question, Topic, in_punycode};
use super::survey::is_unassigned_or_private;
use crate::audit::reference::{Flag, Processor, has_right_to_left, string};
use crate::base::code_point::CodePoint;
use crate::data::table::Status;
use crate::data::ucd::{BidiClass, JoiningType};

const NON_JOINER: char = '\u{200C}';
const JOINER: char = '\u{200D}';
const MIXED_LABELS: usize = 1000;

struct Details<'a> {
    model: &'a Model,
    data: &'a Processor,
    letters: &'a Letters,
    /// A valid mark of each combining class but 0.
    marks: BTreeMap<u8, char>,
    questions: Vec<Question>,
}

/// `agreed` holds the names of the survey that the command answered as `model` does.
pub(super) fn questions(model: &Model, letters: &Letters, agreed: &[&Answered]) -> Vec<Question> {
    let data = model.data();
    let is_kept =
        |cp| matches!(data.entry(cp, model.flags).status, Status::Valid | Status::Deviation);
    let mut details =
        Details { model, data, letters, marks: BTreeMap::new(), questions: Vec::new() };
    let mut valid = Vec::new();
    for Answered { question, answer } in agreed {
        let Some(cp) = question.subject else { continue };
        let Some(c) = cp.to_char() else { continue };
        let is_valid = !answer.is_empty() && is_kept(cp);
        // The edge cases test spaces and controls at the ends of a name, and no label holds a dot.
        if is_valid && c > ' ' && c != '.' {
            valid.push(c);
        }
        // Punycode is tried for each code point that is assigned but not valid, and a sample of the
        // rest.
        if !c.is_ascii()
            && (!is_valid && !is_unassigned_or_private(data, cp) || cp.value() % 64 == 0)
        {
            details.ask(c, Topic::InALabel, in_punycode(&question.name));
        }
    }
    valid.sort_unstable();
    details.of_valid(&valid);
    // RFC 3490 defines ToASCII only for labels. The name "." has none, so under IDNA2003 any answer
    // for it is allowed.
    if !matches!(model.standard, Standard::Idna2003(_)) {
        let topic = Topic::Sample("empty labels");
        details.questions.push(Question { name: ".".to_owned(), topic, subject: None });
    }
    details.questions
}

impl Details<'_> {
    fn ask(&mut self, c: char, topic: Topic, name: String) {
        self.questions.push(Question::about(c, topic, name));
    }

    fn of_valid(&mut self, valid: &[char]) {
        let classes = valid.iter().rev().map(|&c| (self.data.combining_class(CodePoint::of(c)), c));
        self.marks = classes.filter(|&(class, _)| class != 0).collect();
        let checks_joiners = match self.model.standard {
            Standard::Idna2008 => true,
            _ => self.model.flags.has(Flag::CheckJoiners),
        };
        for &c in valid {
            self.start_and_bidi_class(c);
            self.normalization(c);
            if checks_joiners {
                self.joining_type(c);
            }
        }
        self.mixed_labels(valid);
    }

    fn start_and_bidi_class(&mut self, c: char) {
        let cp = CodePoint::of(c);
        let flags = self.model.flags;
        // These are named after their Bidi_Class.
        let l = self.letters.get(Role::LeftToRight);
        let r = self.letters.get(Role::RightToLeft);
        let en = self.letters.get(Role::EuropeanDigit);
        let an = self.letters.get(Role::ArabicDigit);
        let is_plain = self.data.bidi_class[cp] == BidiClass::L && !self.data.is_mark(cp);
        let spans_labels = matches!(self.model.standard, Standard::Uts46)
            || flags.has(Flag::CheckBidiAcrossLabels);
        let contexts: &[&[char]] = if !flags.has(Flag::CheckBidi) {
            &[]
        } else if is_plain && spans_labels {
            // Most code points are of this kind, and one name is enough for them: it is valid only
            // if `c` has the class L and is not a mark.
            self.ask(c, Topic::BidiClass, name(&[c, l, '.', r]));
            return;
        } else if is_plain {
            &[&[r, c, r]]
        } else {
            &[&[c, r], &[r, c, r], &[r, en, c], &[r, an, c], &[l, c, '.', r], &[l, c, l]]
        };
        for context in contexts {
            self.ask(c, Topic::BidiClass, name(context));
        }
        let next = if has_right_to_left(self.data, &[cp]) { r } else { l };
        self.ask(c, Topic::Start, name(&[c, next]));
    }

    fn joining_type(&mut self, c: char) {
        let cp = CodePoint::of(c);
        let roles = if has_right_to_left(self.data, &[cp]) {
            [Role::JoiningRightToLeft, Role::RightToLeft]
        } else {
            [Role::JoiningLeftToRight, Role::LeftToRight]
        };
        // Letters of Joining_Type D and U.
        let [d, u] = roles.map(|role| self.letters.get(role));
        let contexts = [
            [d, c, NON_JOINER, d], // Valid for L, D and T.
            [d, NON_JOINER, c, d], // Valid for R, D and T.
            [u, c, NON_JOINER, d], // Valid for L and D.
            [d, NON_JOINER, c, u], // Valid for R and D.
            [u, c, JOINER, u],     // Valid for a virama, as are the first and the third.
        ];
        let is_plain = self.data.joining_type[cp] == JoiningType::U && !self.data.is_mark(cp);
        for context in &contexts[..if is_plain { 2 } else { contexts.len() }] {
            // Transitional processing removes the joiners, except from Punycode.
            let mut name = name(context);
            if self.model.flags.has(Flag::TransitionalProcessing) {
                name = in_punycode(&name);
            }
            self.ask(c, Topic::JoiningType, name);
        }
    }

    fn normalization(&mut self, c: char) {
        let cp = CodePoint::of(c);
        let is_right_to_left = has_right_to_left(self.data, &[cp]);
        let base =
            self.letters.get(if is_right_to_left { Role::RightToLeft } else { Role::LeftToRight });
        let decomposed = self.data.ucd.normalizer.nfd(&[cp]);
        if decomposed != [cp] {
            self.ask(c, Topic::Normalization, format!("{base}{}{base}", string(&decomposed)));
        }
        // This name tests the combining class of `c`. Normalization keeps `c` between two marks of
        // its own class, and moves the mark of the lowest class in front, unless `c` has class 0.
        let peer = self.marks.get(&self.data.combining_class(cp)).or(self.marks.values().last());
        if self.data.is_mark(cp)
            && let Some(&peer) = peer
            && let Some(&lowest) = self.marks.values().next()
        {
            self.ask(c, Topic::Normalization, name(&[base, peer, c, peer, lowest]));
        }
        // An implementation may have a path of its own for names that are all ASCII.
        if c.is_ascii() {
            let other = self.letters.get(Role::JoiningLeftToRight);
            self.ask(c, Topic::Status, name(&[other, c, other]));
        }
    }

    /// Labels of many letters, near one another and far apart, which exercise Punycode.
    fn mixed_labels(&mut self, valid: &[char]) {
        let is_plain = |c: &&char| {
            let cp = CodePoint::of(**c);
            self.data.bidi_class[cp] == BidiClass::L && !self.data.is_mark(cp)
        };
        let letters: Vec<char> = valid.iter().filter(is_plain).copied().collect();
        if letters.is_empty() {
            return;
        }
        // The arithmetic only scatters the choices, in the same way on every run.
        for n in 0..MIXED_LABELS {
            let start = n * n % letters.len();
            let spread = 1 << (n % 18);
            let letter =
                |at: usize| letters[(start + (at * at + n) * 7919 % spread) % letters.len()];
            let label: String = (0..2 + n % 13).map(letter).collect();
            let question =
                |name| Question { name, topic: Topic::Sample("Punycode"), subject: None };
            self.questions.extend([in_punycode(&label), label].map(question));
        }
    }
}

fn name(context: &[char]) -> String {
    context.iter().collect()
}
