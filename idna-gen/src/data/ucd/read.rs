//! Making a [`Ucd`] from Unicode's files.

use super::unicode_data::UnicodeData;
use super::{Blocks, Ucd, properties, script_code};
use crate::data::files::{Documents, Optional};
use crate::data::ucd::normalize::Normalizer;
use crate::{DataFile, Result};

pub(crate) fn read(files: &Documents) -> Result<Ucd> {
    use DataFile as File;
    let document = files.get(File::UnicodeData)?;
    let data = UnicodeData::parse(document)?;
    let props = properties::normalization_props(files.get(File::DerivedNormalizationProps)?)?;
    let prop_list = properties::prop_list(files.get(File::PropList)?)?;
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
        let is_at_fault = |range: crate::base::code_point::Range| range.first == endless.0;
        let row = document.rows().find(|row| row.range().is_ok_and(is_at_fault));
        document.error(row.map_or(1, |row| row.line), endless)
    })?;
    let core = files.parse(File::DerivedCoreProperties, properties::core_properties)?;
    Ok(Ucd {
        version: files.version(),
        names: data.names,
        general_category: data.general_category,
        normalizer,
        nfkc_casefold: props.nfkc_casefold,
        changes_when_nfkc_casefolded: props.changes_when_nfkc_casefolded,
        listed_quick_check: props.nfc_quick_check,
        listed_bidi_class: data.bidi_class,
        prop_list,
        age,
        corrections: files.parse(File::NormalizationCorrections, properties::corrections)?,
        blocks: files.parse(File::Blocks, Blocks::parse)?,
        case_folding: files.parse(File::CaseFolding, properties::case_folding)?,
        default_ignorable: Optional(core.get().map(|core| core.default_ignorable.clone())),
        xid_continue: Optional(core.get().map(|core| core.xid_continue.clone())),
        conjoining_jamo: files.parse(File::HangulSyllableType, properties::conjoining_jamo)?,
        script: files.parse(File::Scripts, properties::script)?,
        script_code: match files.get(File::Scripts) {
            Ok(scripts) => files
                .parse(File::PropertyValueAliases, |aliases| script_code::read(scripts, aliases))?,
            Err(absent) => Optional(Err(absent)),
        },
        bidi_class: files
            .parse(File::DerivedBidiClass, |file| properties::enumerated(file, "Bidi_Class"))?,
        joining_type: files
            .parse(File::DerivedJoiningType, |file| properties::enumerated(file, "Joining_Type"))?,
    })
}
