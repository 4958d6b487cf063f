//! Asking the compiled libraries. xtask must build when the generated tables do not, so it cannot
//! link them, and runs tests of their own instead.

use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use idna_gen::cli::{Shipped, TestRun};

use crate::workspace::Workspace;

/// Adds to `shipped` what the lookups of each of its crates return.
pub(crate) fn with_listings(workspace: &Workspace, mut shipped: Shipped) -> Result<Shipped> {
    let crates = [("idna-tables", &mut shipped.core), ("idna-security", &mut shipped.security)];
    for (package, tables) in crates {
        if let Some(tables) = tables {
            let mut cargo = workspace.cargo();
            cargo.args(["test", "--quiet", "--all-features", "--package", package, "--lib", "--"]);
            cargo.args(["--ignored", "--nocapture", "listing::list_every_value"]);
            tables.listing = Some(run(workspace, package, cargo)?);
        }
    }
    Ok(shipped)
}

/// Runs `cargo_test`, a test of `package`, and keeps its output. Its messages go to standard error.
pub(crate) fn run(
    workspace: &Workspace,
    package: &str,
    mut cargo_test: Command,
) -> Result<TestRun> {
    if !workspace.root.join(package).join("Cargo.toml").exists() {
        return Ok(TestRun::NotRun(format!("the checkout has no {package}/Cargo.toml")));
    }
    eprintln!("Building and testing {package}");
    let output = cargo_test.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot run {cargo_test:?}"))?;
    Ok(match output.status.success() {
        true => TestRun::Passed(String::from_utf8_lossy(&output.stdout).into_owned()),
        false => TestRun::Failed(format!("{package} does not build, or its test fails")),
    })
}
