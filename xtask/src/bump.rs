//! `cargo xtask bump`. The new tables are tested in a copy of the workspace, and the checkout is
//! written last, so a run that fails or is killed leaves it as it was.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use idna_gen::cli::{self, EmitOptions, changes_as_markdown, print};
use idna_gen::{Dataset, Folder, Purpose, Release, Tables, Verdict};

use crate::fetch::{self, Pinning};
use crate::workspace::{Workspace, succeeds};
use crate::{conformance, library};

pub(crate) fn run(
    workspace: &Workspace,
    release: Release,
    pinning: Pinning,
    options: &EmitOptions,
) -> Result<Verdict> {
    if release == Release::Draft {
        bail!("a draft cannot be pinned, so it cannot ship; try `cargo xtask verify draft`");
    }
    let fetched = fetch::fetch(workspace, release, Purpose::Everything, pinning)?;
    let folder = fetched.folder(workspace)?;
    let dataset = Dataset::read(&folder, Purpose::Emit)?;
    let Some(tables) = options.run_complete(&dataset)? else { return Ok(Verdict::Finding) };
    let changes = changes(workspace, &dataset);
    let copy = copy_with(workspace, &tables)?;
    if !returns_the_values(&copy, &tables, &dataset)? || !passes_tests(&copy, &tables, &folder)? {
        eprintln!("The tests fail on the new tables. The tables and pins are unchanged.");
        return Ok(Verdict::Finding);
    }
    // Pins first: a pin without its tables is harmless.
    fetched.write_pins(workspace)?;
    cli::write_tables(&tables, &workspace.tables_folder(), &workspace.security_folder())?;
    // The description of the commit must say it too.
    if let Some(gap) = cli::version_gap(&workspace.tables_file(), &workspace.security_file()) {
        print(&format!("**{gap}**\n\n"))?;
    }
    match changes {
        Ok(markdown) => print(&markdown)?,
        Err(error) => eprintln!("note: cannot list what changed: {error:#}"),
    }
    Ok(Verdict::AllWell)
}

/// A failure here does not stop a bump, which is also how broken tables are replaced.
fn changes(workspace: &Workspace, new: &Dataset) -> Result<String> {
    let shipped = Release::Final(workspace.shipped_version()?);
    let old = fetch::folder(workspace, None, shipped, Purpose::Changes)?;
    Ok(changes_as_markdown(&Dataset::read(&old, Purpose::Changes)?, new)?)
}

fn copy_with(workspace: &Workspace, tables: &Tables) -> Result<Workspace> {
    let scratch = workspace.root.join("target").join("bump");
    let copy = Workspace { root: scratch.join("workspace"), target: Some(scratch.join("target")) };
    if copy.root.exists() {
        fs::remove_dir_all(&copy.root)?;
    }
    copy_sources(&workspace.root, &copy.root).context("cannot copy the workspace for testing")?;
    tables.write_with_security(&copy.tables_folder(), &copy.security_folder())?;
    Ok(copy)
}

/// Whether the crates of `copy`, once compiled, return the generator's values.
fn returns_the_values(copy: &Workspace, tables: &Tables, dataset: &Dataset) -> Result<bool> {
    let mut shipped = copy.shipped();
    // Tables that this bump leaves as they are cannot be compared with this version.
    shipped.security.take_if(|_| !tables.has_security());
    Ok(cli::passes_as_shipped(dataset, &library::with_listings(copy, shipped)?)?)
}

fn passes_tests(copy: &Workspace, tables: &Tables, folder: &Folder) -> Result<bool> {
    let test = || {
        let mut cargo = copy.cargo();
        cargo.stdout(std::io::stderr());
        cargo.args(["test", "--quiet", "--all-features", "--package", "idna-core"]);
        cargo
    };
    if !conformance::applies_to(Release::Final(folder.version())) {
        eprintln!(
            "note: only the model and table tests run; the rest expect Unicode 16.0.0 or later"
        );
        return succeeds(test().args(["--test", "tables", "--test", "model"]));
    }
    let mut libraries = test();
    libraries.args(["--package", "idna-tables"]);
    if tables.has_security() {
        libraries.args(["--package", "idna-security"]);
    }
    Ok(succeeds(&mut libraries)? && conformance::passes(test(), folder)?)
}

/// All but build output, downloads, hidden files and links.
fn copy_sources(from: &Path, to: &Path) -> std::io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in from.read_dir()? {
        let entry = entry?;
        let (name, kind) = (entry.file_name(), entry.file_type()?);
        if name == "target" || name == "cache" || name.to_string_lossy().starts_with('.') {
            continue;
        }
        if kind.is_dir() {
            copy_sources(&entry.path(), &to.join(name))?;
        } else if kind.is_file() {
            fs::copy(entry.path(), to.join(name))?;
        }
    }
    Ok(())
}
