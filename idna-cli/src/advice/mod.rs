//! Telling the user what is wrong in terms of what they typed.
//!
//! The library names the rule that a name breaks. That is little help if the line is really a URL
//! or a row of a table, so this folder works out what the line is. When in doubt it says nothing.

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

/// A doubt about a name that passes all the same.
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

/// Looks for signs that `name`, which the library turned into `converted`, is not one name.
#[inline]
pub(crate) fn review(
    name: &str,
    converted: &str,
    expected: AsciiSet,
    setting: Setting,
) -> Result<Option<Warning>, Fault> {
    let repaired = mojibake::repair(name);
    // Text in the wrong encoding is full of quotes that were never typed.
    let text = repaired.as_deref().unwrap_or(name);
    match Punctuation::of(text, expected) {
        None => Ok(repaired.map(|repaired| Warning(wrong_encoding(&repaired)))),
        Some(punctuation) => {
            let advice = Shape::of_accepted(text, punctuation).advice(setting);
            let is_harmless = name.is_ascii() && name == converted;
            if is_harmless || punctuation == Punctuation::Apostrophe {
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
