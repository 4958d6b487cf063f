//! Downloads from servers on loopback.

#[path = "../support/authority.rs"]
mod authority;
mod certificates;
mod endings;
mod proxies;
#[path = "../support/proxy.rs"]
mod proxy;
mod redirects;
mod retry_after;
#[cfg(unix)]
mod weekly;

use std::fs;
use std::net::{SocketAddr, TcpListener, TcpStream};

use crate::mirror::{Mirror, Outcome};
use crate::server::{Reply, Server};
use crate::{CACHED, Checkout, PINS};

/// Runs `fetch 99` in a new checkout, with these variables set.
fn fetch(url: &str, variables: &[(&str, &str)]) -> Outcome {
    let checkout = Checkout::new();
    let mut command = checkout.command(url, "fetch 99");
    command.env_remove("SSL_CERT_FILE").env_remove("SSL_CERT_DIR");
    Outcome::of(command.envs(variables.iter().copied()))
}

/// An address that refuses connections. While the sockets last, no other test can be given its
/// port.
fn closed_port() -> (SocketAddr, (TcpListener, TcpStream)) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let client = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    (client.local_addr().unwrap(), (listener, client))
}

#[test]
fn a_fetch_survives_a_server_error_a_cut_connection_and_a_redirect() {
    let mirror = Mirror::new();
    let checkout = Checkout::new();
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
        (&[Reply::Status(206)], 1, "206"),
        (&[Reply::Status(503)], 3, "503"),
        (&[Reply::Cut], 3, "cannot fetch 99.0.0/ucd/UnicodeData.txt"),
        (&[Reply::WebPage], 1, "this is a web page"),
        (&[Reply::Endless], 1, "larger than 32 MiB"),
    ] {
        let server = Server::start(mirror.root(), replies);
        let checkout = Checkout::new();
        checkout.run(&server.url, "fetch 99").is(2, &[phrase]);
        assert_eq!(
            (server.requests().len(), checkout.read(CACHED), checkout.read(PINS)),
            (attempts, None, None)
        );
    }
}

#[test]
fn with_no_server_the_other_ways_are_named() {
    let (closed, _sockets) = closed_port();
    let outcome = Checkout::new().run(format!("http://user:secret@{closed}"), "verify 99");
    assert!(!outcome.is(2, &["--offline", "UCD_MIRROR", "--from"]).stderr.contains("secret"));
}

#[test]
fn a_mirror_that_lacks_its_scheme_is_not_quoted_with_its_password() {
    let outcome = fetch("user:secret@127.0.0.1/Public", &[]).is(2, &["neither a folder nor"]);
    assert!(!outcome.stderr.contains("secret"));
}

#[test]
fn a_password_in_the_mirror_is_decoded_and_sent_to_the_mirror_alone() {
    let mirror = Mirror::new();
    let other = Server::start(mirror.root(), &[Reply::File]);
    let away = Reply::Head(302, format!("Location: {}/99.0.0/ucd/UnicodeData.txt", other.url));
    let server = Server::start(mirror.root(), &[Reply::Redirect, away, Reply::File]);
    fetch(&server.url.replace("//", "//me%40work:secret@"), &[]).is(0, &[]);
    assert!(server.heads().iter().all(|head| head.contains("Basic bWVAd29yazpzZWNyZXQ=")));
    assert!(!other.heads()[0].contains("Basic"));
}
