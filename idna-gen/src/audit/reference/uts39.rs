//! UTS #39 over one version's data: skeletons (section 4), script sets (5.1) and restriction
//! levels (5.2). It also has our own loose skeleton.

use std::collections::{BTreeMap, BTreeSet};

use super::text::{Text, is_ascii};
use crate::base::code_point::{CodePoint, SparseMap};
use crate::data::security::Security;
use crate::data::table::MappingTable;
use crate::emit::security::resemblances;
use crate::emit::security::scripts::{means_all, writing_systems};
use crate::lookalikes::folding::Folding;
use crate::lookalikes::model::Model;
use crate::{Result, Ucd};

/// Codes of scripts, in alphabetical order. Where a set is optional, `None` is that of all scripts.
type Scripts<'a> = Vec<&'a str>;

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum RestrictionLevel {
    AsciiOnly,
    SingleScript,
    HighlyRestrictive,
    ModeratelyRestrictive,
    MinimallyRestrictive,
    Unrestricted,
}

pub(crate) struct Uts39<'a> {
    pub(crate) model: Model<'a>,
    /// The augmented form of each value of Script_Extensions, at the same index.
    augmented: Vec<Option<Scripts<'a>>>,
    /// The scripts that have an Allowed character of their own.
    recommended: BTreeSet<&'a str>,
    loose_folds: BTreeMap<CodePoint, Text>,
    resemblances: SparseMap<String>,
}

impl<'a> Uts39<'a> {
    pub(crate) fn new(ucd: &'a Ucd, data: &'a Security, table: &'a MappingTable) -> Result<Self> {
        let model = Model::new(ucd, data, table)?;
        let extensions = &data.script_extensions;
        let mut recommended = BTreeSet::new();
        for cp in CodePoint::all().filter(|&cp| model.is_allowed(cp)) {
            if let [script] = extensions.of(cp) {
                recommended.insert(script.as_str());
            }
        }
        let loose_folds = Folding::new(&model).loose_folds();
        let words = resemblances(ucd, data, table)?;
        Ok(Self {
            model,
            augmented: extensions.sets.iter().map(|set| augment(ucd, set)).collect(),
            recommended,
            loose_folds,
            resemblances: words.into_iter().map(|(cp, words)| (cp, words.join(", "))).collect(),
        })
    }

    pub(crate) fn skeleton(&self, text: &[CodePoint]) -> Text {
        self.model.skeleton(text)
    }

    /// The skeleton without its marks, folded by case and by our list of shapes.
    pub(crate) fn loose_skeleton(&self, text: &[CodePoint]) -> Text {
        let mut loose = Text::new();
        for cp in self.skeleton(text) {
            // The prototype of ґ is r and an apostrophe, which stands for a stroke of the letter.
            let is_stroke = cp == CodePoint::of('\'') && loose.ends_with(&[CodePoint::of('r')]);
            if let Some(folded) = self.loose_folds.get(&cp) {
                loose.extend(folded);
            } else if !self.model.is_nonspacing(cp) && !is_stroke {
                loose.push(cp);
            }
        }
        loose
    }

    /// The flags and replacements by which idna-security records that `cp` looks like ASCII.
    pub(crate) fn resemblance(&self, cp: CodePoint) -> &str {
        self.resemblances.get(cp).map_or("none", String::as_str)
    }

    pub(crate) fn augmented_scripts(&self, cp: CodePoint) -> Option<&Scripts<'a>> {
        let index = self.model.security.script_extensions.indexes[cp];
        self.augmented[usize::from(index)].as_ref()
    }

    /// The scripts that every character of `text` belongs to.
    pub(crate) fn resolved_scripts(&self, text: &[CodePoint]) -> Option<Scripts<'a>> {
        let mut sets = text.iter().filter_map(|&cp| self.augmented_scripts(cp));
        let first = sets.next()?;
        let mut resolved = first.clone();
        // Most characters of a label have the very same set.
        for set in sets.filter(|&set| !std::ptr::eq(set, first)) {
            resolved.retain(|script| set.contains(script));
        }
        Some(resolved)
    }

    pub(crate) fn restriction_level(&self, text: &[CodePoint]) -> RestrictionLevel {
        if !self.is_in_profile(text) {
            return RestrictionLevel::Unrestricted;
        }
        if is_ascii(text) {
            return RestrictionLevel::AsciiOnly;
        }
        if self.resolved_scripts(text).is_none_or(|scripts| !scripts.is_empty()) {
            return RestrictionLevel::SingleScript;
        }
        let mut others = text.to_vec();
        others.retain(|&cp| self.augmented_scripts(cp).is_some_and(|set| !set.contains(&"Latn")));
        let scripts = self.resolved_scripts(&others).unwrap_or_default();
        let goes_with_latin =
            |script: &&str| self.recommended.contains(script) && !["Cyrl", "Grek"].contains(script);
        if ["Hanb", "Jpan", "Kore"].iter().any(|system| scripts.contains(system)) {
            RestrictionLevel::HighlyRestrictive
        } else if scripts.iter().any(goes_with_latin) {
            RestrictionLevel::ModeratelyRestrictive
        } else {
            RestrictionLevel::MinimallyRestrictive
        }
    }

    /// Section 3.1: whether a canonical equivalent of `text` has only Allowed characters.
    fn is_in_profile(&self, text: &[CodePoint]) -> bool {
        if self.is_all_allowed(text) {
            return true;
        }
        let normalizer = &self.model.ucd.normalizer;
        let composed = normalizer.nfc(text);
        let mut sequences = composed.chunk_by(|_, &next| normalizer.combining_class[next] != 0);
        sequences.all(|sequence| self.composes_to_allowed(&normalizer.nfd(sequence)))
    }

    /// Tries each order in which the marks of `sequence` can be composed with its base.
    fn composes_to_allowed(&self, sequence: &[CodePoint]) -> bool {
        let normalizer = &self.model.ucd.normalizer;
        let works_with_mark_at = |at: usize| {
            let composite = normalizer.nfc(&[sequence[0], sequence[at]]);
            if composite.len() > 1 || at > 1 && sequence[at] == sequence[at - 1] {
                return false;
            }
            let shorter = [&composite, &sequence[1..at], &sequence[at + 1..]].concat();
            normalizer.nfd(&shorter) == normalizer.nfd(sequence)
                && self.composes_to_allowed(&shorter)
        };
        self.is_all_allowed(sequence) || (1..sequence.len()).any(works_with_mark_at)
    }

    pub(crate) fn is_all_allowed(&self, text: &[CodePoint]) -> bool {
        text.iter().all(|&cp| self.model.is_allowed(cp))
    }
}

/// Adds the writing systems that use one of the scripts.
fn augment<'a>(ucd: &Ucd, extensions: &'a [String]) -> Option<Scripts<'a>> {
    if extensions.iter().any(|script| means_all(script)) {
        return None;
    }
    let mut scripts: BTreeSet<_> = extensions.iter().map(String::as_str).collect();
    for (system, used) in writing_systems(ucd.version) {
        if used.iter().any(|script| scripts.contains(script)) {
            scripts.insert(system);
        }
    }
    Some(scripts.into_iter().collect())
}

/// Such as `Hntl Latn`, `all` or `none`.
pub(crate) fn spell_scripts(scripts: Option<&Scripts>) -> String {
    match scripts {
        None => "all".to_owned(),
        Some(scripts) if scripts.is_empty() => "none".to_owned(),
        Some(scripts) => scripts.join(" "),
    }
}
