//! The conformance tests of idna-core, which `cargo xtask conformance` runs if it has no version.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};
use idna_gen::cli::TestRun;
use idna_gen::{DataFile, Folder, Purpose, Release, Verdict};

use crate::workspace::{Workspace, succeeds};
use crate::{fetch, library};

/// Each file, after the variable that names it to the tests.
const FILES: [(&str, DataFile); 2] =
    [("IDNA_TEST_V2", DataFile::IdnaTestV2), ("NORMALIZATION_TEST", DataFile::NormalizationTest)];

pub(crate) fn run(workspace: &Workspace, from: Option<&Path>) -> Result<Verdict> {
    let release = Release::Final(workspace.shipped_version()?);
    if !applies_to(release) {
        bail!(too_old(release));
    }
    let folder = fetch::folder(workspace, from, release, Purpose::Conformance)?;
    let mut cargo = workspace.cargo();
    cargo.args(["test", "--package", "idna-core"]);
    Ok(if passes(cargo, &folder)? { Verdict::AllWell } else { Verdict::Finding })
}

/// Whether the test file of `release` describes the rules that idna-core follows.
pub(crate) fn applies_to(release: Release) -> bool {
    !matches!(release, Release::Final(version) if version < idna_gen::Version::new(16, 0, 0))
}

fn too_old(release: Release) -> String {
    format!("the test files of {release} describe an older processing than idna-core's")
}

/// Runs the conformance tests on the files in `folder`, after the arguments that `cargo_test` has.
pub(crate) fn passes(cargo_test: Command, folder: &Folder) -> Result<bool> {
    succeeds(&mut completed(cargo_test, folder)?)
}

/// The same as a row of the report. It passes only if the tests say that they ran each file.
pub(crate) fn for_report(workspace: &Workspace, folder: &Folder) -> Result<TestRun> {
    let release = Release::Final(folder.version());
    let mut cargo = workspace.cargo();
    cargo.args(["test", "--quiet", "--package", "idna-core"]);
    Ok(match completed(cargo, folder) {
        _ if !applies_to(release) => TestRun::NotRun(too_old(release)),
        Err(absent) => TestRun::NotRun(absent.to_string()),
        Ok(cargo) => match library::run(workspace, "idna-core", cargo)? {
            TestRun::Passed(printed) => summary(&printed),
            other => other,
        },
    })
}

/// Each test prints a line that starts with the name of its file.
fn summary(printed: &str) -> TestRun {
    let line_of = |(_, file): &(_, DataFile)| {
        printed[printed.find(&format!("{file}.txt: "))?..].lines().next()
    };
    match FILES.iter().map(line_of).collect::<Option<Vec<_>>>() {
        Some(lines) => TestRun::Passed(lines.join("; ")),
        None => TestRun::Failed("the tests of idna-core did not run both files".to_owned()),
    }
}

fn completed(mut cargo_test: Command, folder: &Folder) -> Result<Command> {
    cargo_test.args(["--test", "conformance", "--", "--ignored", "--nocapture"]);
    cargo_test.arg("--test-threads=1");
    for (variable, file) in FILES {
        cargo_test.env(variable, std::path::absolute(folder.path_of(file)?)?);
    }
    Ok(cargo_test)
}
