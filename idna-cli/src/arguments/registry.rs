//! The subcommands for registries.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::Resettable;
use clap::{Arg, Args, Subcommand};

use super::List;

#[derive(Subcommand)]
pub(crate) enum Registry {
    /// Check labels for registration by IDNA2008, a registry's table and its zone, and print both their forms
    #[command(
        after_help = REGISTER,
        override_usage = "idna register [OPTIONS] [LABEL] [A-LABEL]",
        mut_arg("names", |names| labels(names, ONE_LABEL)),
        // The file of existing labels has an encoding, even if the label is an argument.
        mut_arg("encoding", |encoding| encoding.conflicts_with(Resettable::Reset)),
    )]
    Register(Register),
    /// List the variants that a registry's table gives to labels (RFC 7940)
    #[command(after_help = VARIANTS, mut_arg("names", |names| labels(names, LABELS)))]
    Variants(Variants),
}

#[derive(Args)]
pub(crate) struct Register {
    /// Also apply the Label Generation Ruleset in FILE (RFC 7940)
    #[arg(long, value_name = "FILE")]
    pub(crate) lgr: Option<PathBuf>,
    /// Refuse a label that is among the labels in FILE, or collides with one: as a variant under --lgr, or else as a look-alike
    #[arg(long, value_name = "FILE")]
    pub(crate) existing: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) list: List,
}

#[derive(Args)]
pub(crate) struct Variants {
    /// The Label Generation Ruleset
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

fn labels(names: Arg, help: &'static str) -> Arg {
    names.value_name("LABEL").help(help)
}

const ONE_LABEL: &str = "A label in either form, or a U-label and the A-label that it must match. \
If there is none and no --input, standard input is read, with a label on each line";

const LABELS: &str = "The labels, in either form. \
If there are none and no --input, standard input is read, with a label on each line";

const REGISTER: &str = "\
Labels are not mapped or normalized. A plain ASCII label is taken only with --lgr or --existing.
The exit status is 1 if a label is refused.

Examples:
  idna register bücher
  idna register bücher xn--bcher-kva
  idna register --lgr table.xml --existing zone.txt --input applications.txt";

const VARIANTS: &str = "\
Each line has a label, a variant, its A-label and its disposition, separated by tabs.
Without --all, only the variants that are allocatable or activated and pass IDNA2008 are listed.
A list that stops short says so on standard error. The exit status is 1 if a label is refused.

Examples:
  idna variants --lgr table.xml straße
  idna variants --lgr table.xml --all --limit 50 --json < labels.txt";
