//! The three rounds of questions. Each uses what the one before it found.

use rayon::prelude::*;

use super::findings::{Answers, Findings};
use super::fit::{self, Library};
use super::hazards::Today;
use super::letters::Letters;
use super::model::Model;
use super::question::{Answered, Question};
use super::survey::{self, Coverage};
use super::{details, edge_cases, samples};
use crate::Result;
use crate::audit::reference::{Flag, Flags};

/// Gives an answer for each name.
pub(super) type Ask<'a> = &'a dyn Fn(&[&str]) -> Result<Vec<String>>;

pub(super) fn run(library: &Library, coverage: Coverage, ask: Ask) -> Result<Findings> {
    eprintln!("Round 1 of 3: standards and flags");
    let samples = put(Letters::questions().chain(samples::questions()).collect(), ask)?;
    let today = Today::new(&library.newest)?;
    let mut witnesses = samples::witnesses(&samples);
    // A library of any version may have taken up a later rule, so such a refusal shows no flag.
    witnesses.retain(|one| today.later_rule(one, Flags::NONE).is_none());
    let standards = fit::standards(&library.newest, &witnesses)?;
    let closest = standards.iter().min_by_key(|model| model.mismatches(&witnesses));
    let letters = Letters::choose(&samples, |one| closest.is_some_and(|m| m.agrees_with(one)));

    eprintln!("Round 2 of 3: the status and mapping of each code point");
    let [mut questions, rest] = survey::questions(&library.newest.data, &letters, coverage)?;
    let share = questions.len();
    questions.extend(rest);
    let survey = put(questions, ask)?;
    let mut fit = fit::best(library, standards, &witnesses, &survey[..share])?;
    let first_choice = fit.choice().clone();
    let (agreed, mut departed): (Vec<_>, Vec<_>) =
        survey.par_iter().partition(|one| first_choice.agrees_with(one));

    eprintln!("Round 3 of 3: bidi classes, joining types, normalization, Punycode and edge cases");
    let mut questions = details::questions(&first_choice, &letters, &agreed);
    questions.extend(edge_cases::questions());
    force_decoding(&first_choice, &samples, &mut questions);
    let details = put(questions, ask)?;
    fit.models = fit::fewest_mismatches(fit.models, &[&details]);
    if fit.choice().version() != first_choice.version() {
        departed = fit.choice().departures(&survey);
    }
    departed
        .extend([&samples, &details].into_iter().flat_map(|part| fit.choice().departures(part)));
    let answers = Answers {
        rounds: [&samples, &survey, &details],
        deciding: [&witnesses, &survey[..share]],
        converted: agreed.iter().filter(|one| !one.answer.is_empty()).count(),
        departed,
    };
    Ok(Findings::new(&fit, &today, answers))
}

/// A command that only lower-cases ASCII names decodes their A-labels only if a label that is not
/// ASCII stands beside them. So each such name gets one, and such samples are sent again.
fn force_decoding(model: &Model, samples: &[Answered], questions: &mut Vec<Question>) {
    if !model.flags.has(Flag::OnlyLowercaseAsciiNames) {
        return;
    }
    let is_left_alone = |question: &Question| {
        question.name.is_ascii() && question.name.to_ascii_lowercase().contains("xn--")
    };
    questions.extend(samples.iter().map(|one| one.question.clone()).filter(is_left_alone));
    for question in questions.iter_mut().filter(|question| is_left_alone(question)) {
        question.name.insert_str(0, "\u{14B}.");
    }
}

fn put(questions: Vec<Question>, ask: Ask) -> Result<Vec<Answered>> {
    let names: Vec<_> = questions.iter().map(|question| question.name.as_str()).collect();
    let answers = ask(&names)?;
    Ok(questions
        .into_iter()
        .zip(answers)
        .map(|(question, answer)| Answered { question, answer })
        .collect())
}
