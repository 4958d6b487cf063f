//! `conformance`, on test files whose rows were worked out from the specification.

use std::fs;
use std::path::Path;

use super::{fixture, run};

const OLD_PATH: &str = "idna/9.0.0/IdnaTest.txt";
const OLD: &str = "\
# IdnaTest.txt
B;\tBu\\u0308cher.de;\tbücher.de;\txn--bcher-kva.de
T;\tfaß.de;\t;\tfass.de\t#\ta comment
N;\tfaß.de;\t;\txn--fa-hia.de
B;\ta;b;\t[P1 V6];\t[P1 V6]
B;\t\\uD8C0\\uDC00;\t;\txn--g57s;\tNV8
B;\t。a.;\ta.;\t
B;\t1a.\\u05D0;\t;\t1a.xn--4db
B;\txn--abc-;\tabc;\t
B;\ta..b;\t[A4_2];\t[A4_2]
";

const NEW_PATH: &str = "99.0.0/idna/IdnaTestV2.txt";
const NEW: &str = r#"# Version: 99.0.0
Faß.de; faß.de; ; xn--fa-hia.de; ; fass.de; # a comment
xn--fa-hia.de; faß.de; ; xn--fa-hia.de; ; ;
\u1E9E; ß; ; xn--zca; ; ss;
a.; ; ; ; [A4_2]; ;
1a.\x{5D0}; ; [B1]; 1a.xn--4db; ; ;
xn--abc-; abc; [P4]; ; ; ;
xn--0; ; [P4]; ; ; ;
xn--u-ccb; u\u0308; [V1]; xn--u-ccb; ; ;
ab--c; ; [V2]; ; ; ;
-a; ; [V3]; ; ; ;
\u0308; ; [V6]; xn--ssa; ; ;
a_b; ; [U1]; ; ; ;
a\u200Cb; ; [C1]; xn--ab-j1t; ; ab; []
\u200D; ; [C2]; xn--1ug; ; ""; [A4_1]
a\uD900; ; [V7]; ; [V7, A3]; ;
""; ; [X4_2]; ; [A4_1]; ;
"#;

fn write(mirror: &Path, path: &str, text: &str) {
    fs::create_dir_all(mirror.join(path).parent().unwrap()).unwrap();
    fs::write(mirror.join(path), text).unwrap();
}

#[test]
fn each_format_passes_under_the_rules_of_its_own_version() {
    let mirror = fixture::mirror(&[9, 99]);
    write(mirror.path(), OLD_PATH, &OLD.replace('\n', "\r\n"));
    write(mirror.path(), NEW_PATH, &format!("\u{FEFF}{NEW}"));
    let rows = ["IdnaTest.txt         9        9", "IdnaTestV2.txt      16       16"];
    run(mirror.path(), &["conformance", "--all"]).is(0, &[rows[0], rows[1], "Passed 2 of 2"]);
}

#[test]
fn a_wrong_string_or_verdict_in_any_column_is_shown_with_its_row() {
    let mirror = fixture::mirror(&[9, 99]);
    write(mirror.path(), OLD_PATH, &OLD.replace("\tfass.de", "\tfas.de"));
    let faults = [
        ("Faß.de; faß", "Faß.de; fuß"),
        ("; [V2]", "; "),
        ("xn--ssa", "xn--ssb"),
        ("ab; []", "ab; [V1]"),
    ];
    write(
        mirror.path(),
        NEW_PATH,
        &faults.iter().fold(NEW.into(), |text: String, (a, b)| text.replace(a, b)),
    );
    let outcome = run(mirror.path(), &["conformance", "--all"]).is(
        1,
        &[
            "IdnaTest.txt:3",
            r#"transitional ToASCII: expected "fas.de", got "fass.de""#,
            r#"ToUnicode: expected "fuß.de", got "faß.de""#,
            "ab--c; ; ; ; ; ;",
            "criterion 2",
            r#"expected "xn--ssb" and an error"#,
            r#"expected "ab" and an error, got "ab""#,
            "Passed 0 of 2",
        ],
    );
    assert_eq!(outcome.stdout.matches("MISMATCH").count(), 5);
}

#[test]
fn a_missing_empty_or_damaged_file_is_no_pass() {
    let mirror = fixture::mirror(&[99]);
    run(mirror.path(), &["conformance"]).is(2, &["IdnaTestV2.txt is not in"]);
    for (text, phrase) in [
        ("# Version: 99.0.0\n", "no rows"),
        ("a; ; ; ; ; ;\nb; ;", "IdnaTestV2.txt:2: expected 7 fields"),
        (r"\u12; ; ; ; ; ;", "an escape"),
        ("a; ; V1; ; ; ;", "not a status"),
    ] {
        write(mirror.path(), NEW_PATH, text);
        run(mirror.path(), &["conformance", "99"]).is(2, &[phrase]);
    }
}

#[test]
fn an_unknown_field_in_the_first_format_is_an_error() {
    let mirror = fixture::mirror(&[9]);
    write(mirror.path(), OLD_PATH, &OLD.replace("NV8", "NV9"));
    run(mirror.path(), &["conformance", "9"]).is(2, &["IdnaTest.txt:6: unknown field `NV9`"]);
}
