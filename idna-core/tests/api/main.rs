//! The library as its callers see it, a module for each topic.

// These tests, and those of `in_buffer`, count allocations in a thread-local variable. With MinGW,
// such a variable is itself allocated, so the counter would call itself without end.
#[cfg(not(all(windows, target_env = "gnu")))]
mod allocation;
#[cfg(feature = "cidnuc")]
mod cidnuc;
mod errors;
mod host;
mod idna2008;
mod idna_crate;
#[cfg(not(all(windows, target_env = "gnu")))]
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
