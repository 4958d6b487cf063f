//! Profiles, lists, encodings, JSON and `inspect`.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::support::{file, prints, records, run, start, utf16};

#[test]
fn profiles_flags_and_subcommands() {
    for (line, status, stdout) in [
        ("to-ascii Bücher.de _a.ü.", 0, "xn--bcher-kva.de\n_a.xn--tda."),
        ("to-unicode xn--bcher-kva.de", 0, "bücher.de"),
        ("to-unicode xn--0 a", 1, "\na"),
        ("to-ascii --profile lenient a/b", 0, "a/b"),
        ("to-ascii --profile strict _a", 1, ""),
        ("to-ascii --profile idna2008 ♥", 1, ""),
        ("to-ascii --profile host _a.r3---Ü.de.", 0, "_a.xn--r3----ova.de."),
        ("to-ascii --profile host ＄（id）.de", 1, ""),
        ("to-unicode --profile host １２７。０。０。１", 1, ""),
        ("to-ascii --profile url XN--0", 0, "xn--0"),
        ("to-unicode --profile url XN--0.xn--tda", 0, "XN--0.xn--tda"),
        ("to-ascii --check-hyphens a-", 1, ""),
        ("to-ascii --profile strict --check-hyphens=false a-", 0, "a-"),
        ("to-ascii --check-bidi=false 1.א", 0, "1.xn--4db"),
        ("to-ascii _dmarc.xn--mgbh0fb.xn--kgbechtv", 0, "_dmarc.xn--mgbh0fb.xn--kgbechtv"),
        ("to-ascii *.مثال.إختبار", 0, "*.xn--mgbh0fb.xn--kgbechtv"),
        ("to-ascii --bidi-exempts-service-labels=false _a.א", 1, ""),
        ("to-ascii --profile lenient --bidi-exempts-service-labels _a.א 1.א", 1, "_a.xn--4db"),
        ("to-ascii --bidi-exempts-ascii-labels 1.א", 0, "1.xn--4db"),
        ("to-ascii --check-joiners=false \u{200D}", 0, "xn--1ug"),
        ("to-ascii --use-std3-ascii-rules _a", 1, ""),
        ("to-ascii --transitional-processing faß", 0, "fass"),
        ("to-ascii --verify-dns-length=false a..b", 0, "a..b"),
        ("to-ascii --ignore-invalid-punycode xn--0", 0, "xn--0"),
        ("to-ascii --allow-root-dot=false a.", 1, ""),
        ("to-ascii --allow-ascii * *.a _a", 1, "*.a"),
        ("to-ascii --profile zone 0/25.2.0.192.IN-ADDR.ARPA", 0, "0/25.2.0.192.in-addr.arpa"),
        ("to-unicode --profile zone 1._domainkey.xn--wgbh1c a\\b", 1, "1._domainkey.مصر"),
        ("to-unicode --allow-mapping=false XN--TDA.de ｇood.example", 1, "ü.de"),
        ("to-unicode --allow-mapping=false a.de\u{FEFF} \u{A0}a.de \ta.de", 1, "\n\na.de"),
        ("to-ascii --allow-mapping Ü", 0, "xn--tda"),
        ("register bücher", 0, "xn--bcher-kva bücher"),
        ("register xn--tda", 0, "xn--tda ü"),
        ("register bücher xn--tda", 1, ""),
        ("punycode encode Bücher", 0, "Bcher-kva"),
        ("punycode decode bcher-kva 0", 1, "bücher"),
        ("cidnuc encode мир.de", 0, "aq8aq6dqqa.de"),
        ("cidnuc decode aq8aq6dqqa.de aq81", 1, "мир.de"),
        ("to-ascii --profile nonesuch a", 2, ""),
        ("to-ascii --encoding nonesuch", 2, ""),
        ("to-ascii --input /nonesuch", 2, ""),
    ] {
        assert_eq!(prints(line), (status, stdout.to_owned()), "{line}");
    }
}

#[test]
fn patterns_are_converted_under_each_flag_or_the_flag_is_refused() {
    for (line, status, stdout) in [
        ("to-ascii --profile host ＊。Ü.de .ü.de. ü", 0, "*.xn--tda.de\n.xn--tda.de.\nxn--tda"),
        ("to-unicode *.xn--tda.de. .xn--tda", 0, "*.ü.de.\n.ü"),
        ("to-ascii a.*.de w*ü.de a.de:443 https://a.de/ 192.0.2.1 *.ü.de,a.de", 1, ""),
        ("to-unicode --profile url a.*.de", 1, ""),
        ("to-unicode --profile url *.xn--0", 0, "*.xn--0"),
        ("to-unicode --check-bidi=false *.xn--1-0hc", 0, "*.1א"),
        ("to-ascii --profile zone .0/25.in-addr.arpa", 0, ".0/25.in-addr.arpa"),
        ("to-ascii --allow-mapping=false *.A.de ＊.a.de", 1, "*.a.de"),
        ("to-ascii --allow-root-dot=false *.a.de.", 1, ""),
        ("to-ascii --verify-dns-length=false *.a.de", 2, ""),
        ("to-ascii --allow-ascii * *.a.de", 2, ""),
        ("to-ascii --in text", 2, ""),
        ("inspect *.a.de", 2, ""),
    ] {
        assert_eq!(prints(&format!("{line} --patterns")), (status, stdout.to_owned()), "{line}");
    }
    let (status, stdout, _) = run(&["to-ascii", "--patterns", "--json"], "*.ü\r\n\r\na.*.de\r\n");
    let records = records(&stdout);
    assert_eq!((status, &records[0]["output"]), (1, &json!("*.xn--tda")));
    assert_eq!(records[2]["errors"][0]["rule"], "MisplacedWildcard");
}

