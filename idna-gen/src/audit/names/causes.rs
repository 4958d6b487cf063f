//! Why two versions treat one name differently.

use std::fmt;

use super::skeletons::Skeletons;
use crate::audit::reference::{Flags, Processed, Processor, Rule, Violation, string};
use crate::base::code_point::{CodePoint, spell};

/// What ToASCII makes of a name under one version, with the steps that led there.
pub(super) struct Outcome {
    /// The errors include those of ToASCII's own steps.
    pub(super) processed: Processed,
    /// `None` if the name is invalid.
    pub(super) ascii: Option<String>,
}

impl Outcome {
    pub(super) fn of(data: &Processor, name: &[CodePoint], flags: Flags) -> Self {
        let mut processed = data.process(name, flags);
        let ascii = data.encode(&processed.labels, flags, &mut processed.errors);
        Self { ascii: processed.errors.is_empty().then(|| string(&ascii)), processed }
    }
}

/// A value that differs between the versions and bears on the name.
#[derive(serde::Serialize)]
pub(super) struct Cause {
    /// `None` for a rule that is about no one code point.
    code_point: Option<CodePoint>,
    character_name: Option<String>,
    property: Property,
    old: String,
    new: String,
}

#[derive(Clone, Copy, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
enum Property {
    #[strum(to_string = "status")]
    Status,
    #[strum(to_string = "Bidi_Class")]
    BidiClass,
    #[strum(to_string = "Joining_Type")]
    JoiningType,
    #[strum(to_string = "Canonical_Combining_Class")]
    CombiningClass,
    #[strum(to_string = "General_Category")]
    GeneralCategory,
    #[strum(to_string = "skeleton")]
    Skeleton,
    /// The data is the same, and a rule of section 4 came or went.
    #[strum(to_string = "rule")]
    Rule,
}

/// Two versions, and the flags to process names with.
pub(super) struct Comparison<'a> {
    pub(super) old: &'a Processor,
    pub(super) new: &'a Processor,
    pub(super) flags: Flags,
    /// Those of the old and the new version, if skeletons are compared.
    pub(super) skeletons: Option<[&'a Skeletons; 2]>,
}

impl Comparison<'_> {
    /// The causes for a name whose outcomes differ. A new status hides the other properties of its
    /// code point, since a character that is newly assigned changes them all.
    pub(super) fn causes(&self, name: &[CodePoint], old: &Outcome, new: &Outcome) -> Vec<Cause> {
        let errors = || old.processed.errors.iter().chain(&new.processed.errors);
        let bearing: Vec<_> = errors().flat_map(|error| properties_read_by(error.rule)).collect();
        let cause_in = |cp| {
            self.status_change(cp)
                .or_else(|| bearing.iter().find_map(|&&property| self.change(cp, property)))
        };
        let met = [name, &old.processed.to_unicode(), &new.processed.to_unicode()].concat();
        let mut causes: Vec<_> = distinct(met).into_iter().filter_map(cause_in).collect();
        if causes.is_empty() {
            causes
                .extend(errors().next().map(|error| self.rule_change(error, old.ascii.is_none())));
        }
        causes
    }

    /// The old and the new skeleton of a name, if they are compared. An invalid name has none.
    pub(super) fn skeletons(&self, outcomes: [&Outcome; 2]) -> Option<[Option<String>; 2]> {
        let skeletons = self.skeletons?;
        let of = |outcome: &Outcome, skeletons: &Skeletons| {
            outcome.ascii.is_some().then(|| string(&skeletons.of(&outcome.processed.to_unicode())))
        };
        Some([0, 1].map(|side| of(outcomes[side], skeletons[side])))
    }

    /// The code points of a name that is valid in both versions whose own skeletons differ.
    pub(super) fn skeleton_causes(&self, outcome: &Outcome) -> Vec<Cause> {
        let change = |cp| {
            let [old, new] = self.skeletons?.map(|skeletons| spell(&skeletons.of(&[cp])));
            (old != new).then(|| self.cause(Some(cp), Property::Skeleton, old, new))
        };
        distinct(outcome.processed.to_unicode()).into_iter().filter_map(change).collect()
    }

    fn status_change(&self, cp: CodePoint) -> Option<Cause> {
        let (old, new) = (self.old.entry(cp, self.flags), self.new.entry(cp, self.flags));
        (old != new)
            .then(|| self.cause(Some(cp), Property::Status, old.to_string(), new.to_string()))
    }

    fn change(&self, cp: CodePoint, property: Property) -> Option<Cause> {
        let value = |data: &Processor| match property {
            Property::BidiClass => Some(data.bidi_class[cp].to_string()),
            Property::JoiningType => Some(data.joining_type[cp].to_string()),
            Property::CombiningClass => Some(data.combining_class(cp).to_string()),
            Property::GeneralCategory => Some(data.ucd.general_category[cp].to_string()),
            Property::Status | Property::Skeleton | Property::Rule => None,
        };
        let (old, new) = (value(self.old)?, value(self.new)?);
        (old != new).then(|| self.cause(Some(cp), property, old, new))
    }

    fn rule_change(&self, error: &Violation, is_in_old: bool) -> Cause {
        let (rule, absent) = (error.rule.to_string(), "not in force".to_owned());
        let (old, new) = if is_in_old { (rule, absent) } else { (absent, rule) };
        self.cause(error.code_point, Property::Rule, old, new)
    }

    fn cause(&self, cp: Option<CodePoint>, property: Property, old: String, new: String) -> Cause {
        let later = if self.old.ucd.version < self.new.ucd.version { self.new } else { self.old };
        let character_name = cp.map(|cp| later.ucd.names.get(cp).to_owned());
        Cause { code_point: cp, character_name, property, old, new }
    }
}

/// The properties other than the status that decide whether `rule` holds.
fn properties_read_by(rule: Rule) -> &'static [Property] {
    match rule {
        Rule::Bidi(_) => &[Property::BidiClass],
        Rule::NonJoiner => &[Property::JoiningType, Property::CombiningClass],
        Rule::Joiner | Rule::Nfc => &[Property::CombiningClass],
        Rule::LeadingMark => &[Property::GeneralCategory],
        _ => &[],
    }
}

/// Each code point once, in the order that it first appears.
pub(super) fn distinct(mut text: Vec<CodePoint>) -> Vec<CodePoint> {
    let mut seen = std::collections::BTreeSet::new();
    text.retain(|&cp| seen.insert(cp));
    text
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (Some(cp), Some(name)) = (self.code_point, &self.character_name) {
            write!(f, "{cp} {name}: ")?;
        }
        write!(f, "{} was \"{}\", is \"{}\"", self.property, self.old, self.new)
    }
}
