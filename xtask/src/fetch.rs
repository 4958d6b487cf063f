//! Filling the cache. A file gets there only whole and, where pinned, with the pinned digest.

use std::path::Path;

use anyhow::{Context, Result, bail};
use idna_gen::cli::{sha256, write_whole};
use idna_gen::{DataFile, Folder, Purpose, Release, Verdict};

use crate::mirror::Mirror;
use crate::pins::Pins;
use crate::workspace::Workspace;

/// What a command may do to the pins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pinning {
    /// Only check them.
    Check,
    /// Add those that are missing.
    Add,
    /// Also replace those that differ.
    Replace,
}

/// `cargo xtask fetch`.
pub(crate) fn run(workspace: &Workspace, release: Release, pinning: Pinning) -> Result<Verdict> {
    let fetched = fetch(workspace, release, Purpose::Everything, pinning)?;
    fetched.write_pins(workspace)?;
    eprintln!("{} files of {release} are in {}", fetched.files, workspace.cache().display());
    Ok(Verdict::AllWell)
}

/// The files of `release` for `purpose`: in `from` if given, otherwise fetched into the cache.
pub(crate) fn folder(
    workspace: &Workspace,
    from: Option<&Path>,
    release: Release,
    purpose: Purpose,
) -> Result<Folder> {
    if let Some(from) = from {
        eprintln!("note: files read with --from are not checked against the pins");
        return Ok(Folder::open(from, Some(release))?);
    }
    fetch(workspace, release, purpose, Pinning::Check)?.note_unpinned();
    Ok(Folder::open(&workspace.cache(), Some(release))?)
}

/// The result of [`fetch`]. Nothing is pinned until [`Fetched::write_pins`].
pub(crate) struct Fetched {
    release: Release,
    old_pins: Pins,
    new_pins: Pins,
    files: usize,
    pub(crate) unpinned: usize,
}

pub(crate) fn fetch(
    workspace: &Workspace,
    release: Release,
    purpose: Purpose,
    pinning: Pinning,
) -> Result<Fetched> {
    let old_pins = match release {
        Release::Final(version) => Pins::read(&workspace.pin_file(version))?,
        Release::Draft => Pins::default(),
    };
    let fetcher = Fetcher { workspace, mirror: Mirror::from_env()?, release, pinning };
    let mut fetched =
        Fetched { release, new_pins: old_pins.clone(), old_pins, files: 0, unpinned: 0 };
    for file in purpose.files(release) {
        let path = file.path(release);
        let pin = fetched.old_pins.get(&path);
        fetched.files += 1;
        fetched.unpinned += usize::from(pin.is_none());
        let digest = fetcher.ensure(file, pin)?;
        fetched.new_pins.set(path, digest);
    }
    Ok(fetched)
}

impl Fetched {
    pub(crate) fn note_unpinned(&self) {
        let (release, unpinned, files) = (self.release, self.unpinned, self.files);
        match release {
            _ if unpinned == 0 => {}
            Release::Draft => {
                eprintln!("note: the draft is unpinned, as its files change without notice")
            }
            Release::Final(_) => eprintln!(
                "note: {release} is unpinned: {unpinned} of {files} files were not checked against \
                 a digest. `cargo xtask fetch {release}` pins them"
            ),
        }
    }

    pub(crate) fn write_pins(&self, workspace: &Workspace) -> Result<()> {
        match self.release {
            Release::Final(version) if self.new_pins != self.old_pins => {
                let path = workspace.pin_file(version);
                self.new_pins.write(&path)?;
                eprintln!("Wrote {}", path.display());
            }
            Release::Final(_) => {}
            Release::Draft => self.note_unpinned(),
        }
        Ok(())
    }
}

struct Fetcher<'a> {
    workspace: &'a Workspace,
    mirror: Mirror,
    release: Release,
    pinning: Pinning,
}

impl Fetcher<'_> {
    /// Leaves a good copy of `file` in the cache, and returns its digest.
    fn ensure(&self, file: DataFile, pin: Option<&str>) -> Result<String> {
        let path = file.path(self.release);
        let place = self.workspace.cache().join(&path);
        let cached = std::fs::read(&place).ok();
        if let Some(bytes) = cached.as_deref().filter(|bytes| self.is_reusable(file, bytes, pin)) {
            return Ok(sha256(bytes));
        }
        let bytes = self.mirror.get(&path)?;
        file.check(self.release, &bytes)
            .with_context(|| format!("{} sent a bad copy of {path}", self.mirror))?;
        let digest = sha256(&bytes);
        match pin.filter(|&pin| pin != digest) {
            Some(pin) if self.pinning == Pinning::Replace => {
                eprintln!("{path}: {pin} is now {digest}")
            }
            Some(pin) => bail!(
                "{path} from {} does not have its pinned SHA-256 digest\n  pinned: {pin}\n  found:  {digest}\n\
                 If Unicode has changed the file, accept it with `cargo xtask fetch {} --repin`",
                self.mirror,
                self.release,
            ),
            None => {}
        }
        if cached.as_ref() != Some(&bytes) {
            write_whole(&place, &bytes)?;
        }
        Ok(digest)
    }

    /// New pins come from the mirror, never from the cache. An unpinned copy is kept only where
    /// it saves a download and cannot have changed.
    fn is_reusable(&self, file: DataFile, cached: &[u8], pin: Option<&str>) -> bool {
        match (self.pinning, pin) {
            (Pinning::Replace, _) | (Pinning::Add, None) => false,
            (_, Some(pin)) => sha256(cached) == pin,
            (Pinning::Check, None) => {
                matches!((&self.mirror, self.release), (Mirror::Web { .. }, Release::Final(_)))
                    && file.check(self.release, cached).is_ok()
            }
        }
    }
}
