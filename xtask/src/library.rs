//! Checking the compiled libraries. xtask must build even when the generated tables do not, so it
//! cannot link the libraries. It runs their tests instead.

use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use idna_gen::cli::{Supplied, TestRun};
use idna_gen::{Tables, Version};

use crate::workspace::Workspace;

/// The first version whose names are processed as idna-core does it, by revision 35.
pub(crate) const FIRST_TESTED: Version = Version::new(16, 0, 0);

/// Adds what the lookups return of each crate whose generated file is in `supplied`.
pub(crate) fn add_listings(workspace: &Workspace, supplied: &mut Supplied) -> Result<()> {
    let crates = [("idna-tables", &mut supplied.core), ("idna-security", &mut supplied.security)];
    for (package, tables) in crates {
        if tables.file.is_some() {
            let mut cargo = cargo_test(workspace, &[package]);
            cargo.args(["--lib", "--", "--ignored", "--nocapture", "listing::list_every_value"]);
            tables.listing = Some(run_if_present(workspace, package, cargo)?);
        }
    }
    Ok(())
}

/// Runs the ordinary tests of the libraries, whose tables are of `version`.
pub(crate) fn own_tests(workspace: &Workspace, version: Version) -> Result<TestRun> {
    let mut passed = 0;
    let mut names = Vec::new();
    for (name, cargo) in test_commands(workspace, version) {
        match run(&name, cargo)? {
            TestRun::Passed(printed) => passed += count_passed(&printed),
            other => return Ok(other),
        }
        names.push(name);
    }
    if passed == 0 {
        return Ok(TestRun::NotRun("cargo found no test to run".to_owned()));
    }
    Ok(TestRun::Passed(format!("{passed} tests pass in {}", names.join(", "))))
}

/// The `cargo test` commands, each with the names of the crates that it tests.
fn test_commands(workspace: &Workspace, version: Version) -> Vec<(String, Command)> {
    if version < FIRST_TESTED {
        eprintln!(
            "note: only the model and table tests run; the rest expect Unicode {FIRST_TESTED} or later"
        );
        let mut cargo = cargo_test(workspace, &["idna-core"]);
        cargo.args(["--test", "tables", "--test", "model"]);
        return vec![("idna-core (its tables and model only)".to_owned(), cargo)];
    }
    let mut packages = vec!["idna-tables", "idna-core", "idna-lgr"];
    // A bump may have left its tables behind, and its tests expect the same version in both.
    if Tables::version_of(&workspace.security_file()).ok() == Some(version) {
        packages.push("idna-security");
    }
    let mut commands = vec![(packages.join(", "), cargo_test(workspace, &packages))];
    // The package of idna-compat has the name of a crate that it depends on, and the feature
    // `standalone` of idna-c cannot be built for tests.
    for folder in ["idna-compat", "idna-c"] {
        let mut cargo = workspace.cargo();
        cargo.args(["test", "--quiet", "--manifest-path", &format!("{folder}/Cargo.toml")]);
        commands.push((folder.to_owned(), cargo));
    }
    commands
}

/// Adds up the lines such as `test result: ok. 12 passed; 0 failed`.
fn count_passed(printed: &str) -> usize {
    let count_in = |line: &str| {
        let (count, _) = line.strip_prefix("test result: ok. ")?.split_once(" passed")?;
        count.parse::<usize>().ok()
    };
    printed.lines().filter_map(count_in).sum()
}

pub(crate) fn cargo_test(workspace: &Workspace, packages: &[&str]) -> Command {
    let mut cargo = workspace.cargo();
    cargo.args(["test", "--quiet", "--all-features"]);
    for package in packages {
        cargo.args(["--package", package]);
    }
    cargo
}

/// Runs `cargo_test`, a test of `package`, if the checkout has that package.
pub(crate) fn run_if_present(
    workspace: &Workspace,
    package: &str,
    cargo_test: Command,
) -> Result<TestRun> {
    if !workspace.root.join(package).join("Cargo.toml").exists() {
        return Ok(TestRun::NotRun(format!("the checkout has no {package}/Cargo.toml")));
    }
    run(package, cargo_test)
}

/// Keeps the output of a run that passes. That of one that fails goes to standard error.
fn run(name: &str, mut cargo_test: Command) -> Result<TestRun> {
    eprintln!("Building and testing {name}");
    let output = cargo_test.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot run {cargo_test:?}"))?;
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    if output.status.success() {
        return Ok(TestRun::Passed(printed));
    }
    eprint!("{printed}");
    let failed: Vec<_> = printed.lines().filter_map(failed_test).collect();
    Ok(TestRun::Failed(match failed[..] {
        [] => format!("{name} does not build, or its test fails"),
        [only] => format!("the test {only} fails"),
        [first, ..] => format!("{} tests fail, among them {first}", failed.len()),
    }))
}

/// The name of the test, if `line` is the heading that the harness prints above a failure.
fn failed_test(line: &str) -> Option<&str> {
    line.strip_prefix("---- ")?.strip_suffix(" stdout ----")
}
