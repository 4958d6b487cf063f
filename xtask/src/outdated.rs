//! Updates the files other than tables and pins that a bump would leave out of date: the pages and
//! the C header that name the shipped version of Unicode, and the digests of the skeletons that
//! idna-security computes.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use idna_gen::cli::{write_together, write_whole};
use idna_gen::{Tables, Version};

use crate::library::cargo_test;
use crate::workspace::{Workspace, succeeds};

/// In the paragraph or code block after this line, each `Unicode X.Y.Z` is the shipped version.
const MARKER: &str = "<!-- shipped version -->";

const C_HEADER: &str = "idna-c/include/idn2.h";

const KEY_DIGESTS: &str = "idna-security/tests/security/data/stored.txt";

/// The new text of each file, by its path in the checkout.
pub(crate) struct Rewrites(Vec<(PathBuf, String)>);

impl Rewrites {
    /// `copy` is a copy of `workspace` that holds the new `tables`. Nothing is written in
    /// `workspace`. `None` if the skeletons differ from those recorded for the same version.
    pub(crate) fn prepare(
        workspace: &Workspace,
        copy: &Workspace,
        tables: &Tables,
    ) -> Result<Option<Self>> {
        let version = copy.shipped_version()?;
        let mut files = Vec::new();
        for page in pages(&workspace.root)? {
            let text = with_shipped_version(&read(&page)?, version);
            files.push((page, text));
        }
        let has_digests = tables.has_security() && copy.root.join(KEY_DIGESTS).exists();
        if has_digests && !record_or_check_digests(copy)? {
            return Ok(None);
        }
        for file in [C_HEADER, KEY_DIGESTS] {
            if copy.root.join(file).exists() {
                files.push((workspace.root.join(file), read(&copy.root.join(file))?));
            }
        }
        files.retain(|(path, text)| read(path).ok().as_ref() != Some(text));
        Ok(Some(Self(files)))
    }

    pub(crate) fn write(&self) -> Result<()> {
        let files = self.0.iter().map(|(path, text)| (path.as_path(), text.as_bytes()));
        write_together(&Vec::from_iter(files))?;
        for (path, _) in &self.0 {
            eprintln!("Wrote {path:?}");
        }
        Ok(())
    }
}

/// A test of idna-c compares its header with the tables, so call this before the tests of `copy`.
pub(crate) fn match_c_header_to_tables(copy: &Workspace) -> Result<()> {
    set_in_c_header(copy, "IDNA_C_UNICODE_VERSION", &copy.shipped_version()?.to_string())
}

/// Gives the macro `name` another `value`, if `copy` has the C library.
pub(crate) fn set_in_c_header(copy: &Workspace, name: &str, value: &str) -> Result<()> {
    let path = copy.root.join(C_HEADER);
    if !path.exists() {
        return Ok(());
    }
    let text = read(&path)?;
    let start = format!("#define {name} \"");
    let missing = || format!("{C_HEADER} does not define {name} as a string");
    let (before, rest) = text.split_once(&start).with_context(missing)?;
    let (_, after) = rest.split_once('"').with_context(missing)?;
    Ok(write_whole(&path, format!("{before}{start}{value}\"{after}").as_bytes())?)
}

/// Runs the test that records the digests of a new version, or checks those of a known one, and
/// returns whether it passed.
fn record_or_check_digests(copy: &Workspace) -> Result<bool> {
    // The bump has just tested these packages together, so naming the same ones reuses that build.
    let mut cargo = cargo_test(copy, &["idna-tables", "idna-core", "idna-lgr", "idna-security"]);
    cargo.args(["--test", "security", "--", "--ignored", "stored::"]);
    succeeds(cargo.env("RECORD_KEYS", "1").stdout(std::io::stderr()))
}

/// The README and the pages of the manual.
fn pages(root: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = vec![root.join("README.md")];
    let docs = root.join("docs");
    if docs.is_dir() {
        for entry in docs.read_dir().with_context(|| format!("cannot read {}", docs.display()))? {
            paths.push(entry?.path());
        }
    }
    paths.retain(|path| path.is_file() && path.extension().is_some_and(|it| it == "md"));
    paths.sort();
    Ok(paths)
}

fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

fn with_shipped_version(page: &str, version: Version) -> String {
    let mut rewritten = String::new();
    let mut is_marked = false;
    let mut is_in_code = false;
    for line in page.split_inclusive('\n') {
        if line.starts_with("```") {
            is_in_code = !is_in_code;
        } else if !is_in_code && line.trim() == MARKER {
            is_marked = true;
        } else if !is_in_code && line.trim().is_empty() {
            is_marked = false;
        }
        if is_marked {
            rewritten += &with_version(line, version);
        } else {
            rewritten += line;
        }
    }
    rewritten
}

/// Replaces each version of three numbers that follows the word "Unicode".
fn with_version(line: &str, version: Version) -> String {
    let mut rewritten = String::new();
    let mut follows_unicode = false;
    for word in line.split_inclusive(' ') {
        let number = word.trim_end_matches(|c: char| !c.is_ascii_digit());
        if follows_unicode && number.split('.').count() == 3 && number.parse::<Version>().is_ok() {
            rewritten += &format!("{version}{}", &word[number.len()..]);
        } else {
            rewritten += word;
        }
        if word != " " {
            follows_unicode = word == "Unicode ";
        }
    }
    rewritten
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_version_in_a_marked_paragraph_or_block_is_rewritten() {
        let page = |shipped| {
            format!(
                "Unicode 18.0.0\n\n{MARKER}\nRust 1.63.0, Unicode 16\nand Unicode {shipped}.\r\n\n\
                 Unicode 18.0.0\n\n{MARKER}\n```\n\nUnicode   {shipped}, from\n```\n\nUnicode 18.0.0"
            )
        };
        let rewritten = with_shipped_version(&page("18.0.0"), "19.1".parse().unwrap());
        assert_eq!(rewritten, page("19.1.0"));
    }

    #[test]
    fn the_pages_name_the_shipped_version_where_a_bump_will_find_it() {
        let workspace = Workspace::locate();
        let shipped = workspace.shipped_version().unwrap();
        for page in pages(&workspace.root).unwrap() {
            let text = read(&page).unwrap();
            assert!(with_shipped_version(&text, shipped) == text, "{page:?} is out of date");
        }
        let readme = read(&workspace.root.join("README.md")).unwrap();
        let bumped = with_shipped_version(&readme, "99".parse().unwrap());
        assert!(bumped.contains("Unicode 99.0.0") && !bumped.contains(&shipped.to_string()));
    }
}
