//! The three guarantees of `--in`: a name is converted whole or not at all, one that is left
//! unchanged is reported, and `to-ascii` undoes `to-unicode`.

use fastrand::Rng;

use crate::support::{assert_converts, assert_leaves, idna};

/// The most warnings of unconverted names that one run of the command prints.
const LISTED: usize = 20;

/// Each format, the header that its file needs, and lines in which `{}` stands for a name.
const FORMATS: [(&str, &str, &[&str]); 4] = [
    (
        "text",
        "",
        &[
            "{}",
            "see {} now",
            "({}).",
            "https://{}/a",
            "https://{}",
            "a@{}",
            "<a@{}>",
            "||{}^",
            "{}##.a",
            "||a.com^$domain={}|b.com",
            "local=/{}/",
            "/a/{}/b",
            "?u={}&v",
            "{}@a.com",
            "a.com##[b=\"{}\"]",
            "1,http://a.com/,{}",
            "“{}”",
            "见{}了",
            "见：{}。",
            "{}에서",
            "a—{}",
            "{}’s",
            "\"a\\n{}\"",
            "%20{}",
        ],
    ),
    (
        "csv --column b",
        "a,b\n",
        &["1,{}", "{},a.de", "1,\"https://{}/\"", "1,a@{}", "1,2,{}", "1,a.de/{}"],
    ),
    ("hosts", "", &["::1 {}", "::1 a # {}", "{}"]),
    (
        "zone",
        "",
        &["{}. A 192.0.2.1", "a MX 1 {}.", "a MX {}.", "a TXT \"{}\"", "a NS 0/26.{}.", "; {}"],
    ),
];

/// An international name whose labels mix scripts, signs and top-level domains.
fn name(random: &mut Rng) -> String {
    const PIECES: [&str; 14] =
        ["a", "shop", "co", "11", "ü", "é", "пр", "東京", "え", "中国", "한", "☃", "a’b", "a–b"];
    const LAST: [&str; 8] = ["de", "com", "md", "zip", "co.uk", "рф", "中国", "jp"];
    let mut label =
        || String::from_iter((0..random.usize(1..4)).map(|_| PIECES[random.usize(..PIECES.len())]));
    let labels = [label(), label(), label()];
    let name =
        format!("{}.{}", labels[random.usize(..3)..].join("."), LAST[random.usize(..LAST.len())]);
    if name.is_ascii() { format!("ü{name}") } else { name }
}

fn ascii(name: &str) -> String {
    idna_core::to_ascii(name).unwrap().into()
}

/// `name` with its first non-ASCII character, or its first dot, written as an escape.
fn escaped(name: &str, random: &mut Rng) -> String {
    let (at, c) = name.char_indices().find(|(_, c)| !c.is_ascii()).unwrap();
    let bytes = |spell: fn(u8) -> String| c.to_string().bytes().map(spell).collect();
    let spelt: String = match random.usize(..7) {
        0 => bytes(|byte| format!("%{byte:02X}")),
        1 => bytes(|byte| format!("\\x{byte:02x}")),
        2 => bytes(|byte| format!("\\{byte}")),
        3 => bytes(|byte| format!("={byte:02X}")),
        4 => format!("\\u{:04x}", u32::from(c)),
        5 => format!("&#{};", u32::from(c)),
        _ => return name.replacen('.', ["[.]", "(dot)", "\\."][random.usize(..3)], 1),
    };
    format!("{}{spelt}{}", &name[..at], &name[at + c.len_utf8()..])
}

