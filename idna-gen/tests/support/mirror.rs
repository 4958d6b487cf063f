//! A mirror with one small, made-up version of Unicode, and a way to run commands on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub(crate) struct Mirror(tempfile::TempDir);

impl Mirror {
    /// Has 99.0.0.
    pub(crate) fn new() -> Self {
        let mirror = Self(tempfile::tempdir().unwrap());
        mirror.add("99.0.0", "99.0.0");
        mirror
    }

    /// Writes the files into `folder`, with headers that name `version`.
    pub(crate) fn add(&self, folder: &str, version: &str) {
        for section in include_str!("unicode-99.txt").split("== ").skip(1) {
            let (path, rows) = section.split_once('\n').unwrap();
            let path = self.root().join(folder).join(path.trim());
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            let name = path.file_stem().unwrap().to_str().unwrap();
            let text = if name == "UnicodeData" {
                rows.into()
            } else {
                format!("# {name}-{version}.txt\n{rows}# EOF\n")
            };
            fs::write(path, text).unwrap();
        }
    }

    pub(crate) fn root(&self) -> &Path {
        self.0.path()
    }

    pub(crate) fn file(&self, path: &str) -> PathBuf {
        self.root().join("99.0.0").join(path)
    }

    pub(crate) fn edit(&self, path: &str, old: &str, new: &str) -> &Self {
        let text = fs::read_to_string(self.file(path)).unwrap();
        assert!(text.contains(old), "{path} has no {old:?}");
        fs::write(self.file(path), text.replacen(old, new, 1)).unwrap();
        self
    }
}

#[derive(Debug)]
pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Outcome {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    /// Asserts the exit status, and that each phrase is in the output or the messages.
    #[track_caller]
    pub(crate) fn is(self, status: i32, phrases: &[&str]) -> Self {
        let missing = phrases
            .iter()
            .find(|&phrase| !self.stdout.contains(phrase) && !self.stderr.contains(phrase));
        assert_eq!((self.status, missing), (status, None), "\n{}{}", self.stdout, self.stderr);
        self
    }
}
