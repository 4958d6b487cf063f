//! The tables of idna-security: derived, packed, read back and written as Rust items.

pub(super) mod flags;
mod packing;
mod properties;
pub(crate) mod scripts;
mod skeletons;
mod tokens;

use std::collections::BTreeMap;

use flags::Flag;
use proc_macro2::TokenStream;
use properties::Properties;
use scripts::Scripts;
use skeletons::Skeletons;
use strum::IntoEnumIterator;

use super::pack;
use crate::base::code_point::{CodePoint, spell};
use crate::data::security::Security;
use crate::data::table::MappingTable;
use crate::lookalikes::folding::Folding;
use crate::lookalikes::model::Model;
use crate::lookalikes::replacements::Replacements;
use crate::{Result, Ucd};

/// The Rust items of the generated file, and the name and size of each table for its header.
pub(super) fn file(
    model: &pack::Model,
    data: &Security,
) -> Result<(TokenStream, Vec<(&'static str, usize)>)> {
    let model = Model::new(model.ucd, data, model.table)?;
    let folding = Folding::new(&model);
    let replacements = Replacements::new(&model, &folding);
    let properties = Properties::new(&model, &flags::all(&model, &folding, &replacements))?;
    let scripts = Scripts::new(&model);
    let skeletons = Skeletons::new(&model, &replacements)?;
    let sizes = vec![
        ("properties", properties.bytes()),
        ("scripts", scripts.bytes()),
        ("skeletons", skeletons.bytes()),
    ];
    Ok((tokens::file(model.ucd.version, &properties, &scripts, &skeletons)?, sizes))
}

/// Describes what each code point resembles. This depends on the data of other code points, so it
/// can change between versions even if nothing that Unicode says of the code point itself does.
pub(crate) fn resemblances(
    ucd: &Ucd,
    data: &Security,
    table: &MappingTable,
) -> Result<BTreeMap<CodePoint, Vec<String>>> {
    let model = Model::new(ucd, data, table)?;
    let folding = Folding::new(&model);
    let mut values = BTreeMap::<_, Vec<_>>::new();
    for cp in CodePoint::all().filter(|&cp| model.is_allowed(cp) && folding.may_resemble_ascii(cp))
    {
        let bits = flags::of_likeness(&model, &folding, cp);
        for flag in Flag::iter().filter(|flag| bits & flag.bit() != 0) {
            values.entry(cp).or_default().push(flag.to_string());
        }
    }
    let replacements = Replacements::new(&model, &folding);
    for (cp, folded) in replacements.folds.iter() {
        values.entry(cp).or_default().push(format!("folds to {}", spell(folded)));
    }
    for (cp, base) in replacements.base_letters.iter() {
        values.entry(cp).or_default().push(format!("passes for {}", spell(base)));
    }
    Ok(values)
}
