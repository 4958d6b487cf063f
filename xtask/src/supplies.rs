//! What the checkout can hand to the checks: its pins, an earlier version, and what it ships.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use idna_gen::cli::{self, Mismatch, PreviousTable, Supplied};
use idna_gen::{DataFile, Dataset, Folder, Purpose, Release, Version};

use crate::fetch::{self, Pinning};
use crate::mirror::Mirror;
use crate::pins::Pins;
use crate::workspace::{Workspace, shortest};
use crate::{conformance, library, versions};

/// How strict a command is about its inputs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rigour {
    /// It downloads no earlier version, and files that are not the pinned ones only make it partial.
    Plain,
    /// As with `--complete`.
    Complete,
}

/// Where a command gets Unicode's files: in `from` if that is given, and otherwise in the cache.
#[derive(Clone, Copy)]
pub(crate) struct Supplier<'a> {
    pub(crate) workspace: &'a Workspace,
    pub(crate) from: Option<&'a Path>,
    pub(crate) rigour: Rigour,
}

impl Supplier<'_> {
    pub(crate) fn open(self, release: Release, purpose: Purpose) -> Result<Folder> {
        match self.from {
            Some(from) => Ok(Folder::open(from, Some(release))?),
            None => fetch::folder(self.workspace, None, release, purpose),
        }
    }

    /// The previous table and the pins for `dataset`, which was read from the `folder` of `release`.
    pub(crate) fn for_data(
        self,
        release: Release,
        folder: &Folder,
        dataset: &Dataset,
    ) -> Result<Supplied> {
        let mut supplied = if self.from.is_some() {
            Supplied::beside(dataset)
        } else {
            let previous = self.fetch_previous(folder.version())?;
            Supplied { previous: Vec::from_iter(previous), ..Supplied::default() }
        };
        // `bump` pins what it ships, so deleting that pin file must not turn the check off.
        if let Release::Final(version) = release
            && (self.workspace.pin_file(version).exists() || self.workspace.ships(release))
        {
            supplied.pins = Some(self.pins(version, &supplied.previous)?);
        }
        Ok(supplied)
    }

    /// The pins of `version`, which are empty if it has no pin file, with those of `previous`.
    fn pins(self, version: Version, previous: &[PreviousTable]) -> Result<cli::Pins> {
        let mut digests = BTreeMap::new();
        for version in previous.iter().map(|table| table.version).chain([version]) {
            digests.extend(Pins::read(&self.workspace.pin_file(version))?.into_digests());
        }
        let mismatch = match self.rigour {
            Rigour::Plain => Mismatch::Partial,
            Rigour::Complete => Mismatch::Finding,
        };
        Ok(cli::Pins {
            file: format!("ucd/{version}.sha256"),
            digests,
            mismatch,
            is_previous_required: false,
        })
    }

    /// The mapping table of the latest known version before `version`, if it can be had.
    pub(crate) fn fetch_previous(self, version: Version) -> Result<Option<PreviousTable>> {
        match versions::known(self.workspace).into_iter().rfind(|&known| known < version) {
            Some(previous) => self.fetch_table(previous),
            None => Ok(None),
        }
    }

    pub(crate) fn fetch_table(self, version: Version) -> Result<Option<PreviousTable>> {
        let release = Release::Final(version);
        let path = self.workspace.cache().join(DataFile::IdnaMappingTable.path(release));
        // A cache that has one version goes on serving `verify` with no request.
        if self.rigour == Rigour::Plain && !path.is_file() && Mirror::from_env()?.is_web() {
            return Ok(None);
        }
        let fetched = fetch::fetch(self.workspace, release, Purpose::Stability, Pinning::Check)?;
        let is_there = fetched.files.contains(&DataFile::IdnaMappingTable);
        Ok(is_there.then_some(PreviousTable { version, path }))
    }
}

/// Adds the committed tables and the source of `workspace`.
pub(crate) fn add_committed(workspace: &Workspace, supplied: &mut Supplied) {
    supplied.core.file = Some(shortest(workspace.tables_file()));
    if workspace.security_folder().is_dir() {
        supplied.security.file = Some(shortest(workspace.security_file()));
    }
    supplied.source = Some(workspace.root.clone());
}

/// Adds all that `workspace` ships: what is committed, and the results of building and testing it
/// with the files in `folder`.
pub(crate) fn add_tested(
    workspace: &Workspace,
    folder: &Folder,
    supplied: &mut Supplied,
) -> Result<()> {
    add_committed(workspace, supplied);
    library::add_listings(workspace, supplied)?;
    supplied.conformance = Some(conformance::as_check(workspace, folder)?);
    supplied.library_tests = Some(library::own_tests(workspace, folder.version())?);
    Ok(())
}
