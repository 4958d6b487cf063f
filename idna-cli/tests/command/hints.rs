//! What the command says about a line that is not one name.

use serde_json::Value;

use crate::support::{idna, prints, run};

/// Checks the exit status and the messages. Each case is a line, and text that its message must
/// contain.
#[track_caller]
fn assert_says(arguments: &str, status: i32, cases: &[(&str, &str)]) {
    let input: String = cases.iter().map(|(line, _)| format!("{line}\n")).collect();
    let (found, stdout, stderr) = idna(arguments, input);
    assert_eq!((found, stderr.lines().count()), (status, cases.len()), "{stderr}");
    let are_empty = Vec::from_iter(stdout.lines().map(str::is_empty));
    assert_eq!(are_empty, vec![status == 1; cases.len()], "{stdout}");
    for (message, (_, expected)) in stderr.lines().zip(cases) {
        assert!(message.split_once("\": ").unwrap().1.contains(expected), "{message}");
    }
}

const FIELDS: &str = "several fields, like a row of CSV; pass --in csv";

#[test]
fn a_pattern_is_told_from_what_cannot_be_one() {
    let cases = [("*.bücher.de", "pass --patterns"), ("a.*.de", "looks like a wildcard")];
    assert_says("to-ascii --profile host", 1, &cases);
    let cases = [
        ("a.*.de", "label 2 has a misplaced wildcard"),
        ("*.a.de:443", "has a port"),
        (".a.de:443", "has a port"),
        ("https://*.a.de/", "looks like a URL"),
        ("10.0.0.0/8", "IP address"),
    ];
    assert_says("to-ascii --patterns", 1, &cases);
    assert_says("to-ascii --profile zone", 1, &[("0/25..in-addr.arpa", "label 2 is empty")]);
}

#[test]
fn fields_and_quotes_are_refused() {
    let cases = [
        ("bücher.de,müller.de", FIELDS),
        ("1,bücher.de,Anna", FIELDS),
        ("bücher.de;", FIELDS),
        (";bücher.de;", FIELDS),
        ("例子.中国，测试.中国", FIELDS),
        ("例え.jp、テスト.jp", FIELDS),
        ("مثال.مصر،موقع.مصر", FIELDS),
        ("\"bücher.de\",\"müller.de\"", FIELDS),
        ("bücher.de, müller.de", FIELDS),
        ("bücher.de;Anna Maria Müller", FIELDS),
        ("1\tbücher.de", FIELDS),
        ("a.de,https://b.de/", FIELDS),
        ("https://a.de,me@b.de", FIELDS),
        ("example.com,Anna", FIELDS),
        ("\"bücher.de\"", "is quoted"),
        ("'bücher.de'", "is quoted"),
        ("“example.com”", "is quoted"),
        ("„bücher.de“", "is quoted"),
        ("«пример.рф»", "is quoted"),
        ("「例え.jp」", "is quoted"),
        ("\"مثال.مصر\"", "is quoted"),
        ("\"https://bücher.de/\"", "is quoted"),
        ("bücher.de\"", "has a quote"),
    ];
    assert_says("to-ascii", 1, &cases);
    assert_says("to-unicode", 1, &cases);
    assert_says("to-unicode", 1, &[("xn--bcher-kva.de,x", FIELDS)]);
}

