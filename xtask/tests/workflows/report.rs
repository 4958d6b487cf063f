//! The report is about the checkout. `.ci/compiled` does the same with the real crates and cargo.

use std::process::Command;

use crate::mirror::{Mirror, Outcome};
use crate::{Checkout, TABLES};

/// A checkout that ships 99.0.0, in which the reports are written.
struct Audited {
    mirror: Mirror,
    checkout: Checkout,
}

impl Audited {
    fn new() -> Self {
        let (mirror, checkout) = (Mirror::new(), Checkout::new());
        checkout.run(mirror.root(), "bump 99").is(0, &[]);
        Self { mirror, checkout }
    }

    /// The verdict at the top of the page, with its class, and the whole page.
    #[track_caller]
    fn report(&self, version: &str, cargo: &str, status: i32) -> (String, String) {
        let arguments = format!("report {version} --out audit.html");
        let mut command = self.checkout.command(self.mirror.root(), &arguments);
        Outcome::of(command.current_dir(self.checkout.0.path()).env("CARGO", cargo))
            .is(status, &[]);
        let page = self.checkout.read("audit.html").unwrap();
        let (before, after) = page.split_once(r#"id="verdict""#).unwrap();
        let verdict = [before.rsplit("<p").next().unwrap(), after.split("</p>").next().unwrap()];
        (verdict.concat(), page)
    }

    fn git(&self, arguments: &str) -> String {
        let mut git = Command::new("git");
        git.current_dir(self.checkout.0.path()).env("GIT_CONFIG_GLOBAL", "/dev/null");
        git.args(["-c", "user.name=Test", "-c", "user.email=test@example.com"]);
        Outcome::of(git.args(arguments.split(' '))).is(0, &[]).stdout
    }
}

#[track_caller]
fn assert_has(text: &str, phrases: &[&str]) {
    assert_eq!(phrases.iter().find(|&phrase| !text.contains(phrase)), None, "{text:.9000}");
}

#[test]
fn an_edit_to_the_tables_fails_the_report_which_names_the_commit_and_the_change() {
    let audited = Audited::new();
    let lock = "[[package]]\nname = \"icu_properties\"\nversion = \"2.9.1\"\n";
    audited.checkout.write("Cargo.lock", lock);
    for command in ["init", "add .", "commit -m Tables"] {
        audited.git(command);
    }
    let commit = audited.git("rev-parse HEAD");
    let (verdict, page) = audited.report("99", "true", 0);
    assert_has(&verdict, &["Partial", &format!("of commit {commit:.12}.")]);
    let rows = ["idna-security/src/generated.rs is what", "not run: the checkout has no idna-core"];
    assert_has(&page, &[commit.trim(), "no uncommitted change", rows[0], rows[1]]);
    let signed = page.split(r#"<section class="signature">"#).nth(1).unwrap();
    let signed = signed.split("</section>").next().unwrap();
    assert_has(signed, &["Partial: ", commit.trim(), "<dd>rustc 1.", "icu_properties 2.9.1, with"]);
    assert_has(&page, &[&format!("commit {commit:.12}: partial\""), "counter(page)"]);

    let tables = audited.checkout.read(TABLES).unwrap();
    for edited in [tables.replace("(99, 0, 0)", "(99, 0, 1)"), String::new()] {
        audited.checkout.write(TABLES, &edited);
        let (verdict, page) = audited.report("99", "true", 1);
        assert_has(&verdict, &["bad", "Failed: Generated tables.", "with 1 uncommitted change."]);
        assert_has(&page, &[&format!("M {TABLES}"), "Compare each digest"]);
    }
}

#[test]
fn a_library_that_fails_or_tests_nothing_fails_the_report_and_the_bump() {
    let audited = Audited::new();
    for package in ["idna-tables", "idna-security", "idna-core"] {
        audited.checkout.write(&format!("{package}/Cargo.toml"), "");
    }
    for (cargo, reasons) in [
        ("true", ["listed no value", "did not run both files"]),
        ("false", ["idna-security does not build", "idna-core does not build"]),
    ] {
        let (verdict, page) = audited.report("99", cargo, 1);
        let failed = "Compiled idna-tables, Compiled idna-security, Conformance of idna-core";
        assert_has(&verdict, &["bad", failed, "whose commit is unknown"]);
        assert_has(&page, &reasons);
    }
    for command in ["verify --compiled", "bump 99"] {
        audited.checkout.run(audited.mirror.root(), command).is(1, &["listed no value"]);
    }
}

#[test]
fn a_report_of_another_version_says_that_it_covers_no_tables() {
    let audited = Audited::new();
    audited.mirror.add("98.0.0", "98.0.0");
    assert_has(&audited.report("98", "false", 0).0, &["partial", "covers no tables"]);
    let verify = audited.checkout.run(audited.mirror.root(), "verify 98 --compiled");
    verify.is(2, &["needs the shipped version"]);
}
