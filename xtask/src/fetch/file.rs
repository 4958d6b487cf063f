//! Getting one file into the cache. It must be whole and, if it is pinned, have the pinned digest.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use idna_gen::cli::{sha256, write_whole};
use idna_gen::{DataFile, Purpose, Release, Version};

use crate::mirror::{Download, Draft, Mirror, Missing};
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

pub(super) struct Fetcher<'a> {
    workspace: &'a Workspace,
    mirror: Mirror,
    release: Release,
    purpose: Purpose,
    pinning: Pinning,
    /// Whether the cached files may be the draft's. They are then downloaded again.
    cache_may_hold_draft: bool,
    /// After one failure, the mirror is not asked for anything that the command can do without.
    is_reachable: bool,
}

impl<'a> Fetcher<'a> {
    pub(super) fn new(
        workspace: &'a Workspace,
        release: Release,
        purpose: Purpose,
        pinning: Pinning,
        pins: &Pins,
    ) -> Result<Self> {
        // Older versions of xtask followed a redirect to the draft. So if the cache or the pin file
        // of a release that we do not know is incomplete, its files may be those of the draft.
        let is_known = Version::released().any(|version| Release::Final(version) == release);
        let is_there = |path: String| {
            workspace.cache().join(&path).is_file()
                && (pinning == Pinning::Check || pins.get(&path).is_some())
        };
        let cache_may_hold_draft = !is_known
            && !purpose.files(release).iter().map(|file| file.path(release)).all(is_there);
        let mirror = Mirror::from_env()?;
        Ok(Self {
            workspace,
            mirror,
            release,
            purpose,
            pinning,
            cache_may_hold_draft,
            is_reachable: true,
        })
    }

    /// Leaves a good copy of `file` in the cache, and returns its digest. `None` if the file
    /// cannot be had and the command can do without it.
    pub(super) fn ensure(&mut self, file: DataFile, pin: Option<&str>) -> Result<Option<String>> {
        let path = file.path(self.release);
        let place = self.workspace.cache().join(&path);
        let cached = fs::read(&place).ok();
        let reusable = cached.as_deref().filter(|bytes| self.is_reusable(file, bytes, pin));
        let is_pinned_and_only_checked = self.pinning == Pinning::Check && pin.is_some();
        // A copy that can be reused has just been compared with its pin, if it has one.
        let digest_of_reusable =
            || reusable.map(|bytes| pin.map_or_else(|| sha256(bytes), str::to_owned));
        if reusable.is_some() && (!self.cache_may_hold_draft || is_pinned_and_only_checked) {
            return Ok(digest_of_reusable());
        }
        let is_optional = reusable.is_some() || self.purpose.is_optional(file, self.release);
        let Some(download) = self.download(&path, is_optional)? else {
            return Ok(digest_of_reusable());
        };
        file.check(self.release, &download.bytes)
            .with_context(|| format!("{} sent a bad copy of {path}", self.mirror))?;
        let digest = sha256(&download.bytes);
        // A digest that equals the pin confirms the end of the file.
        let doubt = download.why_maybe_truncated(file).filter(|_| pin != Some(&digest));
        self.check_download(&path, &digest, pin, doubt)?;
        if doubt.is_some() {
            write_whole(&unconfirmed_marker(&place), b"")?;
        }
        if cached.as_ref() != Some(&download.bytes) {
            write_whole(&place, &download.bytes)?;
        }
        if doubt.is_none() {
            // The marker is usually absent. If it cannot be removed, that only costs a download.
            _ = fs::remove_file(unconfirmed_marker(&place));
        }
        Ok(Some(digest))
    }

    /// Refuses a download that differs from its pin, or that would be pinned although it may be
    /// cut short. `doubt` is the reason to suspect that.
    fn check_download(
        &self,
        path: &str,
        digest: &str,
        pin: Option<&str>,
        doubt: Option<&str>,
    ) -> Result<()> {
        let Self { mirror, release, pinning, .. } = self;
        let may_pin = *pinning != Pinning::Check && *release != Release::Draft;
        match (pin.filter(|&pin| pin != digest), doubt) {
            (pin, Some(doubt)) if may_pin || pin.is_some() => bail!(
                "{path} from {mirror} may be cut short: {doubt}. Nothing was pinned.\n\
                 Set UCD_MIRROR to a whole copy, in a folder or on a server that sends Content-Length"
            ),
            (_, Some(doubt)) => eprintln!("note: {path} may be cut short: {doubt}"),
            (Some(pin), _) if *pinning == Pinning::Replace => {
                eprintln!("{path}: {pin} is now {digest}")
            }
            (Some(pin), _) => bail!(
                "{path} from {mirror} does not have its pinned SHA-256 digest\n  pinned: {pin}\n  found:  {digest}\n\
                 If Unicode has changed the file, accept it with `cargo xtask fetch {release} --repin`"
            ),
            (None, None) => {}
        }
        Ok(())
    }

    /// Returns `None` if the mirror has no such file and it is optional. A command that only checks
    /// pins also goes on after other failures, so that a cache serves without a network. A command
    /// that writes pins stops at those, since it must know whether the file exists.
    fn download(&mut self, path: &str, is_optional: bool) -> Result<Option<Download>> {
        if is_optional && !self.is_reachable {
            return Ok(None);
        }
        match self.mirror.get(path) {
            Err(error) if is_optional && error.is::<Missing>() => {
                eprintln!("note: {} has no {path}", self.mirror);
            }
            Err(error) if is_optional && self.pinning == Pinning::Check && !error.is::<Draft>() => {
                eprintln!("note: going on with the files in the cache: {error:#}");
                self.is_reachable = false;
            }
            other => return other.map(Some),
        }
        Ok(None)
    }

    /// New pins come from the mirror, never from the cache. An unpinned copy is reused only if it
    /// is a whole file of a release and the mirror is on the web.
    fn is_reusable(&self, file: DataFile, cached: &[u8], pin: Option<&str>) -> bool {
        match (self.pinning, pin) {
            (Pinning::Replace, _) | (Pinning::Add, None) => false,
            (_, Some(pin)) => sha256(cached) == pin,
            (Pinning::Check, None) => {
                let place = self.workspace.cache().join(file.path(self.release));
                self.mirror.is_web()
                    && !unconfirmed_marker(&place).exists()
                    && self.release != Release::Draft
                    && file.check(self.release, cached).is_ok()
            }
        }
    }
}

/// An empty file at this path marks the cached file at `place` as possibly cut short, so that it is
/// downloaded again.
fn unconfirmed_marker(place: &Path) -> PathBuf {
    place.with_extension("unconfirmed")
}
