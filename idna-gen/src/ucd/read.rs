//! Filling the property model from a folder.

use std::collections::BTreeMap;

use super::unicode_data::UnicodeData;
use super::{Blocks, Ucd, properties};
use crate::error::Optional;
use crate::files::{Document, Input};
use crate::normalize::Normalizer;
use crate::{DataFile, Folder, Purpose, Release, Result};

/// The files that one purpose needs, as far as the folder has them.
pub(crate) struct Documents<'a> {
    folder: &'a Folder,
    found: BTreeMap<DataFile, Document>,
}

impl<'a> Documents<'a> {
    pub(crate) fn read(folder: &'a Folder, purpose: Purpose) -> Result<Self> {
        let mut found = BTreeMap::new();
        for file in purpose.files(Release::Final(folder.version())) {
            found.extend(folder.read(file)?.0.map(|document| (file, document)));
        }
        Ok(Self { folder, found })
    }

    pub(crate) fn inputs(&self) -> Vec<Input> {
        self.found.values().map(|document| document.input.clone()).collect()
    }

    pub(crate) fn parse<T>(
        &self,
        file: DataFile,
        parser: impl FnOnce(&Document) -> Result<T>,
    ) -> Result<Optional<T>> {
        let parsed = self.found.get(&file).map(parser).transpose()?;
        Ok(Optional(parsed.ok_or_else(|| self.folder.absent(file))))
    }

    fn required(&self, file: DataFile) -> Result<&Document> {
        Ok(self.found.get(&file).ok_or_else(|| self.folder.absent(file))?)
    }
}

pub(crate) fn read(files: &Documents) -> Result<Ucd> {
    use DataFile as File;
    let document = files.required(File::UnicodeData)?;
    let data = UnicodeData::parse(document)?;
    let props = properties::normalization_props(files.required(File::DerivedNormalizationProps)?)?;
    let prop_list = properties::prop_list(files.required(File::PropList)?)?;
    let age = files.parse(File::DerivedAge, properties::age)?;
    if let Ok(age) = age.get() {
        data.check_repertoire(document, age, |cp| prop_list.noncharacter.contains(cp))?;
    }
    let normalizer = Normalizer::new(
        data.combining_class,
        data.decompositions,
        props.full_composition_exclusion,
    )
    .map_err(|endless| {
        let is_at_fault = |range: crate::code_point::Range| range.first == endless.0;
        let row = document.rows().find(|row| row.range().is_ok_and(is_at_fault));
        document.error(row.map_or(1, |row| row.line), endless)
    })?;
    Ok(Ucd {
        version: files.folder.version(),
        names: data.names,
        general_category: data.general_category,
        normalizer,
        nfkc_casefold: props.nfkc_casefold,
        changes_when_nfkc_casefolded: props.changes_when_nfkc_casefolded,
        prop_list,
        age,
        corrections: files.parse(File::NormalizationCorrections, properties::corrections)?,
        blocks: files.parse(File::Blocks, Blocks::parse)?,
        case_folding: files.parse(File::CaseFolding, properties::case_folding)?,
        default_ignorable: files
            .parse(File::DerivedCoreProperties, properties::default_ignorable)?,
        conjoining_jamo: files.parse(File::HangulSyllableType, properties::conjoining_jamo)?,
        script: files.parse(File::Scripts, properties::script)?,
        bidi_class: files
            .parse(File::DerivedBidiClass, |file| properties::enumerated(file, "Bidi_Class"))?,
        joining_type: files
            .parse(File::DerivedJoiningType, |file| properties::enumerated(file, "Joining_Type"))?,
    })
}
