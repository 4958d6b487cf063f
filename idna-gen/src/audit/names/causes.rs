//! Why two versions treat one name differently.

use std::fmt;

use super::edition::Edition;
use crate::audit::reference::{DISALLOWED, Outcome, Rule, UNASSIGNED};
use crate::base::code_point::CodePoint;

/// A value that differs between the versions and bears on the name.
#[derive(Clone, serde::Serialize)]
pub(super) struct Cause {
    /// `None` if the cause is not a single code point.
    code_point: Option<CodePoint>,
    character_name: Option<String>,
    property: Property,
    old: String,
    new: String,
}

#[derive(Clone, Copy, serde::Serialize, strum::Display)]
#[serde(rename_all = "snake_case")]
pub(super) enum Property {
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
    #[strum(to_string = "IDNA2008 category")]
    Idna2008Category,
    #[strum(to_string = "Script")]
    Script,
    #[strum(to_string = "skeleton")]
    Skeleton,
    #[strum(to_string = "Identifier_Status")]
    IdentifierStatus,
    #[strum(to_string = "Script_Extensions")]
    ScriptExtensions,
    #[strum(to_string = "resemblance to ASCII")]
    Resemblance,
    /// A property of a whole label.
    #[strum(to_string = "restriction level")]
    RestrictionLevel,
    /// The data is the same, but a rule of section 4 was added or removed.
    #[strum(to_string = "rule")]
    Rule,
}

impl Cause {
    /// `values` has the old value and the new. `None` if they are the same.
    pub(super) fn new(
        [old, new]: [&Edition; 2],
        code_point: Option<CodePoint>,
        property: Property,
        values: [String; 2],
    ) -> Option<Self> {
        let later = if old.version() < new.version() { new } else { old };
        let [old, new] = values;
        if old == new {
            return None;
        }
        let character_name = code_point.map(|cp| later.processor.ucd.names.get(cp).to_owned());
        Some(Self { code_point, character_name, property, old, new })
    }

    pub(super) fn is_about_display(&self) -> bool {
        use Property::{IdentifierStatus, Resemblance, RestrictionLevel, ScriptExtensions};
        matches!(
            self.property,
            IdentifierStatus | ScriptExtensions | Resemblance | RestrictionLevel
        )
    }
}

/// The causes for a name whose outcomes differ. If the status of a code point changed, only that is
/// reported for it, since every property of a newly assigned character changes.
pub(super) fn of_result(
    editions: [&Edition; 2],
    name: &[CodePoint],
    [old, new]: [&Outcome; 2],
) -> Vec<Cause> {
    let errors = [&old.processed.errors[..], &new.processed.errors[..]].concat();
    let mut properties = vec![Property::Status];
    properties.extend(errors.iter().flat_map(|error| properties_read_by(error.rule)));
    let change = |cp, property| {
        let [before, after] = editions.map(|edition| value(edition, cp, property));
        Cause::new(editions, Some(cp), property, [before?, after?])
    };
    let mut causes = Vec::new();
    for cp in distinct([name, &old.processed.to_unicode(), &new.processed.to_unicode()].concat()) {
        if let Some(cause) = properties.iter().find_map(|&property| change(cp, property)) {
            causes.push(cause);
        }
    }
    if causes.is_empty()
        && let Some(error) = errors.first()
    {
        let mut values = ["not in force".to_owned(), error.rule.to_string()];
        if old.ascii.is_none() {
            values.reverse();
        }
        if let Some(cause) = Cause::new(editions, error.code_point, Property::Rule, values) {
            causes.push(cause);
        }
    }
    causes
}

/// `None` for a property that the validity of a name does not depend on.
fn value(edition: &Edition, cp: CodePoint, property: Property) -> Option<String> {
    let data = &edition.processor;
    Some(match property {
        Property::Status => data.entry(cp, edition.profile.flags).to_string(),
        Property::BidiClass => data.bidi_class[cp].to_string(),
        Property::JoiningType => data.joining_type[cp].to_string(),
        Property::CombiningClass => data.combining_class(cp).to_string(),
        Property::GeneralCategory => data.ucd.general_category[cp].to_string(),
        Property::Idna2008Category => edition.idna2008.as_ref()?.categories[cp].to_string(),
        Property::Script => edition.idna2008.as_ref()?.scripts[cp].to_string(),
        _ => return None,
    })
}

/// The properties other than the status that decide whether `rule` holds.
fn properties_read_by(rule: Rule) -> &'static [Property] {
    match rule {
        Rule::Bidi(_) => &[Property::BidiClass],
        Rule::NonJoiner => &[Property::JoiningType, Property::CombiningClass],
        Rule::Joiner | Rule::Nfc => &[Property::CombiningClass],
        Rule::LeadingMark => &[Property::GeneralCategory],
        Rule::ContextO => &[Property::Script],
        DISALLOWED | UNASSIGNED => &[Property::Idna2008Category],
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
