//! Where things are in the checkout.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use idna_gen::cli::PARTIAL;
use idna_gen::{Release, Tables, Version};

pub(crate) struct Workspace {
    pub(crate) root: PathBuf,
    /// Where cargo is to build, if not in its usual place.
    pub(crate) target: Option<PathBuf>,
}

impl Workspace {
    /// Cargo sets the variable at run time too, which is right even if the checkout has moved.
    pub(crate) fn locate() -> Self {
        let xtask = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
        let xtask = Path::new(&xtask);
        Self { root: xtask.parent().unwrap_or(xtask).to_owned(), target: None }
    }

    /// Laid out as unicode.org/Public.
    pub(crate) fn cache(&self) -> PathBuf {
        shortest(self.root.join("ucd").join("cache"))
    }

    pub(crate) fn pin_file(&self, version: Version) -> PathBuf {
        self.root.join("ucd").join(format!("{version}.sha256"))
    }

    /// The versions that have a pin file.
    pub(crate) fn pinned_versions(&self) -> Vec<Version> {
        let Ok(entries) = self.root.join("ucd").read_dir() else { return Vec::new() };
        entries
            .flatten()
            .filter_map(|e| e.file_name().to_str()?.strip_suffix(".sha256")?.parse().ok())
            .collect()
    }

    pub(crate) fn tables_folder(&self) -> PathBuf {
        self.root.join("idna-tables").join("src")
    }

    pub(crate) fn tables_file(&self) -> PathBuf {
        self.tables_folder().join(Tables::FILE_NAME)
    }

    pub(crate) fn security_folder(&self) -> PathBuf {
        self.root.join("idna-security").join("src")
    }

    pub(crate) fn security_file(&self) -> PathBuf {
        self.security_folder().join(Tables::FILE_NAME)
    }

    /// Whether the committed files are to be checked with `release`. Tables that have lost their
    /// header may be of any version that has shipped, and so fail with each of those.
    pub(crate) fn ships(&self, release: Release) -> bool {
        let Release::Final(version) = release else { return false };
        match self.shipped_version() {
            Ok(shipped) => shipped == version,
            Err(_) => self.tables_file().exists() && self.pin_file(version).exists(),
        }
    }

    /// `given`, or else the shipped version.
    pub(crate) fn release_or_shipped(&self, given: Option<Release>) -> Result<Release> {
        given.map_or_else(|| self.shipped_version().map(Release::Final), Ok)
    }

    /// Read from the generated file's header, as xtask must run when that file does not compile.
    pub(crate) fn shipped_version(&self) -> Result<Version> {
        Tables::version_of(&self.tables_file()).context(
            "cannot tell the shipped version; `cargo xtask bump VERSION` rewrites the tables",
        )
    }

    /// Removes the files that a killed run was writing. The cache is listed apart from `ucd`,
    /// because it may be a link.
    pub(crate) fn clear_partial_files(&self) {
        for folder in
            [self.root.join("ucd"), self.cache(), self.tables_folder(), self.security_folder()]
        {
            clear_partial_below(&folder);
        }
    }

    pub(crate) fn cargo(&self) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(&self.root);
        if let Some(target) = &self.target {
            cargo.env("CARGO_TARGET_DIR", target);
        }
        cargo
    }
}

/// No link within `folder` is followed. A leftover does no harm, so a failure stops nothing.
fn clear_partial_below(folder: &Path) {
    let Ok(entries) = folder.read_dir() else { return };
    for entry in entries.flatten() {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            clear_partial_below(&entry.path());
        } else if entry.file_name().to_string_lossy().starts_with(PARTIAL) {
            _ = std::fs::remove_file(entry.path());
        }
    }
}

/// Makes `path` relative if it is below the current folder, which keeps messages short.
pub(crate) fn shortest(path: PathBuf) -> PathBuf {
    let here = env::current_dir().unwrap_or_default();
    path.strip_prefix(here).map(Path::to_owned).unwrap_or(path)
}

/// Whether `command` succeeded. Not being able to start it is an error.
pub(crate) fn succeeds(command: &mut Command) -> Result<bool> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    Ok(status.success())
}
