//! Finding the standard, the flags and the version that explain the most answers.

use std::sync::Arc;

use rayon::prelude::*;

use super::estimate::{Estimate, MIN_EVIDENCE};
use super::model::{Model, Reference, Standard};
use super::question::Answered;
use crate::audit::reference::{Flags, Idna2003};
use crate::{Result, Version};

/// The versions to choose from, oldest first, and a way to load one.
pub(super) struct Versions<'a> {
    pub(super) available: Vec<Version>,
    pub(super) newest: Arc<Reference>,
    pub(super) load: &'a (dyn Fn(Version) -> Result<Arc<Reference>> + Sync),
}

pub(super) struct Fit {
    /// The models that explain the answers equally well, oldest first. There is at least one.
    pub(super) models: Vec<Model>,
    pub(super) doubt: Option<Doubt>,
}

impl Fit {
    /// The newest of the models. For a command that validates nothing it is the oldest, since such
    /// a command also converts letters that are newer than its data.
    pub(super) fn choice(&self) -> &Model {
        match self.models[0].standard {
            Standard::MappingAlone => &self.models[0],
            _ => &self.models[self.models.len() - 1],
        }
    }
}

/// A reason to think that the version of the fit does not fully describe the command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Doubt {
    /// This version would fit better, but its files are not there.
    Missing(Version),
    /// The command refuses most code points that came after this version, though its table is
    /// newer.
    OlderRepertoire(Version),
    /// The command accepts code points that even the newest version does not have.
    NewerThanAll,
}

/// Each standard on the newest data, with the flags that fit `samples` best.
pub(super) fn standards(newest: &Arc<Reference>, samples: &[Answered]) -> Result<[Model; 4]> {
    let idna2003 = Standard::Idna2003(Arc::new(Idna2003::new(&newest.data)?));
    let standards = [Standard::Uts46, Standard::Idna2008, idna2003, Standard::MappingAlone];
    Ok(standards.map(|standard| with_best_flags(standard, newest.clone(), samples)))
}

/// Flips one flag at a time for as long as that helps. A flag that makes no difference stays false.
pub(super) fn with_best_flags(
    standard: Standard,
    reference: Arc<Reference>,
    samples: &[Answered],
) -> Model {
    let mut best = Model { standard, reference, flags: Flags::NONE };
    let mut cost = weighted_mismatches(&best, samples);
    loop {
        let before = best.flags;
        for &flag in best.standard.flags() {
            let was_set = best.flags.has(flag);
            let flipped = Model { flags: best.flags.with(flag, !was_set), ..best.clone() };
            let new_cost = weighted_mismatches(&flipped, samples);
            if new_cost < cost || new_cost == cost && was_set {
                best = flipped;
                cost = new_cost;
            }
        }
        if best.flags == before {
            return best;
        }
    }
}

/// An unexplained refusal weighs more than an unexplained answer. So if the command makes only part
/// of a check, its flag is reported as set, and the missing part as departures.
fn weighted_mismatches(model: &Model, samples: &[Answered]) -> usize {
    let mismatches = samples.iter().filter(|one| !model.agrees_with(one));
    mismatches.map(|one| if one.answer.is_empty() { 3 } else { 1 }).sum()
}

/// Picks the standard, and then loads and tries the versions that its estimate favours.
pub(super) fn best(
    versions: &Versions,
    [first, others @ ..]: [Model; 4],
    samples: &[Answered],
    survey: &[Answered],
) -> Result<Fit> {
    let mut best = Estimate::of(first, samples, survey)?;
    for model in others {
        let estimate = Estimate::of(model, samples, survey)?;
        if estimate.least_cost() < best.least_cost() {
            best = estimate;
        }
    }
    if let Standard::Idna2003(_) = best.model.standard {
        return Ok(Fit { models: vec![best.model], doubt: None });
    }
    let newer_table = best.newer_table(survey)?;
    let wanted = newer_table.unwrap_or(best.likeliest());
    let candidates = match newer_table.filter(|version| versions.available.contains(version)) {
        Some(version) => vec![version],
        None => best.candidates(&versions.available),
    };
    let fit = |&version: &Version| {
        let is_newest = version == versions.newest.data.ucd.version;
        let reference = if is_newest { versions.newest.clone() } else { (versions.load)(version)? };
        Ok(with_best_flags(best.model.standard.clone(), reference, samples))
    };
    let models = candidates.par_iter().map(fit).collect::<Result<_>>()?;
    let is_as_good_as_wanted =
        |&version: &Version| version == wanted || best.cost(version) <= best.cost(wanted);
    let doubt = if !versions.available.iter().any(is_as_good_as_wanted) {
        Some(Doubt::Missing(wanted))
    } else if newer_table.is_some() {
        Some(Doubt::OlderRepertoire(best.likeliest()))
    } else if accepts_newer_code_points(&best.model, wanted, survey) {
        Some(Doubt::NewerThanAll)
    } else {
        None
    };
    Ok(Fit { models: fewest_mismatches(models, &[samples, survey]), doubt })
}

/// Whether the command fits the newest version, and accepts code points beyond even that.
fn accepts_newer_code_points(newest: &Model, fit: Version, survey: &[Answered]) -> bool {
    let ucd = &newest.data().ucd;
    let is_beyond = |one: &&Answered| {
        one.question.subject.is_some_and(|cp| ucd.is_unassigned(cp))
            && !one.answer.is_empty()
            && !newest.agrees_if_unassigned(one)
    };
    fit == ucd.version && survey.iter().filter(is_beyond).count() >= MIN_EVIDENCE
}

/// The models that are tied for the fewest mismatches.
pub(super) fn fewest_mismatches(models: Vec<Model>, answered: &[&[Answered]]) -> Vec<Model> {
    if models.len() < 2 {
        return models;
    }
    let cost = |model: &Model| answered.iter().map(|part| model.mismatches(part)).sum::<usize>();
    let costs: Vec<_> = models.iter().map(cost).collect();
    let least = costs.iter().min();
    let mut tied = Vec::new();
    for (model, cost) in models.into_iter().zip(&costs) {
        if Some(cost) == least {
            tied.push(model);
        }
    }
    tied
}
