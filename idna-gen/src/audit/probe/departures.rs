//! The answers that the best fit does not explain, grouped by kind and by rule.

use std::collections::{BTreeMap, BTreeSet};

use super::model::{Model, Standard};
use super::question::{Answered, Topic};
use crate::audit::reference::Flag;
use crate::base::code_point::{CodePoint, Range, runs};
use crate::base::text::plural;
use crate::data::table::Status;

/// Departures that differ only in their code point.
#[derive(serde::Serialize)]
pub(super) struct Group {
    pub(super) kind: Kind,
    pub(super) summary: String,
    pub(super) rule: String,
    /// How many names are in the group. The next four fields are about the first.
    pub(super) count: usize,
    pub(super) name: String,
    pub(super) code_point: Option<CodePoint>,
    /// `None` for a refusal.
    pub(super) expected: Option<String>,
    pub(super) actual: Option<String>,
    /// All the code points under test.
    pub(super) ranges: Vec<Range>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
pub(super) enum Kind {
    Refuses,
    Accepts,
    #[strum(to_string = "Gives another result for")]
    Differs,
}

/// What the departures of a group have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    topic: Topic,
    kind: Kind,
    /// If the names test the status of code points, each status gets a group of its own.
    status: Option<String>,
    rule: String,
}

pub(super) fn group(model: &Model, departures: &[&Answered]) -> Vec<Group> {
    let mut groups: BTreeMap<Key, Vec<&Answered>> = BTreeMap::new();
    for &departure in departures {
        groups.entry(Key::of(model, departure)).or_default().push(departure);
    }
    groups.into_iter().map(|(key, members)| key.into_group(model, members)).collect()
}

impl Key {
    fn of(model: &Model, Answered { question, answer }: &Answered) -> Self {
        let topic = question.topic;
        let (kind, rule) = match model.convert(&question.name) {
            Err(error) => (Kind::Accepts, error.rule.to_string()),
            Ok(_) if answer.is_empty() => (Kind::Refuses, rule_that_allows(model, topic).into()),
            Ok(_) => (Kind::Differs, rule_that_converts(model, topic).into()),
        };
        let is_by_status = matches!(topic, Topic::Status | Topic::InALabel);
        let status = is_by_status.then(|| qualifier(model, topic, question.subject.as_slice()));
        Self { topic, kind, status, rule }
    }

    fn into_group(self, model: &Model, mut members: Vec<&Answered>) -> Group {
        members.sort_by_key(|one| one.question.subject);
        let mut subjects: Vec<_> = members.iter().filter_map(|one| one.question.subject).collect();
        subjects.dedup();
        let counted = match subjects.len() {
            0 => plural(members.len(), "name"),
            n => plural(n, "code point"),
        };
        let Answered { question, answer } = members[0];
        Group {
            kind: self.kind,
            summary: format!("{} {counted} {}", self.kind, qualifier(model, self.topic, &subjects)),
            rule: self.rule,
            count: members.len(),
            name: question.name.clone(),
            code_point: question.subject,
            expected: model.convert(&question.name).ok(),
            actual: Some(answer.clone()).filter(|answer| !answer.is_empty()),
            ranges: runs(subjects.into_iter().map(|cp| (cp, ())))
                .into_iter()
                .map(|(r, ())| r)
                .collect(),
        }
    }
}

/// The end of a group's summary, with what the fit says of the property under test.
fn qualifier(model: &Model, topic: Topic, subjects: &[CodePoint]) -> String {
    let data = model.data();
    let values = |value: &dyn Fn(CodePoint) -> String| {
        let distinct: BTreeSet<_> = subjects.iter().map(|&cp| value(cp)).collect();
        Vec::from_iter(distinct).join(" or ")
    };
    match topic {
        Topic::Status => values(&|cp| {
            if is_mapped_first(model, cp) {
                "that UTS #46 maps".to_owned()
            } else {
                status(model, cp)
            }
        }),
        Topic::InALabel => values(&|cp| status(model, cp)) + ", within Punycode",
        Topic::Start => "at the start of a label".to_owned(),
        Topic::BidiClass => format!(
            "of Bidi_Class {} in a test of the bidi rule",
            values(&|cp| data.bidi_class[cp].to_string())
        ),
        Topic::JoiningType => {
            format!(
                "of Joining_Type {} beside a joiner",
                values(&|cp| data.joining_type[cp].to_string())
            )
        }
        Topic::Normalization => "in a test of normalization".to_owned(),
        Topic::Sample(subject) => format!("in a test of {subject}"),
    }
}

fn is_mapped_first(model: &Model, cp: CodePoint) -> bool {
    let status = model.data().entry(cp, model.flags).status;
    model.flags.has(Flag::Uts46Mapping) && matches!(status, Status::Mapped | Status::Ignored)
}

fn status(model: &Model, cp: CodePoint) -> String {
    let data = model.data();
    let version = model.version();
    let is_assigned = data.ucd.age.get().is_ok_and(|age| age[cp].is_some_and(|age| age <= version));
    match model.standard {
        _ if !is_assigned => format!("that Unicode {version} does not have"),
        _ if cp.is_ascii() => "of ASCII".to_owned(),
        Standard::Uts46 | Standard::MappingAlone => {
            format!("whose status is {}", data.entry(cp, model.flags).status)
        }
        Standard::Idna2008 => {
            format!("whose category is {}", model.reference.idna2008.categories[cp])
        }
        Standard::Idna2003(_) => format!("of Unicode {version}"),
    }
}

fn rule_that_allows(model: &Model, topic: Topic) -> &'static str {
    match (&model.standard, topic) {
        (Standard::Idna2003(_), _) => "RFC 3490, 4.1: no step of ToASCII fails",
        (Standard::MappingAlone, _) => "The fit validates nothing, so it refuses no name",
        (_, Topic::BidiClass) => "RFC 5893, 2: the name meets the bidi rule",
        (_, Topic::JoiningType) => "RFC 5892, A.1 and A.2: the joiner is in its context",
        (Standard::Uts46, Topic::Status) => "UTS #46, 5: the table allows the code point",
        (Standard::Uts46, _) => "UTS #46, 4.1: the name meets every validity criterion",
        (Standard::Idna2008, _) => "RFC 5891, 5.4: the name passes every test",
    }
}

fn rule_that_converts(model: &Model, topic: Topic) -> &'static str {
    match (&model.standard, topic) {
        (Standard::Idna2003(_), _) => {
            "RFC 3491, 3 and 4: Nameprep maps and normalizes by Unicode 3.2"
        }
        (_, Topic::Normalization) => "UAX #15: the name is normalized to NFC",
        (Standard::Uts46 | Standard::MappingAlone, Topic::Status) => {
            "UTS #46, 4, step 1: a code point maps as the table says"
        }
        (Standard::Uts46 | Standard::MappingAlone, _) => "UTS #46, 4.2: the result of ToASCII",
        (Standard::Idna2008, _) => "RFC 5891, 5.2 and 5.5: the mapping in the flags, then Punycode",
    }
}
