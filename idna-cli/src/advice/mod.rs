//! Error messages and warnings in terms of what the user typed.
//!
//! The library names the rule that a name breaks. That is little help if the line is really a URL
//! or a row of a table, so `shape` works out what the line is, and `mojibake` whether it was read
//! in the wrong encoding. If neither applies, `typed` gives the library's message.

mod address;
mod mojibake;
mod punctuation;
mod shape;
mod typed;

use std::fmt::{self, Display, Formatter};

use idna_core::{AsciiSet, Error, Profile, Rule};

use crate::escape;
use crate::fault::Fault;
use punctuation::Punctuation;
pub(crate) use shape::Setting;
use shape::Shape;
pub(crate) use typed::sentence;

/// A message about a name that is accepted, but may not be what the user meant.
#[derive(serde::Serialize)]
pub(crate) struct Warning(pub(crate) String);

impl Display for Warning {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "warning: {}", self.0)
    }
}

/// Says why `profile` refused `name` with `error`.
#[cold]
pub(crate) fn explain(error: Error, name: &str, profile: &Profile, setting: Setting) -> Fault {
    if error.rule() == Rule::InputLimit {
        return error.into();
    }
    let repaired = mojibake::repair(name);
    let shape = match Shape::of(repaired.as_deref().unwrap_or(name)) {
        // The profile may allow the slash, and refuse the name for another reason.
        Some(Shape::ReverseName) if error.code_point() != Some('/') => None,
        shape => shape,
    };
    let message = match (shape, &repaired) {
        (Some(shape), _) => shape.advice(setting),
        (None, Some(repaired)) => wrong_encoding(repaired),
        (None, None) => typed::explain(error, name, profile, setting),
    };
    Fault::with_message(error, message)
}

/// Checks a `name` that the library accepted and turned into `converted`. UTS #46 allows commas,
/// semicolons and quotes, but they suggest a row of a table or quoted text. Characters in
/// `expected` are allowed.
///
/// Such a name is refused, unless it is unchanged ASCII or has only an apostrophe. Those get a
/// warning, as does text that seems to be in the wrong encoding.
#[inline]
pub(crate) fn check_is_one_name(
    name: &str,
    converted: &str,
    expected: AsciiSet,
    setting: Setting,
) -> Result<Option<Warning>, Fault> {
    let repaired = mojibake::repair(name);
    // Text read in the wrong encoding can contain stray quotes: `Ä` becomes `Ã„`. So look for
    // punctuation in the repaired text, if there is one.
    let text = repaired.as_deref().unwrap_or(name);
    match Punctuation::of(text, expected) {
        None => Ok(repaired.map(|repaired| Warning(wrong_encoding(&repaired)))),
        Some(punctuation) => {
            let advice = Shape::of_accepted(text, punctuation).advice(setting);
            let is_unchanged_ascii = name.is_ascii() && name == converted;
            if is_unchanged_ascii || punctuation == Punctuation::Apostrophe {
                Ok(Some(Warning(advice)))
            } else {
                Err(Fault::not_one_name(advice))
            }
        }
    }
}

fn wrong_encoding(repaired: &str) -> String {
    let repaired = escape::quoted(repaired);
    format!("this looks like {repaired} read in the wrong encoding; read its source as UTF-8")
}
