//! The command line.

pub(crate) mod confusable;
mod examples;
mod file;
mod list;
mod profile;
pub(crate) mod registry;

use clap::{Args, CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

pub(crate) use file::FileOptions;
pub(crate) use list::{Format, List};
pub(crate) use profile::{Options, ProfileName};

use crate::escape;

/// Converts, validates and inspects international domain names.
#[derive(Parser)]
#[command(name = "idna", version = version(), after_help = examples::OVERVIEW)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Convert names to the ASCII form that the DNS uses
    #[command(after_help = examples::LIST)]
    ToAscii(Convert),
    /// Convert names to the Unicode form that people read
    #[command(after_help = examples::LIST)]
    ToUnicode(Convert),
    /// Show a name label by label, with every rule that it breaks under each profile
    #[command(
        after_help = "The exit status is 1 if the name is invalid under --profile.\n\nExample:\n  idna inspect 'Faß。de'"
    )]
    Inspect {
        /// A domain name, in either form
        name: String,
        #[command(flatten)]
        format: Format,
        #[command(flatten)]
        options: Options,
    },
    #[command(flatten)]
    Confusable(confusable::Confusable),
    #[command(flatten)]
    Registry(registry::Registry),
    /// Convert raw Punycode, without the xn-- prefix, mapping or validation
    #[command(subcommand, after_help = "Example:\n  idna punycode encode bücher")]
    Punycode(Direction),
    /// Convert names in CIDNUC, the historical aq8 encoding
    #[command(subcommand, after_help = "Example:\n  idna cidnuc decode aq8abrpyy3imvza.de")]
    Cidnuc(Direction),
    /// Print a script of completions for a shell
    #[command(after_help = "Example:\n  source <(idna completions bash)")]
    Completions {
        /// The shell to print them for
        shell: Shell,
    },
}

#[derive(Subcommand)]
pub(crate) enum Direction {
    /// Encode Unicode text
    Encode(List),
    /// Decode to Unicode text
    Decode(List),
}

#[derive(Args)]
pub(crate) struct Convert {
    #[command(flatten)]
    pub(crate) list: List,
    /// Also accept the patterns *.name and .name, and refuse a wildcard anywhere else, as in a.*.de
    #[arg(long, conflicts_with = "in")]
    pub(crate) patterns: bool,
    #[command(flatten)]
    pub(crate) file: FileOptions,
    #[command(flatten)]
    pub(crate) options: Options,
}

impl Arguments {
    /// Parses the command line. clap's errors quote a bad argument as it is, so this escapes any
    /// control characters in them.
    pub(crate) fn parse() -> Self {
        Self::try_parse().unwrap_or_else(|error| {
            if std::env::args_os()
                .all(|argument| !argument.to_string_lossy().contains(escape::is_dangerous))
            {
                error.exit();
            }
            let message = error.render().to_string();
            let escaped: String =
                message.lines().map(|line| escape::for_terminal(line) + "\n").collect();
            clap::Error::raw(error.kind(), escaped.trim_start_matches("error: ")).exit()
        })
    }

    pub(crate) fn completions(shell: Shell) -> Vec<u8> {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Self::command(), "idna", &mut script);
        script
    }
}

fn version() -> String {
    let (major, minor, update) = idna_core::UNICODE_VERSION;
    format!("{} (Unicode {major}.{minor}.{update})", env!("CARGO_PKG_VERSION"))
}
