//! The `idna-gen` command.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser};
use idna_gen::cli::{self, EmitOptions, VerifyOptions};
use idna_gen::{Dataset, Folder, Purpose, Release, Result, Tables, Verdict};

/// Derives the IDNA tables from the Unicode Character Database and checks the published ones.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
enum Command {
    /// Derive the tables and compare them with the published files
    Verify {
        /// Such as 17, 15.1 or draft [default: the latest in DIR]
        version: Option<Release>,
        /// A mirror of unicode.org/Public, or one version's files
        #[arg(long, value_name = "DIR", required_unless_present = "offline")]
        from: Option<PathBuf>,
        /// Also check that FILE is what `emit` writes
        #[arg(long, value_name = "FILE")]
        tables: Option<PathBuf>,
        #[command(flatten)]
        options: VerifyOptions,
    },
    /// Print the derived mapping table in the published format
    Derive(Input),
    /// Verify, then write generated.rs for idna-tables
    Emit {
        #[command(flatten)]
        input: Input,
        /// The folder to write to
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        #[command(flatten)]
        options: EmitOptions,
    },
}

const EXAMPLES: &str = "\
Examples:
  idna-gen verify --offline
  idna-gen verify --from /usr/share/unicode

Exit status: 0 all well, 1 a finding, 2 could not run.";

#[derive(Args)]
struct Input {
    /// Such as 17, 15.1 or draft [default: the latest in DIR]
    version: Option<Release>,
    /// A mirror of unicode.org/Public, or one version's files
    #[arg(long, value_name = "DIR")]
    from: PathBuf,
}

impl Input {
    fn read(&self, purpose: Purpose) -> Result<Dataset> {
        Dataset::read(&Folder::open(&self.from, self.version)?, purpose)
    }
}

fn main() -> ExitCode {
    cli::exit_code(run(Command::parse()))
}

fn run(command: Command) -> Result<Verdict> {
    match command {
        Command::Verify { version, from, tables, options } => {
            let purpose = if tables.is_some() { Purpose::Emit } else { Purpose::Verify };
            let dataset = match from {
                Some(from) => Input { version, from }.read(purpose)?,
                None => Dataset::from_icu4x()?,
            };
            options.run(&dataset, tables.as_deref())
        }
        Command::Derive(input) => {
            let dataset = input.read(Purpose::Derive)?;
            cli::print(&idna_gen::derive(dataset.ucd())?.to_published_format(dataset.ucd()))?;
            Ok(Verdict::AllWell)
        }
        Command::Emit { input, out, options } => {
            let Some(tables) = options.run(&input.read(Purpose::Emit)?)? else {
                return Ok(Verdict::Finding);
            };
            tables.write(&out)?;
            eprintln!("Wrote {}", cli::printable(&out.join(Tables::FILE_NAME).to_string_lossy()));
            Ok(Verdict::AllWell)
        }
    }
}
