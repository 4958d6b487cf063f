//! `cargo xtask export`, whose checks have the checkout's pins.

use std::path::Path;

use anyhow::Result;
use idna_gen::cli::{self, Format};
use idna_gen::{Dataset, Purpose, Release, Verdict};

use crate::supplies::{Rigour, Supplier};
use crate::workspace::Workspace;

pub(crate) fn run(
    workspace: &Workspace,
    from: Option<&Path>,
    release: Option<Release>,
    format: Format,
) -> Result<Verdict> {
    let release = workspace.release_or_shipped(release)?;
    let supplier = Supplier { workspace, from, rigour: Rigour::Plain };
    let folder = supplier.open(release, Purpose::Export)?;
    let dataset = Dataset::read(&folder, Purpose::Export)?;
    Ok(cli::export(&dataset, &supplier.for_data(release, &folder, &dataset)?, format)?)
}
