//! Finding the standard, the flags and the version that explain the most answers.

use std::sync::Arc;

use rayon::prelude::*;

use super::estimate::{Estimate, MIN_EVIDENCE};
use super::model::{Model, Reference, Standard};
use super::question::Answered;
use crate::audit::reference::{Flags, Idna2003};
use crate::{Result, Version};

/// The versions at hand, oldest first, and a way to load one.
pub(super) struct Library<'a> {
    pub(super) versions: Vec<Version>,
    pub(super) newest: Arc<Reference>,
    pub(super) load: &'a (dyn Fn(Version) -> Result<Arc<Reference>> + Sync),
}

pub(super) struct Fit {
    /// The models that explain the answers equally well, oldest first. There is at least one.
    pub(super) models: Vec<Model>,
    pub(super) doubt: Option<Doubt>,
}

impl Fit {
    /// The newest of the models. But a command that refuses nothing also converts the letters that
    /// it has never heard of, so there it is the oldest that explains its mappings.
    pub(super) fn choice(&self) -> &Model {
        match self.models[0].standard {
            Standard::MappingAlone => &self.models[0],
            _ => &self.models[self.models.len() - 1],
        }
    }
}

/// Why another version than the fit deserves a mention.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Doubt {
    /// This version would fit better, but is not at hand.
    Missing(Version),
    /// The command refuses most code points that came after this version, though its table is newer.
    OlderRepertoire(Version),
    /// The command accepts code points that even the newest version at hand does not have.
    NewerThanAll,
}

/// Each standard on the newest data, with the flags that fit `samples` best.
pub(super) fn standards(newest: &Arc<Reference>, samples: &[Answered]) -> Result<[Model; 4]> {
    let idna2003 = Standard::Idna2003(Arc::new(Idna2003::new(&newest.data)?));
    let standards = [Standard::Uts46, Standard::Idna2008, idna2003, Standard::MappingAlone];
    Ok(standards.map(|standard| with_best_flags(standard, newest.clone(), samples)))
}

/// Turns one flag at a time for as long as that helps. A flag that makes no difference stays false.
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
            let turned = Model { flags: best.flags.with(flag, !was_set), ..best.clone() };
            let new_cost = weighted_mismatches(&turned, samples);
            if new_cost < cost || new_cost == cost && was_set {
                (best, cost) = (turned, new_cost);
            }
        }
        if best.flags == before {
            return best;
        }
    }
}

/// A check that is half done is better told as on, with departures, than as off. So a refusal that
/// the model cannot explain weighs more than a name that is let through.
fn weighted_mismatches(model: &Model, samples: &[Answered]) -> usize {
    let mismatches = samples.iter().filter(|one| !model.agrees_with(one));
    mismatches.map(|one| if one.answer.is_empty() { 3 } else { 1 }).sum()
}

/// Picks the standard, and then loads and tries the versions that the ages point to.
pub(super) fn best(
    library: &Library,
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
    let candidates = match newer_table.filter(|version| library.versions.contains(version)) {
        Some(version) => vec![version],
        None => best.candidates(&library.versions),
    };
    let fit = |&version: &Version| {
        let is_newest = version == library.newest.data.ucd.version;
        let reference = if is_newest { library.newest.clone() } else { (library.load)(version)? };
        Ok(with_best_flags(best.model.standard.clone(), reference, samples))
    };
    let models = candidates.par_iter().map(fit).collect::<Result<_>>()?;
    let is_met = |&version: &Version| version == wanted || best.cost(version) <= best.cost(wanted);
    let doubt = if !library.versions.iter().any(is_met) {
        Some(Doubt::Missing(wanted))
    } else if newer_table.is_some() {
        Some(Doubt::OlderRepertoire(best.likeliest()))
    } else {
        outruns(&best.model, wanted, survey).then_some(Doubt::NewerThanAll)
    };
    Ok(Fit { models: fewest_mismatches(models, &[samples, survey]), doubt })
}

/// Whether the command fits the newest version, and accepts code points beyond even that.
fn outruns(newest: &Model, fit: Version, survey: &[Answered]) -> bool {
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
    models
        .into_iter()
        .zip(&costs)
        .filter(|&(_, cost)| Some(cost) == least)
        .map(|(m, _)| m)
        .collect()
}
