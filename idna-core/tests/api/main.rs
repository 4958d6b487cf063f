//! The library as its callers see it, a module for each topic.

mod allocation;
#[cfg(feature = "cidnuc")]
mod cidnuc;
mod errors;
mod host;
mod idna2008;
mod idna_crate;
mod in_buffer;
mod libidn2;
mod limits;
mod name;
#[path = "../support/names.rs"]
mod names;
mod patterns;
mod profiles;
mod reported;
#[path = "../support/versions.rs"]
mod versions;
mod wpt;

/// The rule that `result` reports, if any.
fn rule<T>(result: Result<T, idna_core::Error>) -> Option<idna_core::Rule> {
    result.err().map(idna_core::Error::rule)
}
