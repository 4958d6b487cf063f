//! The options of every command that takes a list of names.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;
use encoding_rs::Encoding;

use crate::streams::{Input, Source, is_standard_input};

#[derive(Args)]
pub(crate) struct List {
    /// The names. If there are none and no --input, standard input is read, with a name on each line
    #[arg(value_name = "NAME")]
    pub(crate) names: Vec<OsString>,
    /// Read FILE instead of standard input
    #[arg(long, value_name = "FILE", conflicts_with = "names")]
    pub(crate) input: Option<PathBuf>,
    /// The encoding of the input, such as windows-1252 or shift_jis. A byte-order mark overrides it
    #[arg(long, value_name = "LABEL", value_parser = encoding, conflicts_with = "names")]
    pub(crate) encoding: Option<&'static Encoding>,
    #[command(flatten)]
    pub(crate) format: Format,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Format {
    /// Print each result as a JSON object on a line of its own
    #[arg(long)]
    pub(crate) json: bool,
}

impl List {
    /// The file for `--in`.
    pub(crate) fn open_file(&self) -> anyhow::Result<Input> {
        anyhow::ensure!(
            self.names.is_empty(),
            "--in takes no names; give --input FILE or standard input"
        );
        Input::open(self.input.as_deref(), self.encoding)
    }

    /// Opens a second list, such as that of `--existing`. `both` names the two lists in the error.
    pub(crate) fn open_beside(&self, path: &Path, both: &str) -> anyhow::Result<Input> {
        let reads_input = self.names.is_empty() && is_standard_input(self.input.as_deref());
        anyhow::ensure!(
            !(reads_input && is_standard_input(Some(path))),
            "standard input cannot give both {both}"
        );
        Input::open(Some(path), self.encoding)
    }

    pub(crate) fn open(&self) -> anyhow::Result<Source<'_>> {
        if self.names.is_empty() {
            Ok(Source::Lines(Input::open(self.input.as_deref(), self.encoding)?))
        } else {
            Ok(Source::Arguments(&self.names))
        }
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let hyphenless = label.replace('-', "");
    let known = [label, &hyphenless]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    known.ok_or("not a label of the Encoding Standard; try utf-16le, windows-1252, koi8-r, gbk or shift_jis")
}
