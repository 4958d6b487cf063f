//! `cargo xtask verify`.

use std::path::Path;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use anyhow::{Result, bail, ensure};
use idna_gen::cli::{Audit, Overview, Supplied, VerifyOptions, offline_dataset, print};
use idna_gen::{Dataset, Folder, Purpose, Release, Verdict, Version};
use rayon::prelude::*;

use crate::supplies::{self, Rigour, Supplier};
use crate::workspace::Workspace;
use crate::{library, versions};

pub(crate) struct Verifier<'a> {
    pub(crate) workspace: &'a Workspace,
    pub(crate) from: Option<&'a Path>,
    pub(crate) options: &'a VerifyOptions,
    /// Whether the compiled libraries are checked, and not only their generated files.
    pub(crate) is_compiled: bool,
}

impl Verifier<'_> {
    pub(crate) fn one(&self, release: Option<Release>) -> Result<Verdict> {
        let Self { workspace, from, options, .. } = *self;
        if options.offline {
            let dataset = offline_dataset(from)?;
            let mut supplied = Supplied::default();
            self.add_checkout(&mut supplied)?;
            return Ok(options.run(&dataset, &supplied)?);
        }
        let release = workspace.release_or_shipped(options.release(release)?)?;
        // Someone else's table says nothing of our generated files.
        let is_shipped = workspace.ships(release) && options.table.is_none();
        ensure!(
            is_shipped || !self.is_compiled,
            "--compiled needs the shipped version, not {release}"
        );
        let purpose = if is_shipped { Purpose::Emit } else { Purpose::Verify };
        let folder = self.supplier().open(release, purpose)?;
        let dataset = options.read(folder.clone())?;
        let mut supplied = self.supplier().for_data(release, &folder, &dataset)?;
        if is_shipped {
            self.add_checkout(&mut supplied)?;
        }
        Ok(options.run(&dataset, &supplied)?)
    }

    pub(crate) fn all(&self) -> Result<Verdict> {
        if self.options.table.is_some() {
            bail!("--table checks the one version in its header, so it cannot go with --all");
        }
        let folders = self.folders()?;
        let owner = self.owner_of_checkout(&folders);
        let done = AtomicUsize::new(0);
        let verify = |folder: &Folder| {
            let overview = self.overview(folder, owner);
            let place = done.fetch_add(1, Relaxed) + 1;
            eprintln!("[{place}/{}] {}", folders.len(), folder.version());
            overview
        };
        let all = folders.par_iter().map(verify).collect::<Result<Vec<_>>>()?;
        print(&if self.options.json { Overview::to_json(&all) } else { Overview::to_text(&all) })?;
        Ok(Overview::verdict(&all))
    }

    fn overview(&self, folder: &Folder, owner: Option<Version>) -> Result<Overview> {
        let dataset = Dataset::read(folder, Purpose::Verify)?;
        let mut supplied =
            self.supplier().for_data(Release::Final(folder.version()), folder, &dataset)?;
        if owner == Some(folder.version()) {
            self.add_checkout(&mut supplied)?;
        }
        Ok(Overview::of(&self.options.verify(&dataset, &supplied)?, self.options.errata())?)
    }

    /// The version that the committed files are checked with: the shipped one, or the latest if
    /// their header names none of `folders`.
    fn owner_of_checkout(&self, folders: &[Folder]) -> Option<Version> {
        if !self.workspace.tables_folder().is_dir() {
            eprintln!("note: the checkout has no idna-tables, so no committed file is checked");
            return None;
        }
        let versions = || folders.iter().map(Folder::version);
        let shipped = versions().rfind(|&version| self.workspace.ships(Release::Final(version)));
        shipped.or(versions().max())
    }

    fn supplier(&self) -> Supplier<'_> {
        let rigour = if self.options.complete { Rigour::Complete } else { Rigour::Plain };
        Supplier { workspace: self.workspace, from: self.from, rigour }
    }

    fn add_checkout(&self, supplied: &mut Supplied) -> Result<()> {
        supplies::add_committed(self.workspace, supplied);
        if self.is_compiled {
            library::add_listings(self.workspace, supplied)?;
        }
        Ok(())
    }

    /// The folders of every known version, and of any later one under `--from`. That folder may
    /// lack the oldest versions, which makes the result partial, but it may have no gap.
    fn folders(&self) -> Result<Vec<Folder>> {
        let Some(from) = self.from else {
            return versions::fetch_all(self.workspace, &[Purpose::Verify]);
        };
        let present: Vec<_> = Audit::folders_in(from)?.iter().map(Folder::version).collect();
        let mut versions = versions::known(self.workspace);
        if let [oldest, _, ..] = present[..]
            && !self.options.complete
        {
            versions.retain(|&version| version >= oldest);
        }
        versions.extend(present);
        if let Ok(shipped) = self.workspace.shipped_version() {
            versions.push(shipped);
        }
        versions.sort_unstable();
        versions.dedup();
        let open = |version| Ok(Folder::open(from, Some(Release::Final(version)))?);
        versions.into_iter().map(open).collect()
    }
}
