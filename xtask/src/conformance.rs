//! The conformance tests of idna-core, which `cargo xtask conformance` runs if it has no version.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};
use idna_gen::cli::TestRun;
use idna_gen::{DataFile, Folder, Purpose, Release, Verdict, Version};

use crate::workspace::{Workspace, succeeds};
use crate::{fetch, library};

/// The test files, each with the environment variable that gives the tests its path.
const FILES: [(&str, DataFile); 2] =
    [("IDNA_TEST_V2", DataFile::IdnaTestV2), ("NORMALIZATION_TEST", DataFile::NormalizationTest)];

pub(crate) fn run(workspace: &Workspace, from: Option<&Path>) -> Result<Verdict> {
    let version = workspace.shipped_version()?;
    if version < library::FIRST_TESTED {
        bail!(too_old(version));
    }
    let folder = fetch::folder(workspace, from, Release::Final(version), Purpose::Conformance)?;
    let mut cargo = workspace.cargo();
    cargo.args(["test", "--package", "idna-core"]);
    let passes = succeeds(&mut with_test_files(cargo, &folder)?)?;
    Ok(if passes { Verdict::AllWell } else { Verdict::Finding })
}

fn too_old(version: Version) -> String {
    format!("the test files of {version} describe an older processing than idna-core's")
}

/// The same tests for the list of checks. They pass only if they say that they ran each file.
pub(crate) fn as_check(workspace: &Workspace, folder: &Folder) -> Result<TestRun> {
    if folder.version() < library::FIRST_TESTED {
        return Ok(TestRun::NotRun(too_old(folder.version())));
    }
    let cargo = match with_test_files(library::cargo_test(workspace, &["idna-core"]), folder) {
        Ok(cargo) => cargo,
        Err(absent) => return Ok(TestRun::NotRun(absent.to_string())),
    };
    Ok(match library::run_if_present(workspace, "idna-core", cargo)? {
        TestRun::Passed(printed) => summary(&printed),
        other => other,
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

fn with_test_files(mut cargo_test: Command, folder: &Folder) -> Result<Command> {
    cargo_test.args(["--test", "conformance", "--", "--ignored", "--nocapture"]);
    cargo_test.arg("--test-threads=1");
    for (variable, file) in FILES {
        cargo_test.env(variable, std::path::absolute(folder.path_of(file)?)?);
    }
    Ok(cargo_test)
}
