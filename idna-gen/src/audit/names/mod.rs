//! The commands that answer for given names: `explain --name` and `changes --names`.

mod affected;
mod causes;
mod list;
mod options;
mod skeletons;
mod steps;

pub(super) use affected::{Listing, list_affected};
pub(super) use options::FlagOptions;
pub(super) use steps::explain;
