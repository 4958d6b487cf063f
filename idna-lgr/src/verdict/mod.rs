//! The disposition of an original label, and the reasons for it.

mod reason;

pub use reason::{Cause, Reason};

use crate::budget::Budget;
use crate::label::{Matcher, Text};
use crate::model::{Action, Trace};
use crate::variants::{Lattice, Outcome};
use crate::{Disposition, OutOfBudget, Ruleset};

/// A label's disposition, and why it has it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict<'r> {
    /// What is to be done with the label.
    pub disposition: &'r Disposition,
    /// Every reason against the label. There is none if it
    /// [is registrable](Disposition::is_registrable).
    pub reasons: Vec<Reason<'r>>,
    /// Whether the label maps to itself in several ways that differ in disposition (RFC 7940, 8.4).
    /// If so, `disposition` is the strictest of them.
    pub is_ambiguous: bool,
}

impl Ruleset {
    /// The disposition of a label that someone applies for (RFC 7940, 8.1 and 8.3).
    ///
    /// If the [limit on work](crate#cost) is exceeded, the result is `invalid`, and [`Self::check`]
    /// says why.
    ///
    /// ```
    /// use idna_lgr::Disposition;
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// assert_eq!(*ruleset.disposition("bücher"), Disposition::Valid);
    /// assert_eq!(*ruleset.disposition("книги"), Disposition::Invalid);
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn disposition(&self, label: &str) -> &Disposition {
        self.outcome(label, &mut Budget::new()).unwrap_or(INVALID).disposition
    }

    /// The [disposition](Self::disposition) of a label, with every reason against it.
    ///
    /// If the [limit on work](crate#cost) is exceeded, the label is refused, and the only reason is
    /// [`Cause::OutOfBudget`].
    ///
    /// ```
    /// # let ruleset = idna_lgr::Ruleset::from_xml(include_str!("../../examples/sample.xml"))?;
    /// assert_eq!(
    ///     ruleset.check("café").reasons[0].to_string(),
    ///     "character 4, U+00E9 'é', is not in the registry's table; remove or replace it",
    /// );
    /// # Ok::<(), idna_lgr::Error>(())
    /// ```
    pub fn check(&self, label: &str) -> Verdict<'_> {
        self.verdict(label, &mut Budget::new())
    }

    pub(crate) fn outcome(
        &self,
        label: &str,
        budget: &mut Budget,
    ) -> Result<Outcome<'_>, OutOfBudget> {
        let Some(text) = Text::new(label) else { return Ok(INVALID) };
        let outcome = outcome(&mut Matcher::new(self, &text, budget));
        budget.settle(outcome)
    }

    /// If the budget runs out, that is the only reason given. The disposition is then `invalid`,
    /// unless it was known already and only the reasons cost too much.
    pub(crate) fn verdict(&self, label: &str, budget: &mut Budget) -> Verdict<'_> {
        let Some(text) = Text::new(label) else {
            let reasons = vec![Reason::of_length()];
            return Verdict { disposition: &Disposition::Invalid, reasons, is_ambiguous: false };
        };
        let mut matcher = Matcher::new(self, &text, budget);
        let outcome = outcome(&mut matcher);
        let Outcome { disposition, is_ambiguous } =
            matcher.budget.settle(outcome).unwrap_or(INVALID);
        let reasons = if disposition.is_registrable() {
            Vec::new()
        } else {
            reasons(&mut matcher, disposition)
        };
        let reasons = budget.settle(reasons).unwrap_or_else(|error| vec![Reason::of_cost(error)]);
        Verdict { disposition, reasons, is_ambiguous }
    }
}

const INVALID: Outcome = Outcome { disposition: &Disposition::Invalid, is_ambiguous: false };

/// The disposition of an original label. The greedy split alone decides whether it is invalid.
/// Otherwise other splits can apply other reflexive mappings, and the strictest result is taken.
fn outcome<'r>(matcher: &mut Matcher<'r, '_>) -> Outcome<'r> {
    let Some(split) = matcher.split_original() else { return INVALID };
    let greedy = Outcome { disposition: matcher.disposition(split.trace), is_ambiguous: false };
    if !split.has_other_splits
        || *greedy.disposition == Disposition::Invalid
        || !has_reflexive(matcher)
    {
        return greedy;
    }
    Lattice::of_identity(matcher).align(matcher.label, matcher.budget).unwrap_or(greedy)
}

fn has_reflexive(matcher: &mut Matcher) -> bool {
    let repertoire = &matcher.ruleset.repertoire;
    (0..matcher.label.len()).any(|at| {
        let mut elements = repertoire.prefixes_of(&matcher.label[at..], matcher.budget);
        elements.any(|element| !element.reflexive().is_empty())
    })
}

/// Collects every reason, whereas section 8 stops at the first.
fn reasons<'r>(matcher: &mut Matcher<'r, '_>, disposition: &'r Disposition) -> Vec<Reason<'r>> {
    let mut reasons = Vec::new();
    let mut effects = Vec::new();
    let mut at = 0;
    while at < matcher.label.len() {
        let element = matcher.longest_at(at);
        let end = at + element.map_or(1, |element| element.source.len());
        match element {
            Some(element) => effects.push((at, matcher.effect_of_keeping(element, at..end))),
            None => reasons.push(Reason::of_ineligible(matcher, at)),
        }
        at = end;
    }
    reasons.extend(of_actions(matcher, &effects, disposition));
    if reasons.is_empty() {
        reasons.push(Reason::of_duplicate(disposition));
    }
    reasons
}

/// A reason for each action that refuses the label. It goes on past an action that makes the label
/// invalid, so as to report them all, and stops at any other action that is triggered. `effects`
/// has the position and the trace of each element of the label.
fn of_actions<'r>(
    matcher: &mut Matcher<'r, '_>,
    effects: &[(usize, Trace)],
    disposition: &Disposition,
) -> Vec<Reason<'r>> {
    let trace = effects.iter().fold(Trace::default(), |trace, (_, effect)| trace.union(*effect));
    let mut reasons = Vec::new();
    for action in &matcher.ruleset.actions.list {
        if !matcher.triggers(action, trace) {
            continue;
        }
        // A catch-all action is given as a reason only if no earlier action refused the label.
        if action.disposition == *disposition && (reasons.is_empty() || !action.is_catch_all()) {
            for at in positions_at_fault(matcher, action, effects) {
                let reason = Reason::of_action(action, matcher.label, at);
                if !matcher.budget.spend_bytes(reason.bytes()) {
                    return reasons;
                }
                if reasons.last() != Some(&reason) {
                    reasons.push(reason);
                }
            }
        }
        if action.disposition != Disposition::Invalid || action.is_catch_all() {
            break;
        }
    }
    reasons
}

/// The positions of the code points whose variant types fire the action. If there are none, it is
/// the last code point of the first match of the action's rule, or `None` without such a match.
fn positions_at_fault(
    matcher: &mut Matcher,
    action: &Action,
    effects: &[(usize, Trace)],
) -> Vec<Option<usize>> {
    let mut places = Vec::new();
    for &(at, effect) in effects {
        if action.trigger.is_some() && action.admits(effect) {
            places.push(Some(at));
        }
    }
    if places.is_empty() {
        let end = action.condition.as_ref().and_then(|test| matcher.first_end(&test.rule));
        places.push(end.and_then(|end| end.checked_sub(1)));
    }
    places
}
