//! The subcommands for registries.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::Resettable;
use clap::{Arg, Args, Subcommand};

use super::List;

#[derive(Subcommand)]
pub(crate) enum Registry {
    /// Check labels for registration by IDNA2008, a registry's tables and its zone, and print both their forms
    #[command(
        after_help = REGISTER,
        override_usage = "idna register [OPTIONS] [LABEL] [A-LABEL]",
        mut_arg("names", |names| labels(names, ONE_LABEL)),
        // The file of existing labels has an encoding, even if the label is an argument.
        mut_arg("encoding", |encoding| encoding.conflicts_with(Resettable::Reset)),
    )]
    Register(Register),
    /// List the variants that a registry's table gives to labels
    #[command(after_help = VARIANTS, mut_arg("names", |names| labels(names, LABELS)))]
    Variants(Variants),
}

#[derive(Args)]
pub(crate) struct Register {
    /// Accept only what the registry's table in FILE allows. With several, one of them must allow the label
    #[arg(long, value_name = "FILE")]
    pub(crate) lgr: Vec<PathBuf>,
    /// Also find collisions by the table in FILE, which does not decide what is valid. It may be repeated
    #[arg(long, value_name = "FILE")]
    pub(crate) collisions_by: Vec<PathBuf>,
    /// Accept whole names under NAME, such as bücher.NAME, as well as labels
    #[arg(long, value_name = "NAME")]
    pub(crate) zone: Option<String>,
    /// Refuse a label that is among the labels in FILE, or is a variant of one. A label that only looks like one is refused without --lgr, and gets a warning with it
    #[arg(long, value_name = "FILE")]
    pub(crate) existing: Option<PathBuf>,
    /// Exit with 1 after a warning, such as that a label looks like one that is taken
    #[arg(long)]
    pub(crate) deny_warnings: bool,
    #[command(flatten)]
    pub(crate) list: List,
}

impl Register {
    /// Whether more than IDNA2008 decides: there is a table, or a list of existing labels.
    pub(crate) fn has_files(&self) -> bool {
        !self.lgr.is_empty() || !self.collisions_by.is_empty() || self.existing.is_some()
    }

    pub(crate) fn has_files_or_zone(&self) -> bool {
        self.has_files() || self.zone.is_some()
    }
}

#[derive(Args)]
pub(crate) struct Variants {
    /// The registry's table
    #[arg(long, value_name = "FILE")]
    pub(crate) lgr: PathBuf,
    /// List every variant, also those that are blocked or that IDNA2008 refuses
    #[arg(long)]
    pub(crate) all: bool,
    /// List at most N variants of each label
    #[arg(long, value_name = "N", default_value = "10000")]
    pub(crate) limit: NonZeroUsize,
    #[command(flatten)]
    pub(crate) list: List,
}

/// The options with which `lookalikes` tries a registry's tables on the labels of its zone.
#[derive(Args)]
pub(crate) struct ZoneTables {
    /// Print the groups of labels that collide under the registry's table in FILE. It may be repeated
    #[arg(long, value_name = "FILE", conflicts_with_all = ["of", "loose", "any_suffix", "in"])]
    pub(crate) lgr: Vec<PathBuf>,
    /// With --lgr, accept whole names under NAME, such as bücher.NAME, as well as labels
    #[arg(long, value_name = "NAME", requires = "lgr", conflicts_with_all = ["of", "loose", "any_suffix", "in"])]
    pub(crate) zone: Option<String>,
}

fn labels(names: Arg, help: &'static str) -> Arg {
    names.value_name("LABEL").help(help)
}

const ONE_LABEL: &str = "A label in either form, or a U-label and the A-label that it must match. \
If there is none and no --input, standard input is read, with a label on each line";

const LABELS: &str = "The labels, in either form. \
If there are none and no --input, standard input is read, with a label on each line";

const REGISTER: &str = "\
Labels are not mapped or normalized. A plain ASCII label is accepted only with a table or --existing.
A table may be the XML of RFC 7940, the text of RFC 3743 or RFC 4290, or a list of code points.
In the batch and in --existing, a tab and the label's holder may follow a label.
Only its holder may register a label's allocatable variants.
The exit status is 1 if a label is refused.

Examples:
  idna register bücher
  idna register bücher xn--bcher-kva
  idna register --lgr table.xml --existing zone.txt --input applications.txt
  idna register --lgr latin.txt --lgr greek.xml --zone example --existing zone.txt --json < batch.txt";

const VARIANTS: &str = "\
Each line has a label, a variant, its A-label and its disposition, separated by tabs.
Without --all, only the variants that are allocatable or activated and pass IDNA2008 are listed.
A warning says if the list is incomplete. The exit status is 1 if a label is refused.

Examples:
  idna variants --lgr table.xml straße
  idna variants --lgr table.xml --all --limit 50 --json < labels.txt";
