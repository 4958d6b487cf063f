//! Reading the packed tables as idna-tables will, and comparing them with their source.

use super::model::Model;
use super::packed::Packed;
use super::properties::Flag;
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::ucd::hangul;
use crate::data::ucd::normalize::Decomposition;
use crate::{Error, Result};

pub(super) fn check(packed: &Packed, model: &Model, words: &CodePointMap<u32>) -> Result<()> {
    let wrong = |what, cp| Err(Error::other(format!("the packed {what} of {cp} reads back wrong")));
    for cp in CodePoint::all() {
        let agreements = [
            ("property word", packed.properties.get(cp) == Some(words[cp])),
            (
                "mapping",
                mapping(packed, cp, words[cp]).as_deref() == Some(model.table.get(cp).mapping),
            ),
            (
                "decomposition",
                decomposition(packed, cp, words[cp]).as_ref() == model.ucd.normalizer.canonical(cp),
            ),
            ("IDNA2008 category", packed.categories.get(cp) == Some(model.categories[cp])),
            ("script", packed.scripts.get(cp) == Some(model.script[cp])),
            (
                "CIDNUC status",
                packed.cidnuc_illegal.get(cp) == Some(model.is_illegal_in_cidnuc(cp)),
            ),
            (
                "general category",
                packed.general_categories.get(cp) == Some(model.ucd.general_category[cp]),
            ),
            ("bidi class", packed.bidi_classes.get(cp) == Some(model.bidi_class[cp])),
            ("joining type", packed.joining_types.get(cp) == Some(model.joining_type[cp])),
            ("script code", packed.script_codes.get(cp) == Some(model.script_code(cp))),
        ];
        if let Some((what, _)) = agreements.into_iter().find(|(_, agrees)| !agrees) {
            return wrong(what, cp);
        }
    }
    for (&(first, second), &cp) in &model.ucd.normalizer.compositions {
        if packed.pairs.composition(first, second) != Some(cp) {
            return wrong("composition", cp);
        }
    }
    Ok(())
}

#[cfg(test)]
impl Packed {
    /// All that the tables say of `cp`.
    pub(crate) fn row(&self, cp: CodePoint) -> impl PartialEq + use<> {
        let word = self.properties.get(cp).unwrap();
        let others = (self.categories.get(cp), self.scripts.get(cp), self.cidnuc_illegal.get(cp));
        let enumerated = (
            self.general_categories.get(cp),
            self.bidi_classes.get(cp),
            self.joining_types.get(cp),
            self.script_codes.get(cp),
        );
        (word, mapping(self, cp, word), decomposition(self, cp, word), others, enumerated)
    }
}

fn has(word: u32, flag: Flag) -> bool {
    word & flag.bit() != 0
}

fn mapping(packed: &Packed, cp: CodePoint, word: u32) -> Option<Vec<CodePoint>> {
    if has(word, Flag::Mapped) || has(word, Flag::Deviation) {
        return packed.mappings.get(cp, has(word, Flag::MapsToText));
    }
    Some(Vec::new())
}

fn decomposition(packed: &Packed, cp: CodePoint, word: u32) -> Option<Decomposition> {
    if !has(word, Flag::Decomposes) || hangul::SYLLABLES.contains(cp) {
        None
    } else if has(word, Flag::DecomposesToMapping) {
        mapping(packed, cp, word)?.first().copied().map(Decomposition::Singleton)
    } else {
        packed.pairs.decomposition(cp)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::table::{Category, MappingTable};
    use crate::data::ucd::icu;
    use crate::emit::pack::pack;
    use crate::emit::pack::properties::Words;

    #[test]
    fn a_script_code_that_is_packed_wrong_is_named() {
        let ucd = icu::ucd().unwrap();
        let table = MappingTable::all_disallowed();
        let categories = CodePointMap::filled(Category::Disallowed);
        let model = Model::new(&ucd, &table, &categories).unwrap();
        let words = Words::new(&model);
        let words = CodePointMap::from_fn(|cp| words.word(cp));

        let mut packed = pack(&model).unwrap();
        packed.script_codes.values.swap(1, 2);
        let error = check(&packed, &model, &words).unwrap_err();
        assert_eq!(error.to_string(), "the packed script code of U+0041 reads back wrong");
    }
}
