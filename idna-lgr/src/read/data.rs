//! The `data` element (section 5).

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use super::fault::{Result, ensure, quoted};
use super::meta::Meta;
use super::tag::Tag;
use super::xml::Xml;
use crate::limits::{MAPPINGS, SEQUENCES};
use crate::model::{Context, Element, Mapping, Repertoire, TypeId};

#[derive(Default)]
pub(super) struct Data {
    pub(super) repertoire: Repertoire,
    /// The code points that have each tag.
    pub(super) tagged: HashMap<String, Vec<RangeInclusive<char>>>,
    pub(super) types: HashMap<String, TypeId>,
    /// The rules that contexts name, each with the offset of its first use.
    pub(super) contexts: Vec<(String, usize)>,
    context_numbers: HashMap<String, u32>,
    sequences: Vec<Element>,
    /// The sources that are not one code point.
    sources: HashSet<Box<[char]>>,
}

impl Data {
    pub(super) fn read(&mut self, xml: &mut Xml, meta: &mut Meta, data: &Tag) -> Result<()> {
        let mut is_empty = true;
        while let Some(tag) = xml.child(data)? {
            match tag.name {
                "char" => self.char(xml, meta, &tag)?,
                "range" => self.range(xml, &tag)?,
                _ => return Err(tag.misplaced_in(data)),
            }
            meta.check_refs(&tag)?;
            is_empty = false;
        }
        ensure!(!is_empty, data, "<data> needs at least one <char> or <range>");
        self.repertoire.add_sequences(std::mem::take(&mut self.sequences));
        Ok(())
    }

    fn char(&mut self, xml: &mut Xml, meta: &mut Meta, tag: &Tag) -> Result<()> {
        tag.allow(&["cp", "tag", "ref", "comment", "when", "not-when"])?;
        let (source, context) = (tag.sequence()?, self.context(tag)?);
        let mappings = self.mappings(xml, meta, tag)?;
        ensure!(
            !(source.is_empty() && mappings.is_empty()),
            tag,
            "a <char> with an empty cp needs a <var>"
        );
        let element = Element::new(source, context, mappings);
        match *element.source {
            [c] => self.add(tag, c..=c, element),
            _ => self.add_sequence(tag, element),
        }
    }

    fn range(&mut self, xml: &mut Xml, tag: &Tag) -> Result<()> {
        tag.allow(&["first-cp", "last-cp", "tag", "ref", "comment", "when", "not-when"])?;
        let range = tag.range(tag.require("first-cp")?, tag.require("last-cp")?)?;
        let element = Element::new([*range.start()].into(), self.context(tag)?, Vec::new());
        xml.close(tag)?;
        self.add(tag, range, element)
    }

    fn add(&mut self, tag: &Tag, range: RangeInclusive<char>, element: Element) -> Result<()> {
        let names = tag.get("tag").map(|list| tag.distinct_words("tag", list)).transpose()?;
        for name in names.unwrap_or_default() {
            match self.tagged.get_mut(name) {
                Some(ranges) => ranges.push(range.clone()),
                None => drop(self.tagged.insert(tag.token(name)?.into(), vec![range.clone()])),
            }
        }
        self.repertoire.add(range, element).map_err(|c| {
            tag.fault(format_args!("the code point U+{:04X} is defined twice", u32::from(c)))
        })
    }

    /// Sections 5.1 and 5.3.3.
    fn add_sequence(&mut self, tag: &Tag, element: Element) -> Result<()> {
        ensure!(tag.get("tag").is_none(), tag, "only a single code point can have a tag");
        let is_new = self.sources.insert(element.source.clone());
        ensure!(is_new, tag, "the sequence {} is defined twice", quoted(tag.require("cp")?));
        ensure!(
            self.sources.len() <= SEQUENCES,
            tag,
            "there are more sequences than the limit of {SEQUENCES}"
        );
        match element.source.is_empty() {
            true => self.repertoire.null = Some(element),
            false => self.sequences.push(element),
        }
        Ok(())
    }

    /// Section 5.3.1.
    fn mappings(&mut self, xml: &mut Xml, meta: &mut Meta, parent: &Tag) -> Result<Vec<Mapping>> {
        let mut mappings: Vec<Mapping> = Vec::new();
        while let Some(tag) = xml.child(parent)? {
            if tag.name != "var" {
                return Err(tag.misplaced_in(parent));
            }
            let new = self.mapping(&tag)?;
            let is_new =
                !mappings.iter().any(|m| m.target == new.target && m.context == new.context);
            ensure!(is_new, tag, "the variant {} is defined twice", quoted(tag.require("cp")?));
            ensure!(
                mappings.len() < MAPPINGS,
                tag,
                "<char> has more variants than the limit of {MAPPINGS}"
            );
            mappings.push(new);
            meta.check_refs(&tag)?;
            xml.close(&tag)?;
        }
        Ok(mappings)
    }

    fn mapping(&mut self, tag: &Tag) -> Result<Mapping> {
        tag.allow(&["cp", "type", "ref", "comment", "when", "not-when"])?;
        let variant_type = tag.get("type").map(|name| self.variant_type(tag, name)).transpose()?;
        Ok(Mapping { target: tag.sequence()?, variant_type, context: self.context(tag)? })
    }

    /// Section 5.3.2.
    fn variant_type(&mut self, tag: &Tag, name: &str) -> Result<TypeId> {
        if let Some(&id) = self.types.get(name) {
            return Ok(id);
        }
        ensure!(!name.starts_with('_'), tag, "the type {} may not start with _", quoted(name));
        let id = TypeId(self.types.len() as u32);
        self.types.insert(tag.token(name)?.into(), id);
        Ok(id)
    }

    /// Section 5.2. The rule is looked up once all the rules are read.
    fn context(&mut self, tag: &Tag) -> Result<Option<Context>> {
        Ok(tag.one_of(&["when", "not-when"])?.map(|(attribute, name)| {
            let rule = *self.context_numbers.entry(name.into()).or_insert_with(|| {
                self.contexts.push((name.into(), tag.offset));
                self.contexts.len() as u32 - 1
            });
            Context { rule, must_match: attribute == "when" }
        }))
    }
}
