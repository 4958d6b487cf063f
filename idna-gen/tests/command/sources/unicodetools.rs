//! A checkout of unicodetools, the repository in which Unicode makes its files.

use std::fs;

use crate::mirror::Mirror;
use crate::run;

/// A folder `checkout` with 98.0.0 and 99.0.0, and with 100.0.0 in `dev`.
fn checkout() -> Mirror {
    let mirror = Mirror::new();
    let data = mirror.root().join("checkout/unicodetools/data");
    for (version, ucd_name, name) in [
        ("98.0.0", "98.0.0-Update", "98.0.0"),
        ("99.0.0", "99.0.0", "99.0.0"),
        ("100.0.0", "dev", "dev"),
    ] {
        mirror.add("files", version);
        for (part, name) in [("ucd", ucd_name), ("idna", name), ("security", name)] {
            fs::create_dir_all(data.join(part)).unwrap();
            fs::rename(mirror.root().join("files").join(part), data.join(part).join(name)).unwrap();
        }
    }
    fs::create_dir(data.join("idna/idna2008derived")).unwrap();
    let moved = data.join("idna/idna2008derived/Idna2008-98.0.0.txt");
    fs::rename(data.join("idna/98.0.0/Idna2008.txt"), moved).unwrap();
    mirror
}

#[test]
fn the_draft_and_each_release_are_read_whole() {
    let mirror = checkout();
    for (arguments, version) in [
        ("draft --from checkout", 100),
        ("draft --from checkout/unicodetools", 100),
        ("--from checkout/unicodetools/data", 100),
        ("99 --from checkout", 99),
        ("98 --from checkout", 98),
    ] {
        let heading = format!("Unicode {version}.0.0, from");
        run(&mirror, &format!("verify --complete {arguments}")).is(0, &[&heading]);
    }
    run(&mirror, "changes 99 draft --from checkout").is(0, &["99.0.0 to 100.0.0"]);
}

#[test]
fn the_draft_does_not_pass_for_a_release() {
    run(&checkout(), "verify 100 --from checkout").is(2, &["has no ucd/100.0.0/", "give `draft`"]);
}

#[test]
fn a_missing_file_is_named_with_its_folder() {
    let mirror = checkout();
    fs::remove_dir_all(mirror.root().join("checkout/unicodetools/data/security/dev")).unwrap();
    let folder = std::path::Path::new("security").join("dev").display().to_string();
    run(&mirror, "verify --from checkout")
        .is(0, &["confusables.txt is not in", &folder, "Partial"]);
}
