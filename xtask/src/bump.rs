//! `cargo xtask bump`. The new tables are tested in a copy of the workspace, and the checkout is
//! written last, so a run that fails or is killed leaves it as it was.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use idna_gen::cli::{self, EmitOptions, PreviousTable, Supplied, changes_as_markdown, print};
use idna_gen::{Dataset, Purpose, Release, Tables, Verdict, Version};

use crate::fetch::{self, Pinning};
use crate::message::describe;
use crate::outdated::{self, Rewrites};
use crate::supplies::{self, Rigour, Supplier};
use crate::workspace::Workspace;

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
    // Fetching has already refused any file that differs from its pin, so no pins are supplied.
    let previous = previous_tables(workspace, folder.version())?;
    let mut supplied = Supplied { previous, ..Supplied::default() };
    let Some(tables) = options.run_complete(&dataset, &supplied)? else {
        return Ok(Verdict::Finding);
    };
    let copy = copy_with(workspace, &tables)?;
    supplies::add_tested(&copy, &folder, &mut supplied)?;
    if options.check_checkout(&dataset, &supplied)? == Verdict::Finding {
        eprintln!("The tests fail on the new tables. The tables and pins are unchanged.");
        return Ok(Verdict::Finding);
    }
    let Some(rewrites) = Rewrites::prepare(workspace, &copy, &tables)? else {
        eprintln!(
            "The keys of idna-security differ from those recorded for this version. The tables and \
             pins are unchanged."
        );
        return Ok(Verdict::Finding);
    };
    let changes = changes(workspace, &dataset);
    // Pins first: a pin without its tables is harmless.
    fetched.write_pins(workspace)?;
    cli::write_tables(&tables, &workspace.tables_folder(), &workspace.security_folder())?;
    rewrites.write()?;
    // Standard output becomes the commit message, so the warning goes there too.
    if let Some(gap) = cli::version_gap(&workspace.tables_file(), &workspace.security_file()) {
        print(&format!("**{gap}**\n\n"))?;
    }
    match changes {
        Ok(markdown) => print(&markdown)?,
        Err(error) => eprintln!("note: cannot list what changed: {}", describe(&error)),
    }
    Ok(Verdict::AllWell)
}

/// A bump may skip versions. Users come from the shipped one, so that is compared too.
fn previous_tables(workspace: &Workspace, version: Version) -> Result<Vec<PreviousTable>> {
    let supplier = Supplier { workspace, from: None, rigour: Rigour::Complete };
    let mut tables = Vec::from_iter(supplier.fetch_previous(version)?);
    if let Ok(shipped) = workspace.shipped_version()
        && shipped < version
        && tables.iter().all(|table| table.version != shipped)
    {
        tables.extend(supplier.fetch_table(shipped)?);
    }
    Ok(tables)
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
    outdated::match_c_header_to_tables(&copy)?;
    Ok(copy)
}

/// Copies all but build output, downloads, hidden files and links.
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
