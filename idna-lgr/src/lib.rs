#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod collisions;
mod disposition;
mod error;
mod label;
mod limits;
mod model;
mod read;
mod variants;
mod verdict;

pub use collisions::{Collision, Index, Tie};
pub use disposition::Disposition;
pub use error::{Error, Warning};
pub use limits::MAX_RULESET_BYTES;
pub use model::{Format, Metadata, Ruleset, Scope};
pub use variants::{OutOfBudget, Variant, Variants};
pub use verdict::{Cause, Reason, Verdict};
