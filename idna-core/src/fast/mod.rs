//! Faster ways to get the results of `standards::uts46`, for names within DNS limits.
//!
//! That module is the *general path*: it takes any name, and follows UTS #46 step by step. Each
//! fast path takes one common kind of name, and passes on any name that it cannot decide. They are
//! tried in this order:
//!
//! 1. `plain` takes short ASCII names such as `www.example.com`. For ToASCII under `Profile::URL`,
//!    `url` takes its place.
//! 2. `scan`, which only `validate` uses, takes names that need no mapping, such as `bücher.de`.
//! 3. `conversion` takes the other names, and maps, decodes and encodes their labels.
//!
//! Calls that must not allocate then use `bounded` in place of the general path. The tests in
//! `tests/model` compare every path with a literal model of UTS #46.
//!
//! In this folder a *word* is eight bytes in a `u64`, and a *block* is sixteen bytes in a vector.
//! The *union* of a label is the bitwise OR of the `Properties` of its code points, so one test
//! tells whether any of them has a property. Numbered steps and criteria are those of UTS #46,
//! sections 4 and 4.1. A function named `is_surely_…` may give false for good input, but never true
//! for bad.

pub(crate) mod block;
pub(crate) mod bounded;
mod changes;
mod conversion;
mod criteria;
mod directions;
mod label;
mod ldh;
pub(crate) mod nfc_in_buffer;
mod padded;
pub(crate) mod plain;
pub(crate) mod punycode;
mod refusal;
mod scan;
pub(crate) mod url;

pub(crate) use conversion::{Outcome, convert};
