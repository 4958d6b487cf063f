//! The git commands that a release runs.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

/// The standard output of `command`. If it fails, the error holds its messages.
pub(super) fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    if !output.status.success() {
        bail!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr).trim_end());
    }
    String::from_utf8(output.stdout).with_context(|| format!("{command:?} did not print UTF-8"))
}

pub(super) struct Repository<'a> {
    pub(super) root: &'a Path,
}

impl Repository<'_> {
    /// The commit that is checked out. It is an error if any file differs from it or is untracked.
    pub(super) fn clean_commit(&self) -> Result<String> {
        let changes = self.output(&["status", "--porcelain", "--untracked-files=normal"])?;
        if !changes.is_empty() {
            bail!("commit or remove these changes first:\n{}", changes.trim_end());
        }
        Ok(self.output(&["rev-parse", "HEAD"])?.trim_end().to_owned())
    }

    pub(super) fn has_tag(&self, tag: &str) -> Result<bool> {
        Ok(!self.output(&["tag", "--list", tag])?.is_empty())
    }

    /// Replaces `folder` with a clone that has the same commit checked out.
    pub(super) fn clone_to<'b>(&self, folder: &'b Path) -> Result<Repository<'b>> {
        if folder.exists() {
            fs::remove_dir_all(folder)
                .with_context(|| format!("cannot remove {}", folder.display()))?;
        }
        output_of(self.git().args(["clone", "--quiet", "."]).arg(folder))?;
        Ok(Repository { root: folder })
    }

    /// The tracked files called `name`, in any folder, as paths relative to the root.
    pub(super) fn files_named(&self, name: &str) -> Result<Vec<String>> {
        self.paths(&["ls-files", "-z", &format!(":(glob)**/{name}")])
    }

    /// The tracked files that differ from the commit.
    pub(super) fn changed_files(&self) -> Result<Vec<String>> {
        self.paths(&["diff", "--name-only", "-z"])
    }

    fn paths(&self, arguments: &[&str]) -> Result<Vec<String>> {
        Ok(self.output(arguments)?.split_terminator('\0').map(str::to_owned).collect())
    }

    fn output(&self, arguments: &[&str]) -> Result<String> {
        output_of(self.git().args(arguments))
    }

    fn git(&self) -> Command {
        let mut git = Command::new("git");
        git.current_dir(self.root);
        git
    }
}
