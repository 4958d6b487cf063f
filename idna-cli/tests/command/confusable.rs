//! `display`, `skeleton` and `lookalikes`. In these tests, `аpple` starts with a Cyrillic letter.

use serde_json::json;
use tempfile::NamedTempFile;

use crate::support::{file, idna, prints, records, run, utf16};

fn path(file: &NamedTempFile) -> &str {
    file.path().to_str().unwrap()
}

#[test]
fn display_keeps_punycode_with_a_reason_and_no_error() {
    let (status, stdout, stderr) = idna("display", "xn--bcher-kva.de\n\nаpple.bücher.de\n");
    assert_eq!((status, &*stdout), (0, "bücher.de\n\nxn--pple-43d.bücher.de\n"));
    assert_eq!(stderr.lines().count(), 1);
    assert!(stderr.contains("line 3") && stderr.contains("kept as Punycode: label 1"), "{stderr}");

    let (status, stdout, stderr) = idna("display --json аpple.com", "");
    let record = &records(&stdout)[0];
    assert_eq!((status, &*stderr, &record["output"]), (0, "", &json!("xn--pple-43d.com")));
    assert_eq!((&record["line"], &record["kept"][0]["label"]), (&json!(1), &json!(0)));
    assert!(record["kept"][0]["reason"].as_str().unwrap().contains("script"));
}

#[test]
fn display_never_shows_an_invalid_name_in_unicode() {
    let (status, stdout, stderr) = idna("display", "xn--tda.xn--0\nü\u{202E}.de\nü.de,ö.de\n");
    assert_eq!((status, stdout.lines().count(), stderr.lines().count()), (1, 3, 3));
    assert!(stdout.is_ascii() && stdout.starts_with("xn--tda.xn--0\n") && stdout.ends_with("\n\n"));
}

#[test]
fn display_keeps_a_kana_that_passes_for_a_slash() {
    let name = "account.booking.comんdetailんlogin.example.com";
    let (status, stdout, stderr) = idna("display", name);
    assert_eq!((status, stdout.trim_end()), (0, &*idna_core::to_ascii(name).unwrap()));
    assert!(stderr.contains("label 3") && stderr.contains("U+3093"), "{stderr}");
}

#[test]
fn a_hint_names_no_flag_that_the_command_lacks() {
    for command in ["display", "skeleton", "lookalikes", "display --json"] {
        let (status, stdout, stderr) = idna(command, "163.xn--wgbh1c");
        assert!(status == 1 && stderr.contains("[B1]"), "{stderr}");
        assert!(!(stdout + &stderr).contains(" --"), "{stderr}");
    }
}

#[test]
fn display_keeps_an_imitation_of_a_protected_name() {
    let protected = file("paypal.com\n");
    assert_eq!(prints("display pàypal.com"), (0, "pàypal.com".into()));
    let (status, stdout, _) =
        run(&["display", "--json", "--protect", path(&protected)], "pàypal.com");
    let record = &records(&stdout)[0];
    assert_eq!((status, &record["output"]), (0, &json!("xn--pypal-rqa.com")));
    assert_eq!(record["kept"][0]["protected_name"], "paypal.com");
}

#[test]
fn skeleton_gives_a_key_for_each_line() {
    let (status, stdout, _) = idna("skeleton", "xn--pple-43d.com\nAPPLE.com\n\nxn--0\ncafé\n");
    assert_eq!((status, &*stdout), (1, "apple.corn\napple.corn\n\n\ncafe\u{301}\n"));
    assert_eq!(prints("skeleton --loose café"), prints("skeleton --loose cafe"));
    let expected = json!({"line": 1, "input": "m", "output": "rn", "errors": []});
    assert_eq!(records(&prints("skeleton --json m").1), [expected]);
}

#[test]
fn lookalikes_of_protected_names_are_given_as_they_were_typed() {
    let protected =
        file(utf16("\u{FEFF}# Ours\r\nApple.com\r\n\r\nbücher.de.\r\n", u16::to_le_bytes));
    let arguments = ["lookalikes", "--of", path(&protected)];
    let names = "www.apple.com\nWWW.xn--pple-43d.com.\n\nbucher.de\nxn--bcher-kva.de\n";
    let found = "WWW.xn--pple-43d.com.\tApple.com\nbucher.de\tbücher.de.\n";
    assert_eq!(run(&arguments, names), (1, found.into(), String::new()));
    assert_eq!(run(&arguments, "apple.com\nexample.com\n"), (0, String::new(), String::new()));

    let (_, stdout, _) =
        run(&[&arguments[..], &["--json", "a", "app1e.com", "xn--0"]].concat(), "");
    let [imitation, invalid] = &records(&stdout)[..] else { panic!("{stdout}") };
    assert_eq!((&imitation["line"], &imitation["imitates"]), (&json!(2), &json!(["Apple.com"])));
    assert_eq!(invalid["errors"][0]["code"], "P4");
}

