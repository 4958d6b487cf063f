//! Finding and reading the source of the shipped crates.

use std::path::{Path, PathBuf};

use super::literals::{self, Literal};
use crate::{Error, Result};

/// These come from the generator, and have checks of their own.
const GENERATED: [&str; 2] = ["idna-tables/src/generated.rs", "idna-security/src/generated.rs"];

/// The folders of a crate, beside `src`, that are not part of what it ships.
const NOT_SHIPPED: [&str; 4] = ["tests", "examples", "benches", "target"];

pub(super) struct SourceFile {
    /// The path below the root of the checkout, with `/`.
    pub(super) name: String,
    pub(super) first_literal: Option<Literal>,
}

/// Every file in a `src` folder of a shipped crate, but for modules that only tests compile.
pub(super) fn read_all(root: &Path) -> Result<Vec<SourceFile>> {
    let mut paths = Vec::new();
    for folder in entries(root)? {
        let name = file_name(&folder);
        if name.starts_with("idna-") && name != "idna-gen" && folder.is_dir() {
            add_crate(&folder, &mut paths)?;
        }
    }
    let mut files = Vec::new();
    let mut test_modules = Vec::new();
    for path in paths {
        let name = path.strip_prefix(root).unwrap_or(&path).to_string_lossy().replace('\\', "/");
        if GENERATED.contains(&name.as_str()) {
            continue;
        }
        let first_literal = match path.extension().and_then(|extension| extension.to_str()) {
            Some("rs") => {
                let scan = literals::scan(&read(&path)?)
                    .ok_or_else(|| Error::other(format!("{} is not Rust", path.display())))?;
                test_modules.extend(scan.test_modules.iter().map(|it| module_path(&name, it)));
                scan.first_literal
            }
            // rustdoc includes these.
            Some("md") => continue,
            _ => literals::first_beyond_ascii(&read(&path)?),
        };
        files.push(SourceFile { name, first_literal });
    }
    files.retain(|file| !test_modules.iter().any(|module| is_in_module(&file.name, module)));
    Ok(files)
}

/// A crate may have further crates in it, as idna-compat has.
fn add_crate(folder: &Path, paths: &mut Vec<PathBuf>) -> Result<()> {
    for entry in entries(folder)? {
        let name = file_name(&entry);
        if name == "src" {
            add_all(&entry, paths)?;
        } else if is_real_folder(&entry) && !NOT_SHIPPED.contains(&name.as_str()) {
            add_crate(&entry, paths)?;
        }
    }
    Ok(())
}

fn add_all(folder: &Path, paths: &mut Vec<PathBuf>) -> Result<()> {
    for entry in entries(folder)? {
        if is_real_folder(&entry) {
            add_all(&entry, paths)?;
        } else {
            paths.push(entry);
        }
    }
    Ok(())
}

/// In order, and without the hidden files that editors and desktops leave.
fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in folder.read_dir().map_err(|error| Error::io(folder, error))? {
        let path = entry.map_err(|error| Error::io(folder, error))?.path();
        if !file_name(&path).starts_with('.') {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

/// A link to a folder is not followed, as it could lead in a circle.
fn is_real_folder(path: &Path) -> bool {
    path.is_dir() && !path.is_symlink()
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| Error::io(path, error))?;
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').to_owned())
}

/// The path, without `.rs`, of the module that `mod module;` declares in the file `parent`.
fn module_path(parent: &str, module: &str) -> String {
    let endings = ["/mod.rs", "/lib.rs", "/main.rs", ".rs"];
    let folder = endings.iter().find_map(|ending| parent.strip_suffix(ending)).unwrap_or(parent);
    format!("{folder}/{module}")
}

fn is_in_module(file: &str, module: &str) -> bool {
    file.strip_prefix(module).is_some_and(|rest| rest == ".rs" || rest.starts_with('/'))
}
