//! xtask in an empty checkout, with a small made-up version of Unicode in a folder or on loopback.

mod downloads;
mod listings;
#[cfg(unix)]
mod manual;
#[path = "../../../idna-gen/tests/support/mirror.rs"]
mod mirror;
#[cfg(unix)]
mod report;
#[path = "../support/server.rs"]
mod server;
#[cfg(unix)]
mod verdicts;

use std::ffi::OsStr;
use std::fs;
use std::process::Command;

use mirror::{Mirror, Outcome};
use server::{Reply, Server};

const PINS: &str = "ucd/99.0.0.sha256";
const CACHED: &str = "ucd/cache/99.0.0/ucd/UnicodeData.txt";
#[cfg(unix)]
const TABLES: &str = "idna-tables/src/generated.rs";

struct Checkout(tempfile::TempDir);

impl Checkout {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// `true` stands in for cargo, so the tests that a bump runs pass.
    fn command(&self, mirror: impl AsRef<OsStr>, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
        for proxy in ["ALL_PROXY", "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"] {
            command.env_remove(proxy).env_remove(proxy.to_lowercase());
        }
        command.env("UCD_MIRROR", mirror).env("CARGO", "true").args(arguments.split(' '));
        command.env("CARGO_MANIFEST_DIR", self.0.path().join("xtask"));
        command
    }

    fn run(&self, mirror: impl AsRef<OsStr>, arguments: &str) -> Outcome {
        Outcome::of(&mut self.command(mirror, arguments))
    }

    #[cfg(unix)]
    fn write(&self, path: &str, text: &str) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, path: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(path)).ok()
    }
}

#[test]
fn a_file_with_another_digest_is_refused_until_it_is_repinned() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    let server = Server::start(mirror.root(), &[Reply::File]);
    checkout.run(&server.url, "fetch 99").is(0, &[]);
    let pins = checkout.read(PINS);
    mirror.edit("ucd/UnicodeData.txt", "HEART", "SPADE");
    fs::remove_file(checkout.0.path().join(CACHED)).unwrap();
    for command in ["fetch 99", "verify 99", "bump 99"] {
        checkout.run(&server.url, command).is(2, &["pinned SHA-256", "--repin"]);
        assert_eq!((checkout.read(CACHED), &checkout.read(PINS)), (None, &pins));
    }
    checkout.run(&server.url, "fetch 99 --repin").is(0, &[]);
    assert_ne!(checkout.read(PINS), pins);
}

#[test]
fn an_error_gives_its_context_and_states_its_cause_once() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    let message = checkout.run(mirror.root(), "verify").is(2, &["cannot tell the shipped"]).stderr;
    assert_eq!(message.matches("(os error").count(), 1, "{message}");
}

#[test]
fn an_unpinned_run_says_so_and_pins_nothing() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    mirror.add("draft", "100.0.0");
    checkout.run(mirror.root(), "verify 99").is(0, &["99.0.0 is unpinned"]);
    checkout
        .run(mirror.root(), "explain U+FE12 draft")
        .is(0, &["draft is unpinned", "Unicode 100.0.0"]);
    checkout.run(mirror.root(), "bump draft").is(2, &["cannot be pinned"]);
    assert_eq!(checkout.read(PINS), None);
}

#[test]
#[cfg(unix)]
fn a_bump_writes_tables_and_pins_only_when_all_is_well() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    mirror.add("98.0.0", "98.0.0");
    checkout.run(mirror.root(), "bump 98").is(0, &[]);
    let before = (checkout.read(TABLES), None);

    Outcome::of(checkout.command(mirror.root(), "bump 99").env("CARGO", "false"))
        .is(1, &["The tests fail"]);
    mirror.edit("idna/IdnaMappingTable.txt", "00AD ; ignored", "00AD ; disallowed");
    checkout.run(mirror.root(), "bump 99").is(1, &["U+00AD", "Nothing was emitted"]);
    assert_eq!((checkout.read(TABLES), checkout.read(PINS)), before);

    mirror.add("99.0.0", "99.0.0");
    fs::remove_file(mirror.file("ucd/ArabicShaping.txt")).unwrap();
    checkout
        .run(mirror.root(), "bump 99")
        .is(1, &["ArabicShaping.txt is not in", "Every check needs its file"]);
    assert_eq!((checkout.read(TABLES), checkout.read(PINS)), before);

    mirror.add("99.0.0", "99.0.0");
    checkout.run(mirror.root(), "bump 99").is(0, &["from Unicode 98.0.0 to 99.0.0"]);
    checkout.run(mirror.root(), "verify").is(0, &["99.0.0", "is what the generator emits"]);
    checkout.run(mirror.root(), "verify --offline").is(0, &["not run", "the tables 99.0.0"]);

    fs::write(checkout.0.path().join(TABLES), checkout.read(TABLES).unwrap() + "\n").unwrap();
    checkout.run(mirror.root(), "verify").is(1, &["was edited"]);
    checkout.run(mirror.root(), "verify --offline").is(1, &["was edited"]);
}

#[test]
#[cfg(unix)]
fn a_bump_says_so_if_it_leaves_the_security_tables_behind() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    mirror.add("98.0.0", "98.0.0");
    checkout.run(mirror.root(), "bump 98").is(0, &["idna-security"]);
    let before = checkout.read("idna-security/src/generated.rs").unwrap();
    fs::remove_dir_all(mirror.file("security")).unwrap();
    let description = checkout.run(mirror.root(), "bump 99").is(0, &["warning:"]).stdout;
    assert!(description.contains("idna-security stay at Unicode 98.0.0"), "{description}");
    assert_eq!(checkout.read("idna-security/src/generated.rs").unwrap(), before);
    checkout.run(mirror.root(), "verify --complete").is(1, &["is of Unicode 98.0.0"]);
}

/// Older pins and caches lack the second sources and the files of UTS #39.
#[test]
fn a_cache_and_pins_of_the_first_release_serve_without_a_network_and_only_gain_lines() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    checkout.run(mirror.root(), "fetch 99").is(0, &[]);
    let pins = checkout.read(PINS).unwrap();
    let later =
        ["security/", "GeneralCat", "CombiningC", "ArabicS", "Exclusions", "Aliases", "ScriptExt"];
    let (new, old): (Vec<_>, Vec<_>) =
        pins.lines().partition(|line| later.iter().any(|it| line.contains(it)));
    fs::write(checkout.0.path().join(PINS), old.join("\n")).unwrap();
    for line in new {
        fs::remove_file(checkout.0.path().join("ucd/cache").join(&line[66..])).unwrap();
    }
    let down = Server::start(mirror.root(), &[Reply::Status(403)]);
    checkout
        .run(&down.url, "verify 99")
        .is(0, &["going on with the files in the cache", "Partial"]);
    assert_eq!(down.requests().len(), 1);
    checkout.run(&down.url, "fetch 99").is(2, &["403"]);
    checkout
        .run(mirror.root(), "verify 99 --complete --json")
        .is(0, &["\"pinned\": true", "\"pinned\": false", "\"partial\": true"]);
    checkout.run(mirror.root(), "fetch 99").is(0, &[]);
    assert_eq!(checkout.read(PINS).unwrap(), pins);
}
