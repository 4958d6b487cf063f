//! People store keys, so within a version of Unicode no change to the code or to our own list of
//! look-alikes may alter one. `stored.txt` has the digests of the keys of each version.

use std::path::Path;
use std::{env, fs};

use idna_security::{UNICODE_VERSION, text};

/// FNV-1a, over the keys with a line end after each.
fn digest(key: fn(&str) -> String) -> u64 {
    let keys = ('\0'..=char::MAX).map(|c| key(c.encode_utf8(&mut [0; 4])) + "\n");
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    keys.flat_map(String::into_bytes).fold(0xCBF2_9CE4_8422_2325, step)
}

/// `cargo xtask bump` sets RECORD_KEYS. That adds a version's first digests, and replaces none.
#[test]
#[ignore = "is slow: run .ci/confusables"]
fn keys_are_those_that_were_recorded_for_this_version() {
    let (major, minor, update) = UNICODE_VERSION;
    let version = format!("{major}.{minor}.{update}");
    let loose = digest(text::loose_skeleton);
    let line = format!("{version} {:016X} {loose:016X}", digest(text::skeleton));
    assert_ne!(digest(|c| text::loose_skeleton(&c.replace('ん', "/"))), loose, "a planted fault");

    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/security/data/stored.txt");
    let file = fs::read_to_string(&path).unwrap();
    if let Some(recorded) = file.lines().find(|it| it.split(' ').next() == Some(&version)) {
        assert_eq!(line, recorded, "the keys have changed within one version of Unicode");
        println!("skeleton and loose skeleton: as recorded for {version}, for every code point");
    } else if env::var_os("RECORD_KEYS").is_some() {
        fs::write(&path, format!("{}\n{line}\n", file.trim_end())).unwrap();
    } else {
        panic!("no keys of Unicode {version} are recorded; `cargo xtask bump {version}` adds them");
    }
}
