//! The auditor's commands: explain, changes, compare, export, report, conformance and probe.

mod changes;
mod compare;
mod conformance;
mod explain;
mod export;
mod markdown;
mod names;
mod probe;
mod reference;
mod report;
mod versions;

use std::path::{Path, PathBuf};

pub use self::export::{Format, export};
pub use self::report::{Checkout, Revision, write_report};

use self::changes::{ChangesOptions, Rows};
use self::names::FlagOptions;
use self::probe::ProbeOptions;
use crate::base::code_point::CodePoint;
use crate::base::write::print;
use crate::verify::Supplied;
use crate::{Dataset, Errata, Error, Folder, Purpose, Release, Result, Verdict};

/// The commands that `idna-gen` and xtask both have. They differ in where the files come from.
#[derive(Debug, clap::Subcommand)]
pub enum Audit {
    /// Show why a code point has its status, or why a name is valid or not, step by step
    #[command(
        override_usage = "explain CODEPOINT [VERSION]\n       explain --name NAME [VERSION] [OPTIONS]"
    )]
    Explain {
        /// U+1E9E, 1e9e or the character itself
        #[arg(value_name = "CODEPOINT", required_unless_present = "names")]
        code_point: Option<String>,
        /// Such as 17, 15.1 or draft
        #[arg(conflicts_with = "names")]
        version: Option<Release>,
        /// Explain a domain name instead, and list the versions in which its result changed
        #[arg(long = "name", id = "names", value_name = "NAME", allow_hyphen_values = true)]
        name: Option<String>,
        /// The flags of UTS #46 to process names with.
        #[command(flatten)]
        flags: FlagOptions,
    },
    /// List what changed between two versions in Markdown, or the names that it affects
    Changes(ChangesOptions),
    /// Count the code points by how IDNA2003, UTS #46 and IDNA2008 treat them
    Compare {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
    },
    /// Verify, then print all the data that an implementation of IDNA needs
    Export {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// How to write the data
        #[arg(long, default_value = "json")]
        format: Format,
    },
    /// Write an audit as one self-contained HTML file
    Report {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// The file to write
        #[arg(long, value_name = "FILE.html")]
        out: PathBuf,
    },
    /// Run a version's published test file on the reference processor
    Conformance {
        /// Such as 17, 15.1 or draft
        version: Option<Release>,
        /// Run the test file of every version, a row each
        #[arg(long, conflicts_with = "version")]
        all: bool,
        /// Count known errata as findings
        #[arg(long)]
        strict: bool,
    },
    /// Find the standard, Unicode version and flags that a program implements, and its departures
    Probe(ProbeOptions),
}

impl Audit {
    /// Runs the command on the folders that `open` supplies. A command that needs every version
    /// takes those that lie beside the default one.
    pub fn run<E: From<Error>>(
        &self,
        open: impl Fn(Option<Release>, Purpose) -> Result<Folder, E>,
    ) -> Result<Verdict, E> {
        self.run_with(&open, |_| Ok(Self::folders_in(open(None, Purpose::Process)?.root())?))
    }

    /// Like [`Self::run`], but a command that needs every version gets the folders from `open_all`.
    pub fn run_with<E: From<Error>>(
        &self,
        open: impl Fn(Option<Release>, Purpose) -> Result<Folder, E>,
        open_all: impl Fn(&[Purpose]) -> Result<Vec<Folder>, E>,
    ) -> Result<Verdict, E> {
        let read = |release, purpose| Ok::<_, E>(Dataset::read(&open(release, purpose)?, purpose)?);
        let process = |release| open(release, Purpose::Process);
        let verdict = match self {
            Self::Explain { name: Some(name), code_point: only_argument, flags, .. } => {
                // With --name, the one positional argument is the version.
                let version = only_argument.as_deref().map(str::parse).transpose()?;
                names::explain(
                    name,
                    flags.flags(),
                    &process(version)?,
                    open_all(&[Purpose::Process])?,
                )
            }
            Self::Explain { code_point, version, .. } => {
                let cp = parse_code_point(code_point.as_deref().unwrap_or_default())?;
                all_well(&explain::explain(&read(*version, Purpose::Emit)?, cp)?)
            }
            Self::Changes(options) => {
                let open = |release| open(Some(release), options.purpose());
                options.run(&[open(options.old)?, open(options.new)?])
            }
            Self::Compare { version } => {
                all_well(&compare::compare(read(*version, Purpose::Compare)?.ucd())?)
            }
            Self::Export { version, format } => {
                let dataset = read(*version, Purpose::Export)?;
                export(&dataset, &Supplied::beside(&dataset), *format)
            }
            Self::Report { version, out } => {
                let dataset = read(*version, Purpose::Emit)?;
                write_report(&dataset, &Supplied::beside(&dataset), None, out)
            }
            Self::Conformance { version, all, strict } => {
                // xtask downloads only the files for the purpose that a version is opened with.
                // This command needs those of two purposes.
                let folders = if *all {
                    conformance::tested(open_all(&[Purpose::Process, Purpose::Conformance])?)
                } else {
                    process(*version)?;
                    vec![open(*version, Purpose::Conformance)?]
                };
                conformance::run(&folders, if *strict { Errata::Refuse } else { Errata::Accept })
            }
            Self::Probe(options) => options.run(&open_all(&[Purpose::Process])?),
        };
        Ok(verdict?)
    }

    /// Each version in a mirror, oldest first, or the one version of an unpacked UCD.
    pub fn folders_in(root: &Path) -> Result<Vec<Folder>> {
        Folder::all_in(root)
    }
}

fn all_well(output: &str) -> Result<Verdict> {
    print(output).map(|()| Verdict::AllWell)
}

/// What `changes` prints.
pub fn changes_as_markdown(old: &Dataset, new: &Dataset) -> Result<String> {
    Ok(changes::between(old, new)?.to_markdown(Rows::First))
}

/// One character stands for itself, even if it is a hexadecimal digit.
fn parse_code_point(text: &str) -> Result<CodePoint> {
    if let Ok(c) = text.parse() {
        return Ok(CodePoint::of(c));
    }
    let hex =
        ["U+", "u+", "0x"].iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(text);
    hex.parse().map_err(|_| {
        Error::other(format!(
            "`{text}` is not one code point; write U+1E9E, 1e9e or the character itself"
        ))
    })
}