#[test]
fn what_passes_unchanged_or_may_be_meant_gets_a_warning() {
    let cases = [
        ("example.com,", "warning: this holds several fields, like a row of CSV"),
        ("\"example.com\"", "warning: this is quoted"),
        ("l’été.fr", "warning: this has an apostrophe"),
        ("bÃ¼cher.de", "warning: this looks like \"bücher.de\" read in the wrong encoding"),
        ("straÃŸe.de", "\"straße.de\""),
        ("b√ºcher.de", "\"bücher.de\""),
        ("ĹĽĂłĹ‚w.pl", "\"żółw.pl\""),
        ("РјРёСЂ.СЂС„", "\"мир.рф\""),
        ("Ð»ÐµÑ‚Ð¾.ru", "\"лето.ru\""),
    ];
    assert_says("to-ascii", 0, &cases);
    assert_says("to-ascii", 1, &[("crÃ¨me.fr", "\"crème.fr\" read in the wrong encoding")]);
    assert_eq!(prints("to-ascii example.com,").1, "example.com,");
    assert_eq!(prints("to-ascii bÃ¼cher.de").1, prints("to-ascii --profile dns bÃ¼cher.de").1);
    assert_eq!(idna("to-ascii Úžas.cz дії.com VÝŠKA.cz SÃO.br", "").2, "");
}

#[test]
fn a_named_profile_or_allowed_character_gives_the_answer_of_the_library() {
    let expected = (0, "xn--bcher-kva.xn--de,mller-95a.de\n".into(), String::new());
    assert_eq!(idna("to-ascii --profile dns", "bücher.de,müller.de"), expected);
    assert_eq!(idna("to-ascii --allow-ascii ,", "bücher.de,müller.de"), expected);
}

#[test]
fn json_has_refusals_and_warnings() {
    let record = |name| serde_json::from_str::<Value>(&idna("to-ascii --json", name).1).unwrap();
    assert_eq!(record("ü,a")["errors"][0]["rule"], "NotOneName");
    assert!(record("u,a")["warning"].as_str().unwrap().contains("CSV"));
}

#[test]
fn a_host_that_is_named_is_the_one_that_a_browser_would_visit() {
    let lines = [
        "example.com/go?u=https://other.example/",
        "example.com?u=https://other.example/",
        "example.com:8080/a",
        "example.com/@other.example",
        "https://example.com\\@other.example/",
        "https://example.com#@other.example",
        "https://other.example:pw@example.com:8/a,b",
        "https://a@other.example@example.com",
        "https://a;b@example.com",
        "HTTP:\\\\example.com",
        "https:example.com",
        "https:///example.com/",
        "//example.com/a",
        "git+ssh://git@example.com/a",
        "<https://example.com/>",
        "mailto:me@example.com?cc=you@other.example",
        "other.example@example.com",
        "Müller, Jörg <j@example.com>",
    ];
    assert_says("to-ascii", 1, &lines.map(|line| (line, "give only its host, \"example.com\"")));
}

#[test]
fn no_host_is_named_in_doubt() {
    let lines = [
        "129.128/26.2.0.192.in-addr.arpa",
        "0.0.0.0 ads.example.com # see https://example.org/why",
        "file:///etc/hosts",
        "ssh://example.com\\@other.example",
        "https://example.com:port/",
        "https://ex%61mple.com/",
        "https://exam\tple.com/",
        "http://a.1/",
        "view-source:https://example.com/",
        "git@example.com:a/b",
        "a@b.example@c.example",
        "a.de#b@example.com",
        "notes.txt/a",
        "C:\\example.com",
        "tel:112",
        "//comment",
        "https://a.example https://b.example",
    ];
    let (status, _, stderr) = idna("to-ascii", lines.join("\n"));
    assert_eq!((status, stderr.lines().count()), (1, lines.len()));
    assert!(!stderr.contains("its host,"), "{stderr}");
    assert!(!stderr.lines().next().unwrap().contains("URL"));
}

