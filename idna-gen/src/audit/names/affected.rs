//! Compares the results of two versions for one name, and writes the difference as text or JSON.

use super::causes::{self, Cause};
use super::edition::Edition;
use super::security::SecurityChanges;
use crate::audit::reference::{Rule, code_points};
use crate::base::error::printable;

/// The old and the new version.
pub(super) struct Comparison<'a> {
    pub(super) editions: [&'a Edition; 2],
    /// `None` without `--skeletons`.
    pub(super) security: Option<SecurityChanges<'a>>,
}

/// What differs for a name.
#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Effect {
    /// Its validity, or the result of ToASCII.
    Result,
    Skeleton,
    /// It may be shown as Unicode in one version and as Punycode in the other.
    Display,
    /// It has come to share its skeleton with another name of the list.
    Collision,
}

/// A name and its line in the list.
#[derive(Clone, Copy, serde::Serialize)]
pub(super) struct Listed<'a> {
    pub(super) line: usize,
    pub(super) name: &'a str,
}

#[derive(Clone, serde::Serialize)]
pub(super) struct Report<'a> {
    #[serde(flatten)]
    pub(super) listed: Listed<'a>,
    /// The result of ToASCII, or `None` if the name is invalid.
    old: Option<String>,
    new: Option<String>,
    /// The first rule that the name breaks in the version that refuses it.
    rule: Option<Rule>,
    causes: Vec<Cause>,
    /// Empty if the name is not affected.
    pub(super) effects: Vec<Effect>,
    #[serde(flatten)]
    skeletons: Option<Skeletons>,
    #[serde(skip_serializing_if = "Option::is_none")]
    collides_with: Option<Listed<'a>>,
}

/// Each is `None` if the name is invalid in that version.
#[derive(Clone, Default, serde::Serialize)]
struct Skeletons {
    old_skeleton: Option<String>,
    new_skeleton: Option<String>,
}

impl Comparison<'_> {
    pub(super) fn report<'a>(&self, listed: Listed<'a>) -> Report<'a> {
        let text = code_points(listed.name);
        let [old, new] = self.editions.map(|edition| edition.outcome(&text));
        let mut effects = Vec::new();
        let mut causes = Vec::new();
        let mut skeletons = None;
        if old.ascii != new.ascii {
            effects.push(Effect::Result);
            causes = causes::of_result(self.editions, &text, [&old, &new]);
        }
        if let Some(security) = &self.security {
            let [old_skeleton, new_skeleton] = security.skeletons([&old, &new]);
            if old.ascii == new.ascii && new.ascii.is_some() {
                if old_skeleton != new_skeleton {
                    effects.push(Effect::Skeleton);
                    causes = security.skeleton_causes(&new);
                }
                let display_causes = security.display_causes(&new);
                if !display_causes.is_empty() {
                    effects.push(Effect::Display);
                    causes.extend(display_causes);
                }
            }
            skeletons = Some(Skeletons { old_skeleton, new_skeleton });
        }
        let first_error = old.processed.errors.first().or(new.processed.errors.first());
        Report {
            listed,
            old: old.ascii,
            new: new.ascii,
            rule: first_error.map(|error| error.rule),
            causes,
            effects,
            skeletons,
            collides_with: None,
        }
    }
}

impl<'a> Report<'a> {
    pub(super) fn colliding_with(&self, other: Listed<'a>) -> Self {
        Self { effects: vec![Effect::Collision], collides_with: Some(other), ..self.clone() }
    }

    /// The name in the new version, as ASCII and without a root dot.
    pub(super) fn new_name(&self) -> Option<&str> {
        without_root_dot(self.new.as_deref(), self.new.as_deref())
    }

    /// The old and the new skeleton without a root dot, which does not tell two names apart.
    pub(super) fn collision_keys(&self) -> [Option<&str>; 2] {
        let Some(skeletons) = &self.skeletons else { return [None, None] };
        [
            without_root_dot(self.old.as_deref(), skeletons.old_skeleton.as_deref()),
            without_root_dot(self.new.as_deref(), skeletons.new_skeleton.as_deref()),
        ]
    }

    pub(super) fn is_invalid_in_both(&self) -> bool {
        self.old.is_none() && self.new.is_none()
    }

    /// The report as a line of output, with its line feed.
    pub(super) fn to_line(&self, is_json: bool) -> String {
        if is_json {
            return serde_json::to_string(self).expect("a report has only text and numbers") + "\n";
        }
        let effects: Vec<_> = self.effects.iter().map(|&effect| self.describe(effect)).collect();
        format!("{}: {}\n", self.listed.to_text(), effects.join("; "))
    }

    fn describe(&self, effect: Effect) -> String {
        let text = |value: &Option<String>| value.as_deref().map_or("invalid".into(), printable);
        let Skeletons { old_skeleton, new_skeleton } = self.skeletons.clone().unwrap_or_default();
        let what = match effect {
            Effect::Result => format!("was {}, is {}", text(&self.old), text(&self.new)),
            Effect::Skeleton => {
                format!("its skeleton was {}, is {}", text(&old_skeleton), text(&new_skeleton))
            }
            Effect::Display => "it may be shown differently".to_owned(),
            Effect::Collision => {
                let other = self.collides_with.map(Listed::to_text).unwrap_or_default();
                let [_, new_key] = self.collision_keys();
                let skeleton = printable(new_key.unwrap_or_default());
                return format!("now collides with {other}: both have the skeleton {skeleton}");
            }
        };
        let is_display = effect == Effect::Display;
        let causes = self.causes.iter().filter(|cause| cause.is_about_display() == is_display);
        format!("{what}: {}", Vec::from_iter(causes.map(Cause::to_string)).join("; "))
    }
}

/// Removes the root dot from `text`, which is a form of the name `ascii`. Only `ascii` shows whether
/// there is one, since the skeleton of a character such as U+0660 is a dot too.
fn without_root_dot<'a>(ascii: Option<&str>, text: Option<&'a str>) -> Option<&'a str> {
    let text = text?;
    if ascii?.ends_with('.') { Some(text.strip_suffix('.').unwrap_or(text)) } else { Some(text) }
}

impl Listed<'_> {
    fn to_text(self) -> String {
        format!("line {}: {}", self.line, printable(self.name))
    }
}