/// Converts files of random names. For each line, `check` is given the input, the output if the
/// whole name were converted, the actual output, and whether a message gave the line's number.
fn for_each_line(mut check: impl FnMut(&str, &str, &str, bool)) {
    let mut random = Rng::with_seed(20);
    for (format, start, places) in FORMATS {
        for round in 0..places.len() * 3 {
            let (command, mut cases) =
                (["to-ascii", "to-unicode", "to-ascii"][round % 3], Vec::new());
            for _ in 0..LISTED / 2 {
                let (name, place) = (name(&mut random), places[random.usize(..places.len())]);
                let (from, to) = match round % 3 {
                    0 => (name.clone(), ascii(&name)),
                    1 => (ascii(&name), name),
                    _ if format != "text" => continue,
                    _ => (escaped(&name, &mut random), ascii(&name)),
                };
                cases.push([from, to].map(|name| place.replace("{}", &name)));
            }
            let input = cases.iter().fold(start.to_owned(), |file, [line, _]| file + line + "\n");
            let (_, stdout, stderr) = idna(&format!("{command} --in {format}"), &input);
            let results = Vec::from_iter((1..).zip(stdout.lines()).skip(start.lines().count()));
            assert_eq!(results.len(), cases.len(), "{stderr}");
            for ([line, whole], (number, result)) in cases.iter().zip(results) {
                check(line, whole, result, stderr.contains(&format!("line {number}: ")));
            }
        }
    }
}

#[test]
fn a_name_is_converted_whole_or_else_left_and_reported() {
    let (mut converted, mut left) = (0, 0);
    for_each_line(|line, whole, result, is_reported| {
        assert!(result == whole || result == line, "{line} became {result}");
        assert!(result == whole || is_reported, "{line} was left in silence");
        *if result == whole { &mut converted } else { &mut left } += 1;
    });
    // Leaving every name would keep both guarantees too. Most are left by design, as they are
    // escaped or stand in a path, a string or a comment.
    assert!(converted > left / 2 && left > 0, "{converted} were converted and {left} left");
}

#[test]
fn whatever_to_unicode_converts_comes_back() {
    let mut random = Rng::with_seed(21);
    for (format, start, places) in FORMATS {
        let mut file = start.to_owned();
        for _ in 0..500 {
            let name = ascii(&name(&mut random));
            let name = if random.bool() { &name } else { name.split('.').next().unwrap() };
            file += &places[random.usize(..places.len())]
                .replace("{}", name)
                .replace(|c: char| !c.is_ascii(), " ");
            file +=
                if format == "text" { [",", " ", "\n", "/", "-"][random.usize(..5)] } else { "\n" };
        }
        let unicode = idna(&format!("to-unicode --in {format}"), &file).1;
        assert!(unicode.lines().filter(|line| !line.is_ascii()).count() > 30, "{format}");
        let back = idna(&format!("to-ascii --in {format}"), &unicode).1;
        assert_eq!(Vec::from_iter(back.lines()), Vec::from_iter(file.lines()));
    }
}

/// Random Punycode decodes to any code point, not only to the pieces that [`name`] uses.
#[test]
fn arbitrary_punycode_comes_back() {
    let mut random = Rng::with_seed(22);
    let mut line = |_| {
        let basic = ["", "", "a-", "-", "A--", "_1-", "xn--a-"][random.usize(..7)];
        let deltas = String::from_iter((0..random.usize(2..6)).map(|_| random.alphanumeric()));
        format!("::1 xn--{basic}{deltas}{}\n", ["", ".de", ".1", "."][random.usize(..4)])
    };
    let file = String::from_iter((0..2000).map(&mut line));
    let unicode = idna("to-unicode --in hosts", &file).1;
    assert!(unicode.lines().filter(|line| !line.is_ascii()).count() > 200);
    assert!(idna("to-ascii --in hosts", &unicode).1.eq_ignore_ascii_case(&file));
}

#[test]
fn a_name_that_would_not_come_back_is_left() {
    for line in ["xn--p1ai", "xn--bcher-kva.md", "xn--2020-9z5f142m.jp", "见xn--fsqu00a.jp"] {
        assert_leaves("to-unicode --in text", line, "line 1");
    }
    assert_leaves("to-unicode --in hosts --transitional", "::1 xn--fa-hia.de", "back");
    for name in ["a“b”.de", "a、b.jp"] {
        assert_leaves("to-unicode --in hosts", &format!("::1 {}", ascii(name)), "back");
    }
}

