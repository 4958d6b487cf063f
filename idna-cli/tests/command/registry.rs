//! `register` in batches, `variants` and `lookalikes --lgr`.

use serde_json::{Value, json};

use crate::support::{file, idna, records, run, utf16};

const LGR: &str = "--lgr tests/samples/table.xml";

fn with_zone(options: &str, zone: impl AsRef<[u8]>, input: &str) -> (i32, String, String) {
    let zone = file(zone);
    let mut arguments = vec!["register", "--existing", zone.path().to_str().unwrap()];
    arguments.extend(options.split_whitespace());
    run(&arguments, input)
}

fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap_or("null")).collect()
}

#[test]
fn a_batch_has_a_line_for_each_line_and_maps_nothing() {
    let (status, stdout, stderr) =
        idna("register", "\u{FEFF}bücher\r\n\r\nBücher-\r\n xn--tda \r\nplain\r\nü.de");
    assert_eq!((status, &*stdout), (1, "xn--bcher-kva bücher\n\n\nxn--tda ü\n\n\n"));
    let places = Vec::from_iter(stderr.lines().map(|line| line.split(": ").nth(1).unwrap()));
    assert_eq!(places, ["line 3", "line 3", "line 5", "line 6"], "{stderr}");
    assert_eq!(idna("register --encoding windows-1252", b"\xFC").1, "xn--tda ü\n");
}

#[test]
fn one_label_alone_has_only_its_first_reason() {
    let (status, stdout, stderr) = idna("register --json Bücher-", "");
    assert_eq!((status, stderr.lines().count()), (1, 1));
    assert_eq!(records(&stdout)[0].as_object().unwrap().len(), 3);
    assert_eq!(idna("register ü --json xn--tda", "").0, 0);
    assert_eq!(idna("register ä ö ü", "").0, 2);
}

