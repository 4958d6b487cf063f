//! The `action` elements, and the default actions (section 7).

use super::data::Data;
use super::fault::{Result, ensure, quoted};
use super::reader::Reader;
use super::tag::Tag;
use crate::Disposition;
use crate::limits::{TRACES, TRIGGERS};
use crate::model::{Action, Actions, Condition, Quantifier, Trace, Trigger};

/// The default actions of section 7.6, in order. Each gives its disposition to a label that has any
/// variant of the type with the same name.
///
/// The RFC ignores any type other than these five (section 8.3), and gives `activated` only if all
/// the remaining variants have that type. Here `activated` is tested last, so a label reaches it
/// only if no variant has one of the other four types, which is the same condition.
const DEFAULTS: [&str; 5] = ["invalid", "blocked", "allocatable", "valid", "activated"];

#[derive(Default)]
pub(super) struct ActionList {
    actions: Vec<Action>,
    triggers: usize,
}

impl ActionList {
    pub(super) fn read(&mut self, reader: &mut Reader, tag: &Tag) -> Result<()> {
        tag.allow(&[
            "disp",
            "comment",
            "ref",
            "match",
            "not-match",
            "any-variant",
            "all-variants",
            "only-variants",
        ])?;
        let disposition = Disposition::named(tag.token(tag.require("disp")?)?);
        let condition = condition(reader, tag)?;
        let trigger = self.read_trigger(&reader.data, tag)?;
        self.actions.push(Action { disposition, condition, trigger, comment: tag.comment() });
        reader.xml.close(tag)
    }

    /// Section 7.2.1.
    fn read_trigger(&mut self, data: &Data, tag: &Tag) -> Result<Option<Trigger>> {
        let (quantifier, list) =
            match tag.one_of(&["any-variant", "all-variants", "only-variants"])? {
                None => return Ok(None),
                Some(("any-variant", list)) => (Quantifier::Any, list),
                Some(("all-variants", list)) => (Quantifier::All, list),
                Some((_, list)) => (Quantifier::Only, list),
            };
        ensure!(!list.is_empty(), tag, "the list of variant types is empty");
        for name in list.split_ascii_whitespace() {
            tag.token(name)?;
        }
        ensure!(
            self.triggers < TRIGGERS,
            tag,
            "more actions test variant types than the limit of {TRIGGERS}"
        );
        Ok(Some(self.trigger(data, quantifier, list)))
    }

    fn trigger(&mut self, data: &Data, quantifier: Quantifier, list: &str) -> Trigger {
        let types = list.split_ascii_whitespace().filter_map(|name| data.types.get(name).copied());
        self.triggers += 1;
        Trigger { quantifier, types: types.collect(), bit: Trace::of_trigger(self.triggers - 1) }
    }

    /// Adds the default actions. If the actions together exceed a limit, the error is reported at
    /// `tag`.
    pub(super) fn finish(mut self, data: &Data, tag: &Tag) -> Result<Actions> {
        for name in DEFAULTS {
            let trigger = Some(self.trigger(data, Quantifier::Any, name));
            let disposition = Disposition::named(name);
            self.actions.push(Action { disposition, condition: None, trigger, comment: None });
        }
        let actions = Actions::new(self.actions, data.types.len());
        ensure!(
            !actions.has_more_traces_than(TRACES),
            tag,
            "the actions tell apart more combinations of variant types than the limit of {TRACES}"
        );
        Ok(actions)
    }
}

/// Sections 7.1 and 6.4.1.
fn condition(reader: &Reader, tag: &Tag) -> Result<Option<Condition>> {
    let Some((attribute, name)) = tag.one_of(&["match", "not-match"])? else { return Ok(None) };
    let (rule, pattern) = reader.rule_named(tag, name)?;
    ensure!(
        !pattern.has_anchor,
        tag,
        "the rule {} has an <anchor>, so only when and not-when can use it",
        quoted(name)
    );
    Ok(Some(Condition { rule: rule.clone(), must_match: attribute == "match" }))
}
