//! The `idna` command.

#![cfg_attr(not(test), deny(clippy::disallowed_methods))]

mod advice;
mod arguments;
mod commands;
mod conversion;
mod escape;
mod fault;
mod streams;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use arguments::Arguments;
use idna_cli::{characters, formats};
use streams::Output;

const COULD_NOT_RUN: u8 = 2;

fn main() -> ExitCode {
    let mut output = Output::new();
    let result = commands::run(Arguments::parse().command, &mut output);
    let is_closed_pipe = |error: &anyhow::Error| {
        error.downcast_ref().map(io::Error::kind) == Some(ErrorKind::BrokenPipe)
    };
    match result.and(output.flush().map_err(Into::into)) {
        Err(error) if !is_closed_pipe(&error) => {
            // If standard error fails too, there is nowhere left to say so.
            let _ = writeln!(io::stderr(), "idna: {}", escape::for_terminal(&format!("{error:#}")));
            ExitCode::from(COULD_NOT_RUN)
        }
        _ => ExitCode::from(u8::from(output.has_findings())),
    }
}
