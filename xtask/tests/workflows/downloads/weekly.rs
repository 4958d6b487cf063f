//! `.ci/draft`, the script of the weekly workflow.

use std::ffi::OsStr;
use std::fs;
use std::process::Command;

use idna_gen::{Purpose, Release};

use crate::mirror::{Mirror, Outcome};
use crate::server::{Reply, Server};
use crate::{Checkout, TABLES};

const XTASK: &str = env!("CARGO_BIN_EXE_xtask");

/// Runs the script in a checkout that ships 99.0.0, and returns the job's summary too.
fn weekly(mirror: impl AsRef<OsStr>, xtask: impl AsRef<OsStr>) -> (Outcome, String) {
    let checkout = Checkout::new();
    let root = checkout.0.path();
    fs::create_dir_all(root.join(TABLES).parent().unwrap()).unwrap();
    fs::write(root.join(TABLES), "// Unicode version: 99.0.0\n").unwrap();
    let mut command = Command::new("bash");
    command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../.ci/draft")).current_dir(root);
    command.env("UCD_MIRROR", mirror).env("no_proxy", "*").env("XTASK", xtask);
    command.env("CARGO_MANIFEST_DIR", root.join("xtask")).env("GITHUB_STEP_SUMMARY", "summary.md");
    (Outcome::of(command.env("GITHUB_ACTIONS", "true")), checkout.read("summary.md").unwrap())
}

/// Asserts the exit status, that the summary is the whole report and has each phrase, and that the
/// job warns if it left something out.
#[track_caller]
fn assert_summary(mirror: impl AsRef<OsStr>, status: i32, phrases: &[&str]) {
    let (outcome, summary) = weekly(mirror, XTASK);
    let printed = outcome.is(status, &[]).stdout;
    let warning = printed.strip_suffix(&summary).expect("the summary is the report");
    let is_incomplete = ["Nothing was verified", "did not run", "**The result is partial"]
        .iter()
        .any(|phrase| summary.contains(phrase));
    assert_eq!(warning.starts_with("::warning::"), is_incomplete, "{printed}");
    for phrase in phrases {
        assert!(summary.contains(phrase), "no {phrase:?} in\n{summary}");
    }
}

#[test]
fn the_summary_has_the_verdict_and_the_changes() {
    let mirror = Mirror::new();
    mirror.add("draft", "99.0.0");
    assert_summary(mirror.root(), 0, &["no finding", "number of the shipped version, 99.0.0"]);

    mirror.add("draft", "100.0.0");
    assert_summary(mirror.root(), 0, &["no finding.\n", "from Unicode 99.0.0 to 100.0.0"]);

    fs::remove_file(mirror.file("../draft/ucd/ArabicShaping.txt")).unwrap();
    assert_summary(mirror.root(), 0, &["no finding. **Some checks did not run**"]);

    let table = "../draft/idna/IdnaMappingTable.txt";
    mirror.edit(table, "00AD ; ignored", "00AD ; disallowed");
    assert_summary(mirror.root(), 1, &["has a finding", "U+00AD", "from Unicode 99.0.0 to 100"]);
}

#[test]
fn a_broken_stability_promise_is_a_finding_even_if_the_draft_verifies() {
    let mirror = Mirror::new();
    mirror.add("draft", "100.0.0");
    mirror.edit("idna/IdnaMappingTable.txt", "mapped ; 00E4", "mapped ; 0061");
    assert_summary(mirror.root(), 1, &["has a finding", "is broken"]);
}

#[test]
fn an_absent_draft_is_said_to_be_absent_and_other_failures_fail() {
    let mirror = Mirror::new();
    assert_summary(mirror.root(), 0, &["Nothing was verified"]);
    let server = Server::start(mirror.root(), &[Reply::File]);
    assert_summary(&server.url, 0, &["Nothing was verified", "404"]);
    let server = Server::start(mirror.root(), &[Reply::Status(403)]);
    assert_summary(&server.url, 2, &["could not be checked", "403"]);

    mirror.add("draft", "100.0.0");
    fs::remove_dir_all(mirror.root().join("99.0.0")).unwrap();
    assert_summary(mirror.root(), 2, &["could not be checked", "99.0.0/ucd"]);
    fs::remove_dir_all(mirror.root().join("draft/idna")).unwrap();
    assert_summary(mirror.root(), 0, &["Nothing was verified", "IdnaMappingTable.txt"]);
}

#[test]
fn a_draft_of_which_only_a_part_has_moved_on_is_checked_with_a_warning() {
    for (file, warning) in [
        ("security/confusables.txt", "Some checks did not run"),
        ("ucd/Blocks.txt", "The result is partial"),
        ("idna/IdnaMappingTable.txt", "The result is partial"),
    ] {
        let mirror = Mirror::new();
        mirror.add("draft", "100.0.0");
        mirror.edit(&format!("../draft/{file}"), "-100.0.0", "-99.0.0");
        let remark = format!("{} is of Unicode 99.0.0", file.split_once('/').unwrap().1);
        assert_summary(mirror.root(), 0, &["no finding", warning, &remark]);
        mirror.edit("../draft/idna/IdnaMappingTable.txt", "00AD ; ignored", "00AD ; disallowed");
        assert_summary(mirror.root(), 1, &["has a finding", "U+00AD"]);
    }
}

#[test]
fn an_alpha_with_only_the_ucd_and_the_mapping_table_is_checked() {
    let mirror = Mirror::new();
    mirror.add("draft", "100.0.0");
    fs::remove_dir_all(mirror.root().join("draft/security")).unwrap();
    fs::remove_file(mirror.root().join("draft/idna/Idna2008.txt")).unwrap();
    assert_summary(mirror.root(), 0, &["no finding. **Some checks did not run**", "to 100.0.0"]);
}

#[test]
fn a_server_that_fails_on_an_optional_file_gets_a_warning() {
    let mirror = Mirror::new();
    mirror.add("draft", "100.0.0");
    let files = Purpose::Verify.files(Release::Draft);
    let is_optional = |&file| Purpose::Verify.is_optional(file, Release::Draft);
    let mut replies = vec![Reply::File; files.iter().position(is_optional).unwrap()];
    replies.extend([Reply::Status(403), Reply::File]);
    let server = Server::start(mirror.root(), &replies);
    assert_summary(&server.url, 0, &["no finding. **Some checks did not run**"]);
}

#[test]
fn a_long_report_is_cut_to_the_size_that_github_takes() {
    let mirror = Mirror::new();
    let verbose = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/verbose-xtask");
    let (outcome, summary) = weekly(mirror.root(), verbose);
    assert_eq!(outcome.is(0, &[]).stdout.matches("200000\n").count(), 2);
    assert!(summary.len() < 1 << 20);
    assert_eq!(summary.matches("cut short").count(), 2);
}
