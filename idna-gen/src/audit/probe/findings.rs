//! The result of a probe: the fit, how good it is, the departures from it, and the hazards.

use std::collections::BTreeMap;

use super::departures::{self, Group};
use super::edge_cases::OUTER_SPACES;
use super::fit::{Doubt, Fit};
use super::hazards::Today;
use super::model::{Model, Standard};
use super::question::Answered;
use crate::Version;
use crate::audit::reference::{Flags, Rule};

/// A good fit leaves unexplained at most one in so many of the names that test the rules.
const RULES_ONE_IN: usize = 5;
/// The same for the names that test the table. Lower case and Punycode alone miss one in 14.
const TABLE_ONE_IN: usize = 20;

/// All that the command answered.
pub(super) struct Answers<'a> {
    pub(super) rounds: [&'a [Answered]; 3],
    /// The answers that chose the fit's flags, and those that chose its version.
    pub(super) deciding: [&'a [Answered]; 2],
    /// How many code points the command converts as the fit does.
    pub(super) converted: usize,
    /// Those that the fit does not explain.
    pub(super) departed: Vec<&'a Answered>,
}

pub(super) struct Findings {
    pub(super) model: Model,
    /// Other versions that explain the answers just as well.
    pub(super) alike: Vec<Version>,
    pub(super) doubt: Option<Doubt>,
    pub(super) misfit: Option<Misfit>,
    pub(super) names: usize,
    pub(super) converted: usize,
    pub(super) groups: Vec<Group>,
    pub(super) hazards: Vec<Group>,
    /// Whether the command drops spaces around a name.
    pub(super) trims: bool,
    /// The names that the command refuses by each rule that came after its version.
    pub(super) stricter: BTreeMap<Rule, Vec<String>>,
}

/// The fit leaves unexplained too many of the names that chose its flags, or its version.
#[derive(Clone, Copy)]
pub(super) struct Misfit {
    pub(super) unexplained: usize,
    pub(super) names: usize,
}

impl Findings {
    pub(super) fn new(fit: &Fit, today: &Today, mut answers: Answers) -> Self {
        let model = fit.choice().clone();
        let stricter = take_stricter(&model, today, &mut answers.departed);
        let versions = fit.models.iter().map(Model::version);
        Self {
            alike: versions.filter(|&version| version != model.version()).collect(),
            doubt: fit.doubt,
            misfit: misfit(fit, answers.deciding),
            names: answers.rounds.iter().map(|round| round.len()).sum(),
            converted: answers.converted,
            groups: departures::group(&model, &answers.departed),
            hazards: hazards(today, fit.doubt, answers.rounds),
            trims: answers.departed.iter().any(|one| is_trimmed(&model, one)),
            stricter,
            model,
        }
    }
}

/// Takes out of `departed` the refusals that a later rule calls for.
fn take_stricter(
    model: &Model,
    today: &Today,
    departed: &mut Vec<&Answered>,
) -> BTreeMap<Rule, Vec<String>> {
    let flags = if let Standard::Uts46 = model.standard { model.flags } else { Flags::NONE };
    let mut stricter = BTreeMap::<_, Vec<_>>::new();
    departed.retain(|one| {
        let Some(rule) = today.later_rule(one, flags) else { return true };
        stricter.entry(rule).or_default().push(one.question.name.clone());
        false
    });
    stricter
}

fn is_trimmed(model: &Model, Answered { question, answer }: &Answered) -> bool {
    let trimmed = question.name.trim();
    question.topic == OUTER_SPACES
        && trimmed != question.name
        && model.convert(trimmed).is_ok_and(|result| result == *answer)
}

fn misfit(fit: &Fit, [rules, table]: [&[Answered]; 2]) -> Option<Misfit> {
    let judge = |part: &[Answered], one_in| {
        let unexplained = fit.choice().mismatches(part);
        let names = part.len();
        (unexplained * one_in > names).then_some(Misfit { unexplained, names })
    };
    // An old runtime refuses many characters, and has a note of its own that explains them.
    let has_old_runtime = matches!(fit.doubt, Some(Doubt::OlderRepertoire(_)));
    judge(rules, RULES_ONE_IN).or_else(|| judge(table, TABLE_ONE_IN).filter(|_| !has_old_runtime))
}

fn hazards(today: &Today, doubt: Option<Doubt>, rounds: [&[Answered]; 3]) -> Vec<Group> {
    let mut hazards: Vec<_> = rounds.into_iter().flat_map(|round| today.hazards(round)).collect();
    // A version that is not at hand may rightly map its new code points to old ones.
    hazards.retain(|one| doubt != Some(Doubt::NewerThanAll) || !today.is_beyond(one));
    departures::group(&today.0, &hazards)
}
