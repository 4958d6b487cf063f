//! The state of the reader: the parts of the ruleset so far, and the names that they define.

use std::collections::HashMap;
use std::sync::Arc;

use super::actions::ActionList;
use super::data::Data;
use super::fault::{Fault, Result, ensure, quoted};
use super::meta::Meta;
use super::pattern::{Pattern, Patterns};
use super::tag::Tag;
use super::xml::Xml;
use crate::Ruleset;
use crate::limits::RULE_ELEMENTS;
use crate::model::{Class, ClassId, Rule, Rules};

pub(super) struct Reader<'a> {
    pub(super) xml: Xml<'a>,
    pub(super) meta: Meta,
    pub(super) data: Data,
    pub(super) classes: Vec<Class>,
    /// The class for each `from-tag` and `property` value. All uses of a value share one class, so
    /// it is evaluated once for a label.
    pub(super) shared_classes: HashMap<(&'static str, String), ClassId>,
    pub(super) patterns: Patterns,
    pub(super) names: HashMap<String, Definition>,
    /// The flaws that do not stop the reading.
    pub(super) warnings: Vec<Fault>,
    /// The number of elements within `rules` so far.
    elements: usize,
}

/// A ruleset, and its warnings, which still have offsets instead of line numbers.
pub(super) struct Loaded {
    pub(super) ruleset: Ruleset,
    pub(super) warnings: Vec<Fault>,
}

/// What a name stands for. Rules and classes share their names (appendix D).
pub(super) enum Definition {
    /// A rule or a class that is still being read.
    Open,
    Class(NestedClass),
    Rule(Arc<Rule>, Pattern),
}

/// A class, and how deeply it nests others.
#[derive(Clone, Copy)]
pub(super) struct NestedClass {
    pub(super) id: ClassId,
    pub(super) depth: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(xml: Xml<'a>) -> Self {
        Self {
            xml,
            meta: Meta::default(),
            data: Data::default(),
            classes: Vec::new(),
            shared_classes: HashMap::new(),
            patterns: Patterns::default(),
            names: HashMap::new(),
            warnings: Vec::new(),
            elements: 0,
        }
    }

    /// Puts the ruleset together. If the actions together exceed a limit, the error is reported at
    /// `last`.
    pub(super) fn finish(mut self, actions: ActionList, last: &Tag) -> Result<Loaded> {
        let contexts = self.context_rules()?;
        let actions = actions.finish(&self.data, last)?;
        self.warnings.extend(self.patterns.warnings);
        let rules = Rules { classes: self.classes, operators: self.patterns.operators, contexts };
        let ruleset = Ruleset {
            repertoire: Arc::new(self.data.repertoire),
            rules: Arc::new(rules),
            actions: Arc::new(actions),
            metadata: Arc::new(self.meta.metadata),
            warnings: Arc::default(),
        };
        Ok(Loaded { ruleset, warnings: self.warnings })
    }

    /// The next child of an element within `rules`.
    pub(super) fn child(&mut self, parent: &Tag) -> Result<Option<Tag<'a>>> {
        let Some(tag) = self.xml.child(parent)? else { return Ok(None) };
        self.elements += 1;
        ensure!(
            self.elements <= RULE_ELEMENTS,
            tag,
            "<rules> has more elements than the limit of {RULE_ELEMENTS}"
        );
        self.meta.check_refs(&tag)?;
        Ok(Some(tag))
    }

    pub(super) fn class_named(&self, tag: &Tag, name: &str) -> Result<NestedClass> {
        match self.names.get(name) {
            Some(&Definition::Class(class)) => Ok(class),
            _ => Err(self.missing(tag.offset, "class", name, "is not defined above its use")),
        }
    }

    pub(super) fn rule_named(&self, tag: &Tag, name: &str) -> Result<(&Arc<Rule>, Pattern)> {
        match self.names.get(name) {
            Some(Definition::Rule(rule, pattern)) => Ok((rule, *pattern)),
            _ => Err(self.missing(tag.offset, "rule", name, "is not defined above its use")),
        }
    }

    /// The rules that the contexts of `data` name (section 5.2).
    fn context_rules(&self) -> Result<Vec<Arc<Rule>>> {
        let rule = |(name, offset): &(String, usize)| match self.names.get(name) {
            Some(Definition::Rule(rule, _)) => Ok(rule.clone()),
            _ => Err(self.missing(*offset, "rule", name, "is not defined")),
        };
        self.data.contexts.iter().map(rule).collect()
    }

    /// The fault for a name that is not a finished definition of this `kind` (section 6.3.4).
    fn missing(&self, offset: usize, kind: &str, name: &str, if_unknown: &str) -> Fault {
        let fault = match self.names.get(name) {
            None => if_unknown,
            Some(Definition::Open) => "refers to itself",
            Some(Definition::Class(_)) => "is not defined; that is the name of a class",
            Some(Definition::Rule(..)) => "is not defined; that is the name of a rule",
        };
        Fault::new(offset, format_args!("the {kind} {} {fault}", quoted(name)))
    }
}
