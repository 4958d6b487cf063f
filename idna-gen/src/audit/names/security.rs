//! What `--skeletons` compares: the data of UTS #39 in two versions.

use std::collections::BTreeMap;

use super::causes::{Cause, Property, distinct};
use super::edition::{Edition, Profile};
use crate::audit::reference::{Outcome, Processor, Uts39, is_ascii, string};
use crate::base::code_point::{CodePoint, CodePointSet, spell};
use crate::base::parallel;
use crate::data::security::Security;
use crate::{DataFile, Dataset, Error, Folder, Purpose, Result};

/// Reads the files once, both for processing names and for UTS #39.
pub(super) fn read(folder: &Folder, profile: Profile) -> Result<(Edition, Security)> {
    let dataset = Dataset::read(folder, Purpose::Changes)?;
    if !dataset.should_have(DataFile::Confusables) {
        return Err(Error::other(format!(
            "--skeletons needs the files of UTS #39, which are read only for 16.0.0 and later, \
             not for {}",
            folder.version()
        )));
    }
    let security = dataset.security.0?;
    Ok((Edition::new(Processor::new(dataset.ucd)?, profile)?, security))
}

pub(super) struct SecurityChanges<'a> {
    rules: [Uts39<'a>; 2],
    editions: [&'a Edition; 2],
    /// The code points whose own skeleton differs.
    skeletons: BTreeMap<CodePoint, Cause>,
    /// The code points whose identifier status, scripts or resemblance differ.
    display: BTreeMap<CodePoint, Vec<Cause>>,
    /// The code points whose augmented script set differs.
    augmented: CodePointSet,
}

impl<'a> SecurityChanges<'a> {
    pub(super) fn new(editions: [&'a Edition; 2], data: [&'a Security; 2]) -> Result<Self> {
        let rules = |side: usize| {
            let processor = &editions[side].processor;
            Uts39::new(&processor.ucd, data[side], &processor.derivation.table)
        };
        let (old, new) = parallel::join(|| rules(0), || rules(1));
        let mut changes = Self {
            rules: [old?, new?],
            editions,
            skeletons: BTreeMap::new(),
            display: BTreeMap::new(),
            augmented: CodePointSet::default(),
        };
        for cp in CodePoint::all() {
            if changes.rules.iter().any(|rules| rules.model.is_valid(cp)) {
                changes.compare(cp);
            }
        }
        Ok(changes)
    }

    fn compare(&mut self, cp: CodePoint) {
        let [old, new] = &self.rules;
        let cause = |property, value: &dyn Fn(&Uts39) -> String| {
            Cause::new(self.editions, Some(cp), property, [value(old), value(new)])
        };
        let skeleton = cause(Property::Skeleton, &|rules| spell(&rules.skeleton(&[cp])));
        let display = [
            cause(Property::IdentifierStatus, &|rules| rules.model.security.status[cp].to_string()),
            cause(Property::ScriptExtensions, &|rules| {
                rules.model.security.script_extensions.of(cp).join(" ")
            }),
            cause(Property::Resemblance, &|rules| rules.resemblance(cp).to_owned()),
        ];
        if let Some(cause) = skeleton {
            self.skeletons.insert(cp, cause);
        }
        for cause in display.into_iter().flatten() {
            self.display.entry(cp).or_default().push(cause);
        }
        if old.augmented_scripts(cp) != new.augmented_scripts(cp) {
            self.augmented.insert(cp);
        }
    }

    /// The old and the new skeleton of a name. An invalid name has none.
    pub(super) fn skeletons(&self, outcomes: [&Outcome; 2]) -> [Option<String>; 2] {
        [0, 1].map(|side| {
            outcomes[side].ascii.as_ref()?;
            Some(string(&self.rules[side].skeleton(&outcomes[side].processed.to_unicode())))
        })
    }

    /// The code points of a valid name whose own skeletons differ.
    pub(super) fn skeleton_causes(&self, outcome: &Outcome) -> Vec<Cause> {
        let mut changed = outcome.processed.to_unicode();
        changed.retain(|cp| self.skeletons.contains_key(cp));
        distinct(changed).iter().map(|cp| self.skeletons[cp].clone()).collect()
    }

    /// Why a valid name may be shown differently. An ASCII label has only one form.
    pub(super) fn display_causes(&self, outcome: &Outcome) -> Vec<Cause> {
        let mut changed = Vec::new();
        let mut levels = Vec::new();
        for label in outcome.processed.labels.iter().filter(|label| !is_ascii(&label.text)) {
            changed.extend(label.text.iter().filter(|cp| self.display.contains_key(cp)));
            // A new writing system, such as Hntl, changes the augmented script set of every letter
            // of its scripts. So the name is listed only if the label's restriction level changes.
            if label.text.iter().any(|&cp| self.augmented.contains(cp)) {
                let [old, new] = self.rules.each_ref().map(|it| it.restriction_level(&label.text));
                if old != new {
                    let values = [old.to_string(), new.to_string()];
                    let property = Property::RestrictionLevel;
                    if let Some(cause) = Cause::new(self.editions, None, property, values) {
                        levels.push(cause);
                    }
                }
            }
        }
        let mut causes = Vec::new();
        for cp in distinct(changed) {
            causes.extend_from_slice(&self.display[&cp]);
        }
        causes.extend(levels);
        causes
    }
}
