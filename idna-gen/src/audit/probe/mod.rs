//! `probe`: which standard, version and flags another program implements, and where it departs.
//!
//! The *fit* is the standard, version and flags that explain the most answers. A *departure* is an
//! answer that the fit does not explain. A *hazard* is an answer that the current UTS #46 forbids
//! and that turns one name into another.
//!
//! Start at `inquiry.rs`, which sends three rounds of names. `samples.rs` makes the names of the
//! first, `survey.rs` those of the second, and `details.rs` and `edge_cases.rs` those of the third.

mod departures;
mod details;
mod edge_cases;
mod estimate;
mod findings;
mod fit;
mod hazards;
mod inquiry;
mod letters;
mod model;
mod notes;
mod output;
mod pipes;
mod process_group;
mod program;
mod question;
mod samples;
mod survey;
#[cfg(test)]
mod tests;
mod url;

use std::ffi::OsString;
use std::sync::Arc;
use std::time::Duration;

use self::fit::Versions;
use self::model::Reference;
use self::output::Report;
use self::program::Program;
use self::survey::Coverage;
use crate::audit::reference::Processor;
use crate::base::write::print;
use crate::{Error, Folder, Result, Verdict, Version};

#[derive(Debug, clap::Args)]
pub struct ProbeOptions {
    /// Count it as a finding if the command fits another Unicode version
    #[arg(long, value_name = "VERSION")]
    expect: Option<Version>,
    /// Give up if the command neither reads nor answers for this long
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// Send every unassigned and private-use code point, instead of a sample of the long stretches
    #[arg(long)]
    every_code_point: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// A program that reads one name per line, and writes for each the result of ToASCII or an
    /// empty line
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("it must be a number above 0")
}

impl ProbeOptions {
    /// `folders` holds the versions to choose from, oldest first.
    pub(super) fn run(&self, folders: &[Folder]) -> Result<Verdict> {
        let Some(newest) = folders.last() else {
            return Err(Error::other("`probe` needs a version of Unicode"));
        };
        let Some((name, arguments)) = self.command.split_first() else {
            return Err(Error::other("`probe` needs a command"));
        };
        let read = |folder: &Folder| Ok(Arc::new(Reference::new(Processor::read(folder)?)?));
        let load = |version| read(&folders[folders.partition_point(|f| f.version() < version)]);
        let available = folders.iter().map(Folder::version).collect();
        let versions = Versions { available, newest: read(newest)?, load: &load };
        let program = Program { name, arguments, timeout: self.timeout };
        let coverage =
            if self.every_code_point { Coverage::Every } else { Coverage::SampleLongGaps };
        let findings = inquiry::run(&versions, coverage, &|names| program.ask(names))?;
        let report = Report::new(&findings, self.expect);
        let text = if self.json { report.to_json()? } else { report.to_text() };
        print(&text)?;
        Ok(report.verdict())
    }
}
