//! The answers judged by today's rules, whatever standard and version fit them.

use std::sync::Arc;

use rayon::prelude::*;

use super::model::{Model, Reference, Standard};
use super::question::Answered;
use crate::Result;
use crate::audit::reference::{Era, Flag, Flags, Rule, code_points};

/// The rules that a later revision of UTS #46 added, as `reference/era.rs` has them.
const LATER_RULES: [Rule; 3] = [Rule::AsciiInPunycode, Rule::AcePrefix, Rule::RootDot];

/// The current UTS #46 on the newest data. No flag is set, so what it forbids is forbidden under
/// every setting of the flags.
pub(super) struct CurrentRules(pub(super) Model);

impl CurrentRules {
    pub(super) fn new(newest: &Arc<Reference>) -> Result<Self> {
        let reference = if newest.data.ucd.version < Era::TODAY {
            Arc::new(Reference::new(newest.data.clone().under_todays_rules())?)
        } else {
            newest.clone()
        };
        Ok(Self(Model { standard: Standard::Uts46, reference, flags: Flags::NONE }))
    }

    /// The answers that today's rules forbid, and that are other, valid names.
    pub(super) fn hazards<'a>(&self, answered: &'a [Answered]) -> Vec<&'a Answered> {
        answered.par_iter().filter(|one| self.is_hazard(one)).collect()
    }

    fn is_hazard(&self, Answered { question, answer }: &Answered) -> bool {
        let gives_answer = |name: &str, is_transitional| {
            let flags = Flags::NONE.with(Flag::TransitionalProcessing, is_transitional);
            self.0.convert_with(name, flags).is_ok_and(|result| is_same_name(&result, answer))
        };
        !answer.is_empty()
            && !gives_answer(&question.name, false)
            && !gives_answer(&question.name, true)
            && gives_answer(answer, false)
    }

    /// The rule of a later revision that explains a refusal, under `flags`.
    pub(super) fn later_rule(&self, one: &Answered, flags: Flags) -> Option<Rule> {
        if !one.answer.is_empty() {
            return None;
        }
        let data = self.0.data();
        let mut processed = data.process(&code_points(&one.question.name), flags);
        data.encode(&processed.labels, flags, &mut processed.errors);
        processed.errors.first().map(|error| error.rule).filter(|rule| LATER_RULES.contains(rule))
    }

    /// Whether the code point under test is unassigned in the newest data.
    pub(super) fn is_about_unassigned(&self, one: &Answered) -> bool {
        one.question.subject.is_some_and(|cp| self.0.data().ucd.is_unassigned(cp))
    }
}

/// Neither case nor a root dot makes another name in the DNS.
fn is_same_name(a: &str, b: &str) -> bool {
    let a = a.strip_suffix('.').unwrap_or(a);
    let b = b.strip_suffix('.').unwrap_or(b);
    a.eq_ignore_ascii_case(b)
}
