//! All that `inspect` has to say about a name.

use std::collections::HashMap;

use clap::ValueEnum;
use idna_core::{Error, Form};
use serde::Serialize;

use super::label::{Label, ends_label};
use super::security::NameFacts;
use crate::advice::{self, Setting};
use crate::arguments::{Options, ProfileName};
use crate::fault::Fault;

#[derive(Serialize)]
pub(super) struct Inspection {
    pub(super) input: String,
    pub(super) labels: Vec<Label>,
    /// Each violation is listed once, with the profiles that report it.
    pub(super) violations: Vec<Violation>,
    pub(super) verdicts: Vec<Verdict>,
    /// There is none if the name has no Unicode form under the chosen profile.
    pub(super) security: Option<NameFacts>,
}

#[derive(Serialize)]
pub(super) struct Violation {
    #[serde(flatten)]
    pub(super) fault: Fault,
    pub(super) profiles: Vec<ProfileName>,
}

#[derive(Serialize)]
pub(super) struct Verdict {
    pub(super) profile: ProfileName,
    pub(super) ascii: Option<String>,
    pub(super) error: Option<Fault>,
}

impl Inspection {
    pub(super) fn of(name: &str, options: &Options) -> Self {
        let chosen = options.applied_to(options.profile());
        let labels =
            name.split_inclusive(|c| ends_label(c, &chosen)).map(|label| Label::of(label, &chosen));
        let profiles = ProfileName::value_variants().iter();
        Self {
            input: name.to_owned(),
            labels: labels.collect(),
            violations: violations(name, options),
            verdicts: profiles.map(|&profile| Verdict::of(name, profile, options)).collect(),
            security: NameFacts::of(name, &chosen),
        }
    }
}

fn violations(name: &str, options: &Options) -> Vec<Violation> {
    let mut all = Vec::<Violation>::new();
    let mut places = HashMap::<Error, usize>::new();
    for &profile in ProfileName::value_variants() {
        for error in options.applied_to(profile).diagnose(name, Form::Ascii).violations {
            let place = *places.entry(error).or_insert(all.len());
            if place == all.len() {
                let fault = Fault::with_message(error, advice::sentence(error, Setting::Alone));
                all.push(Violation { fault, profiles: Vec::new() });
            }
            all[place].profiles.push(profile);
        }
    }
    all.sort_by_key(|violation| violation.fault.label);
    all
}

impl Verdict {
    fn of(name: &str, profile: ProfileName, options: &Options) -> Self {
        let rules = options.applied_to(profile);
        let result = rules.to_ascii(name);
        let explain = |&error| advice::explain(error, name, &rules, Setting::Alone);
        let error = result.as_ref().err().map(explain);
        Self { profile, ascii: result.ok().map(String::from), error }
    }
}