#[test]
fn a_hit_is_printed_although_the_name_is_invalid() {
    let brands = file("paypal.com\ntrezor.io\n");
    for name in ["xn--a.xn--pypal-4ve.com", "1.xn--4dbc.paypa1.com"] {
        let (status, stdout, stderr) = run(&["lookalikes", "--of", path(&brands)], name);
        assert_eq!((status, stdout), (1, format!("{name}\tpaypal.com\n")));
        assert!(stderr.contains("line 1"), "{stderr}");
        let record = &records(&run(&["lookalikes", "--json", "--of", path(&brands)], name).1)[0];
        assert!(record["imitates"] == json!(["paypal.com"]) && record["errors"] != json!([]));
    }
    let group = "paypal.com\txn--paypal-.com\n";
    assert_eq!(idna("lookalikes paypal.com xn--paypal-.com xn--paypal-.com", "").1, group);
}

#[test]
fn any_suffix_finds_the_brand_but_not_its_true_spelling() {
    let brands = file("paypal.com\ntrezor.io\n");
    let arguments = ["lookalikes", "--of", path(&brands), "--any-suffix"];
    let names = "trėzor.com\npаypal-login.com\npaypal.de\n";
    let found = "trėzor.com\ttrezor.io\npаypal-login.com\tpaypal.com\n";
    assert_eq!(run(&arguments, names), (1, found.into(), String::new()));
    assert_eq!(run(&arguments, "paypal.de"), (0, String::new(), String::new()));
    assert_eq!(run(&arguments[..3], names), (0, String::new(), String::new()));
    assert_eq!(idna("lookalikes --any-suffix a.de", "").0, 2);
    assert!(idna("lookalikes --lgr a.xml --in text", "").2.contains("cannot be used with"));
}

#[test]
fn the_bidi_skeleton_follows_the_display_and_ignores_a_root_dot() {
    let (names, group) = ("xn--12-uld.com\nxn--2-zhcq.com\n", "xn--12-uld.com\txn--2-zhcq.com\n");
    assert_eq!(idna("lookalikes", names), (1, group.into(), String::new()));
    assert_eq!(idna("lookalikes --loose", names).1, group);
    assert_eq!(idna("skeleton --bidi", "apple.com\nаpple.com.\n").1, "apple.corn\napple.corn\n");
    assert_eq!(idna("skeleton", "аpple.com.\n").1, "apple.corn.\n");
    assert_eq!(idna("skeleton --bidi --loose", "àpple.com.\n").1, "apple.corn\n");
    let facts = &records(&prints("inspect --json m.").1)[0]["security"];
    assert_eq!((&facts["skeleton"], &facts["bidi_skeleton"]), (&json!("rn."), &json!("rn")));
}

#[test]
fn a_fault_in_the_protected_names_is_never_silent() {
    let (legacy, empty) = (file(b"a.de\nb\xFCcher.de\n"), file("# None\n"));
    let (status, _, stderr) = run(&["lookalikes", "--of", path(&legacy), "b.de"], "");
    assert!(status == 1 && stderr.contains("\", line 2: the bytes are not valid"), "{stderr}");
    let arguments = ["lookalikes", "--of", path(&legacy), "--encoding", "latin1", "bucher.de"];
    assert_eq!(run(&arguments, "").1, "bucher.de\tbücher.de\n");
    for of in [path(&empty), "/nonesuch", "-"] {
        assert_eq!(run(&["lookalikes", "--of", of], "a.de\n").0, 2, "{of}");
    }
}

#[test]
fn lookalikes_among_themselves_are_grouped_in_order() {
    let names = "modern.de\nApple.com\ncafé.fr\nаpple.com.\n\napple.com\nrnodern.de\ncafe.fr\n\n";
    let groups = "modern.de\trnodern.de\nApple.com\tаpple.com.\n";
    assert_eq!(idna("lookalikes", names), (1, groups.into(), String::new()));
    assert_eq!(idna("lookalikes --loose", names).1, format!("{groups}café.fr\tcafe.fr\n"));
    assert_eq!(prints("lookalikes ü.de xn--tda.de Ü.DE."), (0, String::new()));
    let expected = json!({"skeleton": "rn", "names": ["m", "rn"]});
    assert_eq!(records(&prints("lookalikes --json m rn").1), [expected]);
}

