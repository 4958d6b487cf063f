//! The proxy variables. A name below example.com is only ever handed to a proxy on loopback.
//!
//! On Windows the names of variables ignore case, and xtask knows each by its lower-case form. So a
//! test that looks for a name in a message sets that form.

use super::authority::Authority;
use super::proxy::Proxy;
use super::{closed_port, fetch};
use crate::mirror::Mirror;
use crate::server::{Reply, Server};

#[test]
fn each_kind_of_proxy_is_used() {
    let mirror = Mirror::new();
    let server = Server::start(mirror.root(), &[Reply::File]);
    let name = "http://files.example.com";
    for (start, url, request) in [
        ("", name, "CONNECT files.example.com:80 "),
        ("http://me:p%40ss@", name, "Proxy-Authorization: Basic bWU6cEBzcw=="),
        ("socks4://", &server.url, "SOCKS4 127.0.0.1"),
        ("socks4a://", name, "SOCKS4 files.example.com"),
        ("socks5://", &server.url, "SOCKS5 127.0.0.1"),
        (" SOCKS5H://me:p%40ss@", name, "SOCKS5 me:p@ss@files.example.com"),
    ] {
        let (proxy, before) = (Proxy::to(&server), server.requests().len());
        fetch(url, &[("ALL_PROXY", &format!("{start}{}/", proxy.address))]).is(0, &[]);
        assert_eq!(proxy.requests().len(), server.requests().len() - before);
        assert!(proxy.requests()[0].contains(request), "{:?}", proxy.requests());
    }
}

#[test]
fn the_variables_rank_as_in_curl() {
    let mirror = Mirror::new();
    let server = Server::start(mirror.root(), &[Reply::Status(404)]);
    let proxy = Proxy::to(&server);
    let (good, bad) = (&*proxy.address, "bad://");
    for (variables, is_proxied) in [
        ([("http_proxy", good), ("HTTP_PROXY", bad)], true),
        ([("HTTP_PROXY", good), ("all_proxy", bad)], true),
        ([("all_proxy", good), ("ALL_PROXY", bad)], true),
        ([("ALL_PROXY", good), ("http_proxy", "")], true),
        ([("https_proxy", good), ("HTTPS_PROXY", good)], false),
        ([("ALL_PROXY", good), ("NO_PROXY", "example.com, 127.0.0.1")], false),
        ([("ALL_PROXY", bad), ("no_proxy", "127.0.0.0/8")], false),
        ([("ALL_PROXY", good), ("NO_PROXY", "0.0.1,127.0.0.2")], true),
    ] {
        if cfg!(windows) && variables[0].0.eq_ignore_ascii_case(variables[1].0) {
            // There, these two are one variable.
            continue;
        }
        let before = proxy.requests().len();
        fetch(&server.url, &variables).is(2, &["404"]);
        assert_eq!(proxy.requests().len() > before, is_proxied, "{variables:?}");
    }
}

#[test]
fn a_proxy_that_cannot_be_used_is_never_bypassed() {
    let mirror = Mirror::new();
    let server = Server::start(mirror.root(), &[Reply::File]);
    let refusing = Server::start(mirror.root(), &[Reply::Status(407)]);
    let (closed, _sockets) = closed_port();
    for (proxy, phrase) in [
        (format!("socks5://me:secret@{closed}"), "through the proxy 127.0.0.1:"),
        (refusing.url.replace("//", "//me:secret@"), "407"),
        (format!("socks6://me:secret@{closed}"), "SCHEME is http"),
        (format!("http://me:top secret@{closed}"), "not a URL"),
    ] {
        let outcome = fetch(&server.url, &[("all_proxy", &proxy)]).is(2, &["all_proxy", phrase]);
        assert!(!outcome.stderr.contains("secret"));
    }
    assert_eq!(server.requests().len(), 0);
}

#[test]
fn each_step_of_a_redirect_has_its_own_route() {
    let mirror = Mirror::new();
    let far = Server::start(mirror.root(), &[Reply::File]);
    let location = format!("Location: {}/99.0.0/ucd/UnicodeData.txt", far.url);
    let near = Server::start(mirror.root(), &[Reply::Head(302, location), Reply::File]);
    let proxy = Proxy::to(&far);
    let variables = [("http_proxy", &*proxy.address), ("NO_PROXY", "a.example, .LocalHost")];
    fetch(&near.url.replace("127.0.0.1", "localhost"), &variables).is(0, &[]);
    assert_eq!((proxy.requests().len(), far.requests().len()), (1, 1));
}

#[test]
fn a_failure_names_a_proxy_that_is_for_the_other_scheme() {
    let mirror = Mirror::new();
    let server = Server::start_tls(mirror.root(), &[Reply::File], Authority("A").server());
    fetch(&server.url, &[("HTTP_PROXY", "bad://")]).is(2, &["is for URLs of another scheme"]);
}
