//! What `probe` prints.

use std::collections::BTreeMap;

use super::departures::Group;
use super::findings::Findings;
use super::question::escaped;
use crate::base::error::printable;
use crate::base::json::to_json;
use crate::base::text::{count, plural};
use crate::{Result, Verdict, Version};

/// The text names this many ranges of a group. The JSON has them all.
const MAX_RANGES: usize = 6;
const HAZARDS: &str =
    "\nHAZARDS. Today's rules forbid these answers, and each makes a name equal to another.\n";
const DEPARTURES: &str = "\nDEPARTURES. The fit does not explain these answers.\n";

#[derive(serde::Serialize)]
pub(super) struct Report<'a> {
    standard: &'static str,
    fits_well: bool,
    validates: bool,
    unicode_version: Version,
    equally_fitting_versions: &'a [Version],
    expected_version: Option<Version>,
    flags: BTreeMap<String, bool>,
    names: usize,
    notes: Vec<String>,
    hazards: &'a [Group],
    differences: &'a [Group],
    #[serde(skip)]
    findings: &'a Findings,
}

impl<'a> Report<'a> {
    pub(super) fn new(findings: &'a Findings, expected_version: Option<Version>) -> Self {
        let model = &findings.model;
        let flags = model.standard.reported_flags().iter();
        Self {
            standard: model.standard.id(),
            fits_well: findings.fits_well(),
            validates: findings.validates(),
            unicode_version: model.version(),
            equally_fitting_versions: &findings.alike,
            expected_version,
            flags: flags.map(|&flag| (flag.to_string(), model.flags.has(flag))).collect(),
            names: findings.names,
            notes: findings.notes(),
            hazards: &findings.hazards,
            differences: &findings.groups,
            findings,
        }
    }

    /// The version of `--expect`, if the command does not fit it.
    fn unmet_version(&self) -> Option<Version> {
        self.expected_version.filter(|expected| {
            *expected != self.unicode_version && !self.equally_fitting_versions.contains(expected)
        })
    }

    pub(super) fn verdict(&self) -> Verdict {
        Verdict::finding_if(!self.differences.is_empty() || !self.other_findings().is_empty())
    }

    pub(super) fn to_json(&self) -> Result<String> {
        to_json(self)
    }

    pub(super) fn to_text(&self) -> String {
        let model = &self.findings.model;
        let version = self.unicode_version;
        let alike: String =
            self.findings.alike.iter().map(|other| format!(" or {other}")).collect();
        let notes: String = self.notes.iter().map(|note| format!("Note      {note}\n")).collect();
        let closest = if self.fits_well { "" } else { "none fits well; the closest is " };
        let groups = section(HAZARDS, self.hazards) + &section(DEPARTURES, self.differences);
        let others: String =
            self.other_findings().iter().map(|finding| format!("FINDING: {finding}.\n")).collect();
        format!(
            "Standard  {closest}{}\nUnicode   {version}{alike}\nFlags     {}\n{notes}{groups}\n{}\n{others}",
            model.standard,
            model.flags,
            self.conclusion(),
        )
    }

    /// The findings other than departures from the fit.
    fn other_findings(&self) -> Vec<String> {
        let hazards = self.hazards.iter().map(|group| group.count).sum();
        let mut findings = Vec::new();
        if hazards > 0 {
            findings.push(format!("hazards in {}", plural(hazards, "name")));
        }
        if self.fits_well && !self.validates {
            findings.push("the command validates nothing".to_owned());
        }
        if let Some(expected) = self.unmet_version() {
            let fit = self.unicode_version;
            findings.push(format!("--expect names Unicode {expected}, but the best fit is {fit}"));
        }
        findings
    }

    fn conclusion(&self) -> String {
        let names = plural(self.names, "name");
        match self.differences.iter().map(|group| group.count).sum() {
            0 => format!("No departure in {names}."),
            departed => {
                let groups = plural(self.differences.len(), "group");
                format!("FINDING: departures in {} of {names}, in {groups}.", count(departed))
            }
        }
    }
}

fn section(heading: &str, groups: &[Group]) -> String {
    if groups.is_empty() {
        return String::new();
    }
    heading.to_owned() + &String::from_iter(groups.iter().map(describe))
}

fn describe(group: &Group) -> String {
    let mut ranges: Vec<_> =
        group.ranges.iter().take(MAX_RANGES).map(ToString::to_string).collect();
    if group.ranges.len() > MAX_RANGES {
        ranges.push(format!("and {}", plural(group.ranges.len() - MAX_RANGES, "more range")));
    }
    let ranges =
        if ranges.is_empty() { ".".to_owned() } else { format!(": {}", ranges.join(", ")) };
    let expected = describe_answer(group.expected.as_deref());
    let actual = describe_answer(group.actual.as_deref());
    format!(
        "\n{}{ranges}\n  name      \"{}\"\n  expected  {expected}\n  actual    {actual}\n  rule      {}\n",
        group.summary,
        escaped(&group.name),
        group.rule,
    )
}

fn describe_answer(answer: Option<&str>) -> String {
    match answer {
        Some(text) => format!("\"{}\"", printable(text)),
        None => "a refusal".to_owned(),
    }
}
