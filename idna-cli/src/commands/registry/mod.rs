//! The commands for registries.

mod application;
mod forms;
mod groups;
mod held;
mod register;
mod ruleset;
mod variants;
mod zone;

use anyhow::Result;
pub(super) use groups::run as colliding_groups;

use crate::arguments::registry::Registry;
use crate::streams::Output;

pub(super) fn run(command: Registry, output: &mut Output) -> Result<()> {
    match command {
        Registry::Register(arguments) => register::run(&arguments, output),
        Registry::Variants(arguments) => variants::run(&arguments, output),
    }
}
