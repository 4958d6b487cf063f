//! The crate as its users call it.

mod examples;
mod limits;
mod metadata;
mod model;
mod real_rulesets;
mod refusals;
mod support;
mod text_tables;
mod zone;
