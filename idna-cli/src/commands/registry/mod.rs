//! The commands for registries. `idna_lgr::Zone` makes the decisions, and the commands read and print.

mod columns;
mod groups;
mod lists;
mod lone;
mod outcome;
mod register;
mod tables;
mod variants;
mod wording;

use anyhow::Result;
pub(super) use groups::run as groups;

use crate::arguments::registry::Registry;
use crate::streams::Output;

pub(super) fn run(command: Registry, output: &mut Output) -> Result<()> {
    match command {
        Registry::Register(arguments) => register::run(&arguments, output),
        Registry::Variants(arguments) => variants::run(&arguments, output),
    }
}
