//! The result of a probe: the fit, how good it is, the departures from it, and the hazards.

use std::collections::BTreeMap;

use super::departures::{self, Group};
use super::edge_cases::OUTER_SPACES;
use super::fit::{Doubt, Fit};
use super::hazards::CurrentRules;
use super::model::{Model, Standard};
use super::question::Answered;
use crate::Version;
use crate::audit::reference::{Flags, Rule};

/// A good fit misses at most one in this many of the names that chose its flags.
const RULES_ONE_IN: usize = 5;
/// A good fit misses at most one in this many of the names that chose its version. A command that
/// only lower-cases and encodes misses one in 14, so it does not pass.
const TABLE_ONE_IN: usize = 20;

/// All that the command answered.
pub(super) struct Answers<'a> {
    pub(super) rounds: [&'a [Answered]; 3],
    /// The answers that chose the fit's flags.
    pub(super) for_flags: &'a [Answered],
    /// The answers that chose the fit's version.
    pub(super) for_version: &'a [Answered],
    /// How many code points the command converts as the fit does.
    pub(super) converted: usize,
    /// The answers that the fit does not explain.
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
    /// For each rule that is newer than the fit's version, the names that the command refuses by
    /// it.
    pub(super) stricter: BTreeMap<Rule, Vec<String>>,
}

/// The fit leaves unexplained too many of the names that chose its flags, or its version.
#[derive(Clone, Copy)]
pub(super) struct Misfit {
    pub(super) unexplained: usize,
    pub(super) names: usize,
}

impl Findings {
    pub(super) fn new(fit: &Fit, current: &CurrentRules, mut answers: Answers) -> Self {
        let model = fit.choice().clone();
        let stricter = take_stricter(&model, current, &mut answers.departed);
        let versions = fit.models.iter().map(Model::version);
        Self {
            alike: versions.filter(|&version| version != model.version()).collect(),
            doubt: fit.doubt,
            misfit: misfit(fit, &answers),
            names: answers.rounds.iter().map(|round| round.len()).sum(),
            converted: answers.converted,
            groups: departures::group(&model, &answers.departed),
            hazards: hazards(current, fit.doubt, answers.rounds),
            trims: answers.departed.iter().any(|one| is_trimmed(&model, one)),
            stricter,
            model,
        }
    }
}

/// Takes out of `departed` the refusals that a later rule calls for.
fn take_stricter(
    model: &Model,
    current: &CurrentRules,
    departed: &mut Vec<&Answered>,
) -> BTreeMap<Rule, Vec<String>> {
    let flags = if let Standard::Uts46 = model.standard { model.flags } else { Flags::NONE };
    let mut stricter = BTreeMap::<_, Vec<_>>::new();
    for one in std::mem::take(departed) {
        match current.later_rule(one, flags) {
            Some(rule) => stricter.entry(rule).or_default().push(one.question.name.clone()),
            None => departed.push(one),
        }
    }
    stricter
}

fn is_trimmed(model: &Model, Answered { question, answer }: &Answered) -> bool {
    let trimmed = question.name.trim();
    question.topic == OUTER_SPACES
        && trimmed != question.name
        && model.convert(trimmed).is_ok_and(|result| result == *answer)
}

fn misfit(fit: &Fit, answers: &Answers) -> Option<Misfit> {
    let judge = |part: &[Answered], one_in| {
        let unexplained = fit.choice().mismatches(part);
        let names = part.len();
        (unexplained * one_in > names).then_some(Misfit { unexplained, names })
    };
    let of_flags = judge(answers.for_flags, RULES_ONE_IN);
    // A command whose runtime is older than its table refuses many characters. A separate note
    // explains those, so they do not make the fit a bad one.
    if of_flags.is_some() || matches!(fit.doubt, Some(Doubt::OlderRepertoire(_))) {
        return of_flags;
    }
    judge(answers.for_version, TABLE_ONE_IN)
}

fn hazards(current: &CurrentRules, doubt: Option<Doubt>, rounds: [&[Answered]; 3]) -> Vec<Group> {
    let mut hazards: Vec<_> = rounds.into_iter().flat_map(|round| current.hazards(round)).collect();
    if doubt == Some(Doubt::NewerThanAll) {
        // The command's version may well map its new code points to old ones.
        hazards.retain(|one| !current.is_about_unassigned(one));
    }
    departures::group(&current.0, &hazards)
}