#[test]
fn a_ruleset_adds_its_reasons_to_those_of_idna2008() {
    let long = "a".repeat(63);
    let (status, stdout, stderr) = idna(
        &format!("register --json {LGR}"),
        format!("1é-\nöl\n{long}\n{long}a\nab--c\nxn--9ca"),
    );
    let records = records(&stdout);
    assert_eq!(
        Vec::from_iter(records.iter().map(|record| each(&record["errors"], "rule").join(" "))),
        [
            "HyphenAtEdge LgrContext LgrRepertoire",
            "LgrAction",
            "",
            "LabelTooLong",
            "HyphensInThirdAndFourth",
            "LgrRepertoire"
        ]
    );
    assert_eq!(each(&records[0]["errors"], "code_point")[1..], ["U+0031", "U+00E9"]);
    assert_eq!(
        each(&records.into(), "disposition"),
        ["invalid", "blocked", "valid", "invalid", "invalid", "invalid"]
    );
    assert!(
        status == 1 && stderr.contains(r#"the rule "after-something" (not first\u{202e})"#),
        "{stderr}"
    );
}

#[test]
fn a_label_that_is_taken_or_collides_is_refused() {
    let zone = "# ours\nXN--STRAE-OQA\n\nmasse\nMasse.\nBa\u{308}r\n";
    let (status, stdout, _) = with_zone(&format!("--json {LGR}"), zone, "strasse\nmaße\nbär\nneu");
    let records = records(&stdout);
    assert_eq!(
        records[0]["collides_with"],
        json!([{"u_label": "straße", "a_label": "xn--strae-oqa", "disposition": "allocatable"}])
    );
    assert_eq!(
        records[1]["collides_with"],
        json!([{"u_label": "masse", "a_label": "masse", "disposition": "blocked"}])
    );
    assert_eq!((status, each(&records[2]["errors"], "rule")), (1, vec!["Taken"]));
    assert_eq!(
        records[3],
        json!({"line": 4, "input": "neu", "output": "neu", "a_label": "neu", "u_label": "neu", "disposition": "valid", "errors": [], "tables": ["tests/samples/table.xml"], "collides_with": [], "bundled_with": [], "looks_like": [], "contends_with": []})
    );
    assert_eq!(
        with_zone(&format!("{LGR} maße"), utf16("\u{FEFF}masse", u16::to_le_bytes), "").0,
        1
    );
}

#[test]
fn without_a_ruleset_labels_collide_by_their_bidi_skeletons() {
    let (status, stdout, stderr) = with_zone("", "scope\nscopes\n", "ѕсоре\nscope\nscop");
    assert_eq!((status, &*stdout), (1, "\n\nscop scop\n"));
    assert!(
        stderr.contains("looks like \"scope\", which") && stderr.contains("the label is taken"),
        "{stderr}"
    );
}

#[test]
fn rivals_within_a_batch_get_a_warning() {
    let (status, stdout, stderr) = with_zone(LGR, "alt", "masse\nmaße");
    assert_eq!((status, stdout.lines().count(), stderr.lines().count()), (0, 2, 1));
    assert!(stderr.contains("line 2: \"maße\": it collides with \"masse\", earlier"), "{stderr}");
}

#[test]
fn a_zone_that_cannot_be_read_stops_the_batch() {
    for (zone, cause) in
        [(&b"a\nb.de"[..], "name of the zone"), (b"a\nb,1", "one label"), (b"a\n\xFC", "UTF-8")]
    {
        let (status, stdout, stderr) = with_zone("", zone, "c");
        assert!(
            status == 2 && stdout.is_empty() && stderr.contains("line 2") && stderr.contains(cause),
            "{stderr}"
        );
    }
    assert!(with_zone("", "", "a").2.contains("has no labels"));
    assert!(with_zone("", "xn--a", "a").2.contains("counted as taken"));
}

#[test]
fn a_bad_ruleset_stops_every_command() {
    let table = file("# ours\nU+00DF|ss\n");
    for command in ["register", "variants", "lookalikes"] {
        let (status, stdout, stderr) =
            run(&[command, "--lgr", table.path().to_str().unwrap(), "a"], "");
        assert!(
            status == 2
                && stdout.is_empty()
                && stderr.contains("line 2: \"ss\" is not a code point"),
            "{stderr}"
        );
    }
}

#[test]
fn variants_are_those_that_can_be_allocated_unless_all_are_asked_for() {
    let listed = |options| idna(&format!("variants {LGR} {options}"), "");
    assert_eq!(listed("maß masse äb"), (0, "maß\tmass\tmass\tallocatable\n".into(), String::new()));
    assert_eq!(
        listed("--all masse äb").1,
        "masse\tmaße\txn--mae-6ka\tblocked\näb\t-b\t\tallocatable\n"
    );
    let (status, stdout, stderr) = listed("--all --json für é");
    assert_eq!(
        records(&stdout)[0]["variants"],
        json!([{"u_label": "fuer", "a_label": "fuer", "disposition": "blocked", "ambiguous": true}])
    );
    assert!(
        status == 1 && stderr.contains("several dispositions") && stderr.contains("U+00E9"),
        "{stderr}"
    );
}

#[test]
fn a_list_of_variants_says_when_it_stopped_short() {
    for (limit, complete) in [(2, false), (3, true)] {
        let (status, stdout, stderr) =
            idna(&format!("variants {LGR} --json --limit {limit} aßaß"), "");
        let record = &records(&stdout)[0];
        assert_eq!((status, each(&record["variants"], "u_label").len()), (0, limit));
        assert_eq!(
            (&record["complete"], stderr.contains("raise --limit")),
            (&json!(complete), !complete)
        );
    }
}

#[test]
fn lookalikes_groups_the_labels_that_collide() {
    let groups = |options, input| idna(&format!("lookalikes {LGR}{options}"), input);
    assert_eq!(
        groups("", "masse\nalt\nxn--mae-6ka\nmaße\n"),
        (1, "masse\txn--mae-6ka\n".into(), String::new())
    );
    assert_eq!(groups(" --json maß mass", "").1, "{\"names\":[\"maß\",\"mass\"]}\n");
    assert_eq!(["alt\nneu", "café", "alt.de"].map(|input| groups("", input).0), [0, 1, 1]);
}

#[test]
fn rivals_get_the_same_warning_without_a_zone() {
    for options in [LGR.into(), format!("{LGR} --json")] {
        let result = idna(&format!("register {options}"), "straße\nstrasse");
        assert!(result.2.contains("earlier in this batch"), "{result:?}");
        assert_eq!(result, with_zone(&options, "alt", "straße\nstrasse"));
    }
}

#[test]
fn needless_punycode_does_not_take_the_label_that_it_decodes_to() {
    for options in ["", LGR] {
        let (status, stdout, stderr) = with_zone(options, "xn--abc-\nXN--ABC-", "abc");
        assert_eq!((status, &*stdout), (0, "abc abc\n"), "{stderr}");
    }
}

#[test]
fn a_tab_in_a_variant_makes_no_column() {
    let data =
        r#"<data><char cp="0009"/><char cp="0061"><var cp="0009" type="blocked"/></char></data>"#;
    let table = file(format!(r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">{data}</lgr>"#));
    let stdout = run(&["variants", "--all", "--lgr", table.path().to_str().unwrap(), "a"], "").1;
    assert!(stdout.starts_with("a\t\\t\t\t") && stdout.matches('\t').count() == 3, "{stdout}");
}

#[test]
fn the_variants_that_idna2008_refuses_are_counted_in_all() {
    // Of these variants, 106,496 have a misplaced hyphen, but never 100,000 consecutive ones.
    let (status, _, stderr) = idna(&format!("variants {LGR} --limit 100000"), "ä".repeat(17));
    assert!(status == 0 && stderr.contains("IDNA2008 refuses 100000"), "{stderr}");
}

#[test]
fn standard_input_gives_only_one_of_two_lists() {
    for command in ["register --existing -", "display --protect -", "lookalikes --of -"] {
        let (status, _, stderr) = idna(command, "a");
        assert!(status == 2 && stderr.contains("standard input cannot give both"), "{stderr}");
        assert_eq!(idna(&format!("{command} b"), "a").0, 0, "{command}");
    }
}
