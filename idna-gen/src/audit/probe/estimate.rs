//! Narrowing down the versions without loading them all.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::model::{Model, Standard};
use super::question::Answered;
use crate::data::table::Status;
use crate::{Result, Version};

/// A version is worth loading if its estimate is within this many mismatches of the best.
const MARGIN: usize = 20;
/// How many answers about newer code points it takes to conclude that the command knows them.
pub(super) const MIN_EVIDENCE: usize = 8;

/// How well a standard would fit in each version, judged from the newest data alone: an older
/// version is much like the newest, but refuses the code points that came after it.
pub(super) struct Estimate {
    pub(super) model: Model,
    /// The mismatches that are the same in every version.
    fixed: usize,
    by_age: BTreeMap<Version, Costs>,
}

/// The mismatches among the code points of one age.
#[derive(Default)]
struct Costs {
    if_assigned: usize,
    if_unassigned: usize,
}

impl Estimate {
    pub(super) fn of(model: Model, samples: &[Answered], survey: &[Answered]) -> Result<Self> {
        let ages = model.data().ucd.age.get()?;
        let has_versions = !matches!(model.standard, Standard::Idna2003(_));
        let agreements: Vec<_> = survey.par_iter().map(|one| model.agrees_with(one)).collect();
        let mut by_age = BTreeMap::from([(Version::FIRST, Costs::default())]);
        let mut fixed = model.mismatches(samples);
        for (one, agrees) in survey.iter().zip(agreements) {
            match one.question.subject.and_then(|cp| ages[cp]) {
                Some(age) if has_versions && age > Version::FIRST => {
                    let costs = by_age.entry(age).or_default();
                    costs.if_assigned += usize::from(!agrees);
                    costs.if_unassigned += usize::from(!model.agrees_if_unassigned(one));
                }
                _ => fixed += usize::from(!agrees),
            }
        }
        Ok(Self { model, fixed, by_age })
    }

    pub(super) fn cost(&self, version: Version) -> usize {
        let cost = |(&age, costs): (&Version, &Costs)| {
            if age <= version { costs.if_assigned } else { costs.if_unassigned }
        };
        self.fixed + self.by_age.iter().map(cost).sum::<usize>()
    }

    pub(super) fn likeliest(&self) -> Version {
        self.by_age.keys().copied().min_by_key(|&age| self.cost(age)).unwrap_or(Version::FIRST)
    }

    pub(super) fn least_cost(&self) -> usize {
        self.cost(self.likeliest())
    }

    pub(super) fn candidates(&self, versions: &[Version]) -> Vec<Version> {
        let least = versions.iter().map(|&version| self.cost(version)).min().unwrap_or_default();
        versions.iter().copied().filter(|&version| self.cost(version) <= least + MARGIN).collect()
    }

    /// Some libraries ship a new table, but refuse every character that their runtime does not
    /// know. Their table still shows in the new code points that it maps to old ones.
    pub(super) fn newer_table(&self, survey: &[Answered]) -> Result<Option<Version>> {
        let data = self.model.data();
        let likeliest = self.likeliest();
        let ages = data.ucd.age.get()?;
        let mut tallies: BTreeMap<Version, Vec<bool>> = BTreeMap::new();
        for one in survey {
            let Some(cp) = one.question.subject else { continue };
            let entry = data.derivation.table.get(cp);
            if let Some(age) = ages[cp].filter(|&age| age > likeliest)
                && entry.status == Status::Mapped
                && entry.mapping.iter().all(|&to| ages[to] <= Some(likeliest))
                && self.model.convert(&one.question.name).is_ok()
            {
                tallies.entry(age).or_default().push(self.model.agrees_with(one));
            }
        }
        let known: Vec<_> = tallies.iter().take_while(|(_, all)| !all.contains(&false)).collect();
        let evidence: usize = known.iter().map(|(_, all)| all.len()).sum();
        if evidence < MIN_EVIDENCE {
            return Ok(None);
        }
        Ok(known.last().map(|&(&age, _)| age))
    }
}
