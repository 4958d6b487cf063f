//! The generator's parsers. Input is spliced into one file of a small, valid version of Unicode.

#![no_main]

#[allow(dead_code, reason = "only the files are used")]
#[path = "../../idna-gen/tests/support/mirror.rs"]
mod mirror;

use std::sync::LazyLock;

use idna_gen::{Dataset, Folder, Purpose, Release, Tables};

static MIRROR: LazyLock<mirror::Mirror> = LazyLock::new(mirror::Mirror::new);

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, high, low, removed, inserted @ ..] = data else { return };
    let release: Release = "99".parse().unwrap();
    let files = Purpose::Emit.files(release);
    let file = files[usize::from(*choice) % files.len()];
    let path = MIRROR.root().join(file.path(release));
    let whole = std::fs::read(&path).unwrap();
    let (head, tail) = whole.split_at(usize::from(u16::from_be_bytes([*high, *low])) % whole.len());
    let damaged =
        [head, inserted, tail.get(usize::from(*removed % 16)..).unwrap_or_default()].concat();
    std::fs::write(&path, &damaged).unwrap();

    let _ = String::from_utf8_lossy(inserted).parse::<Release>();
    let _ = Tables::version_of(&path);
    let dataset = Folder::open(MIRROR.root(), Some(release))
        .and_then(|folder| Dataset::read(&folder, Purpose::Emit));
    match dataset {
        Ok(_) => assert!(file.check(release, &damaged).is_ok()),
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
    std::fs::write(&path, whole).unwrap();
});
