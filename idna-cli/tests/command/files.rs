//! `--in hosts`, and what all formats have in common.

use std::io::{BufRead, BufReader, Write};

use crate::support::{assert_converts, assert_reports, idna, run_on_bytes, start, utf16};

const SAMPLES: [(&str, &str); 4] = [
    ("csv --column domain", include_str!("../samples/customers.csv")),
    ("hosts", include_str!("../samples/hosts")),
    ("zone", include_str!("../samples/buecher.zone")),
    ("text", include_str!("../samples/notes.txt")),
];

#[test]
fn hosts_have_names_after_the_address_and_none_in_comments() {
    assert_converts(
        "hosts",
        "0.0.0.0  ⟦bücher.de⟧ ads.example # für später
# 0.0.0.0 ⟪ü.de⟫
 ::1\t⟦büro⟧\t⟦Ü.de⟧#⟪ö.de⟫
fe80::1%lo0 LocalHost ⟦ü.de.⟧ \n0 ⟦ü.de⟧
192.0.2.1
A title",
    );
    assert_reports("hosts", "\r\n\r0.0.0.0 a xn--0 b", "line 3: \"xn--0\"");
    assert_reports("hosts", "ü.de\n", "does not start with an IP address");
    assert_reports("hosts --profile lenient", "::1 a＃b\n", "could change");
}

#[test]
fn files_read_alike_however_they_were_saved() {
    for (format, text) in SAMPLES {
        let command = format!("to-ascii --in {format}");
        let (status, clean, stderr) = idna(&command, text);
        assert_eq!((status, clean.contains("xn--bcher-kva"), &*stderr), (0, true, ""));
        let gives = |stdout: &str| (0, stdout.to_owned(), String::new());
        for end in ["\r\n", "\r"] {
            assert_eq!(idna(&command, text.replace('\n', end)), gives(&clean.replace('\n', end)));
        }
        let marked = format!("\u{FEFF}{text}");
        assert_eq!(idna(&command, &marked), gives(&format!("\u{FEFF}{clean}")));
        assert_eq!(idna(&command, utf16(&marked, u16::to_le_bytes)), gives(&clean));
        let legacy = encoding_rs::WINDOWS_1252.encode(text).0;
        assert_eq!(idna(&format!("{command} --encoding latin1"), &legacy), gives(&clean));
        let (status, stdout, stderr) = run_on_bytes(&Vec::from_iter(command.split(' ')), &legacy);
        assert!(status == 1 && stdout == *legacy && stderr.contains("--encoding"), "{stderr}");
    }
}

#[test]
fn bytes_that_an_encoding_lacks_are_reported_wherever_they_stand() {
    let (status, _, stderr) = idna("to-ascii --in hosts --encoding shift_jis", b"\n::1 a # \x81\n");
    assert!(
        status == 1 && stderr.contains("line 2: the bytes are not valid Shift_JIS"),
        "{stderr}"
    );
}

#[test]
fn text_without_international_names_comes_out_unchanged() {
    let ascii = "Example.COM|a|B|1|.|..|-|--|_|*|@|:|/|\\|://|https://|#|##|?|$|^|,|;|'|=|%|[|]|<|>| |\t|\
                 \n|\r\n|\r|0.0.0.0 |::1 | IN | MX |$ORIGIN |\0|\x1B| ( a\n) |,\"a\n,\"\" b\",|mailto:";
    let words =
        " Grüße | z.B. | т.е. | 你好。世界 | “a.de” | https://a.de/ü.de | ü.de@a.de | résumé.pdf ";
    let mut random = fastrand::Rng::with_seed(46);
    for (format, start, pieces) in [
        ("text", "", format!("{ascii}|{words}|\"|(|)")),
        ("hosts", "", format!("{ascii}| # ü.de\n")),
        ("zone", "", ascii.replace("|\\|", "|\\a|") + "| ; ü.de\n|\n@ TXT ü.de \"ü.de\"\n"),
        ("csv --column a --delimiter ,", "a,b\n", format!("{ascii}|\na,ü.de\n")),
    ] {
        // Start these pieces on a new line, so that no comment hides their opening quote or
        // parenthesis.
        let pieces = pieces.replace("| ( a\n) |,\"a\n,\"\" b\",", "|\n ( a\n) |\n,\"a\n,\"\" b\",");
        let pieces = Vec::from_iter(pieces.split('|').chain(["|", "||"]));
        let body: String = (0..50_000).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let input = format!("{start}{body}");
        for command in ["to-ascii", "to-unicode"] {
            let (status, stdout, _) = idna(&format!("{command} --in {format}"), &input);
            assert!(status < 2 && stdout == input, "{command} --in {format}");
        }
    }
}

#[test]
fn a_record_past_the_limit_is_refused_without_reading_on() {
    for (format, opening, filler) in [
        ("text", "a\n", "aaaaaaaa"),
        ("hosts", "a\n", "aaaaaaaa"),
        ("zone", "a\n@ TXT (", "aaaaaaa\n"),
        ("csv", "a\n\"", "aaaaaaa\n"),
    ] {
        let mut child = start(&["to-ascii", "--in", format]);
        let (mut stdin, filler) = (child.stdin.take().unwrap(), filler.repeat(8192));
        stdin.write_all(opening.as_bytes()).unwrap();
        assert!((0..32).any(|_| stdin.write_all(filler.as_bytes()).is_err()), "{format}");
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), &*output.stdout), (Some(2), &b"a\n"[..]));
        assert!(stderr.contains("line 2") && stderr.contains("1048576 bytes"), "{stderr}");
    }
    assert_eq!(idna("to-ascii --in text", "a".repeat(1 << 20)).0, 0);
    assert_eq!(idna("to-ascii --in text", "a".repeat(1 << 20) + "a").0, 2);
}

#[test]
fn a_zone_in_ascii_that_never_closes_is_an_error() {
    for input in ["a\n@ SOA (\n", "a\n\"\n"] {
        let (status, _, stderr) = idna("to-ascii --in zone", input);
        assert!(status == 2 && stderr.contains("line 2") && stderr.contains("never closed"));
    }
}

#[test]
fn a_log_is_converted_as_it_grows() {
    let mut child = start(&["to-unicode", "--in", "text"]);
    let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
    stdin.write_all(b"GET xn--tda.de\nGET").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "GET ü.de\n");
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn options_that_do_not_go_together_are_refused() {
    for options in ["--in text --json", "--in text a", "--column 1", "--in csv --column 0"] {
        assert_eq!(idna(&format!("to-ascii {options}"), "").0, 2, "{options}");
    }
}
