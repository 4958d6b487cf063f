//! A download is pinned only if something confirms its end, and a killed run leaves nothing behind.

use std::fs;

use crate::mirror::Mirror;
use crate::server::{Framing, Reply, Server};
use crate::{CACHED, Checkout, PINS};

const PAIRS: &str = "security/intentional.txt";

/// Like Unicode's own, this mirror's intentional.txt has no end mark.
fn mirror() -> Mirror {
    let mirror = Mirror::new();
    mirror.edit(PAIRS, "# EOF\n", "");
    mirror
}

#[test]
fn a_file_with_no_end_mark_and_no_length_is_used_but_neither_pinned_nor_kept() {
    let (mirror, checkout) = (mirror(), Checkout::new());
    let server = Server::start(mirror.root(), &[Reply::Streamed(Framing::Close, 0)]);
    let doubt = "intentional.txt may be cut short";
    checkout.run(&server.url, "verify 99").is(0, &[doubt]);
    let before = server.requests().len();
    checkout.run(&server.url, "verify 99").is(0, &[doubt]);
    assert_eq!(server.requests()[before..], [format!("GET /99.0.0/{PAIRS}")]);
    for command in ["fetch 99", "fetch 99 --repin", "bump 99"] {
        checkout.run(&server.url, command).is(2, &[PAIRS, "did not give its length"]);
        assert_eq!(checkout.read(PINS), None);
    }

    // Once there is a pin, that confirms the end.
    checkout.run(mirror.root(), "fetch 99").is(0, &[]);
    fs::remove_dir_all(checkout.0.path().join("ucd/cache")).unwrap();
    assert!(!checkout.run(&server.url, "fetch 99").is(0, &[]).stderr.contains("cut short"));
}

#[test]
fn the_total_of_a_section_is_no_end_mark() {
    let mirror = Mirror::new();
    mirror.edit("security/IdentifierType.txt", "# EOF\n", "");
    let server = Server::start(mirror.root(), &[Reply::Streamed(Framing::Close, 0)]);
    Checkout::new().run(&server.url, "fetch 99").is(2, &["IdentifierType.txt", "may be cut short"]);
}

#[test]
fn chunks_and_gzip_confirm_an_end_because_a_cut_in_them_is_an_error() {
    let mirror = mirror();
    for framing in [Framing::Chunks, Framing::Gzip] {
        let replies = [Reply::Streamed(framing, 5), Reply::Streamed(framing, 0)];
        let (server, checkout) = (Server::start(mirror.root(), &replies), Checkout::new());
        checkout.run(&server.url, "fetch 99").is(0, &["trying again"]);
        assert_eq!(
            checkout.read(CACHED),
            fs::read_to_string(mirror.file("ucd/UnicodeData.txt")).ok()
        );
        assert!(server.heads()[0].to_lowercase().contains("accept-encoding: gzip"));
    }
}

#[test]
fn a_copy_in_a_folder_that_stops_within_a_line_is_not_pinned() {
    let (mirror, checkout) = (mirror(), Checkout::new());
    mirror.edit(PAIRS, "03C3\n", "03C");
    checkout.run(mirror.root(), "fetch 99").is(2, &[PAIRS, "stops within a line"]);
    assert_eq!(checkout.read(PINS), None);
}

#[test]
fn the_next_run_clears_what_a_killed_one_has_left() {
    let (mirror, checkout) = (Mirror::new(), Checkout::new());
    let leftovers = ["ucd", "ucd/cache/5.2.0/ucd", "idna-tables/src", "idna-security/src"]
        .map(|folder| checkout.0.path().join(folder).join(".partial-aB3xY9"));
    for path in &leftovers {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "0041;").unwrap();
    }
    checkout.run(mirror.root(), "fetch 99").is(0, &[]);
    assert_eq!(leftovers.iter().find(|path| path.exists()), None);
}
