//! People store keys, so within a version of Unicode no change to the code or to the typed shapes
//! may alter one.

use idna_security::{UNICODE_VERSION, text};

/// For each version of Unicode that was released, the digests of the skeletons and of the loose
/// skeletons of all code points, taken from that release.
const RELEASED: [((u8, u8, u8), [u64; 2]); 1] =
    [((18, 0, 0), [0x5898_C00C_46E9_4D66, 0x8EC7_C55E_2358_907C])];

/// FNV-1a, over the keys with a line end after each.
fn digest(key: fn(&str) -> String) -> u64 {
    let keys = ('\0'..=char::MAX).map(|c| key(c.encode_utf8(&mut [0; 4])) + "\n");
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    keys.flat_map(String::into_bytes).fold(0xCBF2_9CE4_8422_2325, step)
}

#[test]
#[ignore = "needs tables of a released Unicode version: run .ci/confusables"]
fn keys_are_those_of_the_release() {
    let digests = [digest(text::skeleton), digest(text::loose_skeleton)];
    match RELEASED.iter().find(|(version, _)| *version == UNICODE_VERSION) {
        Some((_, released)) => assert_eq!(digests, *released),
        None => panic!(
            "NOT RUN: no keys of Unicode {UNICODE_VERSION:?} are recorded; add {digests:X?} to stored.rs"
        ),
    }
    assert_ne!(
        digest(|c| text::loose_skeleton(&c.replace('ん', "/"))),
        digests[1],
        "a planted fault"
    );
    println!("skeleton and loose skeleton: as released, for every code point");
}
