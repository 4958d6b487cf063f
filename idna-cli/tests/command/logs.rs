//! `display --in` and `lookalikes --of --in`.

use std::io::{BufRead, BufReader, Write};

use crate::support::{assert_leaves, file, idna, start};

const BRANDS: &str = "paypal.com\ntrezor.io\n";

fn lookalikes(options: &str, input: impl AsRef<[u8]>) -> (i32, String, String) {
    let brands = file(BRANDS);
    idna(&format!("lookalikes --of {} --in {options}", brands.path().display()), input)
}

#[test]
fn an_imitation_is_found_wherever_it_stands_and_however_it_is_spelt() {
    for (line, name) in [
        ("10.0.0.5 CONNECT login.xn--pypal-4ve.com:443", "login.xn--pypal-4ve.com"),
        ("IOC hxxps://pаypal[.]com/login", "pаypal.com"),
        ("GET https://go.example/?url=https%3A%2F%2Fpaypa1.com%2F", "paypa1.com"),
        ("GET /r/paypa1.com/a HTTP/1.1", "paypa1.com"),
        ("?u=https%253A%252F%252Fp%25D0%25B0ypal%252Ecom", "pаypal.com"),
        (r#"{"u":"https:\/\/p\u0430ypal.com\/"}"#, "pаypal.com"),
        (r#""{\"u\":\"p\\u0430ypal.com\"}""#, "pаypal.com"),
        (r#""see\npaypa1.com""#, "paypa1.com"),
        (r#""GET / HTTP/1.1" "http://p\xD0\xB0ypal.com/""#, "pаypal.com"),
        (r"query: p\208\176ypal.com. IN A", "pаypal.com"),
        ("a[at]PAYPA1 (dot) COM", "PAYPA1.COM"),
        ("http://paypa1.com@a.example/", "paypa1.com"),
        ("<a>p&#x430;ypal&#46;com</a>", "pаypal.com"),
        ("xn--a.xn--pypal-4ve.com", "xn--a.xn--pypal-4ve.com"),
        ("IP a.1 > paypa1.com.443: Flags", "paypa1.com.443"),
        ("请访问paypa1.com了解", "paypa1.com"),
        ("log_paypa1.com_1", "paypa1.com"),
        ("GET \x1B[01;31m\x1B[Kxn--\x1B[m\x1B[Kpypal-4ve.com", "xn--pypal-4ve.com"),
        ("<b>pay</b>pa1.com", "paypa1.com"),
        ("login.<b>paypa1.com</b>", "login.paypa1.com"),
        ("<id>1</id><host>paypa1.com</host><port>80</port>", "paypa1.com"),
        (r#"{"m":"pay\u001b[0mpa1.com"}"#, "paypa1.com"),
        ("Q [0001 D NOERROR] A (3)www(6)paypa1(3)com(0)", "www.paypa1.com"),
        ("Name \"[C00C](13)xn--pypal-4ve(3)com(0)\"", "xn--pypal-4ve.com"),
        ("1.0#011Cabc#011paypa1.com#0111", "paypa1.com"),
        ("a#012p#320#260ypal.com#015", "pаypal.com"),
        ("client 10.0.0.5#5353 (paypa1.com): query: PAYPA1.com. IN A", "paypa1.com"),
        ("paypa1。com", "paypa1。com"),
        ("\x1B[31mpaypal.corn\x1B[0m", "paypal.corn"),
    ] {
        let found = (1, format!("{name}\tpaypal.com\t3\n"), String::new());
        assert_eq!(lookalikes("text", format!("www.paypal.com\r\n\n{line}")), found, "{line}");
    }
}

#[test]
fn a_log_with_no_imitation_gives_nothing() {
    let log = "192.0.2.1 \"GET /xn--0.html HTTP/1.1\" \"https://www.paypal.com/\" trėzor.com";
    assert_eq!(lookalikes("text", log), (0, String::new(), String::new()));
    assert_eq!(lookalikes("text --any-suffix", log).1, "trėzor.com\ttrezor.io\t1\n");
    let (status, _, stderr) = lookalikes("text", b"a\np\xE0ypal.com\n\xFF");
    assert!(status == 0 && stderr.lines().count() == 1 && stderr.contains("line 2"), "{stderr}");
}

#[test]
fn json_has_the_fields_of_a_list() {
    let object = r#"{"line":2,"input":"xn--pypal-4ve.com","output":"pаypal.com","errors":[],"imitates":["paypal.com"]}"#;
    assert_eq!(lookalikes("text --json", "\nGET xn--pypal-4ve.com").1.trim_end(), object);
}

#[test]
fn tables_hosts_and_zones_are_searched() {
    let table = "a,b\npaypa1.com,https://a.de/?u=trez0r.io\n1,2,paypa1.com\n";
    let in_column = "trez0r.io\ttrezor.io\t2\npaypa1.com\tpaypal.com\t3\n";
    assert_eq!(lookalikes("csv --column b", table).1, in_column);
    assert_eq!(lookalikes("csv", table).1, format!("paypa1.com\tpaypal.com\t2\n{in_column}"));
    assert_eq!(lookalikes("hosts", "::1 a # paypa1.com").1, "paypa1.com\tpaypal.com\t1\n");
    let zone = "$ORIGIN com.\npaypa1 NS ns.trez0r.io.\npaypal NS a\n";
    assert_eq!(
        lookalikes("zone", zone).1,
        "paypa1.com\tpaypal.com\t2\nns.trez0r.io\ttrezor.io\t2\n"
    );
}

#[test]
fn a_log_is_searched_as_it_grows() {
    let brands = file(BRANDS);
    let mut child = start(&["lookalikes", "--of", brands.path().to_str().unwrap(), "--in", "text"]);
    let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
    stdin.write_all(b"GET paypa1.com\nGET").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "paypa1.com\tpaypal.com\t1\n");
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn display_leaves_only_the_safe_labels_in_unicode() {
    for (format, input, shown) in [
        ("text", "a xn--bcher-kva.de b xn--pple-43d.com", "a bücher.de b xn--pple-43d.com"),
        ("text", "https://xn--tda.аpple.com/ü", "https://ü.xn--pple-43d.com/ü"),
        ("csv --column b", "a,b\n1,a@xn--tda.аpple.com", "a,b\n1,a@ü.xn--pple-43d.com"),
        ("zone", "xn--tda NS аpple.com.", "ü NS xn--pple-43d.com."),
    ] {
        let (status, stdout, stderr) = idna(&format!("display --in {format}"), input);
        assert_eq!((status, &*stdout, stderr.lines().count()), (0, shown, 1));
        assert!(stderr.contains("kept as Punycode: label"), "{stderr}");
    }
    let (brands, line) = (file(BRANDS), "GET pàypal.com");
    let command = format!("display --protect {} --in text", brands.path().display());
    assert_eq!(idna(&command, line).1, "GET xn--pypal-rqa.com");
}

#[test]
fn display_says_what_it_could_not_make_safe() {
    let (status, stdout, _) = idna("display --in text", "xn--a.аpple.com");
    assert_eq!((status, &*stdout), (1, "xn--a.xn--pple-43d.com"));
    assert_leaves("display --in text", "/?u=аpple.com /bücher.de", "\"аpple.com\"");
}

#[test]
fn options_that_do_not_go_together_are_refused() {
    for command in ["lookalikes --in text", "display --in text --json", "display --in text a"] {
        assert_eq!(idna(command, "").0, 2, "{command}");
    }
    assert!(idna("lookalikes --loose --in text", "").2.contains("cannot be used with"));
}

#[test]
fn an_invalid_label_does_not_keep_another_in_unicode() {
    for (host, shown) in [
        ("a⒈b.аpple.com", "a⒈b.xn--pple-43d.com"),
        ("аpple.a⒈b.com", "xn--pple-43d.a⒈b.com"),
        ("a⒈b。аpple.com", "a⒈b.xn--pple-43d.com"),
        ("xn--abc-.a⒈b.аpple.com", "xn--abc-.a⒈b.xn--pple-43d.com"),
        ("a⒈b.com", "a⒈b.com"),
    ] {
        let (status, stdout, stderr) = idna("display --in text", format!("http://{host}/"));
        assert_eq!((status, stdout), (1, format!("http://{shown}/")));
        assert_eq!(stderr.lines().count(), 1, "{stderr}");
    }
    let (status, stdout, _) = idna("display --in hosts", "::1 ü，b.аpple.com");
    assert_eq!((status, &*stdout), (1, "::1 ü，b.xn--pple-43d.com"));
}

#[test]
fn display_gives_the_reason_for_each_kept_label() {
    let stderr = idna("display --in text", "http://аpple.xn--n3h.com/").2;
    assert!(stderr.contains("label 1 mixes scripts (U+0430); label 2 "), "{stderr}");
}

#[test]
fn each_line_and_each_name_of_it_is_printed() {
    let hits =
        "paypa1.com\tpaypal.com\t1\na.paypa1.com\tpaypal.com\t1\npaypa1.com\tpaypal.com\t2\n";
    assert_eq!(lookalikes("text", "paypa1.com a.paypa1.com paypa1.com\npaypa1.com").1, hits);
}

#[test]
fn display_does_not_map_one_name_to_another_in_silence() {
    for name in
        ["\u{FF47}ood.example", "good\u{200B}.example", "go\u{AD}od.example", "ᵍood.example"]
    {
        assert_leaves("display --in text", &format!("GET {name}"), "\"good.example\"");
        assert_leaves("display --in csv", &format!("site\n{name}"), "\"good.example\"");
    }
    let (_, stdout, stderr) = idna("display --in text", "ｗww.аpple.com");
    assert!(stdout == "www.xn--pple-43d.com" && stderr.contains("was mapped"), "{stderr}");
    assert_eq!(idna("display --in text", "XN--TDA.de"), (0, "ü.de".into(), String::new()));
}

#[test]
fn a_line_break_in_html_ends_a_name_that_has_markup_in_it() {
    assert_eq!(lookalikes("text", "<b>pay</b>pa1.com<br>x").1, "paypa1.com\tpaypal.com\t1\n");
}

#[test]
fn a_ctrl_z_after_a_name_neither_hides_it_nor_counts_as_an_escape() {
    assert_eq!(lookalikes("text", "paypa1.com\x1A").1, "paypa1.com\tpaypal.com\t1\n");
    assert_leaves("to-ascii --in text", "see ü.de\x1A", "put a space after the name");
}
