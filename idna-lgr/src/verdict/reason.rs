//! A reason against a label, in words for the one who applied for it.

use std::fmt::{self, Display, Formatter};

use idna_tables::{bidi_class, general_category};

use crate::Disposition;
use crate::label::Matcher;
use crate::limits::LABEL_CODE_POINTS;
use crate::model::{Action, Rule};

/// The kind of a [`Reason`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The label is empty, or has more code points than a label in the DNS can.
    Length,
    /// A code point is not in the repertoire, or only within sequences (RFC 7940, 8.1).
    Repertoire,
    /// A code point's `when` or `not-when` does not allow it where it stands (5.2).
    Context,
    /// An action gives the label its disposition (7).
    Action,
}

/// A reason against a label. It prints as a sentence, which quotes the ruleset's own comments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reason<'r> {
    /// The kind of reason.
    pub cause: Cause,
    /// How many code points come before [`Self::code_point`].
    pub position: Option<usize>,
    /// The code point at fault. For a whole-label rule, it is the last one of the first match.
    pub code_point: Option<char>,
    /// The name of the rule, if one is involved.
    pub rule: Option<&'r str>,
    message: String,
}

impl<'r> Reason<'r> {
    fn new(cause: Cause, message: String) -> Self {
        Self { cause, position: None, code_point: None, rule: None, message }
    }

    fn at(self, label: &[char], position: Option<usize>) -> Self {
        Self { position, code_point: position.map(|at| label[at]), ..self }
    }

    pub(super) fn of_length() -> Self {
        Self::new(Cause::Length, format!("a label must have 1 to {LABEL_CODE_POINTS} characters"))
    }

    /// No element is allowed at `at`. If some are listed, the shortest says why not.
    pub(super) fn of_ineligible(matcher: &Matcher<'r, '_>, at: usize) -> Self {
        let (ruleset, label) = (matcher.ruleset, matcher.label);
        let (subject, shortest) =
            (character(label, at), ruleset.repertoire.prefixes_of(&label[at..]).last());
        let Some(context) = shortest.and_then(|element| element.context) else {
            let fault = unlisted(ruleset.repertoire.sequence_with(label[at]));
            return Self::new(Cause::Repertoire, format!("{subject}, {fault}")).at(label, Some(at));
        };
        let rule = &*ruleset.rules.contexts[context.rule as usize];
        let test = if context.must_match { "must meet" } else { "is refused by" };
        let message = format!("{subject}, is not allowed there: it {test} {}", described(rule));
        Self { rule: Some(&rule.name), ..Self::new(Cause::Context, message) }.at(label, Some(at))
    }

    pub(super) fn of_action(action: &'r Action, label: &[char], at: Option<usize>) -> Self {
        let mut message = format!("the registry's table makes the label {}", action.disposition);
        message.extend(at.map(|at| format!(" at {}", character(label, at))));
        if let Some(condition) = &action.condition {
            let test = if condition.must_match { "is refused by" } else { "must meet" };
            message += &format!(": it {test} {}", described(&condition.rule));
        }
        // An action often repeats the comment of its rule.
        let comment = action.comment.as_deref().filter(|&comment| !message.contains(comment));
        message.extend(comment.map(|comment| format!("; {comment}")));
        let rule = action.condition.as_ref().map(|condition| &*condition.rule.name);
        Self { rule, ..Self::new(Cause::Action, message) }.at(label, at)
    }

    pub(super) fn of_duplicate(disposition: &Disposition) -> Self {
        let message = format!(
            "the registry's table reads the label in several ways, and one makes it {disposition}"
        );
        Self::new(Cause::Action, message)
    }
}

impl Display for Reason<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

fn unlisted(sequence: Option<&[char]>) -> String {
    match sequence.map(|sequence| Vec::from_iter(sequence.iter().copied().map(shown)).join(" ")) {
        Some(sequence) => format!("is allowed only within a sequence, such as {sequence}"),
        None => "is not in the registry's table; remove or replace it".into(),
    }
}

fn described(rule: &Rule) -> String {
    let comment = rule.comment.as_ref().map(|comment| format!(" ({comment})"));
    format!("the rule \"{}\"{}", rule.name, comment.unwrap_or_default())
}

fn character(label: &[char], at: usize) -> String {
    format!("character {}, {}", at + 1, shown(label[at]))
}

/// Shows the glyph only where it can neither hide nor disturb the text around it.
fn shown(c: char) -> String {
    let is_plain = general_category(c).short_name().starts_with(['L', 'N'])
        && !matches!(bidi_class(c).short_name(), "R" | "AL" | "AN");
    match c.is_ascii_graphic() || is_plain {
        true => format!("U+{:04X} '{c}'", u32::from(c)),
        false => format!("U+{:04X}", u32::from(c)),
    }
}
