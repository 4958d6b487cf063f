//! Packing the derived data into the arrays that idna-tables holds.

mod mappings;
mod model;
mod packed;
mod pairs;
mod palette;
mod properties;
mod read_back;
mod trie;

pub(crate) use mappings::Mappings;
pub(crate) use model::Model;
pub(crate) use packed::Packed;
pub(crate) use pairs::Pairs;
pub(crate) use palette::Palette;
pub(crate) use properties::Flag;
pub(crate) use trie::Trie;

use crate::base::code_point::{CodePoint, CodePointMap};
use crate::{Error, Result};

/// The end of the Basic Multilingual Plane. Nearly every character of a real name is below it, so
/// the main tries skip their top level there.
pub(super) const BMP: u32 = 0x1_0000;

/// Packs `model`, then reads every code point back.
pub(crate) fn pack(model: &Model) -> Result<Packed> {
    let words = properties::Words::new(model);
    let words = CodePointMap::from_fn(|cp| words.word(cp));
    let packed = Packed {
        properties: fits("properties", Palette::new(BMP, |cp| words[cp]))?,
        mappings: fits("mappings", Mappings::new(model.table))?,
        pairs: fits("decompositions", Pairs::new(model))?,
        categories: fits("IDNA2008 categories", Palette::new(0, |cp| model.categories[cp]))?,
        scripts: fits("scripts", Palette::new(0, |cp| model.script[cp]))?,
        cidnuc_illegal: fits(
            "CIDNUC's table 1",
            Palette::new(0, |cp| model.is_illegal_in_cidnuc(cp)),
        )?,
        general_categories: enumerated("general categories", |cp| model.ucd.general_category[cp])?,
        bidi_classes: enumerated("bidi classes", |cp| model.bidi_class[cp])?,
        joining_types: enumerated("joining types", |cp| model.joining_type[cp])?,
        script_codes: enumerated("script codes", |cp| model.script_code(cp))?,
    };
    read_back::check(&packed, model, &words)?;
    Ok(packed)
}

/// Packs with leaves of 16 code points, because Unicode assigns code points in columns of 16.
fn enumerated<T: Copy + PartialEq>(
    what: &str,
    value_of: impl Fn(CodePoint) -> T,
) -> Result<Palette<T>> {
    fits(what, Palette::with_leaf_bits(4, value_of))
}

/// Unwraps the result of a packer, which is `None` if the data is too large for its layout.
pub(super) fn fits<T>(what: &str, packed: Option<T>) -> Result<T> {
    packed
        .ok_or_else(|| Error::other(format!("the {what} have outgrown the layout of their table")))
}
