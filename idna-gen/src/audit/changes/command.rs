//! The `changes` command.

use std::path::PathBuf;

use super::summary::Rows;
use crate::audit::names::{self, FlagOptions, ListOptions};
use crate::base::json::to_json;
use crate::base::write::print;
use crate::{Dataset, Folder, Purpose, Release, Result, Verdict};

#[derive(Debug, clap::Args)]
pub struct ChangesOptions {
    /// The version to start from
    pub(crate) old: Release,
    /// The version to move to
    pub(crate) new: Release,
    /// Show every row and every changed skeleton; otherwise the Markdown is cut to fit a pull
    /// request. With --names, show every colliding pair and every unreadable line. The list of
    /// affected names, and the JSON without --names, are always complete
    #[arg(long)]
    all: bool,
    /// Print JSON; with --names, an object on a line for each name
    #[arg(long)]
    json: bool,
    /// List the names in FILE whose result or validity differs; - is standard input
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// Also list the names whose skeleton differs, that now collide, or that may be shown differently
    #[arg(long, requires = "names")]
    skeletons: bool,
    /// The encoding of FILE, if it is not UTF-8 and has no byte-order mark
    #[arg(long, value_name = "LABEL", requires = "names")]
    encoding: Option<String>,
    /// The flags of UTS #46 to process names with.
    #[command(flatten)]
    flags: FlagOptions,
}

impl ChangesOptions {
    /// Decides which files of each version are needed.
    pub(crate) fn purpose(&self) -> Purpose {
        if self.names.is_some() && !self.skeletons { Purpose::Process } else { Purpose::Changes }
    }

    pub(crate) fn run(&self, folders: &[Folder; 2]) -> Result<Verdict> {
        let Some(path) = &self.names else { return self.list_code_points(folders) };
        if self.all && !self.skeletons {
            eprintln!("note: the list of affected names is always complete, with or without --all");
        }
        let options = ListOptions {
            path,
            encoding: self.encoding.as_deref(),
            profile: self.flags.flags(),
            skeletons: self.skeletons,
            json: self.json,
            all: self.all,
        };
        names::list_affected(folders, &options)
    }

    fn list_code_points(&self, [old, new]: &[Folder; 2]) -> Result<Verdict> {
        if self.all && self.json {
            eprintln!("note: the JSON is always complete, with or without --all");
        }
        let read = |folder| Dataset::read(folder, Purpose::Changes);
        let changes = super::between(&read(old)?, &read(new)?)?;
        let rows = if self.all { Rows::All } else { Rows::First };
        let text = if self.json { to_json(&changes)? } else { changes.to_markdown(rows) };
        print(&text)?;
        Ok(Verdict::finding_if(changes.stability_breaches > 0))
    }
}
