//! The maintainers' workflows: `cargo xtask --help`.

mod bench;
mod bump;
mod conformance;
mod export;
mod fetch;
mod library;
mod message;
mod mirror;
mod outdated;
mod pins;
mod release;
mod report;
mod supplies;
mod verify;
mod versions;
mod workspace;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::{Args, Parser, Subcommand};
use idna_gen::cli::{self, Audit, EmitOptions, VerifyOptions};
use idna_gen::{Release, Verdict};

use fetch::Pinning;
use verify::Verifier;
use workspace::Workspace;

/// Fetches Unicode's files, and verifies, generates and tests the IDNA tables.
#[derive(Parser)]
#[command(bin_name = "cargo xtask", after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Read the files from DIR instead of fetching them
    #[arg(long, global = true, value_name = "DIR")]
    from: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Fetch, derive and diff; for the shipped version also check the committed tables
    Verify {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// Verify every released version, a row each
        #[arg(long, conflicts_with_all = ["version", "offline"])]
        all: bool,
        /// Also build the libraries, and compare what their lookups return with the generator's values
        #[arg(long, conflicts_with = "table")]
        compiled: bool,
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
    /// Set the crates' version, renew the promises, build the packages, and print how to publish
    Release {
        /// The version of our crates, such as 0.1.1
        version: semver::Version,
    },
    /// Download a version's files into ucd/cache and pin them
    Fetch(Target),
    /// Benchmark idna-core beside its peers, and print a table of ratios
    Bench(bench::Options),
    #[command(flatten)]
    Audit(Audit),
}

const AFTER_HELP: &str = "\
An optional VERSION defaults to the shipped one, but without it `conformance` tests idna-core.
UCD_MIRROR, a URL or a folder, replaces https://www.unicode.org/Public/.
Exit status: 0 all well, 1 a finding, 2 could not run.";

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
    let Arguments { command, from } = Arguments::parse();
    let result = run(&Workspace::locate(), command, from.as_deref());
    cli::exit_code(result.map_err(|error| message::describe(&error)))
}

fn run(workspace: &Workspace, command: Command, from: Option<&Path>) -> Result<Verdict> {
    workspace.clear_partial_files();
    match command {
        Command::Verify { version, all, compiled, options } => {
            let verifier = Verifier { workspace, from, options: &options, is_compiled: compiled };
            if all { verifier.all() } else { verifier.one(version) }
        }
        Command::Bump { .. } | Command::Fetch(_) if from.is_some() => {
            bail!("only fetched files are pinned; set UCD_MIRROR to the folder instead of --from")
        }
        Command::Bump { target, options } => {
            bump::run(workspace, target.version, target.pinning(), &options)
        }
        Command::Release { .. } if from.is_some() => {
            bail!("a release reads none of Unicode's files, so it takes no --from")
        }
        Command::Release { version } => release::run(workspace, &version),
        Command::Fetch(target) => fetch::run(workspace, target.version, target.pinning()),
        Command::Audit(Audit::Conformance { version: None, all: false, .. }) => {
            conformance::run(workspace, from)
        }
        Command::Audit(Audit::Report { version, out }) => {
            report::run(workspace, from, version, &out)
        }
        Command::Audit(Audit::Export { version, format }) => {
            export::run(workspace, from, version, format)
        }
        Command::Bench(options) => bench::run(workspace, from, &options),
        Command::Audit(audit) => run_audit(workspace, &audit, from),
    }
}

fn run_audit(workspace: &Workspace, audit: &Audit, from: Option<&Path>) -> Result<Verdict> {
    let open = |release, purpose| {
        fetch::folder(workspace, from, workspace.release_or_shipped(release)?, purpose)
    };
    audit.run_with(open, |purposes| match from {
        Some(from) => {
            eprintln!("note: the versions read with --from are not checked against the pins");
            Ok(Audit::folders_in(from)?)
        }
        None => versions::fetch_all(workspace, purposes),
    })
}
