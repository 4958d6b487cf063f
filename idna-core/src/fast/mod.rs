//! The fast paths, for names within DNS limits.
//!
//! `plain` takes the commonest ASCII names, or `url` does under `Profile::URL`, and `conversion` takes
//! the rest. `validate` tries `scan` before `conversion`. When a fast path cannot decide, the general
//! path in `uts46` takes over, or `bounded` where nothing may be allocated. The tests in
//! `tests/model` hold every path equal to a literal model of UTS #46.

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