#[test]
fn inspect_shows_the_facts_of_uts_39() {
    let inspection = &records(&prints("inspect --json аpple.рау.1١").1)[0];
    let facts = |label: usize| &inspection["labels"][label]["security"];
    assert_eq!((&facts(0)["scripts"], &facts(1)["scripts"]), (&json!([]), &json!(["Cyrl"])));
    assert!(facts(1)["whole_script_confusables"].as_array().unwrap().contains(&json!("Latn")));
    assert_eq!(
        (&facts(1)["mixed_numbers"], &facts(2)["mixed_numbers"]),
        (&json!(false), &json!(true))
    );
    let text = prints("inspect аpple.com").1;
    assert!(text.contains("display     \"xn--pple-43d.com\"") && text.contains("\"apple.corn\""));
}

#[test]
fn a_kept_label_is_a_warning_in_every_form_of_display() {
    for command in ["display", "display --json", "display --in text"] {
        let denying = format!("{command} --deny-warnings");
        let (status, stdout, stderr) = idna(command, "xn--pple-43d.com");
        assert_eq!((status, idna(&denying, "xn--pple-43d.com")), (0, (1, stdout, stderr)));
        assert_eq!(idna(&denying, "xn--bcher-kva.de").0, 0, "{command}");
    }
    assert!(idna("display --help", "").1.contains("only with --deny-warnings"));
}

#[test]
fn a_tab_in_a_name_makes_no_column() {
    let brands = file("paypal.com");
    let hits = run(&["lookalikes", "--of", path(&brands)], "a\tb.paypa1.com").1;
    assert_eq!(hits, "a\\tb.paypa1.com\tpaypal.com\n");
    assert_eq!(idna("lookalikes", "a\tl.com\na\t1.com").1, "a\\tl.com\ta\\t1.com\n");
}

#[test]
fn a_pattern_protects_the_name_under_which_it_stands() {
    for pattern in ["*.paypal.com", ".paypal.com", " *.PayPal.com. "] {
        let brands = file(pattern);
        let hits = format!("paypa1.com\t{0}\nlogin.paypa1.com\t{0}\n", pattern.trim());
        let names = "paypa1.com\nlogin.paypa1.com\nwww.paypal.com\n";
        assert_eq!(run(&["lookalikes", "--of", path(&brands)], names), (1, hits, String::new()));
    }
}

#[test]
fn a_line_that_would_protect_nothing_is_refused() {
    for line in
        ["paypal.*", "*paypal.com", "*", ".", "..a.de", "paypal.com,", "\"paypal.com\"", "~a.de"]
    {
        let brands = file(format!("trezor.io\n{line}\n"));
        let (status, _, stderr) = run(&["lookalikes", "--of", path(&brands)], "a.de");
        assert!(status == 1 && stderr.contains("line 2: "), "{line}: {stderr}");
        assert_eq!(run(&["display", "--protect", path(&file(line))], "a.de").0, 2, "{line}");
    }
}

#[test]
fn display_protects_under_any_suffix() {
    let brands = file("paypal.com");
    for format in [&[][..], &["--in", "text"]] {
        let command = [&["display", "--protect", path(&brands)], format].concat();
        assert_eq!(run(&command, "pàypal.de\n").1, "pàypal.de\n");
        let (_, stdout, stderr) = run(&[&command[..], &["--any-suffix"]].concat(), "pàypal.de\n");
        assert!(stdout == "xn--pypal-rqa.de\n" && stderr.contains("paypal.com"), "{stderr}");
    }
    assert_eq!(idna("display --any-suffix a.de", "").0, 2);
}

#[test]
fn an_underscore_is_part_of_a_name_and_a_break_between_words() {
    let (brands, name) = (file("paypal.com"), "login_paypa1.example.com");
    let command = ["lookalikes", "--of", path(&brands), "--any-suffix"];
    assert_eq!(run(&command, name).1, format!("{name}\tpaypal.com\n"));
    let in_text = run(&[&command[..], &["--in", "text"]].concat(), name).1;
    assert_eq!(in_text, format!("{name}\tpaypal.com\t1\n"));
}

#[test]
fn a_bullet_before_a_protected_name_gets_a_warning() {
    let (status, _, stderr) = run(&["lookalikes", "--of", path(&file("•paypal.com"))], "a.de");
    assert!(status == 0 && stderr.contains("line 1") && stderr.contains("U+2022"), "{stderr}");
}
