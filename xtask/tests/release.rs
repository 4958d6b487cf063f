//! `cargo xtask release` in a small repository that has each kind of manifest that ours has.

#![cfg(unix)]

#[allow(dead_code, reason = "the other workflows use the rest")]
#[path = "../../idna-gen/tests/support/mirror.rs"]
mod mirror;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use mirror::Outcome;

/// Each file follows a line with its path.
const FILES: &str = r#"
== .gitignore
target/
== Cargo.toml
[workspace]
resolver = "2"
members = ["base", "idna-cli"]

[workspace.package]
version = "0.1.0"
== base/Cargo.toml
[package]
name = "base"
version = "0.1.0"
edition = "2021"
rust-version = "1.63"
== base/src/lib.rs
== idna-cli/Cargo.toml
[package]
name = "idna-cli"
version.workspace = true
edition = "2021"

[dependencies]
base = { version = "=0.1.0", path = "../base" }
== idna-cli/src/lib.rs
== shim/Cargo.toml
[package]
name = "shim"
version = "0.1.0"
edition = "2021"
publish = false

[workspace]

[dependencies]
base = { version = "0.1.0", path = "../base" }
== shim/src/lib.rs
== idna-c/include/idn2.h
#define IDNA_C_VERSION "0.1.0"
== .ci/promised
old
== .ci/promises
if [ "$1" = --renew ]; then echo new >> .ci/promised; else exit "${PROMISES:-0}"; fi
== cargo
#!/bin/sh
# `cargo package` would ask the registry about the dependencies.
[ "$1" != package ] || { echo "$*" >&2; exit "${PACKAGE:-0}"; }
exec "$REAL_CARGO" "$@" --offline
"#;

struct Repository(tempfile::TempDir);

impl Repository {
    fn new() -> Self {
        let repository = Self(tempfile::tempdir().unwrap());
        for section in FILES.split("== ").skip(1) {
            let (path, text) = section.split_once('\n').unwrap();
            repository.write(path, text);
        }
        let cargo = repository.0.path().join("cargo");
        fs::set_permissions(cargo, fs::Permissions::from_mode(0o755)).unwrap();
        repository.shell("./cargo generate-lockfile && cd shim && ../cargo generate-lockfile");
        repository.shell("git init --quiet");
        repository.commit();
        repository
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn commit(&self) {
        self.shell("git add --all && git commit --quiet --message Change");
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("REAL_CARGO", env!("CARGO"));
        command.env("GIT_CONFIG_GLOBAL", "/dev/null").env("EMAIL", "test@example.com");
        command.env("GIT_AUTHOR_NAME", "Test").env("GIT_COMMITTER_NAME", "Test");
        command
    }

    fn shell(&self, script: &str) -> String {
        Outcome::of(self.command("sh").args(["-ec", script])).is(0, &[]).stdout
    }

    fn release(&self, version: &str, variables: &[(&str, &str)]) -> Outcome {
        let mut xtask = self.command(env!("CARGO_BIN_EXE_xtask"));
        xtask.env("CARGO_MANIFEST_DIR", self.0.path().join("xtask"));
        xtask.env("CARGO", self.0.path().join("cargo")).envs(variables.iter().copied());
        Outcome::of(xtask.args(["release", version]))
    }
}

#[test]
fn a_release_sets_every_version_and_prints_commands_that_work() {
    let repository = Repository::new();
    let packaged = "package --quiet --locked --allow-dirty --package base --package idna-cli";
    let published = "cargo publish --locked -p base\n";
    let printed = repository.release("0.2.0", &[]).is(0, &[packaged, published, "taken"]).stdout;
    let added = repository.shell("git diff --unified=0 | sed -n 's/^+\\(++ b.\\)\\{0,1\\}//p'");
    let expected = r#".ci/promised
new
Cargo.lock
version = "0.2.0"
version = "0.2.0"
Cargo.toml
version = "0.2.0"
base/Cargo.toml
version = "0.2.0"
idna-c/include/idn2.h
#define IDNA_C_VERSION "0.2.0"
idna-cli/Cargo.toml
base = { version = "=0.2.0", path = "../base" }
shim/Cargo.lock
version = "0.2.0"
shim/Cargo.toml
base = { version = "0.2.0", path = "../base" }
"#;
    assert_eq!(added, expected);
    assert_eq!(repository.shell("git tag"), "");

    repository.shell(printed.split("git push").next().unwrap());
    repository.release("0.2.0", &[]).is(2, &["the tag v0.2.0 exists"]);
    repository.release("0.1.9", &[]).is(2, &["older than 0.2.0"]);
    repository.release("0.3", &[]).is(2, &["invalid value"]);
}

/// Cargo would otherwise build the second attempt against the crates that it unpacked in the first.
#[test]
fn each_commit_is_packaged_in_a_target_folder_of_its_own() {
    let repository = Repository::new();
    for text in ["// First", "// Second"] {
        repository.write("base/src/lib.rs", text);
        repository.commit();
        let commit = repository.shell("git rev-parse HEAD");
        let folder = format!("/{}/target", commit.trim_end());
        repository.release("0.1.1", &[("PACKAGE", "101")]).is(1, &["--target-dir", &folder]);
    }
}

#[test]
fn a_release_that_fails_writes_nothing() {
    let repository = Repository::new();
    let fails = |variables: &[(&str, &str)], status, phrase| {
        let before = repository.shell("git status --porcelain");
        assert_eq!(repository.release("0.1.1", variables).is(status, &[phrase]).stdout, "");
        assert_eq!(repository.shell("git status --porcelain"), before);
    };
    fails(&[("PROMISES", "1")], 1, "The checkout is unchanged");
    fails(&[("PROMISES", "2")], 2, "could not run");
    fails(&[("PACKAGE", "101")], 1, "The checkout is unchanged");

    repository.write("notes", "");
    fails(&[], 2, "?? notes");
    repository.commit();
    repository.write("shim/src/lib.rs", "not Rust");
    fails(&[], 2, " M shim/src/lib.rs");
    repository.commit();
    fails(&[], 1, "shim/Cargo.toml");

    let manifest = repository.shell("sed '$d' shim/Cargo.toml");
    let table = "[dependencies.base]\nversion = \"0.1.0\"\npath = \"../base\"\n";
    repository.write("shim/Cargo.toml", &(manifest + table));
    repository.commit();
    fails(&[], 2, "cannot set the requirement of shim on base");
}
