//! The `data` element (section 5).

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use super::fault::{Result, ensure, quoted, spelt};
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
    /// The name of each rule that a `when` or `not-when` attribute refers to, with the offset of
    /// its first use.
    pub(super) contexts: Vec<(String, usize)>,
    /// The index of each rule in `contexts`.
    context_numbers: HashMap<String, u32>,
    sequences: Vec<Element>,
    /// Each `cp` that is a sequence or is empty, to find one that is defined twice.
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
        self.finish();
        Ok(())
    }

    /// Adds a `char`, or says why it cannot be added (sections 5.1 and 5.3.3).
    pub(super) fn add(&mut self, element: Element) -> std::result::Result<(), String> {
        if let [c] = *element.source {
            return self.repertoire.add(c..=c, element).map_err(defined_twice);
        }
        if !self.sources.insert(element.source.clone()) {
            return Err(format!("the sequence \"{}\" is defined twice", spelt(&element.source)));
        }
        if self.sources.len() > SEQUENCES {
            return Err(format!("there are more sequences than the limit of {SEQUENCES}"));
        }
        if element.source.is_empty() {
            self.repertoire.null = Some(element);
        } else {
            self.sequences.push(element);
        }
        Ok(())
    }

    /// Completes the repertoire, once every element has been added.
    pub(super) fn finish(&mut self) {
        self.repertoire.add_sequences(std::mem::take(&mut self.sequences));
    }

    pub(super) fn type_named(&mut self, name: &str) -> TypeId {
        if let Some(&id) = self.types.get(name) {
            return id;
        }
        let id = TypeId(self.types.len() as u32);
        self.types.insert(name.into(), id);
        id
    }

    fn char(&mut self, xml: &mut Xml, meta: &mut Meta, tag: &Tag) -> Result<()> {
        tag.allow(&["cp", "tag", "ref", "comment", "when", "not-when"])?;
        let source = tag.sequence()?;
        let context = self.context(tag)?;
        let mappings = self.mappings(xml, meta, tag)?;
        ensure!(
            !(source.is_empty() && mappings.is_empty()),
            tag,
            "a <char> with an empty cp needs a <var>"
        );
        if let [c] = *source {
            self.note_tags(tag, c..=c)?;
        } else {
            ensure!(tag.get("tag").is_none(), tag, "only a single code point can have a tag");
        }
        self.add(Element::new(source, context, mappings)).map_err(|cause| tag.fault(cause))
    }

    fn range(&mut self, xml: &mut Xml, tag: &Tag) -> Result<()> {
        tag.allow(&["first-cp", "last-cp", "tag", "ref", "comment", "when", "not-when"])?;
        let range = tag.range(tag.require("first-cp")?, tag.require("last-cp")?)?;
        let element = Element::new([*range.start()].into(), self.context(tag)?, Vec::new());
        xml.close(tag)?;
        self.note_tags(tag, range.clone())?;
        self.repertoire.add(range, element).map_err(|c| tag.fault(defined_twice(c)))
    }

    /// Section 5.5.
    fn note_tags(&mut self, tag: &Tag, range: RangeInclusive<char>) -> Result<()> {
        let Some(list) = tag.get("tag") else { return Ok(()) };
        for name in tag.distinct_words("tag", list)? {
            if let Some(ranges) = self.tagged.get_mut(name) {
                ranges.push(range.clone());
            } else {
                self.tagged.insert(tag.token(name)?.into(), vec![range.clone()]);
            }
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
        Ok(self.type_named(tag.token(name)?))
    }

    /// Section 5.2. The rule is looked up once all the rules are read.
    fn context(&mut self, tag: &Tag) -> Result<Option<Context>> {
        let Some((attribute, name)) = tag.one_of(&["when", "not-when"])? else { return Ok(None) };
        let next = self.contexts.len() as u32;
        let rule = *self.context_numbers.entry(name.into()).or_insert(next);
        if rule == next {
            self.contexts.push((name.into(), tag.offset));
        }
        Ok(Some(Context { rule, must_match: attribute == "when" }))
    }
}

fn defined_twice(c: char) -> String {
    format!("the code point {} is defined twice", spelt(&[c]))
}
