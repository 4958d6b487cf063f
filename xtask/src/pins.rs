//! Pin files: the SHA-256 digest of each file of one version, in the format of `sha256sum`.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result, bail};

/// Digests by path below unicode.org/Public.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pins(BTreeMap<String, String>);

impl Pins {
    /// Empty if there is no such file.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let text = match std::fs::read_to_string(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Self::default()),
            other => other.with_context(|| format!("cannot read {}", path.display()))?,
        };
        let mut pins = Self::default();
        let lines = (1..).zip(text.trim_start_matches('\u{FEFF}').lines().map(str::trim));
        for (number, line) in lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
            let Some((digest, file)) = parse_line(line) else {
                bail!("{}:{number}: expected a SHA-256 digest and a path", path.display());
            };
            if pins.0.insert(file.to_owned(), digest.to_ascii_lowercase()).is_some() {
                bail!("{}:{number}: this path is pinned twice", path.display());
            }
        }
        Ok(pins)
    }

    pub(crate) fn write(&self, path: &Path) -> Result<()> {
        let text: String =
            self.0.iter().map(|(file, digest)| format!("{digest}  {file}\n")).collect();
        Ok(idna_gen::cli::write_whole(path, text.as_bytes())?)
    }

    pub(crate) fn get(&self, file: &str) -> Option<&str> {
        self.0.get(file).map(String::as_str)
    }

    pub(crate) fn into_digests(self) -> BTreeMap<String, String> {
        self.0
    }

    pub(crate) fn set(&mut self, file: String, digest: String) {
        self.0.insert(file, digest);
    }
}

/// `sha256sum` marks binary mode with `*`.
fn parse_line(line: &str) -> Option<(&str, &str)> {
    let (digest, file) = line.split_once(' ')?;
    let is_digest = digest.len() == 64 && digest.bytes().all(|byte| byte.is_ascii_hexdigit());
    is_digest.then(|| (digest, file.trim_start_matches([' ', '*'])))
}
