//! xtask in an empty checkout, with a small made-up version of Unicode in a folder or on loopback.

#[path = "../../idna-gen/tests/support/mirror.rs"]
mod mirror;
#[path = "support/server.rs"]
mod server;

use std::ffi::OsStr;
use std::fs;
use std::process::Command;

use mirror::{Mirror, Outcome};
use server::{Reply, Server};

const PINS: &str = "ucd/99.0.0.sha256";
const CACHED: &str = "ucd/cache/99.0.0/ucd/UnicodeData.txt";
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

    fn read(&self, path: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(path)).ok()
    }
}

#[test]
fn a_fetch_survives_a_server_error_a_cut_connection_and_a_redirect() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    let server = Server::start(
        mirror.root(),
        &[Reply::Status(500), Reply::Cut, Reply::Redirect, Reply::File],
    );
    checkout.run(&server.url, "fetch 99").is(0, &["trying again"]);
    assert_eq!(server.requests()[3], "GET /moved/99.0.0/ucd/UnicodeData.txt");
    assert_eq!(checkout.read(CACHED), fs::read_to_string(mirror.file("ucd/UnicodeData.txt")).ok());

    let requests = server.requests();
    assert_eq!(checkout.run(&server.url, "verify 99").is(0, &[]).stderr, "");
    assert_eq!(server.requests(), requests, "pinned files come from the cache");
}

#[test]
fn a_failed_download_is_named_and_leaves_nothing() {
    let mirror = Mirror::new();
    for (replies, attempts, phrase) in [
        (&[Reply::Status(404)], 1, "404"),
        (&[Reply::Status(503)], 3, "503"),
        (&[Reply::Cut], 3, "cannot fetch 99.0.0/ucd/UnicodeData.txt"),
        (&[Reply::WebPage], 1, "this is a web page"),
        (&[Reply::Endless], 1, "larger than 32 MiB"),
    ] {
        let (server, checkout) = (Server::start(mirror.root(), replies), Checkout::new());
        checkout.run(&server.url, "fetch 99").is(2, &[phrase]);
        assert_eq!(
            (server.requests().len(), checkout.read(CACHED), checkout.read(PINS)),
            (attempts, None, None)
        );
    }
}

#[test]
fn with_no_server_the_other_ways_are_named() {
    let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    let outcome = Checkout::new().run(format!("http://user:secret@{closed}"), "verify 99");
    assert!(!outcome.is(2, &["--offline", "UCD_MIRROR", "--from"]).stderr.contains("secret"));
}

#[test]
fn a_proxy_is_used() {
    let mirror = Mirror::new();
    let [origin, proxy] = [(); 2].map(|()| Server::start(mirror.root(), &[Reply::File]));
    Outcome::of(Checkout::new().command(&origin.url, "fetch 99").env("HTTP_PROXY", &proxy.url))
        .is(0, &[]);
    assert_eq!((origin.requests().len(), proxy.requests().is_empty()), (0, false));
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
    checkout.run(mirror.root(), "bump 99").is(0, &["from Unicode 98.0.0 to 99.0.0"]);
    checkout.run(mirror.root(), "verify").is(0, &["99.0.0", "is what the generator emits"]);
    checkout.run(mirror.root(), "verify --offline").is(0, &["not run", "the tables 99.0.0"]);

    fs::write(checkout.0.path().join(TABLES), checkout.read(TABLES).unwrap() + "\n").unwrap();
    checkout.run(mirror.root(), "verify").is(1, &["was edited"]);
    checkout.run(mirror.root(), "verify --offline").is(1, &["was edited"]);
}
