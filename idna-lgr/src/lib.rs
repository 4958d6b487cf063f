#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

mod budget;
mod collisions;
mod disposition;
mod error;
mod escape;
mod label;
mod limits;
mod model;
mod read;
mod variants;
mod verdict;
mod zone;

pub use budget::OutOfBudget;
pub use collisions::{Collision, Index, Tie, Undecided};
pub use disposition::Disposition;
pub use error::{Error, Warning};
pub use limits::MAX_RULESET_BYTES;
pub use model::{Format, Metadata, Ruleset, Scope};
pub use variants::{Variant, Variants};
pub use verdict::{Cause, Reason, Verdict};
pub use zone::{Application, Batch, Decision, Fault, Held, NameError, Related, Zone, ZoneBuilder};
