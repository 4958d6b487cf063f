//! `changes --names`.

use std::fs;

use serde_json::{Value, json};

use super::{fixture, run};
use crate::mirror::Outcome;

fn changes(versions: [u8; 2], list: impl AsRef<[u8]>, options: &[&str]) -> Outcome {
    let mirror = fixture::mirror(&versions);
    let [old, new] = versions.map(|major| major.to_string());
    fs::write(mirror.path().join("list"), list).unwrap();
    run(mirror.path(), &[&["changes", &old, &new, "--names", "list"], options].concat())
}

/// The line, and the code point and property of the only cause, of each affected name.
fn causes(outcome: Outcome) -> Vec<Value> {
    let summary = |line| {
        let name: Value = serde_json::from_str(line).unwrap();
        let [cause] = &name["causes"].as_array().unwrap()[..] else { panic!("{name}") };
        json!([name["line"], cause["code_point"], cause["property"]])
    };
    outcome.stdout.lines().map(summary).collect()
}

#[test]
fn each_affected_name_has_its_code_point_and_its_cause() {
    let list = "bücher.de\n\u{40030}.de\na\u{40000}\n\u{40001}\u{200C}\u{1820}\nxn--t67s\n\u{378}\n\u{40001}";
    assert_eq!(
        causes(changes([98, 99], list, &["--json"]).is(1, &["affects 4 of 7 names"])),
        [
            json!([2, "U+40030", "status"]),
            json!([3, "U+40000", "bidi_class"]),
            json!([4, "U+40001", "joining_type"]),
            json!([5, "U+40030", "status"]),
        ]
    );
}

#[test]
fn a_rule_that_came_or_went_is_a_cause_and_so_is_a_new_mapping() {
    let outcome = changes([15, 99], "xn--abc-.de\na.\n\u{1E9E}\n", &["--verify-dns-length"]);
    outcome.is(
        1,
        &[
            "line 1: xn--abc-.de: was abc.de, is invalid",
            "4.1.3",
            "end with a dot",
            "was ss, is xn--zca: U+1E9E",
        ],
    );
    assert_eq!(changes([98, 99], "a.\n\n", &[]).is(0, &["0 of 1 name"]).stdout, "");
}

#[test]
fn a_list_is_read_as_people_save_it() {
    let list = "\u{FEFF}id;name\r\n1;\"xn--t67s\"\r\r\n# \u{40030}\n 0.0.0.0 \u{40030}.de\u{A0}\nhttps://\u{40030}/a";
    let utf16: Vec<u8> = list.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (bytes, encoding) in
        [(&utf16[..], "utf-8"), (&utf16[2..], "utf-16le"), (list.as_bytes(), "latin1")]
    {
        let found =
            causes(changes([98, 99], bytes, &["--json", "--encoding", encoding]).is(1, &[]));
        assert_eq!(found, [2, 5, 6].map(|line| json!([line, "U+40030", "status"])));
    }
}

#[test]
fn a_line_that_cannot_be_read_is_named_and_the_rest_are_still_checked() {
    let (name, line) = ("a".repeat(5000), "a ".repeat(200_000));
    let list = [b"b\xFCcher.de\n", format!("{name}\n{line}\nxn--t67s\n").as_bytes()].concat();
    let phrases = [
        "list:1:",
        "--encoding",
        "4096 bytes",
        "65536 bytes",
        "line 4: xn--t67s",
        "3 lines could not",
    ];
    changes([98, 99], list, &[]).is(2, &phrases);
    changes([15, 99], "", &["--skeletons"]).is(2, &["only for 16.0.0 and later, not for 15.0.0"]);
    changes([98, 99], "", &["--encoding", "klingon"]).is(2, &["`klingon` is not an encoding"]);
}

#[test]
fn all_reports_every_unreadable_line_and_says_that_the_names_are_always_complete() {
    let list = [b"b\xFCcher.de\n".repeat(11), b"xn--t67s\n".to_vec()].concat();
    let plain = changes([98, 99], &list, &[]).is(2, &["list:10:", "line 12: xn--t67s"]);
    assert!(!plain.stderr.contains("list:11:"), "{}", plain.stderr);
    let all = changes([98, 99], &list, &["--all"]).is(2, &["list:11:", "always complete"]);
    assert_eq!(all.stdout, plain.stdout);
    changes([98, 99], "xn--t67s\n", &["--all"]).is(1, &["always complete"]);
    changes([98, 99], "a\n", &["--all"]).is(0, &["always complete"]);
}
