//! The `rules` element, and its rules (sections 6.3 and 6.4).

use std::sync::Arc;

use super::actions::ActionList;
use super::classes::{Place, is_class};
use super::fault::{Result, ensure, quoted};
use super::pattern::Pattern;
use super::reader::{Definition, Reader};
use super::tag::Tag;
use crate::model::{Operator, Rule};

const AROUND_ANCHOR: [&str; 3] = ["look-behind", "anchor", "look-ahead"];

impl Reader<'_> {
    pub(super) fn rules(&mut self, rules: &Tag, actions: &mut ActionList) -> Result<()> {
        while let Some(tag) = self.child(rules)? {
            match tag.name {
                "action" => actions.read(self, &tag)?,
                _ if tag.name == "rule" || is_class(&tag) => self.define(&tag)?,
                _ => return Err(tag.misplaced_in(rules)),
            }
        }
        Ok(())
    }

    /// Section 6.3.4.
    fn define(&mut self, tag: &Tag) -> Result<()> {
        let name = tag.token(tag.require("name")?)?;
        let is_new = self.names.insert(name.into(), Definition::Open).is_none();
        ensure!(is_new, tag, "the name {} is defined twice", quoted(name));
        let definition = match tag.name {
            "rule" => self.named_rule(tag, name)?,
            _ => Definition::Class(self.class(tag, Place::Top)?),
        };
        self.names.insert(name.into(), definition);
        Ok(())
    }

    fn named_rule(&mut self, tag: &Tag, name: &str) -> Result<Definition> {
        tag.allow(&["name", "comment", "ref"])?;
        let pattern = self.sequence(tag)?;
        let Pattern { id: operator, has_end, has_anchor, .. } = pattern;
        let rule =
            Rule { name: name.into(), comment: tag.comment(), operator, has_end, has_anchor };
        Ok(Definition::Rule(Arc::new(rule), self.patterns.shared(pattern)))
    }

    fn sequence(&mut self, tag: &Tag) -> Result<Pattern> {
        let parts = self.operators(tag)?;
        self.patterns.sequence(tag, &parts)
    }

    fn operators(&mut self, parent: &Tag) -> Result<Vec<Pattern>> {
        let mut names = Vec::new();
        let mut parts = Vec::new();
        while let Some(tag) = self.child(parent)? {
            let part = self.operator(&tag, parent)?;
            parts.push(self.patterns.counted(&tag, part)?);
            names.push(tag.name);
        }
        check_around_anchor(parent, &names)?;
        Ok(parts)
    }

    /// Section 6.3.2.
    fn operator(&mut self, tag: &Tag, parent: &Tag) -> Result<Pattern> {
        match tag.name {
            name if AROUND_ANCHOR.contains(&name) && parent.name != "rule" => {
                Err(tag.misplaced_in(parent))
            }
            "any" => self.empty(tag, &["comment", "count"], Operator::Any),
            "start" => self.empty(tag, &["comment"], Operator::Start),
            "end" => self.empty(tag, &["comment"], Operator::End),
            "anchor" => self.empty(tag, &["comment"], Operator::Anchor),
            "char" => self.empty(tag, &["cp", "comment", "count", "ref"], literal(tag)?),
            "look-behind" | "look-ahead" => self.look_around(tag),
            "choice" => self.choice(tag),
            "rule" => self.nested_rule(tag),
            _ if is_class(tag) => {
                let class = self.class(tag, Place::InRule)?;
                Ok(self.patterns.leaf(Operator::Class(class.id)))
            }
            _ => Err(tag.misplaced_in(parent)),
        }
    }

    fn empty(&mut self, tag: &Tag, attributes: &[&str], operator: Operator) -> Result<Pattern> {
        tag.allow(attributes)?;
        self.xml.close(tag)?;
        Ok(self.patterns.leaf(operator))
    }

    fn look_around(&mut self, tag: &Tag) -> Result<Pattern> {
        tag.allow(&["comment"])?;
        self.sequence(tag)
    }

    fn choice(&mut self, tag: &Tag) -> Result<Pattern> {
        tag.allow(&["comment", "count"])?;
        let parts = self.operators(tag)?;
        self.patterns.choice(tag, &parts)
    }

    fn nested_rule(&mut self, tag: &Tag) -> Result<Pattern> {
        let Some(name) = tag.get("by-ref") else {
            tag.allow(&["comment", "count", "ref"])?;
            return self.sequence(tag);
        };
        tag.allow(&["comment", "count", "by-ref"])?;
        self.xml.close(tag)?;
        Ok(self.rule_named(tag, name)?.1)
    }
}

/// Section 6.3.6.
fn literal(tag: &Tag) -> Result<Operator> {
    let sequence = tag.sequence()?;
    ensure!(!sequence.is_empty(), tag, "a <char> in a rule cannot have an empty cp");
    Ok(Operator::Literal(sequence))
}

/// Section 6.4.2.
fn check_around_anchor(rule: &Tag, names: &[&str]) -> Result<()> {
    let rest = names.strip_prefix(&["look-behind"]).unwrap_or(names);
    let rest = rest.strip_suffix(&["look-ahead"]).unwrap_or(rest);
    ensure!(
        rest == ["anchor"] || !names.iter().any(|name| AROUND_ANCHOR.contains(name)),
        rule,
        "a context rule needs one <anchor>, with only a <look-behind> before it and a <look-ahead> after it"
    );
    Ok(())
}
