//! The crate as its users call it.

mod examples;
mod limits;
mod model;
mod real_rulesets;
mod refusals;
mod support;
