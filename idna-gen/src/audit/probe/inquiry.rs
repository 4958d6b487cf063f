//! The three rounds of questions. Each uses what the one before it found.

use rayon::prelude::*;

use super::findings::{Answers, Findings};
use super::fit::{self, Versions};
use super::hazards::CurrentRules;
use super::letters::Letters;
use super::model::Model;
use super::question::{Answered, Question};
use super::survey::{self, Coverage, Survey};
use super::{details, edge_cases, samples};
use crate::Result;
use crate::audit::reference::{Flag, Flags};

/// Gives an answer for each name.
pub(super) type Ask<'a> = &'a dyn Fn(&[&str]) -> Result<Vec<String>>;

pub(super) fn run(versions: &Versions, coverage: Coverage, ask: Ask) -> Result<Findings> {
    eprintln!("Round 1 of 3: standards and flags");
    let samples = ask_all(Letters::questions().chain(samples::questions()).collect(), ask)?;
    let current = CurrentRules::new(&versions.newest)?;
    let mut for_flags = samples::flag_tests(&samples);
    // A library with old data may still apply a rule that a later revision of UTS #46 added. A
    // refusal by such a rule says nothing about its flags.
    for_flags.retain(|one| current.later_rule(one, Flags::NONE).is_none());
    let standards = fit::standards(&versions.newest, &for_flags)?;
    let closest = standards.iter().min_by_key(|model| model.mismatches(&for_flags));
    let letters = Letters::choose(&samples, |one| closest.is_some_and(|m| m.agrees_with(one)));

    eprintln!("Round 2 of 3: the status and mapping of each code point");
    let Survey { for_version: mut questions, rest } =
        survey::questions(&versions.newest.data, &letters, coverage)?;
    let version_questions = questions.len();
    questions.extend(rest);
    let survey = ask_all(questions, ask)?;
    let for_version = &survey[..version_questions];
    let mut fit = fit::best(versions, standards, &for_flags, for_version)?;
    let first_choice = fit.choice().clone();
    let (agreed, mut departed): (Vec<_>, Vec<_>) =
        survey.par_iter().partition(|one| first_choice.agrees_with(one));

    eprintln!("Round 3 of 3: bidi classes, joining types, normalization, Punycode and edge cases");
    let mut questions = details::questions(&first_choice, &letters, &agreed);
    questions.extend(edge_cases::questions());
    force_decoding(&first_choice, &samples, &mut questions);
    let details = ask_all(questions, ask)?;
    fit.models = fit::fewest_mismatches(fit.models, &[&details]);
    if fit.choice().version() != first_choice.version() {
        departed = fit.choice().departures(&survey);
    }
    departed.extend(fit.choice().departures(&samples));
    departed.extend(fit.choice().departures(&details));
    let answers = Answers {
        rounds: [&samples, &survey, &details],
        for_flags: &for_flags,
        for_version,
        converted: agreed.iter().filter(|one| !one.answer.is_empty()).count(),
        departed,
    };
    Ok(Findings::new(&fit, &current, answers))
}

/// A command that only lower-cases ASCII names never decodes the A-labels in them. To test its
/// decoder, this puts a non-ASCII label before each such name, and repeats those of the first
/// round.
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

fn ask_all(questions: Vec<Question>, ask: Ask) -> Result<Vec<Answered>> {
    let names: Vec<_> = questions.iter().map(|question| question.name.as_str()).collect();
    let answers = ask(&names)?;
    Ok(questions
        .into_iter()
        .zip(answers)
        .map(|(question, answer)| Answered { question, answer })
        .collect())
}
