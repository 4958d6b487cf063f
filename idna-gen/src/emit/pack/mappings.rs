//! The table of what each mapped or deviation code point maps to.

use std::collections::BTreeMap;

use super::properties::single_bmp;
use super::trie::{Trie, UNUSED};
use crate::base::code_point::{CodePoint, CodePointMap};
use crate::data::table::MappingTable;

/// If a mapping is a single code point of the BMP, the trie holds that code point. Otherwise it
/// holds an offset into `texts`, where one ASCII byte gives the length of the UTF-8 that follows.
pub(crate) struct Mappings {
    pub(crate) trie: Trie,
    pub(crate) texts: String,
}

impl Mappings {
    pub(super) fn new(table: &MappingTable) -> Option<Self> {
        let mut values = CodePointMap::filled(UNUSED);
        let mut texts = String::new();
        let mut offsets = BTreeMap::new();
        for (cp, mapping) in table.mappings() {
            values[cp] = match single_bmp(mapping).or_else(|| offsets.get(mapping).copied()) {
                Some(value) => value,
                None => *offsets.entry(mapping).or_insert(append(&mut texts, mapping)?),
            };
        }
        Some(Self { trie: Trie::smallest::<u16>(&values, 0)?, texts })
    }

    pub(crate) fn bytes(&self) -> usize {
        self.trie.bytes() + self.texts.len()
    }

    pub(super) fn get(&self, cp: CodePoint, maps_to_text: bool) -> Option<Vec<CodePoint>> {
        let value = self.trie.get(cp)?;
        if !maps_to_text {
            return Some(vec![CodePoint::new(value.into())?]);
        }
        let (length, rest) = self.texts.get(value.into()..)?.split_at_checked(1)?;
        Some(rest.get(..length.as_bytes()[0].into())?.chars().map(CodePoint::of).collect())
    }
}

fn append(texts: &mut String, mapping: &[CodePoint]) -> Option<u16> {
    let offset = texts.len().try_into().ok()?;
    let text: String = mapping.iter().map(|cp| cp.to_char()).collect::<Option<_>>()?;
    texts.push(u8::try_from(text.len()).ok().filter(u8::is_ascii)?.into());
    texts.push_str(&text);
    Some(offset)
}
