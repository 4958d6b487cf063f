//! The fast paths, for names within DNS limits.
//!
//! `plain` takes the commonest ASCII names, and `conversion` takes the rest. At any doubt, the
//! general path in `uts46` takes over. The tests in `tests/model` hold all three paths equal to a
//! literal model of UTS #46. `bounded` stands in for the general path where nothing may be allocated.

mod block;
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

pub(crate) use conversion::{Outcome, convert};
