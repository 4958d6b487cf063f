//! Getting one file from unicode.org or from `UCD_MIRROR`. The only code that uses the network.

mod capped;
mod client;
mod download;
mod draft;
mod failure;
mod no_proxy;
mod progress;
mod proxy;
mod retry;
mod roots;
mod url;
mod web;

use std::fmt;
use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

pub(crate) use download::Download;
pub(crate) use draft::Draft;
pub(crate) use failure::Missing;
use web::Web;

const UNICODE_ORG: &str = "https://www.unicode.org/Public";

/// A place that is laid out as unicode.org/Public.
pub(crate) enum Mirror {
    Web(Web),
    Folder(PathBuf),
}

impl Mirror {
    pub(crate) fn from_env() -> Result<Self> {
        let setting = std::env::var_os("UCD_MIRROR").filter(|value| !value.is_empty());
        let setting = setting.unwrap_or(UNICODE_ORG.into());
        let text = setting.to_str().unwrap_or_default();
        let folder = match text.trim().split_once("://") {
            None => PathBuf::from(&setting),
            Some(("file", folder)) => PathBuf::from(folder),
            Some(_) => return Web::new(text.trim()).map(Self::Web).context("bad UCD_MIRROR"),
        };
        if !folder.is_dir() {
            // A URL that lacks its scheme may still hold a password.
            if text.contains('@') {
                bail!("UCD_MIRROR is neither a folder nor an http or https URL");
            }
            bail!("UCD_MIRROR is {folder:?}, which is neither a folder nor an http or https URL");
        }
        Ok(Self::Folder(folder))
    }

    pub(crate) fn is_web(&self) -> bool {
        matches!(self, Self::Web(_))
    }

    /// The file at `path`. The error may downcast to [`Missing`] or to [`Draft`].
    pub(crate) fn get(&self, path: &str) -> Result<Download> {
        let download = match self {
            Self::Folder(folder) => read(folder, path).map(Download::from_disk),
            Self::Web(web) => web.get(path),
        };
        download.with_context(|| format!("cannot fetch {path} from {self}"))
    }
}

impl fmt::Display for Mirror {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Folder(folder) => folder.display().fmt(f),
            Self::Web(web) => web.fmt(f),
        }
    }
}

/// A symbolic link is a folder's way to redirect, so it may not lead to the draft either.
fn read(folder: &Path, path: &str) -> Result<Vec<u8>> {
    let place = match folder.join(path).canonicalize() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            bail!(Missing::new(path, "no such file"))
        }
        other => other?,
    };
    if draft::is_reached(path, &folder.canonicalize()?.to_string_lossy(), &place.to_string_lossy())
    {
        bail!(Draft(format!("{place:?}")));
    }
    Ok(capped::read(File::open(place)?)?)
}
