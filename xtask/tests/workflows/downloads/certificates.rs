//! Servers with a certificate from a private authority.

use std::fs;

use super::authority::Authority;
use super::fetch;
use super::proxy::Proxy;
use crate::mirror::Mirror;
use crate::server::{Reply, Server};

const OURS: Authority = Authority("Our company");
const OTHER: Authority = Authority("Another company");

/// Writes a file into the mirror's folder, and returns its path.
fn save(mirror: &Mirror, content: impl AsRef<[u8]>) -> String {
    let path = mirror.root().join("authority.crt");
    fs::write(&path, content).unwrap();
    path.to_str().unwrap().to_owned()
}

#[test]
fn ssl_cert_file_is_trusted_however_it_was_saved() {
    let mirror = Mirror::new();
    let server = Server::start_tls(mirror.root(), &[Reply::File], OURS.server());
    let windows = format!("\u{FEFF}{}", OURS.pem().replace('\n', "\r\n"));
    for content in [
        format!("# Société\n{}  {}", OTHER.pem(), OURS.pem().trim_end()).into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.into_bytes(),
        OURS.der(),
    ] {
        fetch(&server.url, &[("SSL_CERT_FILE", &save(&mirror, content))]).is(0, &[]);
    }
}

#[test]
fn ssl_cert_dir_is_trusted() {
    let mirror = Mirror::new();
    let server = Server::start_tls(mirror.root(), &[Reply::File], OURS.server());
    save(&mirror, OURS.pem());
    let variables = [("SSL_CERT_DIR", mirror.root().to_str().unwrap()), ("SSL_CERT_FILE", "")];
    fetch(&server.url, &variables).is(0, &[]);
}

#[test]
fn an_unknown_authority_is_refused_at_once() {
    let mirror = Mirror::new();
    let server = Server::start_tls(mirror.root(), &[Reply::File], OURS.server());
    for variables in [&[][..], &[("SSL_CERT_FILE", &*save(&mirror, OTHER.pem()))]] {
        let outcome = fetch(&server.url, variables).is(2, &["unknown issuer", "SSL_CERT_FILE"]);
        assert!(!outcome.stderr.contains("trying again"));
    }
    assert_eq!(server.requests().len(), 0);
}

#[test]
fn a_useless_ssl_cert_file_is_named_when_it_is_needed() {
    let mirror = Mirror::new();
    let secure = Server::start_tls(mirror.root(), &[Reply::File], OURS.server());
    let plain = Server::start(mirror.root(), &[Reply::File]);
    let damaged = save(&mirror, OURS.pem().replacen("MI", "", 1));
    for path in [&damaged, &format!("{damaged}.absent")] {
        fetch(&secure.url, &[("SSL_CERT_FILE", path)]).is(2, &["cannot use SSL_CERT_FILE"]);
    }
    fetch(&plain.url, &[("SSL_CERT_FILE", &damaged)]).is(0, &[]);
}

#[test]
fn the_certificate_is_checked_through_a_proxy_too() {
    let mirror = Mirror::new();
    let proxy = Proxy::to(&Server::start_tls(mirror.root(), &[Reply::File], OURS.server()));
    let file = save(&mirror, OURS.pem());
    // Windows ignores the case of the name, and there the message would have this form anyway.
    let variables = [("https_proxy", &*proxy.address), ("SSL_CERT_FILE", &file)];
    fetch("https://files.example.com", &variables).is(0, &[]);
    assert!(proxy.requests()[0].starts_with("CONNECT files.example.com:443 "));
    fetch("https://other.example.com", &variables).is(2, &["not valid for name"]);
    fetch("https://files.example.com", &variables[..1]).is(2, &["unknown issuer", "https_proxy"]);
}

#[test]
fn a_redirect_may_lead_to_https_but_not_away_from_it() {
    let mirror = Mirror::new();
    let to = |server: &Server| {
        Reply::Head(301, format!("Location: {}/99.0.0/ucd/UnicodeData.txt", server.url))
    };
    let last = Server::start(mirror.root(), &[Reply::File]);
    let secure = Server::start_tls(mirror.root(), &[to(&last)], OURS.server());
    let first = Server::start(mirror.root(), &[to(&secure)]);
    fetch(&first.url, &[("SSL_CERT_FILE", &save(&mirror, OURS.pem()))])
        .is(2, &["redirects from https to http://"]);
    assert_eq!((secure.requests().len(), last.requests().len()), (1, 0));
}
