//! The subcommands for names that look alike.

use std::path::PathBuf;

use clap::{Arg, Args, Subcommand};
use idna_security::Protected;

use super::List;
use super::file::{self, FileOptions};
use super::registry::ZoneTables;

#[derive(Subcommand)]
pub(crate) enum Confusable {
    /// Print each name in the form that is safe to show: a label that could deceive stays Punycode
    #[command(after_help = DISPLAY, mut_arg("encoding", allow_with_names))]
    Display {
        #[command(flatten)]
        protection: Protection,
        #[command(flatten)]
        list: List,
        #[command(flatten)]
        file: FileOptions,
    },
    /// Print a key for each name, which is the same for names that look alike (UTS #39)
    #[command(after_help = "Example:\n  idna skeleton --bidi paypal.com paypa1.com")]
    Skeleton {
        #[command(flatten)]
        key: Key,
        /// Use the bidi skeleton, which follows the order of display and ignores a final dot. Use it for keys that you store
        #[arg(long)]
        bidi: bool,
        #[command(flatten)]
        list: List,
    },
    /// Find the names that imitate protected names, or that look like each other
    #[command(after_help = LOOKALIKES, mut_arg("encoding", allow_with_names), mut_arg("in", file::searched))]
    Lookalikes {
        /// Print each name that imitates one of the names in FILE, then a tab and the name that it imitates
        #[arg(long, value_name = "FILE", conflicts_with = "loose")]
        of: Option<PathBuf>,
        #[command(flatten)]
        tables: ZoneTables,
        #[command(flatten)]
        suffix: Suffix,
        #[command(flatten)]
        key: Key,
        #[command(flatten)]
        list: List,
        #[command(flatten)]
        file: FileOptions,
    },
}

#[derive(Args)]
pub(crate) struct Protection {
    /// Also keep the Punycode of a name that imitates one of the names in FILE
    #[arg(long, value_name = "FILE")]
    pub(crate) protect: Option<PathBuf>,
    /// Also protect the "brand" of brand.com under every other suffix, and as a word between hyphens or underscores
    #[arg(long, requires = "protect")]
    pub(crate) any_suffix: bool,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Key {
    /// Use the loose skeleton, which also drops accents, so that café and cafe are alike
    #[arg(long)]
    pub(crate) loose: bool,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Suffix {
    /// Also look for the "brand" of brand.com under every other suffix, and as a word between hyphens or underscores
    #[arg(long, requires = "of", conflicts_with = "loose")]
    any_suffix: bool,
}

impl Suffix {
    /// The protected names that `name` imitates, whether it is valid or not.
    pub(crate) fn imitations<'a>(self, protected: &'a Protected, name: &str) -> Vec<&'a str> {
        if self.any_suffix {
            protected.imitations_under_any_suffix(name).0
        } else {
            protected.imitations(name).0
        }
    }
}

/// Allows `--encoding` together with names as arguments, since it also applies to the file of
/// protected names.
fn allow_with_names(encoding: Arg) -> Arg {
    encoding.conflicts_with(clap::builder::Resettable::Reset)
}

const DISPLAY: &str = "\
The reason for each label that stays Punycode goes to standard error. It is a warning, so it makes
the exit status 1 only with --deny-warnings.

Examples:
  idna display xn--bcher-kva.de xn--pple-43d.com
  idna display --in text < access.log
  idna display --protect brands.txt --json < names.txt";

const LOOKALIKES: &str = "\
Without --of, each output line is a group of names that look alike, separated by tabs.
The exit status is 1 if a look-alike is found or a name is invalid. Invalid names are compared too.

A protected name covers the names under it, so *.brand.com and .brand.com protect brand.com.

--any-suffix looks for the second-last label of a protected name, or for the label before a common
suffix such as co.uk. If yours is elsewhere, as in brand.github.io, also list that label alone.
A label of one or two ASCII letters is not looked for between hyphens.

Examples:
  idna lookalikes --of brands.txt --any-suffix --input registered.txt
  idna lookalikes --of brands.txt --in text < access.log
  idna lookalikes paypal.com paypa1.com example.com";