#[test]
fn escaped_and_defanged_names_are_reported() {
    for line in [
        "seen: exampıe[.]com",
        "hxxp://ü [dot] de",
        "a[at]ü(.)intranet",
        "bücher[.]müller.de",
        "ü.co{.}uk",
        "http://%D0%BF%D1%80%D0%B8%D0%BC%D0%B5%D1%80.%D1%80%D1%84/a",
        "http://b%C3%BCro/",
        "b%FCcher.de",
        "b%u00FCcher.de",
        "?u=b%25C3%25BCcher.de",
        r"b\u00fccher.müller.de",
        r"\\ud83d\\ude00.ws",
        r"b\u{fc}cher.de",
        r"b\xfccher.de",
        r"b\303\274cher.de",
        "b&uuml;cher.de",
        "b&#xFC;cher.de",
        "b=C3=BCcher.de",
        r"/bücher\.de/",
    ] {
        assert_leaves("to-ascii --in text", line, "escaped, percent-encoded or defanged");
    }
    assert_leaves("to-unicode --in text", "xn--tda[.]xn--p1ai", "defanged");
}

#[test]
fn a_fault_in_the_start_of_a_run_does_not_hide_its_end() {
    let stderr = idna("to-ascii --in zone", "|&uuml;ü.de").2;
    assert!(stderr.contains("ü.de\": warning: left"), "{stderr}");
}

#[test]
fn the_hint_for_an_unclear_start_works() {
    for (before, name) in [("", "北京大学.中国"), ("请访问", "bücher.com"), ("l’", "été.fr")]
    {
        assert_leaves("to-ascii --in text", &format!("{before}{name}"), "put the name in quotes");
        assert_converts("text", &format!("{before}\"⟦{name}⟧\""));
    }
}

#[test]
fn each_warning_says_why() {
    for (format, input, reason) in [
        ("text", "a.de##[b=ü.de]", "selector"),
        ("text", "https://a.de/ü.de", "path"),
        ("text", "请访问example.com", "where it starts"),
        ("text", "https://例子.中国了解", "where it ends"),
        ("text", "übersicht.md", "file name"),
        ("hosts", "::1 a # ü.de", "comment"),
        ("zone", "a TXT ü.de", "string"),
        ("zone", "a TXT a ; ü.de", "comment"),
        ("csv --column b", "a,b\nü.de,a.de", "--column"),
    ] {
        assert_leaves(&format!("to-ascii --in {format}"), input, reason);
    }
}

#[test]
fn the_first_twenty_are_listed_and_the_rest_are_counted() {
    for (command, line, total) in [
        ("to-ascii", "/ü.de\n", "25 possible names were left"),
        ("to-unicode", "xn--pple-43d.com\n", "25 names can deceive"),
    ] {
        let (status, _, stderr) = idna(&format!("{command} --in text"), line.repeat(25));
        let messages = Vec::from_iter(stderr.lines());
        assert_eq!((status, messages.len()), (0, LISTED + 1));
        assert!(messages[19].contains("line 20:") && messages[20].contains(total), "{stderr}");
    }
}

#[test]
fn warnings_can_be_denied() {
    for (command, input, status) in [
        ("to-ascii --in text", "/ü.de", 1),
        ("to-unicode --in text", "xn--pple-43d.com", 1),
        ("to-ascii", "example.com,", 1),
        ("to-ascii --in text", "Grüße von ü.de", 0),
    ] {
        let (allowed, denied) =
            (idna(command, input), idna(&format!("{command} --deny-warnings"), input));
        assert_eq!((allowed.0, denied), (0, (status, allowed.1, allowed.2)), "{input}");
    }
}

#[test]
fn to_unicode_warns_when_it_writes_a_label_that_can_deceive() {
    let (status, stdout, stderr) = idna("to-unicode --in text", "GET xn--80ak6aa92e.com");
    assert_eq!((status, &*stdout), (0, "GET аррӏе.com"));
    assert!(stderr.contains("can deceive") && stderr.contains("`idna display"), "{stderr}");
}
