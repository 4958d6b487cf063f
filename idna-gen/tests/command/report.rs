//! The report of a made-up version.

use std::fs;

use crate::mirror::Mirror;
use crate::{TABLE, read, run};

#[test]
fn the_report_keeps_the_inputs_text_as_text() {
    let mirror = Mirror::new();
    run(
        mirror.edit(TABLE, "2665 ; valid ; ; NV8", "2665 ; disallowed"),
        "report --out report.html",
    )
    .is(1, &[]);
    let page = read(&mirror, "report.html");
    assert_eq!((page.contains("HEART &lt;SCRIPT&gt;"), page.contains("<SCRIPT>")), (true, false));
    assert!(page.contains("None, because a finding forbids it."));
}

#[test]
fn the_report_has_the_command_the_digests_and_the_scope_of_each_check() {
    let mirror = Mirror::new();
    fs::remove_file(mirror.file("ucd/ArabicShaping.txt")).unwrap();
    run(&mirror, "report --out it's.html").is(0, &["Partial", "covers no tables"]);
    run(&mirror, "emit --out out").is(0, &[]);
    let digest = |path| idna_gen::cli::sha256(read(&mirror, path).as_bytes());
    let page = read(&mirror, "it's.html");
    for phrase in [
        r"idna-gen report 99.0.0 --from . --out 'it'\''s.html'",
        &digest("out/generated.rs"),
        &digest("out/security/generated.rs"),
        &format!("{}</code></td><td>no</td>", digest("99.0.0/ucd/UnicodeData.txt")),
        "not run: ArabicShaping.txt is not in",
        "no second source: Scripts.txt",
        "no second source: idna-gen/src/lookalikes/shapes.rs",
        "This report covers no tables",
        "It does not judge whether those steps are good rules.",
    ] {
        assert!(page.contains(phrase), "{phrase}");
    }
}
