//! A reason against a label, in words for the one who applied for it.

use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

use idna_tables::{bidi_class, general_category};

use crate::label::Matcher;
use crate::limits::LABEL_CODE_POINTS;
use crate::model::{Action, Rule};
use crate::{Disposition, OutOfBudget};

/// A reason quotes at most this many characters of each name or comment of the ruleset.
const QUOTED_CHARS: usize = 500;

/// The kind of a [`Reason`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The label is empty, or has more code points than a label in the DNS can.
    Length,
    /// A code point is not in the repertoire, or is there only within sequences (RFC 7940, 8.1).
    Repertoire,
    /// A code point's `when` or `not-when` does not allow it where it stands (5.2).
    Context,
    /// An action gives the label its disposition (7).
    Action,
    /// Finding out would exceed the [limit on work](crate#cost).
    OutOfBudget,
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

    pub(super) fn of_cost(error: OutOfBudget) -> Self {
        Self::new(Cause::OutOfBudget, error.to_string())
    }

    /// The bytes to charge to the budget: the reason's memory, plus the rule's name, which is read
    /// whenever two reasons are compared.
    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + self.message.capacity() + self.rule.map_or(0, str::len)
    }

    /// Says why no element is allowed at `at`. If the repertoire has some that start there, it cites
    /// the context of the shortest.
    pub(super) fn of_ineligible(matcher: &mut Matcher<'r, '_>, at: usize) -> Self {
        let ruleset = matcher.ruleset;
        let label = matcher.label;
        let subject = character(label, at);
        let shortest = ruleset.repertoire.prefixes_of(&label[at..], matcher.budget).last();
        let Some(context) = shortest.and_then(|element| element.context) else {
            let fault = unlisted(ruleset.repertoire.sequence_with(label[at], matcher.budget));
            return Self::new(Cause::Repertoire, format!("{subject}, {fault}")).at(label, Some(at));
        };
        let rule = &*ruleset.rules.contexts[context.rule as usize];
        let test = if context.must_match { "must meet" } else { "is refused by" };
        let message = format!("{subject}, is not allowed there: it {test} {}", described(rule));
        Self { rule: Some(&rule.name), ..Self::new(Cause::Context, message) }.at(label, Some(at))
    }

    pub(super) fn of_action(action: &'r Action, label: &[char], at: Option<usize>) -> Self {
        let disposition = excerpt(action.disposition.as_str());
        let mut message = format!("the registry's table makes the label {disposition}");
        if let Some(at) = at {
            message += &format!(" at {}", character(label, at));
        }
        if let Some(condition) = &action.condition {
            let test = if condition.must_match { "is refused by" } else { "must meet" };
            message += &format!(": it {test} {}", described(&condition.rule));
        }
        // An action often repeats the comment of its rule.
        if let Some(comment) = action.comment.as_deref().map(excerpt)
            && !message.contains(&*comment)
        {
            message += &format!("; {comment}");
        }
        let rule = action.condition.as_ref().map(|condition| &*condition.rule.name);
        Self { rule, ..Self::new(Cause::Action, message) }.at(label, at)
    }

    pub(super) fn of_duplicate(disposition: &Disposition) -> Self {
        let disposition = excerpt(disposition.as_str());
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
    let Some(sequence) = sequence else {
        return "is not in the registry's table; remove or replace it".into();
    };
    let code_points = Vec::from_iter(sequence.iter().copied().map(shown));
    format!("is allowed only within a sequence, such as {}", code_points.join(" "))
}

fn described(rule: &Rule) -> String {
    let name = excerpt(&rule.name);
    match &rule.comment {
        Some(comment) => format!("the rule \"{name}\" ({})", excerpt(comment)),
        None => format!("the rule \"{name}\""),
    }
}

fn excerpt(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(QUOTED_CHARS) {
        Some((end, _)) => format!("{}...", &text[..end]).into(),
        None => text.into(),
    }
}

fn character(label: &[char], at: usize) -> String {
    format!("character {}, {}", at + 1, shown(label[at]))
}

/// Gives the code point's number. The character itself is added only if it is visible and cannot
/// reorder the text around it.
fn shown(c: char) -> String {
    let is_plain = general_category(c).short_name().starts_with(['L', 'N'])
        && !matches!(bidi_class(c).short_name(), "R" | "AL" | "AN");
    if c.is_ascii_graphic() || is_plain {
        format!("U+{:04X} '{c}'", u32::from(c))
    } else {
        format!("U+{:04X}", u32::from(c))
    }
}
