//! The maintainers' workflows: `cargo xtask --help`.

mod bump;
mod conformance;
mod fetch;
mod mirror;
mod pins;
mod verify;
mod workspace;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Args, Parser};
use idna_gen::cli::{self, EmitOptions, VerifyOptions};
use idna_gen::{Purpose, Release, Verdict};

use fetch::Pinning;
use workspace::Workspace;

/// Fetches Unicode's files, and verifies, generates and tests the IDNA tables.
#[derive(Parser)]
#[command(bin_name = "cargo xtask", after_help = AFTER_HELP)]
enum Command {
    /// Fetch, derive and diff; for the shipped version also check the committed tables
    Verify {
        /// Such as 17, 15.1 or draft [default: the shipped version]
        version: Option<Release>,
        /// Verify every released version, a row each
        #[arg(long, conflicts_with_all = ["version", "offline"])]
        all: bool,
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        options: VerifyOptions,
    },
    /// Move to a Unicode version: fetch, derive, diff, emit, test, pin, and print what changed
    Bump {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        options: EmitOptions,
    },
    /// Download a version's files into ucd/cache and pin them
    Fetch(Target),
    /// Run IdnaTestV2.txt and NormalizationTest.txt on idna-core
    Conformance(Source),
}

const AFTER_HELP: &str = "\
UCD_MIRROR, a URL or a folder, replaces https://www.unicode.org/Public/.
Exit status: 0 all well, 1 a finding, 2 could not run.";

#[derive(Args)]
struct Source {
    /// Read the files from DIR instead of fetching them
    #[arg(long, value_name = "DIR")]
    from: Option<PathBuf>,
}

#[derive(Args)]
struct Target {
    /// Such as 17, 15.1 or draft
    version: Release,
    /// Download again, and replace pins that differ
    #[arg(long)]
    repin: bool,
}

impl Target {
    fn pinning(&self) -> Pinning {
        if self.repin { Pinning::Replace } else { Pinning::Add }
    }
}

fn main() -> ExitCode {
    cli::exit_code(run(&Workspace::locate(), Command::parse()))
}

fn run(workspace: &Workspace, command: Command) -> Result<Verdict> {
    match command {
        Command::Verify { options, .. } if options.offline => verify::offline(workspace, &options),
        Command::Verify { all: true, source, options, .. } => {
            verify::all(workspace, source.from.as_deref(), &options)
        }
        Command::Verify { version, source, options, .. } => {
            verify::one(workspace, source.from.as_deref(), version, &options)
        }
        Command::Bump { target, options } => {
            bump::run(workspace, target.version, target.pinning(), &options)
        }
        Command::Fetch(target) => {
            let fetched =
                fetch::fetch(workspace, target.version, Purpose::Everything, target.pinning())?;
            fetched.write_pins(workspace)?;
            eprintln!(
                "{} files of {} are in {}",
                fetched.files,
                target.version,
                workspace.cache().display()
            );
            Ok(Verdict::AllWell)
        }
        Command::Conformance(source) => conformance::run(workspace, source.from.as_deref()),
    }
}
