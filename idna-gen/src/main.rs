//! The `idna-gen` command.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use idna_gen::cli::{self, Audit, EmitOptions, Supplied, VerifyOptions};
use idna_gen::{Dataset, Folder, Purpose, Release, Result, Verdict};

/// Derives the IDNA tables from the Unicode Character Database and checks the published ones.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// A mirror of unicode.org/Public, a checkout of unicodetools, one version's files, or UCD.zip. VERSION defaults to the latest there
    #[arg(long, global = true, value_name = "DIR")]
    from: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Derive the tables and compare them with the published files
    Verify {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// Also check that FILE is what `emit` writes
        #[arg(long, value_name = "FILE")]
        tables: Option<PathBuf>,
        /// Also check that FILE is what `emit` writes for idna-security
        #[arg(long, value_name = "FILE")]
        security_tables: Option<PathBuf>,
        #[command(flatten)]
        options: VerifyOptions,
    },
    /// Print the derived mapping table in the published format
    Derive {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// Print the IDNA2008 categories instead, as the rows of Idna2008.txt
        #[arg(long)]
        idna2008: bool,
    },
    /// Verify, then write generated.rs for idna-tables and security/generated.rs for idna-security
    Emit {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// The folder to write to
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        #[command(flatten)]
        options: EmitOptions,
    },
    #[command(flatten)]
    Audit(Audit),
}

const AFTER_HELP: &str = "\
Examples:
  idna-gen verify --offline
  idna-gen verify --from /usr/share/unicode
  idna-gen explain U+FE12 --from /usr/share/unicode

Exit status: 0 all well, 1 a finding, 2 could not run.";

fn main() -> ExitCode {
    cli::exit_code(Arguments::parse().run())
}

impl Arguments {
    fn run(&self) -> Result<Verdict> {
        match &self.command {
            Command::Verify { version, tables, security_tables, options } => {
                let dataset = if options.offline {
                    cli::offline_dataset(self.from.as_deref())?
                } else {
                    options.read(self.open(options.release(*version)?)?)?
                };
                let mut supplied = Supplied::beside(&dataset);
                supplied.core.file = tables.clone();
                supplied.security.file = security_tables.clone();
                options.run(&dataset, &supplied)
            }
            Command::Derive { version, idna2008 } => {
                let dataset = self.read(*version, Purpose::Derive)?;
                let ucd = dataset.ucd();
                let text = if *idna2008 {
                    ucd.to_idna2008_format()?
                } else {
                    idna_gen::derive(ucd)?.to_published_format(ucd)
                };
                cli::print(&text)?;
                Ok(Verdict::AllWell)
            }
            Command::Emit { version, out, options } => {
                let dataset = self.read(*version, Purpose::Emit)?;
                let Some(tables) = options.run(&dataset, &Supplied::beside(&dataset))? else {
                    return Ok(Verdict::Finding);
                };
                cli::write_tables(&tables, out, &out.join("security"))?;
                Ok(Verdict::AllWell)
            }
            Command::Audit(audit) => audit.run(|release, _| self.open(release)),
        }
    }

    fn read(&self, release: Option<Release>, purpose: Purpose) -> Result<Dataset> {
        Dataset::read(&self.open(release)?, purpose)
    }

    /// Opens the folder of `--from`. Its absence is reported here, because clap cannot make a
    /// global option required.
    fn open(&self, release: Option<Release>) -> Result<Folder> {
        let message = "--from DIR is required; only `verify --offline` works without files";
        let missing = || {
            Self::command().error(clap::error::ErrorKind::MissingRequiredArgument, message).exit()
        };
        Folder::open(self.from.as_deref().unwrap_or_else(missing), release)
    }
}
