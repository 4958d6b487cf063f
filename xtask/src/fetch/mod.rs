//! Getting the files that a command needs into the cache, and pinning them.

mod file;

use std::path::Path;

use anyhow::Result;
use idna_gen::{DataFile, Folder, Purpose, Release, Verdict};

use file::Fetcher;
pub(crate) use file::Pinning;

use crate::pins::Pins;
use crate::workspace::Workspace;

/// `cargo xtask fetch`.
pub(crate) fn run(workspace: &Workspace, release: Release, pinning: Pinning) -> Result<Verdict> {
    let fetched = fetch(workspace, release, Purpose::Everything, pinning)?;
    fetched.write_pins(workspace)?;
    eprintln!("{} files of {release} are in {}", fetched.files.len(), workspace.cache().display());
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
    let fetched = fetch(workspace, release, purpose, Pinning::Check)?;
    fetched.note_unpinned();
    fetched.folder(workspace)
}

/// The result of [`fetch`]. Nothing is pinned until [`Fetched::write_pins`].
pub(crate) struct Fetched {
    release: Release,
    old_pins: Pins,
    new_pins: Pins,
    pub(crate) files: Vec<DataFile>,
    /// The files that could not be had, and that the command can do without.
    unavailable: Vec<DataFile>,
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
    let mut fetcher = Fetcher::new(workspace, release, purpose, pinning, &old_pins)?;
    let mut fetched = Fetched {
        release,
        new_pins: old_pins.clone(),
        old_pins,
        files: Vec::new(),
        unavailable: Vec::new(),
        unpinned: 0,
    };
    for file in purpose.files(release) {
        let path = file.path(release);
        let pin = fetched.old_pins.get(&path);
        let Some(digest) = fetcher.ensure(file, pin)? else {
            fetched.unavailable.push(file);
            continue;
        };
        fetched.files.push(file);
        fetched.unpinned += usize::from(pin.is_none());
        fetched.new_pins.set(path, digest);
    }
    Ok(fetched)
}

impl Fetched {
    /// The cache, without the stale copies of files that could not be fetched.
    pub(crate) fn folder(&self, workspace: &Workspace) -> Result<Folder> {
        let cache = Folder::open(&workspace.cache(), Some(self.release))?;
        Ok(cache.as_fetched(self.unavailable.clone()))
    }

    fn note_unpinned(&self) {
        let release = self.release;
        let unpinned = self.unpinned;
        let files = self.files.len();
        if unpinned == 0 {
            return;
        }
        match release {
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