#[test]
fn other_things_are_called_what_they_are() {
    let cases = [
        ("http://[2001:db8::1]:443/x", "host is an IP address"),
        ("http://0x7f.1/", "host is an IP address"),
        ("192.0.2.1/index.html", "host is an IP address"),
        ("::1", "is an IP address"),
        ("fe80::1%eth0", "is an IP address"),
        ("[2001:db8::1]:53", "is an IP address"),
        ("192.0.2.1:80", "is an IP address"),
        ("192.0.2.0/24", "is an IP address"),
        ("localhost:8080", "has a port; give only its host, \"localhost\""),
        ("bücher.de:443", "has a port; give only its host, \"bücher.de\""),
        ("129.128/26.2.0.192.in-addr.arpa", "has a slash"),
        (".", "the root alone"),
        ("。", "the root alone"),
        ("# see https://example.org/", "a comment"),
        ("; für später", "a comment"),
        ("! Title: a list", "a comment"),
        ("example.com # see https://example.org/", "ends with a comment"),
        ("0.0.0.0 ads.example.com # see https://example.org/why", "--in hosts"),
        ("::1\tlocalhost", "--in hosts"),
        ("www\t300\tIN\tA\t192.0.2.1", "--in zone"),
        ("$ORIGIN bücher.de.", "--in zone"),
        ("||bücher.de^", "--in text"),
        ("bücher.de müller.de", "--in text"),
        ("see https://bücher.de/ today", "--in text"),
        ("0 example.com", "--in hosts"),
        ("bücher.de ; für später", "ends with a comment"),
        ("http://1.2.3.999/", "a URL, not a name"),
        ("Shop A GmbH", "contains U+0020"),
        ("www.bü cher", "contains U+0020"),
    ];
    assert_says("to-ascii", 1, &cases);
}

#[test]
fn a_fault_is_traced_to_what_was_typed() {
    let cases = [
        ("a\u{A0}b.de", "U+00A0 maps to a space, so label 1 contains U+0020"),
        ("x。\u{2100}.de", "U+2100 \"℀\" maps to \"a/c\", so label 2"),
        ("a.\u{AD}.de", "U+00AD maps to nothing, so label 2 is empty"),
        ("xn--a.de", "\"xn--a\" decodes to U+0080"),
    ];
    assert_says("to-ascii", 1, &cases);
    assert_says("to-unicode", 1, &cases);
    assert_says("to-ascii --profile strict", 1, &[("a-b－", "U+FF0D \"－\" maps to U+002D")]);
    assert_says(
        "to-ascii --profile idna2008",
        1,
        &[("a=\u{338}", "U+003D U+0338 combine, so label 1 contains U+2260")],
    );
    assert!(!idna("to-ascii", "a b\u{A0}c").2.contains("U+00A0"));
}

#[test]
fn a_bidi_flag_is_named_only_if_it_helps() {
    let digit = "starts with the digit U+0031 '1'; in a name with right-to-left text, start every label \
                 with a letter, or exempt ASCII labels with --bidi-exempts-ascii-labels [B1]";
    assert_says(
        "to-ascii",
        1,
        &[("163.xn--mgbh0fb.xn--kgbechtv", digit), ("1א.il", "letter [B1]")],
    );
    let service = [("_dmarc.xn--mgbh0fb.xn--kgbechtv", "--bidi-exempts-ascii-labels [B1]")];
    assert_says("to-ascii --profile lenient", 1, &service);
}

#[test]
fn a_hint_names_only_flags_that_its_command_has() {
    let lines =
        ["163.xn--wgbh1c", "0/25.2.0.192.in-addr.arpa", "0.0.0.0 a.de", "a.de,ü.de", "a.de b.de"];
    let mut flags_seen = 0;
    for command in
        ["to-ascii", "to-unicode", "inspect", "display", "skeleton", "lookalikes", "register"]
    {
        let help = idna(&format!("{command} --help"), "").1;
        for (line, format) in lines.iter().flat_map(|line| [(line, "--"), (line, "--json")]) {
            let (_, stdout, stderr) = run(&[command, format, line], "");
            let said = stdout + &stderr;
            for flag in said.split([' ', ',', '"', '\n']).filter(|word| word.starts_with("--")) {
                let mut words = help.split(|c: char| !c.is_alphanumeric() && c != '-');
                assert!(words.any(|word| word == flag), "{command} has no {flag}: {said}");
                flags_seen += 1;
            }
        }
    }
    assert!(flags_seen > 0);
}