#[test]
fn inspect_maps_nothing_if_it_may_not() {
    let (status, stdout) = prints("inspect --json --allow-mapping=false ｇ。a.de");
    let found = &records(&stdout)[0];
    assert_eq!((status, &found["labels"][0]["mapped"]), (1, &json!("ｇ。a")));
    assert_eq!(found["violations"][1]["code_point"], "U+3002");
}

#[test]
fn a_list_stays_aligned_and_says_what_is_wrong() {
    let overlong = "a".repeat(100_000);
    let lines =
        format!("\n  \nxn--0\nhttps://u@bücher.de:8/x\nme@ü.de\n\x1B[2J\u{202E}\n{overlong}\nÜ");
    let (status, stdout, stderr) = run(&["to-ascii"], [b"b\xFC\n", lines.as_bytes()].concat());
    assert_eq!((status, stdout), (1, "\n".repeat(8) + "xn--tda\n"));
    assert_eq!(stderr, include_str!("expected/list-messages.txt"));
    assert_eq!(run(&["to-ascii", "--profile", "lenient", "a\nb"], "").1, "a\\nb\n");
}

#[test]
fn lists_read_alike_however_they_were_saved() {
    let (text, expected) = (
        "bücher.de\r\n\r\n ü.de\t\r\n",
        (0, "xn--bcher-kva.de\n\nxn--tda.de\n".into(), String::new()),
    );
    let marked = format!("\u{FEFF}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        text.replace("\r\n", "\r").into_bytes(),
        text.trim_end().replace("\r\n", "\n").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
    ] {
        assert_eq!(run(&["to-ascii"], bytes), expected);
    }
    let file = file(encoding_rs::WINDOWS_1252.encode(text).0);
    assert_eq!(
        run(&["to-ascii", "--encoding", "latin-1", "--input", file.path().to_str().unwrap()], ""),
        expected
    );
    assert_eq!(
        run(&["to-ascii", "--encoding", "utf-16be"], utf16(text, u16::to_be_bytes)),
        expected
    );
}

#[test]
fn an_encoding_is_never_guessed() {
    let (status, stdout, stderr) = run(&["to-ascii"], utf16("上海.中国\n", u16::to_le_bytes));
    assert_eq!((status, &*stdout, stderr.contains("--encoding utf-16le")), (2, "", true));
    let (status, stdout, stderr) =
        run(&["punycode", "encode", "--encoding", "shift_jis"], b"\x81\na\n");
    assert_eq!((status, &*stdout, stderr.contains("not valid Shift_JIS")), (1, "\na-\n", true));
}

#[test]
fn json_has_an_object_for_each_line_with_every_error() {
    let (status, stdout, _) =
        run(&["to-ascii", "--json", "--profile", "strict"], "ü\n\n-\u{202E}\n");
    let records = records(&stdout);
    assert_eq!((status, stdout.contains('\u{202E}')), (1, false));
    assert_eq!(records[0], json!({"line": 1, "input": "ü", "output": "xn--tda", "errors": []}));
    assert_eq!(records[1], json!({"line": 2, "input": "", "output": "", "errors": []}));
    assert_eq!(
        (&records[2]["output"], &records[2]["errors"][1]["code_point"]),
        (&Value::Null, &json!("U+202E"))
    );
    let message = "label 1 starts or ends with a hyphen; remove it";
    let hyphen = json!({"rule": "HyphenAtEdge", "code": "V3", "label": 0, "position": 0, "code_point": "U+002D", "message": message});
    assert_eq!(records[2]["errors"][0], hyphen);
    assert_eq!(prints("register --json ü").1, r#"{"a_label":"xn--tda","u_label":"ü","errors":[]}"#);
}

#[test]
fn inspect_shows_each_step_rule_and_verdict() {
    let (status, stdout) = prints("inspect ß\u{AD}_U\u{308}。xn--g6h.");
    assert_eq!(status, 0);
    // Which characters are confusable changes with each version of Unicode.
    let is_stable = |line: &&str| {
        !["  confusable", "  skeleton", "  loose"].iter().any(|start| line.starts_with(start))
    };
    // Latin has been in the writing system Hntl only since Unicode 18.
    let stable = Vec::from_iter(stdout.lines().filter(is_stable)).join("\n").replace("Hntl ", "");
    assert_eq!(stable, include_str!("expected/inspect.txt").trim_end());
    let (status, stdout) = prints("inspect --json --profile strict _Ü");
    assert_eq!(status, 1);
    let mut found: Value = serde_json::from_str(&stdout.replace(r#""Hntl","#, "")).unwrap();
    assert!(found["labels"][0]["security"]["whole_script_confusables"].take().is_array());
    assert_eq!(
        found,
        serde_json::from_str::<Value>(include_str!("expected/inspect.json")).unwrap()
    );
}

#[test]
fn each_answer_comes_before_the_next_line_and_a_closed_pipe_ends_it_quietly() {
    let mut child = start(&["to-ascii"]);
    let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
    stdin.write_all("ü\n".as_bytes()).unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "xn--tda\n");
    while stdin.write_all(b"a\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn version_completions_and_usage_errors() {
    let (major, minor, _) = idna_core::UNICODE_VERSION;
    assert!(prints("--version").1.contains(&format!("Unicode {major}.{minor}")));
    assert!(prints("completions bash").1.contains("--check-hyphens"));
    assert!(run(&["\u{202E}x"], "").2.contains("'\\u{202e}x'"));
}
