//! Evaluating the rules, the repertoire and the actions on one label.

mod evaluation;
mod matcher;
mod text;

pub(crate) use matcher::Matcher;
pub(crate) use text::Text;
