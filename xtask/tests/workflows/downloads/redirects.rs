//! Redirects, and above all those that lead from a release to the draft.

use std::fs;

use super::fetch;
use crate::mirror::Mirror;
use crate::server::{Reply, Server};
use crate::{CACHED, Checkout, PINS};

fn to(location: &str) -> Reply {
    Reply::Head(302, format!("Location: {location}"))
}

#[test]
fn a_release_that_redirects_to_the_draft_is_refused() {
    let mirror = Mirror::new();
    mirror.add("draft", "99.0.0");
    let other = Server::start(mirror.root(), &[Reply::File]);
    for (command, redirects) in [
        ("fetch 99", vec![to("/draft/ucd/UnicodeData.txt")]),
        ("bump 99", vec![to("../../draft/ucd/UnicodeData.txt")]),
        ("verify 99", vec![to(&format!("{}/draft/ucd/UnicodeData.txt", other.url))]),
        ("fetch 99 --repin", vec![Reply::Redirect, to("/Public/%44raft/?from=99")]),
    ] {
        // The step after the draft would lead back out of it.
        let replies = [&redirects[..], &[to("/99.0.0/ucd/UnicodeData.txt"), Reply::File]].concat();
        let (server, checkout) = (Server::start(mirror.root(), &replies), Checkout::new());
        checkout.run(&server.url, command).is(2, &["not released", "cargo xtask verify draft"]);
        assert_eq!(server.requests().len(), redirects.len());
        assert_eq!((checkout.read(CACHED), checkout.read(PINS)), (None, None));
    }
}

#[test]
fn a_draft_that_was_cached_and_pinned_as_a_release_is_refused() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    checkout.run(mirror.root(), "fetch 99").is(0, &[]);
    // Older pins and caches lack this file.
    let (root, newer) = (checkout.0.path(), "99.0.0/ucd/ArabicShaping.txt");
    let pins = checkout.read(PINS).unwrap();
    let pins: String = pins.split_inclusive('\n').filter(|pin| !pin.contains(newer)).collect();
    fs::write(root.join(PINS), pins).unwrap();
    fs::remove_file(root.join("ucd/cache").join(newer)).unwrap();

    let before_release = Server::start(mirror.root(), &[to("/draft/")]);
    for command in ["verify 99", "fetch 99", "bump 99"] {
        checkout.run(&before_release.url, command).is(2, &["cargo xtask verify draft"]);
    }
    mirror.edit("ucd/UnicodeData.txt", "HEART", "FINAL HEART");
    // This fills the gap in the cache, which must not make the old pins look whole.
    checkout.run(mirror.root(), "verify 99").is(0, &[]);
    checkout.run(mirror.root(), "bump 99").is(2, &["pinned SHA-256", "--repin"]);
}

#[test]
#[cfg(unix)]
fn a_release_whose_folder_links_to_the_draft_is_refused() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    mirror.add("draft", "100.0.0");
    std::os::unix::fs::symlink("draft", mirror.root().join("100.0.0")).unwrap();
    checkout.run(mirror.root(), "fetch 100").is(2, &["cargo xtask verify draft"]);
    checkout.run(mirror.root(), "fetch draft").is(0, &[]);
}

#[test]
fn the_draft_itself_and_a_mirror_below_that_name_may_redirect() {
    let mirror = Mirror::new();
    mirror.add("draft", "100.0.0");
    let server = Server::start(mirror.root(), &[Reply::Redirect, Reply::File]);
    Checkout::new().run(&server.url, "fetch draft").is(0, &[]);

    mirror.add("draft/Public/99.0.0", "99.0.0");
    let server = Server::start(mirror.root(), &[to("./UnicodeData.txt"), Reply::File]);
    fetch(&format!("{}/draft/Public/", server.url), &[]).is(0, &[]);
}

#[test]
fn a_redirect_that_leads_nowhere_is_named() {
    let mirror = Mirror::new();
    for (reply, requests, phrase) in [
        (to("again"), 11, "more than 10 redirects"),
        (to("file:///absent"), 1, "bad Location"),
        (Reply::Status(302), 1, "no readable Location"),
    ] {
        let server = Server::start(mirror.root(), &[reply]);
        fetch(&server.url, &[]).is(2, &[phrase]);
        assert_eq!(server.requests().len(), requests);
    }
    let server = Server::start(mirror.root(), &[to("/sign-in?token=secret"), Reply::Status(403)]);
    fetch(&server.url, &[]).is(2, &["after a redirect to", "/sign-in: HTTP status 403"]);
}
