//! What UTS #39 says about a name, a label and a code point.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use idna_core::Profile;
use idna_security::{
    ScriptSet, augmented_scripts, display_with, identifier_types, is_allowed, text,
};
use serde::Serialize;

use crate::commands::confusable::KeptLabel;
use crate::escape::visible;
use crate::fault::spell;

#[derive(Serialize)]
pub(super) struct NameFacts {
    display: String,
    kept: Vec<KeptLabel>,
    skeleton: String,
    bidi_skeleton: String,
    loose_skeleton: String,
}

#[derive(Serialize)]
pub(super) struct LabelFacts {
    restriction_level: &'static str,
    /// The scripts that all its characters share.
    scripts: Scripts,
    mixed_numbers: bool,
    whole_script_confusables: Scripts,
    #[serde(skip)]
    restricted: BTreeSet<char>,
}

#[derive(Serialize)]
pub(super) struct CodePointFacts {
    identifier_status: &'static str,
    identifier_types: Vec<&'static str>,
    scripts: Scripts,
}

/// Four-letter script codes. The set of all scripts is written as `Zyyy`, the code of Common.
type Scripts = Vec<&'static str>;

fn codes(set: ScriptSet) -> Scripts {
    if set.is_all() { vec!["Zyyy"] } else { set.iter().map(|script| script.code()).collect() }
}

impl NameFacts {
    pub(super) fn of(name: &str, profile: &Profile) -> Option<Self> {
        let (unicode, result) = profile.to_unicode(name);
        if result.is_err() {
            return None;
        }
        let shown = display_with(profile, name);
        Some(Self {
            display: shown.as_str().into(),
            kept: shown.kept().iter().map(KeptLabel::from).collect(),
            skeleton: text::skeleton(&unicode),
            bidi_skeleton: text::bidi_skeleton(unicode.strip_suffix('.').unwrap_or(&unicode)),
            loose_skeleton: text::loose_skeleton(&unicode),
        })
    }
}

impl LabelFacts {
    /// `label` is in its Unicode form.
    pub(super) fn of(label: &str) -> Self {
        Self {
            restriction_level: text::restriction_level(label).name(),
            scripts: codes(text::resolved_scripts(label)),
            mixed_numbers: text::has_mixed_numbers(label),
            whole_script_confusables: codes(text::whole_script_confusables(label)),
            restricted: label.chars().filter(|&c| !is_allowed(c)).collect(),
        }
    }
}

impl CodePointFacts {
    pub(super) fn of(c: char) -> Self {
        Self {
            identifier_status: if is_allowed(c) { "Allowed" } else { "Restricted" },
            identifier_types: identifier_types(c).collect(),
            scripts: codes(augmented_scripts(c)),
        }
    }
}

impl Display for NameFacts {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "  {:12}{}", "display", visible(&self.display))?;
        for kept in &self.kept {
            writeln!(f, "  {:12}{kept}", "because")?;
        }
        writeln!(f, "  {:12}{}", "skeleton", visible(&self.skeleton))?;
        if self.bidi_skeleton.trim_end_matches('.') != self.skeleton.trim_end_matches('.') {
            writeln!(f, "  {:12}{}", "bidi", visible(&self.bidi_skeleton))?;
        }
        writeln!(f, "  {:12}{}", "loose", visible(&self.loose_skeleton))
    }
}

impl Display for LabelFacts {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let scripts = if self.scripts.is_empty() { "mixed".into() } else { self.scripts.join(" ") };
        let numbers = if self.mixed_numbers { ", with digits of several systems" } else { "" };
        writeln!(f, "  {:12}{scripts}{numbers}", "scripts")?;
        writeln!(f, "  {:12}{}", "restriction", self.restriction_level)?;
        for &c in &self.restricted {
            let types = Vec::from_iter(identifier_types(c)).join(" ");
            writeln!(f, "    {:10}is Restricted: {types}", spell(c))?;
        }
        if !self.whole_script_confusables.is_empty() {
            let scripts = self.whole_script_confusables.join(" ");
            writeln!(f, "  {:12}with a label wholly in {scripts}", "confusable")?;
        }
        Ok(())
    }
}
