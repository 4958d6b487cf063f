//! The commands that answer for given names: `explain --name` and `changes --names`.

mod affected;
mod causes;
mod collisions;
mod edition;
mod list;
mod options;
mod run;
mod security;
mod steps;

pub(super) use options::FlagOptions;
pub(super) use run::{ListOptions, list_affected};
pub(super) use steps::explain;
